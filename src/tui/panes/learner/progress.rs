//! The charts, and the hypothesis in a few lines.

use std::sync::Arc;

use ratatui::layout::Constraint::Fill;

use super::Run;
use crate::engine::learner::Hypothesis;
use crate::formats::word;
use crate::report::explain::{count, learner as explain, number};
use crate::session::jobs::Unavailable;
use crate::tui::cell::Cell;
use crate::tui::command::Command;
use crate::tui::link::Link;
use crate::tui::panes::automaton::tape::verdict;
use crate::tui::panes::notices::{reading_notes, why_not_in_brief};
use crate::tui::scene::Node;
use crate::tui::text::{Role, Text, labelled};
use crate::tui::widgets::Chart;

const FACTORS_PREVIEWED: usize = 10;

type Curve<'a> = Box<dyn Fn(f64) -> Option<f64> + 'a>;

pub(crate) fn parts<'a>(run: &Run<'a>, hypothesis: &Arc<Hypothesis>) -> Node<'a> {
    let summary = Node::prose(
        "learner.summary",
        "hypothesis",
        run.context.view,
        summary(run, hypothesis),
    );
    Node::Down(vec![
        (
            Fill(1),
            Node::Across(vec![
                (Fill(1), size_chart(run)),
                (Fill(1), accuracy_chart(run)),
            ]),
        ),
        (Fill(1), summary),
    ])
}

fn chart<'a>(run: &Run, title: &str, top_label: String, curves: Vec<Curve<'a>>) -> Node<'a> {
    let title = if curves.len() > 1 {
        format!("{title}, █ {}", run.selected + 1)
    } else {
        title.to_owned()
    };
    let curves = if run.position == 0 {
        Vec::new()
    } else {
        curves
    };
    let chart = Chart {
        curves,
        filled: run.selected,
        top_label,
        right_label: count(run.position, "word"),
    };
    Node::picture(title, move |painter, area| chart.draw(painter, area))
}

fn size_chart<'a>(run: &Run) -> Node<'a> {
    let seen = run.position as f64;
    let largest = run
        .learners
        .iter()
        .flatten()
        .map(|learner| learner.grammar_size(run.position))
        .max()
        .unwrap_or(0)
        .max(1);
    let curve = |lane| -> Curve {
        let learner = run.learner(lane).ok();
        Box::new(move |x| {
            Some(learner.as_ref()?.grammar_size((x * seen).ceil() as usize) as f64 / largest as f64)
        })
    };
    chart(
        run,
        "grammar size",
        number(largest),
        (0..run.learners.len()).map(curve).collect(),
    )
}

fn accuracy_chart<'a>(run: &Run) -> Node<'a> {
    let (Some(tests), seen) = (run.tests(), run.position as f64) else {
        return Node::Nothing;
    };
    let curve = |lane| -> Curve {
        let points = tests
            .clone()
            .and_then(|tests| {
                run.context.answers.accuracy_curve(
                    lane,
                    &run.learner(lane)?,
                    &run.text.alphabet,
                    &tests,
                )
            })
            .ok();
        Box::new(move |x| {
            points
                .as_ref()?
                .iter()
                .rfind(|(words, _)| *words as f64 <= (x * seen).ceil())
                .map(|point| point.1)
        })
    };
    chart(
        run,
        "held-out accuracy",
        "100%".into(),
        (0..run.learners.len()).map(curve).collect(),
    )
}

fn summary(run: &Run, hypothesis: &Arc<Hypothesis>) -> Vec<Cell> {
    let (context, speller, alphabet) = (run.context, &run.speller, &run.text.alphabet);
    let line = |label: &str, text: Result<Text, Unavailable>| {
        labelled(
            label,
            text.unwrap_or_else(|unavailable| why_not_in_brief(&unavailable)),
        )
    };
    let mut lines = Vec::new();
    if let Some(word) = &context.view.learner.tried {
        let judged = context
            .answers
            .judgement(hypothesis, alphabet, word)
            .map(|fault| {
                verdict(fault.is_none())
                    + fault
                        .as_ref()
                        .as_ref()
                        .map(|fault| {
                            format!(": {}", explain::fault(hypothesis, speller, word, fault))
                        })
                        .unwrap_or_default()
            });
        lines.push(
            line(
                &format!("{} is", word::spaced(&word[..word.len().min(60)])),
                judged,
            )
            .linked(Link::Command(Command::TryWord)),
        );
    }
    if let Some(tier) = &hypothesis.tier {
        let has_all = tier.len() == hypothesis.symbols.len() && !tier.is_empty();
        let remark = if has_all {
            format!(
                ": every symbol so far; {} says why",
                context.key(Command::NextLearnerView)
            )
        } else {
            String::new()
        };
        lines.push(
            (labelled("tier", Role::Strong.on(speller.set(tier.clone()))) + remark)
                .linked(Link::Command(Command::NextLearnerView)),
        );
    }
    let forbidden = context
        .answers
        .forbidden(hypothesis, alphabet)
        .map(|found| {
            let (hypothesis, factors) = &*found;
            let first: Vec<String> = factors
                .iter()
                .take(FACTORS_PREVIEWED)
                .map(|&factor| speller.word(&hypothesis.factor_word(factor)))
                .collect();
            let more = if factors.len() > first.len() {
                format!(" and {} more", number(factors.len() - first.len()))
            } else {
                String::new()
            };
            Text::from(if run.position == 0 {
                "every word".into()
            } else if first.is_empty() {
                "no factor".into()
            } else {
                first.join(", ") + &more
            })
        });
    lines.push(line("forbids", forbidden).cell());
    lines.push(match run.target() {
        Some(target) => line(
            "target",
            target.and_then(|target| {
                Ok(explain::convergence(&*context.answers.convergence(
                    run.selected,
                    hypothesis,
                    alphabet,
                    &target,
                )?)
                .into())
            }),
        )
        .cell(),
        None => context.offer(Command::Target, "chooses a target language"),
    });
    lines.push(
        match run.tests().map(|tests| {
            context
                .answers
                .score(run.selected, hypothesis, alphabet, &tests?)
        }) {
            Some(score) => line(
                "held out",
                score.map(|score| {
                    explain::score(score.accuracy(), score.positive, score.negative).into()
                }),
            )
            .cell(),
            None => context.offer(Command::HeldOutWords, "chooses held-out words"),
        },
    );
    lines.extend(reading_notes(context));
    lines
}
