//! Keys and handles (Definitions 6 and 8).
//!
//! By Lemma 2 the key of a word is found by running it through the core until at most one state can still read, or the
//! word ends. Only the part of the core that the input visits is built, and it is remembered, so that a key costs a
//! look-up for each of its letters.

use hashbrown::HashMap;

use super::critical_sets::{Move, Origin, Predictor};
use super::tuple::Tuple;
use crate::engine::explore::Numbering;
use crate::engine::ids::{Letter, State};

/// Past this many edges, what has been built is forgotten, so that memory never depends on the input.
const MOST_REMEMBERED: usize = 1 << 18;

/// Why looking ahead ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Ending {
    /// The key is a minimal selector. It is also the handle.
    Selector,
    /// The key is all the remaining input. It is also the handle.
    EndOfInput,
    /// No candidate can read the letter after the key, so there is no handle.
    NoReader,
    /// The set is unpredictable, so all its states are kept.
    Unpredictable,
}

pub(super) struct Key<'a> {
    pub length: usize,
    pub ending: Ending,
    /// The places in the set of the states that read the key, in order.
    pub applies_to: &'a [usize],
}

/// A tuple's number. It is kept small for the sake of the table of edges.
type Node = u32;

/// The parts of all the sets' cores that have been visited.
#[derive(Default)]
pub(super) struct Lookahead {
    tuples: Numbering<Tuple>,
    /// For each tuple, the places of the states that can still read.
    readers: Vec<Vec<usize>>,
    /// The first node of each critical set.
    starts: HashMap<usize, Node>,
    edges: HashMap<(Node, Letter), Node>,
}

impl Lookahead {
    /// `ahead` must hold the set's k letters, or else all that remain.
    pub(super) fn key(&mut self, predictor: &Predictor, set: usize, ahead: &[Letter]) -> Key<'_> {
        if self.edges.len() > MOST_REMEMBERED {
            *self = Self::default();
        }
        let mut node = self.start(predictor, set);
        if predictor.sets[set].k.is_none() {
            return self.key_at(node, 0, Ending::Unpredictable);
        }
        for (read, &letter) in ahead.iter().enumerate() {
            let next = self.next(predictor, node, letter);
            match self.readers[next as usize].len() {
                0 => return self.key_at(node, read, Ending::NoReader),
                1 => return self.key_at(next, read + 1, Ending::Selector),
                _ => node = next,
            }
        }
        self.key_at(node, ahead.len(), Ending::EndOfInput)
    }

    fn key_at(&self, node: Node, length: usize, ending: Ending) -> Key<'_> {
        Key {
            length,
            ending,
            applies_to: &self.readers[node as usize],
        }
    }

    fn start(&mut self, predictor: &Predictor, set: usize) -> Node {
        if let Some(&known) = self.starts.get(&set) {
            return known;
        }
        let node = self.number(Tuple::start(&predictor.sets[set].states));
        self.starts.insert(set, node);
        node
    }

    fn next(&mut self, predictor: &Predictor, node: Node, letter: Letter) -> Node {
        if let Some(&known) = self.edges.get(&(node, letter)) {
            return known;
        }
        let tuple = self.tuples[node as usize].step(&predictor.nfa, letter);
        let next = self.number(tuple);
        self.edges.insert((node, letter), next);
        next
    }

    fn number(&mut self, tuple: Tuple) -> Node {
        let (number, is_new) = self.tuples.insert_full(tuple);
        if is_new {
            self.readers.push(self.tuples[number].readers().collect());
        }
        number as Node
    }
}

/// One choice, in enough detail to explain it.
#[derive(Clone, Debug)]
pub(crate) struct Decision {
    /// The number of the critical set, or `None` if there is only one candidate.
    pub set: Option<usize>,
    pub key_length: usize,
    pub ending: Ending,
    /// Each candidate, and whether the key applies to it.
    pub candidates: Vec<(State, bool)>,
}

impl Predictor {
    /// The choice at `origin` with these letters to come. `None` if there is no fork.
    pub(crate) fn decide(&self, origin: Origin, ahead: &[Letter]) -> Option<Decision> {
        let decision = match self.move_at(origin)? {
            Move::To(only) => Decision {
                set: None,
                key_length: 0,
                ending: Ending::Selector,
                candidates: vec![(only, true)],
            },
            Move::Among(set) => self.decide_among(set, ahead),
        };
        Some(decision)
    }

    fn decide_among(&self, set: usize, ahead: &[Letter]) -> Decision {
        let mut lookahead = Lookahead::default();
        let key = lookahead.key(self, set, ahead);
        let mut candidates = Vec::new();
        for (place, &state) in self.sets[set].states.iter().enumerate() {
            let key_applies = key.applies_to.binary_search(&place).is_ok();
            candidates.push((state, key_applies));
        }
        Decision {
            set: Some(set),
            key_length: key.length,
            ending: key.ending,
            candidates,
        }
    }
}
