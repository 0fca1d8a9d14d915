//! Finds the stages of a cascade that never change a word, without composing them.
//!
//! A small automaton is carried down the cascade. It accepts every word that can reach the next stage, and perhaps
//! more. A stage that only copies those words is idle. The image of the words under the stage is the next automaton; if
//! that is too large, all that is kept of the earlier stages is which letters are left. So a stage that is called idle
//! is idle, but one may be missed. Each stage costs its edges times [`MOST_STATES`], and a bounded determinisation.

use super::machine::Transducer;
use super::process::Stage;
use crate::engine::alphabet::Alphabet;
use crate::engine::automaton::{Edge, Nfa};
use crate::engine::budget::{Budget, Limit, Limited};
use crate::engine::explore::{Numbering, into_set};
use crate::engine::ids::{Letter, State};

/// The size of the automaton that is carried along.
const MOST_STATES: usize = 24;
/// A stage with more states is not looked into.
const LARGEST_STAGE: usize = 200;
/// What one determinisation may take.
const MOST_BYTES: usize = 64 << 10;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Idleness {
    /// It changes no word at all.
    Always,
    /// From the stage with this number on, no word is left that it would change.
    BledBy(usize),
}

/// An entry for each stage. The stages read and write one alphabet.
pub(crate) fn idle_stages(stages: &[Stage], budget: &Budget) -> Limited<Vec<Option<Idleness>>> {
    let Some(first) = stages.first() else {
        return Ok(Vec::new());
    };
    let alphabet = &first.machine.input;
    // The words that may reach each stage.
    let mut inputs = vec![all_words(alphabet, alphabet.letters())];
    let mut idle = Vec::new();
    for (number, stage) in stages.iter().enumerate() {
        if stage.machine.len() > LARGEST_STAGE {
            idle.push(None);
            inputs.push(inputs[0].clone());
            continue;
        }
        let words = &inputs[number];
        let image = Image::of(words, &stage.machine);
        if image.has_change {
            idle.push(None);
        } else {
            let changes = |words: &Nfa| Image::of(words, &stage.machine).has_change;
            idle.push(Some(match inputs.iter().rposition(changes) {
                Some(earlier) => Idleness::BledBy(earlier),
                None => Idleness::Always,
            }));
        }
        if number + 1 < stages.len() {
            inputs.push(next_inputs(words, &image, &stage.machine, budget)?);
        }
    }
    Ok(idle)
}

fn next_inputs(words: &Nfa, image: &Image, machine: &Transducer, budget: &Budget) -> Limited<Nfa> {
    if let Some(exact) = if_small(&image.outputs, budget)? {
        return Ok(exact);
    }
    let of_last_stage = Image::of(&over_its_letters(words), machine);
    match if_small(&of_last_stage.outputs, budget)? {
        Some(small) => Ok(small),
        None => Ok(over_its_letters(&image.outputs)),
    }
}

fn if_small(nfa: &Nfa, budget: &Budget) -> Limited<Option<Nfa>> {
    match nfa.minimal(&budget.at_most(MOST_BYTES)) {
        Ok(dfa) if dfa.len() <= MOST_STATES => Ok(Some(dfa.trim())),
        Ok(_) | Err(Limit::Memory { .. } | Limit::States { .. }) => Ok(None),
        Err(other) => Err(other),
    }
}

fn over_its_letters(nfa: &Nfa) -> Nfa {
    let letters = nfa.edges().iter().filter_map(|edge| edge.label);
    all_words(&nfa.alphabet, into_set(letters.collect()))
}

fn all_words(alphabet: &Alphabet, letters: impl IntoIterator<Item = Letter>) -> Nfa {
    let only = State(0);
    let loops = letters
        .into_iter()
        .map(|letter| Edge::new(only, letter, only));
    Nfa::new(alphabet.clone(), vec![only], vec![true], loops.collect())
}

/// What a machine makes of some words.
struct Image {
    outputs: Nfa,
    /// Whether a run on one of them takes a step that writes something other than it reads.
    has_change: bool,
}

/// A state of the automaton of outputs.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Node {
    Start,
    /// A state of the words' automaton, and one of the machine.
    Pair(State, State),
    /// Between two letters of one output, with a number of its own.
    Within(usize),
    End,
}

#[derive(Default)]
struct Product {
    nodes: Numbering<Node>,
    edges: Vec<Edge>,
    /// Where the steps end that are no copies.
    after_changes: Vec<State>,
}

impl Image {
    /// `words` has no epsilon edges.
    fn of(words: &Nfa, machine: &Transducer) -> Self {
        let mut product = Product::default();
        let start = product.state(Node::Start);
        for &first in &words.initial {
            for (state, output) in &machine.initial {
                product.add_step(start, None, output, Node::Pair(first, *state));
            }
        }
        let mut done = 0;
        while let Some(&node) = product.nodes.get_index(done) {
            if let Node::Pair(word_state, state) = node {
                let from = State::new(done);
                for edge in machine.fork(state, None) {
                    product.add_step(from, None, &edge.output, Node::Pair(word_state, edge.to));
                }
                for read in words.edges_from(word_state) {
                    for edge in machine.fork(state, read.label) {
                        let to = Node::Pair(read.to, edge.to);
                        product.add_step(from, read.label, &edge.output, to);
                    }
                }
                if words.accepting[word_state] {
                    for ending in &machine.endings[state] {
                        product.add_step(from, None, ending, Node::End);
                    }
                }
            }
            done += 1;
        }
        let accepting = product
            .nodes
            .iter()
            .map(|&node| node == Node::End)
            .collect();
        let outputs = Nfa::new(
            machine.output.clone(),
            vec![start],
            accepting,
            product.edges,
        );
        let can_end = outputs.live();
        Self {
            has_change: product.after_changes.iter().any(|&state| can_end[state]),
            outputs,
        }
    }
}

impl Product {
    fn state(&mut self, node: Node) -> State {
        State::new(self.nodes.insert_full(node).0)
    }

    /// Adds a path that spells the output.
    fn add_step(&mut self, mut from: State, input: Option<Letter>, output: &[Letter], to: Node) {
        let to = self.state(to);
        if input.as_slice() != output {
            self.after_changes.push(to);
        }
        let Some((&last, earlier)) = output.split_last() else {
            self.edges.push(Edge::epsilon(from, to));
            return;
        };
        for &letter in earlier {
            let within = self.state(Node::Within(self.nodes.len()));
            self.edges.push(Edge::new(from, letter, within));
            from = within;
        }
        self.edges.push(Edge::new(from, last, to));
    }
}
