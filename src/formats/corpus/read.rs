//! Reads a word list that is in memory whole.

use super::lines::WordLines;
use super::vocabulary::Vocabulary;
use crate::engine::budget::Budget;
use crate::engine::ids::{Letter, Word};
use crate::engine::learner::Corpus;
use crate::formats::content::Content;
use crate::formats::glance::Glance;
use crate::formats::input::Input;
use crate::formats::options::ReadOptions;
use crate::formats::problem::Failure;

/// Each byte of the line in hand may be a letter, in the word being built and again in the corpus.
const BYTES_PER_BYTE_OF_LINE: usize = 2 * size_of::<Letter>();

/// Plain text is a word list unless it is numbered like AT&T rows, and so are several lines too short to be edges.
pub(in crate::formats) fn recognises(glance: &Glance) -> bool {
    let is_plain_text = glance.name.to_lowercase().ends_with(".txt");
    let has_only_short_lines = !glance.has_edge() && glance.rows.len() > 1;
    !glance.is_numbered() && (is_plain_text || has_only_short_lines)
}

pub(in crate::formats) fn read_list(
    input: &Input,
    notes: &mut Vec<String>,
) -> Result<Content, Failure> {
    read_document(input, Layout::List, notes)
}

pub(in crate::formats) fn read_table(
    input: &Input,
    notes: &mut Vec<String>,
) -> Result<Content, Failure> {
    read_document(input, Layout::Table, notes)
}

#[derive(PartialEq, Eq)]
enum Layout {
    List,
    Table,
}

fn read_document(
    input: &Input,
    layout: Layout,
    notes: &mut Vec<String>,
) -> Result<Content, Failure> {
    let is_labelled = false;
    let lines = WordLines::new(layout == Layout::Table, is_labelled, input.options);
    let (corpus, _) = read(input.text, lines, input.options, notes, input.budget)?;
    Ok(Content::Corpus(corpus))
}

/// The words of a text, and whether each is in the language.
pub(crate) fn read(
    text: &str,
    mut lines: WordLines,
    options: &ReadOptions,
    notes: &mut Vec<String>,
    budget: &Budget,
) -> Result<(Corpus, Vec<bool>), Failure> {
    let meter = budget.meter("reading");
    for (index, line) in text.lines().enumerate() {
        let is_settled = lines
            .survey(line)
            .map_err(|problem| problem.on_line(index + 1))?;
        if is_settled {
            break;
        }
    }
    lines.rewind();

    let mut vocabulary = Vocabulary::default();
    let mut corpus = Corpus::default();
    let mut labels = Vec::new();
    let mut word = Word::new();
    for (index, line) in text.lines().enumerate() {
        let held = text.len() + corpus.bytes() + vocabulary.bytes();
        meter.check(index, held + line.len() * BYTES_PER_BYTE_OF_LINE)?;
        let label = lines
            .read(line, |symbol| word.push(vocabulary.letter(symbol)))
            .map_err(|problem| problem.on_line(index + 1))?;
        if let Some(label) = label {
            corpus.push(word.drain(..));
            labels.push(label);
        }
    }
    notes.extend(lines.finish(options)?);
    let (alphabet, letters) = vocabulary.sorted(&options.alphabet);
    Ok((corpus.renamed(alphabet, &letters), labels))
}
