//! Streams a word list, so that its size does not matter.
//!
//! How words are split into symbols depends on the whole text, so it is passed over twice: a survey, which stops as
//! soon as that is settled, and then the reading.

use std::io::{BufWriter, Seek, Write};
use std::path::Path;

use anyhow::Result;
use indicatif::ProgressBar;

use super::output::{note, progress_bar};
use crate::engine::budget::Limited;
use crate::formats::corpus::WordLines;
use crate::formats::stream::TextStream;
use crate::formats::{Format, Problem, syntax};
use crate::session::bundled;
use crate::session::files::Opener;

pub(crate) struct WordList<'a> {
    opener: &'a Opener,
    path: &'a Path,
    lines: WordLines,
}

impl<'a> WordList<'a> {
    /// Words that are all in the language.
    pub(crate) fn plain(opener: &'a Opener, path: &'a Path) -> Result<Self> {
        let lines = WordLines::new(is_table(opener, path)?, false, &opener.options);
        Ok(Self {
            opener,
            path,
            lines,
        })
    }

    /// Words that may be marked as not in the language.
    pub(crate) fn labelled(opener: &'a Opener, path: &'a Path) -> Result<Self> {
        let lines = WordLines::new(is_table(opener, path)?, true, &opener.options);
        Ok(Self {
            opener,
            path,
            lines,
        })
    }

    /// Calls `take` with each word, whose symbols `convert` has turned into values, and with whether it is in the
    /// language. Then prints the notes on the reading.
    pub(crate) fn read<T>(
        mut self,
        mut convert: impl FnMut(&str) -> T,
        mut take: impl FnMut(&[T], bool) -> Limited<()>,
    ) -> Result<()> {
        let mut streams = self.survey()?;
        self.lines.rewind();
        let bar = self.progress_bar();
        let mut line = String::new();
        let mut word = Vec::new();
        for stream in &mut streams {
            while stream.read_line(&mut line)? {
                word.clear();
                let label = self
                    .lines
                    .read(&line, |symbol| word.push(convert(symbol)))
                    .map_err(|problem| problem.on_line(stream.line_number()))?;
                if let Some(is_positive) = label {
                    take(&word, is_positive)?;
                }
                if !stream.has_more_ready() {
                    bar.set_position(stream.bytes_read);
                }
            }
        }
        drop(bar);

        let on_words = self.lines.finish(&self.opener.options)?;
        let on_decoding = streams.into_iter().filter_map(|stream| stream.note);
        for remark in on_decoding.chain(on_words) {
            note(&format!("{}: {remark}", self.path.display()));
        }
        Ok(())
    }

    /// Settles how words are split, and returns the streams that together give the text from its start.
    fn survey(&mut self) -> Result<Vec<TextStream>> {
        let mut stream = self.opener.stream(self.path)?;
        if self.path.is_file() {
            self.survey_lines(&mut stream, &mut std::io::sink())?;
            return Ok(vec![self.opener.stream(self.path)?]);
        }
        if self.lines.is_settled() {
            return Ok(vec![stream]);
        }
        // A pipe cannot be read twice, so what is surveyed of it waits on disk.
        let mut copy = BufWriter::new(tempfile::tempfile()?);
        self.survey_lines(&mut stream, &mut copy)?;
        let mut surveyed = copy.into_inner().map_err(|error| error.into_error())?;
        surveyed.rewind()?;
        Ok(vec![TextStream::new(Box::new(surveyed), None), stream])
    }

    fn survey_lines(&mut self, stream: &mut TextStream, copy: &mut impl Write) -> Result<()> {
        let mut line = String::new();
        while !self.lines.is_settled() && stream.read_line(&mut line)? {
            self.lines
                .survey(&line)
                .map_err(|problem| problem.on_line(stream.line_number()))?;
            writeln!(copy, "{line}")?;
        }
        Ok(())
    }

    fn progress_bar(&self) -> ProgressBar {
        match self.path.metadata() {
            Ok(metadata) if metadata.is_file() => {
                progress_bar(Some(metadata.len()), "[{bar:30}] {bytes}/{total_bytes}")
            }
            _ => progress_bar(None, "{spinner} {bytes}"),
        }
    }
}

/// Whether the words stand in a column of a table. Fails for a format that holds no words.
fn is_table(opener: &Opener, path: &Path) -> Result<bool> {
    let name = match bundled::named_by(path)? {
        Some(example) => example.file.into(),
        None => path.to_string_lossy(),
    };
    match opener.format.or(Format::by_extension(&name)) {
        None | Some(Format::Corpus) => Ok(false),
        Some(Format::Table) => Ok(true),
        Some(other) => {
            let cause = format!(
                "this is no word list: its format is {}",
                syntax::title(other)
            );
            let remedy = "\"eggbox sample\" lists a language's words, and --from corpus reads any file as words";
            Err(Problem::new(cause, remedy).into())
        }
    }
}
