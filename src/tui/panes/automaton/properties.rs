//! The properties of a transducer: what holds of the whole, and for a cascade what holds of each rule.

use super::parts::TABLE;
use crate::analysis::cascade::RuleByRule;
use crate::engine::transducer::Study;
use crate::formats::word::Speller;
use crate::report::explain::{cascade, transducer as explain};
use crate::session::view::Pane;
use crate::tui::cell::{Cell, cell};
use crate::tui::command::Command;
use crate::tui::link::Link;
use crate::tui::panes::classes::evidence::linked;
use crate::tui::panes::context::{Built, Context};
use crate::tui::panes::notices::why_not_in_brief;
use crate::tui::scene::{Node, Scene};
use crate::tui::text::Role;

const HINTS: &[Command] = &[
    Command::NextView,
    Command::Follow,
    Command::Direction,
    Command::StepWord,
];

pub(super) fn scene(context: Context) -> Built {
    let rules = context.answers.rule_by_rule();
    let study = match context.answers.study() {
        Ok(study) => study,
        Err(unavailable) => {
            let Ok(rules) = rules else {
                return Err(unavailable);
            };
            let whole =
                Role::Faint.on("The rules as one machine: ") + why_not_in_brief(&unavailable);
            let mut lines = vec![cell(whole)];
            lines.extend(rule_by_rule(context, &rules, None));
            return Ok(page(context, cascade::summary(&rules.survey), lines));
        }
    };
    let speller = Speller::new(&study.real_time.input);
    let mut lines = linked(context, &speller, explain::properties(&study));
    if let Ok(rules) = rules
        && rules.titles.len() > 1
    {
        lines.extend(rule_by_rule(context, &rules, Some(&study)));
    }
    Ok(page(context, explain::summary(&study), lines))
}

fn page(context: Context, title: String, lines: Vec<Cell>) -> Scene {
    let root = Node::prose(TABLE, title, context.view, lines);
    Scene {
        companion: Some(Link::Pane(Pane::Classes)),
        ..Scene::new(Vec::new(), root, HINTS)
    }
}

fn rule_by_rule(context: Context, rules: &RuleByRule, whole: Option<&Study>) -> Vec<Cell> {
    let blame = context.answers.blame().unwrap_or_default();
    let mut lines = Vec::new();
    for paragraph in [
        cascade::conclusions(rules, &blame, whole),
        cascade::each_rule(rules),
    ] {
        if !paragraph.is_empty() {
            lines.push(cell(""));
        }
        lines.extend(paragraph.into_iter().map(cell));
    }
    lines
}
