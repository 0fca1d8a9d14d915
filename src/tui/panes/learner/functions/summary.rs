//! The selected learner's hypothesis in a few lines.

use super::run::Run;
use crate::analysis::function_learning::LearnedFunction;
use crate::formats::word::spaced;
use crate::report::function_learning::{convergence, outcome, score};
use crate::session::jobs::Unavailable;
use crate::tui::cell::{Cell, cell};
use crate::tui::command::Command;
use crate::tui::link::Link;
use crate::tui::panes::learner::parts::SUMMARY;
use crate::tui::panes::notices::{reading_notes, why_not_in_brief};
use crate::tui::scene::Node;
use crate::tui::text::labelled;

pub(super) fn part<'a>(run: &Run) -> Node<'a> {
    let context = run.context;
    let mut lines = match run.hypothesis(run.selected) {
        Ok(learned) => findings(run, &learned),
        Err(Unavailable::Working) => vec![cell(why_not_in_brief(&Unavailable::Working))],
        Err(failed) => vec![
            cell(why_not_in_brief(&failed)),
            context.offer(Command::NextLearner, "selects the next learner"),
            context.offer(Command::AddLearner, "adds another"),
        ],
    };
    lines.extend(reading_notes(context));
    Node::prose(SUMMARY, "hypothesis", context.view, lines)
}

fn findings(run: &Run, learned: &LearnedFunction) -> Vec<Cell> {
    let context = run.context;
    let mut lines = Vec::new();
    if let Some(word) = &context.view.learner.tried {
        let text = labelled(&spaced(word), outcome(learned.output(word).as_deref()));
        lines.push(text.linked(Link::Command(Command::TryWord)));
    }
    lines.push(match run.target() {
        Some(target) => {
            let difference = run.difference(run.selected, target);
            line(
                "target",
                difference.map(|found| convergence(Option::as_ref(&found))),
            )
        }
        None => context.offer(Command::Target, "chooses a target function"),
    });
    lines.push(match run.tests() {
        Some(tests) => line(
            "held out",
            run.score(run.selected, tests).map(|found| score(&found)),
        ),
        None => context.offer(Command::HeldOutWords, "chooses held-out pairs"),
    });
    lines
}

fn line(label: &str, finding: Result<String, Unavailable>) -> Cell {
    match finding {
        Ok(text) => labelled(label, text).cell(),
        Err(unavailable) => labelled(label, why_not_in_brief(&unavailable)).cell(),
    }
}
