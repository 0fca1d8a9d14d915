//! What documents and sessions promise, whatever is done to them.

use std::time::Duration;

use super::files::Opener;
use super::jobs::Jobs;
use super::stored::StoredSession;
use super::{Document, Session};
use crate::engine::budget::Limits;
use crate::formats::{Format, Source};

fn regex(name: &str, text: &str) -> Document {
    Document::new(Source::new(name, Format::Regex, text))
}

/// A session of `learner`, and of its target `goal`, which is current.
fn learner_and_goal() -> Session {
    let goal = regex("goal", "ab*");
    let mut learner = regex("learner", "a*");
    learner.view.learner.target = Some(goal.id());
    let mut session = Session::default();
    session.add(learner);
    session.add(goal);
    session
}

/// The name of the first document's target, or `None` if it is missing.
fn target_name(session: &Session) -> Option<&str> {
    let id = session.documents[0].view.learner.target.unwrap();
    session.referent(id).ok().map(Document::name)
}

fn resumed(session: &Session) -> Session {
    let text = StoredSession::of(session).to_text();
    StoredSession::from_text(&text).unwrap().restore()
}

#[test]
fn a_reference_is_stored_under_the_newest_name() {
    let mut session = learner_and_goal();
    session.document_mut().unwrap().rename("aim".into());
    assert_eq!(target_name(&resumed(&session)), Some("aim"));
}

#[test]
fn taking_the_name_of_a_closed_target_does_not_make_a_document_the_target() {
    let mut session = learner_and_goal();
    session.close();
    session.document_mut().unwrap().rename("goal".into());
    assert_eq!(target_name(&session), None);
    assert_eq!(target_name(&resumed(&session)), None);
}

#[test]
fn a_closed_target_can_be_opened_again() {
    let mut session = learner_and_goal();
    session.close();
    session.add(regex("goal", "ab*"));
    assert_eq!(target_name(&session), Some("goal"));
}

#[test]
fn typing_is_one_step_to_undo_and_renaming_is_none() {
    let mut document = regex("old", "a");
    document.type_text("ab".into());
    document.type_text("abc".into());
    document.settle(&Opener::default());
    document.rename("new".into());
    assert!(document.undo());
    assert_eq!(&*document.source().text, "a");
    assert_eq!(document.name(), "new");
    assert!(!document.undo());
    assert!(document.redo());
    assert_eq!(&*document.source().text, "abc");
}

#[test]
fn the_last_good_text_answers_while_the_newest_has_an_error() {
    let jobs = &Jobs::new(Limits::default(), Duration::MAX, || ());
    let mut document = regex("", "ab");
    assert!(document.answers(jobs).reading().is_ok());
    for broken in ["ab(", "ab(("] {
        document.edit(|source| source.text = broken.into());
        assert!(document.is_stale(jobs));
        assert_eq!(&*document.answers(jobs).source().text, "ab");
    }
}
