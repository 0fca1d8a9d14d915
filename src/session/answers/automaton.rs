//! The tables of the Automaton pane.

use std::sync::Arc;

use super::Answers;
use crate::engine::automaton::pair_graph::{Locality, PairGraph};
use crate::engine::automaton::powerset::PowersetGraph;
use crate::engine::automaton::words::Sampler;
use crate::engine::automaton::{AccessWords, Canonical, Letters, Nfa};
use crate::engine::budget::Budget;
use crate::engine::ids::{Letter, State};
use crate::engine::search::{Pair, unordered};
use crate::formats::{Content, Failure};
use crate::report::explain::{state_name, state_set};
use crate::session::jobs::Answer;
use crate::session::view::{SharedWord, TableKind};

pub(crate) const LONGEST_COUNTED: usize = 100;
pub(crate) const MOST_WORDS_LISTED: usize = 1000;

/// Any of the views as one kind of table.
pub(crate) struct StateTable {
    pub nfa: Nfa,
    pub access: AccessWords,
    /// A machine without final states is a semiautomaton, and none of its states counts as dead.
    pub live: Vec<bool>,
    /// The letters, grouped by equal columns.
    pub columns: Vec<Vec<Letter>>,
    /// Marks the letters that lead each state to itself.
    pub neutral: Vec<bool>,
    /// Marks the states that refute strict locality.
    pub refuting: Vec<bool>,
    /// Otherwise only its maps have meaning.
    pub is_language: bool,
}

impl StateTable {
    pub(crate) fn of(nfa: Nfa) -> Self {
        let mut by_letter = vec![Vec::new(); nfa.alphabet.len()];
        nfa.edges().iter().for_each(|edge| {
            edge.label
                .into_iter()
                .for_each(|letter| by_letter[letter].push((edge.from, edge.to)))
        });
        let neutral = by_letter
            .iter()
            .map(|edges| {
                edges
                    .iter()
                    .copied()
                    .eq(nfa.states().map(|state| (state, state)))
            })
            .collect();
        let mut columns =
            indexmap::IndexMap::<&[Pair], Vec<Letter>, foldhash::fast::RandomState>::default();
        nfa.alphabet
            .letters()
            .for_each(|letter| columns.entry(&by_letter[letter]).or_default().push(letter));
        let columns = columns.into_values().collect();
        Self {
            access: AccessWords::of(&nfa),
            live: if nfa.accepting.contains(&true) {
                nfa.live()
            } else {
                vec![true; nfa.len()]
            },
            columns,
            neutral,
            refuting: Vec::new(),
            is_language: true,
            nfa,
        }
    }
}

pub(crate) struct Pairs {
    pub live: Vec<State>,
    pub locality: Locality,
    /// The edges of the cycle that refutes strict locality.
    pub cycle: hashbrown::HashSet<(Pair, Letter)>,
}

impl Pairs {
    pub(crate) fn of(machine: &Canonical, budget: &Budget) -> crate::engine::budget::Limited<Self> {
        let graph = PairGraph {
            dfa: &machine.dfa,
            live: &machine.live,
            letters: &machine.distinct(Letters::All),
        };
        let (locality, mut cycle) = (graph.locality(budget)?, hashbrown::HashSet::new());
        if let Locality::Cycle(start, word) = &locality {
            word.iter().try_fold(*start, |pair, &letter| {
                cycle.insert((unordered(pair), letter));
                graph.step(pair, letter)
            });
        }
        Ok(Self {
            live: graph.live_states(),
            locality,
            cycle,
        })
    }

    pub(crate) fn len(&self) -> usize {
        self.live.len() * self.live.len().saturating_sub(1) / 2
    }

    /// Pairs are ordered by their greater state.
    pub(crate) fn get(&self, row: usize) -> Pair {
        let greater = (1 + 8 * row).isqrt().div_ceil(2);
        (
            self.live[row - greater * (greater - 1) / 2],
            self.live[greater],
        )
    }

    pub(crate) fn row(&self, pair: Pair) -> usize {
        let (p, q) = unordered(pair);
        let [lesser, greater] =
            [p, q].map(|state| self.live.partition_point(|&other| other < state));
        greater * greater.saturating_sub(1) / 2 + lesser
    }
}

