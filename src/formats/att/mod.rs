//! AT&T text, as OpenFst, foma, HFST and the Language Toolkit write it.
//!
//! ```text
//! FROM TO INPUT [OUTPUT] [WEIGHT]    an edge, unless the weight is Infinity; the first row's state is initial
//! STATE [WEIGHT]                     a final state, unless the weight is Infinity
//! #eggbox alphabet a b               symbols that need no edge; any other row that starts with # is a comment
//! --                                 another machine follows
//! ```
//!
//! Begin at `read`, which takes these steps:
//!
//! - `rows` splits the text into edges and final states,
//! - `role` guesses what a fourth field is, and so whether the machine is an acceptor or a transducer,
//! - `labels` finds the symbol that each label stands for, through a `symbol_table` if there is one, and asks `greek` about ε,
//! - `states` orders the states and finds the initial ones.
//!
//! `write` and `write_transducer` are the way back. `file` knows the rows that are no part of a machine.

mod file;
mod greek;
mod labels;
mod read;
mod role;
mod rows;
mod states;
mod symbol_table;
#[cfg(test)]
mod tests;
mod write;
mod write_transducer;

pub(crate) use super::symbol::{check_symbol, check_writable};
pub(crate) use file::{comments, machines};
pub(super) use read::read;
pub(super) use rows::could_be_row;
pub(crate) use symbol_table::symbol_table;
pub(crate) use write::{Naming, acceptor};
pub(crate) use write_transducer::{transducer, transducer_symbols};
