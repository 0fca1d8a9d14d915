//! Expressions on the command line, `convert`, `combine` and `compare`.

mod common;

use common::Home;
use serde_json::json;

const AWKWARD: &str =
    "q\"\\\tq\"\\\t%\nq\"\\\t<b>\t|\n<b>\t<b>\t=1+1\n<b>\tq\"\\\t\\N&amp;\nq\"\\\n";

#[test]
fn expressions_are_given_on_the_command_line() {
    let home = Home::new();
    let report = home
        .run(&[
            "compare",
            "-e",
            "!</a /b>",
            "--regex",
            "~(.*ab.*)",
            "--alphabet",
            "c",
            "--json",
        ])
        .json();
    assert_eq!(report["relation"], "equal");
    let report = home
        .run(&[
            "compare",
            "--regex",
            "~(.*a.*b.*)",
            "-e",
            "!</a /b>",
            "--alphabet",
            "c",
            "--json",
        ])
        .json();
    assert_eq!(
        (
            &report["relation"],
            &report["only_right"],
            report.get("only_left")
        ),
        (&json!("subset"), &json!(["a", "c", "b"]), None)
    );
    assert_eq!(
        home.run(&["classify", "-e", "-%|</a>", "--json"]).json()["classes"]["Def"]["member"],
        true
    );
}

#[test]
fn expressions_and_files_keep_their_order() {
    let home = Home::new();
    let relation = |operands: [&str; 3]| {
        home.run(&[&["compare", "--json"], &operands[..]].concat())
            .json()["relation"]
            .clone()
    };
    assert_eq!(
        [
            relation(["--regex", "a", "@no-ab"]),
            relation(["@no-ab", "--regex", "a"])
        ],
        ["subset", "superset"]
    );
    assert!(
        home.run(&["green", "--regex", "a", "@no-ab"])
            .out
            .starts_with("a: acceptor")
    );
    assert_eq!(home.run(&["compare", "-", "-"]).code, 2);
}

#[test]
fn one_side_of_a_rule_is_a_language() {
    let home = Home::new();
    home.write("r.rules", "b -> c / a _");
    assert_eq!(
        home.run(&["compare", "r.rules", "@no-ab", "--as", "output", "--json"])
            .json()["relation"],
        "equal"
    );
}

#[test]
fn a_script_never_writes() {
    let home = Home::new();
    let output = home
        .write("lib/s.plebby", "=a{/a}\n")
        .write(
            "main.plebby",
            ":import lib/s.plebby\n<a>\n:writeATT out.att _ _ it\n",
        )
        .run(&["convert", "main.plebby", "--to", "att"]);
    assert_eq!(output.out, "0\t1\ta\ta\n1\t1\ta\ta\n1\n");
    assert!(output.err.contains("was skipped") && !home.path().join("out.att").exists());
    assert!(
        home.write("loop.plebby", ":import loop.plebby\n")
            .run(&["classify", "loop.plebby"])
            .err
            .contains("cycle")
    );
}

#[test]
fn operations_give_machines_that_read_back() {
    let home = Home::new();
    for (arguments, expected) in [
        (&["complement", "@no-ab"][..], ".*ab.*"),
        (&["reversal", "@no-ab"], "~(.*ba.*)"),
        (&["difference", "--regex", "a*", "--regex", "aa"], "a?|aaa+"),
        (&["union", "--regex", "a", "--regex", "b"], "a|b"),
        (&["concatenation", "--regex", "a", "--regex", "b*"], "ab*"),
        (&["star", "--regex", "ab"], "(ab)*"),
        (&["project", "--regex", "(abc)*", "--with", "a,c"], "(ac)*"),
        (&["lift", "--regex", "ab", "--with", "c"], "c*ac*bc*"),
    ] {
        home.write(
            "made.att",
            home.run(&[&["combine"], arguments].concat()).out,
        );
        assert_eq!(
            home.run(&[
                "compare",
                "made.att",
                "--regex",
                expected,
                "--alphabet",
                "a,b,c",
                "--json"
            ])
            .json()["relation"],
            "equal",
            "{arguments:?}"
        );
    }
}

#[test]
fn awkward_symbols_stay_text_in_every_export() {
    let home = Home::new();
    home.write("m.att", AWKWARD);
    let export = |format: &str| home.run(&["convert", "m.att", "--to", format]).out;
    let trace = home
        .run(&["convert", "m.att", "--to", "latex-trace", "--word", "% |"])
        .out;
    assert!(
        export("dot").contains(r#"label="q&quot;\\""#)
            && export("dot").contains(r#"label="\\N&amp;amp;""#)
    );
    assert!(
        export("latex-cayley").contains(r"\texttt{{\char37}}") && trace.contains(r"{\char124}")
    );
    assert_eq!(
        export("csv").lines().next(),
        Some("state,initial,final,%,'=1+1,\\N&amp;,|")
    );
    assert!(export("markdown").contains(r"| state | final | % | \=1+1 | \\N\&amp; | \| |"));
}

#[test]
fn each_picture_has_its_graph() {
    let home = Home::new();
    let exports = [
        ("@latin-liquids", "dot-pairs"),
        ("@figure-7-machine", "dot-core"),
        ("@even-a", "dot-cayley"),
        ("@no-ab", "dot-eggbox"),
        ("@even-a", "csv-cayley"),
    ];
    insta::assert_snapshot!(
        exports
            .map(|(file, format)| home.run(&["convert", file, "--to", format]).out)
            .concat()
    );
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
        let refused = convert("att");
        assert!(
            refused.err.contains(&format!("{flag} goes with")),
            "{}",
            refused.err
        );
        assert_eq!((refused.code, convert(format).code), (2, 0));
    }
}
