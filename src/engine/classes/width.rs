//! The width: how many symbols a local or piecewise class sees at once.

use crate::engine::budget::{Limit, Limited};

/// The width of witnesses unless the user chooses another.
pub(crate) const USUAL_WIDTH: usize = 3;
/// The greatest width of a witness, an approximation or a learner.
pub(crate) const WIDEST: usize = 64;

pub(crate) fn check_width(width: usize) -> Limited<()> {
    if width > WIDEST {
        return Err(Limit::Fixed {
            what: "the width",
            most: WIDEST,
            remedy: "use a smaller -k or --width",
        });
    }
    Ok(())
}
