//! All about one element.

use super::parts::INSPECTOR;
use super::shown::Shown;
use crate::analysis::elements;
use crate::engine::automaton::{Dfa, Letters};
use crate::engine::ids::{Element, Letter, State};
use crate::engine::semigroup::{Monoid, Side, transformation};
use crate::report::explain::{number, state_name, state_set};
use crate::tui::cell::Cell;
use crate::tui::link::Link;
use crate::tui::panes::automaton::tape::verdict;
use crate::tui::panes::context::Context;
use crate::tui::scene::Node;
use crate::tui::text::{Role, Text, labelled};

const MOST_LISTED: usize = 64;
const MOST_POWERS: usize = 6;

pub(super) fn part<'a>(context: Context, shown: &Shown, element: Element) -> Node<'a> {
    let map = shown.algebra.monoid.map(element);
    let mut lines = vec![headline(shown, element, &map)];
    lines.extend(refuted_classes(context, shown, element));
    lines.extend([
        labelled("map", arrows(&map)).linked(Link::Map(shown.symbols(element))),
        labelled("image", state_set(&transformation::image(&map))).cell(),
        labelled("kernel", kernel(&map)).cell(),
        powers(shown, element, &map),
    ]);
    let letters = shown.machine.distinct(Letters::All);
    for letter in letters.into_iter().take(MOST_LISTED) {
        lines.push(product(shown, element, letter, Side::Right));
        lines.push(product(shown, element, letter, Side::Left));
    }
    let title = format!("x = {}", shown.name(element));
    Node::prose(INSPECTOR, title, context.view, lines)
}

fn headline(shown: &Shown, element: Element, map: &[State]) -> Cell {
    let mut text = Text::default();
    if shown.machine.is_language {
        text = verdict(shown.machine.dfa.accepting[map[Dfa::START]]) + ", ";
    }
    (text + kind(shown, element)).linked(Link::Step(shown.symbols(element)))
}

fn kind(shown: &Shown, element: Element) -> &'static str {
    if element == Monoid::IDENTITY {
        "the identity"
    } else if elements::is_zero(&shown.algebra.monoid, element) {
        "the zero"
    } else if shown.algebra.green.is_idempotent(element) {
        "idempotent"
    } else {
        "not idempotent"
    }
}

/// The classes whose witnesses use this element, if there are any.
fn refuted_classes(context: Context, shown: &Shown, element: Element) -> Option<Cell> {
    let verdicts = context.answers.verdicts().ok()?;
    let classes = elements::classes_refuted_with(&shown.algebra.monoid, &verdicts, element);
    let largest = *classes.first()?;
    let names: Vec<&str> = classes.iter().map(|id| id.name()).collect();
    let text = labelled("helps refute", Role::No.on(names.join(" ")));
    Some(text.linked(Link::Class(largest)))
}

fn arrows(map: &[State]) -> String {
    let arrow = |state| format!("{}→{}", state_name(state), state_name(map[state]));
    listed(State::all(map.len()).map(arrow))
}

fn kernel(map: &[State]) -> String {
    let blocks = transformation::kernel(map);
    listed(blocks.iter().map(|block| state_set(block)))
}

/// The first items, and an ellipsis if there are more.
fn listed(mut items: impl Iterator<Item = String>) -> String {
    let mut first: Vec<String> = items.by_ref().take(MOST_LISTED).collect();
    if items.next().is_some() {
        first.push("…".to_owned());
    }
    first.join(" ")
}

fn powers(shown: &Shown, element: Element, map: &[State]) -> Cell {
    let monoid = &shown.algebra.monoid;
    let powers = transformation::powers(map);
    let first = elements::powers(monoid, element).take(powers.count().min(MOST_POWERS));
    let names = Text::joined(first.map(|power| shown.starred(power)), ", ");
    let mut text = labelled("powers", names);
    if powers.count() > MOST_POWERS {
        text = text + ", …";
    }
    if powers.period > 1 {
        let period = number(powers.period);
        text = text + format!(" (a cycle of {period} from power {} on)", powers.index);
    }
    text.linked(Link::Element(shown.symbols(monoid.omega(element))))
}

fn product(shown: &Shown, element: Element, letter: Letter, side: Side) -> Cell {
    let symbol = shown.speller.letter(letter);
    let label = match side {
        Side::Right => format!("x·{symbol} ="),
        Side::Left => format!("{symbol}·x ="),
    };
    let product = shown.algebra.monoid.times_letter(element, letter, side);
    labelled(&label, shown.starred(product)).linked(Link::Element(shown.symbols(product)))
}
