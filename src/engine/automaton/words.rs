//! Counting, listing and drawing the words of a language.

use num_bigint::BigUint;

use super::dfa::Dfa;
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
///
/// It knows which states can finish a word in exactly n more letters, so it never takes a letter that leads nowhere.
/// Each length costs one pass over the table, and then a word of n letters takes O(n·|Σ|) time.
/// Ackerman and Shallit (2009).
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
        let random = match order {
            Order::ShortestFirst => None,
            Order::Random { seed } => Some(Random::new(seed)),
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
        if most == 0 || sampler.next_length(length)?.is_none() {
            return Ok(Vec::new());
        }
        let first = sampler.least_completion(Word::new(), length);
        sampler.last = Some(first.clone());
        let mut words = vec![first];
        while words.len() < most
            && let Some(word) = sampler.next_word()?
        {
            words.push(word);
        }
        Ok(words)
    }

    pub(crate) fn next_word(&mut self) -> Limited<Option<Word>> {
        self.meter.alive()?;
        let Some(mut random) = self.random.take() else {
            return self.next_in_order();
        };
        let word = self.draw(&mut random)?;
        self.random = Some(random);
        Ok(word)
    }

    fn draw(&mut self, random: &mut Random) -> Limited<Option<Word>> {
        let mut lengths = Vec::new();
        let mut least = 0;
        while let Some(length) = self.next_length(least)? {
            self.longest.get_or_insert(length + USUAL_SPREAD);
            lengths.push(length);
            least = length + 1;
        }
        let Some(&length) = random.choose(&lengths) else {
            return Ok(None);
        };
        let any_of = |options: &[Letter]| options[random.below(options.len())];
        Ok(Some(self.completion(Word::new(), length, any_of)))
    }

    fn next_in_order(&mut self) -> Limited<Option<Word>> {
        let mut least_length = 0;
        if let Some(last) = &self.last {
            if let Some(word) = self.next_of_same_length(last) {
                self.last = Some(word);
                return Ok(self.last.clone());
            }
            least_length = last.len() + 1;
        }
        let Some(length) = self.next_length(least_length)? else {
            return Ok(None);
        };
        self.last = Some(self.least_completion(Word::new(), length));
        Ok(self.last.clone())
    }

    /// As on an odometer: raises the last letter that can be raised, and makes the rest as small as it can be.
    fn next_of_same_length(&self, word: &[Letter]) -> Option<Word> {
        let mut state_before = Vec::with_capacity(word.len());
        let mut state = Dfa::START;
        for &letter in word {
            state_before.push(state);
            state = self.dfa.next(state, letter);
        }
        for at in (0..word.len()).rev() {
            let mut options = self.options(state_before[at], word.len() - at - 1);
            if let Some(greater) = options.find(|&letter| letter > word[at]) {
                let prefix = [&word[..at], &[greater]].concat();
                return Some(self.least_completion(prefix, word.len()));
            }
        }
        None
    }

    /// The least length of a word from `least` on.
    fn next_length(&mut self, least: usize) -> Limited<Option<usize>> {
        for length in least..=self.longest.unwrap_or(usize::MAX) {
            self.extend_table_to(length)?;
            let can_finish = &self.can_finish[length];
            if can_finish[Dfa::START] {
                return Ok(Some(length));
            }
            if !can_finish.contains(&true) {
                // No state has a word this long, so none has a longer one.
                break;
            }
        }
        Ok(None)
    }

    fn extend_table_to(&mut self, length: usize) -> Limited<()> {
        let dfa = self.dfa;
        let row_bytes = size_of::<Vec<bool>>() + dfa.len() * size_of::<bool>();
        while self.can_finish.len() <= length {
            let shorter = &self.can_finish[self.can_finish.len() - 1];
            let can_finish = |state| dfa.row(state).iter().any(|&next| shorter[next]);
            let row = dfa.states().map(can_finish).collect();
            self.can_finish.push(row);
            self.meter
                .check(length, self.can_finish.len() * row_bytes)?;
        }
        Ok(())
    }

    /// The letters after which `remaining` more can finish a word.
    fn options(&self, state: State, remaining: usize) -> impl Iterator<Item = Letter> {
        let can_finish = &self.can_finish[remaining];
        let letters = self.dfa.alphabet.letters();
        letters.filter(move |&letter| can_finish[self.dfa.next(state, letter)])
    }

    fn least_completion(&self, prefix: Word, length: usize) -> Word {
        self.completion(prefix, length, |options| options[0])
    }

    /// Extends a prefix of some word of this length to such a word, with the letters that `choose` picks.
    fn completion(
        &self,
        mut word: Word,
        length: usize,
        mut choose: impl FnMut(&[Letter]) -> Letter,
    ) -> Word {
        let mut state = self.dfa.run(Dfa::START, &word);
        while word.len() < length {
            let options: Vec<Letter> = self.options(state, length - word.len() - 1).collect();
            let letter = choose(&options);
            word.push(letter);
            state = self.dfa.next(state, letter);
        }
        word
    }
}

impl Dfa {
    /// How many words there are of each length up to `longest`.
    ///
    /// A state has as many words of n + 1 letters as its successors together have of n. So each length takes one
    /// addition for each edge.
    pub(crate) fn count_by_length(&self, longest: usize, budget: &Budget) -> Limited<Vec<BigUint>> {
        /// The counts from each state for one length, and for the next while they are worked out.
        const LIVE_ROWS: usize = 2;
        let meter = budget.meter("counting words");
        let mut from_state: Vec<BigUint> =
            self.accepting.iter().copied().map(BigUint::from).collect();
        let mut counts = vec![from_state[Self::START].clone()];
        let mut counts_bytes = 0;
        for length in 1..=longest {
            let one_longer = |state| self.row(state).iter().map(|&next| &from_state[next]).sum();
            from_state = self.states().map(one_longer).collect();
            counts.push(from_state[Self::START].clone());
            counts_bytes += bytes_of(&from_state[Self::START]);
            let row_bytes: usize = from_state.iter().map(bytes_of).sum();
            meter.check(length, counts_bytes + LIVE_ROWS * row_bytes)?;
        }
        Ok(counts)
    }
}

fn bytes_of(count: &BigUint) -> usize {
    size_of::<Vec<u64>>() + count.bits() as usize / u8::BITS as usize
}
