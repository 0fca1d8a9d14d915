//! A report of a document's analysis.

use super::NamedBoxes;
use crate::engine::automaton::Canonical;
use crate::engine::budget::Limit;
use crate::engine::classes::{ClassSet, Classification};
use crate::engine::semigroup::Counts;
use crate::formats::visible::visible;
use crate::formats::word::Speller;
use crate::report::explain::{self, classes};

const MOST_ROWS: usize = 200;

fn escaped(text: &str) -> String {
    let character = |c: char| {
        if "\\`*_[]<>|#!&~$=@:".contains(c) {
            format!("\\{c}")
        } else {
            c.to_string()
        }
    };
    visible(text)
        .chars()
        .map(character)
        .collect::<String>()
        .replace(" \\= ", " = ")
        .replace("\\: ", ": ")
}

fn table(rows: impl IntoIterator<Item = Vec<String>>) -> String {
    let mut rows = rows.into_iter().map(|row| {
        (
            format!(
                "| {} |\n",
                row.iter()
                    .map(|cell| escaped(cell))
                    .collect::<Vec<_>>()
                    .join(" | ")
            ),
            row.len(),
        )
    });
    let (header, columns) = rows.next().unwrap_or_default();
    let body: String = rows
        .by_ref()
        .take(MOST_ROWS)
        .map(|(line, _)| line)
        .collect();
    let more = if rows.next().is_some() {
        format!("\nOnly the first {MOST_ROWS} rows are shown.\n")
    } else {
        String::new()
    };
    format!("{header}|{}\n{body}{more}\n", " --- |".repeat(columns))
}

pub(crate) struct Report<'a> {
    pub name: &'a str,
    /// Lines that say what the document is.
    pub facts: Vec<String>,
    pub machine: &'a Canonical,
    pub verdicts: &'a Classification,
    pub counts: Result<Counts, &'a Limit>,
    /// Left out if there are too many to print.
    pub boxes: Option<NamedBoxes<'a>>,
}

impl Report<'_> {
    pub(crate) fn write(&self) -> String {
        let (machine, speller) = (self.machine, Speller::new(&self.machine.dfa.alphabet));
        let facts = [
            format!(
                "Smallest classes: {}",
                classes::summary(machine, self.verdicts, ClassSet::every())
            ),
            format!("Alphabet: {}", speller.set(machine.dfa.alphabet.letters())),
            format!("Tier: {}", speller.set(machine.tier())),
            format!(
                "Semigroup: {}",
                self.counts
                    .map_or_else(ToString::to_string, explain::semigroup_counts)
            ),
        ];
        let list: String = self
            .facts
            .iter()
            .chain(&facts)
            .map(|fact| format!("- {}\n", escaped(fact)))
            .collect();
        let mut text = format!(
            "# {}\n\n{list}\n## Classes\n\nA power with the exponent n is repeated at least as often as the class is wide.\n\n",
            escaped(self.name)
        );
        text += &table(
            [["class", "holds", "evidence"].map(String::from).to_vec()]
                .into_iter()
                .chain(classes::verdict_rows(machine, self.verdicts)),
        );
        text += "## Minimal machine\n\n";
        text += &table(super::tables::canonical(machine));
        for (named, index) in self
            .boxes
            .iter()
            .flat_map(|named| (0..named.boxes.boxes.len()).map(move |index| (named, index)))
        {
            text += if index == 0 {
                "## Egg-boxes\n\nA star marks an idempotent.\n\n"
            } else {
                ""
            };
            let grid = named.starred_grid(index);
            let header = (0..grid[0].len())
                .map(|column| {
                    if column == 0 {
                        format!("J{}", index + 1)
                    } else {
                        String::new()
                    }
                })
                .collect();
            text += &table([header].into_iter().chain(grid));
        }
        text.trim_end().to_owned() + "\n"
    }
}
