//! What a step lights up on the diagrams of the machine and of a core.

use super::step::Step;
use crate::analysis::choices::{Branch, Choice};
use crate::engine::automaton::Nfa;
use crate::engine::ids::{Letter, State};
use crate::engine::predictor::{Origin, Product};
use crate::report::picture::{Mark, Marks};

/// Where marks meet, what the step does stands over what it only looks at.
pub(super) fn of_step(step: &Step, choices: &[Choice]) -> Marks {
    let mut marks = Marks::default();
    let ahead = &step.runs.letters[step.reached()..];
    for branch in choices.iter().flat_map(|choice| &choice.branches) {
        mark_trail(&mut marks, &step.predictor.nfa, branch, ahead);
    }
    for choice in choices {
        for branch in &choice.branches {
            let mark = if branch.is_kept {
                Mark::Current
            } else {
                Mark::Cut
            };
            marks.nodes.insert(branch.state.index(), mark);
            if let Origin::Fork(from, _) = choice.origin {
                let arrow = (from.index(), branch.state.index());
                marks.arrows.insert(arrow, mark);
            }
        }
    }
    for state in step.states() {
        marks.nodes.insert(state.index(), Mark::Current);
    }
    marks
}

fn mark_trail(marks: &mut Marks, nfa: &Nfa, branch: &Branch, ahead: &[Letter]) {
    let mut sources = std::slice::from_ref(&branch.state);
    for (&letter, reached) in ahead.iter().zip(&branch.trail) {
        for &from in sources {
            for to in nfa.targets(from, Some(letter)) {
                marks.arrows.insert((from.index(), to.index()), Mark::Ahead);
                marks.nodes.insert(to.index(), Mark::Ahead);
            }
        }
        sources = reached;
    }
}

/// The way of the look-ahead through a core, as far as some state can read it.
pub(super) fn of_look_ahead(core: &Product, letters: &[Letter]) -> Marks {
    let mut marks = Marks::default();
    let mut node = State::new(0);
    for &letter in letters {
        let next = core.next(node, letter);
        let Some(next) = next.filter(|&next| core.null != Some(next)) else {
            break;
        };
        let arrow = (node.index(), next.index());
        marks.arrows.insert(arrow, Mark::Taken);
        node = next;
    }
    marks.nodes.insert(node.index(), Mark::Current);
    marks
}
