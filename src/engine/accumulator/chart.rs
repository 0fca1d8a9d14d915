//! The parsing monoid: CKY charts, whose product adjoins two charts and fills the cells that span the seam.

use std::collections::BTreeMap;
use std::sync::Arc;

use num_bigint::BigUint;

use super::{NormalForm, Weighting};
use crate::engine::budget::{Budget, Limit, Limited};
use crate::engine::ids::Letter;
use crate::engine::transducer::{OutputMonoid, Sequential};

/// Parsing takes cubic time.
const LONGEST_SENTENCE: usize = 500;

/// The parses of one span as one category.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Tally {
    pub parses: BigUint,
    pub best_weight: f64,
}

pub(crate) type Cell = BTreeMap<usize, Tally>;

#[derive(Clone, Debug, Default)]
pub(crate) struct Chart {
    /// Only the identity has none.
    grammar: Option<Arc<NormalForm>>,
    pub(super) words: Vec<Letter>,
    /// For each word, the cells that end with it, shortest first.
    columns: Vec<Vec<Cell>>,
}

fn record(cell: &mut Cell, category: usize, parses: BigUint, weight: f64, weighting: Weighting) {
    let tally = cell.entry(category).or_insert(Tally {
        parses: BigUint::ZERO,
        best_weight: weight,
    });
    tally.parses += parses;
    if weighting.prefers(weight, tally.best_weight) {
        tally.best_weight = weight;
    }
}

impl Chart {
    /// The chart of one word, which is one of the grammar's symbols.
    fn of_word(grammar: &Arc<NormalForm>, word: Letter) -> Self {
        let mut cell = Cell::new();
        for rule in grammar
            .rules
            .iter()
            .filter(|rule| rule.terminal == Some(word))
        {
            record(
                &mut cell,
                rule.head,
                1u8.into(),
                rule.weight,
                grammar.grammar.weighting,
            );
        }
        Self {
            grammar: Some(grammar.clone()),
            words: vec![word],
            columns: vec![vec![cell]],
        }
    }

    /// The machine with one state whose output on each terminal is that terminal's chart.
    pub(crate) fn machine(grammar: &Arc<NormalForm>) -> Sequential<Self> {
        let charts = grammar
            .grammar
            .terminals()
            .into_iter()
            .map(|word| Self::of_word(grammar, word))
            .collect();
        Sequential::stateless(&grammar.terminals, Self::default(), charts, Self::default())
    }

    /// Runs the machine a word at a time, so that it can be stopped.
    pub(crate) fn parse(
        machine: &Sequential<Self>,
        sentence: &[Letter],
        budget: &Budget,
    ) -> Limited<Self> {
        if sentence.len() > LONGEST_SENTENCE {
            return Err(Limit::Fixed {
                what: "the words of a sentence",
                most: LONGEST_SENTENCE,
                remedy: "parse it in parts",
            });
        }
        let (mut chart, meter, mut entries) = (machine.prefix.clone(), budget.meter("parsing"), 0);
        for (read, &word) in sentence.iter().enumerate() {
            machine.read(crate::engine::automaton::Dfa::START, &[word], &mut chart);
            entries += chart.columns[read]
                .iter()
                .map(|cell| 4 + cell.len())
                .sum::<usize>();
            meter.check(read, entries * (96 + read / 4))?;
        }
        Ok(chart)
    }

    /// The cell for the words from `start` up to but not including `end`.
    pub(crate) fn cell(&self, start: usize, end: usize) -> &Cell {
        &self.columns[end - 1][end - start - 1]
    }

    fn filled(&self, grammar: &NormalForm, start: usize, end: usize) -> Cell {
        let (mut cell, weighting) = (Cell::new(), grammar.grammar.weighting);
        for seam in start + 1..end {
            for (&first, left) in self.cell(start, seam) {
                for rule in grammar.starting_with[first]
                    .iter()
                    .map(|&rule| &grammar.rules[rule])
                {
                    if let Some(right) = self.cell(seam, end).get(&rule.body[1]) {
                        let weight = weighting.combine(
                            rule.weight,
                            weighting.combine(left.best_weight, right.best_weight),
                        );
                        record(
                            &mut cell,
                            rule.head,
                            &left.parses * &right.parses,
                            weight,
                            weighting,
                        );
                    }
                }
            }
        }
        cell
    }
}

impl PartialEq for Chart {
    fn eq(&self, other: &Self) -> bool {
        self.words == other.words && self.columns == other.columns
    }
}

impl OutputMonoid for Chart {
    fn append(&mut self, later: &Self) {
        let Some(grammar) = &later.grammar else {
            return;
        };
        let seam = self.words.len();
        self.grammar = Some(grammar.clone());
        self.words.extend(&later.words);
        for column in &later.columns {
            self.columns.push(column.clone());
            let end = self.columns.len();
            for start in (0..seam).rev() {
                let cell = self.filled(grammar, start, end);
                self.columns[end - 1].push(cell);
            }
        }
    }
}
