//! The minimal factors of a strict language, and the best strict approximations of any.

use ratatui::layout::Constraint::{Fill, Length};

use super::{hierarchy, width};
use crate::engine::automaton::Canonical;
use crate::engine::classes::approximation::Strict;
use crate::engine::classes::grammar::Grammar;
use crate::engine::classes::{ClassId, Classification};
use crate::formats::Failure;
use crate::formats::word::Speller;
use crate::report::explain::{classes as explain, count};
use crate::session::view::{Cursor, Pane};
use crate::tui::cell::cell;
use crate::tui::command::Command;
use crate::tui::link::Link;
use crate::tui::panes::context::Context;
use crate::tui::panes::notices::{why_not, why_not_in_brief};
use crate::tui::scene::{Node, Scene};
use crate::tui::text::{Role, Text};
use crate::tui::widgets::Table;

const CHOICE: &str = "classes.grammars";
const FACTORS: &str = "classes.factors";
pub(super) const APPROXIMATIONS: &str = "classes.approximations";

pub(crate) fn scene<'a>(
    context: Context<'a>,
    machine: &Canonical,
    verdicts: &Classification,
) -> Scene<'a> {
    let hints = [
        Command::NextPart,
        Command::Grammar,
        Command::Width,
        Command::Follow,
        Command::FindClass,
    ];
    if !machine.is_language {
        let lines = why_not(
            context,
            &Failure::Unfit("only languages have forbidden factors".into()).into(),
        );
        return Scene::new(
            Vec::new(),
            Node::prose("notice", "Grammar", context.view, lines),
            &[Command::Grammar],
        );
    }
    let speller = Speller::new(&machine.dfa.alphabet);
    let classes: Vec<ClassId> = ClassId::all()
        .filter(|&id| Grammar::exists_for(id) && verdicts.verdict(id).member() == Some(true))
        .collect();
    let home = Cursor(
        classes
            .iter()
            .position(|&id| Some(id) == hierarchy::selected(context.view))
            .unwrap_or(0),
        0,
    );
    let cursor = context
        .view
        .cursors
        .get(CHOICE)
        .copied()
        .unwrap_or(home)
        .within(classes.len(), 1);
    let grammars = match classes.get(cursor.0) {
        None => Node::prose(
            FACTORS,
            "Grammar",
            context.view,
            vec![cell(
                "No strict class is known to hold, so no finite list of factors describes this language. The approximations below come closest.",
            )],
        ),
        Some(&id) => {
            let list = Table::list(classes.len(), &[], move |row, _| {
                Text::from(classes[row].name()).linked(Link::Class(classes[row]))
            });
            Node::Across(vec![
                (Length(12), Node::table(CHOICE, "class", cursor, list)),
                (Fill(1), factors(context, &speller, id)),
            ])
        }
    };
    let root = Node::Down(vec![
        (Fill(1), grammars),
        (Length(6), approximations(context, speller)),
    ]);
    Scene {
        companion: Some(Link::Pane(Pane::Automaton)),
        ..Scene::new(Vec::new(), root, &hints)
    }
}

fn factors<'a>(context: Context<'a>, speller: &Speller, id: ClassId) -> Node<'a> {
    let (grammar, speller) = match context.answers.grammar(id) {
        Ok(grammar) => (grammar, speller.clone()),
        Err(unavailable) => {
            return Node::prose(
                FACTORS,
                "Grammar",
                context.view,
                why_not(context, &unavailable),
            );
        }
    };
    let anchors = if grammar.piecewise {
        ""
    } else {
        " (⋊ start, ⋉ end)"
    };
    let (title, rows) = (
        explain::grammar_title(&grammar, id) + anchors,
        grammar.factors.len(),
    );
    let entry = move |row, _| {
        let factor = grammar.factors.get(row).unwrap_or_default();
        let letters: Vec<_> = factor
            .iter()
            .copied()
            .filter(|letter| letter.index() < speller.alphabet.len())
            .collect();
        Text::from(speller.word(&factor)).linked(Link::Step(speller.symbols(&letters)))
    };
    Node::table(
        FACTORS,
        title,
        context.view.cursor(FACTORS),
        Table::list(rows, &[], entry),
    )
}

fn approximations(context: Context, speller: Speller) -> Node {
    let k = width(context.view);
    let entry = move |row: usize, column: usize| match (
        column,
        context.answers.approximation(Strict::ALL[row], k),
    ) {
        (0, _) => Role::Strong
            .on(format!("{k}-{}", Strict::ALL[row].name()))
            .linked(Link::Command(Command::OpenApproximation)),
        (1, Ok(found)) => cell(count(found.dfa.len(), "state")),
        (_, Ok(found)) => found
            .excess
            .as_ref()
            .map_or(Role::Yes.on("nothing: it is exact"), |word| {
                Role::No.on(speller.word(word))
            })
            .cell(),
        (1, Err(_)) => cell(""),
        (_, Err(unavailable)) => why_not_in_brief(&unavailable).cell(),
    };
    let table = Table::list(
        Strict::ALL.len(),
        &["class", "size", "wrongly admits"],
        entry,
    );
    Node::table(
        APPROXIMATIONS,
        "best approximations: Enter opens one as a document",
        context.view.cursor(APPROXIMATIONS),
        table,
    )
}
