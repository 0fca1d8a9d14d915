//! The subcommands that have no peer here.

use std::time::Duration;

use itertools::Itertools;

use crate::common::{BINARY, Home};
use crate::measure::{eggbox, files_in, once, report};
use crate::{Options, inputs};

pub fn predictors(home: &Home, _: &Options) {
    home.write("bound.att", home.run(&["generate", "quadratic", "100"]).out)
        .write("many.att", inputs::many_selectors(40));
    report(
        "k = 4,950 with 100 states",
        eggbox(home, "predict bound.att"),
    );
    report("2^40 selectors, counted", eggbox(home, "predict many.att"));
    home.write("word", "aba".repeat(3_333_334));
    for mode in ["maximal", "minimal", "deterministic", "subset"] {
        let cost = eggbox(
            home,
            &format!("predict @figure-7-machine --words word --mode {mode}"),
        );
        report(
            &format!("10 million symbols, {mode}"),
            format!(
                "{cost}, {:.0} million a second",
                10.0 / cost.time.as_secs_f64()
            ),
        );
    }
}

pub fn learners(home: &Home, options: &Options) {
    let generated = || inputs::words(135_000, &inputs::forty_symbols());
    let text = options
        .corpus
        .as_ref()
        .map_or_else(generated, |path| std::fs::read_to_string(path).unwrap());
    home.write("once.txt", &text)
        .write("tenfold.txt", text.repeat(10));
    for learner in ["sl -k 2", "tsl -k 2", "tsl -k 3"] {
        report(
            &format!("learn {learner}, writing the acceptor"),
            eggbox(home, &format!("learn {learner} once.txt -o model.att")),
        );
        report(
            "  ten times the corpus",
            eggbox(home, &format!("learn {learner} tenfold.txt -o model.att")),
        );
    }
}

pub fn others(home: &Home, options: &Options) {
    home.write("ten.rules", inputs::TEN_RULES);
    assert!(home.run(&["classify", "--json", "ten.rules"]).json()["isl_k"].is_u64());
    report(
        "ten rules over 40 symbols: classify",
        eggbox(home, "classify --json ten.rules"),
    );
    let mut scripts = files_in(&options.languages, ".plebby");
    scripts.retain(|file| {
        !home
            .run(&["convert", file, "--to", "att"])
            .err
            .contains("only definitions")
    });
    let compile = |file: &String| once(home, &[BINARY, "convert", file, "--to", "att"], None);
    scripts
        .iter()
        .map(compile)
        .max()
        .into_iter()
        .for_each(|slowest| {
            report(
                &format!("the slowest of {} scripts", scripts.len()),
                format!("{slowest:.1?}"),
            );
        });
    let trees = files_in(&options.trees, ".tmb");
    let compare = |pair: Vec<&String>| once(home, &[BINARY, "compare", pair[0], pair[1]], None);
    let times: Vec<Duration> = trees.iter().combinations(2).map(compare).collect();
    if !times.is_empty() {
        report(
            &format!("{} pairs of tree acceptors, a process each", times.len()),
            format!("{:.1?}", times.iter().sum::<Duration>()),
        );
    }
}
