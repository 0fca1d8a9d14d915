//! A Turing machine as a fold: collect the input, and at its end run the machine on it.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::fold::{Fold, Folded, Operand};
use crate::engine::alphabet::Alphabet;
use crate::engine::automaton::Dfa;
use crate::engine::ids::{Letter, State};
use crate::engine::transducer::{Move, OutputMonoid, Sequential};

#[derive(Clone, Copy, Debug)]
pub(crate) struct Action {
    pub to: State,
    pub write: Letter,
    pub head: Move,
}

/// State 0 is the start. It halts where no action applies.
#[derive(Debug)]
pub(crate) struct TuringMachine {
    pub symbols: Alphabet,
    pub blank: Letter,
    pub names: Vec<String>,
    pub accepting: Vec<bool>,
    pub actions: BTreeMap<(State, Letter), Action>,
    pub step_limit: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Halt {
    Accepted,
    Rejected,
    OutOfSteps,
}

#[derive(Clone)]
pub(crate) struct Configuration {
    machine: Arc<TuringMachine>,
    /// The cells that have been written.
    pub tape: BTreeMap<isize, Letter>,
    pub head: isize,
    pub state: State,
    pub steps: usize,
}

#[derive(Clone)]
pub(crate) enum Event {
    Symbol(Letter),
    /// The input has ended, and the machine may take this many steps.
    Run(usize),
}

impl Configuration {
    pub(crate) fn scanned(&self) -> Letter {
        self.tape
            .get(&self.head)
            .copied()
            .unwrap_or(self.machine.blank)
    }

    fn action(&self) -> Option<Action> {
        self.machine
            .actions
            .get(&(self.state, self.scanned()))
            .copied()
    }

    pub(crate) fn halt(&self) -> Halt {
        match self.action() {
            Some(_) => Halt::OutOfSteps,
            None if self.machine.accepting[self.state] => Halt::Accepted,
            None => Halt::Rejected,
        }
    }
}

impl Folded for Configuration {
    type Item = Event;

    fn take(&mut self, event: &Event) {
        match *event {
            Event::Symbol(letter) => self.tape.extend([(self.tape.len() as isize, letter)]),
            Event::Run(steps) => {
                for _ in 0..steps {
                    let Some(Action { to, write, head }) = self.action() else {
                        break;
                    };
                    self.tape.insert(self.head, write);
                    self.head += if head == Move::Right { 1 } else { -1 };
                    (self.state, self.steps) = (to, self.steps + 1);
                }
            }
        }
    }
}

/// The accumulator at one moment.
pub(crate) struct Moment {
    pub state: State,
    /// The operands remembered and the tape cells in use.
    pub size: (usize, usize),
}

impl TuringMachine {
    /// The machine with one state, which runs this one for `steps` when its input ends.
    fn accumulating(self: &Arc<Self>, steps: usize) -> Sequential<Fold<Configuration>> {
        let blank = Configuration {
            machine: self.clone(),
            tape: BTreeMap::new(),
            head: 0,
            state: State(0),
            steps: 0,
        };
        let item = |event| Fold::of(Operand::Item(event));
        let outputs = self
            .symbols
            .letters()
            .map(|letter| item(Event::Symbol(letter)))
            .collect();
        Sequential::stateless(
            &self.symbols,
            Fold::of(Operand::Value(blank)),
            outputs,
            item(Event::Run(steps)),
        )
    }

    /// The configuration after the whole word and then at most `steps` steps.
    pub(crate) fn after(self: &Arc<Self>, word: &[Letter], steps: usize) -> Configuration {
        let accumulated = self.accumulating(steps.min(self.step_limit)).apply(word);
        accumulated
            .as_ref()
            .and_then(Fold::value)
            .expect("the first operand is a value")
            .clone()
    }

    /// The start, a moment for each symbol, and then one for each step of the run.
    pub(crate) fn moments(self: &Arc<Self>, word: &[Letter]) -> Vec<Moment> {
        let (machine, mut moments) = (self.accumulating(0), Vec::new());
        let mut note = |operands, now: &Configuration| {
            moments.push(Moment {
                state: now.state,
                size: (operands, now.tape.len()),
            })
        };
        let mut accumulated = machine.prefix.clone();
        for read in 0..=word.len() {
            machine.read(
                Dfa::START,
                &word[read.saturating_sub(1)..read],
                &mut accumulated,
            );
            accumulated
                .value()
                .into_iter()
                .for_each(|now| note(accumulated.operands.len(), now));
        }
        accumulated.append(&machine.suffixes[Dfa::START]);
        let mut now = self.after(word, 0);
        while now.steps < self.step_limit && now.action().is_some() {
            now.take(&Event::Run(1));
            note(accumulated.operands.len(), &now);
        }
        moments
    }
}
