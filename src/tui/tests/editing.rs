use insta::assert_snapshot;

use super::Workbench;
use crate::tui::app::Action;
use crate::tui::request::Effect;

fn text(workbench: &Workbench) -> &str {
    &workbench.app.session().document().unwrap().source().text
}

#[test]
fn the_verdict_follows_the_text_and_goes_stale_on_an_error() {
    let mut workbench = Workbench::new();
    workbench
        .press("n")
        .answer("constraint")
        .type_text("!</a /b>")
        .hides("SL (k = 2)")
        .wait()
        .shows("smallest SL (k = 2)");
    assert_snapshot!(
        workbench
            .press("left")
            .type_text(" x")
            .wait()
            .resumes_alike()
            .screen()
    );
    workbench
        .press("esc 3")
        .shows("Stale: line 3")
        .shows("SL (k = 2)")
        .press("u")
        .hides("Stale")
        .press("ctrl-r")
        .shows("Stale");
}

#[test]
fn pasted_text_is_inserted_and_found() {
    let mut workbench = Workbench::with_file("a.regex", "a\n");
    workbench
        .press("6 G")
        .app
        .update(Action::Paste("|b\r\n|c*".into()));
    assert_eq!(text(workbench.press("esc")), "a\n|b\n|c*");
    workbench
        .shows("{a b c}")
        .shows("edited")
        .press("/")
        .answer("b")
        .press("enter")
        .type_text("d");
    assert_eq!(text(&workbench), "a\n|db\n|c*");
}

#[test]
fn a_file_is_only_written_on_request_and_reloaded_on_request() {
    let mut workbench = Workbench::with_file("a.regex", "a");
    let path = workbench.folder.path().join("a.regex");
    workbench.press("6 e end * esc ctrl-s");
    assert_eq!(std::fs::read_to_string(&path).unwrap(), "a");
    workbench.press("w enter").shows("wrote").hides("edited");
    assert_eq!(std::fs::read_to_string(&path).unwrap(), "a*");
    std::fs::write(&path, "abc").unwrap();
    assert_eq!(
        text(
            workbench
                .wait()
                .shows("changed on disk")
                .press("w enter")
                .shows("Replace it?")
                .press("esc esc")
        ),
        "a*"
    );
    assert_eq!(text(workbench.press("r").hides("changed on disk")), "abc");
    assert_eq!(text(workbench.press("u")), "a*");
}

#[test]
fn the_table_and_the_source_are_one_document() {
    let mut workbench = Workbench::with_file("m.att", "# mine\np q a\nq\n");
    workbench
        .press("e")
        .answer("p q")
        .press("A")
        .answer("b")
        .press("a")
        .answer("r")
        .press("G I F r")
        .answer("s");
    assert_eq!(
        text(&workbench),
        "# mine\n#eggbox alphabet b\nstart\tp\t@0@\nstart\ts\t@0@\np\tp\ta\np\tq\ta\nq\ns\n"
    );
    workbench
        .shows("{p q}")
        .press("D l c")
        .answer("c")
        .command("add edge")
        .answer("q p ε")
        .press("g D")
        .shows("only initial state");
    assert_eq!(
        text(&workbench),
        "# mine\n#eggbox alphabet c\np\tp\ta\np\tq\ta\nq\tp\t@0@\nq\n"
    );
    assert_eq!(
        text(workbench.press("u u u u u u u u u")),
        "# mine\np q a\nq\n"
    );
}

#[test]
fn operations_make_documents_that_can_be_compared() {
    let mut workbench = Workbench::with("@no-ab");
    workbench
        .command("reversal")
        .shows("reversal(no-ab)")
        .command("compare")
        .answer("no-ab.att")
        .shows("incomparable; only reversal(no-ab) accepts ab");
    workbench
        .command("intersection")
        .answer("no-ab.att")
        .command("compare")
        .answer("no-ab.att")
        .resize(160, 24)
        .shows("proper subset");
    workbench
        .press("d")
        .answer("no-ab.att")
        .command("lift")
        .answer("d")
        .press("3")
        .shows("TSL (k = 2, tier {a b c})");
    workbench
        .command("project")
        .answer("")
        .command("compare")
        .answer("no-ab.att")
        .shows("are equal");
}

