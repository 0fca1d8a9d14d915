//! Each main operation at a usual size and at about ten times that.

use crate::common::Home;
use crate::measure::{eggbox, report};
use crate::{Options, inputs};

pub fn run(home: &Home, _: &Options) {
    let pair = |what: &str, arguments: &str, sizes: [usize; 2], text: &dyn Fn(usize) -> String| {
        let [usual, tenfold] = sizes.map(|size| eggbox(home.write("in", text(size)), arguments));
        report(what, format!("{usual}  →  {tenfold}"));
    };
    let (symbols, thousands) = (inputs::forty_symbols(), [10_000, 100_000]);
    let words = |count| inputs::words(count, &symbols);
    home.write("ten.rules", inputs::TEN_RULES);
    pair(
        "minimise, 10,000 states",
        "convert in --to att --minimal",
        thousands,
        &inputs::random_dfa,
    );
    pair(
        "compare, 10,000 states",
        "compare in in",
        thousands,
        &inputs::random_dfa,
    );
    pair(
        "classify, 10,000 states",
        "classify --json in",
        thousands,
        &inputs::random_dfa,
    );
    pair(
        "the k of SL, 512 states",
        "classify --class SL in",
        [8, 17],
        &inputs::strictly_local,
    );
    pair(
        "list a semigroup, 58,786 elements (×12.6)",
        "green in",
        [11, 13],
        &inputs::catalan,
    );
    pair(
        "classify on it",
        "classify --json in",
        [11, 13],
        &inputs::catalan,
    );
    let quadratic = |states: usize| {
        home.run(&["generate", "quadratic", &states.to_string()])
            .out
    };
    pair(
        "predictability, k = 496",
        "predict in",
        [32, 100],
        &quadratic,
    );
    pair(
        "stream a word, a million symbols",
        "predict @figure-7-machine --words in",
        [333_334, 3_333_334],
        &|n| "aba".repeat(n),
    );
    pair(
        "learn 3-TSL, 100,000 random words",
        "learn tsl -k 3 in",
        [100_000, 1_000_000],
        &words,
    );
    pair(
        "apply ten rules, 100,000 words",
        "apply ten.rules <in",
        [100_000, 1_000_000],
        &words,
    );
    let union = |count| {
        inputs::words(count, &symbols[..6])
            .trim()
            .replace('\n', "|")
    };
    pair(
        "compile a union of 1,000 words",
        "convert in --from regex --to att",
        [1000, 10_000],
        &union,
    );
    pair(
        "run a tree, 10,000 deep",
        "apply @nested <in",
        thousands,
        &|n| "S[a ".repeat(n) + "S[a b]" + &" b]".repeat(n),
    );
}
