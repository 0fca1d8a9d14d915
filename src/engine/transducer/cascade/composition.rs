//! The rules as one nondeterministic machine, which is minimised over pairs after each rule.
//!
//! No output moves off the edge that caused it, so the wildcard is composed like any other letter.

use super::alike::Alike;
use super::pair_automaton::{Arc, Label, Outputs, PairAutomaton};
use crate::engine::alphabet::Alphabet;
use crate::engine::budget::{Budget, Limited};
use crate::engine::ids::{END, Letter, START, State, Word};
use crate::engine::transducer::machine::{Transducer, Transition};

/// The machines one after another. There is at least one, all are in real-time form, and all read and write one alphabet.
pub(in crate::engine::transducer) fn compose(
    machines: &[&Transducer],
    budget: &Budget,
) -> Limited<Transducer> {
    let (first, later) = machines.split_first().expect("a cascade has a rule");
    let meter = budget.meter("composing");
    let mut coding = Coding {
        alike: Alike::in_all(machines, first.input.len()),
        outputs: Outputs::default(),
    };
    let mut whole = coding.encode(first).reduced(meter)?;
    for machine in later {
        let next = coding.encode(machine).reduced(meter)?;
        let product = whole.followed_by(&next, &mut coding.outputs, meter)?;
        whole = product.reduced(meter)?;
    }
    Ok(coding.decode(&whole, &first.input))
}

/// Between transducers and automata over pairs, which read only one letter of each class.
struct Coding {
    alike: Alike,
    outputs: Outputs,
}

impl Coding {
    fn arc(&mut self, input: Letter, output: Word, to: State) -> Arc {
        let output = self.outputs.number(output);
        Arc {
            label: Label { input, output },
            to,
        }
    }

    /// The machine's states come after a new start, and before a new accepting state.
    fn encode(&mut self, machine: &Transducer) -> PairAutomaton {
        let shifted = |state: State| State::new(state.index() + 1);
        let accepting = State::new(machine.len() + 1);
        let mut automaton = PairAutomaton::default();
        let mut starts = Vec::new();
        for (state, prefix) in &machine.initial {
            starts.push(self.arc(START, [&[START], &prefix[..]].concat(), shifted(*state)));
        }
        automaton.add_state(starts, false);
        for state in machine.states() {
            let mut arcs = Vec::new();
            for edge in machine.edges_from(state) {
                let input = edge.input.expect("the machine is in real-time form");
                if !self.alike.represented_by(input).is_empty() {
                    arcs.push(self.arc(input, edge.output.clone(), shifted(edge.to)));
                }
            }
            for ending in &machine.endings[state] {
                arcs.push(self.arc(END, [&ending[..], &[END]].concat(), accepting));
            }
            automaton.add_state(arcs, false);
        }
        automaton.add_state(Vec::new(), true);
        automaton.drop_dead_ends();
        automaton
    }

    /// What an arc writes for one of the letters that its input stands for, without the boundaries.
    fn written(&self, label: Label, read: Letter) -> Word {
        let mut word = Word::new();
        for &letter in self.outputs.word(label.output) {
            if letter != START && letter != END {
                word.push(if letter == label.input { read } else { letter });
            }
        }
        word
    }

    fn decode(&self, automaton: &PairAutomaton, alphabet: &Alphabet) -> Transducer {
        let mut initial = Vec::new();
        let mut edges = vec![Vec::new(); automaton.len()];
        let mut endings = vec![Vec::new(); automaton.len()];
        for from in State::all(automaton.len()) {
            for &Arc { label, to } in &automaton.arcs[from] {
                match label.input {
                    START => initial.push((to, self.written(label, START))),
                    END => endings[from].push(self.written(label, END)),
                    input => {
                        for &read in self.alike.represented_by(input) {
                            let output = self.written(label, read);
                            edges[from].push(Transition::new(Some(read), output, to));
                        }
                    }
                }
            }
        }
        let alphabets = [alphabet.clone(), alphabet.clone()];
        // Trimming takes away the automaton's start and its accepting state.
        Transducer::new(alphabets, initial, edges, endings).trim()
    }
}
