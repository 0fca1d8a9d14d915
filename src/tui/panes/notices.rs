//! What is said when a pane has nothing to show, or when something about the document needs attention.

use super::context::{Context, Surroundings, offer};
use crate::engine::budget::Limit;
use crate::formats::{Failure, Gives};
use crate::session::Absence;
use crate::session::jobs::Unavailable;
use crate::session::view::{Pane, View};
use crate::tui::cell::{Cell, cell};
use crate::tui::command::Command;
use crate::tui::remedies::Reworded;
use crate::tui::scene::{Node, Scene};
use crate::tui::text::{Role, Text};

pub(crate) fn welcome<'a>(surroundings: Surroundings, view: &View) -> Scene<'a> {
    let offer = |command, text| offer(surroundings.keymap, command, text);
    let lines = vec![
        cell("No document is open."),
        cell(""),
        offer(Command::Examples, "opens a bundled example"),
        offer(Command::New, "starts a language or a rule of your own"),
        offer(Command::Open, "opens a file"),
        offer(Command::Sessions, "opens a saved session"),
        offer(Command::Tour, "starts the tour"),
    ];
    let hints = [
        Command::Examples,
        Command::New,
        Command::Open,
        Command::Sessions,
    ];
    Scene::new(
        Vec::new(),
        Node::prose("notice", "eggbox", view, lines),
        &hints,
    )
}

/// Why something cannot be shown, and which keys help.
pub(crate) fn why_not(context: Context, unavailable: &Unavailable) -> Vec<Cell> {
    let with_ways = |reason: Text, ways: &[(Command, &str)]| {
        let mut lines = vec![Reworded::of(&reason).cell(), cell("")];
        lines.extend(
            ways.iter()
                .map(|&(command, text)| context.offer(command, text)),
        );
        lines
    };
    let Unavailable::Failed(failure) = unavailable else {
        return with_ways(
            Role::Warning.on("Working…"),
            &[(Command::Cancel, "stops it")],
        );
    };
    let reread = (Command::Format, "reads it in another format");
    let gives = context.document.source().format.gives();
    let is_word_list = gives == Gives::WordList;
    match failure {
        Failure::Limit(Limit::Cancelled) => with_ways(
            "This was stopped.".into(),
            &[(Command::Retry, "starts it again")],
        ),
        Failure::Limit(limit) => with_ways(
            Role::No.on("Too large: ") + format!("{limit}."),
            ways_past(limit),
        ),
        Failure::Input(problem) => with_ways(
            Role::No.on(format!("{}: ", context.document.name())) + format!("{problem}."),
            &[(Command::ShowSource, "shows the text"), reread],
        ),
        Failure::Unfit(_) if is_word_list && context.session.pane != Pane::Learner => with_ways(
            "This is a word list, not a machine.".into(),
            &[
                (Command::ShowLearner, "learns a grammar from it"),
                (
                    Command::OpenHypothesis,
                    "there opens the grammar as a machine",
                ),
                reread,
            ],
        ),
        Failure::Unfit(_) if gives == Gives::Pairs && context.session.pane != Pane::Learner => {
            with_ways(
                "This is a list of pairs, not a machine.".into(),
                &[
                    (Command::ShowLearner, "learns a function from it"),
                    (
                        Command::OpenHypothesis,
                        "there opens the function as a machine",
                    ),
                    reread,
                ],
            )
        }
        Failure::Unfit(reason) => with_ways(
            sentence(reason).into(),
            &[
                (Command::ShowAutomaton, "shows its tables"),
                (Command::Documents, "chooses another document"),
                (Command::Examples, "opens an example"),
            ],
        ),
    }
}

fn ways_past(limit: &Limit) -> &'static [(Command, &'static str)] {
    match limit {
        Limit::Memory { .. } => &[
            (Command::MemoryLimit, "raises the limit"),
            (Command::ShowClasses, "shows the verdicts that are known"),
        ],
        Limit::States { .. } => &[(Command::StateLimit, "raises the limit")],
        Limit::Time { .. } => &[(Command::TimeLimit, "raises the limit")],
        _ => &[(Command::Retry, "tries again")],
    }
}

/// The same in a few words, for one line of a scene.
pub(crate) fn why_not_in_brief(unavailable: &Unavailable) -> Text {
    match unavailable {
        Unavailable::Working => Role::Warning.on("working…"),
        Unavailable::Failed(failure) => Reworded::of(&Role::Warning.on(failure.to_string())).text,
    }
}

/// A clause with a capital and a full stop.
pub(crate) fn sentence(clause: &str) -> String {
    let mut characters = clause.chars();
    let capital: String = characters
        .next()
        .into_iter()
        .flat_map(char::to_uppercase)
        .collect();
    format!("{capital}{}.", characters.as_str())
}

/// The guesses that were made in reading the document.
pub(crate) fn reading_notes(context: Context) -> Vec<Cell> {
    let mut notes = Vec::from_iter(context.document.note.clone());
    if let Ok(reading) = context.answers.reading() {
        notes.extend(reading.notes.iter().cloned());
    }
    let line = |note| Reworded::of(&(Role::Warning.on("Note: ") + format!("{note}."))).cell();
    notes.into_iter().map(line).collect()
}

/// Lines that stay under every pane while they apply.
pub(crate) fn notices(context: Context) -> Vec<Text> {
    let document = context.document;
    let pane = context.session.pane;
    let mut notices = Vec::new();
    if pane != Pane::Source
        && document.is_stale(context.jobs)
        && let Some(error) = document.failure(context.jobs)
    {
        let notice = Role::No.on("Stale: ") + format!("{error}.");
        notices.push(Reworded::of(&notice).text);
    }
    if matches!(pane, Pane::Green | Pane::Classes) && context.answers.is_upper_bound() {
        let is_one_way = context.answers.study().is_ok();
        notices.push(if is_one_way {
            Role::Warning.on("Upper bounds: ")
                + "these are this machine's behaviours. Another may be simpler."
        } else {
            Role::Warning.on("This machine only: ")
                + "these say how its head moves, and not what it writes."
        });
    }
    match document.absence {
        Some(Absence::Moved) => notices.push(lost_corpus(context, "has moved")),
        Some(Absence::Changed) => notices.push(lost_corpus(context, "has changed")),
        Some(Absence::Unread | Absence::Reading) | None => {}
    }
    if document.changed_on_disk {
        let mut keys = context.key(Command::Reload);
        if pane != Pane::Source {
            keys = format!("{} then {keys}", context.key(Command::ShowSource));
        }
        notices.push(
            Role::Warning.on("The file has changed on disk. ") + format!("{keys} reloads it."),
        );
    }
    notices
}

fn lost_corpus(context: Context, how: &str) -> Text {
    let key = context.key(Command::LocateCorpus);
    Role::Warning.on(format!("The corpus {how}. "))
        + format!("Its grammars are kept; {key} finds the original.")
}
