//! Changes to the view that the learners of languages and of functions share.

use anyhow::{Result, bail};

use crate::session::learner_view::{LearnerView, TEXT_CURSOR};
use crate::session::view::{Cursor, View};
use crate::tui::request::Request;

/// A chart names each curve by one digit.
const MOST_LEARNERS: usize = 9;

pub(super) fn check_room(learners: usize) -> Result<()> {
    if learners > MOST_LEARNERS {
        bail!("at most {MOST_LEARNERS} learners fit on a chart; delete one first");
    }
    Ok(())
}

/// Reads on, or back, until the word or pair at this place is the current one.
pub(super) fn go_to_word(view: &mut View, place: usize) {
    view.set_cursor(TEXT_CURSOR, Cursor(place + 1, 0));
}

/// A change to the learners or their text, as one step to undo.
pub(super) fn revise(view: &View, what: &str, change: impl FnOnce(&mut LearnerView)) -> Request {
    let mut revised = view.learner.clone();
    change(&mut revised);
    Request::ReviseLearners(what.to_owned(), revised)
}