pub(crate) struct Run {
    /// The states that the word has reached at each step.
    pub states: Vec<Vec<State>>,
    /// The first symbol that the alphabet lacks.
    pub foreign: Option<String>,
}

impl Answers<'_> {
    pub(crate) fn state_table(&self, kind: TableKind) -> Answer<StateTable> {
        let slot = ("state table", kind as usize);
        if kind == TableKind::Written {
            let reading = self.reading()?;
            return self.ask_in(slot, (), move |_| match &reading.content {
                Content::Semigroup(action) => Ok(StateTable {
                    is_language: false,
                    ..StateTable::of(action.clone())
                }),
                other => Ok(StateTable::of(other.acceptor()?.clone())),
            });
        }
        let machine = self.machine()?;
        self.ask_in(slot, (), move |budget: &Budget| -> Result<_, Failure> {
            budget
                .meter("laying out the table")
                .check(0, machine.dfa.len() * machine.dfa.alphabet.len() * 48)?;
            let numbered = |nfa: Nfa| {
                StateTable::of(nfa.named(machine.dfa.states().map(state_name).collect()))
            };
            Ok(match kind {
                TableKind::Tier => numbered(machine.projection().to_nfa()),
                TableKind::Powerset => {
                    let PowersetGraph {
                        sets,
                        dfa,
                        refuting,
                    } = PowersetGraph::of(&machine, budget)?;
                    StateTable {
                        refuting,
                        ..StateTable::of(
                            dfa.to_nfa()
                                .named(sets.iter().map(|set| state_set(set)).collect()),
                        )
                    }
                }
                _ => StateTable {
                    is_language: machine.is_language,
                    ..numbered(machine.dfa.to_nfa())
                },
            })
        })
    }

    pub(crate) fn pairs(&self) -> Answer<Pairs> {
        let machine = self.machine()?;
        self.ask("pairs", (), move |budget| Ok(Pairs::of(&machine, budget)?))
    }

    pub(crate) fn word_counts(&self) -> Answer<Vec<num_bigint::BigUint>> {
        let language = self.language()?;
        self.ask("word counts", (), move |budget| {
            Ok(language.dfa.count_by_length(LONGEST_COUNTED, budget)?)
        })
    }

    pub(crate) fn words_of_length(&self, length: usize) -> Answer<Vec<Vec<Letter>>> {
        let language = self.language()?;
        self.ask("words", length, move |budget| {
            Ok(Sampler::of_length(
                &language.dfa,
                length,
                MOST_WORDS_LISTED,
                budget,
            )?)
        })
    }

    /// A symbol that the table lacks has no edges, except that the tier projection skips neutral ones.
    pub(crate) fn run(&self, kind: TableKind, word: &SharedWord) -> Answer<Run> {
        let table: Arc<StateTable> = self.state_table(kind)?;
        let skipped = if kind == TableKind::Tier {
            self.machine()?.dfa.alphabet.clone()
        } else {
            Default::default()
        };
        let symbols = word.clone();
        self.ask("run", (kind, word.clone()), move |budget| {
            let (nfa, meter) = (&table.nfa, budget.meter("running the word"));
            let (mut run, mut bytes) = (vec![nfa.start()], 0);
            for (step, symbol) in symbols.iter().enumerate() {
                let letter = if skipped.letter(symbol).is_some() {
                    nfa.alphabet.letter(symbol)
                } else {
                    nfa.alphabet.reader(symbol)
                };
                run.push(match letter {
                    Some(letter) => nfa.step(&run[step], letter),
                    None if skipped.reader(symbol).is_some() => run[step].clone(),
                    None => Vec::new(),
                });
                bytes += 40 + run[step].len() * 4;
                meter.check(step, bytes)?;
            }
            let is_foreign = |symbol: &&String| {
                nfa.alphabet
                    .reader(symbol)
                    .or_else(|| skipped.reader(symbol))
                    .is_none()
            };
            Ok(Run {
                states: run,
                foreign: symbols.iter().find(is_foreign).cloned(),
            })
        })
    }
}
