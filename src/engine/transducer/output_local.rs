//! An output strictly local function with any given semigroup (Lambert 2022, section 5.3).

use super::sequential::Sequential;
use crate::engine::alphabet::Alphabet;
use crate::engine::automaton::Dfa;
use crate::engine::budget::{Budget, Limited};
use crate::engine::explore::explore;
use crate::engine::ids::{Element, State, Word};
use crate::engine::semigroup::{Monoid, Side};

/// An edge's target and its output word, and the copy of the target's name from which the output alphabet is made.
const BYTES_PER_EDGE: usize = 160;

/// The states are the elements, and each edge writes the name of its target: the last output symbol fixes the state.
/// This is the right Cayley graph, with |M|·|Σ| edges. Returns the machine and its output alphabet.
pub(crate) fn from_monoid(
    monoid: &Monoid,
    generators: &Alphabet,
    name: impl Fn(Element) -> String,
    budget: &Budget,
) -> Limited<(Sequential<Word>, Alphabet)> {
    let meter = budget.meter("building the function");
    meter.check_states(
        monoid.len(),
        monoid.len() * generators.len() * BYTES_PER_EDGE,
    )?;
    let step =
        |&element: &u32, letter| monoid.times_letter(Element(element), letter, Side::Right).0;
    let explored = explore(Monoid::IDENTITY.0, generators.len(), meter, step)?;
    let elements = explored.keys.iter().copied().map(Element);
    let names: Vec<String> = elements.map(name).collect();
    let output = Alphabet::new(explored.next.iter().map(|&to| &names[to]));
    let name_as_word = |&to: &State| Word::from_iter(output.letter(&names[to]));
    let outputs = explored.next.iter().map(name_as_word).collect();
    let machine = Sequential {
        dfa: Dfa::from_explored(generators, explored, |_| true),
        prefix: Word::new(),
        outputs,
        suffixes: vec![Word::new(); names.len()],
    };
    Ok((machine, output))
}
