//! The size and the accuracy of each learner's machine, over the pairs read so far.

use super::run::Run;
use crate::analysis::function_learning::Measurement;
use crate::tui::scene::Node;
use crate::tui::widgets::{Chart, Curve, ValueScale, WordScale};

pub(super) fn size<'a>(run: &Run) -> Node<'a> {
    let known = (0..run.learners.len()).filter_map(|lane| run.progress(lane).ok());
    let largest = known.map(|progress| progress.most_states()).max();
    let scale = ValueScale::Count {
        largest: largest.unwrap_or(0),
    };
    chart(run, "states", scale, |taken| Some(taken.states as f64))
}

pub(super) fn accuracy<'a>(run: &Run) -> Node<'a> {
    if run.tests().is_none() {
        return Node::Nothing;
    }
    let scale = ValueScale::Percent { lowest: 0 };
    chart(run, "held-out accuracy", scale, |taken| {
        Some(100.0 * taken.accuracy?)
    })
}

/// A curve stays level between its measurements, and ends where its learner has no hypothesis.
fn chart<'a>(
    run: &Run,
    title: &str,
    values: ValueScale,
    value: fn(&Measurement) -> Option<f64>,
) -> Node<'a> {
    let mut curves = Vec::new();
    for (lane, learner) in run.learners.iter().enumerate() {
        let progress = run.progress(lane).ok();
        curves.push(Curve {
            name: learner.name(),
            value_after: Box::new(move |seen| value(progress.as_ref()?.after(seen)?)),
        });
    }
    let chart = Chart {
        curves,
        selected: run.selected,
        words: WordScale {
            words: run.examples.pairs.len(),
        },
        unit: "pairs",
        values,
        current: run.position,
    };
    Node::picture(title, move |painter, area| chart.draw(painter, area))
}
