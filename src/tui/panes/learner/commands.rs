//! Choosing the learners, the text and the tests.

use anyhow::{Result, anyhow, bail};
use clap::ValueEnum;

use super::{LEARNERS, PAGES, Run, grammar};
use crate::engine::classes::WIDEST;
use crate::formats::{Source, word};
use crate::report::explain::learner as explain;
use crate::session::learner_view::{LearnerChoice, LearnerClass, LearnerPage, Sample, TEXT_CURSOR};
use crate::session::view::{Cursor, Pane};
use crate::tui::app::{App, Finished, ready};
use crate::tui::commands::Run::{Choose, Now};
use crate::tui::commands::{
    Choice, Command, ask, ask_path, blank, commands, corpora, documents, moving, number_in,
};
use crate::tui::panes::Context;

const MOST_LEARNERS: usize = 9;

pub(crate) const COMMANDS: &[Command] = commands! { &[Pane::Learner];
    "next change" ["c"] "change" "Go to the next word that changes the grammar" => Now(|app| go_to_change(app, true)),
    "previous change" ["C"] "previous change" "Go to the previous word that changed it" => Now(|app| go_to_change(app, false)),
    "learner view" ["v"] "view" "Next view: progress, tier, permitted, forbidden" => Now(|app| turn(app, 1)),
    "previous learner view" ["V"] "view" "Previous view" => Now(|app| turn(app, PAGES.len() - 1)),
    "add learner" ["a"] "add" "Add a learner on the same text" => ask(
        "A class and k, such as sl 2, tsl 3, ltt 2 t=3, tsl 2 unanchored or tsl 2 tier l r. The classes are sl sp tsl tsl-subsequences \
         sp-substrings lt ltt pt tlt tltt mtsl. readings 3 adds one substring grammar read as 3-SL, 3-SP and 2-TSL.", add),
    "delete learner" ["D" "delete"] "delete" "Delete the selected learner" => Now(delete),
    "next learner" ["m"] "next learner" "Select the next learner" => Now(select_next),
    "try a word" ["w"] "try" "Judge a word, with the reason" => ask("Spaces between symbols are optional.", try_word),
    "teach a word" ["t"] "teach" "Add a word to the end of the text, and read on to it" => ask("Spaces between symbols are optional.", teach),
    "open hypothesis" ["H"] "open hypothesis" "Open the hypothesis as a document" => Now(open_hypothesis),
    "draw text" ["s"] "sample" "Choose how the text is drawn from this language"
        => ask("A number of words, shortest first; or a number and a seed, such as 1000 7, for random ones. 0 leaves only the taught words.", draw_text),
    "target" ["T"] "target" "Choose the target language" => Choose(|app| other_documents(app, true)),
    "held-out words" ["W"] "held out" "Choose the held-out words: a list in which * marks bad words" => Choose(|app| other_documents(app, false)),
    "find factor" ["/"] "find" "Find a factor, or a word of the text" => ask("", find),
    "locate corpus" [] "locate" "Say where a corpus that has moved is now" => ask_path("", blank, corpora::locate),
};

fn run(app: &App) -> Result<std::sync::Arc<Run<'_>>> {
    ready(Run::of(Context::of(app)?).map(Into::into))
}

fn turn(app: &mut App, by: usize) -> Result<()> {
    let view = &mut app.view()?.learner;
    view.page = PAGES[(view.page as usize + by) % PAGES.len()].0;
    Ok(())
}

fn go_to_change(app: &mut App, forwards: bool) -> Result<()> {
    let (learner, position) =
        run(app).and_then(|run| Ok((ready(run.learner(run.selected))?, run.position)))?;
    let lesson = if forwards {
        Some(learner.lessons_within(position))
    } else {
        learner
            .lessons_within(position.saturating_sub(1))
            .checked_sub(1)
    };
    match lesson.and_then(|lesson| learner.lessons.get(lesson)) {
        Some(lesson) => app
            .view()
            .map(|view| view.set_cursor(TEXT_CURSOR, Cursor(lesson.place + 1, 0))),
        None if forwards && app.document()?.words_available() < usize::MAX => {
            corpora::require_text(app)
        }
        None => bail!(
            "no {} word changes the grammar",
            if forwards { "later" } else { "earlier" }
        ),
    }
}

fn choices(text: &str) -> Result<Vec<LearnerChoice>> {
    let mut words = text.split_whitespace();
    let (name, mut choice) = (words.next().unwrap_or_default(), LearnerChoice::default());
    let (k, name) = name
        .split_once('-')
        .filter(|(k, _)| k.parse::<usize>().is_ok())
        .map_or((None, name), |(k, name)| (Some(k), name));
    let mut words = k.into_iter().chain(words);
    while let Some(word) = words.next() {
        match (word, word.strip_prefix("t=")) {
            ("unanchored", _) => choice.unanchored = true,
            ("tier", _) => choice.tier = Some(words.by_ref().map(str::to_owned).collect()),
            (_, Some(threshold)) => choice.threshold = number_in(threshold, 1..=1000)? as u32,
            _ => choice.k = number_in(word.trim_start_matches("k="), 1..=WIDEST)?,
        }
    }
    if name == "readings" {
        let reading = |(class, k)| LearnerChoice {
            class,
            k,
            tier: None,
            ..choice.clone()
        };
        let all = [
            (LearnerClass::Sl, choice.k),
            (LearnerClass::SpSubstrings, choice.k),
            (LearnerClass::Tsl, choice.k - 1),
        ];
        return Ok(all
            .into_iter()
            .filter(|&(_, k)| k > 0)
            .map(reading)
            .collect());
    }
    choice.class = LearnerClass::from_str(name, true)
        .map_err(|_| anyhow!("start with one of the classes, such as sl 2"))?;
    if choice.tier.is_some() && !choice.takes_tier() {
        bail!("only tsl takes a given tier");
    }
    Ok(vec![choice])
}

