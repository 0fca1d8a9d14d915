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
/// What begins the key of a file that was found from the folder where the command runs.
pub(crate) const WORKING_FOLDER: &str = "./";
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

/// The key of a file that `importer` names: its path from the first script's folder, or from the working folder if it
/// begins with [`WORKING_FOLDER`].
fn resolve(importer: &str, written: &str) -> String {
    let folder = Path::new(importer).parent().unwrap_or(Path::new(""));
    let mut path = PathBuf::new();
    if importer.starts_with(WORKING_FOLDER) {
        path.push(WORKING_FOLDER);
    }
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

/// A file that a script includes.
pub(crate) struct Included {
    /// The keys that it may have, in the order in which to try them: from the folder of the script, from the working
    /// folder, and by its bare name beside the script.
    pub keys: [String; 3],
    pub is_script: bool,
}

impl Included {
    /// A file that a document names, and that includes no others.
    pub(in crate::formats) fn data(path: &str) -> Self {
        let include = Include {
            path,
            is_script: false,
        };
        Self::new("", &include)
    }

    fn new(importer: &str, include: &Include) -> Self {
        let bare_name = include.path.rsplit('/').next().unwrap_or_default();
        let in_working_folder = format!("{WORKING_FOLDER}script");
        Self {
            keys: [
                resolve(importer, include.path),
                resolve(&in_working_folder, include.path),
                resolve(importer, bare_name),
            ],
            is_script: include.is_script,
        }
    }
}

/// The files that the script with this key includes. The first script's own key is empty.
pub(crate) fn included(key: &str, text: &str) -> Vec<Included> {
    let mut files = Vec::new();
    for line in statements(text) {
        if let Line::Include(include) = classify(line) {
            files.push(Included::new(key, &include));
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
        let keys = Included::new(importer, include).keys;
        let Some((key, text)) = keys.iter().find_map(|key| self.imports.get_key_value(key)) else {
            return Err(Failure::Input(Problem::new(
                format!("{} cannot be read", quoted(include.path)),
                "give the path of a text file, from the folder of the file that names it or from the working folder",
            )));
        };
        let [from_importer, from_working_folder, _] = &keys;
        if key != from_importer && key != from_working_folder {
            interpreter.note_once(format!(
                "{} was not found, so the file of that name beside the script was read",
                quoted(include.path)
            ));
        }
        self.enter(key)?;
        let outcome = if include.is_script {
            self.run(interpreter, text)
        } else {
            interpreter.statements(text, text)
        };
        self.open.pop();
        outcome.map_err(|failure| failure.map_problem(|problem| within_file(key, problem)))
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
