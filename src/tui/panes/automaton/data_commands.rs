//! Choosing the words to derive and the pairs to test, and moving a rule.

use anyhow::{Context as _, Result, bail};
use itertools::Itertools;

use super::parts::{DERIVATION, TESTED_PAIRS};
use super::views;
use crate::analysis::{derivations, pair_test, rule_order};
use crate::engine::alphabet::Alphabet;
use crate::formats::{pairs, word};
use crate::report::derivation::Transcriber;
use crate::session::files::{Opener, STANDARD_INPUT, typed_path};
use crate::session::view::{Cursor, PairFile, Pane, SharedWord, TableKind, View};
use crate::tui::command::Command;
use crate::tui::link::Link;
use crate::tui::panes::context::{Context, ready};
use crate::tui::panes::pages::Way;
use crate::tui::request::{Reply, Request};

pub(crate) const WORDS_ADVICE: &str =
    "Underlying forms, with commas between them. With none, those of the pairs are shown.";
pub(crate) const PAIRS_ADVICE: &str = "A file with an underlying and a surface form on each line, or @NAME for a bundled \
    one. The session keeps a copy. No path means no pairs.";

/// Shows a word's derivation before the others.
pub(crate) fn show_derivation(view: &mut View, word: SharedWord) {
    view.automaton.leading = Some(word);
    show_first_column(view);
}

fn show_first_column(view: &mut View) {
    view.automaton.table = TableKind::Derivation;
    let Cursor(row, _) = view.cursor(DERIVATION);
    view.set_cursor(DERIVATION, Cursor(row, 0));
    view.focus.insert(Pane::Automaton, DERIVATION.to_owned());
}

pub(crate) fn current_words(context: Context) -> Result<String> {
    let reading = ready(context.answers.reading())?;
    derivations::required_cascade(&reading.content)?;
    let transcriber = Transcriber::new(&reading.content);
    let words = context.view.automaton.derived.iter();
    Ok(words.map(|word| transcriber.bare(word)).join(", "))
}

pub(crate) fn set_words(context: Context, view: &mut View, text: &str) -> Reply {
    let reading = ready(context.answers.reading())?;
    derivations::required_cascade(&reading.content)?;
    let alphabet = reading.content.alphabet();
    let parts = text.split(',').filter(|part| !part.trim().is_empty());
    view.automaton.derived = parts.flat_map(|part| words_in(alphabet, part)).collect();
    view.automaton.leading = None;
    show_first_column(view);
    Ok(Request::Nothing)
}

/// Spaces stand between the symbols of one word, unless there are several symbols between two of them.
fn words_in(alphabet: &Alphabet, text: &str) -> Vec<SharedWord> {
    let read = |form| {
        SharedWord::from(word::split(
            alphabet,
            pairs::without_slashes(alphabet, form),
        ))
    };
    let tokens: Vec<SharedWord> = text.split_whitespace().map(read).collect();
    let is_in_slashes = text.matches('/').count() == 2 && text.trim().ends_with('/');
    if !is_in_slashes && tokens.iter().any(|token| token.len() > 1) {
        tokens
    } else {
        vec![read(text)]
    }
}

pub(crate) fn current_pairs(context: Context) -> Result<String> {
    pair_test::require_function(&ready(context.answers.reading())?.content)?;
    match &context.view.pairs {
        Some(file) => Ok(file.path.clone()),
        None => Ok(String::new()),
    }
}

pub(crate) fn set_pairs(opener: &Opener, typed: &str) -> Reply {
    if typed.is_empty() {
        return Ok(Request::RevisePairs(None));
    }
    let path = typed_path(typed);
    // Reading a pipe or a device could block the workbench for good.
    if typed == STANDARD_INPUT || (path.exists() && !path.is_file()) {
        bail!("type the path of an ordinary file");
    }
    let (text, guess) = opener.text(&path).context(typed.to_owned())?;
    pairs::read_written(&text).context(typed.to_owned())?;
    let file = PairFile {
        path: typed.to_owned(),
        text: text.into(),
    };
    let mut requests = vec![
        Request::RevisePairs(Some(file)),
        Request::Follow(Link::View(TableKind::Test)),
    ];
    requests.extend(guess.map(Request::Say));
    Ok(Request::Several(requests))
}

pub(crate) fn show_view(view: &mut View, kind: TableKind) {
    view.automaton.table = kind;
    view.cursors.remove(TESTED_PAIRS);
}

pub(crate) fn move_rule(context: Context, view: &mut View, way: Way) -> Reply {
    let reading = ready(context.answers.reading())?;
    let Some(process) = derivations::cascade(&reading.content) else {
        bail!("only rewrite rules can be moved");
    };
    if views::chosen(&reading.content, view) != TableKind::Derivation {
        show_first_column(view);
        return Ok(Request::say(
            "select the rule here, and press the key again",
        ));
    }
    let source = context.document.source();
    if source.text != context.answers.source().text {
        let key = context.key(Command::ShowSource);
        bail!("the text has an error; {key} shows it");
    }
    let stages = &process.stages;
    let Cursor(row, column) = view.cursor(DERIVATION);
    if row >= stages.len() {
        bail!("select a rule's row first");
    }
    let target = match way {
        Way::Back if row == 0 => bail!("this rule is already the first"),
        Way::Forward if row + 1 == stages.len() => bail!("this rule is already the last"),
        Way::Back => row - 1,
        Way::Forward => row + 1,
    };
    let upper = row.min(target);
    let revised = rule_order::exchanged(source, &reading.content, upper)?;
    view.set_cursor(DERIVATION, Cursor(target, column));
    view.automaton.exchanged = Some([stages[upper + 1].title.clone(), stages[upper].title.clone()]);
    Ok(Request::Revise(
        "the move of a rule".into(),
        Box::new(revised),
    ))
}
