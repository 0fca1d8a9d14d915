//! The sizes above which nobody could use a picture or a table.

use crate::engine::budget::{Limit, Limited};

pub(super) const MOST_NODES: usize = 20_000;

/// Refuses more than `most` of `what`.
pub(super) fn at_most(count: usize, most: usize, what: &'static str) -> Limited<()> {
    if count > most {
        return Err(Limit::Fixed {
            what,
            most,
            remedy: "export a part, such as a local monoid, or explore it in the workbench",
        });
    }
    Ok(())
}

pub(super) fn check_picture(nodes: usize) -> Limited<()> {
    at_most(nodes, MOST_NODES, "nodes in a picture")
}
