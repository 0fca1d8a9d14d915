//! The Classes pane: which classes hold, and why.
//!
//! Begin with `pane`, which turns to one of four pages: `hierarchy`, `grammar`, `identities` or `side_by_side`. `evidence`
//! words one verdict and `signs` marks it. `grid` gives each class its place, and `state` reads the user's choices.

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
