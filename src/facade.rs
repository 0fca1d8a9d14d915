//! All that other Rust programs can use. It must keep working for good, so it is small.

use crate::engine::automaton::Canonical;
use crate::engine::budget::Budget;
use crate::engine::classes::{ClassId, ClassSet, Classification, Verdict};
use crate::engine::semigroup::Census;
use crate::formats::{Failure, Format, Source, decode, word};

/// A regular language, held as its minimal automaton.
///
/// ```
/// let no_ab = eggbox::Language::from_att("1 2 a\n1 1 b\n1 1 c\n2 2 a\n2 1 c\n1\n2\n")?;
/// assert!(no_ab.accepts(&["b", "a"]) && !no_ab.accepts(&["a", "b"]));
/// assert_eq!((no_ab.states(), no_ab.semigroup_size()?), (3, 5));
/// assert!(no_ab.is_in("SL")? && !no_ab.is_in("piecewise testable")?);
/// # Ok::<(), eggbox::Error>(())
/// ```
#[derive(Debug)]
pub struct Language(Canonical);

/// Why a question about a [`Language`] has no answer. The text is a message for people.
///
/// ```
/// let error = eggbox::Language::from_att("1 2 a\n1 b\n").unwrap_err();
/// assert!(matches!(&error, eggbox::Error::Input(message) if message.starts_with("line 2")));
/// ```
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The text or the class name is wrong.
    #[error("{0}")]
    Input(String),
    /// The answer needs more than the program's default limits allow.
    #[error("{0}")]
    Limit(String),
}

fn error(failure: impl Into<Failure>) -> Error {
    match failure.into() {
        Failure::Limit(limit) => Error::Limit(limit.to_string()),
        other => Error::Input(other.to_string()),
    }
}

impl Language {
    /// Reads an acceptor from AT&T text.
    pub fn from_att(text: &str) -> Result<Self, Error> {
        let budget = Budget::default();
        let source = Source::new("", Format::Att, &*decode::normalise(text));
        let reading = source.read(&budget).map_err(error)?;
        let acceptor = reading.content.acceptor().map_err(error)?;
        let machine = Canonical::of_language(acceptor, &budget).map_err(error)?;
        Ok(Self(machine))
    }

    /// The number of states of the complete minimal automaton, its sink included.
    pub fn states(&self) -> usize {
        self.0.dfa.len()
    }

    /// Whether the word, given as its symbols, is in the language.
    pub fn accepts(&self, symbols: &[&str]) -> bool {
        let symbols: Vec<_> = symbols
            .iter()
            .map(|symbol| decode::normalise(symbol))
            .collect();
        word::letters(&self.0.dfa.alphabet, &symbols).is_ok_and(|word| self.0.dfa.accepts(&word))
    }

    /// The number of elements of the syntactic semigroup.
    pub fn semigroup_size(&self) -> Result<usize, Error> {
        let census = Census::of(&self.0, &Budget::default()).map_err(error)?;
        Ok(census.semigroup.size)
    }

    /// Whether the language is in the class with this name, such as `TSL` or `star-free`.
    pub fn is_in(&self, class: &str) -> Result<bool, Error> {
        let id = ClassId::find(class)
            .ok_or_else(|| Error::Input(format!("there is no class {class:?}")))?;
        let wanted = ClassSet::default().with(id);
        let wants_algebra = false;
        let (verdicts, _) = Classification::of(&self.0, wanted, wants_algebra, &Budget::default());
        match verdicts.verdict(id) {
            Verdict::Undecided(limit) => Err(error(limit.clone())),
            verdict => Ok(verdict.member() == Some(true)),
        }
    }
}
