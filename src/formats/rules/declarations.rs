//! Reads the `alphabet:` lines and the classes of a rule file, wherever they stand.

use super::arrows::{self, Chevron};
use super::sets::Parser;
use super::vocabulary::{PUNCTUATION, Vocabulary, Within};
use super::{comments, inventory};
use crate::formats::problem::quoted;
use crate::formats::scanner::{Parsed, Scanner, setting, statements};
use crate::formats::word::is_one_segment;

/// Returns the statements that are no declarations.
pub(super) fn read<'a>(text: &'a str, vocabulary: &mut Vocabulary) -> Parsed<Vec<&'a str>> {
    let mut rule_lines = Vec::new();
    for line in statements(text) {
        let line = without_comment(line, vocabulary);
        if line.is_empty() || setting(line, inventory::SETTING).is_some() {
            continue;
        }
        if let Some(symbols) = setting(line, "alphabet") {
            Parser::new(
                Scanner::of_part(text, symbols),
                vocabulary,
                Within::Alphabet,
            )
            .declared()?;
            continue;
        }
        let mut scanner = Scanner::of_part(text, line);
        let name = scanner.name(PUNCTUATION)?;
        let is_at_arrow = arrows::length(scanner.rest(), Chevron::Symbol).is_some();
        match name {
            Some(name) if !is_at_arrow && scanner.eat("=") => {
                define_class(name, line, scanner, vocabulary)?
            }
            _ => rule_lines.push(line),
        }
    }
    Ok(rule_lines)
}

fn without_comment<'a>(written: &'a str, vocabulary: &mut Vocabulary) -> &'a str {
    let line = comments::split(written);
    if let Some(sign) = line.doubtful_sign {
        let remedy = match sign {
            "#" => "for the edge of the word and then a comment, write # %".to_owned(),
            _ => format!("write \"{sign}\" for the symbol"),
        };
        vocabulary.note(format!(
            "in {}, {sign} was read as the start of a comment; {remedy}",
            quoted(written)
        ));
    }
    line.statement
}

/// The scanner is just past the `=` of `line`.
fn define_class<'a>(
    name: String,
    line: &str,
    scanner: Scanner<'a>,
    vocabulary: &'a mut Vocabulary,
) -> Parsed<()> {
    let known_symbols = vocabulary.symbols.len();
    let known_capitals = vocabulary.capitals.len();
    let mut parser = Parser::new(scanner, vocabulary, Within::Class);
    let members = parser.declared()?;
    let Parser {
        scanner,
        vocabulary,
        ..
    } = parser;
    let is_in_use = vocabulary.has_symbol(&name) || vocabulary.classes.contains_key(&name);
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
    // A plain list of capitals, such as `C = T D`, says that they are symbols.
    let new_capitals = vocabulary.capitals.len() - known_capitals;
    if new_capitals == members.size() && !members.is_complement() {
        vocabulary.capitals.truncate(known_capitals);
    }
    if let [only] = &vocabulary.symbols[known_symbols..].to_vec()[..]
        && members.size() == 1
        && !is_one_segment(only)
        && !line.contains('"')
    {
        vocabulary.note_long_symbol(only);
    }
    vocabulary.classes.insert(name, members);
    Ok(())
}
