//! A learned function, held against pairs and against its target.

use super::drawing::{every_word, named};
use crate::analysis::relation::functions::{self, FunctionDifference};
use crate::engine::alphabet::Alphabet;
use crate::engine::automaton::words::{Order, Sampler};
use crate::engine::budget::{Budget, Limited};
use crate::engine::function_learner::{Example, Examples};
use crate::engine::ids::{Letter, Word};
use crate::engine::transducer::{Process, Sequential, Transducer, Transition};
use crate::formats::word::{self, Speller};
use crate::formats::{Content, Failure};

/// From this many rules on, composing a target is worth avoiding.
const MANY_RULES: usize = 5;
const TRIED_BEFORE_COMPOSING: usize = 5000;

pub(crate) struct LearnedFunction {
    /// Canonical, with one alphabet for both sides.
    machine: Sequential<Word>,
    speller: Speller,
    /// Without the dead state.
    pub states: usize,
}

/// A pair that a hypothesis does not give.
pub(crate) struct WrongPair {
    pub line: Option<usize>,
    pub input: Vec<String>,
    pub expected: Vec<String>,
    pub output: Option<Vec<String>>,
}

pub(crate) struct PairScore {
    pub pairs: usize,
    pub mistakes: Vec<WrongPair>,
}

impl PairScore {
    pub(crate) fn right(&self) -> usize {
        self.pairs - self.mistakes.len()
    }

    pub(crate) fn accuracy(&self) -> f64 {
        self.right() as f64 / self.pairs.max(1) as f64
    }
}

impl LearnedFunction {
    pub(super) fn new(machine: Sequential<Word>) -> Self {
        let live = machine.dfa.can_reach(true);
        Self {
            states: live.into_iter().filter(|&is_live| is_live).count(),
            speller: Speller::new(&machine.dfa.alphabet),
            machine,
        }
    }

    /// `None` if the input takes a step that no pair has shown.
    pub(crate) fn output(&self, input: &[String]) -> Option<Vec<String>> {
        let input = word::letters(&self.speller.alphabet, input).ok()?;
        Some(self.speller.symbols(&self.machine.apply(&input)?))
    }

    /// The pair must be over the alphabet that it was learned with.
    pub(crate) fn gives(&self, pair: &Example) -> bool {
        self.machine.apply(&pair.input).as_ref() == Some(&pair.output)
    }

    /// Its input alphabet has only the symbols that it reads, so that a symbol of the outputs does not make it partial.
    pub(crate) fn transducer(&self) -> Transducer {
        let all = &self.speller.alphabet;
        let wide = self.machine.to_transducer(all).trim();
        let read = wide.edges().filter_map(|(_, edge)| edge.input);
        let input = Alphabet::new(read.map(|letter| all.symbol(letter)));
        let renumbered = |letter: Letter| input.letter(all.symbol(letter));
        let narrowed = |edge: &Transition| Transition {
            input: edge.input.and_then(renumbered),
            ..edge.clone()
        };
        let edges_of = |state| wide.edges_from(state).iter().map(narrowed).collect();
        let edges = wide.states().map(edges_of).collect();
        Transducer::new([input, all.clone()], wide.initial, edges, wide.endings)
    }

    pub(crate) fn content(&self) -> Content {
        Content::Transducer(Process::of(self.transducer()))
    }

    pub(crate) fn score(&self, tests: &Examples, budget: &Budget) -> Limited<PairScore> {
        let meter = budget.meter("testing the hypothesis");
        let speller = Speller::new(&tests.alphabet);
        let mut mistakes = Vec::new();
        for (done, pair) in tests.pairs.iter().enumerate() {
            meter.check(done, 0)?;
            let input: Vec<String> = speller.symbols(&pair.input);
            let expected = speller.symbols(&pair.output);
            let output = self.output(&input);
            if output.as_ref() != Some(&expected) {
                mistakes.push(WrongPair {
                    line: pair.line,
                    input,
                    expected,
                    output,
                });
            }
        }
        let pairs = tests.pairs.len();
        Ok(PairScore { pairs, mistakes })
    }

    /// A shortest input on which they differ. The hypothesis is on the left.
    pub(crate) fn difference(
        &self,
        target: &Content,
        budget: &Budget,
    ) -> Result<Option<FunctionDifference>, Failure> {
        let process = target.process()?;
        if process.stages.len() >= MANY_RULES
            && let Some(found) = self.early_difference(&process, target.alphabet(), budget)?
        {
            return Ok(Some(found));
        }
        functions::difference(&self.content(), target, budget)
    }

    /// Tries the shortest inputs in order, rule by rule. A hypothesis mostly fails on one, and then nothing is composed.
    fn early_difference(
        &self,
        target: &Process,
        symbols: &Alphabet,
        budget: &Budget,
    ) -> Limited<Option<FunctionDifference>> {
        let symbols = named(&symbols.union(&self.speller.alphabet));
        let speller = Speller::new(&symbols);
        let every_word = every_word(symbols);
        let mut inputs = Sampler::new(&every_word, Order::ShortestFirst, None, budget);
        for _ in 0..TRIED_BEFORE_COMPOSING {
            let Some(letters) = inputs.next_word()? else {
                break;
            };
            let input: Vec<String> = speller.symbols(&letters);
            let left = Vec::from_iter(self.output(&input));
            let last = target.derivation(&input, budget)?.pop();
            let right = last.map(|forms| forms.words).unwrap_or_default();
            if left != right {
                return Ok(Some(FunctionDifference { input, left, right }));
            }
        }
        Ok(None)
    }
}
