//! Tells maps from a table.

use super::action::fields;
use super::{maps, table};
use crate::formats::content::Content;
use crate::formats::input::Input;
use crate::formats::problem::Problem;
use crate::formats::scanner::{Parsed, setting, statements};

pub(in crate::formats) fn read(input: &Input, notes: &mut Vec<String>) -> Parsed<Content> {
    let mut generators = Vec::new();
    let mut lines = Vec::new();
    for line in statements(input.text) {
        if let Some(names) = setting(line, "generators") {
            generators.extend(fields(names));
        } else if !is_ruling(line) {
            lines.push(line);
        }
    }
    let Some(first) = lines.first() else {
        let remedy = "give maps such as a: 2 3 1, or a Cayley table";
        return Err(Problem::new("there is no semigroup", remedy).into());
    };
    let action = if first.contains(':') {
        maps::read(input.text, &lines)?
    } else {
        table::read(input, &lines, generators, notes)?
    };
    Ok(Content::Semigroup(action))
}

fn is_ruling(line: &str) -> bool {
    line.chars().all(|c| "-+=| ─┼".contains(c))
}
