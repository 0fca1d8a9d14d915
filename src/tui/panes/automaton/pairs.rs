//! The pair graph, with the cycle that refutes strict locality.

use std::rc::Rc;
use std::sync::Arc;

use ratatui::layout::Constraint::{Fill, Length};

use super::pairing::Pairing;
use super::parts::{BANNER_ROWS, DETAIL, TABLE, table_cursor_or, vacant};
use crate::analysis::pairs::{Pairs, step};
use crate::engine::automaton::pair_graph::Locality;
use crate::engine::automaton::{Canonical, Letters};
use crate::engine::classes::ClassId;
use crate::engine::ids::Letter;
use crate::engine::search::{Pair, unordered};
use crate::formats::Failure;
use crate::formats::word::Speller;
use crate::report::explain::{count, state_set};
use crate::report::picture::{Mark, Marks};
use crate::session::answers::automaton::Drawn;
use crate::session::view::Cursor;
use crate::session::view::TableKind;
use crate::tui::cell::{Cell, cell};
use crate::tui::command::Command;
use crate::tui::link::Link;
use crate::tui::panes::context::{Built, Context};
use crate::tui::scene::{Node, Scene};
use crate::tui::text::{Role, Text};
use crate::tui::widgets::Table;

const LONGEST_CYCLE_SHOWN: usize = 12;
const MOST_MARKED: usize = 1000;
const DETAIL_HEIGHT: u16 = 4;
const LEGEND: &str = "· the two states merge, or one dies";
const HINTS: &[Command] = &[
    Command::NextView,
    Command::Follow,
    Command::Picture,
    Command::Fold,
];

pub(super) fn scene(context: Context) -> Built {
    let machine = context.answers.machine()?;
    if !machine.is_language {
        return Err(Failure::Unfit("the pair graph is about acceptors".into()).into());
    }
    let grid = PairGrid {
        pairs: context.answers.pairs()?,
        speller: Speller::new(&machine.dfa.alphabet),
        letters: letters(context, &machine),
        machine,
    };
    let class = Link::Class(ClassId::of("SL"));
    let finding = vec![grid.finding().linked(class.clone())];
    let pairs = count(grid.pairs.len(), "pair");
    let title = format!("{pairs} of distinct live states of the minimal machine");
    let cursor = table_cursor_or(context, grid.home());
    let letters = grid.letters.clone();
    let pairing = Pairing {
        drawn: Drawn::Pairs,
        kind: TableKind::Pairs,
        title,
        table: grid.widget(),
        cursor,
        column_of: Rc::new(move |letter| {
            letters.iter().position(|own| Some(own.index()) == letter)
        }),
        marks: grid.cycle_marks(),
    };
    let root = Node::Down(vec![
        (Fill(1), pairing.node(context, BANNER_ROWS + DETAIL_HEIGHT)),
        (
            Length(DETAIL_HEIGHT),
            Node::prose(DETAIL, LEGEND, context.view, finding),
        ),
    ]);
    Ok(Scene {
        home: TABLE,
        companion: Some(class),
        ..Scene::new(Vec::new(), root, HINTS)
    })
}

fn letters(context: Context, machine: &Canonical) -> Vec<Letter> {
    if context.view.automaton.folded {
        machine.distinct(Letters::All)
    } else {
        machine.dfa.alphabet.letters().collect()
    }
}

fn name(pair: Pair) -> String {
    let (lesser, greater) = unordered(pair);
    state_set(&[lesser, greater])
}

/// A row for each pair, and a column for each of `letters`.
#[derive(Clone)]
struct PairGrid {
    machine: Arc<Canonical>,
    pairs: Arc<Pairs>,
    speller: Speller,
    letters: Vec<Letter>,
}

impl PairGrid {
    /// The first edge of the cycle, if there is one.
    fn home(&self) -> Cursor {
        let Locality::Cycle(start, word) = &self.pairs.locality else {
            return Cursor(0, 0);
        };
        let column = self.letters.iter().position(|&letter| letter == word[0]);
        Cursor(self.pairs.row(*start), column.unwrap_or(0))
    }

    fn cycle_marks(&self) -> Marks {
        let mut marks = Marks::default();
        let Locality::Cycle(mut pair, ref word) = self.pairs.locality else {
            return marks;
        };
        for &letter in word.iter().take(MOST_MARKED) {
            let Some(next) = step(&self.machine, pair, letter) else {
                break;
            };
            let from = self.pairs.row(pair);
            marks.nodes.insert(from, Mark::Cut);
            marks.arrows.insert((from, self.pairs.row(next)), Mark::Cut);
            pair = next;
        }
        marks
    }

    fn finding(&self) -> Text {
        match &self.pairs.locality {
            Locality::Width(k) => {
                Role::Yes.on("No cycle")
                    + format!(", so the language is strictly local with k = {k}.")
            }
            Locality::Cycle(start, word) => {
                Role::No.on("A cycle (✗) refutes SL: ")
                    + self.walk(*start, word)
                    + ". However often it is read, the state still depends on what came before."
            }
        }
    }

    fn walk(&self, start: Pair, word: &[Letter]) -> String {
        let mut walk = name(start);
        let mut pair = start;
        for &letter in word.iter().take(LONGEST_CYCLE_SHOWN) {
            let Some(next) = step(&self.machine, pair, letter) else {
                break;
            };
            walk += &format!(" ─{}→ {}", self.speller.letter(letter), name(next));
            pair = next;
        }
        if word.len() > LONGEST_CYCLE_SHOWN {
            walk += " …";
        }
        walk
    }

    fn widget<'a>(&self) -> Table<'a> {
        let grid = self.clone();
        let entry = move |row: usize, column: usize| {
            let pair = grid.pairs.get(row);
            match column {
                0 => cell(Role::Strong.on(name(pair))),
                _ => grid.edge(pair, column - 1),
            }
        };
        let grid = self.clone();
        let header = move |column: usize| match column {
            0 => "pair".into(),
            _ => grid.speller.letter(grid.letters[column - 1]).into(),
        };
        Table::new(self.pairs.len(), 1, self.letters.len(), entry)
            .headed(header)
            .or_else("There are fewer than two live states, so there is no pair.")
    }

    fn edge(&self, pair: Pair, column: usize) -> Cell {
        let letter = self.letters[column];
        let Some(next) = step(&self.machine, pair, letter) else {
            return cell(vacant());
        };
        let text = if self.pairs.cycle.contains(&(pair, letter)) {
            Role::No.on(name(next) + "✗")
        } else {
            name(next).into()
        };
        text.linked(Link::Place(TABLE, Cursor(self.pairs.row(next), column)))
    }
}
