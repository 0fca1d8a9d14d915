//! The identities that define the varieties of monoids. `by_letters` and `local_monoids` test them.

use super::breach::Breach;
use crate::engine::ids::Word;
use crate::engine::semigroup::term::{Identity, Term};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Law {
    Trivial,
    Idempotent,
    Commutative,
    Aperiodic,
    RTrivial,
    LTrivial,
    RegularIsIdempotent,
}

/// The monoids that obey all these laws.
pub(crate) type Variety = &'static [Law];

pub(crate) const TRIVIAL: Variety = &[Law::Trivial];
pub(crate) const BAND: Variety = &[Law::Idempotent];
pub(crate) const COM: Variety = &[Law::Commutative];
pub(crate) const SEMILATTICE: Variety = &[Law::Idempotent, Law::Commutative];
pub(crate) const ACOM: Variety = &[Law::Commutative, Law::Aperiodic];
pub(crate) const APERIODIC: Variety = &[Law::Aperiodic];
pub(crate) const R_TRIVIAL: Variety = &[Law::RTrivial];
pub(crate) const L_TRIVIAL: Variety = &[Law::LTrivial];
pub(crate) const J_TRIVIAL: Variety = &[Law::RTrivial, Law::LTrivial];
pub(crate) const DA: Variety = &[Law::RegularIsIdempotent];

/// The product of these variables.
pub(crate) fn vars(variables: &str) -> Term<char> {
    Term::of(variables.chars())
}

/// The idempotent power of the product of these variables.
pub(crate) fn omega(variables: &str) -> Term<char> {
    vars(variables).omega()
}

pub(super) fn equation(left: Term<char>, right: Term<char>) -> Identity {
    Identity { left, right }
}

impl Law {
    pub(crate) fn identity(self) -> Identity {
        match self {
            Self::Trivial => equation(vars("x"), vars("")),
            Self::Idempotent => equation(vars("xx"), vars("x")),
            Self::Commutative => equation(vars("xy"), vars("yx")),
            Self::Aperiodic => equation(omega("x") + vars("x"), omega("x")),
            Self::RTrivial => equation(omega("xy") + vars("x"), omega("xy")),
            Self::LTrivial => equation(vars("y") + omega("xy"), omega("xy")),
            Self::RegularIsIdempotent => {
                equation(omega("xy") + vars("x") + omega("xy"), omega("xy"))
            }
        }
    }

    /// The law with x, and then y if it has one, bound to these words.
    pub(crate) fn breach(self, mut words: Vec<Word>) -> Breach {
        let identity = self.identity();
        // A breach takes its words in the order in which the variables first occur.
        if identity.variables()[0] == 'y' {
            words.reverse();
        }
        Breach::of(identity, words)
    }
}
