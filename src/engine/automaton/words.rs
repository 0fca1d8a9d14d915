//! Counting, listing and drawing the words of a language.

use num_bigint::BigUint;

use super::Dfa;
use crate::engine::budget::{Budget, Limited, Meter};
use crate::engine::ids::{Letter, State, Word};
use crate::engine::random::Random;

/// Random words are up to this much longer than the shortest, unless a length is given.
const USUAL_SPREAD: usize = 10;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Order {
    ShortestFirst,
    /// Each possible length is equally likely, and then each letter that can lead to a word of that length.
    Random {
        seed: u64,
    },
}

/// The words of a minimal DFA, one after another.
pub(crate) struct Sampler<'a> {
    dfa: &'a Dfa,
    meter: Meter<'a>,
    longest: Option<usize>,
    random: Option<Random>,
    /// `can_finish[n]` marks the states that accept a word of exactly n letters.
    can_finish: Vec<Vec<bool>>,
    last: Option<Word>,
}

impl<'a> Sampler<'a> {
    pub(crate) fn new(
        dfa: &'a Dfa,
        order: Order,
        longest: Option<usize>,
        budget: &'a Budget,
    ) -> Self {
        let random = if let Order::Random { seed } = order {
            Some(Random::new(seed))
        } else {
            None
        };
        Self {
            dfa,
            meter: budget.meter("drawing words"),
            longest,
            random,
            can_finish: vec![dfa.accepting.clone()],
            last: None,
        }
    }

    /// The first `most` words of one length, in dictionary order.
    pub(crate) fn of_length(
        dfa: &'a Dfa,
        length: usize,
        most: usize,
        budget: &'a Budget,
    ) -> Limited<Vec<Word>> {
        let mut sampler = Self::new(dfa, Order::ShortestFirst, Some(length), budget);
        sampler.last = sampler
            .next_length(length)?
            .map(|_| sampler.completed(Word::new(), length, |_| 0));
        let mut words: Vec<Word> = sampler.last.iter().cloned().collect();
        while (1..most).contains(&words.len())
            && let Some(word) = sampler.next_word()?
        {
            words.push(word);
        }
        Ok(words)
    }

    /// The least length of a word from `length` on.
    fn next_length(&mut self, length: usize) -> Limited<Option<usize>> {
        for length in length..=self.longest.unwrap_or(usize::MAX) {
            while let Some(shorter) = self
                .can_finish
                .last()
                .filter(|_| self.can_finish.len() <= length)
            {
                let row = self
                    .dfa
                    .states()
                    .map(|state| self.dfa.row(state).iter().any(|&next| shorter[next]))
                    .collect();
                self.can_finish.push(row);
                self.meter
                    .check(length, self.can_finish.len() * (self.dfa.len() + 24))?;
            }
            if self.can_finish[length][Dfa::START] {
                return Ok(Some(length));
            } else if !self.can_finish[length].contains(&true) {
                break;
            }
        }
        Ok(None)
    }

    /// The letters after which `remaining` more can finish a word.
    fn options(&self, state: State, remaining: usize) -> impl Iterator<Item = Letter> {
        self.dfa
            .alphabet
            .letters()
            .filter(move |&letter| self.can_finish[remaining][self.dfa.next(state, letter)])
    }

    fn completed(
        &self,
        mut word: Word,
        length: usize,
        mut choose: impl FnMut(&[Letter]) -> usize,
    ) -> Word {
        let mut state = self.dfa.run(Dfa::START, &word);
        while word.len() < length {
            let options: Word = self.options(state, length - word.len() - 1).collect();
            word.push(options[choose(&options)]);
            state = self.dfa.next(state, word[word.len() - 1]);
        }
        word
    }

    pub(crate) fn next_word(&mut self) -> Limited<Option<Word>> {
        self.meter.alive()?;
        let Some(mut random) = self.random.take() else {
            return self.next_in_order();
        };
        let mut lengths = Vec::new();
        while let Some(length) = self.next_length(lengths.last().map_or(0, |last| last + 1))? {
            self.longest.get_or_insert(length + USUAL_SPREAD);
            lengths.push(length);
        }
        let word = random.choose(&lengths).map(|&length| {
            self.completed(Word::new(), length, |options| random.below(options.len()))
        });
        self.random = Some(random);
        Ok(word)
    }

    fn next_in_order(&mut self) -> Limited<Option<Word>> {
        let last = self.last.as_deref().unwrap_or_default();
        let states: Vec<State> = last
            .iter()
            .scan(Dfa::START, |state, &letter| {
                Some(std::mem::replace(state, self.dfa.next(*state, letter)))
            })
            .collect();
        let greater = |at: usize| {
            Some(
                [
                    &last[..at],
                    &[self
                        .options(states[at], last.len() - at - 1)
                        .find(|&letter| letter > last[at])?],
                ]
                .concat(),
            )
        };
        let start = match (0..last.len()).rev().find_map(greater) {
            Some(prefix) => Some((prefix, last.len())),
            None => self
                .next_length(self.last.as_ref().map_or(0, |last| last.len() + 1))?
                .map(|length| (Word::new(), length)),
        };
        let word = start.map(|(prefix, length)| self.completed(prefix, length, |_| 0));
        self.last = word.clone().or(self.last.take());
        Ok(word)
    }
}

impl Dfa {
    /// How many words there are of each length up to `longest`.
    pub(crate) fn count_by_length(&self, longest: usize, budget: &Budget) -> Limited<Vec<BigUint>> {
        let meter = budget.meter("counting words");
        let mut from_state: Vec<BigUint> = self
            .accepting
            .iter()
            .map(|&accepts| u8::from(accepts).into())
            .collect();
        let (mut counts, mut bytes) = (vec![from_state[Self::START].clone()], 0);
        for length in 1..=longest {
            from_state = self
                .states()
                .map(|state| self.row(state).iter().map(|&next| &from_state[next]).sum())
                .collect();
            counts.push(from_state[Self::START].clone());
            let size = |count: &BigUint| 24 + count.bits() as usize / 8;
            bytes += size(&from_state[Self::START]);
            meter.check(
                length,
                bytes + 2 * from_state.iter().map(size).sum::<usize>(),
            )?;
        }
        Ok(counts)
    }
}
