//! Puts the states in the order of their names, and finds the initial ones.

use super::labels::Meanings;
use super::rows::{FIRST, Rows};
use crate::engine::alphabet::natural_order;
use crate::engine::ids::State;
use crate::formats::problem::{Problem, quoted};

pub(super) struct States {
    pub names: Vec<String>,
    pub initial: Vec<State>,
    pub accepting: Vec<bool>,
}

impl States {
    /// `chosen` names the initial states, if the user did. The edges of `rows` are renumbered to match the result.
    pub(super) fn of(
        rows: &mut Rows,
        meanings: &Meanings,
        chosen: &[String],
        notes: &mut Vec<String>,
    ) -> Result<Self, Problem> {
        let mut kept: Vec<State> = State::all(rows.states.len()).collect();
        let first_name = rows.name(FIRST);
        let initial = if !chosen.is_empty() {
            named_states(rows, chosen)?
        } else if first_stands_for_several(rows, meanings) {
            notes.push(format!("state {first_name} has only epsilon edges, so their targets are the initial states; --initial {first_name} keeps it"));
            kept.remove(FIRST.index());
            let branches = rows.edges.extract_if(.., |edge| edge.from == FIRST);
            branches.map(|edge| edge.to).collect()
        } else {
            // Some programs always start in state 0, and print their states in any order.
            if first_name != "0" && rows.states.contains("0") {
                notes.push(format!(
                    "the first row makes {first_name} the initial state; --initial 0 starts from 0"
                ));
            }
            vec![FIRST]
        };
        kept.sort_by(|&left, &right| natural_order(rows.name(left), rows.name(right)));
        Ok(Self::renumbered(rows, &kept, &initial))
    }

    /// Numbers the states by their places in `order`.
    fn renumbered(rows: &mut Rows, order: &[State], initial: &[State]) -> Self {
        let mut renamed = vec![State(0); rows.states.len()];
        for (place, &state) in order.iter().enumerate() {
            renamed[state] = State::new(place);
        }
        for edge in &mut rows.edges {
            edge.from = renamed[edge.from];
            edge.to = renamed[edge.to];
        }
        let mut accepting = vec![false; order.len()];
        for &state in &rows.finals {
            accepting[renamed[state]] = true;
        }
        Self {
            names: order
                .iter()
                .map(|&state| rows.name(state).to_owned())
                .collect(),
            initial: initial.iter().map(|&state| renamed[state]).collect(),
            accepting,
        }
    }
}

fn named_states(rows: &Rows, names: &[String]) -> Result<Vec<State>, Problem> {
    let mut states = Vec::new();
    for name in names {
        let Some(index) = rows.states.get_index_of(name.as_str()) else {
            return Err(Problem::new(
                format!("there is no state {}", quoted(name)),
                "give --initial the names of states in the file",
            ));
        };
        states.push(State::new(index));
    }
    Ok(states)
}

/// The format has one initial state, so several are written as a first state that does nothing but branch to them.
fn first_stands_for_several(rows: &Rows, meanings: &Meanings) -> bool {
    let mut has_branch = false;
    for edge in &rows.edges {
        let is_branch = edge.from == FIRST;
        if edge.to == FIRST || (is_branch && !meanings.is_silent(edge)) {
            return false;
        }
        has_branch |= is_branch;
    }
    has_branch && !rows.finals.contains(&FIRST)
}
