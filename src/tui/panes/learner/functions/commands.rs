//! What the Learner pane's commands do where functions are learned.

use anyhow::{Result, bail};

use super::run::{Run, is_listed};
use crate::analysis::function_learning::FunctionLearner;
use crate::engine::classes::WIDEST;
use crate::formats::{Source, word};
use crate::session::learner_view::{FunctionPage, TEXT_CURSOR};
use crate::session::view::{Cursor, Pane, View};
use crate::tui::command::Command;
use crate::tui::panes::context::{Context, ready};
use crate::tui::panes::learner::changes::{check_room, go_to_word, revise};
use crate::tui::panes::learner::parts::LEARNERS;
use crate::tui::request::{Reply, Request};
use crate::tui::typed::number_in;

pub(crate) fn turn(view: &mut View) {
    let page = &mut view.learner.functions.page;
    *page = match page {
        FunctionPage::Progress => FunctionPage::Machine,
        FunctionPage::Machine => FunctionPage::Progress,
    };
}

pub(crate) fn next_change(context: Context, view: &mut View) -> Reply {
    let run = ready(Run::of(context))?;
    let progress = ready(run.progress(run.selected))?;
    let passed = progress.surprises_within(run.position).len();
    let Some(&place) = progress.surprises.get(passed) else {
        ready(run.hypothesis(run.selected))?;
        bail!("no later pair surprises this learner")
    };
    go_to_word(view, place);
    Ok(Request::Nothing)
}

pub(crate) fn previous_change(context: Context, view: &mut View) -> Reply {
    let run = ready(Run::of(context))?;
    let progress = ready(run.progress(run.selected))?;
    let earlier = progress.surprises_within(run.position.saturating_sub(1));
    let Some(&place) = earlier.last() else {
        bail!("no earlier pair surprised this learner")
    };
    go_to_word(view, place);
    Ok(Request::Nothing)
}

pub(crate) fn add(view: &mut View, text: &str) -> Reply {
    let added = typed_learner(text)?;
    let present = view.learner.functions.learners.len();
    check_room(present + 1)?;
    view.set_cursor(LEARNERS, Cursor(present, 0));
    Ok(revise(view, "adding a learner", |revised| {
        revised.functions.learners.push(added)
    }))
}

fn typed_learner(text: &str) -> Result<FunctionLearner> {
    let text = text.to_lowercase().replace('-', " ");
    let words: Vec<&str> = text.split_whitespace().collect();
    match words[..] {
        ["ostia"] => Ok(FunctionLearner::Ostia),
        ["isl"] => Ok(FunctionLearner::Isl { k: 2 }),
        ["isl", k] | [k, "isl"] => {
            let k = number_in(k.trim_start_matches("k="), 1..=WIDEST)?;
            Ok(FunctionLearner::Isl { k })
        }
        _ => bail!("a function is learned by isl with its k, such as isl 3, or by ostia"),
    }
}

pub(crate) fn delete(context: Context) -> Reply {
    let run = ready(Run::of(context))?;
    let name = ready(run.learner(run.selected))?.name();
    let what = format!("deleting the learner {name}");
    let delete = revise(context.view, &what, |revised| {
        revised.functions.learners.remove(run.selected);
    });
    let undo = context.key(Command::Undo);
    let remark = format!("deleted {name}; {undo} brings it back");
    Ok(delete.and(Request::say(remark)))
}

pub(crate) fn try_word(context: Context, view: &mut View, text: &str) -> Reply {
    let run = ready(Run::of(context))?;
    view.learner.tried = match text {
        "" => None,
        _ => Some(word::split(&run.examples.alphabet, text).into()),
    };
    Ok(Request::Nothing)
}

/// The pairs of a list are its text, and are changed there.
pub(crate) fn require_drawn_pairs(context: Context) -> Result<()> {
    if is_listed(context) {
        let key = context.key(Command::ShowSource);
        bail!("these pairs are listed; {key} shows their text, where they can be edited");
    }
    Ok(())
}

/// The function supplies the output.
pub(crate) fn teach(context: Context, view: &mut View, text: &str) -> Reply {
    require_drawn_pairs(context)?;
    let run = ready(Run::of(context))?;
    let reading = ready(context.answers.reading())?;
    let input = word::split(reading.content.alphabet(), text).into();
    go_to_word(view, run.examples.pairs.len());
    Ok(revise(view, "teaching a pair", |revised| {
        revised.typed.push(input)
    }))
}

pub(crate) fn open_hypothesis(context: Context) -> Reply {
    let run = ready(Run::of(context))?;
    let learner = ready(run.learner(run.selected))?;
    let seen = run.position;
    if seen == 0 {
        let key = context.key(Command::Bottom);
        bail!("no pair has been read yet; {key} reads them all");
    }
    let stem = context.session.short_name(context.document);
    let name = format!("{} of {stem} at pair {seen}", learner.name());
    let examples = run.examples;
    Ok(Request::task(move |budget| {
        let learned = learner.learn(&examples, seen, budget)?;
        let add = Request::add(Source::of(name.clone(), &learned.content())?);
        Ok(add.and(Request::Run(Command::ShowAutomaton)))
    }))
}

pub(crate) fn find(view: &mut View, text: &str) -> Reply {
    view.focus.insert(Pane::Learner, TEXT_CURSOR.into());
    Ok(Request::Find(text.to_owned()))
}
