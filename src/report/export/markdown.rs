//! Markdown, with tables as GitHub reads them.

use itertools::Itertools;

use super::tables::Table;
use crate::formats::visible::visible;

pub(super) const MOST_ROWS: usize = 200;

/// The characters that some dialect reads as markup.
const MARKUP: &str = "\\`*_[]<>|#!&~$=@:";

fn escaped(text: &str) -> String {
    let mut escaped = String::new();
    for character in visible(text).chars() {
        if MARKUP.contains(character) {
            escaped.push('\\');
        }
        escaped.push(character);
    }
    // These two mean nothing before a space, and are too common to be left with a backslash.
    escaped.replace(" \\= ", " = ").replace("\\: ", ": ")
}

/// A page in the making. Every block ends with a blank line.
pub(super) struct Page(String);

impl Page {
    pub(super) fn titled(title: &str) -> Self {
        Self(format!("# {}\n\n", escaped(title)))
    }

    pub(super) fn section(&mut self, heading: &str) {
        self.0 += &format!("## {}\n\n", escaped(heading));
    }

    pub(super) fn paragraph(&mut self, text: &str) {
        self.0 += &format!("{}\n\n", escaped(text));
    }

    pub(super) fn list(&mut self, items: &[String]) {
        for item in items {
            self.0 += &format!("- {}\n", escaped(item));
        }
        self.0.push('\n');
    }

    pub(super) fn table(&mut self, mut table: Table) {
        self.row(&table.header);
        self.0 += &format!("|{}\n", " --- |".repeat(table.header.len()));
        for row in table.rows.by_ref().take(MOST_ROWS) {
            self.row(&row);
        }
        self.0.push('\n');
        if table.rows.next().is_some() {
            self.paragraph(&format!("Only the first {MOST_ROWS} rows are shown."));
        }
    }

    fn row(&mut self, cells: &[String]) {
        let cells = cells.iter().map(|cell| escaped(cell)).join(" | ");
        self.0 += &format!("| {cells} |\n");
    }

    pub(super) fn finish(self) -> String {
        format!("{}\n", self.0.trim_end())
    }
}
