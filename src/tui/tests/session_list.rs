//! Listing, renaming and deleting sessions.

use std::fs;

use itertools::Itertools;

use super::Workbench;
use crate::session::store::Store;

fn files(workbench: &Workbench, session: &str) -> String {
    let entries = workbench.folder.path().join("sessions").read_dir().unwrap();
    let names = entries.map(|entry| entry.unwrap().file_name().into_string().unwrap());
    let own = names.filter(|name| name.starts_with(session));
    own.sorted().join(" ")
}

/// The list is open on `no-ab`, which has every kind of file, and the open session is `sibilant-harmony`.
fn with_an_earlier_session() -> Workbench {
    let mut workbench = Workbench::with("@no-ab");
    workbench.press("ctrl-s 2").command("new session");
    workbench.open("@sibilant-harmony");
    let folder = workbench.folder.path().join("sessions");
    fs::write(folder.join("no-ab.place"), "").unwrap();
    fs::create_dir(folder.join("no-ab.drafts")).unwrap();
    fs::write(folder.join("no-ab.drafts/document-1.att"), "").unwrap();
    workbench.press("L down");
    workbench
}

#[test]
fn the_open_session_is_listed_and_can_be_renamed_but_not_deleted() {
    let mut workbench = Workbench::with("@no-ab");
    workbench.press("L").shows("no-ab  open");
    workbench.press("ctrl-d").shows("open another");
    workbench.press("ctrl-r").answer("mine").shows("mine  open");
    workbench.press("esc 2 ctrl-s").shows("the session mine");
    assert_eq!(files(&workbench, ""), "mine.lock mine.previous mine.ron");
}

#[test]
fn a_renamed_session_takes_its_files_along() {
    let mut workbench = with_an_earlier_session();
    workbench
        .press("ctrl-r")
        .answer("sibilant-harmony")
        .shows("already");
    assert!(workbench.resumed().app.open_command().is_none());
    workbench.answer("v1.0").shows("renamed no-ab to v1.0");
    assert_eq!(files(&workbench, "no-ab"), "");
    assert_eq!(
        files(&workbench, "v1.0"),
        "v1.0.drafts v1.0.lock v1.0.place v1.0.previous v1.0.ron"
    );
    workbench.answer("v1.0").press("esc").shows("[2 Green]");
}

#[test]
fn deleting_asks_first_and_leaves_nothing() {
    let mut workbench = with_an_earlier_session();
    workbench.press("ctrl-d ctrl-d enter n");
    assert!(files(&workbench, "no-ab").contains("no-ab.ron"));
    workbench.press("ctrl-d y").shows("deleted no-ab");
    assert_eq!(files(&workbench, "no-ab"), "");
    assert!(files(&workbench, "sibilant-harmony").contains("sibilant-harmony.ron"));
}

#[test]
fn a_session_that_another_instance_holds_is_left_alone() {
    let mut workbench = with_an_earlier_session();
    let store = Store::at(workbench.folder.path().join("sessions"));
    let _held = store.claim("no-ab").unwrap().unwrap();
    let before = files(&workbench, "");
    workbench.press("ctrl-d y").shows("another eggbox");
    workbench
        .press("ctrl-r")
        .answer("x")
        .shows("another eggbox");
    assert_eq!(files(&workbench, ""), before);
}
