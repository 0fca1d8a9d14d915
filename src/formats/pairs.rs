//! Reads pairs of an underlying and a surface form, one pair a line.
//!
//! ```text
//! # A comment.
//! UR      SR      gloss
//! /ta/    [ci]    water
//! ```
//!
//! The columns are divided by the first of these that the file has: tabs, an arrow, commas, semicolons, spaces.
//! A heading, or else slashes and brackets, tell which columns hold the two forms. Failing both, there must be just two.

use super::decode::normalise;
use super::problem::{Failure, Problem, quoted};
use super::word;
use crate::engine::alphabet::Alphabet;

const ARROWS: [&str; 5] = ["-->", "->", "=>", "→", "⟶"];
const INPUT_HEADINGS: [&str; 9] = [
    "ur",
    "uf",
    "underlying",
    "input",
    "in",
    "source",
    "lexical",
    "phonemic",
    "upper",
];
const OUTPUT_HEADINGS: [&str; 9] = [
    "sr", "sf", "surface", "output", "out", "target", "expected", "phonetic", "lower",
];
/// What may follow a heading's first word.
const HEADING_ENDS: [&str; 7] = ["", "s", "form", "forms", "representation", "ur", "sr"];
const NOTHING: &str = "∅";
const HOW_TO_WRITE: &str = "write an underlying form, a tab and its surface form on each line";

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Pair {
    /// Counted from 1.
    pub line: usize,
    pub input: Vec<String>,
    pub output: Vec<String>,
}

/// A pair without its slashes and brackets, before it is split into symbols.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct WrittenPair {
    pub line: usize,
    pub input: String,
    pub output: String,
}

/// The pairs, for a reader who has no alphabet. In a column that has spaces, whatever stands between them is a symbol.
/// In any other, a letter with its accents and modifiers is.
pub(crate) fn read(text: &str) -> Result<Vec<Pair>, Failure> {
    let written = read_written(text)?;
    let inputs = spaced_symbols(written.iter().map(|pair| pair.input.as_str()));
    let outputs = spaced_symbols(written.iter().map(|pair| pair.output.as_str()));
    let alphabet = inputs.union(&outputs);
    let split = |pair: &WrittenPair| Pair {
        line: pair.line,
        input: word::split(&alphabet, &pair.input),
        output: word::split(&alphabet, &pair.output),
    };
    Ok(written.iter().map(split).collect())
}

/// The symbols of a column, if spaces show what they are.
fn spaced_symbols<'a>(column: impl Iterator<Item = &'a str> + Clone) -> Alphabet {
    if !column.clone().any(|form| form.contains(' ')) {
        return Alphabet::default();
    }
    let words = column.filter(|form| !word::is_sign_of_empty_word(form));
    let tokens = words.flat_map(str::split_whitespace);
    let unknown = Alphabet::default();
    Alphabet::new(tokens.map(|token| word::token_symbol(&unknown, token)))
}

/// The pairs, for a reader who will split them over an alphabet. There is at least one.
pub(crate) fn read_written(text: &str) -> Result<Vec<WrittenPair>, Failure> {
    let text = normalise(text);
    let divider = Divider::of(&text);
    let mut heading = None;
    let mut pairs = Vec::new();
    for (index, line) in text.lines().enumerate() {
        let cells = divider.cells(line);
        if line.trim().is_empty() || is_comment(&cells) || is_blank(&cells) {
            continue;
        }
        if pairs.is_empty() && heading.is_none() {
            heading = Columns::headed(&cells);
            if heading.is_some() {
                continue;
            }
        }
        let number = index + 1;
        let pair = pair_in(&cells, heading, number);
        pairs.push(pair.map_err(|problem| problem.on_line(number))?);
    }
    if pairs.is_empty() {
        return Err(Problem::new("there are no pairs", HOW_TO_WRITE).into());
    }
    Ok(pairs)
}

/// In `#ta#  #ci#` the sign is a word boundary.
fn is_comment(cells: &[String]) -> bool {
    let has_sign = |place: usize| cells.get(place).is_some_and(|cell| cell.starts_with('#'));
    has_sign(0) && !has_sign(1)
}

