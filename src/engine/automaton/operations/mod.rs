//! Operations on languages, as methods of [`Dfa`](super::Dfa). A result is over the union of its operands' alphabets,
//! and is minimised wherever a budget is given.
//!
//! An alphabet may hold the wildcard for every other symbol, which makes these the alphabet-agnostic constructions of
//! Lambert (2022, section 3.3.2).
//!
//! They are grouped by how they are built:
//! - `boolean`: union, intersection and complement, by running two machines in step. Begin here.
//! - `concatenation`: concatenation, repetition and star, by joining machines with epsilon edges.
//! - `rewiring`: reversal, closures and tiers, by changing the edges of one machine.
//! - `shuffle`: interleavings, by running two machines by turns.
//! - `quotient`: what can follow or precede the words of another language.
//!
//! Whatever goes through an NFA ends in the subset construction, and so can take exponential time.

mod boolean;
mod concatenation;
mod quotient;
mod rewiring;
mod shuffle;
#[cfg(test)]
mod tests;
