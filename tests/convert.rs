//! Expressions on the command line, `convert`, `combine` and `compare`.

mod common;

use common::Home;
use serde_json::json;

const AWKWARD: &str =
    "q\"\\\tq\"\\\t%\nq\"\\\t<b>\t|\n<b>\t<b>\t=1+1\n<b>\tq\"\\\t\\N&amp;\nq\"\\\n";

#[test]
fn expressions_are_given_on_the_command_line() {
    let home = Home::new();
    let same = home
        .eggbox("compare -e '!</a /b>' --regex '~(.*ab.*)' --alphabet c --json")
        .json();
    assert_eq!(same["relation"], "equal");
    let stricter = home
        .eggbox("compare --regex '~(.*a.*b.*)' -e '!</a /b>' --alphabet c --json")
        .json();
    assert_eq!(stricter["relation"], "subset");
    assert_eq!(stricter["only_right"], json!(["a", "c", "b"]));
    assert_eq!(stricter.get("only_left"), None);
    let with_hyphen = home.eggbox("classify -e '-%|</a>' --json").json();
    assert_eq!(with_hyphen["classes"]["Def"]["member"], true);
}

#[test]
fn expressions_and_files_keep_their_order() {
    let home = Home::new();
    let expression_first = home.eggbox("compare --json --regex a @no-ab").json();
    assert_eq!(expression_first["relation"], "subset");
    let file_first = home.eggbox("compare --json @no-ab --regex a").json();
    assert_eq!(file_first["relation"], "superset");
    let batch = home.eggbox("green --regex a @no-ab").out;
    assert!(batch.starts_with("a: acceptor"), "{batch}");
    assert_eq!(home.eggbox("compare - -").code, 2);
}

#[test]
fn one_side_of_a_rule_is_a_language() {
    let home = Home::new();
    home.write("r.rules", "b -> c / a _");
    let report = home
        .eggbox("compare r.rules @no-ab --as output --json")
        .json();
    assert_eq!(report["relation"], "equal");
}

#[test]
fn exported_rules_copy_the_symbols_that_they_never_mention() {
    let home = Home::new();
    home.write("r.rules", "n -> m / _ p\np -> b / m _");
    for flags in ["", " --minimal"] {
        let rows = home.eggbox(&format!("convert r.rules --to att{flags}")).out;
        home.write("r.att", &rows);
        assert_eq!(
            home.eggbox("apply r.att --word onpuni").out,
            "o m b u n i\n"
        );
        for format in ["dot", "csv"] {
            let export = home.eggbox(&format!("convert r.rules --to {format}{flags}"));
            assert!(export.out.contains('⁇'), "{}", export.out);
        }
    }
}

#[test]
fn a_script_never_writes() {
    let home = Home::new();
    home.write("lib/s.plebby", "=a{/a}\n");
    home.write(
        "main.plebby",
        ":import lib/s.plebby\n<a>\n:writeATT out.att _ _ it\n",
    );
    let output = home
        .eggbox("convert main.plebby --to att")
        .warns("was skipped");
    assert_eq!(output.out, "0\t1\ta\ta\n1\t1\ta\ta\n1\n");
    assert!(!home.path().join("out.att").exists());
}

#[test]
fn a_script_that_imports_itself_is_refused() {
    let home = Home::new();
    home.write("loop.plebby", ":import loop.plebby\n");
    home.eggbox("classify loop.plebby").fails(1, "cycle");
}

#[test]
fn operations_give_machines_that_read_back() {
    let home = Home::new();
    for (operation, expected) in [
        ("complement @no-ab", ".*ab.*"),
        ("reversal @no-ab", "~(.*ba.*)"),
        ("difference --regex a* --regex aa", "a?|aaa+"),
        ("union --regex a --regex b", "a|b"),
        ("concatenation --regex a --regex b*", "ab*"),
        ("star --regex ab", "(ab)*"),
        ("project --regex (abc)* --with a,c", "(ac)*"),
        ("lift --regex ab --with c", "c*ac*bc*"),
    ] {
        let made = home.eggbox(&format!("combine {operation}")).succeeds();
        home.write("made.att", made.out);
        let compare = format!("compare made.att --regex '{expected}' --alphabet a,b,c --json");
        assert_eq!(
            home.eggbox(&compare).json()["relation"],
            "equal",
            "{operation}"
        );
    }
}

