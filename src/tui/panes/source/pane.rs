//! The text above its status.

use ratatui::layout::Constraint::{Fill, Length};

use super::parts::{STATUS, TEXT};
use super::{lines, status};
use crate::formats::{Failure, syntax};
use crate::session::view::{Pane, TableKind};
use crate::tui::cell::cell;
use crate::tui::command::Command;
use crate::tui::link::Link;
use crate::tui::panes::context::{Built, Context};
use crate::tui::panes::suiting::first_for;
use crate::tui::scene::{Node, Scene};

pub(crate) const ABOUT: &str = "The document's text. Enter starts typing and Esc stops; while you type, every other pane follows after a short pause. \
If the text has an error, the last good result stays, marked as stale. Your file is only written when you ask. While typing, Ctrl-O undoes, \
Ctrl-R redoes, Ctrl-U cuts to the start of the line, Ctrl-K to its end, and Ctrl-Y pastes that. In rules, the segments that the \
feature matrix at the caret picks are listed under the text.";

const HINTS: &[Command] = &[
    Command::Edit,
    Command::Undo,
    Command::WriteFile,
    Command::FindText,
    Command::ExternalEditor,
    Command::New,
];
/// The frame, and a row for a line that wraps.
const STATUS_EXTRA_ROWS: u16 = 3;
const LEAST_STATUS_HEIGHT: u16 = 5;

pub(crate) fn scene(context: Context) -> Built {
    if context.document.absence.is_some() {
        return Ok(absent_corpus(context));
    }
    let failure = failure(context);
    let text = text(context, failure.as_ref());
    let lines = status::lines(context, failure);
    let height = status_height(context, lines.len());
    let status = Node::prose(STATUS, "", context.view, lines);
    let root = Node::Down(vec![(Fill(1), text), (Length(height), status)]);
    Ok(Scene {
        companion: Some(companion(context)),
        ..Scene::new(Vec::new(), root, HINTS)
    })
}

fn absent_corpus(context: Context) -> Scene {
    let lines = vec![
        cell("The session holds this corpus by its path, and its text is not at hand."),
        cell(""),
        context.offer(Command::LocateCorpus, "says where it is"),
        context.offer(Command::Reload, "takes the file as it is now"),
    ];
    let root = Node::prose("notice", "Source", context.view, lines);
    Scene::new(Vec::new(), root, &[Command::Reload])
}

/// A new document is not wrong for being unfinished.
fn failure(context: Context) -> Option<Failure> {
    let source = context.document.source();
    let failure = context.document.failure(context.jobs);
    let is_untouched = syntax::template(source.format) == Some(&source.text);
    if is_untouched { None } else { failure }
}

fn text<'a>(context: Context<'a>, failure: Option<&Failure>) -> Node<'a> {
    let mut title = syntax::title(context.document.source().format).to_string();
    if context.view.source.editing {
        title += " · typing";
    }
    let table = lines::table(context, failure);
    Node::table(TEXT, title, context.view.cursor(TEXT), table)
}

fn status_height(context: Context, lines: usize) -> u16 {
    let two_fifths = context.area.height / 5 * 2;
    let wanted = lines as u16 + STATUS_EXTRA_ROWS;
    wanted.min(two_fifths).max(LEAST_STATUS_HEIGHT)
}

fn companion(context: Context) -> Link {
    if context.view.pairs.is_some() {
        return Link::View(TableKind::Test);
    }
    let usual = first_for(context.document.source().format);
    if usual == Pane::Automaton && context.answers.machine().is_ok() {
        Link::Pane(Pane::Classes)
    } else {
        Link::Pane(usual)
    }
}
