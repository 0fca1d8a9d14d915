//! Rules with their data: derivations, tested pairs, and rules that change places.

use insta::assert_snapshot;

use super::Workbench;

const RULES: &str = "V = a i\nt -> c / _ i\n# Raising\na -> i / _ #\nd -> t / _ #\n";
const PAIRS: &str = "UR\tSR\n/tat/\t[tat]\n/ta/\t[ci]\n/tid/\t[cit]\n";

/// The file is gone afterwards, so whatever is shown comes from the session.
fn with_pairs(mut bench: Workbench, pairs: &str) -> Workbench {
    let path = bench.folder.path().join("pairs.tsv");
    std::fs::write(&path, pairs).unwrap();
    bench.press("T").answer(path.to_str().unwrap());
    std::fs::remove_file(path).unwrap();
    bench
}

fn analysis() -> Workbench {
    with_pairs(Workbench::with_file("r.rules", RULES), PAIRS)
}

fn text_of(bench: &Workbench) -> String {
    let document = bench.app.session().document().unwrap();
    document.source().text.to_string()
}

#[test]
fn typed_words_are_derived_side_by_side() {
    let mut bench = Workbench::with("@three-rules");
    bench.press("W").answer("/VTəV/ VDəT, V D, ε");
    assert_snapshot!(bench.resumes_alike().screen());
}

#[test]
fn failures_come_first_and_open_their_derivation() {
    let mut bench = analysis();
    assert_snapshot!("tested_pairs", bench.resumes_alike().screen());
    bench.press("enter");
    assert_snapshot!("failed_derivation", bench.screen());
    bench.press("backspace").shows("derived");
}

#[test]
fn moving_a_rule_says_what_changed_and_is_one_step() {
    let mut bench = analysis();
    bench.press("enter J").shows("all 3 pairs hold");
    assert_eq!(
        text_of(&bench),
        "V = a i\n# Raising\na -> i / _ #\nt -> c / _ i\nd -> t / _ #\n"
    );
    assert_snapshot!(bench.screen());
    bench.resumes_alike();
    bench.press("J").shows("The function is the same");
    bench.press("J").shows("already the last");
    bench
        .press("u u")
        .hides("The function")
        .shows("1 of 3 pairs fails");
    assert_eq!(text_of(&bench), RULES);
}

#[test]
fn the_count_follows_the_typing() {
    let mut bench = analysis();
    bench.press("6").shows("1 of 3 pairs fails");
    bench
        .press("G e end enter")
        .type_text("t -> c / _ i")
        .wait();
    bench.shows("all 3 pairs hold");
}

#[test]
fn the_choice_of_pairs_can_be_undone() {
    let mut bench = analysis();
    bench.press("T").answer("").shows("no pairs yet");
    bench.press("u").shows("1 of 3 pairs fails");
}

#[test]
fn a_bad_file_of_pairs_is_refused_with_its_line() {
    with_pairs(Workbench::with("@three-rules"), "V\tV\nT\n").shows("line 2");
}

#[test]
fn a_machine_without_rules_steps_its_failures() {
    let mut bench = with_pairs(Workbench::with("@plateauing-two-way"), "HLH\tHLH\n");
    bench.shows("[HHH]").press("enter").shows("step 0 of");
}

#[test]
fn the_table_on_the_screen_is_exported() {
    let mut bench = analysis();
    let path = bench.folder.path().join("table.csv");
    bench
        .press("W")
        .answer("ta")
        .press("x")
        .answer("csv-derivation");
    bench.answer(path.to_str().unwrap()).shows("wrote");
    let table = std::fs::read_to_string(path).unwrap();
    assert!(
        table.starts_with("underlying,/ta/\nt -> c / _ i,—\n"),
        "{table}"
    );
}

#[test]
fn the_bundled_analysis_opens_with_its_data() {
    let mut bench = Workbench::with("@kelmu");
    bench.press("V").shows("pairs hold");
    assert_snapshot!(bench.press("V down").resumes_alike().screen());
}
