//! The Predictor pane: critical sets, their cores, and a word stepping through with look-ahead.
//!
//! Begin with `pane`, which turns to a page. `stepper` is the run: `step` explains one step of it, under the word as
//! `look_ahead` draws it. `sets` lists the critical sets, above the `selectors` or the `graph` of one. `edges` is the whole
//! predictor. `parts` names the pages and the cursors.

pub(crate) mod commands;
mod edges;
mod graph;
mod look_ahead;
mod pane;
mod parts;
mod selectors;
mod sets;
mod step;
mod stepper;

pub(crate) use pane::{ABOUT, scene};
pub(crate) use parts::{SETS, TRACE};
