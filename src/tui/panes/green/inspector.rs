//! All about one element.

use super::Shown;
use crate::engine::automaton::{Dfa, Letters};
use crate::engine::classes::user_identity::evaluate;
use crate::engine::classes::{ClassId, Reason, Verdict};
use crate::engine::ids::{Element, State};
use crate::engine::semigroup::{Monoid, Side, transformation};
use crate::report::explain::number;
use crate::report::explain::{state_name, state_set};
use crate::tui::cell::Cell;
use crate::tui::link::Link;
use crate::tui::panes::automaton::tape::verdict;
use crate::tui::panes::context::Context;
use crate::tui::scene::Node;
use crate::tui::text::{Role, Text, labelled};

const MOST_LISTED: usize = 64;
const MOST_POWERS: usize = 6;

fn listed(mut items: impl Iterator<Item = String>, gap: &str) -> String {
    let shown: Vec<String> = items.by_ref().take(MOST_LISTED).collect();
    shown.join(gap) + if items.next().is_some() { " …" } else { "" }
}

pub(crate) fn part<'a>(context: Context, shown: &Shown, element: Element) -> Node<'a> {
    let (machine, monoid) = (&shown.machine, &shown.algebra.monoid);
    let (map, word) = (monoid.map(element), shown.symbols(element));
    let is_zero = [Side::Left, Side::Right].iter().all(|&side| {
        monoid
            .neighbours(element, side)
            .iter()
            .all(|&product| product == element)
    });
    let kind = match () {
        () if element == Monoid::IDENTITY => "the identity",
        () if is_zero => "the zero",
        () if shown.algebra.green.is_idempotent(element) => "idempotent",
        () => "not idempotent",
    };
    let acceptance = if machine.is_language {
        verdict(machine.dfa.accepting[map[Dfa::START]]) + ", "
    } else {
        Text::default()
    };
    let arrows = State::all(map.len())
        .map(|state| format!("{}→{}", state_name(state), state_name(map[state])));
    let mut lines = vec![(acceptance + kind).linked(Link::Step(word.clone()))];
    lines.extend(refuted(context, shown, element));
    lines.extend([
        labelled("map", listed(arrows, " ")).linked(Link::Map(word)),
        labelled("image", state_set(&transformation::image(&map))).cell(),
        labelled(
            "kernel",
            listed(
                transformation::kernel(&map)
                    .iter()
                    .map(|block| state_set(block)),
                " ",
            ),
        )
        .cell(),
        powers(shown, element, &map),
    ]);
    for letter in machine.distinct(Letters::All).into_iter().take(MOST_LISTED) {
        let symbol = shown.speller.letter(letter);
        lines.extend(
            [
                (Side::Right, format!("x·{symbol}")),
                (Side::Left, format!("{symbol}·x")),
            ]
            .map(|(side, label)| {
                let product = monoid.times_letter(element, letter, side);
                labelled(&format!("{label} ="), shown.starred(product))
                    .linked(Link::Element(shown.symbols(product)))
            }),
        );
    }
    Node::prose(
        "green.element",
        format!("x = {}", shown.name(element)),
        context.view,
        lines,
    )
}

fn powers(shown: &Shown, element: Element, map: &[State]) -> Cell {
    let (monoid, powers) = (&shown.algebra.monoid, transformation::powers(map));
    let all = std::iter::successors(Some(element), |&power| Some(monoid.product(power, element)));
    let names = Text::joined(
        all.take(powers.count().min(MOST_POWERS))
            .map(|power| shown.starred(power)),
        ", ",
    );
    let more = if powers.count() > MOST_POWERS {
        ", …"
    } else {
        ""
    };
    let cycle = if powers.period > 1 {
        format!(
            " (a cycle of {} from power {} on)",
            number(powers.period),
            powers.index
        )
    } else {
        String::new()
    };
    (labelled("powers", names) + more + cycle)
        .linked(Link::Element(shown.symbols(monoid.omega(element))))
}

/// The classes whose witnesses use this element.
fn refuted(context: Context, shown: &Shown, element: Element) -> Option<Cell> {
    let (verdicts, monoid) = (context.answers.verdicts().ok()?, &shown.algebra.monoid);
    let uses_it = |&id: &ClassId| match verdicts.verdict(id) {
        Verdict::NotMember { witness, source } if source == id => match &witness.reason {
            Reason::Identity(breach) => {
                let value = |binding| {
                    evaluate(
                        monoid,
                        &breach.value(binding),
                        Monoid::IDENTITY,
                        &|letter| monoid.element(&[letter]),
                    )
                };
                breach
                    .bindings
                    .iter()
                    .any(|binding| value(binding) == element)
            }
            _ => false,
        },
        _ => false,
    };
    let classes: Vec<ClassId> = ClassId::all().rev().filter(uses_it).collect();
    let names: Vec<&str> = classes.iter().map(|id| id.name()).collect();
    Some(
        labelled("helps refute", Role::No.on(names.join(" ")))
            .linked(Link::Class(*classes.first()?)),
    )
}