fn is_blank(cells: &[String]) -> bool {
    cells.iter().all(String::is_empty)
}

#[derive(Clone, Copy)]
enum Divider {
    Tab,
    Arrow,
    /// As in CSV, where a cell may be in quotes.
    Punctuation(u8),
    Spaces,
}

impl Divider {
    fn of(text: &str) -> Self {
        let lines = text.lines().map(str::trim_start);
        let mut data: Vec<&str> = lines.filter(|line| !line.starts_with('#')).collect();
        if data.iter().all(|line| line.is_empty()) {
            data = text.lines().collect();
        }
        let has = |sign: &str| data.iter().any(|line| line.contains(sign));
        if has("\t") {
            Self::Tab
        } else if ARROWS.into_iter().any(has) {
            Self::Arrow
        } else if has(",") {
            Self::Punctuation(b',')
        } else if has(";") {
            Self::Punctuation(b';')
        } else {
            Self::Spaces
        }
    }

    fn cells(self, line: &str) -> Vec<String> {
        let cells = match self {
            Self::Tab | Self::Arrow => between_tabs_and_arrows(line),
            Self::Punctuation(sign) => csv_cells(line, sign),
            Self::Spaces => between_spaces(line),
        };
        cells.iter().map(|cell| cell.trim().to_owned()).collect()
    }
}

/// Tabs beside an arrow only line it up.
fn between_tabs_and_arrows(line: &str) -> Vec<String> {
    let line = match ARROWS.iter().find_map(|arrow| line.split_once(arrow)) {
        Some((before, after)) => format!("{}\t{}", before.trim_end(), after.trim_start()),
        None => line.to_owned(),
    };
    line.split('\t').map(String::from).collect()
}

fn csv_cells(line: &str, delimiter: u8) -> Vec<String> {
    let mut reader = csv::ReaderBuilder::new()
        .has_headers(false)
        .delimiter(delimiter)
        .from_reader(line.as_bytes());
    match reader.records().next() {
        Some(Ok(record)) => record.iter().map(String::from).collect(),
        Some(Err(_)) | None => Vec::new(),
    }
}

/// Single spaces divide the columns only where neither `/…/ […]` nor wider gaps do.
fn between_spaces(line: &str) -> Vec<String> {
    let line = line.trim().replace("/ [", "/  [");
    let gap = if line.contains("  ") { "  " } else { " " };
    let cells = line.split(gap).filter(|cell| !cell.trim().is_empty());
    cells.map(String::from).collect()
}

/// The places of the two forms among a line's cells.
#[derive(Clone, Copy)]
struct Columns {
    input: usize,
    output: usize,
}

impl Columns {
    fn headed(cells: &[String]) -> Option<Self> {
        let place_of = |names: &[&str]| cells.iter().position(|cell| is_heading(cell, names));
        Some(Self {
            input: place_of(&INPUT_HEADINGS)?,
            output: place_of(&OUTPUT_HEADINGS)?,
        })
    }

    fn marked(cells: &[String]) -> Option<Self> {
        Some(Self {
            input: cells.iter().position(|cell| in_slashes(cell).is_some())?,
            output: cells.iter().position(|cell| in_brackets(cell).is_some())?,
        })
    }

    fn first_two(cells: &[String]) -> Result<Self, Problem> {
        let mut others = cells.iter().skip(2).filter(|cell| !cell.is_empty());
        match others.next() {
            Some(third) if !third.starts_with('#') => Err(Problem::new(
                format!("{} is in a third column", quoted(third)),
                "put a tab between the two forms, and head them UR and SR if there are other columns",
            )),
            Some(_) | None => Ok(Self {
                input: 0,
                output: 1,
            }),
        }
    }
}

fn is_heading(cell: &str, names: &[&str]) -> bool {
    let mut letters = cell.to_lowercase();
    letters.retain(char::is_alphanumeric);
    let mut ends = names.iter().filter_map(|name| letters.strip_prefix(name));
    ends.any(|end| HEADING_ENDS.contains(&end))
}

