//! From a document's content to the machine whose semigroup is studied.

use super::kinds;
use crate::engine::automaton::Canonical;
use crate::engine::budget::Budget;
use crate::engine::transducer::{Study, Survey};
use crate::formats::{Content, Failure};

/// `None` unless the content is a one-way transducer.
pub(crate) fn study(content: &Content, budget: &Budget) -> Result<Option<Study>, Failure> {
    let Some(process) = kinds::of(content).function() else {
        return Ok(None);
    };
    let survey = Survey::of(process, budget)?;
    study_after(content, survey.as_ref(), budget)
}

/// The same, when the survey of the content's rules is at hand.
pub(crate) fn study_after(
    content: &Content,
    survey: Option<&Survey>,
    budget: &Budget,
) -> Result<Option<Study>, Failure> {
    let Some(process) = kinds::of(content).function() else {
        return Ok(None);
    };
    let known = survey.map(Survey::known).unwrap_or_default();
    let study = Study::knowing(known, &*process.machine(budget)?, process.direction, budget)?;
    Ok(Some(study))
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
    let machine = kinds::of(content).machine(study, budget)?;
    machine.ok_or_else(|| content.unfit("a machine on strings"))
}

/// The canonical machine of an acceptor. Any other kind of document is refused.
pub(crate) fn language(content: &Content, budget: &Budget) -> Result<Canonical, Failure> {
    Ok(Canonical::of_language(content.acceptor()?, budget)?)
}

/// Whether the semigroup is that of the machine's behaviours, and not the function's own.
pub(crate) fn is_upper_bound(content: &Content, study: Option<&Study>) -> bool {
    kinds::of(content).is_upper_bound(study)
}
