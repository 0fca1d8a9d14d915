//! The pane as a whole: its banner, its layout, and what stands in for a semigroup that cannot be shown.

use ratatui::layout::Constraint::Fill;

use super::parts::{CAYLEY, ORDER};
use super::shown::Shown;
use super::{boxes, cayley, inspector, refutation};
use crate::analysis::semigroup::Covers;
use crate::engine::budget::Limit;
use crate::engine::semigroup::Scope;
use crate::formats::Failure;
use crate::report::explain::{count, semigroup_counts};
use crate::session::answers::green::Extent;
use crate::session::jobs::Unavailable;
use crate::tui::cell::cell;
use crate::tui::command::Command;
use crate::tui::link::Link;
use crate::tui::panes::context::{Built, Context};
use crate::tui::panes::notices::why_not;
use crate::tui::panes::pages::choices;
use crate::tui::scene::{Node, Scene};
use crate::tui::text::Text;

pub(crate) const ABOUT: &str = "The semigroup: words that move the states alike are one element, named by its shortest word. The J-order \
joins each J-class by lines to those just below it. A class is drawn as its egg-box, with a row for each R-class and a column for each \
L-class. * stands before an idempotent, whose cell is a group. A large box shrinks to a character a cell, or to rows×columns×cell size. \
The arrows go from cell to cell and on into the next box, and the page keys from class to class.";

const SCOPES: [(&str, Scope); 3] = [
    ("S", Scope::Semigroup),
    ("M", Scope::Monoid),
    ("X", Scope::Projected),
];
const HINTS: &[Command] = &[
    Command::NextPart,
    Command::FindElement,
    Command::Export,
    Command::CayleyTable,
    Command::LocalMonoid,
    Command::NextScope,
    Command::Follow,
];

pub(crate) fn scene(context: Context) -> Built {
    if let Some(scene) = counts_only(context) {
        return Ok(scene);
    }
    let view = context.view;
    let shown = Shown::of(context.answers, view)?;
    let Some(position) = shown.selection(view) else {
        return Ok(empty_semigroup(context, &shown));
    };
    let selected = shown.element_at(position);
    let mut lines = vec![banner(&shown)];
    lines.extend(refutation::lines(&shown));
    let root = if view.green.cayley_table {
        let table = cayley::part(&shown, view, selected);
        let covers = Covers::none(position.egg_box);
        let inspector = inspector::part(context, &shown, position, &covers);
        Node::Across(vec![(Fill(2), table), (Fill(1), inspector)])
    } else {
        let height = context.area.height.saturating_sub(lines.len() as u16);
        boxes::parts(context, &shown, position, height)
    };
    Ok(Scene {
        home: if view.green.cayley_table {
            CAYLEY
        } else {
            ORDER
        },
        companion: Some(Link::Map(shown.symbols(selected))),
        ..Scene::new(lines, root, HINTS)
    })
}

/// The scene of a semigroup that is too large to list but has been counted.
fn counts_only(context: Context) -> Option<Scene> {
    let reason = context.answers.algebra().err()?;
    if !matches!(
        reason,
        Unavailable::Failed(Failure::Limit(Limit::Memory { .. }))
    ) {
        return None;
    }
    let answer = context.answers.census().ok()?;
    let Some(census) = &*answer else {
        return None;
    };
    let banner = vec![semigroup_counts(census.semigroup).into()];
    let notice = Node::prose("notice", "Green", context.view, why_not(context, &reason));
    Some(Scene::new(banner, notice, &[Command::Follow]))
}

fn empty_semigroup<'a>(context: Context, shown: &Shown) -> Scene<'a> {
    let lines = vec![
        cell("This semigroup is empty: no letter in its scope moves any state."),
        cell(""),
        context.offer(Command::NextScope, "switches the scope"),
    ];
    let notice = Node::prose("notice", "Green", context.view, lines);
    Scene::new(vec![banner(shown)], notice, &[Command::NextScope])
}

/// The scopes to choose from, and the counts of the chosen one.
fn banner(shown: &Shown) -> Text {
    let scopes = choices(SCOPES.map(|(name, scope)| (name, shown.extent == Extent::Whole(scope))));
    match shown.extent {
        Extent::Whole(scope) => scopes + "  " + semigroup_counts(shown.algebra.counts(scope)),
        Extent::Local(idempotent) => {
            let name = format!("local monoid of {}", shown.name(idempotent));
            let chosen = choices([(name.as_str(), true)]);
            let elements = count(shown.boxes.elements.len(), "element");
            let classes = count(shown.boxes.boxes.len(), "J-class");
            scopes + "  " + chosen + format!("  {elements}, {classes}")
        }
    }
}
