//! Machines whose head moves both ways. Two-way transducers and Turing machines share one shape of text:
//!
//! ```text
//! start: STATE                       if there is none, the first row's state
//! final: STATE…
//! STATE READ -> STATE MOVE WRITE…    MOVE is L or R
//! ```
//!
//! `rows` reads that shape, and `two_way` and `turing` each make their machine of it.

mod rows;
mod turing;
mod two_way;

pub(super) use turing::read_turing;
pub(super) use two_way::read_two_way;
