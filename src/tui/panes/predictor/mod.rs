//! The Predictor pane: critical sets, their cores, and a word stepping through with look-ahead.

mod sets;
mod stepper;

pub(crate) use sets::LIST as SETS;
pub(crate) use stepper::TRACE;

use anyhow::{Result, bail};
use clap::ValueEnum;

use super::automaton::choices;
use super::{Built, Context};
use crate::engine::predictor::bounds;
use crate::engine::predictor::random_word::random_word;
use crate::engine::random::Random;
use crate::formats::word::{self, Speller};
use crate::formats::{Failure, Source};
use crate::report::explain::predictor as explain;
use crate::session::view::{Cursor, Pane, PredictorMode, PredictorPage, SharedWord, View};
use crate::tui::app::{App, Finished, ready};
use crate::tui::commands::Run::Now;
use crate::tui::commands::{Command, ask_from, blank, commands, number_in};
use crate::tui::text::Role;

pub(crate) const ABOUT: &str = "A nondeterministic machine is k-predictable if the next k letters always show which way to go. [ab] is a \
minimal selector: only one state of the critical set can read it. ⌊a⌋ is a maximal nonselector. Maximal simulation goes on as far as the \
machine can read; minimal simulation stops as soon as it sees that the word cannot be finished. ≠ marks the step where they part.";

pub(crate) const COMMANDS: &[Command] = commands! { &[Pane::Predictor];
    "predict a word" ["w"] "word" "Type or paste the word to simulate" => ask_from("Spaces between symbols are optional. ε is the empty word.", current_word, type_word),
    "random accepted word" ["a"] "accepted word" "Simulate a random word of the language" => Now(|app| draw_word(app, true)),
    "random rejected word" ["r"] "rejected word" "Simulate a random word outside the language" => Now(|app| draw_word(app, false)),
    "mode" ["m"] "mode" "Next mode: maximal, minimal, optimal, deterministic, subset" => Now(next_mode),
    "next branching" ["b"] "branching" "Go to the next step at which the run branches" => Now(stepper::next_branching),
    "parting" ["p"] "parting" "Go to the step at which maximal and minimal part" => Now(stepper::go_to_parting),
    "predictor view" ["v"] "view" "Next view: run, sets, core, product, edges" => Now(|app| turn(app, |page| page + 1)),
    "previous predictor view" ["V"] "view" "Previous view" => Now(|app| turn(app, |page| page + PAGES.len() - 1)),
    "core" ["c"] "core" "Show or leave the core of the critical set" => Now(toggle_core),
    "generate quadratic" [] "generate" "Make a machine whose k reaches the bound (n² − n)/2"
        => ask_from("The number of states.", blank, |app, text| generate(app, "quadratic", bounds::quadratic, text)),
    "generate unary" [] "generate" "Make a one-letter machine whose k reaches the bound n − 1"
        => ask_from("The number of states.", blank, |app, text| generate(app, "unary", bounds::unary, text)),
};

const PAGES: [(PredictorPage, &str); 5] = [
    (PredictorPage::Run, "run"),
    (PredictorPage::Sets, "sets"),
    (PredictorPage::Core, "core"),
    (PredictorPage::Product, "product"),
    (PredictorPage::Edges, "edges"),
];

pub(crate) fn scene(context: Context) -> Built {
    let (predictor, page) = (context.answers.predictor()?, context.view.predictor.page);
    let mut scene = match page {
        PredictorPage::Run => stepper::scene(context, &predictor)?,
        PredictorPage::Edges => sets::edges(context, &predictor),
        _ => sets::scene(context, &predictor, page),
    };
    let heading = choices(PAGES.map(|(known, name)| (name, known == page)))
        + "   "
        + Role::Strong.on(explain::headline(&predictor));
    let epsilon = predictor
        .had_epsilon
        .then(|| Role::Warning.on(super::sentence(explain::EPSILON_NOTE)));
    scene
        .banner
        .splice(0..0, [heading].into_iter().chain(epsilon));
    Ok(scene)
}

pub(crate) fn set_word(view: &mut View, word: SharedWord) {
    (view.predictor.word, view.predictor.page) = (Some(word), PredictorPage::Run);
    view.set_cursor(stepper::TRACE, Cursor(0, 0));
    view.cursors.remove(stepper::BRANCHES);
    view.focus.remove(&Pane::Predictor);
}

fn current_word(app: &App) -> Result<String> {
    Ok(app
        .document()?
        .view
        .predictor
        .word
        .as_deref()
        .map(word::spaced)
        .unwrap_or_default())
}

fn type_word(app: &mut App, text: &str) -> Result<()> {
    let symbols = word::split(ready(app.answers()?.reading())?.content.alphabet(), text);
    app.view().map(|view| set_word(view, symbols.into()))
}

fn draw_word(app: &mut App, accepted: bool) -> Result<()> {
    let (predictor, name) = (
        ready(app.answers()?.predictor())?,
        app.document()?.name().to_owned(),
    );
    let mut random = Random::new(app.random.below(usize::MAX) as u64);
    app.start_task(move |budget| {
        let word = random_word(&predictor.nfa, accepted, &mut random, budget)?;
        let word = word.ok_or_else(|| {
            Failure::Unfit(format!(
                "{} word is accepted",
                if accepted { "no" } else { "every" }
            ))
        })?;
        let symbols: SharedWord = Speller::new(&predictor.nfa.alphabet).symbols(&word);
        Ok(Finished::Then(Box::new(move |app| {
            app.session.find(&name).into_iter().for_each(|index| {
                set_word(&mut app.session.documents[index].view, symbols.clone())
            });
            Ok(())
        })))
    });
    Ok(())
}

fn next_mode(app: &mut App) -> Result<()> {
    let (view, modes) = (&mut app.view()?.predictor, PredictorMode::value_variants());
    (view.mode, view.page) = (
        modes[(view.mode as usize + 1) % modes.len()],
        PredictorPage::Run,
    );
    Ok(())
}

fn turn(app: &mut App, next: fn(usize) -> usize) -> Result<()> {
    let view = &mut app.view()?.predictor;
    view.page = PAGES[next(view.page as usize) % PAGES.len()].0;
    Ok(())
}

/// From a step with a choice, this goes to the core of that choice.
fn toggle_core(app: &mut App) -> Result<()> {
    let set = stepper::current_set(app);
    let view = app.view()?;
    set.into_iter()
        .for_each(|set| view.set_cursor(sets::LIST, Cursor(set, 0)));
    view.predictor.page = if view.predictor.page == PredictorPage::Core {
        PredictorPage::Run
    } else {
        PredictorPage::Core
    };
    Ok(())
}

fn generate(
    app: &mut App,
    family: &'static str,
    build: fn(usize) -> crate::engine::automaton::Nfa,
    text: &str,
) -> Result<()> {
    if text.is_empty() {
        bail!("give the number of states");
    }
    let states = number_in(text, 2..=bounds::MOST_STATES)?;
    app.start_task(move |_| {
        Ok(Finished::Document(
            Source::of_acceptor(format!("{family} {states}"), &build(states)),
            None,
        ))
    });
    Ok(())
}
