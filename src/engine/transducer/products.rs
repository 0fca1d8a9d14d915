//! Two functions run side by side (Lambert and Heinz 2023, section 5). Products keep definiteness; composition may not.
//!
//! A state is a pair of states, so there are at most as many as the product of the two machines' numbers.

use super::output_monoid::{Choices, OutputMonoid};
use super::sequential::Sequential;
use crate::engine::automaton::Dfa;
use crate::engine::budget::{Budget, Limited};
use crate::engine::explore::explore;
use crate::engine::ids::{Letter, Word};
use crate::engine::search::Pair;

/// Both machines must read one alphabet. `combine` is given the letter read, or `None` at either end of the word.
fn product<A: OutputMonoid, B: OutputMonoid, C>(
    f: &Sequential<A>,
    g: &Sequential<B>,
    budget: &Budget,
    combine: impl Fn(Option<Letter>, &A, &B) -> C,
) -> Limited<Sequential<C>> {
    let alphabet = &f.dfa.alphabet;
    // The steps are taken in the order of the table's cells.
    let mut outputs = Vec::new();
    let step = |&(p, q): &Pair, letter| {
        outputs.push(combine(Some(letter), &f.row(p)[letter], &g.row(q)[letter]));
        (f.dfa.next(p, letter), g.dfa.next(q, letter))
    };
    let start = (Dfa::START, Dfa::START);
    let explored = explore(start, alphabet.len(), budget.meter("multiplying"), step)?;
    let suffix = |&(p, q): &Pair| combine(None, &f.suffixes[p], &g.suffixes[q]);
    let suffixes = explored.keys.iter().map(suffix).collect();
    let both_accept = |&(p, q): &Pair| f.dfa.accepting[p] && g.dfa.accepting[q];
    let dfa = Dfa::from_explored(alphabet, explored, both_accept);
    Ok(Sequential {
        dfa,
        prefix: combine(None, &f.prefix, &g.prefix),
        outputs,
        suffixes,
    })
}

/// Gives the pair of the two outputs.
pub(crate) fn pointwise<A: OutputMonoid, B: OutputMonoid>(
    f: &Sequential<A>,
    g: &Sequential<B>,
    budget: &Budget,
) -> Limited<Sequential<(A, B)>> {
    product(f, g, budget, |_, of_f, of_g| (of_f.clone(), of_g.clone()))
}

/// Writes what either machine writes, choosing anew at each symbol.
pub(crate) fn union(
    f: &Sequential<Word>,
    g: &Sequential<Word>,
    budget: &Budget,
) -> Limited<Sequential<Choices>> {
    product(f, g, budget, |_, of_f, of_g| {
        Choices([of_f.clone(), of_g.clone()].into())
    })
}

/// Writes what `f` writes where that changes the input, and else what `g` writes.
/// `faithful` gives the output letter that copies each input letter.
pub(crate) fn change_preferring(
    f: &Sequential<Word>,
    g: &Sequential<Word>,
    faithful: impl Fn(Letter) -> Option<Letter>,
    budget: &Budget,
) -> Limited<Sequential<Word>> {
    let is_copy = |read: Option<Letter>, written: &Word| match read {
        Some(letter) => faithful(letter).is_some_and(|copy| *written == [copy]),
        None => written.is_empty(),
    };
    product(f, g, budget, |read, of_f, of_g| {
        if is_copy(read, of_f) {
            of_g.clone()
        } else {
            of_f.clone()
        }
    })
}
