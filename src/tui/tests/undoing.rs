//! Undoing and redoing, across the whole session.

use super::Workbench;

#[test]
fn a_closed_document_comes_back_as_it_was_shown() {
    let mut workbench = Workbench::with("@latin-liquids");
    workbench.press("2 j tab l").app.forget_passing_state();
    let before = workbench.screen();
    workbench.press("X y").shows("No document is open");
    workbench
        .press("u")
        .shows("undid closing latin-liquids.att");
    workbench.app.forget_passing_state();
    assert_eq!(workbench.screen(), before);
    workbench
        .press("ctrl-r")
        .shows("redid closing")
        .shows("No document is open");
}

#[test]
fn a_deleted_learner_comes_back_before_an_earlier_edit_is_undone() {
    let mut workbench = Workbench::with("@no-ab");
    workbench.press("a").answer("extra").shows("3 states");
    workbench
        .press("5 a")
        .answer("sp 3")
        .press("D")
        .hides("2 3-SP");
    workbench
        .press("u")
        .shows("undid deleting the learner 3-SP in no-ab.att");
    workbench.shows("2 3-SP").shows("3 states");
    workbench
        .press("u")
        .shows("undid adding a learner")
        .hides("3-SP");
    workbench
        .press("u")
        .shows("undid adding a state")
        .shows("2 states");
    workbench.press("u").shows("there is nothing to undo");
}

#[test]
fn undoing_shows_the_document_that_it_changes() {
    let mut workbench = Workbench::with("@no-ab");
    workbench
        .press("F o")
        .answer("@even-a")
        .shows("even-a.att (2/2)");
    workbench
        .press("u")
        .shows("no-ab.att (1/2)")
        .shows("undid the change of final states");
}

#[test]
fn a_deleted_identity_comes_back() {
    let mut workbench = Workbench::with("@no-ab");
    workbench
        .press("3 a")
        .answer("xy=yx")
        .press("D")
        .shows("no identities yet");
    workbench
        .press("u")
        .hides("no identities yet")
        .shows("✗ xy=yx");
}
