//! The keys of prompts, lists and questions, and what they offer.

use super::Workbench;
use crate::tui::request::Effect;

fn text(workbench: &Workbench) -> &str {
    &workbench.app.session().document().unwrap().source().text
}

#[test]
fn ctrl_u_clears_to_the_start_of_the_line_in_a_prompt_and_in_the_editor() {
    let mut workbench = Workbench::with_file("two.txt", "ab\ncde\n");
    workbench.press("N").type_text("abxyz");
    workbench.press("left left left ctrl-u enter");
    assert_eq!(workbench.app.session().notes, "xyz");

    workbench.press("6 e down right right ctrl-u ctrl-u");
    assert_eq!(text(&workbench), "ab\ne\n");
    workbench.press("ctrl-o");
    assert_eq!(text(&workbench), "ab\ncde\n");
}

#[test]
fn ctrl_c_cancels_a_dialog_and_quits_only_without_one() {
    let mut workbench = Workbench::with("@no-ab");
    let before = workbench.screen();
    for opener in ["o", ":", "?", "X"] {
        assert_ne!(workbench.press(opener).screen(), before);
        assert_eq!(workbench.press("ctrl-c").screen(), before);
        assert!(!workbench.app.has_effects());
    }
    assert_eq!(workbench.press("ctrl-c").app.take_effects(), [Effect::Quit]);
}

#[test]
fn enter_takes_the_path_that_is_marked_and_no_other_has_a_mark() {
    let mut workbench = Workbench::new();
    workbench.press("o").type_text("@no-a").shows("▸@no-ab");
    workbench.press("enter").shows("no-ab.att");

    let folder = workbench.folder.path().display().to_string();
    std::fs::write(format!("{folder}/work-old.ron"), "").unwrap();
    workbench.press("S").type_text(&format!("{folder}/work"));
    workbench.shows("work-old.ron").hides("▸/");
    workbench.press("enter").shows("/work.ron");
}

#[test]
fn documents_with_one_stem_are_told_apart() {
    let mut workbench = Workbench::with_file("new.regex", "a*");
    let other = workbench.folder.path().join("new.att");
    std::fs::write(&other, "p p a\np\n").unwrap();
    workbench.open(other.to_str().unwrap());
    workbench.command("compare").answer("new.regex");
    workbench.shows("new.att and new.regex");
    workbench.command("union").answer("new.regex");
    workbench.shows("union(new.att, new.regex)");
}

#[test]
fn an_edge_starts_from_the_selection_and_may_read_nothing() {
    let mut workbench = Workbench::with_file("m.att", "p q a\nq\n");
    workbench
        .press("e")
        .shows("line deletes the edges")
        .press("esc");
    workbench.press(">").shows("› p").shows("For an ε edge");
    workbench.press("a space p enter").shows("a is a symbol");
    workbench
        .answer("p p a")
        .press("~ r enter >")
        .answer("q p <eps>");
    for row in ["p\tp\ta\n", "p\tr\t@0@\n", "q\tp\t@0@\n"] {
        assert!(text(&workbench).contains(row), "{}", text(&workbench));
    }
}
