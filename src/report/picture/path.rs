//! The path of a stepped word, as marks on a diagram.

use super::diagram::{Mark, Marks};
use super::graph::Machine;

/// So many steps before the current one are lit.
pub(crate) const LONGEST_TRAIL: usize = 100;
/// Of a step with more states, only so many are lit.
pub(crate) const MOST_STATES: usize = 50;

/// Where a run is after some symbols.
pub(crate) struct Moment {
    pub states: Vec<usize>,
    /// The letter that led here.
    pub letter: Option<usize>,
}

/// The last moment is the current one. Each arrow that leads from one moment to the next is lit, and so is an epsilon
/// arrow within a moment.
pub(crate) fn marks(machine: &dyn Machine, moments: &[Moment]) -> Marks {
    let mut marks = Marks::default();
    let mut before: &[usize] = &[];
    for (index, moment) in moments.iter().enumerate() {
        let mark = if index + 1 == moments.len() {
            Mark::Current
        } else {
            Mark::Taken
        };
        let states = &moment.states;
        let mut light = |sources: &[usize], letter: Option<usize>| {
            for &from in sources {
                for edge in machine.edges_from(from) {
                    if edge.letter == letter && states.contains(&edge.to) {
                        marks.arrows.insert((from, edge.to), mark);
                    }
                }
            }
        };
        if moment.letter.is_some() {
            light(before, moment.letter);
        }
        light(states, None);
        marks
            .nodes
            .extend(states.iter().map(|&state| (state, mark)));
        before = states;
    }
    marks
}

/// The same for a run that is in one state at a time.
pub(crate) fn marks_along(states: &[usize]) -> Marks {
    let mut marks = Marks::default();
    for (index, &state) in states.iter().enumerate() {
        let mark = if index + 1 == states.len() {
            Mark::Current
        } else {
            Mark::Taken
        };
        marks.nodes.insert(state, mark);
        if index > 0 {
            marks.arrows.insert((states[index - 1], state), mark);
        }
    }
    marks
}
