//! The verdicts of all open documents in one table.

use super::sign;
use crate::engine::classes::{ClassId, Facts, Verdict};
use crate::session::jobs::Unavailable;
use crate::tui::cell::cell;
use crate::tui::command::Command;
use crate::tui::link::Link;
use crate::tui::panes::context::{Built, Context};
use crate::tui::scene::{Node, Scene};
use crate::tui::text::{Role, Text};
use crate::tui::widgets::Table;

const PART: &str = "classes.documents";

pub(crate) fn scene(context: Context) -> Built {
    let (documents, classes): (_, Vec<ClassId>) =
        (&context.session.documents, ClassId::all().collect());
    let rows = classes.len();
    let entry = move |row: usize, column: usize| {
        let Some(index) = column.checked_sub(1) else {
            return cell(Role::Strong.on(classes[row].name()));
        };
        let text = match documents[index].answers(context.jobs).verdicts() {
            Ok(verdicts) => match verdicts.verdict(classes[row]) {
                verdict @ Verdict::Member(Facts { k: Some(k), .. }) => {
                    sign(verdict) + format!(" k = {k}")
                }
                verdict => sign(verdict),
            },
            Err(Unavailable::Working) => sign(Verdict::Pending),
            Err(_) => sign(Verdict::NotApplicable),
        };
        text.linked(Link::Document(
            documents[index].id(),
            Box::new(Link::Class(classes[row])),
        ))
    };
    let header = move |column: usize| {
        Text::from(
            column
                .checked_sub(1)
                .map_or("class", |index| documents[index].name()),
        )
    };
    let table = Node::table(
        PART,
        "all documents",
        context.view.cursor(PART),
        Table::new(rows, 1, documents.len(), entry).headed(header),
    );
    Ok(Scene::new(
        Vec::new(),
        table,
        &[
            Command::Follow,
            Command::SideBySide,
            Command::Open,
            Command::Examples,
        ],
    ))
}
