use insta::assert_snapshot;

use super::Workbench;

const VOICING: &str = "t -> d / a _ a\n";

#[test]
fn a_rule_is_learned_from_its_own_pairs() {
    let mut workbench = Workbench::with_file("voicing.rules", VOICING);
    workbench
        .press("5")
        .shows("pair 0 of 500")
        .press("c c c c")
        .shows("differs on")
        .resumes_alike()
        .press("a")
        .answer("isl 2")
        .press("G")
        .shows("none fits")
        .shows("no 2-ISL function")
        .press("m w")
        .answer("atata");
    assert_snapshot!(workbench.shows("converged").screen());
    workbench
        .press("v")
        .shows("t:ε")
        .resumes_alike()
        .press("H")
        .shows("3-ISL of voicing at pair 500");
}

#[test]
fn pairs_are_drawn_at_random_and_taught() {
    let mut workbench = Workbench::with_file("voicing.rules", VOICING);
    workbench
        .press("5 s")
        .answer("100 7")
        .press("t")
        .answer("tatat")
        .shows("pair 101 of 101")
        .shows("tatat → tadat")
        .shows("converged");
}

#[test]
fn a_list_of_pairs_is_read_up_to_its_contradiction() {
    let mut workbench = Workbench::with_file("data.pairs", "ta -> ta\nat -> at\nta -> da\n");
    workbench
        .resize(120, 30)
        .press("5 c")
        .shows("pair 1 of 3")
        .shows("chooses a target")
        .press("G")
        .shows("contradiction")
        .shows("line 3")
        .resumes_alike()
        .press("1")
        .shows("This is a list of pairs");
}
