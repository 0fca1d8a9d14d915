//! The verdicts of all open documents in one table.

use super::signs::sign;
use super::state::DOCUMENTS;
use crate::engine::classes::{ClassId, Facts, Verdict};
use crate::session::Document;
use crate::session::jobs::Unavailable;
use crate::tui::cell::cell;
use crate::tui::command::Command;
use crate::tui::link::Link;
use crate::tui::panes::context::Context;
use crate::tui::scene::{Node, Scene};
use crate::tui::text::{Role, Text};
use crate::tui::widgets::Table;

const HINTS: &[Command] = &[
    Command::Follow,
    Command::SideBySide,
    Command::Open,
    Command::Examples,
];

pub(super) fn scene(context: Context) -> Scene {
    let cursor = context.view.cursor(DOCUMENTS);
    let root = Node::table(DOCUMENTS, "all documents", cursor, table(context));
    Scene::new(Vec::new(), root, HINTS)
}

/// A row for each class, and after its name a column for each document.
fn table(context: Context) -> Table {
    let documents = &context.session.documents;
    let classes: Vec<ClassId> = ClassId::all().collect();
    let rows = classes.len();
    let header = move |column: usize| match column {
        0 => Text::from("class"),
        _ => Text::from(documents[column - 1].name()),
    };
    let entry = move |row: usize, column: usize| {
        let id = classes[row];
        if column == 0 {
            return cell(Role::Strong.on(id.name()));
        }
        let document = &documents[column - 1];
        let link = Link::Document(document.id(), Box::new(Link::Class(id)));
        verdict_in_brief(context, document, id).linked(link)
    };
    Table::new(rows, 1, documents.len(), entry).headed(header)
}

fn verdict_in_brief(context: Context, document: &Document, id: ClassId) -> Text {
    let verdicts = match document.answers(context.jobs).verdicts() {
        Ok(verdicts) => verdicts,
        Err(Unavailable::Working) => return sign(Verdict::Pending),
        Err(Unavailable::Failed(_)) => return sign(Verdict::NotApplicable),
    };
    let verdict = verdicts.verdict(id);
    match verdict {
        Verdict::Member(Facts { k: Some(k), .. }) => sign(verdict) + format!(" k = {k}"),
        _ => sign(verdict),
    }
}
