//! The size and the accuracy of each learner's grammar, over the words read so far.

use ratatui::layout::Constraint::Fill;

use super::run::Run;
use crate::report::explain::{count, number};
use crate::session::answers::learner::TestSet;
use crate::session::jobs::Answer;
use crate::tui::scene::Node;
use crate::tui::widgets::Chart;

/// The height at a share of the words read, both from 0 to 1, if it is known.
type Curve = Box<dyn Fn(f64) -> Option<f64>>;

pub(super) fn parts<'a>(run: &Run) -> Node<'a> {
    Node::Across(vec![
        (Fill(1), size_chart(run)),
        (Fill(1), accuracy_chart(run)),
    ])
}

fn size_chart<'a>(run: &Run) -> Node<'a> {
    let mut largest = 1;
    for learner in run.learners.iter().flatten() {
        largest = learner.grammar_size(run.position).max(largest);
    }
    let curve = |lane| size_curve(run, lane, largest);
    chart(run, "grammar size", number(largest), curve)
}

fn size_curve(run: &Run, lane: usize, largest: usize) -> Curve {
    let Ok(learner) = run.learner(lane) else {
        return unknown_curve();
    };
    let read = run.position;
    Box::new(move |share| {
        let size = learner.grammar_size(words_at(share, read));
        Some(size as f64 / largest as f64)
    })
}

fn accuracy_chart<'a>(run: &Run) -> Node<'a> {
    let Some(tests) = run.tests() else {
        return Node::Nothing;
    };
    let curve = |lane| accuracy_curve(run, lane, &tests);
    chart(run, "held-out accuracy", "100%".into(), curve)
}

/// It stays level between the points at which the accuracy was measured.
fn accuracy_curve(run: &Run, lane: usize, tests: &Answer<TestSet>) -> Curve {
    let (Ok(learner), Ok(tests)) = (run.learner(lane), tests) else {
        return unknown_curve();
    };
    let answers = run.context.answers;
    let Ok(points) = answers.accuracy_curve(lane, &learner, &run.text.alphabet, tests) else {
        return unknown_curve();
    };
    let read = run.position;
    Box::new(move |share| {
        let words = words_at(share, read);
        let &(_, accuracy) = points.iter().rfind(|&&(seen, _)| seen <= words)?;
        Some(accuracy)
    })
}

fn unknown_curve() -> Curve {
    Box::new(|_| None)
}

fn words_at(share: f64, read: usize) -> usize {
    (share * read as f64).ceil() as usize
}

fn chart<'a>(
    run: &Run,
    title: &str,
    top_label: String,
    curve_of: impl Fn(usize) -> Curve,
) -> Node<'a> {
    let mut curves: Vec<Curve> = (0..run.learners.len()).map(curve_of).collect();
    let mut title = title.to_owned();
    if curves.len() > 1 {
        title += &format!(", █ {}", run.selected + 1);
    }
    if run.position == 0 {
        curves.clear();
    }
    let chart = Chart {
        curves,
        filled: run.selected,
        top_label,
        right_label: count(run.position, "word"),
    };
    Node::picture(title, move |painter, area| chart.draw(painter, area))
}
