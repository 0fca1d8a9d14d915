//! Streams a word list, so that its size does not matter.

use std::io::{Seek, Write};
use std::path::Path;

use anyhow::Result;

use super::context::Context;
use super::output::{note, progress_bar};
use crate::formats::corpus::WordLines;
use crate::formats::stream::TextStream;
use crate::formats::{Format, Problem, syntax};
use crate::session::bundled;

/// Calls `take` with each word, whose symbols `convert` has turned into values, and with whether it is marked as in the language.
pub(crate) fn each_word<T>(
    context: &Context,
    path: &Path,
    is_labelled: bool,
    mut convert: impl FnMut(&str) -> T,
    mut take: impl FnMut(&[T], bool) -> Result<()>,
) -> Result<()> {
    let (opener, mut line) = (&context.opener, String::new());
    let name =
        bundled::named_by(path)?.map_or(path.to_string_lossy(), |example| example.file.into());
    let is_table = match opener.format.or(Format::by_extension(&name)) {
        None | Some(Format::Corpus) => false,
        Some(Format::Table) => true,
        Some(other) => {
            let remedy = "\"eggbox sample\" lists a language's words, and --from corpus reads any file as words";
            return Err(Problem::new(
                format!(
                    "this is no word list: its format is {}",
                    syntax::title(other)
                ),
                remedy,
            )
            .into());
        }
    };
    let (mut lines, mut stream) = (
        WordLines::new(is_table, is_labelled, &opener.options),
        opener.stream(path)?,
    );
    // The split depends on the whole text. A pipe cannot be read twice, so what is surveyed of it waits on disk.
    let mut surveyed = (!path.is_file() && !lines.is_settled())
        .then(tempfile::tempfile)
        .transpose()?
        .map(std::io::BufWriter::new);
    while !lines.is_settled() && stream.read_line(&mut line)? {
        lines
            .survey(&line)
            .map_err(|problem| problem.on_line(stream.line_number()))?;
        surveyed
            .iter_mut()
            .try_for_each(|copy| writeln!(copy, "{line}"))?;
    }
    lines.rewind();
    let mut streams = match surveyed
        .map(|copy| {
            copy.into_inner()
                .map_err(std::io::IntoInnerError::into_error)
        })
        .transpose()?
    {
        Some(mut copy) => copy
            .rewind()
            .map(|()| vec![TextStream::new(Box::new(copy), None), stream])?,
        None if path.is_file() => vec![opener.stream(path)?],
        None => vec![stream],
    };
    let size = path
        .metadata()
        .ok()
        .filter(|metadata| metadata.is_file())
        .map(|metadata| metadata.len());
    let bar = progress_bar(
        size,
        if size.is_some() {
            "[{bar:30}] {bytes}/{total_bytes}"
        } else {
            "{spinner} {bytes}"
        },
    );
    let mut word = Vec::new();
    for stream in &mut streams {
        while stream.read_line(&mut line)? {
            word.clear();
            if let Some(label) = lines
                .read(&line, |symbol| word.push(convert(symbol)))
                .map_err(|problem| problem.on_line(stream.line_number()))?
            {
                take(&word, label)?;
            }
            if !stream.has_more_ready() {
                bar.set_position(stream.bytes_read);
            }
        }
    }
    drop(bar);
    let notes = streams
        .iter()
        .filter_map(|stream| stream.note.clone())
        .chain(lines.finish(&opener.options)?);
    notes.for_each(|text| note(&format!("{}: {text}", path.display())));
    Ok(())
}
