//! `.plebby` scripts: a statement or a command on each line. No command writes anything.
//!
//! ```text
//! :import FILE    runs another script
//! :read FILE      runs a file of PLEB, whose statements may span lines
//! :restrict       drops what is not in the set "universe" from every binding
//! ```
//!
//! Other commands are skipped with a note. Nothing here opens a file: the caller fetches those that [`included`] names.

use std::path::{Component, Path, PathBuf};

use super::interpreter::Interpreter;
use crate::engine::budget::Limit;
use crate::formats::input::Imports;
use crate::formats::problem::{Failure, Problem, quoted};
use crate::formats::scanner::{Parsed, statements};

pub(crate) const MOST_IMPORTS: usize = 1000;
const DEEPEST_IMPORT: usize = 32;

enum Line<'a> {
    Statement,
    Include(Include<'a>),
    Restrict,
    Skipped(&'a str),
}

struct Include<'a> {
    /// As it is written.
    path: &'a str,
    is_script: bool,
}

fn classify(line: &str) -> Line<'_> {
    let (command, arguments) = line.split_once(char::is_whitespace).unwrap_or((line, ""));
    let path = first_argument(arguments.trim());
    match command.to_lowercase().as_str() {
        ":import" => Line::Include(Include {
            path,
            is_script: true,
        }),
        ":read" => Line::Include(Include {
            path,
            is_script: false,
        }),
        ":restrict" => Line::Restrict,
        _ if command.starts_with(':') => Line::Skipped(command),
        _ => Line::Statement,
    }
}

/// What is in double quotes, or else the first word.
fn first_argument(arguments: &str) -> &str {
    let argument = match arguments.strip_prefix('"') {
        Some(rest) => rest.split('"').next(),
        None => arguments.split_whitespace().next(),
    };
    argument.unwrap_or_default()
}

/// The key of a file that `importer` names: its path from the first script's folder.
fn resolve(importer: &str, written: &str) -> String {
    let folder = Path::new(importer).parent().unwrap_or(Path::new(""));
    let mut path = PathBuf::new();
    for component in folder.join(written).components() {
        match component {
            Component::CurDir => {}
            Component::ParentDir if path.file_name().is_some() => {
                path.pop();
            }
            other => path.push(other),
        }
    }
    path.to_string_lossy().into_owned()
}

/// The keys of the files that a script includes, and whether each is a script too. The first script's own key is empty.
pub(crate) fn included(key: &str, text: &str) -> Vec<(String, bool)> {
    let mut files = Vec::new();
    for line in statements(text) {
        if let Line::Include(include) = classify(line) {
            files.push((resolve(key, include.path), include.is_script));
        }
    }
    files
}

pub(super) fn run(interpreter: &mut Interpreter, text: &str, imports: &Imports) -> Parsed<()> {
    let mut runner = Runner {
        imports,
        open: Vec::new(),
        included: 0,
    };
    runner.run(interpreter, text)
}

struct Runner<'a> {
    imports: &'a Imports,
    /// The keys of the included files being read, outermost first.
    open: Vec<String>,
    /// How many times a file has been included.
    included: usize,
}

impl Runner<'_> {
    fn run(&mut self, interpreter: &mut Interpreter, text: &str) -> Parsed<()> {
        for line in statements(text) {
            match classify(line) {
                Line::Statement => interpreter.statements(text, line)?,
                Line::Restrict => interpreter.restrict(),
                Line::Skipped(command) => interpreter.note_once(format!(
                    "the command {} was skipped; only :import, :read and :restrict are run",
                    quoted(command)
                )),
                Line::Include(include) => {
                    let outcome = self.include(interpreter, &include);
                    outcome.map_err(|failure| {
                        failure.map_problem(|problem| problem.at_part(text, line))
                    })?;
                }
            }
        }
        Ok(())
    }

    fn include(&mut self, interpreter: &mut Interpreter, include: &Include) -> Parsed<()> {
        let importer = self.open.last().map(String::as_str).unwrap_or_default();
        let key = resolve(importer, include.path);
        let Some(text) = self.imports.get(&key) else {
            return Err(Failure::Input(Problem::new(
                format!("{} cannot be read", quoted(include.path)),
                "give the path of a text file, from the folder of the file that names it",
            )));
        };
        self.enter(&key)?;
        let outcome = if include.is_script {
            self.run(interpreter, text)
        } else {
            interpreter.statements(text, text)
        };
        self.open.pop();
        outcome.map_err(|failure| failure.map_problem(|problem| within_file(&key, problem)))
    }

    fn enter(&mut self, key: &str) -> Parsed<()> {
        if self.open.iter().any(|open| open == key) {
            let cause = format!("the imports form a cycle through {}", quoted(key));
            return Err(Problem::new(cause, "remove one of them").into());
        }
        let too_many = |what, most| Limit::Fixed {
            what,
            most,
            remedy: "join some of the files",
        };
        self.included += 1;
        if self.included > MOST_IMPORTS {
            return Err(too_many("imports", MOST_IMPORTS).into());
        }
        if self.open.len() >= DEEPEST_IMPORT {
            return Err(too_many("imports within imports", DEEPEST_IMPORT).into());
        }
        self.open.push(key.to_owned());
        Ok(())
    }
}

/// Moves the place into the cause, so that the problem can be placed at the line that included the file.
fn within_file(key: &str, problem: Problem) -> Problem {
    let line = problem.line.unwrap_or(1);
    Problem::new(
        format!("in {key}, line {line}: {}", problem.cause),
        problem.remedy,
    )
}
