//! One class: its meaning, its verdict and the evidence.

use super::width;
use crate::engine::automaton::Canonical;
use crate::engine::classes::grammar::Grammar;
use crate::engine::classes::user_identity::evaluate;
use crate::engine::classes::{ClassId, Classification};
use crate::engine::semigroup::Monoid;
use crate::formats::word::Speller;
use crate::report::explain::{About, Statement, classes as explain};
use crate::tui::cell::{Cell, cell};
use crate::tui::command::Command;
use crate::tui::link::Link;
use crate::tui::panes::context::Context;
use crate::tui::panes::notices::why_not_in_brief;
use crate::tui::scene::Node;
use crate::tui::text::{Role, Text, labelled};

pub(crate) const PART: &str = "classes.evidence";
/// A longer witness word is shown but cannot be stepped.
const LONGEST_STEPPED: usize = 20_000;
const FACTORS_PREVIEWED: usize = 8;

/// Each statement leads to what it is about.
pub(crate) fn linked(context: Context, speller: &Speller, statements: Vec<Statement>) -> Vec<Cell> {
    let algebra = context.answers.algebra().ok();
    let line = |Statement { text, about }| {
        let link = match (about, &algebra) {
            (About::Word(word, n), _) if word.length(n) <= LONGEST_STEPPED => {
                Some(Link::Step(speller.symbols(&word.spell(n))))
            }
            (About::Element(value), Some(algebra)) => {
                let monoid = &algebra.monoid;
                let element = evaluate(monoid, &value, Monoid::IDENTITY, &|letter| {
                    monoid.element(&[letter])
                });
                Some(Link::Element(speller.symbols(
                    &monoid.name(element, crate::engine::semigroup::Scope::Semigroup),
                )))
            }
            _ => None,
        };
        Role::Accent.when(link.is_some()).on(text).linked(link)
    };
    statements.into_iter().map(line).collect()
}

/// The refuting element if there is one, and else the first thing that the lines lead to.
pub(crate) fn main_link(lines: &[Cell]) -> Option<Link> {
    let mut links = lines.iter().filter_map(|line| line.link.clone());
    links
        .clone()
        .rfind(|link| matches!(link, Link::Element(_)))
        .or_else(|| links.next())
}

/// The part, and where Enter leads from the class.
pub(crate) fn part<'a>(
    context: Context,
    machine: &Canonical,
    verdicts: &Classification,
    id: ClassId,
) -> (Option<Link>, Node<'a>) {
    let (class, speller) = (id.class(), Speller::new(&machine.dfa.alphabet));
    let for_process = context
        .answers
        .study()
        .ok()
        .and(crate::report::explain::transducer::process_meaning(id));
    let mut lines = vec![cell(for_process.unwrap_or(class.meaning)), cell("")];
    lines.extend(linked(
        context,
        &speller,
        explain::evidence(machine, verdicts, id, width(context.view)),
    ));
    if Grammar::exists_for(id) && verdicts.verdict(id).member() == Some(true) {
        let preview = context.answers.grammar(id).map(|grammar| {
            let factors: Vec<String> = grammar
                .factors
                .words()
                .take(FACTORS_PREVIEWED)
                .map(|factor| speller.word(&factor))
                .collect();
            let more = if grammar.factors.len() > FACTORS_PREVIEWED {
                ", …"
            } else {
                ""
            };
            Text::from(
                explain::grammar_title(&grammar, id) + if factors.is_empty() { "" } else { ": " },
            ) + Role::Accent.on(factors.join(", ") + more)
        });
        lines.push(
            preview
                .unwrap_or_else(|unavailable| why_not_in_brief(&unavailable))
                .linked(Link::Command(Command::Grammar)),
        );
    }
    let link = main_link(&lines);
    let facts = [
        ("test", explain::criterion(id)),
        ("logic", class.logic.into()),
        ("within", class.within.join(", ")),
        ("also called", class.aliases.join(", ")),
    ];
    lines.push(cell(""));
    lines.extend(
        facts
            .into_iter()
            .filter(|(_, fact)| !fact.is_empty())
            .map(|(label, fact)| labelled(&format!("{label}:"), fact).cell()),
    );
    (
        link,
        Node::prose(
            PART,
            format!("{} · {}", id.name(), class.title),
            context.view,
            lines,
        ),
    )
}