#[test]
fn words_are_counted_and_listed_by_length() {
    Workbench::with("@no-ab")
        .press("V j j")
        .shows("2       8")
        .shows("words of length 2")
        .shows("ac")
        .hides("│ ab");
}

#[test]
fn an_export_goes_to_a_file_or_to_the_clipboard() {
    let mut workbench = Workbench::with("@no-ab");
    let path = workbench.folder.path().join("box.tex");
    workbench
        .press("2 x")
        .answer("latex-egg")
        .shows("no-ab.tex")
        .resumes_alike()
        .answer(path.to_str().unwrap())
        .shows("wrote");
    assert!(
        std::fs::read_to_string(path)
            .unwrap()
            .contains(r"\texttt{ba} & ${}^*$\texttt{b}")
    );
    workbench.press("t x").answer("csv-table").answer("");
    assert!(
        matches!(&workbench.app.take_effects()[..], [Effect::Copy(table)] if table.contains("ba,ba,ab,b,ab,ab\n"))
    );
}

#[test]
fn a_session_keeps_the_text_of_imports() {
    let mut workbench = Workbench::with_file("symbols.plebby", "=a{/a}\n=b{/b}\n");
    let path = workbench.folder.path().join("main.plebby");
    std::fs::write(&path, ":import \"symbols.plebby\"\n!<a b>\n").unwrap();
    workbench.press("o").answer(path.to_str().unwrap());
    std::fs::remove_file(workbench.folder.path().join("symbols.plebby")).unwrap();
    workbench.press("3").resumed().shows("SL (k = 2)");
}

#[test]
fn a_session_keeps_a_feature_table_and_lists_the_matrix_at_the_caret() {
    let mut workbench = Workbench::with_file("own.rules", "\nfeatures: own.csv\n");
    let table = workbench.folder.path().join("own.csv");
    workbench.press("6").shows("cannot be read");
    std::fs::write(&table, ",p,b,m\nvoice,-,+,+\n").unwrap();
    workbench.command("reload").hides("cannot be read");
    std::fs::write(&table, ",p,b,m\nvoice,-,+,-\n").unwrap();
    let mut workbench = workbench.resumed();
    workbench.press("enter").type_text("[+voice");
    workbench.shows("[+voice] picks 2: b m");
    workbench.type_text("] -> 0").hides("picks").press("esc");

    workbench.command("feature table");
    workbench.answer(table.to_str().unwrap());
    std::fs::remove_file(table).unwrap();
    let mut workbench = workbench.resumed();
    workbench.press("enter home").shows("[+voice] picks 1: b");
}

#[test]
fn only_y_answers_a_question() {
    let mut workbench = Workbench::with("@no-ab");
    insta::assert_snapshot!(workbench.press("X").screen());
    workbench.press("X X enter enter space").shows("Close it?");
    workbench.press("n").hides("Close it?").shows("no-ab.att");
    workbench.press("y").shows("no-ab.att");
    workbench.press("X y").shows("No document is open");
}

#[test]
fn a_declined_replacement_is_asked_about_again() {
    let mut workbench = Workbench::with("@no-ab");
    let path = workbench.folder.path().join("taken.att");
    std::fs::write(&path, "kept").unwrap();
    workbench.press("6 w").answer(path.to_str().unwrap());
    workbench.shows("Are you sure?").press("n enter enter");
    assert_eq!(std::fs::read_to_string(&path).unwrap(), "kept");
    workbench.shows("Are you sure?").press("y").shows("wrote");
    assert_eq!(std::fs::read_to_string(&path).unwrap(), text(&workbench));
}
