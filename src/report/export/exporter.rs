//! Every export, for the palette and for `convert` alike.

use serde::{Deserialize, Serialize};

use crate::analysis::operations::Operation;
use crate::analysis::subject;
use crate::engine::automaton::pair_graph::PairGraph;
use crate::engine::automaton::{Canonical, Letters};
use crate::engine::budget::Budget;
use crate::engine::classes::{ClassSet, Classification};
use crate::engine::ids::{State, Word};
use crate::engine::predictor::{Core, Mode, Predictor, Trace};
use crate::engine::search::unordered;
use crate::engine::semigroup::{Algebra, Scope, Side};
use crate::engine::transducer::{Process, TwoWay};
use crate::formats::long_word::WordReader;
use crate::formats::word::Speller;
use crate::formats::{Content, Failure, Source, att, csv, timbuk};
use crate::report::explain::{self, state_set};
use crate::report::export::dot::{self, Graph, Node};
use crate::report::export::markdown::Report;
use crate::report::export::{NamedBoxes, at_most, latex, machines, tables};
use crate::session::answers::green::Extent;
use crate::session::view::{GreenScope, SharedWord};

const MOST_NODES: usize = 20_000;
const MOST_ELEMENTS_IN_BOXES: usize = 3000;
const MOST_ELEMENTS_IN_LATEX_TABLE: usize = 60;
const MOST_ELEMENTS_IN_CSV_TABLE: usize = 3000;
const MOST_ELEMENTS_IN_REPORT: usize = 300;
const MOST_STEPS: usize = 2000;
const STEPS_PER_LINE: usize = 10;

/// Sessions store these names, so they never change.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, clap::ValueEnum)]
pub(crate) enum Export {
    /// The machine as AT&T rows, for OpenFst and foma
    Att,
    /// Its symbol table, for fstcompile
    Symbols,
    /// A tree acceptor in Timbuk's format
    Timbuk,
    /// The machine, for Graphviz
    Dot,
    /// The pair graph, with the cycle that refutes SL
    DotPairs,
    /// The core of a critical set
    DotCore,
    /// The right Cayley graph
    DotCayley,
    /// The egg-boxes in their J-order, for Graphviz
    DotEggbox,
    /// The egg-boxes, for a LaTeX paper
    #[value(alias = "latex")]
    LatexEggbox,
    /// The Cayley table, for a LaTeX paper
    LatexCayley,
    /// A predictor run, for a LaTeX paper
    LatexTrace,
    /// The transition table
    Csv,
    /// The Cayley table
    CsvCayley,
    /// The verdicts with their evidence
    CsvClasses,
    /// A report of the whole analysis
    #[value(alias = "md")]
    Markdown,
}

impl Export {
    /// Whether a scope means anything to this export.
    pub(crate) fn shows_elements(self) -> bool {
        use Export::*;
        matches!(
            self,
            DotCayley | DotEggbox | LatexEggbox | LatexCayley | CsvCayley
        )
    }

    pub(crate) fn extension(self) -> &'static str {
        use Export::*;
        match self {
            Att => "att",
            Symbols => "syms",
            Timbuk => "tmb",
            Dot | DotPairs | DotCore | DotCayley | DotEggbox => "dot",
            LatexEggbox | LatexCayley | LatexTrace => "tex",
            Csv | CsvCayley | CsvClasses => "csv",
            Markdown => "md",
        }
    }
}

/// A document, and the choices that some exports depend on.
pub(crate) struct Exporter<'a> {
    pub source: &'a Source,
    pub content: &'a Content,
    /// Whether to write the minimal machine in place of the one as written.
    pub minimal: bool,
    pub scope: GreenScope,
    pub word: Option<SharedWord>,
    /// The number of a critical set, from 0.
    pub set: usize,
    pub budget: &'a Budget,
}

fn csv_of(rows: impl IntoIterator<Item = Vec<String>>) -> String {
    rows.into_iter().map(csv::row).collect()
}

