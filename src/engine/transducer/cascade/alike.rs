//! The symbols that all the rules treat alike, so that one of them can stand for the others.
//!
//! Two letters are alike if every machine has the same edges for both, but for copying each as itself, and no machine
//! writes either except as such a copy. A composition then treats them alike too. Takes one pass over the edges.

use crate::engine::explore::Numbering;
use crate::engine::ids::{Letter, State};
use crate::engine::transducer::machine::Transducer;

/// An edge without its input.
#[derive(PartialEq, Eq, Hash)]
struct Treatment {
    machine: usize,
    from: State,
    to: State,
    /// `None` is a copy of the input.
    output: Vec<Option<Letter>>,
}

pub(super) struct Alike {
    /// For the first letter of each class, the whole class. For any other letter, nothing.
    classes: Vec<Vec<Letter>>,
}

impl Alike {
    /// The machines are in real-time form, and read and write the same `letters`.
    pub(super) fn in_all(machines: &[&Transducer], letters: usize) -> Self {
        let is_introduced = introduced(machines, letters);
        let mut classes = vec![Vec::new(); letters];
        let mut kinds = Numbering::default();
        let mut first_of_kind = Vec::new();
        for letter in Letter::all(letters) {
            if is_introduced[letter] {
                classes[letter].push(letter);
                continue;
            }
            let (kind, is_new) = kinds.insert_full(treatments(machines, letter));
            if is_new {
                first_of_kind.push(letter);
            }
            classes[first_of_kind[kind]].push(letter);
        }
        Self { classes }
    }

    /// The letters that this one stands for, itself included. There are none if another stands for it.
    pub(super) fn represented_by(&self, letter: Letter) -> &[Letter] {
        &self.classes[letter]
    }
}

/// For each letter, whether it is ever written without being read.
fn introduced(machines: &[&Transducer], letters: usize) -> Vec<bool> {
    let mut is_introduced = vec![false; letters];
    for machine in machines {
        let prefixes = machine.initial.iter().map(|(_, prefix)| prefix);
        for &letter in prefixes.chain(machine.endings.iter().flatten()).flatten() {
            is_introduced[letter] = true;
        }
        for (_, edge) in machine.edges() {
            for &letter in &edge.output {
                is_introduced[letter] |= Some(letter) != edge.input;
            }
        }
    }
    is_introduced
}

fn treatments(machines: &[&Transducer], letter: Letter) -> Vec<Treatment> {
    let unless_copy = |&written: &Letter| (written != letter).then_some(written);
    let mut treatments = Vec::new();
    for (number, machine) in machines.iter().enumerate() {
        for from in machine.states() {
            for edge in machine.fork(from, Some(letter)) {
                treatments.push(Treatment {
                    machine: number,
                    from,
                    to: edge.to,
                    output: edge.output.iter().map(unless_copy).collect(),
                });
            }
        }
    }
    treatments
}
