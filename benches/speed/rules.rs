//! Cascades of rules at the size of a real analysis, beside foma.

use std::path::Path;

use crate::cascades::{self, Cascade};
use crate::common::Home;
use crate::measure::{cost, eggbox, report};
use crate::options::Options;
use crate::peers::absolute;

const SIZES: [usize; 6] = [8, 16, 24, 32, 48, 64];
const WORDS: usize = 1000;
/// The study of a whole cascade is stopped after so many seconds.
const CUT_OFF: usize = 10;

pub fn run(home: &Home, options: &Options) {
    home.write("one.txt", cascades::words(1))
        .write("many.txt", cascades::words(WORDS));
    for size in SIZES {
        let cascade = Cascade::of(size);
        home.write("c.rules", cascade.for_eggbox());
        report(
            &format!("{size} rules: apply to one word"),
            eggbox(home, "apply c.rules <one.txt"),
        );
        report(
            &format!("  apply to {WORDS} words"),
            eggbox(home, "apply c.rules <many.txt"),
        );
        convert(home);
        if let Some(folder) = &options.foma {
            with_foma(home, &absolute(folder), &cascade);
        }
        classify(home);
    }
}

fn rows(home: &Home, file: &str) -> usize {
    home.read(file).lines().count()
}

fn outputs(home: &Home, file: &str) -> String {
    home.pipe(&["apply", file], &home.read("many.txt"))
        .succeeds()
        .out
}

fn convert(home: &Home) {
    let cost = eggbox(home, "convert c.rules --to att -o c.att");
    report(
        "  convert --to att",
        format!("{cost}, {} rows", rows(home, "c.att")),
    );
    assert_eq!(outputs(home, "c.att"), outputs(home, "c.rules"));
    report(
        &format!("  apply that file to {WORDS} words"),
        eggbox(home, "apply c.att <many.txt"),
    );
}

fn with_foma(home: &Home, folder: &str, cascade: &Cascade) {
    let foma = &format!("{folder}/foma");
    home.write("att.foma", cascade.for_foma() + "write att foma.att\n");
    let compiling = cost(home, &[foma, "-f", "att.foma"], None);
    report(
        "  foma: compile and write att",
        format!("{compiling}, {} rows", rows(home, "foma.att")),
    );
    assert_eq!(outputs(home, "foma.att"), outputs(home, "c.rules"));

    home.write("stack.foma", cascade.for_foma() + "save stack c.fst\n")
        .write("unspaced.txt", home.read("many.txt").replace(' ', ""));
    let script = format!("'{foma}' -f stack.foma && '{folder}/flookup' -i c.fst");
    let applying = cost(
        home,
        &["sh", "-c", &script],
        Some(Path::new("unspaced.txt")),
    );
    report(
        &format!("  foma: compile and apply to {WORDS} words"),
        applying,
    );
}

fn classify(home: &Home) {
    let arguments = format!("classify --json --max-time {CUT_OFF} c.rules");
    let found = home.eggbox(&arguments).json();
    let extent = if found.get("isl_k").is_none() {
        "rule by rule only"
    } else if found.get("limit").is_some() {
        "with ISL, without some classes"
    } else {
        "in full"
    };
    report(
        "  classify",
        format!("{}, {extent}", eggbox(home, &arguments)),
    );
}