impl Exporter<'_> {
    pub(crate) fn write(&self, export: Export) -> Result<String, Failure> {
        use Export::*;
        match export {
            Att | Symbols | Timbuk | Dot | Csv => self.machine(export),
            DotPairs => self.pair_graph(),
            DotCore => self.core_graph(),
            LatexTrace => self.trace(),
            DotCayley => self.with_boxes(MOST_NODES, cayley_graph),
            DotEggbox => self.with_boxes(MOST_ELEMENTS_IN_BOXES, dot::egg_boxes),
            LatexEggbox => self.with_boxes(MOST_ELEMENTS_IN_BOXES, latex::egg_boxes),
            LatexCayley => self.with_boxes(MOST_ELEMENTS_IN_LATEX_TABLE, |named| {
                latex::tables(&[tables::cayley(named)])
            }),
            CsvCayley => self.with_boxes(MOST_ELEMENTS_IN_CSV_TABLE, |named| {
                csv_of(tables::cayley(named))
            }),
            CsvClasses | Markdown => self.verdicts(export == Markdown),
        }
    }

    fn machine(&self, export: Export) -> Result<String, Failure> {
        let is_function = matches!(self.content, Content::Transducer(_));
        let minimal = self.minimal
            && (is_function || self.content.is_about_trees() || self.content.acceptor().is_ok());
        let made = minimal
            .then(|| Operation::Minimise.apply(&[self.content], &[], self.budget))
            .transpose()?;
        let content = made.as_ref().map_or(self.content, |made| &made.content);
        let draw = |nodes: usize, graph: &dyn Fn() -> Graph| {
            Ok(at_most(nodes, MOST_NODES, "nodes in a picture").map(|()| graph().write())?)
        };
        let two_way = matches!(content, Content::TwoWay(_));
        match (export, content) {
            (Export::Timbuk, _) => Ok(timbuk::write(&*content.trees(self.budget)?)),
            (Export::Att, Content::Transducer(process)) => att::transducer(&process.machine),
            (Export::Att, _) => Ok(att::acceptor(content.acceptor()?, att::Naming::Numbers)),
            (
                _,
                Content::Transducer(Process { machine, .. }) | Content::TwoWay(TwoWay(machine)),
            ) => match export {
                Export::Symbols => Ok(att::transducer_symbols(machine)),
                Export::Dot => draw(machine.len(), &|| machines::transducer(machine, two_way)),
                _ => Ok(csv_of(tables::outputs(machine, two_way))),
            },
            (Export::Symbols, _) => Ok(att::symbol_table(content.alphabet())),
            (Export::Dot, Content::Acceptor(nfa) | Content::Semigroup(nfa)) => {
                draw(nfa.len(), &|| machines::acceptor(nfa))
            }
            (_, Content::Acceptor(nfa) | Content::Semigroup(nfa)) => {
                Ok(csv_of(tables::transitions(nfa)))
            }
            _ => {
                let trees = content.trees(self.budget)?;
                at_most(
                    trees.len() + trees.edges().len(),
                    MOST_NODES,
                    "states and hyperedges in this export",
                )?;
                Ok(if export == Export::Dot {
                    machines::trees(&trees).write()
                } else {
                    csv_of(tables::hyperedges(&trees))
                })
            }
        }
    }

    fn canonical(&self) -> Result<Canonical, Failure> {
        subject::canonical(self.content, self.budget)
    }

    fn pair_graph(&self) -> Result<String, Failure> {
        let machine = Canonical::of_language(self.content.acceptor()?, self.budget)?;
        let (pairs, speller) = (
            crate::session::answers::automaton::Pairs::of(&machine, self.budget)?,
            Speller::new(&machine.dfa.alphabet),
        );
        at_most(pairs.len(), MOST_NODES, "nodes in a picture")?;
        let mut graph = Graph::with_nodes((0..pairs.len()).map(|row| Node {
            label: state_set(&<[_; 2]>::from(pairs.get(row))),
            ..Node::default()
        }));
        let steps = PairGraph {
            dfa: &machine.dfa,
            live: &machine.live,
            letters: &machine.distinct(Letters::All),
        };
        for (row, letter) in (0..pairs.len()).flat_map(|row| {
            machine
                .dfa
                .alphabet
                .letters()
                .map(move |letter| (row, letter))
        }) {
            let is_on_cycle = pairs.cycle.contains(&(pairs.get(row), letter));
            steps
                .step(pairs.get(row), letter)
                .into_iter()
                .for_each(|next| {
                    graph.add_edge(
                        row,
                        speller.letter(letter),
                        pairs.row(unordered(next)),
                        is_on_cycle,
                    )
                });
        }
        Ok(graph.write())
    }

    fn core_graph(&self) -> Result<String, Failure> {
        let predictor = Predictor::of(self.content.acceptor()?, self.budget)?;
        if self.set >= predictor.sets.len() {
            return Err(Failure::Unfit(format!(
                "the machine has {}",
                explain::count(predictor.sets.len(), "critical set")
            )));
        }
        let (core, speller) = (
            Core::of(&predictor, self.set, self.budget)?.graph,
            Speller::new(&predictor.nfa.alphabet),
        );
        at_most(core.tuples.len(), MOST_NODES, "nodes in a picture")?;
        let node = |node: State| Node {
            label: explain::predictor::tuple(&predictor, self.set, &core, node),
            initial: node.0 == 0,
            accepting: core.primary[node],
            boxed: true,
        };
        let mut graph = Graph::with_nodes(State::all(core.tuples.len()).map(node));
        for (from, letter) in State::all(core.tuples.len())
            .flat_map(|from| speller.alphabet.letters().map(move |letter| (from, letter)))
        {
            core.next(from, letter).into_iter().for_each(|to| {
                graph.add_edge(from.index(), speller.letter(letter), to.index(), false)
            });
        }
        Ok(graph.write())
    }

    fn trace(&self) -> Result<String, Failure> {
        let word = self.word.as_ref().ok_or_else(|| {
            Failure::Unfit(
                "a trace needs a word: give --word, or type one in the Predictor pane".into(),
            )
        })?;
        at_most(word.len(), MOST_STEPS, "steps in a printed trace")?;
        let predictor = Predictor::of(self.content.acceptor()?, self.budget)?;
        let mut reader = WordReader::new(&predictor.nfa.alphabet);
        let letters: Word = word.iter().map(|symbol| reader.letter(symbol)).collect();
        let run = |mode| {
            Trace::of(&predictor, mode, &letters, self.budget)
                .map(|trace| (explain::predictor::mode_name(mode), trace))
        };
        let runs = [run(Mode::Maximal)?, run(Mode::Minimal)?, run(Mode::Subset)?];
        let steps = runs[0].1.len().min(word.len()) + 1;
        let line = |first: usize| {
            tables::trace(
                &predictor,
                word,
                &runs,
                first..steps.min(first + STEPS_PER_LINE),
            )
        };
        Ok(latex::tables(
            &(0..steps)
                .step_by(STEPS_PER_LINE)
                .map(line)
                .collect::<Vec<_>>(),
        ))
    }

    fn with_boxes(&self, most: usize, write: fn(&NamedBoxes) -> String) -> Result<String, Failure> {
        let machine = self.canonical()?;
        let (algebra, speller) = (
            Algebra::of(&machine, self.budget)?,
            Speller::new(&machine.dfa.alphabet),
        );
        let extent = Extent::of(&self.scope, &machine, &algebra)?;
        let boxes = extent.lay_out(&algebra, self.budget)?;
        at_most(boxes.elements.len(), most, "elements in this export")?;
        Ok(write(&NamedBoxes {
            algebra: &algebra,
            boxes: &boxes,
            speller: &speller,
            scope: extent.scope(),
        }))
    }

    fn verdicts(&self, as_report: bool) -> Result<String, Failure> {
        let study = subject::study(self.content, self.budget)?;
        let machine = subject::canonical_after(self.content, study.as_ref(), self.budget)?;
        let ((verdicts, algebra), speller) = (
            Classification::of(&machine, ClassSet::every(), as_report, self.budget),
            Speller::new(&machine.dfa.alphabet),
        );
        if !as_report {
            return Ok(csv_of(
                [["class", "holds", "evidence"].map(String::from).to_vec()]
                    .into_iter()
                    .chain(explain::classes::verdict_rows(&machine, &verdicts)),
            ));
        }
        let small = algebra
            .as_ref()
            .ok()
            .filter(|algebra| algebra.monoid.len() <= MOST_ELEMENTS_IN_REPORT);
        let boxes = small
            .map(|algebra| Extent::Whole(Scope::Semigroup).lay_out(algebra, self.budget))
            .transpose()?;
        let boxes = small
            .zip(boxes.as_ref())
            .map(|(algebra, boxes)| NamedBoxes {
                algebra,
                boxes,
                speller: &speller,
                scope: Scope::Semigroup,
            });
        let mut facts = vec![explain::content(self.content)];
        facts.extend(
            subject::properties(self.content, study.as_ref())
                .into_iter()
                .map(|line| line.text.trim().to_owned()),
        );
        let counts = algebra
            .as_ref()
            .map(|algebra| algebra.counts(Scope::Semigroup));
        Ok(Report {
            name: &self.source.name,
            facts,
            machine: &machine,
            verdicts: &verdicts,
            counts,
            boxes,
        }
        .write())
    }
}

/// An edge that leaves the elements on show, as one from a local monoid can, is not drawn.
fn cayley_graph(named: &NamedBoxes) -> String {
    let (Algebra { monoid, green }, elements) = (named.algebra, &named.boxes.elements);
    let mut graph = Graph::with_nodes(elements.iter().map(|&x| Node {
        label: named.name(x),
        accepting: green.is_idempotent(x),
        ..Node::default()
    }));
    for (from, &element) in elements.iter().enumerate() {
        for letter in
            named.speller.alphabet.letters().filter(|&letter| {
                named.scope != Scope::Projected || monoid.element(&[letter]).0 != 0
            })
        {
            let to = elements.binary_search(&monoid.times_letter(element, letter, Side::Right));
            to.into_iter()
                .for_each(|to| graph.add_edge(from, named.speller.letter(letter), to, false));
        }
    }
    graph.write()
}
