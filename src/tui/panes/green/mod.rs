//! The Green pane: the J-order, the egg-box of one J-class, the Cayley table, and one element in detail.
//!
//! Begin with `pane`, which lays out `boxes` or `cayley` beside the `inspector`. All of them read `shown`, the elements on
//! show and the selection among them. `parts` names the cursors.

mod boxes;
mod cayley;
pub(crate) mod commands;
mod inspector;
mod pane;
mod parts;
mod shown;

pub(crate) use pane::{ABOUT, scene};
pub(crate) use parts::ORDER;
