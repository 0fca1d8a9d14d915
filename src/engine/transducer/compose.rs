//! Composition, and processes made of stages that apply in order.

use super::machine::MOST_SILENT_OUTPUTS;
use super::run::MOST_OUTPUTS;
use super::{Direction, OutputMonoid, Transducer, Transition};
use crate::engine::alphabet::{ANY_OTHER, Alphabet};
use crate::engine::automaton::{Edge, Nfa};
use crate::engine::budget::{Budget, Limit, Limited};
use crate::engine::explore::{Numbering, into_set};
use crate::engine::ids::{Letter, State, Word};
use crate::engine::search::Pair;

/// Making a stage canonical only saves later work, so it is given up beyond this memory.
const WORTH_TIDYING: usize = 64 << 20;

#[derive(Clone, Debug)]
pub(crate) struct Stage {
    /// The rule, as written.
    pub title: String,
    pub machine: Transducer,
}

/// A one-way transducer as a document.
#[derive(Clone, Debug)]
pub(crate) struct Process {
    pub machine: Transducer,
    /// The rules that `machine` is composed of, if any. They pass on symbols that they do not know.
    pub stages: Vec<Stage>,
    /// The direction in which it is to be classified.
    pub direction: Direction,
}

/// The forms that a word has at some point of a derivation.
#[derive(Clone, Debug)]
pub(crate) struct Forms {
    pub words: Vec<Vec<String>>,
    pub has_more: bool,
}

impl Transducer {
    /// This machine and then `later`, both in real-time form. The last output of this one is input to `later` too.
    pub(crate) fn followed_by(&self, later: &Self, budget: &Budget) -> Limited<Self> {
        if self.is_clipped || later.is_clipped {
            let (what, remedy) = (
                "outputs along epsilon edges in a composition",
                "remove the epsilon cycles that write",
            );
            return Err(Limit::Fixed {
                what,
                most: MOST_SILENT_OUTPUTS,
                remedy,
            });
        }
        let meter = budget.meter("composing");
        let passed: Vec<Option<Letter>> = self
            .output
            .symbols()
            .iter()
            .map(|symbol| later.input.letter(symbol))
            .collect();
        let read = |start: Vec<(State, Word)>, word: &Word| {
            word.iter().try_fold(start, |reached, &letter| {
                meter.check(0, reached.len() * (64 + 4 * word.len()))?;
                let onward = reached
                    .iter()
                    .filter(|_| passed[letter].is_some())
                    .flat_map(|(state, written)| {
                        later
                            .fork(*state, passed[letter])
                            .iter()
                            .map(|edge| (edge.to, written.clone().then(&edge.output)))
                    });
                Limited::Ok(into_set(onward.collect()))
            })
        };
        let (mut pairs, mut initial) = (Numbering::<Pair>::default(), Vec::new());
        for (first, prefix) in &self.initial {
            let reached = read(later.initial.clone(), prefix)?.into_iter();
            initial.extend(
                reached.map(|(second, word)| {
                    (State::new(pairs.insert_full((*first, second)).0), word)
                }),
            );
        }
        let (mut edges, mut endings, mut bytes) = (Vec::new(), Vec::new(), 0);
        while let Some(&(first, second)) = pairs.get_index(edges.len()) {
            let (mut out, mut suffixes) = (Vec::new(), Vec::new());
            for edge in self.edges_from(first) {
                for (to, output) in read(vec![(second, Word::new())], &edge.output)? {
                    bytes += 80 + 4 * output.len();
                    out.push(Transition::new(
                        edge.input,
                        output,
                        State::new(pairs.insert_full((edge.to, to)).0),
                    ));
                }
            }
            for suffix in &self.endings[first] {
                for (end, written) in read(vec![(second, Word::new())], suffix)? {
                    suffixes.extend(
                        later.endings[end]
                            .iter()
                            .map(|last| written.clone().then(last)),
                    );
                }
            }
            edges.push(out);
            endings.push(suffixes);
            meter.check_states(pairs.len(), bytes)?;
        }
        Ok(Self::new(
            [self.input.clone(), later.output.clone()],
            initial,
            edges,
            endings,
        )
        .trim())
    }

