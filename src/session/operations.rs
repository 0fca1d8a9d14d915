//! The operations that make a new document of one or two others, for the palette and for `combine` alike.

use crate::engine::alphabet::Alphabet;
use crate::engine::automaton::{Canonical, Dfa, Unknown};
use crate::engine::budget::Budget;
use crate::formats::{Content, Failure};

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Operation {
    /// The words of either
    Union,
    /// The words of both
    Intersection,
    /// The words of the first that the second lacks
    Difference,
    /// A word of the first and then one of the second
    Concatenation,
    /// The other words over its alphabet
    Complement,
    /// Its words backwards
    Reversal,
    /// Any number of its words in a row
    Star,
    /// The same language, as its minimal machine
    #[value(alias = "minimize")]
    Minimise,
    /// Its words with all but the given symbols erased; with none given, all but its tier
    Project,
    /// The same constraint on the tier of its alphabet, with the given symbols neutral
    Lift,
    /// The same words, over an alphabet that also has the given symbols
    Extend,
}

impl Operation {
    pub fn operands(self) -> usize {
        if matches!(self, Self::Union | Self::Intersection | Self::Difference | Self::Concatenation) { 2 } else { 1 }
    }

    pub fn apply(self, operands: &[&Content], symbols: &[String], budget: &Budget) -> Result<Content, Failure> {
        let languages = operands
            .iter()
            .map(|content| Ok(content.acceptor()?.minimal(budget)?))
            .collect::<Result<Vec<Dfa>, Failure>>()?;
        let (first, second, symbols) = (&languages[0], &languages[languages.len() - 1], Alphabet::new(symbols));
        if matches!(self, Self::Lift | Self::Extend) && symbols.len() == 0 {
            return Err(Failure::Unfit("this needs the symbols to add".into()));
        }
        let dfa = match self {
            Self::Union => first.product(second, |a, b| a || b, budget)?,
            Self::Intersection => first.product(second, |a, b| a && b, budget)?,
            Self::Difference => first.product(second, |a, b| a && !b, budget)?,
            Self::Concatenation => Dfa::concatenation(&[first, second], budget)?,
            Self::Complement => first.complement(),
            Self::Reversal => first.reversal(budget)?,
            Self::Star => first.star(budget)?,
            Self::Minimise => first.clone(),
            Self::Project if symbols.len() == 0 => Canonical::of_action(first.clone()).projection(),
            Self::Project => first.projected_to(&symbols, budget)?,
            Self::Lift => {
                let tier =
                    Alphabet::new(first.alphabet.symbols().iter().filter(|symbol| symbols.letter(symbol).is_none()));
                first.lifted_from(&tier, &symbols, budget)?
            }
            Self::Extend => first.over(&first.alphabet.union(&symbols), Unknown::Rejected).minimize(budget)?,
        };
        Ok(Content::Acceptor(dfa.trim()))
    }
}

/// A smallest member of one language that the other lacks.
pub struct Difference {
    pub shown: String,
    /// A word's symbols. A tree has only its text.
    pub symbols: Option<Vec<String>>,
}

pub struct Relation {
    pub only_left: Option<Difference>,
    pub only_right: Option<Difference>,
}

impl Relation {
    pub fn of(left: &Content, right: &Content, budget: &Budget) -> Result<Self, Failure> {
        let comparison = left.acceptor()?.minimal(budget)?.compare(&right.acceptor()?.minimal(budget)?, budget)?;
        let speller = crate::formats::word::Speller::new(&comparison.alphabet);
        let difference =
            |word: Vec<_>| Difference { shown: speller.word(&word), symbols: Some(speller.symbols(&word)) };
        Ok(Self { only_left: comparison.only_left.map(difference), only_right: comparison.only_right.map(difference) })
    }

    pub fn name(&self) -> &'static str {
        match (&self.only_left, &self.only_right) {
            (None, None) => "equal",
            (None, Some(_)) => "subset",
            (Some(_), None) => "superset",
            (Some(_), Some(_)) => "incomparable",
        }
    }

    /// The relation and then each difference, as sentences without their full stops.
    pub fn describe(&self, left: &str, right: &str) -> Vec<String> {
        let relation = match self.name() {
            name @ ("subset" | "superset") => format!("{left} is a proper {name} of {right}"),
            name => format!("{left} and {right} are {name}"),
        };
        let only = |(name, difference): (&str, &Option<Difference>)| {
            difference.as_ref().map(|found| format!("only {name} accepts {}", found.shown))
        };
        [relation]
            .into_iter()
            .chain([(left, &self.only_left), (right, &self.only_right)].into_iter().filter_map(only))
            .collect()
    }
}
