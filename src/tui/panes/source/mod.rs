//! The Source pane: a document's text, with its analysis following as it is typed.

pub(crate) mod commands;
mod editor;
mod lines;

pub(crate) use editor::{Editor, TYPING_HINTS, is_typing};

use ratatui::layout::Constraint::{Fill, Length};

use crate::engine::classes::ClassSet;
use crate::formats::{Failure, Problem, syntax};
use crate::report::explain::classes::summary;
use crate::report::explain::transducer;
use crate::session::jobs::Unavailable;
use crate::session::view::{Cursor, Pane};
use crate::tui::cell::{Cell, cell};
use crate::tui::command::Command;
use crate::tui::link::Link;
use crate::tui::panes::context::{Built, Context};
use crate::tui::panes::notices::{reading_notes, sentence, why_not, why_not_in_brief};
use crate::tui::panes::suiting::first_for;
use crate::tui::scene::{Node, Scene};
use crate::tui::text::{Role, labelled};

pub(crate) const TEXT: &str = "source.text";

pub(crate) const ABOUT: &str = "The document's text. Enter starts typing and Esc stops; while you type, every other pane follows after a short pause. \
If the text has an error, the last good result stays, marked as stale. Your file is only written when you ask. While typing, Ctrl-U undoes, \
Ctrl-R redoes, Ctrl-K cuts to the end of the line and Ctrl-Y pastes that.";

pub(crate) fn scene(context: Context) -> Built {
    let (document, view) = (context.document, context.view);
    if document.absence.is_some() {
        let lines = vec![
            cell("The session holds this corpus by its path, and its text is not at hand."),
            cell(""),
            context.offer(Command::LocateCorpus, "says where it is"),
            context.offer(Command::Reload, "takes the file as it is now"),
        ];
        return Ok(Scene::new(
            Vec::new(),
            Node::prose("notice", "Source", view, lines),
            &[Command::Reload],
        ));
    }
    // A new document is not wrong for being unfinished.
    let is_untouched = syntax::template(document.source().format) == Some(&document.source().text);
    let failure = document.failure(context.jobs).filter(|_| !is_untouched);
    let problem = if let Some(Failure::Input(problem)) = &failure {
        Some(problem.clone())
    } else {
        None
    };
    let mut status = status(context, failure, problem.as_ref());
    let help = syntax::help(document.source().format);
    status.extend(help.iter().map(|&line| cell(Role::Faint.on(line))));
    let height = (status.len() as u16 + 3).clamp(5, (context.area.height / 5 * 2).max(5));
    let title = format!(
        "{}{}",
        syntax::title(document.source().format),
        if view.source.editing {
            " · typing"
        } else {
            ""
        }
    );
    let text = Node::table(
        TEXT,
        title,
        view.cursor(TEXT),
        lines::table(context, problem),
    );
    let root = Node::Down(vec![
        (Fill(1), text),
        (
            Length(height),
            Node::prose("source.status", "", view, status),
        ),
    ]);
    let companion = first_for(document.source().format);
    let companion = if companion == Pane::Automaton && context.answers.machine().is_ok() {
        Pane::Classes
    } else {
        companion
    };
    Ok(Scene {
        companion: Some(Link::Pane(companion)),
        ..Scene::new(
            Vec::new(),
            root,
            &[
                Command::Edit,
                Command::Undo,
                Command::WriteFile,
                Command::FindText,
                Command::ExternalEditor,
                Command::New,
            ],
        )
    })
}

fn status(context: Context, failure: Option<Failure>, problem: Option<&Problem>) -> Vec<Cell> {
    let mut lines = match (problem, failure) {
        (Some(problem), _) => {
            let place = problem
                .line
                .map(|line| Link::Place(TEXT, Cursor(line.saturating_sub(1), 0)));
            vec![(Role::No.on("✗ ") + sentence(&problem.to_string())).linked(place)]
        }
        (_, Some(failure)) => why_not(context, &failure.into()),
        _ => Vec::new(),
    };
    let stale = if context.document.is_stale(context.jobs) {
        " (stale)"
    } else {
        ""
    };
    let function = context
        .answers
        .study()
        .map(|study| Role::Strong.on(transducer::summary(&study)));
    lines.extend(function.map(|summary| {
        labelled(&format!("it is{stale}"), summary).linked(Link::Pane(Pane::Classes))
    }));
    let label = &format!("smallest{stale}");
    match context.answers.machine().and_then(|machine| {
        Ok(summary(
            &machine,
            &*context.answers.verdicts()?,
            ClassSet::every(),
        ))
    }) {
        Ok(classes) => {
            lines.push(labelled(label, Role::Strong.on(classes)).linked(Link::Pane(Pane::Classes)))
        }
        Err(Unavailable::Failed(Failure::Input(_) | Failure::Unfit(_))) => {}
        Err(unavailable) if lines.is_empty() => {
            lines.push(labelled(label, why_not_in_brief(&unavailable)).cell())
        }
        Err(_) => {}
    }
    lines.extend(reading_notes(context));
    lines
}
