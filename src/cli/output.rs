//! Standard output, standard error and exit codes.

use std::io::{ErrorKind, Write};

use clap::CommandFactory;

use crate::engine::budget::Limit;
use crate::formats::Failure;
use crate::formats::visible::visible;

/// How a run ended. In a batch the gravest outcome, the last here, wins.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Outcome {
    #[default]
    Answered,
    RequirementUnmet,
    LimitReached,
    BadInput,
    BadUsage,
}

impl Outcome {
    pub(crate) fn code(self) -> u8 {
        match self {
            Self::Answered => 0,
            Self::BadInput => 1,
            Self::BadUsage => 2,
            Self::LimitReached => 3,
            Self::RequirementUnmet => 4,
        }
    }

    pub(crate) fn of(failure: &Failure) -> Self {
        if matches!(failure, Failure::Limit(_)) {
            Self::LimitReached
        } else {
            Self::BadInput
        }
    }
}

/// Lines for people. Nothing in them can act on the terminal.
#[derive(Default)]
pub(crate) struct Lines(String);

impl Lines {
    pub(crate) fn push(&mut self, line: impl AsRef<str>) {
        self.0 += visible(line.as_ref()).trim_end();
        self.0.push('\n');
    }

    /// A line with its label in a margin of fixed width.
    pub(crate) fn field(&mut self, label: &str, value: impl AsRef<str>) {
        self.push(format!("  {label:<11} {}", value.as_ref()));
    }

    /// Rows in straight columns.
    pub(crate) fn table(&mut self, rows: &[Vec<String>]) {
        use unicode_width::UnicodeWidthStr;
        let width = |column: usize| {
            rows.iter()
                .filter_map(|row| row.get(column))
                .map(|cell| visible(cell).width())
                .max()
                .unwrap_or(0)
        };
        let widths: Vec<usize> = (0..rows.iter().map(Vec::len).max().unwrap_or(0))
            .map(width)
            .collect();
        for row in rows {
            let padded = row.iter().zip(&widths).map(|(cell, width)| {
                format!("  {cell}{}", " ".repeat(width - visible(cell).width()))
            });
            self.push(padded.collect::<String>());
        }
    }

    pub(crate) fn into_text(self) -> String {
        self.0
    }

    pub(crate) fn print(self) -> std::io::Result<()> {
        print(&self.0)
    }
}

pub(crate) fn print(text: &str) -> std::io::Result<()> {
    let mut out = std::io::stdout().lock();
    out.write_all(text.as_bytes()).and_then(|()| out.flush())
}

/// Prints text that is meant for a file. If it goes to a terminal after all, control characters are made visible.
pub(crate) fn print_export(text: &str) -> std::io::Result<()> {
    if !std::io::IsTerminal::is_terminal(&std::io::stdout()) {
        return print(text);
    }
    let line = |line: &str| line.split('\t').map(visible).collect::<Vec<_>>().join("\t") + "\n";
    print(&text.lines().map(line).collect::<String>())
}

/// Gives a converted or new document to its file, or else to standard output.
pub(crate) fn deliver(
    text: &str,
    file: Option<&std::path::Path>,
    as_json: bool,
) -> anyhow::Result<Outcome> {
    file.into_iter()
        .try_for_each(|path| crate::session::files::write_atomically(path, text.as_bytes()))?;
    match file {
        _ if as_json => print(&super::json::line(
            &serde_json::json!({"output": file.map(|path| path.to_string_lossy()), "text": file.is_none().then_some(text)}),
        ))?,
        None => print_export(text)?,
        Some(_) => {}
    }
    Ok(Outcome::Answered)
}

pub(crate) fn note(text: &str) {
    // With standard error closed there is nobody left to tell.
    let _ = writeln!(std::io::stderr(), "eggbox: {}", visible(text));
}

pub(crate) fn bad_usage(message: &str) -> ! {
    super::Arguments::command()
        .error(
            clap::error::ErrorKind::MissingRequiredArgument,
            visible(message),
        )
        .exit()
}

pub(crate) fn report_error(error: &anyhow::Error) -> Outcome {
    if error
        .downcast_ref::<std::io::Error>()
        .is_some_and(|error| error.kind() == ErrorKind::BrokenPipe)
    {
        return Outcome::Answered;
    }
    note(&format!("{error:#}"));
    match error.downcast_ref::<Failure>() {
        Some(failure) => Outcome::of(failure),
        None if error.downcast_ref::<Limit>().is_some() => Outcome::LimitReached,
        None => Outcome::BadInput,
    }
}

/// A progress bar on standard error. It shows only on a terminal.
pub(crate) fn progress_bar(total: Option<u64>, template: &str) -> indicatif::ProgressBar {
    let bar = total.map_or_else(
        indicatif::ProgressBar::no_length,
        indicatif::ProgressBar::new,
    );
    let style = indicatif::ProgressStyle::with_template(template)
        .expect("the template is valid")
        .progress_chars("=> ");
    bar.with_style(style)
        .with_finish(indicatif::ProgressFinish::AndClear)
}
