//! The operations that make a new document of one or two others, for the palette and for `combine` alike.

pub(crate) mod functions;
mod strings;

use crate::engine::budget::Budget;
use crate::formats::{Content, Failure};

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub(crate) enum Operation {
    /// The words or trees of either; for two functions, either output at each symbol
    Union,
    /// The words or trees of both
    Intersection,
    /// The words of the first that the second lacks
    Difference,
    /// A word of the first and then one of the second
    Concatenation,
    /// The other words over its alphabet; or all other trees, with the wildcard for new symbols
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
    /// The same language, as a deterministic machine
    #[value(alias = "determinize")]
    Determinise,
    /// Without the states that no tree reaches
    Reduce,
    /// Without the states that no accepted word or tree uses
    Trim,
    /// With a sink for every missing edge, and for trees the wildcard
    Complete,
    /// The tree acceptor of a grammar or of a string acceptor
    Trees,
    /// The first function and then the second
    Compose,
    /// Both functions' outputs, marked ₁ and ₂
    Pointwise,
    /// The first function's output where it changes the input, and else the second's
    Preferring,
    /// An output strictly local function with the same semigroup
    Osl,
}

pub(crate) struct Made {
    pub content: Content,
    /// What else was found out.
    pub remark: Option<String>,
}

impl Operation {
    pub(crate) fn operands(self) -> usize {
        use Operation::*;
        1 + usize::from(matches!(
            self,
            Union | Intersection | Difference | Concatenation | Compose | Pointwise | Preferring
        ))
    }

    pub(crate) fn apply(
        self,
        operands: &[&Content],
        symbols: &[String],
        budget: &Budget,
    ) -> Result<Made, Failure> {
        let has_function = operands
            .iter()
            .any(|content| matches!(content, Content::Transducer(_)));
        let content = match self {
            Self::Compose => {
                let (content, degrees) = functions::compose(operands[0], operands[1], budget)?;
                return Ok(Made {
                    content,
                    remark: Some(degrees.describe()),
                });
            }
            Self::Osl => functions::output_local(operands[0], budget)?,
            Self::Pointwise | Self::Preferring => functions::product(self, operands, budget)?,
            Self::Union if has_function => functions::product(self, operands, budget)?,
            Self::Minimise | Self::Determinise if has_function => {
                functions::minimal(operands[0], budget)?
            }
            _ if self == Self::Trees || operands.iter().any(|content| content.is_about_trees()) => {
                self.on_trees(operands, budget)?
            }
            _ => strings::apply(self, operands, symbols, budget)?,
        };
        Ok(Made {
            content,
            remark: None,
        })
    }

    fn on_trees(self, operands: &[&Content], budget: &Budget) -> Result<Content, Failure> {
        let (first, second) = (
            operands[0].trees(budget)?,
            operands[operands.len() - 1].trees(budget)?,
        );
        Ok(Content::Trees(match self {
            Self::Union => first.union(&second),
            Self::Intersection => first.intersection(&second, budget)?,
            Self::Difference => first.intersection(&second.complement(budget)?, budget)?,
            Self::Complement => first.complement(budget)?,
            Self::Minimise => first.minimal(budget)?,
            Self::Determinise => first.determinize(budget)?,
            Self::Reduce => first.reduce(),
            Self::Trim => first.trim(),
            Self::Complete => first.complete(budget)?,
            Self::Trees => first.into_owned(),
            _ => {
                return Err(Failure::Unfit(
                    "this operation is not defined on trees".into(),
                ));
            }
        }))
    }
}
