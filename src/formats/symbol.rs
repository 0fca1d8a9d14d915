//! What can be a symbol, and how it is spelled as the label of an AT&T row.
//!
//! Any machine can be saved as AT&T rows, so the symbols that would not come back from them are refused.

use super::decode::normalise;
use super::problem::{Failure, Problem, quoted};
use crate::engine::alphabet::{ANY_OTHER, Alphabet};

pub(super) const EPSILON: &str = "@0@";
/// Some symbol outside the alphabet, which unlike [`ANY_OTHER`] is not copied from the input to the output.
pub(super) const UNKNOWN: &str = "@_UNKNOWN_SYMBOL_@";
/// The labels that can be nothing but epsilon.
const EPSILONS: [&str; 5] = ["<eps>", "<EPS>", EPSILON, "@_EPSILON_SYMBOL_@", ""];
/// A letter in Greek, and the empty word in textbooks. Each reader decides which it is.
pub(super) const GREEK_EPSILON: &str = "ε";
pub(super) const ESCAPED_SPACE: &str = "@_SPACE_@";
pub(super) const ESCAPED_TAB: &str = "@_TAB_@";
const ESCAPED_COLON: &str = "@_COLON_@";

pub(super) fn is_epsilon(label: &str) -> bool {
    EPSILONS.contains(&label)
}

/// Such as `@U.CASE.NOM@`.
fn is_flag_diacritic(label: &str) -> bool {
    matches!(label.as_bytes(), [b'@', operator, b'.', .., b'@'] if b"PNRDCUE".contains(operator))
}

/// The symbol that a label names. `None` is epsilon.
pub(super) fn from_label(label: &str) -> Result<Option<String>, Problem> {
    if is_flag_diacritic(label) {
        return Err(Problem::new(
            format!("{} is a flag diacritic", quoted(label)),
            "compile the flags away first: \"eliminate flags\" in foma, or hfst-eliminate-flags",
        ));
    }
    if is_epsilon(label) {
        return Ok(None);
    }
    let symbol = label
        .replace(ESCAPED_SPACE, " ")
        .replace(ESCAPED_TAB, "\t")
        .replace(ESCAPED_COLON, ":");
    Ok(Some(symbol))
}

/// The label for a symbol, free of the white space that other tools split at.
pub(super) fn to_label(symbol: &str) -> String {
    symbol
        .replace(' ', ESCAPED_SPACE)
        .replace('\t', ESCAPED_TAB)
}

fn comes_back(symbol: &str) -> bool {
    let label = to_label(symbol);
    let is_read_as_itself =
        matches!(from_label(&normalise(&label)), Ok(Some(same)) if same == symbol);
    is_read_as_itself && !label.contains(char::is_whitespace)
}

/// Refuses to write rows that would be read as another machine. A word list, for one, can hold any symbol.
pub(crate) fn check_writable(alphabet: &Alphabet) -> Result<(), Failure> {
    match alphabet.symbols().iter().find(|symbol| !comes_back(symbol)) {
        None => Ok(()),
        Some(symbol) => Err(Failure::Unfit(format!(
            "AT&T rows cannot hold the symbol {}, which automata tools would read as something else; rename it",
            quoted(symbol)
        ))),
    }
}

/// Refuses a symbol that would not come back as itself from a machine's rows.
pub(crate) fn check_symbol(symbol: &str) -> Result<(), Problem> {
    let is_reserved = symbol == ANY_OTHER || symbol == UNKNOWN;
    if comes_back(symbol) && !is_reserved {
        return Ok(());
    }
    Err(Problem::new(
        format!("{} cannot be a symbol", quoted(symbol)),
        "choose another: this one is empty, or means something special to automata tools",
    ))
}

/// [`check_symbol`] for a slice of `text`, at which the problem is placed.
pub(super) fn check_symbol_in(text: &str, symbol: &str) -> Result<(), Problem> {
    check_symbol(symbol).map_err(|problem| problem.at_part(text, symbol))
}
