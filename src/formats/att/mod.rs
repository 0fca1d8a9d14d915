//! AT&T text, as OpenFst, foma, HFST and the Language Toolkit write it.
//!
//! `rows` splits the text, `labels` says what each label means, `read` builds the machine and `write` is the way back.

mod labels;
mod read;
mod rows;
mod write;
mod write_transducer;

pub(crate) use labels::check_symbol;
pub(crate) use read::read;
pub(crate) use write::{Naming, acceptor, symbol_table};
pub(crate) use write_transducer::{transducer, transducer_symbols};

/// The machines of a file that holds several, with `--` lines between them, each with the number of lines before it.
pub(crate) fn machines(text: &str) -> Vec<(usize, &str)> {
    let (mut parts, mut start, mut offset, mut lines_before) = (Vec::new(), 0, 0, 0);
    if text.contains("--") {
        for (index, line) in text.split_inclusive('\n').enumerate() {
            if line.trim() == "--" {
                parts.push((lines_before, &text[start..offset]));
                (start, lines_before) = (offset + line.len(), index + 1);
            }
            offset += line.len();
        }
    }
    if parts.is_empty() || !text[start..].trim().is_empty() {
        parts.push((lines_before, &text[start..]));
    }
    parts
}

/// A comment to other readers, which adds the symbols after it to the alphabet.
const DECLARATION: &str = "#eggbox alphabet ";

/// The user's own comment rows.
pub(crate) fn comments(text: &str) -> String {
    text.lines()
        .filter(|row| row.trim_start().starts_with('#') && !row.starts_with(DECLARATION))
        .flat_map(|row| [row, "\n"])
        .collect()
}
