//! All about one element.

use super::parts::INSPECTOR;
use super::shown::{Position, Shown};
use crate::analysis::elements;
use crate::analysis::semigroup::Covers;
use crate::engine::automaton::{Dfa, Letters};
use crate::engine::ids::{Element, Letter, State};
use crate::engine::semigroup::{Monoid, Side, transformation};
use crate::report::explain::{count, number};
use crate::report::picture::j_order::class_name;
use crate::tui::cell::{Cell, cell};
use crate::tui::link::Link;
use crate::tui::panes::automaton::tape::verdict;
use crate::tui::panes::context::Context;
use crate::tui::scene::Node;
use crate::tui::text::{Role, Text, labelled};

const MOST_LISTED: usize = 64;
const MOST_POWERS: usize = 6;
/// In a product, an element with a longer name is written as an ellipsis.
const LONGEST_REPEATED: usize = 8;

pub(super) fn part<'a>(
    context: Context,
    shown: &Shown,
    position: Position,
    covers: &Covers,
) -> Node<'a> {
    let element = shown.element_at(position);
    let map = shown.algebra.monoid.map(element);
    let mut lines = vec![headline(shown, element, &map)];
    lines.push(class_facts(shown, position.egg_box));
    lines.extend(arrows(context, shown, element, &map));
    lines.push(powers(shown, element, &map));
    let letters = shown.machine.distinct(Letters::All);
    for letter in letters.into_iter().take(MOST_LISTED) {
        lines.push(product(shown, element, letter, Side::Right));
        if shown.name(element) != shown.speller.letter(letter) {
            lines.push(product(shown, element, letter, Side::Left));
        }
    }
    lines.extend(refuted_classes(context, shown, element));
    if shown.has_partial_drawing() {
        lines.extend(neighbours(shown, "just above:", &covers.above));
        lines.extend(neighbours(shown, "just below:", &covers.below));
    }
    let title = format!("element {}", shown.name(element));
    Node::prose(INSPECTOR, title, context.view, lines)
}

fn class_facts(shown: &Shown, index: usize) -> Cell {
    let egg_box = &shown.boxes.boxes[index];
    let kind = if egg_box.idempotents > 0 {
        "regular"
    } else {
        "not regular"
    };
    let size = count(egg_box.size(), "element");
    let facts = format!("{} · {kind}, {size}", class_name(index));
    cell(Role::Faint.on(facts))
}

/// A line for each box, which leads to it. The drawing may have room for only a few.
fn neighbours(shown: &Shown, label: &str, indices: &[usize]) -> Vec<Cell> {
    let mut lines = Vec::new();
    for &index in indices.iter().take(MOST_LISTED) {
        let first = shown.representative(index);
        let text = labelled(label, class_name(index)) + " " + shown.starred(first);
        lines.push(text.linked(Link::Sought(shown.symbols(first))));
    }
    lines.extend(the_rest(indices.len()).map(cell));
    lines
}

fn headline(shown: &Shown, element: Element, map: &[State]) -> Cell {
    let mut text = Text::default();
    if shown.machine.is_language {
        text = verdict(shown.machine.dfa.accepting[map[Dfa::START]]) + ", ";
    }
    let rank = transformation::image(map).len();
    text = text + kind(shown, element) + format!(", rank {rank}");
    text.linked(Link::Step(shown.symbols(element)))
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

/// The map, with a line for each state of its image: all the states that go there, which are a block of its kernel.
fn arrows(context: Context, shown: &Shown, element: Element, map: &[State]) -> Vec<Cell> {
    let names = context.answers.state_names().unwrap_or_default();
    let link = Link::Map(shown.symbols(element));
    let mut blocks = transformation::kernel(map);
    for block in &mut blocks {
        block.retain(|&state| !names.is_added(state));
    }
    blocks.retain(|block| !block.is_empty());
    let mut lines = Vec::new();
    for block in blocks.iter().take(MOST_LISTED) {
        let first = block.iter().take(MOST_LISTED);
        let mut sources: Vec<String> = first.map(|&state| names.name(state)).collect();
        sources.extend(the_rest(block.len()));
        let target = Role::Strong.on(names.name(map[block[0]]));
        let arrow = Text::from(sources.join(", ")) + " → " + target;
        lines.push(arrow.linked(link.clone()));
    }
    lines.extend(the_rest(blocks.len()).map(|rest| Text::from(rest).linked(link)));
    lines
}

/// What ends a list of so many, if it is too long to give in full.
fn the_rest(length: usize) -> Option<String> {
    if length <= MOST_LISTED {
        return None;
    }
    Some(format!("and {} more", number(length - MOST_LISTED)))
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
    text.linked(Link::Sought(shown.symbols(monoid.omega(element))))
}

fn product(shown: &Shown, element: Element, letter: Letter, side: Side) -> Cell {
    let symbol = shown.speller.letter(letter);
    let mut name = shown.name(element);
    if name.chars().count() > LONGEST_REPEATED {
        name = "…".to_owned();
    }
    let label = match side {
        Side::Right => format!("{name}·{symbol} ="),
        Side::Left => format!("{symbol}·{name} ="),
    };
    let product = shown.algebra.monoid.times_letter(element, letter, side);
    labelled(&label, shown.starred(product)).linked(Link::Sought(shown.symbols(product)))
}
