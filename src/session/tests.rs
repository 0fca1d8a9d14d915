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
fn typing_is_one_step_to_undo() {
    let mut session = Session::default();
    session.add(regex("old", "a"));
    session.type_text("ab".into());
    session.type_text("abc".into());
    session.document_mut().unwrap().settle(&Opener::default());
    assert_eq!(session.undo().unwrap(), "the typing in old");
    assert_eq!(&*session.document().unwrap().source().text, "a");
    assert_eq!(session.undo(), None);
    assert_eq!(session.redo().unwrap(), "the typing in old");
    assert_eq!(&*session.document().unwrap().source().text, "abc");
}

#[test]
fn a_closed_target_comes_back_in_its_place_and_as_the_target() {
    let mut session = learner_and_goal();
    let place = session.current();
    session.close();
    session.add(regex("later", "b"));
    assert_eq!(session.undo().unwrap(), "closing goal");
    assert_eq!(session.find("goal"), Some(place));
    assert_eq!(target_name(&session), Some("goal"));
    session.redo();
    assert_eq!(session.find("goal"), None);
}

#[test]
fn undoing_never_gives_two_documents_one_name() {
    let mut session = Session::default();
    session.add(regex("first", "a"));
    session.rename("second".into());
    session.close();
    session.add(regex("first", "b"));
    session.add(regex("second", "c"));
    while session.undo().is_some() {}
    let names: Vec<&str> = session.documents.iter().map(Document::name).collect();
    assert_eq!(names, ["first (2)", "first", "second"]);
}

#[test]
fn the_last_good_text_answers_while_the_newest_has_an_error() {
    let jobs = &Jobs::new(Limits::default(), Duration::MAX, || ());
    let mut document = regex("", "ab");
    assert!(document.answers(jobs).reading().is_ok());
    for broken in ["ab(", "ab(("] {
        document.swap_source(regex("", broken).source().clone());
        assert!(document.is_stale(jobs));
        assert_eq!(&*document.answers(jobs).source().text, "ab");
    }
}
