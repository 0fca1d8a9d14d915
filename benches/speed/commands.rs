//! The subcommands that have no peer here.

use std::time::Duration;

use itertools::Itertools;

use crate::common::{BINARY, Home};
use crate::inputs;
use crate::measure::{eggbox, files_in, once, report, report_time};
use crate::options::Options;

pub fn predictors(home: &Home, _: &Options) {
    home.write("bound.att", home.eggbox("generate quadratic 100").out);
    home.write("many.att", inputs::many_selectors(40));
    report(
        "k = 4,950 with 100 states",
        eggbox(home, "predict bound.att"),
    );
    report("2^40 selectors, counted", eggbox(home, "predict many.att"));
    home.write("word", "aba".repeat(3_333_334));
    for mode in ["maximal", "minimal", "deterministic", "subset"] {
        let arguments = format!("predict @figure-7-machine --words word --mode {mode}");
        let cost = eggbox(home, &arguments);
        let millions = 10.0 / cost.time.as_secs_f64();
        report(
            &format!("10 million symbols, {mode}"),
            format!("{cost}, {millions:.0} million a second"),
        );
    }
}

pub fn learners(home: &Home, options: &Options) {
    let text = match &options.corpus {
        Some(path) => std::fs::read_to_string(path).unwrap(),
        None => inputs::words(135_000, &inputs::forty_symbols()),
    };
    home.write("once.txt", &text);
    home.write("tenfold.txt", text.repeat(10));
    for learner in ["sl -k 2", "tsl -k 2", "tsl -k 3"] {
        let learn = |corpus| eggbox(home, &format!("learn {learner} {corpus} -o model.att"));
        report(
            &format!("learn {learner}, writing the acceptor"),
            learn("once.txt"),
        );
        report("  ten times the corpus", learn("tenfold.txt"));
    }
}

pub fn others(home: &Home, options: &Options) {
    rules(home);
    scripts(home, options);
    trees(home, options);
}

fn rules(home: &Home) {
    home.write("ten.rules", inputs::TEN_RULES);
    let arguments = "classify --json ten.rules";
    assert!(home.eggbox(arguments).json()["isl_k"].is_u64());
    report(
        "ten rules over 40 symbols: classify",
        eggbox(home, arguments),
    );
}

fn scripts(home: &Home, options: &Options) {
    let mut times = Vec::new();
    for file in files_in(&options.languages, ".plebby") {
        let command = [BINARY, "convert", &file, "--to", "att"];
        if !home.run(&command[1..]).err.contains("only definitions") {
            times.push(once(home, &command, None));
        }
    }
    if let Some(&slowest) = times.iter().max() {
        report_time(&format!("the slowest of {} scripts", times.len()), slowest);
    }
}

fn trees(home: &Home, options: &Options) {
    let files = files_in(&options.trees, ".tmb");
    let mut times: Vec<Duration> = Vec::new();
    for [left, right] in files.iter().array_combinations() {
        times.push(once(home, &[BINARY, "compare", left, right], None));
    }
    if !times.is_empty() {
        let title = format!("{} pairs of tree acceptors, a process each", times.len());
        report_time(&title, times.iter().sum());
    }
}
