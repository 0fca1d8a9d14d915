//! What stands in place of an answer, so that a script finds one line for each file or input.

use serde::Serialize;

use crate::formats::Failure;

#[derive(Serialize)]
pub(crate) struct FileFailureReport<'a> {
    file: &'a str,
    error: String,
    line: Option<usize>,
}

impl<'a> FileFailureReport<'a> {
    pub(crate) fn new(file: &'a str, failure: &Failure) -> Self {
        let line = match failure {
            Failure::Input(problem) => problem.line,
            Failure::Limit(_) | Failure::Unfit(_) => None,
        };
        Self {
            file,
            error: failure.to_string(),
            line,
        }
    }
}

/// For one line of a stream of inputs.
#[derive(Serialize)]
pub(crate) struct InputFailureReport {
    error: String,
    line: usize,
}

impl InputFailureReport {
    pub(crate) const READABLE: &str = "error\n";

    pub(crate) fn new(line: usize, failure: &Failure) -> Self {
        let error = match failure {
            Failure::Input(problem) => problem.clone().on_line(line).to_string(),
            Failure::Limit(_) | Failure::Unfit(_) => format!("line {line}: {failure}"),
        };
        Self { error, line }
    }

    pub(crate) fn remark(&self) -> String {
        format!("input {}", self.error)
    }
}