#[test]
fn awkward_symbols_stay_text_in_every_export() {
    let home = Home::new();
    home.write("m.att", AWKWARD);
    let export = |format: &str| home.eggbox(&format!("convert m.att --to {format}"));
    export("dot")
        .prints(r#"label="q&quot;\\""#)
        .prints(r#"label="\\N&amp;amp;""#);
    export("svg")
        .prints(">&lt;b&gt;</text>")
        .prints(r">\N&amp;amp;</text>");
    export("tikz").prints(r"\texttt{{\char92}N{\char38}amp{\char59}}");
    export("dot-eggbox").prints(r"\\N&amp;amp;");
    export("latex-cayley").prints(r"\texttt{{\char37}}");
    export("svg-eggbox").prints(r"\N&amp;amp;</text>");
    export("latex-eggbox").prints(r"\texttt{{\char37}}");
    export("latex-trace --word '% |'").prints(r"{\char124}");
    export("csv").prints("state,initial,final,%,'=1+1,\\N&amp;,|\n");
    export("markdown").prints(r"| state | final | % | \=1+1 | \\N\&amp; | \| |");
}

#[test]
fn each_picture_has_its_graph() {
    let home = Home::new();
    let mut exports = String::new();
    for (file, format) in [
        ("@latin-liquids", "dot-pairs"),
        ("@figure-7-machine", "dot-core"),
        ("@even-a", "dot-cayley"),
        ("@no-ab", "dot-eggbox"),
        ("@even-a", "csv-cayley"),
    ] {
        exports += &home.run(&["convert", file, "--to", format]).out;
    }
    insta::assert_snapshot!(exports);
}

#[test]
fn state_diagrams_show_each_kind_of_machine_on_strings() {
    let home = Home::new();
    let svg = |file: &str| home.eggbox(&format!("convert {file} --to svg"));
    svg("@intervocalic-voicing").prints(">⋉:T</text>");
    svg("@plateauing-two-way").prints(">H:ε←</text>");
    svg("@three-elements").prints(">a, b</text>");
    svg("@nested").fails(1, "an acceptor or a transducer");
    let tikz = home.eggbox("convert @even-a --to tikz");
    tikz.prints(r"\path (q0) edge[bend left=15] node[above] {\texttt{a}} (q1);");
}

#[test]
fn a_machine_too_large_to_draw_may_have_a_minimal_form_that_is_not() {
    let home = Home::new();
    let mut rows = String::new();
    for state in 0..101 {
        rows += &format!("{state}\t{}\ta\n{state}\n", (state + 1) % 101);
    }
    home.write("m.att", rows);
    for format in ["svg", "tikz"] {
        let command = format!("convert m.att --to {format}");
        home.eggbox(&command).fails(3, "export dot");
        home.eggbox(&format!("{command} --minimal")).succeeds();
    }
}

#[test]
fn a_flag_is_refused_where_it_would_change_nothing() {
    let home = Home::new();
    let flags = [
        ("--scope", "M", "csv-cayley"),
        ("--word", "ab", "latex-trace"),
        ("--set", "1", "dot-core"),
    ];
    for (flag, value, format) in flags {
        let convert =
            |format| home.run(&["convert", "@figure-7-machine", "--to", format, flag, value]);
        convert("att").fails(2, &format!("{flag} goes with"));
        convert(format).succeeds();
    }
}

#[test]
fn a_cayley_graph_rings_the_accepted_elements_and_shades_the_idempotents() {
    let home = Home::new();
    let graph = || home.eggbox("convert --regex a(aa)* --to dot-cayley");
    graph().prints("label=\"a\", shape=ellipse, peripheries=2]");
    graph().prints("label=\"aa\", shape=ellipse, peripheries=1, style=filled");
}

#[test]
fn the_text_diagram_is_whole_or_else_around_each_state() {
    let home = Home::new();
    insta::assert_snapshot!(
        home.eggbox("convert @latin-liquids --to diagram")
            .succeeds()
            .out
    );
    let row = |state: usize| format!("s{state} s{} a\n", (state + 1) % 30);
    home.write("ring.att", (0..30).map(row).collect::<String>());
    let pictures = home.eggbox("convert ring.att --to diagram").succeeds().out;
    assert_eq!(pictures.split("\n\n").count(), 30);
    assert_eq!(pictures.matches("s29").count(), 3);
}
