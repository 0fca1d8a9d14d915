//! The user's own identities, which belong to the session and are tested on every document.

use ratatui::layout::Constraint::Fill;

use super::{evidence, width};
use crate::engine::automaton::Canonical;
use crate::formats::word::Speller;
use crate::report::explain::classes as explain;
use crate::session::view::Pane;
use crate::tui::cell::cell;
use crate::tui::command::Command;
use crate::tui::link::Link;
use crate::tui::panes::context::Context;
use crate::tui::panes::notices::why_not;
use crate::tui::scene::{Node, Scene};
use crate::tui::text::Role;
use crate::tui::widgets::Table;

pub(super) const PART: &str = "classes.identities";

pub(crate) fn scene<'a>(context: Context<'a>, machine: &Canonical) -> Scene<'a> {
    let (all, speller) = (
        &context.session.identities,
        Speller::new(&machine.dfa.alphabet),
    );
    let cursor = context.view.cursor(PART).within(all.len(), 1);
    let lines = match all
        .get(cursor.0)
        .map(|text| context.answers.identity(cursor.0, text))
    {
        None => vec![
            context.offer(Command::AddIdentity, "adds one, such as xyx^w = yx^w"),
            context.offer(Command::Identities, "returns to the hierarchy"),
        ],
        Some(Err(unavailable)) => why_not(context, &unavailable),
        Some(Ok(found)) => match &*found {
            None => vec![cell("It holds for every choice of elements.")],
            Some(witness) => [
                vec![cell("It fails:")],
                evidence::linked(
                    context,
                    &speller,
                    explain::witness(&speller, witness, width(context.view)),
                ),
            ]
            .concat(),
        },
    };
    let link = evidence::main_link(&lines);
    let companion = link
        .clone()
        .filter(|link| !matches!(link, Link::Command(_)))
        .unwrap_or(Link::Pane(Pane::Green));
    let entry = move |row: usize, _| {
        let sign = match context.answers.identity(row, &all[row]) {
            Ok(found) if found.is_none() => Role::Yes.on("✓ "),
            Ok(_) => Role::No.on("✗ "),
            Err(_) => Role::Warning.on("? "),
        };
        (sign + all[row].as_str()).linked(link.clone())
    };
    let list = Table::list(all.len(), &[], entry).or_else("You have no identities yet.");
    let root = Node::Down(vec![
        (Fill(1), Node::table(PART, "your identities", cursor, list)),
        (
            Fill(2),
            Node::prose(evidence::PART, "evidence", context.view, lines),
        ),
    ]);
    Scene {
        companion: Some(companion),
        ..Scene::new(
            Vec::new(),
            root,
            &[
                Command::AddIdentity,
                Command::DeleteIdentity,
                Command::Identities,
                Command::Follow,
            ],
        )
    }
}
