//! The subregular hierarchy: which classes hold, and the evidence.
//!
//! `table` lists the classes, each with a [`Test`]. `classify` runs the tests that the automaton alone settles, then
//! those that need the semigroup, and follows the inclusions both ways. The other files hold one family of tests each.

pub mod approximation;
mod classify;
mod definite;
mod early;
mod generated;
pub mod grammar;
mod hierarchy;
mod law;
mod multi_tier;
mod strict;
mod table;
mod test;
#[cfg(test)]
mod tests;
mod two_idempotents;
pub mod user_identity;
mod witness;

pub use classify::{Classification, Verdict};
pub use hierarchy::{ClassId, ClassSet};
pub use test::{Facts, Polarity, Test};
pub use witness::{Place, Reason, Witness, Words};

/// The width of witnesses unless the user chooses another.
pub const USUAL_WIDTH: usize = 3;
/// The greatest width of a witness, an approximation or a learner.
pub const WIDEST: usize = 64;

pub fn check_width(width: usize) -> super::budget::Limited<()> {
    let too_wide =
        super::budget::Limit::Fixed { what: "the width", most: WIDEST, remedy: "use a smaller -k or --width" };
    if width > WIDEST { Err(too_wide) } else { Ok(()) }
}
