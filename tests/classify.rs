//! `classify`, `green` and `grammar`.

mod common;

use common::{Home, NO_AB, full_transformations};
use serde_json::{Value, json};

#[test]
fn classify_gives_the_documented_json() {
    let report = Home::new()
        .write("no-ab.att", NO_AB)
        .run(&["classify", "no-ab.att", "--json"])
        .json();
    let semigroup = json!({"size": 5, "monoid_size": 6, "idempotents": 4, "r_classes": 3, "l_classes": 3, "h_classes": 5, "j_classes": 2});
    assert_eq!(
        (&report["file"], &report["kind"], &report["states"]),
        (&json!("no-ab.att"), &json!("acceptor"), &json!(3))
    );
    assert_eq!(
        (&report["tier"], &report["semigroup"]),
        (&json!(["a", "b", "c"]), &semigroup)
    );
    assert_eq!(report["classes"]["SL"], json!({"member": true, "k": 2}));
    let witness = &report["classes"]["SP"]["witness"];
    assert_eq!(
        (&witness["accepted"], &witness["rejected"]),
        (&json!([["a", "c", "b"]]), &json!([["a", "b"]]))
    );
    assert_eq!(report["classes"].as_object().unwrap().len(), 53);
}

#[test]
fn the_readable_reports_lead_with_the_answer() {
    let home = Home::new();
    insta::assert_snapshot!(
        "classify",
        home.run(&[
            "classify",
            "@latin-liquids",
            "--class",
            "sl,TSL,J",
            "--identity",
            "eXe: xy=yx"
        ])
        .out
    );
    insta::assert_snapshot!("green", home.run(&["green", "@no-ab"]).out);
    insta::assert_snapshot!("grammar", home.run(&["grammar", "@latin-liquids"]).out);
}

#[test]
fn a_bad_file_in_a_batch_gets_a_line_and_the_rest_go_on() {
    let home = Home::new();
    let output = home
        .write("bad.att", "1 2 a\n1 x\n")
        .pipe(&["green", "--json", "@even-a", "bad.att", "-"], NO_AB);
    let lines: Vec<Value> = output
        .out
        .lines()
        .map(|line| serde_json::from_str(line).unwrap())
        .collect();
    assert_eq!(
        lines.iter().map(|line| &line["file"]).collect::<Vec<_>>(),
        ["@even-a", "bad.att", "-"]
    );
    assert_eq!(
        (output.code, &lines[1]["line"], &lines[2]["states"]),
        (1, &json!(2), &json!(3))
    );
    assert!(
        output
            .err
            .contains("bad.att: line 2: \"x\" is no weight; write an edge as"),
        "{}",
        output.err
    );
}

#[test]
fn exit_codes_tell_scripts_what_happened() {
    let home = Home::new();
    let code = |arguments: &[&str]| home.run(arguments).code;
    assert_eq!(
        code(&["classify", "@no-ab", "--require", "star-free,LT"]),
        0
    );
    assert_eq!(code(&["classify", "@no-ab", "--require", "PT"]), 4);
    assert_eq!(code(&["classify", "@no-ab", "--class", "nonsense"]), 2);
    assert_eq!(code(&["classify"]), 2);
    assert_eq!(code(&["classify", "absent.att"]), 1);
}

#[test]
fn a_semigroup_that_is_too_large_leaves_what_was_decided() {
    let home = Home::new();
    home.write("t12.att", full_transformations(12));
    let output = home.run(&["classify", "t12.att", "--json", "--max-memory", "4M"]);
    assert_eq!(
        (
            output.code,
            &output.json()["semigroup"],
            &output.json()["classes"]["SF"]["member"]
        ),
        (3, &Value::Null, &json!(false))
    );
    assert!(output.err.contains("--max-memory"));
    assert_eq!(
        home.run(&["classify", "t12.att", "--class", "SF,LT"]).code,
        0
    );
    let undecided = home
        .run(&["classify", "@no-ab", "--json", "--max-memory", "2500"])
        .json();
    assert_eq!(undecided["classes"]["SL"]["member"], true);
}

#[test]
fn the_width_sets_how_far_witnesses_are_pumped() {
    let report = Home::new()
        .run(&[
            "classify",
            "@latin-liquids",
            "--json",
            "--class",
            "SL",
            "--width",
            "9",
        ])
        .json();
    assert_eq!(
        report["classes"]["SL"]["witness"]["rejected"][0]
            .as_array()
            .unwrap()
            .len(),
        11
    );
}

#[test]
fn a_batch_can_be_a_csv() {
    let output = Home::new().run(&["classify", "--csv", "--class", "SL,SF", "@no-ab", "@even-a"]);
    assert_eq!(
        output.out,
        "file,states,semigroup,smallest,SL,SF,error\n'@no-ab,3,5,SL,true,true,\n'@even-a,2,2,,false,false,\n"
    );
}

#[test]
fn the_alphabet_can_be_extended() {
    let report = Home::new()
        .run(&["classify", "@even-a", "--alphabet", "z", "--json"])
        .json();
    assert_eq!(
        (&report["alphabet"], &report["states"]),
        (&json!(["a", "b", "z"]), &json!(3))
    );
}

#[test]
fn a_grammar_has_anchors_and_pages() {
    let home = Home::new();
    home.write("ends.att", "0 1 a\n1 1 a\n1 2 b\n2 2 b\n2\n");
    let report = home
        .run(&["grammar", "ends.att", "--class", "SL", "--json"])
        .json();
    assert_eq!(
        report["grammars"][0]["factors"],
        json!([["a", "⋉"], ["b", "a"], ["⋊", "b"], ["⋊", "⋉"]])
    );
    let page = home
        .run(&[
            "grammar", "ends.att", "--class", "SL", "--json", "--skip", "1", "--limit", "2",
        ])
        .json();
    assert_eq!(
        (
            &page["grammars"][0]["count"],
            page["grammars"][0]["factors"].as_array().unwrap().len()
        ),
        (&json!(4), 2)
    );
}
