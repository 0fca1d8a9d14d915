//! Many rules, one after another.
//!
//! The canonical machine of a cascade can have a hundred times the states of a nondeterministic one, because it must hold
//! back every symbol that a later one may still change. So the composition here never moves an output. It is kept small
//! as an automaton whose letters are pairs of an input and an output (Kaplan and Kay 1994).
//!
//! | file | what it holds |
//! | --- | --- |
//! | `composition` | the rules as one machine; begin here |
//! | `alike` | the symbols that no rule tells apart |
//! | `pair_automaton` | a machine as an automaton over pairs, and the product of two |
//! | `reduce` | its minimal deterministic form |

mod alike;
mod composition;
mod pair_automaton;
mod reduce;

pub(super) use composition::compose;