fn add(app: &mut App, text: &str) -> Result<()> {
    let added = choices(text)?;
    corpora::require_text(app)?;
    let view = app.view()?;
    if view.learner.learners.len() + added.len() > MOST_LEARNERS {
        bail!("at most {MOST_LEARNERS} learners fit on a chart; delete one first");
    }
    view.set_cursor(LEARNERS, Cursor(view.learner.learners.len(), 0));
    view.learner.learners.extend(added);
    Ok(())
}

fn delete(app: &mut App) -> Result<()> {
    let view = app.view()?;
    let last = view
        .learner
        .learners
        .len()
        .checked_sub(1)
        .ok_or_else(|| anyhow!("there is no learner"))?;
    view.learner
        .learners
        .remove(view.cursor(LEARNERS).0.min(last));
    Ok(())
}

fn select_next(app: &mut App) -> Result<()> {
    let view = app.view()?;
    let count = view.learner.learners.len().max(1);
    view.set_cursor(
        LEARNERS,
        Cursor((view.cursor(LEARNERS).0.min(count - 1) + 1) % count, 0),
    );
    Ok(())
}

fn try_word(app: &mut App, text: &str) -> Result<()> {
    let word = word::split(&run(app)?.text.alphabet, text);
    let view = &mut app.view()?.learner;
    (view.tried, view.page) = (
        (!text.is_empty()).then(|| word.into()),
        LearnerPage::Progress,
    );
    Ok(())
}

fn teach(app: &mut App, text: &str) -> Result<()> {
    corpora::require_text(app)?;
    let (word, length) =
        run(app).map(|run| (word::split(&run.text.alphabet, text), run.text.len()))?;
    let view = app.view()?;
    view.learner.typed.push(word.into());
    view.set_cursor(TEXT_CURSOR, Cursor(length + 1, 0));
    Ok(())
}

fn open_hypothesis(app: &mut App) -> Result<()> {
    let (learner, alphabet, position) = run(app).and_then(|run| {
        Ok((
            ready(run.learner(run.selected))?,
            run.text.alphabet.clone(),
            run.position,
        ))
    })?;
    let name = format!(
        "{} of {} at word {position}",
        explain::name(&learner.spec),
        app.document()?.source().stem()
    );
    app.start_task(move |budget| {
        let hypothesis = crate::engine::learner::Hypothesis::after(
            learner.clone(),
            learner.lessons_within(position),
            budget,
        )?;
        let source = Source::of_acceptor(name, &hypothesis.acceptor(&alphabet, budget)?.trim());
        Ok(Finished::Then(Box::new(move |app| {
            app.add_document(crate::session::Document::new(source.clone()));
            moving::show(app, Pane::Classes)
        })))
    });
    Ok(())
}

fn draw_text(app: &mut App, text: &str) -> Result<()> {
    ready(app.answers()?.language())?;
    let (words, seed) = text
        .split_once(' ')
        .map_or((text, None), |(words, seed)| (words, Some(seed.trim())));
    let seed = seed
        .map(|seed| number_in(seed, 0..=u32::MAX as usize))
        .transpose()?;
    app.view()?.learner.sample = Sample {
        words: number_in(words, 0..=10_000_000)?,
        seed: seed.map(|seed| seed as u64),
    };
    Ok(())
}

fn other_documents(app: &App, is_target: bool) -> Result<Vec<Choice>> {
    let set = move |app: &mut App, id: Option<crate::session::DocumentId>| {
        let view = &mut app.view()?.learner;
        *(if is_target {
            &mut view.target
        } else {
            &mut view.held_out
        }) = id;
        Ok(())
    };
    let mut choices = documents::choices(app, move |app, index| {
        set(app, Some(app.session.documents[index].id()))
    })?;
    choices.remove(app.session.current());
    let about = format!("{} opens a file, which then appears here", app.key("open"));
    choices.push(Choice::new("none", about, move |app| set(app, None)));
    Ok(choices)
}

/// Searches the list on show, wherever the focus is.
fn find(app: &mut App, text: &str) -> Result<()> {
    let (speller, view) = (run(app)?.speller.clone(), app.view()?);
    let part = match view.learner.page {
        LearnerPage::Progress => TEXT_CURSOR,
        LearnerPage::Tier => grammar::TIER,
        LearnerPage::Permitted => grammar::PERMITTED,
        LearnerPage::Forbidden => grammar::FORBIDDEN,
    };
    view.focus.insert(Pane::Learner, part.into());
    let respelled = word::letters(&speller.alphabet, &word::split(&speller.alphabet, text))
        .ok()
        .filter(|_| !text.is_empty());
    moving::find(
        app,
        &respelled.map_or(text.to_owned(), |word| speller.word(&word)),
    )
}
