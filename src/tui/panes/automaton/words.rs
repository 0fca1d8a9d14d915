//! A language's words, counted and listed by length.

use ratatui::layout::Constraint::Fill;

use super::TABLE;
use crate::formats::word::Speller;
use crate::report::explain::number;
use crate::session::answers::automaton::{LONGEST_COUNTED, MOST_WORDS_LISTED};
use crate::tui::cell::cell;
use crate::tui::command::Command;
use crate::tui::link::Link;
use crate::tui::panes::context::{Built, Context};
use crate::tui::scene::{Node, Scene};
use crate::tui::text::Text;
use crate::tui::widgets::Table;

const WORDS: &str = "automaton.words";

pub(crate) fn scene(context: Context) -> Built {
    let (counts, speller) = (
        context.answers.word_counts()?,
        Speller::new(&context.answers.language()?.dfa.alphabet),
    );
    let cursor = context.view.cursor(TABLE).within(LONGEST_COUNTED + 1, 1);
    let words = context
        .answers
        .words_of_length(cursor.0)
        .unwrap_or_default();
    let title = format!(
        "{} of length {}",
        if words.len() == MOST_WORDS_LISTED {
            format!("the first {} words", number(words.len()))
        } else {
            "words".into()
        },
        cursor.0
    );
    let lengths = Table::list(counts.len(), &["length", "words"], move |length, column| {
        cell(if column == 0 {
            length.to_string()
        } else {
            number(&counts[length])
        })
    });
    let list = Table::list(words.len(), &[], move |row, _| {
        Text::from(speller.word(&words[row])).linked(Link::Step(speller.symbols(&words[row])))
    });
    let root = Node::Across(vec![
        (Fill(1), Node::table(TABLE, "count", cursor, lengths)),
        (
            Fill(1),
            Node::table(WORDS, title, context.view.cursor(WORDS), list),
        ),
    ]);
    Ok(Scene {
        companion: Some(Link::Pane(crate::session::view::Pane::Classes)),
        ..Scene::new(
            Vec::new(),
            root,
            &[Command::NextView, Command::NextPart, Command::Follow],
        )
    })
}
