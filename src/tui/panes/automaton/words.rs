//! A language's words, counted and listed by length.

use std::sync::Arc;

use num_bigint::BigUint;
use ratatui::layout::Constraint::Fill;

use super::parts::TABLE;
use crate::formats::word::Speller;
use crate::report::explain::number;
use crate::session::answers::automaton::{LONGEST_COUNTED, MOST_WORDS_LISTED};
use crate::session::view::{Cursor, Pane};
use crate::tui::cell::cell;
use crate::tui::command::Command;
use crate::tui::link::Link;
use crate::tui::panes::context::{Built, Context};
use crate::tui::scene::{Node, Scene};
use crate::tui::text::Text;
use crate::tui::widgets::Table;

const WORDS: &str = "automaton.words";
const HINTS: &[Command] = &[Command::NextView, Command::NextPart, Command::Follow];

pub(super) fn scene(context: Context) -> Built {
    let counts = context.answers.word_counts()?;
    let speller = Speller::new(&context.answers.language()?.dfa.alphabet);
    let Cursor(length, _) = context.view.cursor(TABLE).within(LONGEST_COUNTED + 1, 1);
    let root = Node::Across(vec![
        (Fill(1), counts_by_length(counts, length)),
        (Fill(1), words_of_length(context, speller, length)),
    ]);
    Ok(Scene {
        companion: Some(Link::Pane(Pane::Classes)),
        ..Scene::new(Vec::new(), root, HINTS)
    })
}

fn counts_by_length<'a>(counts: Arc<Vec<BigUint>>, chosen: usize) -> Node<'a> {
    let rows = counts.len();
    let entry = move |length: usize, column| match column {
        0 => cell(length.to_string()),
        _ => cell(number(&counts[length])),
    };
    let table = Table::list(rows, &["length", "words"], entry);
    Node::table(TABLE, "count", Cursor(chosen, 0), table)
}

fn words_of_length(context: Context, speller: Speller, length: usize) -> Node {
    let words = context.answers.words_of_length(length).unwrap_or_default();
    let rows = words.len();
    let title = if rows == MOST_WORDS_LISTED {
        format!("the first {} words of length {length}", number(rows))
    } else {
        format!("words of length {length}")
    };
    let entry = move |row: usize, _| {
        let word = &words[row];
        Text::from(speller.word(word)).linked(Link::Step(speller.symbols(word)))
    };
    let table = Table::list(rows, &[], entry);
    Node::table(WORDS, title, context.view.cursor(WORDS), table)
}
