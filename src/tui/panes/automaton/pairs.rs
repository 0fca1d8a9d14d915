//! The pair graph, with the cycle that refutes strict locality.

use ratatui::layout::Constraint::{Fill, Length};

use super::{DETAIL, TABLE};
use crate::engine::automaton::pair_graph::{Locality, PairGraph};
use crate::engine::classes::ClassId;
use crate::engine::ids::Letter;
use crate::engine::search::{Pair, unordered};
use crate::formats::Failure;
use crate::formats::word::Speller;
use crate::report::explain::count;
use crate::report::explain::state_set;
use crate::session::view::Cursor;
use crate::tui::cell::cell;
use crate::tui::command::Command;
use crate::tui::link::Link;
use crate::tui::panes::context::{Built, Context};
use crate::tui::scene::{Node, Scene};
use crate::tui::text::{Role, Text};
use crate::tui::widgets::Table;

const LONGEST_CYCLE_SHOWN: usize = 12;

fn name(pair: Pair) -> String {
    state_set(&<[_; 2]>::from(unordered(pair)))
}

pub(crate) fn scene(context: Context) -> Built {
    let machine = context.answers.machine()?;
    if !machine.is_language {
        return Err(Failure::Unfit("the pair graph is about acceptors".into()).into());
    }
    let (pairs, speller) = (
        context.answers.pairs()?,
        Speller::new(&machine.dfa.alphabet),
    );
    let letters: Vec<Letter> = match context.view.automaton.folded {
        true => machine.distinct(crate::engine::automaton::Letters::All),
        false => machine.dfa.alphabet.letters().collect(),
    };
    let step = move |pair, letter| {
        PairGraph {
            dfa: &machine.dfa,
            live: &machine.live,
            letters: &[],
        }
        .step(pair, letter)
    };
    let (finding, home) = match &pairs.locality {
        Locality::Width(k) => (
            Role::Yes.on("No cycle") + format!(", so the language is strictly local with k = {k}."),
            Cursor(0, 0),
        ),
        Locality::Cycle(start, word) => {
            let mut walk = Role::No.on("A cycle (✗) refutes SL: ") + name(*start);
            word.iter()
                .take(LONGEST_CYCLE_SHOWN)
                .try_fold(*start, |pair, &letter| {
                    let next = step(pair, letter)?;
                    walk.0.push((
                        Role::Plain,
                        format!(" ─{}→ {}", speller.letter(letter), name(next)),
                    ));
                    Some(next)
                });
            let rest = if word.len() > LONGEST_CYCLE_SHOWN {
                " …"
            } else {
                ""
            };
            let column = letters
                .iter()
                .position(|&letter| letter == word[0])
                .unwrap_or(0);
            (
                walk + format!(
                    "{rest}. However often it is read, the state still depends on what came before."
                ),
                Cursor(pairs.row(*start), column),
            )
        }
    };
    let (title, rows, headings) = (
        format!(
            "{} of distinct live states of the minimal machine",
            count(pairs.len(), "pair")
        ),
        pairs.len(),
        letters.clone(),
    );
    let columns = letters.len();
    let entry = move |row: usize, column: usize| {
        let pair = pairs.get(row);
        let Some(&letter) = column.checked_sub(1).map(|column| &letters[column]) else {
            return cell(Role::Strong.on(name(pair)));
        };
        match step(pair, letter) {
            None => cell(Role::Faint.on("·")),
            Some(next) => {
                let text = if pairs.cycle.contains(&(pair, letter)) {
                    Role::No.on(name(next) + "✗")
                } else {
                    name(next).into()
                };
                text.linked(Link::Place(TABLE, Cursor(pairs.row(next), column - 1)))
            }
        }
    };
    let header = move |column: usize| {
        Text::from(
            column
                .checked_sub(1)
                .map_or("pair", |column| speller.letter(headings[column])),
        )
    };
    let table = Table::new(rows, 1, columns, entry)
        .headed(header)
        .or_else("There are fewer than two live states, so there is no pair.");
    let about = Link::Class(ClassId::of("SL"));
    let root = Node::Down(vec![
        (
            Fill(1),
            Node::table(
                TABLE,
                title,
                context.view.cursors.get(TABLE).copied().unwrap_or(home),
                table,
            ),
        ),
        (
            Length(5),
            Node::prose(
                DETAIL,
                "· the two states merge, or one dies",
                context.view,
                vec![finding.linked(about.clone())],
            ),
        ),
    ]);
    Ok(Scene {
        companion: Some(about),
        ..Scene::new(
            Vec::new(),
            root,
            &[Command::NextView, Command::Follow, Command::Fold],
        )
    })
}
