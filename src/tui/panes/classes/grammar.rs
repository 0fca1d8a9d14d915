//! The minimal factors of a strict language, and the best strict approximations of any.

use ratatui::layout::Constraint::{Fill, Length};

use super::evidence::has_grammar;
use super::state::{APPROXIMATIONS, FACTORS, GRAMMARS, selected, width};
use crate::engine::automaton::Canonical;
use crate::engine::classes::approximation::Strict;
use crate::engine::classes::{ClassId, Classification};
use crate::engine::ids::Word;
use crate::formats::Failure;
use crate::formats::word::Speller;
use crate::report::explain::{classes as explain, count};
use crate::session::view::{Cursor, Pane, View};
use crate::tui::cell::{Cell, cell};
use crate::tui::command::Command;
use crate::tui::link::Link;
use crate::tui::panes::context::Context;
use crate::tui::panes::notices::{why_not, why_not_in_brief};
use crate::tui::scene::{Node, Scene};
use crate::tui::text::{Role, Text};
use crate::tui::widgets::Table;

const CLASS_LIST_WIDTH: u16 = 12;
const APPROXIMATIONS_HEIGHT: u16 = 6;
const NO_GRAMMAR: &str = "No strict class is known to hold, so no finite list of factors describes this language. \
    The approximations below come closest.";
const HINTS: &[Command] = &[
    Command::NextPart,
    Command::Grammar,
    Command::Width,
    Command::Follow,
    Command::FindClass,
];

pub(super) fn scene<'a>(
    context: Context<'a>,
    machine: &Canonical,
    verdicts: &Classification,
) -> Scene<'a> {
    if !machine.is_language {
        return not_a_language(context);
    }
    let speller = Speller::new(&machine.dfa.alphabet);
    let root = Node::Down(vec![
        (Fill(1), grammars(context, &speller, verdicts)),
        (
            Length(APPROXIMATIONS_HEIGHT),
            approximations(context, speller),
        ),
    ]);
    Scene {
        companion: Some(Link::Pane(Pane::Automaton)),
        ..Scene::new(Vec::new(), root, HINTS)
    }
}

fn not_a_language(context: Context) -> Scene {
    let failure = Failure::Unfit("only languages have forbidden factors".into());
    let lines = why_not(context, &failure.into());
    let notice = Node::prose("notice", "Grammar", context.view, lines);
    Scene::new(Vec::new(), notice, &[Command::Grammar])
}

/// The strict classes that hold, beside the factors of the chosen one.
fn grammars<'a>(context: Context<'a>, speller: &Speller, verdicts: &Classification) -> Node<'a> {
    let classes: Vec<ClassId> = ClassId::all()
        .filter(|&id| has_grammar(verdicts, id))
        .collect();
    if classes.is_empty() {
        return Node::prose(FACTORS, "Grammar", context.view, vec![cell(NO_GRAMMAR)]);
    }
    let chosen = chosen_row(context.view, &classes);
    let factors = factors(context, speller, classes[chosen]);
    let list = Table::list(classes.len(), &[], move |row, _| {
        Text::from(classes[row].name()).linked(Link::Class(classes[row]))
    });
    let list = Node::table(GRAMMARS, "class", Cursor(chosen, 0), list);
    Node::Across(vec![(Length(CLASS_LIST_WIDTH), list), (Fill(1), factors)])
}

/// Until the user moves in the list, it follows the class that is selected in the hierarchy.
fn chosen_row(view: &View, classes: &[ClassId]) -> usize {
    if let Some(cursor) = view.cursors.get(GRAMMARS) {
        return cursor.within(classes.len(), 1).0;
    }
    let in_hierarchy = selected(view);
    let row = classes.iter().position(|&id| Some(id) == in_hierarchy);
    row.unwrap_or(0)
}

fn factors<'a>(context: Context<'a>, speller: &Speller, id: ClassId) -> Node<'a> {
    let grammar = match context.answers.grammar(id) {
        Ok(grammar) => grammar,
        Err(unavailable) => {
            let lines = why_not(context, &unavailable);
            return Node::prose(FACTORS, "Grammar", context.view, lines);
        }
    };
    let mut title = explain::grammar_title(&grammar, id);
    if !grammar.piecewise {
        title += " (⋊ start, ⋉ end)";
    }
    let speller = speller.clone();
    let list = Table::list(grammar.factors.len(), &[], move |row, _| {
        factor_cell(&speller, grammar.factors.get(row).unwrap_or_default())
    });
    Node::table(FACTORS, title, context.view.cursor(FACTORS), list)
}

/// Enter steps the factor without its boundary marks, which lie outside the alphabet.
fn factor_cell(speller: &Speller, mut factor: Word) -> Cell {
    let text = Text::from(speller.word(&factor));
    factor.retain(|letter| letter.index() < speller.alphabet.len());
    text.linked(Link::Step(speller.symbols(&factor)))
}

fn approximations(context: Context, speller: Speller) -> Node {
    let headers = &["class", "size", "wrongly admits"];
    let table = Table::list(Strict::ALL.len(), headers, move |row, column| {
        approximation_cell(context, &speller, Strict::ALL[row], column)
    });
    let title = "best approximations: Enter opens one as a document";
    Node::table(
        APPROXIMATIONS,
        title,
        context.view.cursor(APPROXIMATIONS),
        table,
    )
}

fn approximation_cell(context: Context, speller: &Speller, class: Strict, column: usize) -> Cell {
    let k = width(context.view);
    match (column, context.answers.approximation(class, k)) {
        (0, _) => {
            let name = Role::Strong.on(format!("{k}-{}", class.name()));
            name.linked(Link::Command(Command::OpenApproximation))
        }
        (1, Ok(found)) => cell(count(found.dfa.len(), "state")),
        (1, Err(_)) => cell(""),
        (_, Ok(found)) => match &found.excess {
            Some(word) => cell(Role::No.on(speller.word(word))),
            None => cell(Role::Yes.on("nothing: it is exact")),
        },
        (_, Err(unavailable)) => why_not_in_brief(&unavailable).cell(),
    }
}
