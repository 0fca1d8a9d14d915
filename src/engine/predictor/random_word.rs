//! Words to try a predictor on.
//!
//! A word begins as a random walk that could still be accepted, so that a rejected word goes wrong late and is worth
//! stepping through. It is then completed, or spoiled with random letters.

use crate::engine::automaton::{Edge, Nfa};
use crate::engine::budget::{Budget, Limited};
use crate::engine::ids::{Letter, State, Word};
use crate::engine::random::Random;
use crate::engine::search::shortest_path;

const USUAL_LENGTH: usize = 8;
const SPOILING_LETTERS: usize = 3;
const ATTEMPTS: usize = 50;

/// A random word that is accepted, or one that is not. A machine without final states accepts what it can read.
pub(crate) fn random_word(
    nfa: &Nfa,
    accepted: bool,
    random: &mut Random,
    budget: &Budget,
) -> Limited<Option<Word>> {
    let mut nfa = nfa.clone();
    if !nfa.accepting.contains(&true) {
        nfa.accepting.fill(true);
    }
    let live = nfa.live();
    let letters: Vec<Letter> = nfa.alphabet.letters().collect();
    for _ in 0..ATTEMPTS {
        let Walk { mut word, end } = Walk::random(&nfa, &live, random);
        if accepted {
            word.extend(completion(&nfa, end, budget)?);
        } else {
            for _ in 0..SPOILING_LETTERS {
                word.extend(random.choose(&letters));
            }
        }
        if nfa.any_accepting(&nfa.after(&word)) == accepted {
            return Ok(Some(word));
        }
    }
    // Such words are rare or absent, and only the whole DFA can tell which.
    let dfa = nfa.determinize(budget)?;
    let edges = |state| dfa.successors(state, &letters);
    let is_goal = |state: State| dfa.accepting[state] == accepted;
    let path = shortest_path([State(0)], budget.meter("drawing a word"), edges, is_goal)?;
    Ok(path.map(|path| path.word))
}

struct Walk {
    word: Word,
    /// `None` if the machine has no initial state.
    end: Option<State>,
}

impl Walk {
    /// Follows edges into live states, from an initial one.
    fn random(nfa: &Nfa, live: &[bool], random: &mut Random) -> Self {
        let mut word = Word::new();
        let mut end = random.choose(&nfa.initial).copied();
        let length = USUAL_LENGTH / 2 + random.below(USUAL_LENGTH);
        for _ in 0..length {
            let edges: &[Edge] = match end {
                Some(state) => nfa.edges_from(state),
                None => &[],
            };
            let live_edges: Vec<&Edge> = edges.iter().filter(|edge| live[edge.to]).collect();
            let Some(edge) = random.choose(&live_edges) else {
                break;
            };
            word.extend(edge.label);
            end = Some(edge.to);
        }
        Self { word, end }
    }
}

/// The letters on a shortest path to a final state. There are none if there is no such path.
fn completion(nfa: &Nfa, from: Option<State>, budget: &Budget) -> Limited<Word> {
    let edges = |state| {
        nfa.edges_from(state)
            .iter()
            .map(|edge| (edge.label, edge.to))
    };
    let is_final = |state: State| nfa.accepting[state];
    match shortest_path(from, budget.meter("drawing a word"), edges, is_final)? {
        Some(path) => Ok(path.word.into_iter().flatten().collect()),
        None => Ok(Word::new()),
    }
}
