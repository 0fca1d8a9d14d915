use insta::assert_snapshot;

use super::Workbench;
use crate::tui::app::Action;

#[test]
fn example_8_steps_with_its_keys_and_resumes() {
    let mut workbench = Workbench::with("@figure-7");
    assert_snapshot!(workbench.press("l l l l l").resumes_alike().screen());
    workbench
        .press("m")
        .shows("handle: ba")
        .resumes_alike()
        .press("home")
        .shows("step 0 of 9")
        .press("#")
        .answer("3")
        .shows("step 3 of 9");
}

#[test]
fn a_branch_can_be_followed() {
    let mut workbench = Workbench::with("@figure-7");
    workbench
        .press("b")
        .shows("step 8 of 9")
        .shows("2 branches")
        .press("tab j")
        .shows("branch 2")
        .press("l");
    assert_snapshot!(workbench.resumes_alike().screen());
}

#[test]
fn the_step_where_minimal_stops_is_marked() {
    let mut workbench = Workbench::with("@minimal-stops-early");
    assert_snapshot!(workbench.press("p").screen());
    workbench
        .press("m")
        .shows("No handle: maximal simulation takes over.");
}

#[test]
fn playing_moves_on_by_itself_until_the_end() {
    let mut workbench = Workbench::with("@figure-7");
    workbench
        .press("space")
        .wait()
        .wait()
        .shows("step 3 of 9")
        .press("space")
        .wait()
        .shows("step 3 of 9")
        .press("space");
    for _ in 0..10 {
        workbench.wait();
    }
    assert!(workbench.shows("step 9 of 9").app.next_tick().is_none());
}

#[test]
fn sets_cores_products_and_edges_are_tables() {
    let mut workbench = Workbench::with("@figure-7");
    assert_snapshot!("sets", workbench.press("v").screen());
    assert_snapshot!("core", workbench.press("v").screen());
    workbench
        .press("v")
        .shows("cyclic")
        .press("v")
        .shows("[a] [ba] [bb]")
        .shows("⌊b⌋");
    workbench
        .press("V V V tab tab j enter")
        .shows("step 0 of 2");
}

#[test]
fn a_partly_predictable_machine_says_so() {
    let mut workbench = Workbench::with_file(
        "part.att",
        "0 1 a\n0 2 a\n1 3 b\n1 4 b\n3 3 a\n4 4 a\n2 2 c\n",
    );
    workbench
        .press("4 w")
        .answer("abaz")
        .shows("partly predictable")
        .shows("not in the alphabet: z")
        .press("l l")
        .shows("all are kept");
    workbench
        .press("v j")
        .shows("3 and 4 can both read aⁿ for every n");
}

#[test]
fn words_are_drawn_and_pasted() {
    let mut workbench = Workbench::with("@minimal-stops-early");
    workbench
        .press("a")
        .shows("accepted ·")
        .press("r")
        .hides(" accepted ·")
        .press("w ctrl-u");
    workbench
        .app
        .update(Action::Paste("abba".repeat(25_000) + "\n"));
    workbench
        .press("enter end")
        .shows("step 100,000 of 100,000");
}

#[test]
fn a_generated_machine_shows_k_beside_its_bound() {
    Workbench::new()
        .command("generate quadratic")
        .answer("5")
        .shows("10-predictable (bound 10)");
}
