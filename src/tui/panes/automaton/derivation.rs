//! The derivation table: words side by side, and a row for each rule.

use std::sync::Arc;

use itertools::Itertools;
use ratatui::layout::Constraint::{Fill, Max};

use super::parts::{DERIVATION, detail, table_height};
use super::tested_pairs::{count_line, verdict};
use crate::analysis::derivations::{self, Derivation};
use crate::analysis::pair_test::{PairTest, TestedPair};
use crate::engine::transducer::{Forms, Process};
use crate::report::derivation::{NO_CHANGE, SURFACE, Transcriber, UNDERLYING, WORDS_ABREAST};
use crate::report::explain::count;
use crate::session::view::{Cursor, Pane};
use crate::tui::cell::{Cell, cell};
use crate::tui::command::Command;
use crate::tui::link::Link;
use crate::tui::panes::context::{Built, Context};
use crate::tui::panes::notices::why_not_in_brief;
use crate::tui::scene::{Node, Scene};
use crate::tui::text::{Role, Text};
use crate::tui::widgets::Table;

const HINTS: &[Command] = &[
    Command::DeriveWords,
    Command::MoveRuleUp,
    Command::MoveRuleDown,
    Command::NextView,
    Command::TestPairs,
    Command::Export,
];
const EXPECTED: &str = "expected";
const WIDEST_RULE: usize = 48;
const MOST_DETAIL_LINES: usize = 6;

pub(super) fn scene(context: Context) -> Built {
    let reading = context.answers.reading()?;
    let process = derivations::required_cascade(&reading.content)?;
    let file = context.view.pairs.as_ref();
    let grid = Grid {
        transcriber: Transcriber::new(&reading.content),
        rules: derivations::rule_names(process),
        words: context.answers.derivations(context.view.derived_words())?,
        test: file.and_then(|file| context.answers.pair_test(file).ok()),
    };
    let cursor = context.view.cursor(DERIVATION);
    let Cursor(row, _) = cursor.within(grid.height(), 1);

    let mut lines = Vec::from_iter(last_move(context, process, &grid));
    if let Some(stage) = process.stages.get(row) {
        let label = Role::Faint.on(format!("rule {} ", row + 1));
        lines.push(cell(label + stage.text.as_str()));
    }
    lines.extend(count_line(context));
    if grid.words.is_empty() {
        lines.push(context.offer(Command::DeriveWords, "takes the words to derive"));
        lines.push(context.offer(Command::TestPairs, "reads them from a file of pairs"));
    }

    let rules = count(grid.rules.len(), "rule");
    let title = format!("{rules} · {}", count(grid.words.len(), "word"));
    // Many words need the whole width.
    let companion = if grid.words.len() <= WORDS_ABREAST {
        Some(Link::Pane(Pane::Source))
    } else {
        None
    };
    let height = Max(table_height(grid.height()));
    let root = Node::Down(vec![
        (height, Node::table(DERIVATION, title, cursor, grid.table())),
        detail(context, "— no change", lines, MOST_DETAIL_LINES),
        (Fill(0), Node::Down(Vec::new())),
    ]);
    Ok(Scene {
        companion,
        ..Scene::new(Vec::new(), root, HINTS)
    })
}

/// Under the underlying forms come the rules, the surface forms, and what the pairs expect.
struct Grid {
    transcriber: Transcriber,
    rules: Vec<String>,
    words: Arc<Vec<Derivation>>,
    test: Option<Arc<PairTest>>,
}

impl Grid {
    fn height(&self) -> usize {
        self.rules.len() + 1 + usize::from(self.test.is_some())
    }

    fn table<'a>(self) -> Table<'a> {
        let height = self.height();
        let words = self.words.clone();
        let transcriber = self.transcriber.clone();
        // Without a word, an empty column gives the cursor a place.
        let columns = words.len().max(1);
        let heading = move |column: usize| match column.checked_sub(1) {
            None => UNDERLYING.into(),
            Some(word) => match words.get(word) {
                Some(word) => Role::Strong.on(transcriber.in_slashes(&word.underlying)),
                None => Text::default(),
            },
        };
        let entry = move |row, column: usize| match column.checked_sub(1) {
            None => cell(self.label(row)),
            Some(word) => match self.words.get(word) {
                Some(word) => cell(self.form(row, word)),
                None => Text::default().linked(Link::Command(Command::DeriveWords)),
            },
        };
        let mut table = Table::new(height, 1, columns, entry).headed(heading);
        table.widest_frozen = WIDEST_RULE;
        table
    }

    fn label(&self, row: usize) -> Text {
        match self.rules.get(row) {
            Some(rule) => rule.into(),
            None if row == self.rules.len() => Role::Strong.on(SURFACE),
            None => Role::Faint.on(EXPECTED),
        }
    }

    fn form(&self, row: usize, word: &Derivation) -> Text {
        if row > self.rules.len() {
            return self.expected(word);
        }
        if row == self.rules.len() {
            return Role::Strong.on(self.transcriber.surface(word.surface()));
        }
        match word.change(row) {
            Some(forms) => self.transcriber.intermediate(forms).into(),
            None => Role::Faint.on(NO_CHANGE),
        }
    }

    fn expected(&self, word: &Derivation) -> Text {
        let Some(test) = &self.test else {
            return Text::default();
        };
        let judged = |pair: &TestedPair| {
            Text::from(self.transcriber.in_brackets(&pair.expected)) + " " + verdict(pair.holds)
        };
        let pairs = test.pairs.iter();
        Text::joined(
            pairs
                .filter(|pair| pair.input == word.underlying)
                .map(judged),
            " ",
        )
    }
}

/// What the last move did to the function, for as long as the two rules stand as it left them.
fn last_move(context: Context, process: &Process, grid: &Grid) -> Option<Cell> {
    let [first, second] = context.view.automaton.exchanged.as_ref()?;
    let titles = process.stages.iter().map(|stage| &stage.title);
    let upper = titles
        .tuple_windows()
        .position(|pair: (_, _)| pair == (first, second))?;
    let order = format!("{} before {}", grid.rules[upper], grid.rules[upper + 1]);
    let effect = match context.answers.effect_of_exchange(upper) {
        Ok(effect) => effect,
        Err(unavailable) => {
            return Some(cell(
                Text::from(format!("{order}: ")) + why_not_in_brief(&unavailable),
            ));
        }
    };
    let Some(difference) = &*effect else {
        let same = Role::Yes.on("The function is the same");
        return Some(cell(same + format!(" with {order}, on every word.")));
    };
    let surface = |words: &[Vec<String>]| {
        grid.transcriber.surface(&Forms {
            words: words.to_vec(),
            has_more: false,
        })
    };
    let evidence = format!(
        ": with {order}, {} gives {}, not {}. No shorter word shows it.",
        grid.transcriber.in_slashes(&difference.input),
        surface(&difference.left),
        surface(&difference.right),
    );
    let text = Role::Warning.on("The function changed") + evidence;
    Some(text.linked(Link::Derivation(difference.input.clone().into())))
}
