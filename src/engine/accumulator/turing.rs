//! A Turing machine as a fold: collect the input, and at its end run the machine on it (Lambert 2022, section 8.2).
//!
//! The running value is the machine's configuration. Each symbol is an item that writes itself on the tape, and the end of the
//! input is an item that does all the work, up to a limit on the steps.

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

    /// The verdict, if the run goes no further.
    pub(crate) fn halt(&self) -> Halt {
        match self.action() {
            Some(_) => Halt::OutOfSteps,
            None if self.machine.accepting[self.state] => Halt::Accepted,
            None => Halt::Rejected,
        }
    }

    fn perform(&mut self, action: Action) {
        self.tape.insert(self.head, action.write);
        match action.head {
            Move::Right => self.head += 1,
            Move::Left => self.head -= 1,
        }
        self.state = action.to;
        self.steps += 1;
    }
}

impl Folded for Configuration {
    type Item = Event;

    fn take(&mut self, event: &Event) {
        match *event {
            Event::Symbol(letter) => {
                let first_free = self.tape.len() as isize;
                self.tape.insert(first_free, letter);
            }
            Event::Run(steps) => {
                for _ in 0..steps {
                    match self.action() {
                        Some(action) => self.perform(action),
                        None => break,
                    }
                }
            }
        }
    }
}

type Accumulator = Fold<Configuration>;

impl Accumulator {
    fn configuration(&self) -> &Configuration {
        self.value().expect("the first operand is a value")
    }
}

/// The accumulator at one moment.
pub(crate) struct Moment {
    pub state: State,
    /// The operands remembered and the tape cells in use.
    pub size: (usize, usize),
}

impl Moment {
    fn of(accumulator: &Accumulator, now: &Configuration) -> Self {
        Self {
            state: now.state,
            size: (accumulator.operands.len(), now.tape.len()),
        }
    }
}

impl TuringMachine {
    /// The machine with one state, which runs this one for `steps` when its input ends.
    fn accumulating(self: &Arc<Self>, steps: usize) -> Sequential<Accumulator> {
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
        let machine = self.accumulating(steps.min(self.step_limit));
        let accumulator = machine.apply(word).expect("its one state accepts");
        accumulator.configuration().clone()
    }

    /// The start, a moment for each symbol, and then one for each step of the run.
    pub(crate) fn moments(self: &Arc<Self>, word: &[Letter]) -> Vec<Moment> {
        // This machine takes no step at the end, so that they can be taken here one by one.
        let machine = self.accumulating(0);
        let mut accumulator = machine.prefix.clone();
        let mut moments = vec![Moment::of(&accumulator, accumulator.configuration())];
        for &letter in word {
            machine.read(Dfa::START, &[letter], &mut accumulator);
            moments.push(Moment::of(&accumulator, accumulator.configuration()));
        }
        accumulator.append(&machine.suffixes[Dfa::START]);
        let mut now = accumulator.configuration().clone();
        while now.steps < self.step_limit
            && let Some(action) = now.action()
        {
            now.perform(action);
            moments.push(Moment::of(&accumulator, &now));
        }
        moments
    }
}