    /// The canonical machine in either direction, if there is one. A wildcard must stay on the edge that reads it.
    fn tidied(self, budget: &Budget) -> Limited<Self> {
        for direction in [Direction::LeftToRight, Direction::RightToLeft] {
            if self.input.any_other().is_none() && !self.is_clipped {
                match self
                    .read_in(direction)
                    .canonical(&budget.at_most(WORTH_TIDYING))
                {
                    Ok(Some(canonical)) => {
                        return Ok(canonical
                            .to_transducer(&self.output)
                            .read_in(direction)
                            .trim());
                    }
                    Ok(None) | Err(Limit::Memory { .. }) => {}
                    Err(limit) => return Err(limit),
                }
            }
        }
        Ok(self)
    }

    /// The machines one after another. Without `keeps_wildcard`, the result reads only the symbols that they mention.
    pub(crate) fn cascade(
        machines: &[&Self],
        keeps_wildcard: bool,
        budget: &Budget,
    ) -> Limited<Self> {
        let mentioned = machines.iter().flat_map(|machine| {
            machine
                .input
                .symbols()
                .iter()
                .chain(machine.output.symbols())
        });
        let symbols = Alphabet::new(mentioned.filter(|symbol| *symbol != ANY_OTHER));
        let mut whole: Option<Self> = None;
        for machine in machines {
            let next = match machine.input.any_other() {
                Some(_) if !keeps_wildcard => machine.over(&symbols, &symbols),
                _ => machine.widened(&symbols),
            };
            let next = next.real_time(budget)?.tidied(budget)?;
            whole = Some(match whole {
                Some(earlier) => earlier.followed_by(&next, budget)?.tidied(budget)?,
                None => next,
            });
        }
        Ok(whole.unwrap_or_default())
    }
}

impl Process {
    pub(crate) fn of(machine: Transducer) -> Self {
        Self {
            machine,
            stages: Vec::new(),
            direction: Direction::default(),
        }
    }

    /// The identity function on a language.
    pub(crate) fn copying(nfa: &Nfa) -> Self {
        let copy =
            |edge: &Edge| Transition::new(edge.label, edge.label.into_iter().collect(), edge.to);
        Self::of(
            Transducer::new(
                [nfa.alphabet.clone(), nfa.alphabet.clone()],
                nfa.initial
                    .iter()
                    .map(|&state| (state, Word::new()))
                    .collect(),
                nfa.states()
                    .map(|state| nfa.edges_from(state).iter().map(copy).collect())
                    .collect(),
                nfa.accepting
                    .iter()
                    .map(|&accepts| vec![Word::new(); accepts.into()])
                    .collect(),
            )
            .named(
                nfa.states()
                    .map(|state| nfa.name(state).into_owned())
                    .collect(),
            ),
        )
    }

    /// The machines to apply in order.
    pub(crate) fn parts(&self) -> Vec<&Transducer> {
        match &self.stages[..] {
            [] => vec![&self.machine],
            stages => stages.iter().map(|stage| &stage.machine).collect(),
        }
    }

    /// The forms after each of its parts.
    pub(crate) fn derivation(&self, word: &[String], budget: &Budget) -> Limited<Vec<Forms>> {
        let mut all = vec![Forms {
            words: vec![word.to_vec()],
            has_more: false,
        }];
        for (done, part) in self.parts().into_iter().enumerate() {
            let (mut words, mut has_more) = (Vec::new(), all[done].has_more);
            for word in &all[done].words {
                let run = part.run(word, budget)?;
                has_more |= run.has_more;
                words.extend(run.outputs);
            }
            words = into_set(words);
            has_more |= words.len() > MOST_OUTPUTS;
            words.truncate(MOST_OUTPUTS);
            all.push(Forms { words, has_more });
        }
        Ok(all.split_off(1))
    }
}
