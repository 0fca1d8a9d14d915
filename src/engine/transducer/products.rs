//! Two functions run side by side (Lambert and Heinz 2023, section 5). Products keep definiteness; composition may not.

use super::sequential::Choices;
use super::{OutputMonoid, Sequential};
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
    let (alphabet, mut outputs) = (&f.dfa.alphabet, Vec::new());
    let explored = explore(
        (Dfa::START, Dfa::START),
        alphabet.len(),
        budget.meter("multiplying"),
        |&(p, q): &Pair, a| {
            outputs.push(combine(Some(a), &f.row(p)[a], &g.row(q)[a]));
            (f.dfa.next(p, a), g.dfa.next(q, a))
        },
    )?;
    let suffixes = explored
        .keys
        .iter()
        .map(|&(p, q)| combine(None, &f.suffixes[p], &g.suffixes[q]))
        .collect();
    let dfa = Dfa::from_explored(alphabet, explored, |&(p, q)| {
        f.dfa.accepting[p] && g.dfa.accepting[q]
    });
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
    product(f, g, budget, |_, u, v| (u.clone(), v.clone()))
}

/// Writes what either machine writes, choosing anew at each symbol.
pub(crate) fn union(
    f: &Sequential<Word>,
    g: &Sequential<Word>,
    budget: &Budget,
) -> Limited<Sequential<Choices>> {
    product(f, g, budget, |_, u, v| {
        Choices([u.clone(), v.clone()].into())
    })
}

/// Writes what `f` writes where that changes the input, and else what `g` writes. Inputs and outputs share an alphabet,
/// or `faithful` gives the output letter that copies each input letter.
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
    product(f, g, budget, |read, u, v| {
        if is_copy(read, u) {
            v.clone()
        } else {
            u.clone()
        }
    })
}
