//! Hands the inputs of `apply`, from `--word` or standard input, to whatever answers them.

use std::io;
use std::path::Path;

use anyhow::{Context as _, Result};

use super::context::Context;
use super::output::note;
use crate::session::files::STANDARD_INPUT;

pub(super) trait Answerer {
    fn answer(&mut self, line_number: usize, text: &str);

    /// Prints the answers that are waiting. It is called when no more input is ready, since a write for each would be slow.
    fn flush(&mut self) -> io::Result<()>;
}

pub(super) fn feed(
    context: &Context,
    words: &[String],
    answerer: &mut impl Answerer,
) -> Result<()> {
    if words.is_empty() {
        return feed_standard_input(context, answerer);
    }
    for (index, word) in words.iter().enumerate() {
        answerer.answer(index + 1, word);
        answerer.flush()?;
    }
    Ok(())
}

fn feed_standard_input(context: &Context, answerer: &mut impl Answerer) -> Result<()> {
    let mut stream = context.opener.stream(Path::new(STANDARD_INPUT))?;
    let mut line = String::new();
    loop {
        match stream.read_line(&mut line) {
            Ok(true) => answerer.answer(stream.line_number(), &line),
            Ok(false) => break,
            Err(failure) => {
                answerer.flush()?;
                return Err(failure).context("standard input");
            }
        }
        if !stream.has_line_ready() {
            answerer.flush()?;
        }
    }
    answerer.flush()?;
    if let Some(remark) = &stream.note {
        note(&format!("standard input: {remark}"));
    }
    Ok(())
}
