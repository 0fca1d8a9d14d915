//! Goes through a rule file, and compiles each of its rules.
//!
//! The declarations are read first, wherever they stand. The rules are then parsed twice: once to meet every symbol,
//! because a set such as `[^a]` depends on the whole alphabet, and once to be compiled.

use super::inventory::Inventory;
use super::names::{self, Named};
use super::vocabulary::Vocabulary;
use super::{declarations, rule, warnings};
use crate::engine::transducer::{Process, Stage};
use crate::formats::content::Content;
use crate::formats::input::Input;
use crate::formats::problem::offset_in;
use crate::formats::scanner::Parsed;

pub(in crate::formats) fn read(input: &Input, notes: &mut Vec<String>) -> Parsed<Content> {
    let text = input.text;
    let inventory = Inventory::of(text, input.options, input.imports, notes)?;
    let mut vocabulary = Vocabulary::new(input.options.alphabet.clone(), inventory);
    let lines = declarations::read(text, &mut vocabulary)?;
    let rules: Vec<Named> = lines
        .iter()
        .map(|line| names::split(line, &mut vocabulary))
        .collect();

    for named in &rules {
        rule::parse(text, named.rule, &mut vocabulary)?;
    }
    vocabulary.close_alphabet();

    let mut stages = Vec::new();
    let mut findings = Vec::new();
    for named in rules {
        vocabulary.findings = Default::default();
        let rule = rule::parse(text, named.rule, &mut vocabulary)?;
        findings.push(std::mem::take(&mut vocabulary.findings));
        stages.push(Stage {
            title: named.name.unwrap_or(named.rule).to_owned(),
            text: named.rule.to_owned(),
            line: line_number(text, named.rule),
            machine: rule.compile(&vocabulary.alphabet, input.budget)?,
        });
    }
    let warnings = warnings::notes(&stages, &findings, input.budget)?;
    if stages.is_empty() {
        notes.push("there are no rules, so every word stays as it is".into());
        let machine = rule::empty().compile(&vocabulary.alphabet, input.budget)?;
        stages.push(Stage {
            title: "no change".into(),
            text: String::new(),
            line: 0,
            machine,
        });
    }
    notes.extend(vocabulary.into_notes());
    notes.extend(warnings);
    Ok(Content::Transducer(Process::of_stages(stages)))
}

/// Counted from 1. `part` is a slice of `text`.
fn line_number(text: &str, part: &str) -> usize {
    text[..offset_in(text, part)].matches('\n').count() + 1
}
