//! Goes through a rule file, and composes its rules into one transducer.
//!
//! The declarations are read first, wherever they stand. The rules are then parsed twice: once to meet every symbol,
//! because a set such as `[^a]` depends on the whole alphabet, and once to be compiled.

use super::rule;
use super::sets::{PUNCTUATION, Vocabulary};
use crate::engine::alphabet::Alphabet;
use crate::engine::transducer::{Process, Stage, Transducer};
use crate::formats::content::Content;
use crate::formats::input::Input;
use crate::formats::problem::quoted;
use crate::formats::scanner::{Parsed, Scanner, setting, statements};

pub(in crate::formats) fn read(input: &Input, notes: &mut Vec<String>) -> Parsed<Content> {
    let text = input.text;
    let mut vocabulary = Vocabulary {
        symbols: input.options.alphabet.clone(),
        ..Vocabulary::default()
    };
    let rule_lines = read_declarations(text, &mut vocabulary)?;

    let declared = vocabulary.symbols.len();
    for line in &rule_lines {
        rule::parse(text, line, &mut vocabulary)?;
    }
    if !vocabulary.classes.is_empty() {
        note_capitals(&vocabulary.symbols[declared..], notes);
    }
    vocabulary.alphabet = Alphabet::new(&vocabulary.symbols).with_any_other();

    let mut stages = Vec::new();
    for line in rule_lines {
        let rule = rule::parse(text, line, &mut vocabulary)?;
        let machine = rule.compile(&vocabulary.alphabet, input.budget)?;
        stages.push(Stage {
            title: line.to_owned(),
            machine,
        });
    }
    if stages.is_empty() {
        notes.push("there are no rules, so every word stays as it is".into());
        let machine = rule::empty().compile(&vocabulary.alphabet, input.budget)?;
        stages.push(Stage {
            title: "no change".into(),
            machine,
        });
    }
    let machines: Vec<&Transducer> = stages.iter().map(|stage| &stage.machine).collect();
    let machine = Transducer::cascade(&machines, false, input.budget)?;
    Ok(Content::Transducer(Process {
        stages,
        ..Process::of(machine)
    }))
}

/// Returns the lines that are no declarations.
fn read_declarations<'a>(text: &'a str, vocabulary: &mut Vocabulary) -> Parsed<Vec<&'a str>> {
    let mut rule_lines = Vec::new();
    for line in statements(text) {
        if let Some(symbols) = setting(line, "alphabet") {
            vocabulary.list(&mut Scanner::of_part(text, symbols))?;
            continue;
        }
        let mut scanner = Scanner::of_part(text, line);
        match scanner.name(PUNCTUATION)? {
            Some(name) if scanner.eat("=") => define_class(name, line, &mut scanner, vocabulary)?,
            _ => rule_lines.push(line),
        }
    }
    Ok(rule_lines)
}

/// The scanner is just past the `=` of `line`.
fn define_class(
    name: String,
    line: &str,
    scanner: &mut Scanner,
    vocabulary: &mut Vocabulary,
) -> Parsed<()> {
    let members = vocabulary.list(scanner)?;
    let is_in_use = vocabulary.symbols.contains(&name) || vocabulary.classes.contains_key(&name);
    if members.is_empty() || is_in_use {
        return Err(scanner.problem_at(
            line,
            format!(
                "the class {} is empty, or its name is already in use",
                quoted(&name)
            ),
            "define each class once, with members, before the classes that use it",
        ));
    }
    vocabulary.classes.insert(name, members);
    Ok(())
}

/// Beside classes, an undeclared capital is more likely a class that was forgotten than a symbol.
fn note_capitals(undeclared: &[String], notes: &mut Vec<String>) {
    for name in undeclared {
        if name.starts_with(|c: char| c.is_ascii_uppercase()) {
            notes.push(format!("{name} is no class and was read as one symbol; define it with {name} = …, or list it after alphabet:"));
        }
    }
}
