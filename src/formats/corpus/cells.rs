//! What a cell may be besides a word: a label, a count or a heading. Case never matters.

use crate::formats::problem::{Problem, quoted};

/// Labels for a word in the language, each with its opposite.
const LABELS: &[(&str, &str)] = &[
    ("true", "false"),
    ("1", "0"),
    ("+1", "-1"),
    ("1.0", "0.0"),
    ("+", "-"),
    ("+", "−"),
    ("+", "–"),
    ("✓", "✗"),
    ("✔", "✘"),
    ("ok", "*"),
    ("t", "f"),
    ("y", "n"),
    ("yes", "no"),
    ("good", "bad"),
    ("legal", "illegal"),
    ("licit", "illicit"),
    ("valid", "invalid"),
    ("grammatical", "ungrammatical"),
    ("gram", "ungram"),
    ("acceptable", "unacceptable"),
    ("attested", "unattested"),
    ("possible", "impossible"),
    ("correct", "incorrect"),
    ("accept", "reject"),
    ("accepted", "rejected"),
    ("allowed", "disallowed"),
    ("permitted", "forbidden"),
    ("positive", "negative"),
    ("pos", "neg"),
    ("pass", "fail"),
    ("in", "out"),
    ("member", "nonmember"),
    ("member", "non-member"),
    ("wellformed", "illformed"),
    ("well-formed", "ill-formed"),
    ("well formed", "ill formed"),
    ("wahr", "falsch"),
    ("vrai", "faux"),
    ("verdadero", "falso"),
];

/// What may part a label from its reason, as in `illegal-ejective`.
const BEFORE_REASON: [char; 5] = ['-', '_', ':', ' ', '('];

/// `no-idea` and `in doubt` are no labels with reasons.
const SHORTEST_LABEL_WITH_REASON: usize = 3;

/// The likeliest to hold symbols come first.
const WORD_HEADINGS: &str = "ipa transcription segments phonemes form forms wordform word words string strings \
    sequence stimulus stimuli nonce nonword input item";
const LABEL_HEADINGS: &str = "label labels judgement judgment judgements judgments grammaticality acceptability \
    legality wellformedness well-formedness membership verdict expected gold status rating";
const COUNT_HEADINGS: &str = "count counts frequency freq tokens occurrences n";
const REMARK_HEADINGS: &str = "gloss meaning translation note notes comment comments source id";

/// Whether a label says that its word is in the language.
pub(super) fn label(cell: &str) -> Option<bool> {
    if let Some(is_member) = bare_label(cell) {
        return Some(is_member);
    }
    let (start, _) = cell.split_once(BEFORE_REASON)?;
    if start.len() < SHORTEST_LABEL_WITH_REASON {
        return None;
    }
    bare_label(start)
}

fn bare_label(cell: &str) -> Option<bool> {
    for (positive, negative) in LABELS {
        if cell.eq_ignore_ascii_case(positive) {
            return Some(true);
        }
        if cell.eq_ignore_ascii_case(negative) {
            return Some(false);
        }
    }
    None
}

pub(super) fn required_label(cell: &str) -> Result<bool, Problem> {
    label(cell).ok_or_else(|| {
        let cause = match cell {
            "" => "the word has no label".to_owned(),
            _ => format!("{} is not a known label", quoted(cell)),
        };
        Problem::new(
            cause,
            "label each word TRUE or FALSE, 1 or 0, + or -, yes or no, legal or illegal",
        )
    })
}

pub(super) fn is_label(cell: &str) -> bool {
    label(cell).is_some()
}

/// A label such as `yes`, which unlike `+`, `1` or `n` is hardly a symbol.
pub(super) fn is_spelled_label(cell: &str) -> bool {
    cell.len() > 1 && cell.starts_with(char::is_alphabetic) && is_label(cell)
}

/// `true` or `false`.
pub(super) fn truth_value(cell: &str) -> Option<bool> {
    cell.to_ascii_lowercase().parse().ok()
}

/// A count or a relative frequency, however its digits are grouped.
pub(super) fn is_number(cell: &str) -> bool {
    let is_grouped = |c: char| c.is_ascii_digit() || ".,'%\u{a0}\u{202f}".contains(c);
    cell.starts_with(|c: char| c.is_ascii_digit())
        && (cell.chars().all(is_grouped) || cell.parse::<f64>().is_ok())
}

/// The lower the rank, the likelier the column is to hold the words.
pub(super) fn rank_as_word_heading(cell: &str) -> Option<usize> {
    position_among(WORD_HEADINGS, cell)
}

pub(super) fn is_word_heading(cell: &str) -> bool {
    rank_as_word_heading(cell).is_some()
}

pub(super) fn is_label_heading(cell: &str) -> bool {
    position_among(LABEL_HEADINGS, cell).is_some()
}

pub(super) fn is_count_heading(cell: &str) -> bool {
    position_among(COUNT_HEADINGS, cell).is_some()
}

pub(super) fn is_remark_heading(cell: &str) -> bool {
    position_among(REMARK_HEADINGS, cell).is_some()
}

fn position_among(headings: &str, cell: &str) -> Option<usize> {
    headings
        .split_whitespace()
        .position(|heading| cell.eq_ignore_ascii_case(heading))
}

/// Whether `cell` is no word like `words`: it has no spaces, and most of its letters are in none of them.
pub(super) fn is_unlike(cell: &str, words: &[&str]) -> bool {
    let is_foreign = |letter: &char| !words.iter().any(|word| word.contains(*letter));
    let foreign = cell.chars().filter(is_foreign).count();
    !words.is_empty() && !cell.contains(' ') && foreign > 2 && 2 * foreign >= cell.chars().count()
}
