//! Compiles rewrite rules into transducers.
//!
//! Whether a rule applies at some place depends on what lies behind the head and on what lies ahead. An automaton that
//! comes along with the head knows the first. The second would be known to an automaton that had come from the far end
//! of the word. Two such automata, with an output for each pair of states and letter, are a bimachine (Schützenberger 1961).
//!
//! A transducer has only one head, so it guesses the state of the second automaton. On each letter it guesses a state from
//! which that automaton, reading the letter, would have come to the last guess. At the end of the word the guess must be that
//! automaton's start. It is deterministic, so just one run guesses right all the way, and all the others die.
//!
//! Take a → b / _ c. At each `a` the transducer has guessed either that `a c` lies ahead, and writes `b`, or that it does
//! not, and writes `a`. The next letter ends the run that was wrong.
//!
//! The result has a state for each reachable state behind, guess ahead and place within a target. The two automata come
//! from subset constructions, so they are exponential in the size of the contexts at worst.
//!
//! | file | what it holds |
//! | --- | --- |
//! | `rule` | a rule as it is written; begin here |
//! | `watchers` | the automata that say where contexts hold |
//! | `lookahead` | the automaton from the far end, which finds each target before its context |
//! | `compile` | the transducer that guesses |

mod compile;
mod lookahead;
mod rule;
mod watchers;

pub(crate) use rule::{Context, Rewrite, Rule};
