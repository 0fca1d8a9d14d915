//! Documents from texts, and their responses as strings.

use std::path::Path;

use itertools::Itertools;

use crate::analysis::apply::Runner;
use crate::analysis::operations::Operation;
use crate::analysis::response::Response;
use crate::engine::budget::Budget;
use crate::formats::{Content, Format, Source, tree};

const MOST_PARSES: usize = 9;

pub(super) fn read(format: Format, text: &str) -> Content {
    let source = Source::new("", format, text);
    source.read(&Budget::default()).unwrap().content
}

pub(super) fn example(file: &str) -> Content {
    let assets = Path::new(env!("CARGO_MANIFEST_DIR")).join("assets");
    let text = std::fs::read_to_string(assets.join(file)).unwrap();
    read(Format::detect(file, &text), &text)
}

/// The result, after it has been written and read again.
pub(super) fn made(operation: Operation, operands: &[&Content]) -> Content {
    let budget = &Budget::default();
    let result = operation.apply(operands, &[], budget).unwrap();
    let source = Source::of(String::new(), &result.content).unwrap();
    source.read(budget).unwrap().content
}

pub(super) fn apply(content: &Content, input: &str) -> String {
    let budget = &Budget::default();
    let runner = Runner::new(content, MOST_PARSES, budget).unwrap();
    match runner.run(input, budget).unwrap().response {
        Response::Outputs(forms, _) if !forms.words.is_empty() => {
            forms.words.iter().map(|word| word.concat()).join(" ")
        }
        Response::Outputs(_, ending) => format!("{ending:?}"),
        Response::Member(member) => member.to_string(),
        Response::Parses(_, parses) => parses
            .iter()
            .map(|parse| tree::write(&parse.tree))
            .join("\n"),
        Response::Halted(_, end) => format!("{:?}", end.halt()),
    }
}
