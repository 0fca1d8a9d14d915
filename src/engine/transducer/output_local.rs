//! An output strictly local function with any given semigroup (Lambert 2022, section 5.3).

use super::Sequential;
use crate::engine::alphabet::Alphabet;
use crate::engine::automaton::Dfa;
use crate::engine::budget::{Budget, Limited};
use crate::engine::explore::explore;
use crate::engine::ids::{Element, Word};
use crate::engine::semigroup::{Monoid, Side};

/// The states are the elements, and each edge writes the name of its target: the last output symbol fixes the state.
/// Returns the machine and its output alphabet.
pub(crate) fn from_monoid(
    monoid: &Monoid,
    generators: &Alphabet,
    name: impl Fn(Element) -> String,
    budget: &Budget,
) -> Limited<(Sequential<Word>, Alphabet)> {
    let meter = budget.meter("building the function");
    meter.check_states(monoid.len(), monoid.len() * generators.len() * 160)?;
    let step = |&x: &u32, letter| monoid.times_letter(Element(x), letter, Side::Right).0;
    let explored = explore(Monoid::IDENTITY.0, generators.len(), meter, step)?;
    let names: Vec<String> = explored.keys.iter().map(|&x| name(Element(x))).collect();
    let output = Alphabet::new(explored.next.iter().map(|&to| &names[to]));
    let outputs = explored
        .next
        .iter()
        .map(|&to| output.letter(&names[to]).into_iter().collect())
        .collect();
    let (suffixes, dfa) = (
        vec![Word::new(); names.len()],
        Dfa::from_explored(generators, explored, |_| true),
    );
    Ok((
        Sequential {
            dfa,
            prefix: Word::new(),
            outputs,
            suffixes,
        },
        output,
    ))
}
