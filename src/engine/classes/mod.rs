//! The subregular hierarchy: which classes hold, and the evidence.
//!
//! `table` lists the classes, each with a [`Test`]. `classify` runs the tests that the automaton alone settles, then
//! those that need the semigroup, and follows the inclusions both ways. The other files hold one family of tests each.

pub(crate) mod approximation;
mod classify;
mod definite;
mod early;
mod generated;
pub(crate) mod grammar;
mod hierarchy;
mod law;
mod multi_tier;
mod strict;
mod table;
mod test;
#[cfg(test)]
mod tests;
mod two_idempotents;
pub(crate) mod user_identity;
mod witness;

pub(crate) use classify::{Classification, Verdict};
pub(crate) use hierarchy::{ClassId, ClassSet};
pub(crate) use test::{Facts, Polarity, Test};
pub(crate) use witness::{Breach, Place, Reason, Witness, Words};

/// The width of witnesses unless the user chooses another.
pub(crate) const USUAL_WIDTH: usize = 3;
/// The greatest width of a witness, an approximation or a learner.
pub(crate) const WIDEST: usize = 64;

pub(crate) fn check_width(width: usize) -> super::budget::Limited<()> {
    let too_wide = super::budget::Limit::Fixed {
        what: "the width",
        most: WIDEST,
        remedy: "use a smaller -k or --width",
    };
    if width > WIDEST {
        Err(too_wide)
    } else {
        Ok(())
    }
}
