//! `.plebby` scripts: a statement or a command on each line. No command writes anything.

use std::path::{Component, Path, PathBuf};

use super::Interpreter;
use crate::engine::budget::Limit;
use crate::formats::scanner::{Parsed, Scanner, statements};
use crate::formats::{Failure, Imports, Problem, quoted};

pub(crate) const MOST_IMPORTS: usize = 1000;
const DEEPEST_IMPORT: usize = 32;

enum Line<'a> {
    Statement,
    /// The path as written, and whether the file is a script too.
    Include(&'a str, bool),
    Restrict,
    Skipped(&'a str),
}

fn classify(line: &str) -> Line<'_> {
    let (command, argument) = line
        .split_once(char::is_whitespace)
        .map_or((line, ""), |(command, rest)| (command, rest.trim()));
    let path = match argument.strip_prefix('"') {
        Some(rest) => rest.split('"').next(),
        None => argument.split_whitespace().next(),
    };
    match command.to_lowercase().as_str() {
        ":import" => Line::Include(path.unwrap_or_default(), true),
        ":read" => Line::Include(path.unwrap_or_default(), false),
        ":restrict" => Line::Restrict,
        _ if command.starts_with(':') => Line::Skipped(command),
        _ => Line::Statement,
    }
}

/// The key of a file that `importer` names: its path from the first script's folder.
fn resolve(importer: &str, written: &str) -> String {
    let mut path = PathBuf::new();
    for component in Path::new(importer)
        .parent()
        .unwrap_or(Path::new(""))
        .join(written)
        .components()
    {
        match component {
            Component::CurDir => {}
            Component::ParentDir if path.file_name().is_some() => drop(path.pop()),
            other => path.push(other),
        }
    }
    path.to_string_lossy().into_owned()
}

/// The keys of the files that a script includes, and whether each is a script too. The first script's own key is empty.
pub(crate) fn included(key: &str, text: &str) -> Vec<(String, bool)> {
    statements(text)
        .filter_map(|line| {
            if let Line::Include(path, is_script) = classify(line) {
                Some((resolve(key, path), is_script))
            } else {
                None
            }
        })
        .collect()
}

pub(super) fn run(interpreter: &mut Interpreter, text: &str, imports: &Imports) -> Parsed<()> {
    Script {
        imports,
        open: Vec::new(),
        included: 0,
    }
    .run(interpreter, text)
}

struct Script<'a> {
    imports: &'a Imports,
    /// The files being read, outermost first.
    open: Vec<String>,
    included: usize,
}

impl Script<'_> {
    fn run(&mut self, interpreter: &mut Interpreter, text: &str) -> Parsed<()> {
        for line in statements(text) {
            match classify(line) {
                Line::Statement => interpreter.statements(&mut Scanner::new(text, line, true))?,
                Line::Restrict => interpreter.restrict(),
                Line::Skipped(command) => {
                    let note = format!(
                        "the command {} was skipped; only :import, :read and :restrict are run",
                        quoted(command)
                    );
                    interpreter
                        .notes
                        .extend((!interpreter.notes.contains(&note)).then_some(note));
                }
                Line::Include(path, is_script) => self
                    .include(interpreter, path, is_script)
                    .map_err(|failure| match failure {
                        Failure::Input(problem) => problem.at_part(text, line).into(),
                        other => other,
                    })?,
            }
        }
        Ok(())
    }

    fn include(
        &mut self,
        interpreter: &mut Interpreter,
        written: &str,
        is_script: bool,
    ) -> Parsed<()> {
        let key = resolve(self.open.last().map_or("", String::as_str), written);
        let missing = || {
            Problem::new(
                format!("{} cannot be read", quoted(written)),
                "give the path of a text file, from the folder of the file that names it",
            )
        };
        let text = self.imports.get(&key).ok_or_else(missing)?;
        if self.open.contains(&key) {
            return Err(Problem::new(
                format!("the imports form a cycle through {}", quoted(&key)),
                "remove one of them",
            )
            .into());
        }
        self.included += 1;
        if self.included > MOST_IMPORTS || self.open.len() >= DEEPEST_IMPORT {
            let (what, most) = if self.included > MOST_IMPORTS {
                ("imports", MOST_IMPORTS)
            } else {
                ("imports within imports", DEEPEST_IMPORT)
            };
            return Err(Limit::Fixed {
                what,
                most,
                remedy: "join some of the files",
            }
            .into());
        }
        self.open.push(key.clone());
        let outcome = if is_script {
            self.run(interpreter, text)
        } else {
            interpreter.statements(&mut Scanner::new(text, text, true))
        };
        self.open.pop();
        outcome.map_err(|failure| match failure {
            Failure::Input(Problem {
                line,
                cause,
                remedy,
                ..
            }) => Problem::new(
                format!("in {key}, line {}: {cause}", line.unwrap_or(1)),
                remedy,
            )
            .into(),
            other => other,
        })
    }
}
