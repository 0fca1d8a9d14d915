//! A document that eggbox made, as text.

use super::content::Content;
use super::problem::Failure;
use super::syntax::Format;
use super::{att, timbuk};
use crate::engine::budget::Budget;

impl Content {
    /// The text that reads back as this.
    pub(crate) fn write(&self, naming: att::Naming) -> Result<(Format, String), Failure> {
        match self {
            Self::Acceptor(nfa) => {
                att::check_writable(&nfa.alphabet)?;
                Ok((Format::Att, att::acceptor(nfa, naming)))
            }
            Self::Transducer(process) => {
                let machine = process.machine(&Budget::default())?;
                Ok((Format::Att, att::transducer(&machine)?))
            }
            Self::Trees(acceptor) => Ok((Format::Timbuk, timbuk::write(acceptor))),
            Self::Corpus(_)
            | Self::Pairs(_)
            | Self::TwoWay(_)
            | Self::Semigroup(_)
            | Self::Grammar(_)
            | Self::Turing(_) => Err(self.unfit("an acceptor")),
        }
    }
}
