//! Files as other programs and other systems write them.

mod common;

use common::{Home, NO_AB};
use serde_json::json;

#[test]
fn each_tools_rows_mean_the_same_language() {
    let home = Home::new();
    for (tool, rows) in [
        ("foma", "0\t1\ta\ta\n1\t2\t@0@\t@0@\n2\t2\t \t \n2\n"),
        (
            "hfst",
            "0\t1\ta\ta\t0.000000\n1\t2\t@0@\t@0@\t0.000000\n2\t2\t@_SPACE_@\t@_SPACE_@\t0.500000\n2\t0.000000\n",
        ),
        (
            "openfst",
            "7\t1\ta\t0.25\n7\tInfinity\n1\t2\t<eps>\n2\t2\t@_SPACE_@\t1.5\n2\t3\n",
        ),
        (
            "notepad",
            "\u{feff}# mine\r\np q a\r\n\r\nq  q  @_SPACE_@ \r\nq",
        ),
    ] {
        home.write("m.att", rows);
        let report = home
            .eggbox(r#"compare m.att --regex 'a" "*' --json"#)
            .json();
        assert_eq!(report["relation"], "equal", "{tool}");
    }
}

#[test]
fn a_feature_table_is_named_or_given_and_never_overwritten() {
    let home = Home::new();
    home.write("named.csv", ",p,b\nvoice,-,+\n");
    home.write("given.tsv", "\tvoice\np\t-\nv\t+\n");
    home.write("r.rules", "features: named.csv\n[-voice] -> [+voice]\n");
    home.eggbox("apply r.rules --word pp").prints("b b");
    home.eggbox("apply r.rules --word pp --features given.tsv")
        .prints("v v");
    for flags in ["named.csv", "given.tsv --features given.tsv"] {
        let output = home.eggbox(&format!("convert r.rules --to att --output {flags}"));
        assert!(output.err.contains("is an input"), "{}", output.err);
    }
    home.eggbox("apply r.rules --word pp").prints("b b");

    home.write("named.csv", ",p,b\nvoice,-,yes\n");
    home.eggbox("apply r.rules --word pp")
        .fails(1, "on line 2 of \"named.csv\"");
    home.write("r.rules", "features: /dev/zero\n");
    home.eggbox("apply r.rules --word pp")
        .fails(1, "cannot be read");
}

#[test]
fn an_encoding_is_detected_or_named_as_a_guess() {
    let home = Home::new();
    let utf16: Vec<u8> = "\u{feff}0 0 e\u{301}\n0\n"
        .encode_utf16()
        .flat_map(u16::to_le_bytes)
        .collect();
    for (bytes, is_guess) in [(&utf16[..], false), (b"0 0 \xe9\n0\n", true)] {
        home.write("m.att", bytes);
        let output = home.eggbox("green m.att --json");
        assert_eq!(output.json()["alphabet"], json!(["é"]));
        assert_eq!(output.err.contains("--encoding"), is_guess);
    }
}

#[test]
fn several_machines_in_a_file_are_several_documents() {
    let home = Home::new();
    home.write("three.att", format!("{NO_AB}--\n0 0 a\n0\n--\n0 x\n"));
    home.eggbox("green three.att")
        .prints("three.att#2: acceptor")
        .fails(1, "three.att#3: line 12");
    home.start(&["three.att"]).shows("three.att#1 (1/3)");
}

#[test]
fn what_cannot_be_read_comes_with_what_to_do() {
    let home = Home::new();
    for (bytes, remedy) in [
        (
            &b"0\t1\t@P.CASE.NOM@\t@P.CASE.NOM@\n1\n"[..],
            "eliminate flags",
        ),
        (b"\xd6\xfd\xb2\x7e\x06\0\0\0vector", "fstprint"),
        (b"HFST\0\x37\0\0version", "hfst-fst2txt"),
        (b"\x1f\x8b\x08\0\0\0", "write att"),
    ] {
        home.write("m.att", bytes);
        home.eggbox("classify m.att").fails(1, remedy);
    }
}

#[test]
fn a_doubtful_start_points_to_the_flag() {
    let home = Home::new();
    home.write("m.att", "1 1 b\n0 1 a\n1\n");
    home.write("n.att", "1 0 b\n0 1 a\n1\n");
    home.eggbox("green m.att").warns("--initial");
    home.eggbox("green n.att").warns("--initial 0");
    assert_eq!(home.eggbox("sample m.att --initial 0 -n 2").out, "a\na b\n");
}

#[test]
fn a_lexicon_is_read_rightly_or_refused_at_its_line() {
    let home = Home::new();
    let learn = |rows: &[u8]| {
        home.write("l.tsv", [b"gloss\tform\tn\n", rows].concat());
        home.eggbox("learn sl l.tsv --column form --json")
    };
    let quoted_tab = learn(b"\"one\ttwo\"\tab\t1\n").json();
    assert_eq!(quoted_tab["alphabet"], json!(["a", "b"]));
    let stress_mark = learn(b"stress\t\"ab\t1\n").json();
    assert_eq!(stress_mark["alphabet"], json!(["\"", "a", "b"]));
    let line_break = learn(b"\"one\ntwo\"\tab\t1\n").json();
    assert_eq!(line_break["alphabet"], json!(["a", "b"]));
    learn(b"\"one\ntwo\tab\t1\n").fails(1, "line 2: a quoted field");
    learn(b"x\xff\tab\t1\ny\t\xc3\xa9\t1\n").fails(1, "line 2: these bytes are not UTF-8");
    learn(b"").succeeds().warns("no words");
}

#[test]
fn whole_weights_beside_a_wildcard_are_no_symbols() {
    let home = Home::new();
    home.write(
        "weighted.att",
        "0\t0\t@_IDENTITY_SYMBOL_@\t3\n0\t1\ta\t2\n1\n",
    );
    home.eggbox_reading("apply weighted.att --as acceptor", "3 a\n")
        .prints("accepted");
}
