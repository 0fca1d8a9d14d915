//! The size and the accuracy of each learner's grammar, over the words read so far.

use std::sync::Arc;

use super::run::Run;
use crate::session::answers::learner::TestSet;
use crate::session::jobs::Answer;
use crate::tui::scene::Node;
use crate::tui::widgets::{Chart, Curve, ValueScale, WordScale};

/// The accuracy of a guess, in percent. The axis begins there unless a learner does worse.
const CHANCE: usize = 50;

/// The axis fits the end of the text, so that it stays still while the text plays.
pub(super) fn size<'a>(run: &Run) -> Node<'a> {
    let mut largest = 0;
    let mut curves = Vec::new();
    for lane in 0..run.learners.len() {
        let learner = run.learner(lane).ok();
        if let Some(learner) = &learner {
            let at_end = learner.grammar_size(run.text.len());
            largest = largest.max(at_end).max(learner.grammar_size(run.position));
        }
        curves.push(Curve {
            name: run.name(lane),
            value_after: Box::new(move |words| Some(learner.as_ref()?.grammar_size(words) as f64)),
        });
    }
    chart(run, "grammar size", curves, ValueScale::Count { largest })
}

/// A curve stays level between the points at which the accuracy was measured.
pub(super) fn accuracy<'a>(run: &Run) -> Node<'a> {
    let Some(tests) = run.tests() else {
        return Node::Nothing;
    };
    let mut lowest = CHANCE;
    let mut curves = Vec::new();
    for lane in 0..run.learners.len() {
        let points = measurements(run, lane, &tests).unwrap_or_default();
        let is_below_chance = |&(_, accuracy): &(usize, f64)| 100.0 * accuracy < CHANCE as f64;
        if points.iter().any(is_below_chance) {
            lowest = 0;
        }
        let value_after = move |words| {
            let &(_, accuracy) = points.iter().rfind(|&&(seen, _)| seen <= words)?;
            Some(100.0 * accuracy)
        };
        curves.push(Curve {
            name: run.name(lane),
            value_after: Box::new(value_after),
        });
    }
    chart(
        run,
        "held-out accuracy",
        curves,
        ValueScale::Percent { lowest },
    )
}

/// Numbers of words, each with the accuracy after them.
fn measurements(run: &Run, lane: usize, tests: &Answer<TestSet>) -> Option<Arc<Vec<(usize, f64)>>> {
    let learner = run.learner(lane).ok()?;
    let tests = tests.as_ref().ok()?;
    let answers = run.context.answers;
    let points = answers.accuracy_curve(lane, &learner, &run.text.alphabet, tests);
    points.ok()
}

fn chart<'a>(run: &Run, title: &str, curves: Vec<Curve>, values: ValueScale) -> Node<'a> {
    let chart = Chart {
        curves,
        selected: run.selected,
        words: WordScale {
            words: run.text.len(),
        },
        unit: "words",
        values,
        current: run.position,
    };
    Node::picture(title, move |painter, area| chart.draw(painter, area))
}
