//! The tour: a line of advice under the pane, which moves on when the user has done what it asks.

use anyhow::{Result, bail};

use super::app::App;
use super::commands::documents;
use super::panes::{automaton, classes, green, predictor};
use super::text::{Role, Text};
use crate::engine::classes::ClassId;
use crate::session::learner_view::{LearnerPage, TEXT_CURSOR};
use crate::session::view::{Pane, View};

/// The places of the documents in the tour's session.
const LATIN: usize = 0;
const TWO_ROUTES: usize = 1;

struct Step {
    /// A command's name in braces stands for its key.
    advice: &'static str,
    document: usize,
    is_done: fn(&App, &View) -> bool,
}

const STEPS: &[Step] = &[
    Step {
        advice: "This machine allows no two l's and no two r's with only a's between them. Each row is a state. \
                 Press {step a word}, type lal and press Enter.",
        document: LATIN,
        is_done: |_, view| view.automaton.word.is_some(),
    },
    Step {
        advice: "● marks the state that the word has reached. Press {right} until the whole word is read.",
        document: LATIN,
        is_done: |_, view| {
            view.automaton
                .word
                .as_ref()
                .is_none_or(|word| view.cursor(automaton::TAPE).1 >= word.len())
        },
    },
    Step {
        advice: "A word is rejected when it finds no edge. Words that move all states alike are one element of the \
                 semigroup. Press {green} to see it.",
        document: LATIN,
        is_done: |app, _| app.session.pane == Pane::Green,
    },
    Step {
        advice: "The list holds the J-classes, and the grid is the egg-box of one. Press {down} for the next.",
        document: LATIN,
        is_done: |_, view| view.cursor(green::ORDER).0 > 0,
    },
    Step {
        advice: "* marks an idempotent. {explain} explains the terms on any screen. Now press {classes} for the verdicts.",
        document: LATIN,
        is_done: |app, _| app.session.pane == Pane::Classes,
    },
    Step {
        advice: "The first line names the smallest class that holds. Why is it not strictly local? \
                 Press {find class}, type SL and press Enter.",
        document: LATIN,
        is_done: |_, view| classes::selected(view) == Some(ClassId::of("SL")),
    },
    Step {
        advice: "These words are the witness: no window is wide enough to tell them apart. \
                 Press {follow} to step the first through the machine.",
        document: LATIN,
        is_done: |app, _| app.session.pane == Pane::Automaton,
    },
    Step {
        advice: "{follow} always leads to what explains the selection, and {back} returns. Now press {predictor}.",
        document: LATIN,
        is_done: |app, _| app.session.pane == Pane::Predictor,
    },
    Step {
        advice: "This other machine has a fork, and looks ahead to choose. {right} steps. \
                 Press {parting} to find where maximal and minimal simulation part.",
        document: TWO_ROUTES,
        is_done: |_, view| view.cursor(predictor::TRACE).1 > 1,
    },
    Step {
        advice: "Minimal simulation sees that neither route can read b b d, and stops. Now press {learner}.",
        document: TWO_ROUTES,
        is_done: |app, _| app.session.pane == Pane::Learner,
    },
    Step {
        advice: "Three learners read words of the first language. Press {play} to watch them, or {bottom} to go to the end.",
        document: LATIN,
        is_done: |_, view| view.cursor(TEXT_CURSOR).0 >= view.learner.sample.words,
    },
    Step {
        advice: "Only the learner that finds a tier has converged. Press {learner view} to see why each symbol is on it.",
        document: LATIN,
        is_done: |_, view| view.learner.page != LearnerPage::Progress,
    },
    Step {
        advice: "All of this is already saved. Press {quit} to quit, and run eggbox again to come back here.",
        document: LATIN,
        is_done: |_, _| false,
    },
    Step {
        advice: "That was a resume. {examples} lists examples, {new} starts a language or a rule, {open} opens a file, \
                 and {help} lists the keys.",
        document: LATIN,
        is_done: |_, _| false,
    },
];
const QUITTING: usize = STEPS.len() - 2;

fn current(app: &App) -> Option<(usize, &'static Step)> {
    app.session
        .tour
        .and_then(|index| Some((index, STEPS.get(index)?)))
}

pub(crate) fn start(app: &mut App) -> Result<()> {
    documents::open(app, "@tour")
}

pub(crate) fn start_or_end(app: &mut App) -> Result<()> {
    if app.session.tour.take().is_none() {
        return start(app);
    }
    app.say(format!(
        "the tour is closed; {} opens it again",
        app.key("tour")
    ));
    Ok(())
}

fn advance(app: &mut App) {
    let Some((index, step)) = current(app) else {
        return;
    };
    let next = STEPS.get(index + 1);
    app.session.tour = next.map(|_| index + 1);
    if let Some(next) = next.filter(|next| next.document != step.document) {
        app.session.select(next.document);
    }
}

pub(crate) fn skip_step(app: &mut App) -> Result<()> {
    if current(app).is_none() {
        bail!("the tour is not open; {} opens it", app.key("tour"));
    }
    advance(app);
    Ok(())
}

pub(crate) fn follow_user(app: &mut App) {
    let is_done = |(_, step): (_, &Step)| {
        app.document()
            .is_ok_and(|document| (step.is_done)(app, &document.view))
    };
    if current(app).is_some_and(is_done) {
        advance(app);
    }
}

/// The step that asks for a resume is done by one.
pub(crate) fn notice_resume(app: &mut App) {
    if app.session.tour == Some(QUITTING) {
        advance(app);
    }
}

pub(crate) fn advice(app: &App) -> Option<Text> {
    let (index, step) = current(app)?;
    let ways = if index == 0 {
        " ({skip tour step} skips a step, {tour} the tour.)"
    } else {
        " ({tour} ends the tour.)"
    };
    let pieces = step
        .advice
        .split(['{', '}'])
        .enumerate()
        .map(|piece| (piece, Role::Plain));
    let pieces = pieces.chain(
        ways.split(['{', '}'])
            .enumerate()
            .map(|piece| (piece, Role::Faint)),
    );
    let heading = Role::Marked.on(format!("Tour {}/{} ", index + 1, STEPS.len()));
    Some(pieces.fold(heading, |line, ((place, piece), role)| {
        line + if place % 2 == 1 {
            Role::Accent.on(app.key(piece))
        } else {
            role.on(piece)
        }
    }))
}
