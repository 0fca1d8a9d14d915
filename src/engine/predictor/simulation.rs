//! Maximal, minimal and optimal simulation (section 7), and the two runs that they are compared with.
//!
//! A step takes each current state along its edges for the next letter. At a fork it keeps only the states to which
//! the key of the remaining input applies. In a k-predictable machine that leaves one, except within k letters of the
//! end of what can be read, so a step usually costs at most k look-ups.

use super::critical_sets::{Move, Origin, Predictor};
use super::lookahead::{Ending, Lookahead};
use crate::engine::ids::{Letter, State};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Mode {
    /// Follows keys, as far as the longest prefix that the machine can read.
    Maximal,
    /// Follows handles, and stops when there is none.
    Minimal,
    /// Minimal, until maximal has to take over.
    Optimal,
    /// Minimal, keeping one branch only. That is enough to decide membership.
    Deterministic,
    /// No look-ahead: every edge is followed.
    Subset,
}

/// Why a simulation stopped (Theorems 3 and 4).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Stop {
    /// The whole word was read.
    Consumed,
    /// No current state has an edge for the next letter.
    NoFork,
    /// There are edges, but the look-ahead shows that none leads to the word's end.
    NoHandle,
    /// The same for the initial states.
    NoHandleAtStart,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Outcome {
    pub stop: Stop,
    /// The number of letters consumed.
    pub read: usize,
    /// The states of the last step.
    pub states: Vec<State>,
    /// Whether the word is accepted, if the machine has final states and the mode can tell.
    pub accepted: Option<bool>,
    /// The first step at which there was no handle, if a key stood in for it.
    pub first_without_handle: Option<usize>,
}

impl Outcome {
    /// Whether the machine can read the whole word.
    pub(crate) fn is_member(&self) -> bool {
        self.stop == Stop::Consumed
    }
}

/// An edge that a step took.
#[derive(Clone, Copy)]
pub(super) struct Link {
    pub from: State,
    pub to: State,
}

impl Link {
    /// Stands for the source of step 0's links, which have none.
    pub(super) const BEFORE_START: State = State(0);
}

/// What a state finds for the next letter, from worst to best.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Prospect {
    NoEdge,
    NoHandle,
    Handle,
}

/// The steps of one run. The caller supplies the letters.
pub(super) struct Simulation<'a> {
    predictor: &'a Predictor,
    mode: Mode,
    lookahead: Lookahead,
    /// The states that the last step reached, in order.
    states: Vec<State>,
    /// The edges taken in the last step, in order.
    pub links: Vec<Link>,
    steps: usize,
    stop: Option<Stop>,
    first_without_handle: Option<usize>,
    /// If so, a branch that was not followed might have ended in a final state.
    dropped_a_branch: bool,
}

impl<'a> Simulation<'a> {
    pub(super) fn new(predictor: &'a Predictor, mode: Mode) -> Self {
        Self {
            predictor,
            mode,
            lookahead: Lookahead::default(),
            states: Vec::new(),
            links: Vec::new(),
            steps: 0,
            stop: None,
            first_without_handle: None,
            dropped_a_branch: false,
        }
    }

    /// Starts again, and keeps what has been learned about the cores.
    pub(super) fn restart(&mut self) {
        *self = Self {
            lookahead: std::mem::take(&mut self.lookahead),
            ..Self::new(self.predictor, self.mode)
        };
    }

    /// Whether a step reached no state. No more may be taken then.
    pub(super) fn has_stopped(&self) -> bool {
        self.stop.is_some()
    }

    /// Takes step 0 if there is no `letter`, and else the next step. `ahead` is the input after the letter.
    pub(super) fn step(&mut self, letter: Option<Letter>, ahead: &[Letter]) {
        debug_assert!(!self.has_stopped());
        self.links.clear();
        let mut best = Prospect::NoEdge;
        if let Some(letter) = letter {
            for index in 0..self.states.len() {
                let from = self.states[index];
                best = best.max(self.follow(from, Origin::Fork(from, letter), ahead));
            }
        } else {
            best = self.follow(Link::BEFORE_START, Origin::Initial, ahead);
        }
        if !self.links.is_empty() {
            if best != Prospect::Handle {
                self.first_without_handle.get_or_insert(self.steps);
            }
            self.move_along_links();
        } else if letter.is_none() {
            self.stop = Some(Stop::NoHandleAtStart);
        } else if best == Prospect::NoEdge {
            self.stop = Some(Stop::NoFork);
        } else {
            self.stop = Some(Stop::NoHandle);
        }
    }

    /// Links `from` to the states that the mode keeps at `origin`.
    #[inline(always)] // It is the body of the loop over the input's letters.
    fn follow(&mut self, from: State, origin: Origin, ahead: &[Letter]) -> Prospect {
        match self.predictor.move_at(origin) {
            None => Prospect::NoEdge,
            Some(Move::To(to)) => {
                self.links.push(Link { from, to });
                Prospect::Handle
            }
            Some(Move::Among(set)) => self.choose(from, set, ahead),
        }
    }

    fn choose(&mut self, from: State, set: usize, ahead: &[Letter]) -> Prospect {
        let candidates = &self.predictor.sets[set].states;
        if self.mode == Mode::Subset {
            self.links
                .extend(candidates.iter().map(|&to| Link { from, to }));
            return Prospect::Handle;
        }
        let key = self.lookahead.key(self.predictor, set, ahead);
        let kept = match (self.mode, key.ending) {
            (Mode::Minimal | Mode::Deterministic, Ending::NoReader) => &[],
            (Mode::Deterministic, Ending::EndOfInput) => {
                self.dropped_a_branch = true;
                &key.applies_to[..1]
            }
            _ => key.applies_to,
        };
        let link = |&place: &usize| Link {
            from,
            to: candidates[place],
        };
        self.links.extend(kept.iter().map(link));
        if key.ending == Ending::NoReader {
            Prospect::NoHandle
        } else {
            Prospect::Handle
        }
    }

    fn move_along_links(&mut self) {
        self.states.clear();
        self.states.extend(self.links.iter().map(|link| link.to));
        if self.states.len() > 1 {
            self.states.sort_unstable();
            self.states.dedup();
        }
        self.steps += 1;
    }

    /// The result, once the input has run out.
    pub(super) fn outcome(&self) -> Outcome {
        Outcome {
            stop: self.stop.unwrap_or(Stop::Consumed),
            read: self.steps.saturating_sub(1),
            states: self.states.clone(),
            accepted: self.acceptance(),
            first_without_handle: self.first_without_handle,
        }
    }

    fn acceptance(&self) -> Option<bool> {
        if !self.predictor.has_final_states() {
            None
        } else if self.has_stopped() {
            Some(false)
        } else if self.predictor.nfa.any_accepting(&self.states) {
            Some(true)
        } else if self.dropped_a_branch {
            None
        } else {
            Some(false)
        }
    }
}
