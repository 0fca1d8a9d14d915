//! Streams a word list, so that its size does not matter.
//!
//! Where the words are and how they are split depends on the whole text, so it is passed over twice: a survey, which stops as
//! soon as that is settled, and then the reading.

use std::io::{BufWriter, Seek, Write};
use std::path::Path;

use anyhow::Result;
use indicatif::ProgressBar;

use super::output::{note, progress_bar};
use crate::engine::budget::Limited;
use crate::formats::corpus::{Form, Purpose, Survey};
use crate::formats::stream::TextStream;
use crate::formats::{Format, Problem, syntax};
use crate::session::bundled;
use crate::session::files::Opener;

pub(crate) struct WordList<'a> {
    opener: &'a Opener,
    path: &'a Path,
    form: Form,
    purpose: Purpose,
}

impl<'a> WordList<'a> {
    pub(crate) fn new(opener: &'a Opener, path: &'a Path, purpose: Purpose) -> Result<Self> {
        Ok(Self {
            opener,
            path,
            form: form(opener, path)?,
            purpose,
        })
    }

    /// Calls `take` with each word, whose symbols `convert` has turned into values, and with whether it is in the
    /// language. Then prints the notes on the reading.
    pub(crate) fn read<T>(
        self,
        mut convert: impl FnMut(&str) -> T,
        mut take: impl FnMut(&[T], bool) -> Limited<()>,
    ) -> Result<()> {
        let mut survey = Survey::new(self.form, self.purpose, &self.opener.options);
        let mut streams = self.survey(&mut survey)?;
        let mut lines = survey.finish()?;
        let bar = self.progress_bar();
        let mut line = String::new();
        let mut word = Vec::new();
        for stream in &mut streams {
            while stream.read_line(&mut line)? {
                word.clear();
                let label = lines.read(&line, |symbol| word.push(convert(symbol)))?;
                if let Some(is_positive) = label {
                    take(&word, is_positive)?;
                }
                if !stream.has_more_ready() {
                    bar.set_position(stream.bytes_read);
                }
            }
        }
        drop(bar);

        let on_words = lines.finish()?;
        let on_decoding = streams.into_iter().filter_map(|stream| stream.note);
        for remark in on_decoding.chain(on_words) {
            note(&format!("{}: {remark}", self.path.display()));
        }
        Ok(())
    }

    /// Carries out the survey, and returns the streams that together give the text from its start.
    fn survey(&self, survey: &mut Survey) -> Result<Vec<TextStream>> {
        let mut stream = self.opener.stream(self.path)?;
        if self.path.is_file() {
            survey_lines(survey, &mut stream, &mut std::io::sink())?;
            return Ok(vec![self.opener.stream(self.path)?]);
        }
        // A pipe cannot be read twice, so what is surveyed of it waits on disk.
        let mut copy = BufWriter::new(tempfile::tempfile()?);
        survey_lines(survey, &mut stream, &mut copy)?;
        let mut surveyed = copy.into_inner().map_err(|error| error.into_error())?;
        surveyed.rewind()?;
        Ok(vec![TextStream::new(Box::new(surveyed), None), stream])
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

fn survey_lines(survey: &mut Survey, stream: &mut TextStream, copy: &mut impl Write) -> Result<()> {
    let mut line = String::new();
    while !survey.is_settled() && stream.read_line(&mut line)? {
        survey.look_at(&line)?;
        writeln!(copy, "{line}")?;
    }
    Ok(())
}

/// Fails for a format that holds no words.
fn form(opener: &Opener, path: &Path) -> Result<Form> {
    let name = match bundled::named_by(path)? {
        Some(example) => example.file.into(),
        None => path.to_string_lossy(),
    };
    match opener.format.or(Format::by_extension(&name)) {
        None | Some(Format::Corpus) => Ok(Form::List),
        Some(Format::Table) => Ok(Form::Table),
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
