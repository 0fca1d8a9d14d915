//! The segments that the matrix at some place of a rule file picks. It reads no rule, so it serves while one is half typed.

use itertools::Itertools;

use super::declarations;
use super::inventory::Inventory;
use super::matrix::Matrix;
use super::variables::Assignment;
use super::vocabulary::Vocabulary;
use crate::formats::decode::normalise;
use crate::formats::input::Imports;
use crate::formats::options::ReadOptions;
use crate::formats::scanner::Scanner;

pub(crate) struct Picked {
    /// As written, and closed if it was not.
    pub matrix: String,
    /// One for each way to give its variables values.
    pub classes: Vec<PickedClass>,
}

pub(crate) struct PickedClass {
    /// Such as `α = +`. Empty for a matrix without variables.
    pub condition: String,
    pub segments: Vec<String>,
}

/// For a caret in `line` of `text`, after `column` characters, inside a matrix or straight after it.
pub(crate) fn picked_at(
    text: &str,
    options: &ReadOptions,
    imports: &Imports,
    line: &str,
    column: usize,
) -> Option<Picked> {
    let written = bracket_at(line, column)?;
    let text = normalise(text);
    let inventory = Inventory::of(&text, options, imports, &mut Vec::new());
    let mut vocabulary = Vocabulary::new(options.alphabet.clone(), inventory.ok()?);
    // The classes before a faulty declaration are still of use.
    let _ = declarations::read(&text, &mut vocabulary);
    let matrix = Matrix::parse(&mut Scanner::new(&written), &vocabulary).ok()??;

    let variables = matrix.variables();
    let mut classes = Vec::new();
    for assignment in Assignment::all(&variables) {
        let equation = |&variable: &char| {
            let sign = if assignment.is_plus(variable) {
                '+'
            } else {
                '-'
            };
            format!("{variable} = {sign}")
        };
        classes.push(PickedClass {
            condition: variables.iter().map(equation).join(", "),
            segments: matrix.members(&assignment, &vocabulary).listed()?.to_vec(),
        });
    }
    Some(Picked {
        matrix: written,
        classes,
    })
}

/// A bracket that is still open is taken to end at the caret.
fn bracket_at(line: &str, column: usize) -> Option<String> {
    let caret = match line.char_indices().nth(column) {
        Some((offset, _)) => offset,
        None => line.len(),
    };
    let start = if line[caret..].starts_with('[') {
        caret
    } else {
        line[..caret].rfind('[')?
    };
    let inside = start + "[".len();
    let next_bracket = line[inside..].find(['[', ']']).map(|at| inside + at);
    match next_bracket {
        Some(close) if line[close..].starts_with(']') => {
            let end = close + "]".len();
            if caret > end {
                return None;
            }
            Some(line[start..end].to_owned())
        }
        _ => {
            let unfinished = |c: char| !c.is_ascii_alphanumeric() && c != '[';
            Some(format!(
                "{}]",
                line[start..caret].trim_end_matches(unfinished)
            ))
        }
    }
}
