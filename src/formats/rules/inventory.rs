//! The feature table that the matrices of a rule file refer to: the one that was chosen or named, or the built-in one.

use std::sync::Arc;

use itertools::Itertools;

use super::comments;
use crate::engine::features::{FeatureTable, Segment, Specification};
use crate::formats::features;
use crate::formats::input::Imports;
use crate::formats::options::ReadOptions;
use crate::formats::pleb::script::Included;
use crate::formats::problem::{Problem, quoted};
use crate::formats::scanner::{setting, statements};

pub(super) const SETTING: &str = "features";
const SHORTEST_ABBREVIATION: usize = 2;

pub(super) struct Inventory {
    pub table: Arc<FeatureTable>,
    pub is_built_in: bool,
}

/// The paths after `features:`, as slices of `text`.
fn named_paths(text: &str) -> impl Iterator<Item = &str> {
    statements(text)
        .filter(|line| line.starts_with(SETTING))
        .filter_map(|line| setting(comments::split(line).statement, SETTING))
        .map(|path| path.trim_matches('"'))
}

/// The table that a rule file names. Nothing here opens a file: the caller fetches it.
pub(crate) fn included(text: &str) -> Option<Included> {
    named_paths(text).next().map(Included::data)
}

impl Inventory {
    /// A table among the options goes before the one that the text names.
    pub(super) fn of(
        text: &str,
        options: &ReadOptions,
        imports: &Imports,
        notes: &mut Vec<String>,
    ) -> Result<Self, Problem> {
        let mut paths = named_paths(text);
        let path = paths.next();
        if let Some(second) = paths.next() {
            let problem = Problem::new("a second feature table is named", "keep one of them");
            return Err(problem.at_part(text, second));
        }
        let table = match (&options.features, path) {
            (Some(chosen), _) => {
                if let Some(path) = path {
                    let path = quoted(path);
                    notes.push(format!("the table from --features was read, not {path}"));
                }
                read_table("the table from --features", chosen, notes)?
            }
            (None, Some(path)) => {
                named_table(path, imports, notes).map_err(|problem| problem.at_part(text, path))?
            }
            (None, None) => {
                return Ok(Self {
                    table: features::built_in(),
                    is_built_in: true,
                });
            }
        };
        Ok(Self {
            table: Arc::new(table),
            is_built_in: false,
        })
    }

    /// The feature with this name, or else the only one that it abbreviates. Case and punctuation may differ.
    pub(super) fn feature(&self, name: &str) -> Result<usize, Problem> {
        let features = &self.table.features;
        if let Some(exact) = features.iter().position(|feature| feature == name) {
            return Ok(exact);
        }
        let wanted = folded(name);
        let is_same = |feature: &String| folded(feature) == wanted;
        let mut fitting: Vec<usize> = features.iter().positions(is_same).collect();
        if fitting.is_empty() && wanted.chars().count() >= SHORTEST_ABBREVIATION {
            let is_longer = |feature: &String| folded(feature).starts_with(&wanted);
            fitting.extend(features.iter().positions(is_longer));
        }
        match fitting[..] {
            [only] => Ok(only),
            [] => Err(Problem::new(
                format!("{} is no feature of {}", quoted(name), self.title()),
                format!("its features are {}", features.join(", ")),
            )),
            _ => {
                let names = fitting.iter().map(|&place| &features[place]).join(" or ");
                let cause = format!("{} may be {names}", quoted(name));
                Err(Problem::new(cause, "write it in full"))
            }
        }
    }

    pub(super) fn title(&self) -> &'static str {
        if self.is_built_in {
            "the built-in table"
        } else {
            "the table"
        }
    }

    /// What a matrix in a replacement may make of a segment. Only of the built-in table is it known that 0 means
    /// "not applicable".
    pub(super) fn changed(&self, segment: &Segment, matrix: &[Specification]) -> Vec<&Segment> {
        let mut exact = self.table.changed(segment, matrix);
        if exact.is_empty() && self.is_built_in {
            let near = self.table.changed_where_specified(segment, matrix);
            if let Some(first) = near.first() {
                exact = self.table.changed(first, &[]);
            }
        }
        exact
    }
}

fn named_table(
    path: &str,
    imports: &Imports,
    notes: &mut Vec<String>,
) -> Result<FeatureTable, Problem> {
    let keys = Included::data(path).keys;
    let Some((key, text)) = keys.iter().find_map(|key| imports.get_key_value(key)) else {
        return Err(Problem::new(
            format!("the feature table {} cannot be read", quoted(path)),
            "give the path of a text file, from the folder of the rules or from the working folder",
        ));
    };
    let [from_rules, from_working_folder, _] = &keys;
    if key != from_rules && key != from_working_folder {
        notes.push(format!(
            "{} was not found, so the file of that name beside the rules was read",
            quoted(path)
        ));
    }
    read_table(&quoted(path), text, notes)
}

/// The line of a problem goes into its cause, since it is no line of the rules.
fn read_table(title: &str, text: &str, notes: &mut Vec<String>) -> Result<FeatureTable, Problem> {
    features::read(text, notes).map_err(|problem| {
        let cause = match problem.line {
            Some(line) => format!("on line {line} of {title}, {}", problem.cause),
            None => format!("in {title}, {}", problem.cause),
        };
        Problem::new(cause, problem.remedy)
    })
}

fn folded(name: &str) -> String {
    let letters = name.chars().filter(|c| c.is_alphanumeric());
    letters.flat_map(char::to_lowercase).collect()
}
