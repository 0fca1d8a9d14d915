//! Pairs of states, the nodes of most graphs that are searched.

use crate::engine::ids::State;

pub(crate) type Pair = (State, State);

/// The pair with its smaller state first.
pub(crate) fn unordered((p, q): Pair) -> Pair {
    (p.min(q), p.max(q))
}
