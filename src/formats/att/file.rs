//! The rows that are no part of a machine: separators, comments and the declaration of symbols.

/// Stands on a line of its own between two machines.
pub(super) const SEPARATOR: &str = "--";

/// A comment to other readers, which adds the symbols after it to the alphabet.
pub(super) const DECLARATION: &str = "#eggbox alphabet ";

/// The machines of a file that may hold several, each with the number of lines before it.
pub(crate) fn machines(text: &str) -> Vec<(usize, &str)> {
    if !text.contains(SEPARATOR) {
        return vec![(0, text)];
    }
    let mut machines = Vec::new();
    let mut lines_before = 0;
    let mut machine_start = 0;
    let mut line_start = 0;
    for (index, line) in text.split_inclusive('\n').enumerate() {
        let line_end = line_start + line.len();
        if line.trim() == SEPARATOR {
            machines.push((lines_before, &text[machine_start..line_start]));
            machine_start = line_end;
            lines_before = index + 1;
        }
        line_start = line_end;
    }
    let last = &text[machine_start..];
    if machines.is_empty() || !last.trim().is_empty() {
        machines.push((lines_before, last));
    }
    machines
}

/// The user's own comment rows.
pub(crate) fn comments(text: &str) -> String {
    let mut comments = String::new();
    for row in text.lines() {
        if row.trim_start().starts_with('#') && !row.starts_with(DECLARATION) {
            comments.push_str(row);
            comments.push('\n');
        }
    }
    comments
}
