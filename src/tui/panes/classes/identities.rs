//! The user's own identities, which belong to the session and are tested on every document.

use ratatui::layout::Constraint::Fill;

use super::evidence;
use super::state::{EVIDENCE, IDENTITIES, width};
use crate::engine::automaton::Canonical;
use crate::formats::word::Speller;
use crate::report::explain::classes as explain;
use crate::session::view::Cursor;
use crate::tui::cell::{Cell, cell};
use crate::tui::command::Command;
use crate::tui::link::Link;
use crate::tui::panes::context::Context;
use crate::tui::panes::notices::why_not;
use crate::tui::scene::{Node, Scene};
use crate::tui::text::Role;
use crate::tui::widgets::Table;

const HINTS: &[Command] = &[
    Command::AddIdentity,
    Command::DeleteIdentity,
    Command::Identities,
    Command::Follow,
];

pub(super) fn scene<'a>(context: Context<'a>, machine: &Canonical) -> Scene<'a> {
    let rows = context.session.identities.len();
    let Cursor(selected, _) = context.view.cursor(IDENTITIES).within(rows, 1);
    let lines = outcome(context, machine, selected);
    let link = evidence::main_link(&lines);
    let companion = evidence::companion(link.as_ref());
    let root = Node::Down(vec![
        (Fill(1), list(context, selected, link)),
        (
            Fill(2),
            Node::prose(EVIDENCE, "evidence", context.view, lines),
        ),
    ]);
    Scene {
        companion: Some(companion),
        ..Scene::new(Vec::new(), root, HINTS)
    }
}

fn list(context: Context, selected: usize, link: Option<Link>) -> Node {
    let identities = &context.session.identities;
    let entry = move |row: usize, _| {
        let identity = identities[row].as_str();
        let sign = match context.answers.identity(row, identity).as_deref() {
            Ok(None) => Role::Yes.on("✓ "),
            Ok(Some(_)) => Role::No.on("✗ "),
            Err(_) => Role::Warning.on("? "),
        };
        (sign + identity).linked(link.clone())
    };
    let table = Table::list(identities.len(), &[], entry).or_else("You have no identities yet.");
    Node::table(IDENTITIES, "your identities", Cursor(selected, 0), table)
}

/// Whether the identity in this row holds, and if not, why.
fn outcome(context: Context, machine: &Canonical, row: usize) -> Vec<Cell> {
    let Some(identity) = context.session.identities.get(row) else {
        return vec![
            context.offer(Command::AddIdentity, "adds one, such as xyx^w = yx^w"),
            context.offer(Command::Identities, "returns to the hierarchy"),
        ];
    };
    match context.answers.identity(row, identity).as_deref() {
        Err(unavailable) => why_not(context, unavailable),
        Ok(None) => vec![cell("It holds for every choice of elements.")],
        Ok(Some(witness)) => {
            let speller = Speller::new(&machine.dfa.alphabet);
            let statements = explain::witness(&speller, witness, width(context.view));
            let mut lines = vec![cell("It fails:")];
            lines.extend(evidence::linked(context, &speller, statements));
            lines
        }
    }
}
