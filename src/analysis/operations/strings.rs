//! Operations on string languages. Each result is a minimal machine.

use super::Operation::{self, *};
use crate::engine::alphabet::Alphabet;
use crate::engine::automaton::{Canonical, Dfa, Unknown};
use crate::engine::budget::Budget;
use crate::formats::{Content, Failure};

pub(crate) fn apply(
    operation: Operation,
    operands: &[&Content],
    symbols: &[String],
    budget: &Budget,
) -> Result<Content, Failure> {
    let languages = operands
        .iter()
        .map(|content| Ok(content.acceptor()?.minimal(budget)?))
        .collect::<Result<Vec<Dfa>, Failure>>()?;
    let (first, second, symbols) = (
        &languages[0],
        &languages[languages.len() - 1],
        Alphabet::new(symbols),
    );
    if matches!(operation, Lift | Extend) && symbols.len() == 0 {
        return Err(Failure::Unfit("this needs the symbols to add".into()));
    }
    let dfa = match operation {
        Union => first.product(second, |a, b| a || b, budget)?,
        Intersection => first.product(second, |a, b| a && b, budget)?,
        Difference => first.product(second, |a, b| a && !b, budget)?,
        Concatenation => Dfa::concatenation(&[first, second], budget)?,
        Complement => first.complement(),
        Reversal => first.reversal(budget)?,
        Star => first.star(budget)?,
        Minimise | Determinise | Trim => first.clone(),
        Complete => return Ok(Content::Acceptor(first.to_nfa())),
        Project if symbols.len() == 0 => Canonical::of_action(first.clone()).projection(),
        Project => first.projected_to(&symbols, budget)?,
        Lift => {
            let tier = Alphabet::new(
                first
                    .alphabet
                    .symbols()
                    .iter()
                    .filter(|symbol| symbols.letter(symbol).is_none()),
            );
            first.lifted_from(&tier, &symbols, budget)?
        }
        Extend => first
            .over(&first.alphabet.union(&symbols), Unknown::Rejected)
            .minimize(budget)?,
        _ => return Err(operands[0].unfit("a tree acceptor (trim does the like for strings)")),
    };
    Ok(Content::Acceptor(dfa.trim()))
}
