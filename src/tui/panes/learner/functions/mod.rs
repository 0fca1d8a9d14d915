//! The Learner pane for a transducer or a list of pairs: pairs read one by one, and the functions that they teach.
//!
//! Begin with `run`, which everything here reads. `pane` lays out the `lists` of pairs and of learners, the `summary`,
//! and the `charts` or the machine. `commands` has what the pane's keys do here.

mod charts;
pub(super) mod commands;
mod lists;
mod pane;
mod run;
mod summary;

pub(super) use pane::scene;
pub(super) use run::is_about_functions;
