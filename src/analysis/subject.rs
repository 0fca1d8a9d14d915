//! From a document's content to the machine whose semigroup is studied.

use crate::engine::automaton::{Canonical, Dfa};
use crate::engine::budget::Budget;
use crate::engine::transducer::{Study, behaviours};
use crate::formats::{Content, Failure};
use crate::report::explain::{Statement, transducer};

/// `None` unless the content is a one-way transducer.
pub(crate) fn study(content: &Content, budget: &Budget) -> Result<Option<Study>, Failure> {
    let Content::Transducer(process) = content else {
        return Ok(None);
    };
    Ok(Some(Study::of(
        &process.machine,
        process.direction,
        budget,
    )?))
}

pub(crate) fn canonical(content: &Content, budget: &Budget) -> Result<Canonical, Failure> {
    canonical_after(content, study(content, budget)?.as_ref(), budget)
}

/// The same, when the content's study is at hand.
pub(crate) fn canonical_after(
    content: &Content,
    study: Option<&Study>,
    budget: &Budget,
) -> Result<Canonical, Failure> {
    Ok(Canonical::of_action(match (content, study) {
        (Content::Acceptor(nfa), _) => return Ok(Canonical::of_language(nfa, budget)?),
        (_, Some(study)) => study.action(budget)?,
        (Content::TwoWay(machine), _) => behaviours::action(&machine.0, budget)?,
        (Content::Semigroup(maps), _) => Dfa::new(
            maps.alphabet.clone(),
            maps.edges().iter().map(|edge| edge.to).collect(),
            maps.accepting.clone(),
        ),
        _ => return Err(content.unfit("a machine on strings")),
    }))
}

/// Whether the semigroup is that of the machine's behaviours, and not the function's own.
pub(crate) fn is_upper_bound(content: &Content, study: Option<&Study>) -> bool {
    matches!(content, Content::TwoWay(_)) || study.is_some_and(|study| study.canonical.is_none())
}

/// What is to be said of a transducer besides its classes.
pub(crate) fn properties(content: &Content, study: Option<&Study>) -> Vec<Statement> {
    match study {
        Some(study) => transducer::properties(study),
        None => {
            Vec::from_iter(is_upper_bound(content, None).then(|| transducer::UPPER_BOUNDS.into()))
        }
    }
}
