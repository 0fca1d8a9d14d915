//! Fuzzes the parser that the variable PARSER names. The names are those of the folders in `tests/hostile`.

#![no_main]

use std::sync::LazyLock;

static PARSER: LazyLock<String> =
    LazyLock::new(|| std::env::var("PARSER").expect("PARSER names a parser"));

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| eggbox::fuzzing::exercise(&PARSER, bytes));
