//! Words to try a predictor on.

use crate::engine::automaton::Nfa;
use crate::engine::budget::{Budget, Limited};
use crate::engine::ids::{State, Word};
use crate::engine::random::Random;
use crate::engine::search::shortest_path;

const USUAL_LENGTH: usize = 8;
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
    let (live, letters) = (nfa.live(), nfa.alphabet.letters().collect::<Word>());
    for _ in 0..ATTEMPTS {
        // A walk along live edges, so that a rejected word goes wrong late and is worth stepping.
        let (mut word, mut state) = (Word::new(), random.choose(&nfa.initial).copied());
        for _ in 0..USUAL_LENGTH / 2 + random.below(USUAL_LENGTH) {
            let edges: Vec<_> = state
                .iter()
                .flat_map(|&from| nfa.edges_from(from))
                .filter(|edge| live[edge.to])
                .collect();
            let Some(edge) = random.choose(&edges) else {
                break;
            };
            word.extend(edge.label);
            state = Some(edge.to);
        }
        if accepted {
            let step = |from: State| {
                nfa.edges_from(from)
                    .iter()
                    .map(|edge| (edge.label, edge.to))
            };
            let ending = shortest_path(state, budget.meter("drawing a word"), step, |state| {
                nfa.accepting[state]
            })?;
            word.extend(ending.into_iter().flat_map(|path| path.word).flatten());
        } else {
            word.extend((0..3).filter_map(|_| random.choose(&letters)));
        }
        if nfa.any_accepting(&nfa.after(&word)) == accepted {
            return Ok(Some(word));
        }
    }
    // Such words are rare or absent, and only the whole DFA can tell which.
    let dfa = nfa.determinize(budget)?;
    let step = |state| dfa.successors(state, &letters);
    Ok(
        shortest_path([State(0)], budget.meter("drawing a word"), step, |state| {
            dfa.accepting[state] == accepted
        })?
        .map(|path| path.word),
    )
}
