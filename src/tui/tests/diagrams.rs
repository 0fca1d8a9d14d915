//! State diagrams in the Automaton pane.

use super::Workbench;

/// A ring of states, with an edge on `b` from each to its double.
fn ring(states: usize) -> String {
    let row = |state: usize| {
        format!(
            "s{state} s{} a\ns{state} s{} b\n",
            (state + 1) % states,
            2 * state % states
        )
    };
    (0..states).map(row).collect::<String>() + "s0\n"
}

#[test]
fn the_diagram_and_the_table_share_the_selection_and_either_edits() {
    let mut workbench = Workbench::with("@no-ab");
    workbench.shows("▸1").press("down").shows("║▸2");
    workbench
        .press("shift-tab left")
        .shows("1 is initial")
        .press("right F")
        .shows("│▸2")
        .shows("2 is not final");
    workbench
        .press("m")
        .shows("on a it goes to 2")
        .press("m")
        .shows("[c]")
        .shows("on c it goes to 1");
    workbench
        .press("t t delete")
        .shows("on c it has no edge")
        .resumes_alike();
}

#[test]
fn the_sink_is_hidden_until_it_is_asked_for() {
    let mut workbench = Workbench::with("@no-ab");
    workbench.press("v").shows("sink 3 hidden").hides("↺ a b c");
    workbench
        .press("s")
        .hides("hidden")
        .shows("↺ a b c")
        .resumes_alike();
}

#[test]
fn a_large_machine_is_walked_along_its_edges() {
    let mut workbench = Workbench::with_file("ring.att", &ring(1000));
    workbench
        .press("right right right")
        .shows("s3 is not final");
    workbench
        .press("down")
        .shows("[b]")
        .press("right")
        .shows("s6 is not final");
    insta::assert_snapshot!(workbench.screen());
    workbench
        .press("left left")
        .shows("s3 is not final")
        .resumes_alike();
}

#[test]
fn a_witness_lights_up_its_path() {
    let mut workbench = Workbench::with("@latin-liquids");
    workbench
        .press("3 /")
        .answer("SL")
        .resize(160, 48)
        .shows("━ l ━");
    workbench.resize(80, 24).press("enter").hides("━ l ━");
    workbench
        .press("end")
        .shows("[1 Automaton]")
        .shows("━ l ━")
        .shows("after-l●");
}
