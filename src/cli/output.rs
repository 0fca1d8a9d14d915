//! Standard output and standard error.

use std::io::{self, IsTerminal, Write};

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use itertools::Itertools;
use serde::Serialize;

use crate::formats::visible::visible;
use crate::report::json;
use crate::report::lines::Lines;

pub(crate) fn print(text: &str) -> io::Result<()> {
    let mut out = io::stdout().lock();
    out.write_all(text.as_bytes())?;
    out.flush()
}

pub(crate) fn print_json(report: &impl Serialize) -> io::Result<()> {
    print(&json::line(report))
}

pub(crate) fn print_lines(lines: Lines) -> io::Result<()> {
    print(&lines.into_text())
}

/// Prints text that is meant for a file. If it goes to a terminal after all, control characters are made visible.
pub(crate) fn print_export(text: &str) -> io::Result<()> {
    if !io::stdout().is_terminal() {
        return print(text);
    }
    let mut shown = String::new();
    for line in text.lines() {
        shown += &line.split('\t').map(visible).join("\t");
        shown.push('\n');
    }
    print(&shown)
}

pub(crate) fn note(text: &str) {
    // With standard error closed there is nobody left to tell.
    let _ = writeln!(io::stderr(), "eggbox: {}", visible(text));
}

/// A progress bar on standard error. It shows only on a terminal.
pub(crate) fn progress_bar(total: Option<u64>, template: &str) -> ProgressBar {
    let bar = match total {
        Some(total) => ProgressBar::new(total),
        None => ProgressBar::no_length(),
    };
    let style = ProgressStyle::with_template(template)
        .expect("the template is valid")
        .progress_chars("=> ");
    bar.with_style(style).with_finish(ProgressFinish::AndClear)
}
