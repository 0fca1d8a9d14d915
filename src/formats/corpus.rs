//! Word lists: one word a line, or one column of a TSV or CSV.

use unicode_segmentation::UnicodeSegmentation;

use super::columns::Columns;
use super::glance::Glance;
pub(crate) use super::options::Split;
use super::word::EMPTY_WORD;
use super::{Failure, Problem, ReadOptions};
use crate::engine::alphabet::Alphabet;
use crate::engine::budget::Budget;
use crate::engine::explore::Numbering;
use crate::engine::ids::{Letter, Word};
use crate::engine::learner::Corpus;

/// In a list of held-out words, this marks one that is not in the language.
const NEGATIVE: char = '*';

/// Numbers symbols as they are met.
#[derive(Default)]
pub(crate) struct Vocabulary(Numbering<String>);

impl Vocabulary {
    pub(crate) fn letter(&mut self, symbol: &str) -> Letter {
        Letter::new(
            self.0
                .get_index_of(symbol)
                .unwrap_or_else(|| self.0.insert_full(symbol.to_owned()).0),
        )
    }

    pub(crate) fn bytes(&self) -> usize {
        self.0.len() * 96
    }

    /// The symbols and `extra` ones as an alphabet, and each number's letter in it.
    pub(crate) fn sorted(&self, extra: &[String]) -> (Alphabet, Vec<Letter>) {
        let alphabet = Alphabet::new(self.0.iter().chain(extra));
        (
            alphabet.clone(),
            self.0
                .iter()
                .filter_map(|symbol| alphabet.letter(symbol))
                .collect(),
        )
    }
}

/// Finds the word on each line, and splits it.
#[derive(Clone)]
pub(crate) struct WordLines {
    columns: Option<Columns>,
    /// Whether lines may say that their word is not in the language.
    is_labelled: bool,
    split: Option<Split>,
    has_tabs: bool,
    has_words: bool,
}

impl WordLines {
    pub(crate) fn new(is_table: bool, is_labelled: bool, options: &ReadOptions) -> Self {
        let columns = (options.column.is_some() || (is_table && !is_labelled))
            .then(|| Columns::new(options.column.clone()));
        Self {
            columns,
            is_labelled,
            split: options.split,
            has_tabs: false,
            has_words: false,
        }
    }

    /// The word's text, and whether it is in the language.
    fn entry<'a>(
        &mut self,
        line: &'a str,
    ) -> Result<Option<(std::borrow::Cow<'a, str>, bool)>, Problem> {
        let labelled = line
            .trim_end()
            .rsplit_once(['\t', ',', ';'])
            .filter(|_| self.is_labelled && self.columns.is_none());
        if let Some((word, Ok(label))) =
            labelled.map(|(word, label)| (word.trim(), label.trim().to_lowercase().parse()))
        {
            return Ok(Some((
                if word.is_empty() { EMPTY_WORD } else { word }.into(),
                label,
            )));
        }
        let text = match &mut self.columns {
            Some(columns) => columns.field(line)?.unwrap_or_default(),
            None => line.trim().into(),
        };
        Ok(
            match text.strip_prefix(NEGATIVE).filter(|_| self.is_labelled) {
                Some(word) => Some((word.trim().to_owned().into(), false)),
                None => (!text.is_empty()).then_some((text, true)),
            },
        )
    }

    /// The split is a property of the whole file, so every line passes through here until one settles it.
    pub(crate) fn survey(&mut self, line: &str) -> Result<bool, Problem> {
        if self.split.is_none()
            && self
                .entry(line)?
                .is_some_and(|(text, _)| text.contains(char::is_whitespace))
        {
            self.split = Some(Split::Spaces);
        }
        Ok(self.is_settled())
    }

    pub(crate) fn is_settled(&self) -> bool {
        self.split.is_some()
    }

    /// Gets ready to read from the first line again.
    pub(crate) fn rewind(&mut self) {
        self.columns.iter_mut().for_each(Columns::rewind);
    }

    /// Gives each symbol of the line's word to `symbol`. Returns whether the word is in the language, if there is one.
    pub(crate) fn read(
        &mut self,
        line: &str,
        mut symbol: impl FnMut(&str),
    ) -> Result<Option<bool>, Problem> {
        let Some((text, label)) = self.entry(line)? else {
            return Ok(None);
        };
        self.has_tabs |= text.contains('\t');
        self.has_words = true;
        let spelled = |token| symbol(if token == "␣" { " " } else { token });
        match self.split {
            _ if text == EMPTY_WORD => {}
            Some(Split::Spaces) => text.split_whitespace().for_each(spelled),
            _ if text.is_ascii() => (0..text.len()).map(|at| &text[at..=at]).for_each(spelled),
            _ => text.graphemes(true).for_each(spelled),
        }
        Ok(Some(label))
    }

    /// The guesses that were made, once every line has been read.
    pub(crate) fn finish(&self, options: &ReadOptions) -> Result<Vec<String>, Problem> {
        let tabs = (self.has_tabs && self.columns.is_none()).then_some(
            "tabs were read as spaces between symbols; --column picks one column of a table",
        );
        let spaces = (options.split.is_none() && self.split.is_some())
            .then_some("symbols were split at white space; --split graphemes overrides this");
        let header = self
            .columns
            .as_ref()
            .map(Columns::finish)
            .transpose()?
            .flatten();
        let empty = (!self.has_words).then_some("there are no words in it");
        Ok(empty
            .or(tabs)
            .or(spaces)
            .map(String::from)
            .into_iter()
            .chain(header)
            .collect())
    }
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
        if lines
            .survey(line)
            .map_err(|problem| problem.on_line(index + 1))?
        {
            break;
        }
    }
    lines.rewind();
    let (mut vocabulary, mut corpus, mut labels, mut word) = (
        Vocabulary::default(),
        Corpus::default(),
        Vec::new(),
        Word::new(),
    );
    for (index, line) in text.lines().enumerate() {
        meter.check(
            index,
            text.len() + corpus.bytes() + vocabulary.bytes() + line.len() * 8,
        )?;
        if let Some(label) = lines
            .read(line, |symbol| word.push(vocabulary.letter(symbol)))
            .map_err(|problem| problem.on_line(index + 1))?
        {
            corpus.push(word.drain(..));
            labels.push(label);
        }
    }
    notes.extend(lines.finish(options)?);
    let (alphabet, letters) = vocabulary.sorted(&options.alphabet);
    Ok((corpus.renamed(alphabet, &letters), labels))
}

/// Plain text is a word list unless it is numbered like AT&T rows, and so are several lines too short to be edges.
pub(super) fn recognises(glance: &Glance) -> bool {
    let is_plain_text = glance.name.to_lowercase().ends_with(".txt");
    let has_only_short_lines = !glance.has_edge() && glance.rows.len() > 1;
    !glance.is_numbered() && (is_plain_text || has_only_short_lines)
}

pub(super) fn read_list(
    input: &super::input::Input,
    notes: &mut Vec<String>,
) -> Result<super::Content, Failure> {
    let lines = WordLines::new(false, false, input.options);
    Ok(super::Content::Corpus(
        read(input.text, lines, input.options, notes, input.budget)?.0,
    ))
}

pub(super) fn read_table(
    input: &super::input::Input,
    notes: &mut Vec<String>,
) -> Result<super::Content, Failure> {
    let lines = WordLines::new(true, false, input.options);
    Ok(super::Content::Corpus(
        read(input.text, lines, input.options, notes, input.budget)?.0,
    ))
}
