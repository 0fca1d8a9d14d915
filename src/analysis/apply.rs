//! Runs a document on one typed input after another.

use std::sync::Arc;

use num_bigint::BigUint;

use crate::engine::accumulator::turing::{Configuration, TuringMachine};
use crate::engine::accumulator::{Chart, NormalForm, Parse};
use crate::engine::budget::Budget;
use crate::engine::ids::Word;
use crate::engine::transducer::{Ending, Forms, Process, Sequential};
use crate::formats::word::{self, Speller};
use crate::formats::{Content, Failure, tree};

/// A canonical machine only makes long inputs faster, so it is not worth more memory than this.
const FOR_THE_CANONICAL_MACHINE: usize = 32 << 20;

pub(crate) enum Response<'a> {
    Member(bool),
    Outputs(Forms, Ending),
    /// The number of parses, and the first few. With weights, a best one leads.
    Parses(BigUint, Vec<Parse>),
    Halted(&'a TuringMachine, Configuration),
}

pub(crate) struct Runner<'a> {
    content: &'a Content,
    canonical: Option<Sequential<Word>>,
    charts: Option<Sequential<Chart>>,
    most_parses: usize,
}

impl<'a> Runner<'a> {
    pub(crate) fn new(
        content: &'a Content,
        most_parses: usize,
        budget: &Budget,
    ) -> Result<Self, Failure> {
        let (mut canonical, mut charts, small) =
            (None, None, &budget.at_most(FOR_THE_CANONICAL_MACHINE));
        match content {
            Content::Transducer(process) if process.machine.input.any_other().is_none() => {
                canonical = process
                    .machine
                    .real_time(small)
                    .and_then(|machine| machine.canonical(small))
                    .ok()
                    .flatten();
            }
            Content::Grammar(grammar) => charts = Some(Chart::machine(grammar)),
            Content::Corpus(_) | Content::Semigroup(_) => {
                return Err(content.unfit("a machine or a grammar"));
            }
            _ => {}
        }
        Ok(Self {
            content,
            canonical,
            charts,
            most_parses,
        })
    }

    /// The input's symbols, unless it is a tree, and the response.
    pub(crate) fn run(
        &self,
        text: &str,
        budget: &Budget,
    ) -> Result<(Option<Vec<String>>, Response<'a>), Failure> {
        if let Content::Trees(acceptor) = self.content {
            return Ok((
                None,
                Response::Member(acceptor.accepts(&tree::read(text)?, budget)?),
            ));
        }
        let symbols = word::split(self.content.alphabet(), text);
        let letters = word::letters(self.content.alphabet(), &symbols);
        let response = match (self.content, &self.charts) {
            (Content::Transducer(process), _) => {
                self.outputs(process, &symbols, letters.ok(), budget)?
            }
            (Content::TwoWay(machine), _) => {
                let run = machine.run(&symbols, budget)?;
                Response::Outputs(
                    Forms {
                        words: run.outputs,
                        has_more: run.has_more,
                    },
                    run.ending,
                )
            }
            (Content::Grammar(grammar), Some(charts)) => {
                self.parses(grammar, charts, &letters?, budget)?
            }
            (Content::Turing(machine), _) => {
                Response::Halted(machine, machine.after(&letters?, usize::MAX))
            }
            _ => {
                let nfa = self.content.acceptor()?;
                Response::Member(letters.is_ok_and(|word| nfa.any_accepting(&nfa.after(&word))))
            }
        };
        Ok((Some(symbols), response))
    }

    fn outputs(
        &self,
        process: &Process,
        symbols: &[String],
        letters: Option<Word>,
        budget: &Budget,
    ) -> Result<Response<'a>, Failure> {
        let forms = match self.canonical.as_ref().zip(letters) {
            Some((machine, word)) => {
                let words = machine
                    .apply(&word)
                    .map(|output| Speller::new(&process.machine.output).symbols(&output));
                Forms {
                    words: words.into_iter().collect(),
                    has_more: false,
                }
            }
            None => process
                .derivation(symbols, budget)?
                .pop()
                .expect("a process has a part"),
        };
        let ending = if forms.words.is_empty() {
            Ending::Stuck
        } else {
            Ending::Accepted
        };
        Ok(Response::Outputs(forms, ending))
    }

    fn parses(
        &self,
        grammar: &Arc<NormalForm>,
        charts: &Sequential<Chart>,
        sentence: &Word,
        budget: &Budget,
    ) -> Result<Response<'a>, Failure> {
        let (chart, length, meter) = (
            Chart::parse(charts, sentence, budget)?,
            sentence.len(),
            budget.meter("listing parses"),
        );
        let best = grammar
            .grammar
            .is_weighted()
            .then(|| chart.nth_parse(grammar, length, None))
            .flatten();
        let best_tree = best.as_ref().map(|best| best.tree.clone());
        let others = (0..).map_while(|number| chart.nth_parse(grammar, length, Some(number)));
        let mut parses = Vec::new();
        for parse in best
            .into_iter()
            .chain(others.filter(|parse| Some(&parse.tree) != best_tree.as_ref()))
            .take(self.most_parses)
        {
            meter.check(parses.len(), parses.len() * parse.tree.0.len() * 96)?;
            parses.push(parse);
        }
        Ok(Response::Parses(chart.count(grammar, length), parses))
    }
}
