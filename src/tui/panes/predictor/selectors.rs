//! The lists of words of one critical set: each state's selectors and nonselectors, and the nullary words.

use std::sync::Arc;

use ratatui::layout::Constraint::Fill;

use super::parts::{KINDS, WORDS};
use crate::engine::predictor::{Core, Predictor};
use crate::engine::word_dag::WordDag;
use crate::formats::word::Speller;
use crate::report::explain::number;
use crate::session::jobs::Unavailable;
use crate::session::view::{Cursor, View};
use crate::tui::cell::cell;
use crate::tui::link::Link;
use crate::tui::panes::context::Context;
use crate::tui::scene::Node;
use crate::tui::text::{Role, Text};
use crate::tui::widgets::{Selects, Table};

/// One list of words. A number is the place of a state in the set.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Kind {
    Selectors(usize),
    Nonselectors(usize),
    Nullary,
}

enum Words<'a> {
    Finite(&'a WordDag),
    Infinite,
    NotWorkedOut,
}

#[derive(Clone)]
struct Lists {
    predictor: Arc<Predictor>,
    set: usize,
    core: Arc<Core>,
    /// These are worked out only while their row is selected.
    nullary: Option<Arc<Option<WordDag>>>,
}

impl Lists {
    fn words(&self, kind: Kind) -> Words<'_> {
        let words = match (kind, &self.nullary) {
            (Kind::Selectors(place), _) => &self.core.selectors[place],
            (Kind::Nonselectors(place), _) => &self.core.nonselectors[place],
            (Kind::Nullary, Some(nullary)) => &**nullary,
            (Kind::Nullary, None) => return Words::NotWorkedOut,
        };
        match words {
            Some(words) => Words::Finite(words),
            None => Words::Infinite,
        }
    }

    fn name(&self, kind: Kind) -> Text {
        let states = &self.predictor.sets[self.set].states;
        let state = |place: usize| Role::Strong.on(self.predictor.nfa.name(states[place]));
        match kind {
            Kind::Selectors(place) => state(place) + " minimal selectors",
            Kind::Nonselectors(place) => state(place) + " maximal nonselectors",
            Kind::Nullary => "nullary words".into(),
        }
    }

    fn size(&self, kind: Kind) -> String {
        match self.words(kind) {
            Words::Finite(words) => number(words.count()),
            Words::Infinite => "infinitely many".to_owned(),
            Words::NotWorkedOut => String::new(),
        }
    }
}

pub(super) fn parts<'a>(
    context: Context<'a>,
    predictor: &Arc<Predictor>,
    set: usize,
) -> Result<Node<'a>, Unavailable> {
    let mut lists = Lists {
        predictor: predictor.clone(),
        set,
        core: context.answers.core(set)?,
        nullary: None,
    };
    let kinds = kinds(predictor.sets[set].states.len());
    let Cursor(row, _) = context.view.cursor(KINDS).within(kinds.len(), 1);
    let selected = kinds[row];
    if selected == Kind::Nullary {
        lists.nullary = Some(context.answers.nullary_words(set)?);
    }
    Ok(Node::Across(vec![
        (Fill(3), kinds_part(lists.clone(), kinds, row)),
        (Fill(2), words_part(context.view, lists, selected)),
    ]))
}

fn kinds(states: usize) -> Vec<Kind> {
    let mut kinds = Vec::new();
    for place in 0..states {
        kinds.extend([Kind::Selectors(place), Kind::Nonselectors(place)]);
    }
    kinds.push(Kind::Nullary);
    kinds
}

fn kinds_part<'a>(lists: Lists, kinds: Vec<Kind>, selected_row: usize) -> Node<'a> {
    let rows = kinds.len();
    let entry = move |row: usize, column: usize| match column {
        0 => cell(lists.name(kinds[row])),
        _ => cell(lists.size(kinds[row])),
    };
    let table = Table::new(rows, 0, 2, entry).selecting(Selects::Row);
    Node::table(KINDS, "lists", Cursor(selected_row, 0), table)
}

fn words_part<'a>(view: &View, lists: Lists, kind: Kind) -> Node<'a> {
    let (rows, when_empty) = match lists.words(kind) {
        Words::Finite(words) => (words.len(), "none"),
        Words::Infinite | Words::NotWorkedOut => {
            (0, "Infinitely many: the core shows them as paths.")
        }
    };
    let speller = Speller::new(&lists.predictor.nfa.alphabet);
    let entry = move |row: usize, _| {
        let Words::Finite(words) = lists.words(kind) else {
            return cell("");
        };
        let word = words.get(row).unwrap_or_default();
        Text::from(speller.word(&word)).linked(Link::Predict(speller.symbols(&word)))
    };
    let table = Table::list(rows, &[], entry).or_else(when_empty);
    Node::table(WORDS, "words", view.cursor(WORDS), table)
}
