//! The Classes pane: which classes hold, and why.
//!
//! Begin with `pane`, which turns to one of four pages: `hierarchy`, `grammar`, `identities` or `side_by_side`. `evidence`
//! words one verdict and `signs` marks it. `border` is the hierarchy's diagram, `grid` gives each class its place in the
//! overview, and `arrangement` fits both in. `state` reads the user's choices.

mod arrangement;
mod border;
pub(crate) mod commands;
pub(crate) mod evidence;
mod grammar;
mod grid;
mod hierarchy;
mod identities;
mod pane;
mod side_by_side;
mod signs;
mod state;

pub(crate) use pane::{ABOUT, scene};
pub(crate) use state::selected;
