//! From a document's content to the machine whose semigroup is studied.

use crate::engine::automaton::Canonical;
use crate::engine::budget::Budget;
use crate::formats::{Content, Failure};

pub fn canonical(content: &Content, budget: &Budget) -> Result<Canonical, Failure> {
    match content {
        Content::Acceptor(nfa) => Ok(Canonical::of_language(nfa, budget)?),
        other => Err(other.unfit("a machine")),
    }
}