fn pair_in(
    cells: &[String],
    heading: Option<Columns>,
    line: usize,
) -> Result<WrittenPair, Problem> {
    let columns = match heading.or_else(|| Columns::marked(cells)) {
        Some(columns) => columns,
        None => Columns::first_two(cells)?,
    };
    let (Some(input), Some(output)) = (cells.get(columns.input), cells.get(columns.output)) else {
        let cause = format!("{} is not a pair", quoted(&cells.join(" ")));
        return Err(Problem::new(cause, HOW_TO_WRITE));
    };
    Ok(WrittenPair {
        line,
        input: bare_form(input)?,
        output: bare_form(output)?,
    })
}

/// A typed underlying form without its slashes, unless the slash is a symbol.
pub(crate) fn without_slashes<'a>(alphabet: &Alphabet, typed: &'a str) -> &'a str {
    match in_slashes(typed.trim()) {
        Some(form) if alphabet.letter("/").is_none() => form,
        Some(_) | None => typed,
    }
}

fn in_slashes(cell: &str) -> Option<&str> {
    cell.strip_prefix('/')?.strip_suffix('/')
}

fn in_brackets(cell: &str) -> Option<&str> {
    cell.strip_prefix('[')?.strip_suffix(']')
}

fn bare_form(cell: &str) -> Result<String, Problem> {
    let form = match in_slashes(cell).or_else(|| in_brackets(cell)) {
        Some(inner) => inner.trim(),
        None if is_left_open(cell) => {
            return Err(Problem::new(
                format!("{} is not closed", quoted(cell)),
                "write /form/ or [form], or leave the marks out",
            ));
        }
        None => cell,
    };
    if form == NOTHING {
        return Ok(String::new());
    }
    Ok(form.to_owned())
}

/// A slash or a bracket with a space after it is a symbol.
fn is_left_open(cell: &str) -> bool {
    let Some(rest) = cell.strip_prefix(['/', '[']) else {
        return false;
    };
    !rest.is_empty() && !rest.starts_with(' ') && !rest.contains(['/', ']'])
}

#[cfg(test)]
mod tests {
    use super::*;

    fn shown(text: &str) -> Vec<String> {
        let show = |pair: &Pair| format!("{}>{}", pair.input.join("."), pair.output.join("."));
        read(text).unwrap().iter().map(show).collect()
    }

    #[test]
    fn every_layout_gives_the_same_pair() {
        for text in [
            "ta\tci",
            "t a\tc i\r\n",
            "UR\tSR\n/ta/\t[ci]\n",
            "# Raising, then the rest\n\n/ta/ -> [ci]",
            "ta\t→\tci",
            "/t a/ [c i]",
            "ta ci",
            "t a   c i",
            "gloss,Surface form,Underlying form\n\"water, cold\",ci,ta\n,,",
            "ta;ci",
            "Underlying (UR)\tSurface (SR)\nta\tci",
            "water\t[ci]\t/ta/",
            "ta\tci\t# water",
        ] {
            assert_eq!(shown(text), ["t.a>c.i"], "{text}");
        }
    }

    #[test]
    fn empty_words_have_several_spellings() {
        let text = "ε\ta a\na\t\n//\t[]\na a\t∅\n<eps>\tε";
        assert_eq!(shown(text), [">a.a", "a>", ">", "a.a>", ">"]);
    }

    #[test]
    fn spaces_show_what_a_symbol_is() {
        assert_eq!(shown("sh\tts\nsh a\tsh a"), ["sh>ts", "sh.a>sh.a"]);
        assert_eq!(shown("sha\ttʰaː"), ["s.h.a>tʰ.aː"]);
        assert_eq!(shown("#a#\t#b#"), ["#.a.#>#.b.#"]);
    }

    #[test]
    fn a_bad_line_is_named() {
        for (text, start) in [
            ("a\tb\nc", "line 2: \"c\" is not a pair"),
            ("a\tb\tc", "line 1: \"c\" is in a third column"),
            ("\n/ta\t[ci]", "line 2: \"/ta\" is not closed"),
            ("UR\tSR\n", "there are no pairs"),
        ] {
            let message = read(text).unwrap_err().to_string();
            assert!(message.starts_with(start), "{message}");
        }
    }
}
