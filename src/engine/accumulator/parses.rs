//! Reads one parse out of a chart, without listing the others.

use num_bigint::BigUint;

use super::normal_form::{NormalRule, Piece};
use super::{Chart, NormalForm};
use crate::engine::ids::Letter;
use crate::engine::tree::Tree;

pub(crate) struct Parse {
    /// In the user's own rules.
    pub tree: Tree,
    pub weight: f64,
}

/// A category over the words from one place up to another.
#[derive(Clone, Copy)]
struct Span(usize, usize, usize);

/// One way to derive a span in one step.
struct Way<'a> {
    rule: &'a NormalRule,
    /// Each with its number of parses.
    parts: Vec<(Span, &'a BigUint)>,
    best_weight: f64,
}

impl Way<'_> {
    fn parses(&self) -> BigUint {
        self.parts.iter().map(|part| part.1).product()
    }
}

enum Task {
    /// The parse with this number, or else the best.
    Derive(Span, Option<BigUint>),
    Write(Letter, usize),
}

impl Chart {
    fn ways<'a>(
        &'a self,
        grammar: &'a NormalForm,
        Span(category, start, end): Span,
    ) -> impl Iterator<Item = Way<'a>> {
        let rules = grammar.headed_by[category]
            .iter()
            .map(|&rule| &grammar.rules[rule]);
        let whole = rules.clone().filter(move |rule| {
            rule.body.is_empty() && rule.terminal.as_slice() == &self.words[start..end]
        });
        let split = rules
            .filter(|rule| rule.body.len() == 2)
            .flat_map(move |rule| {
                (start + 1..end).filter_map(move |seam| {
                    let (left, right) = (
                        self.cell(start, seam).get(&rule.body[0])?,
                        self.cell(seam, end).get(&rule.body[1])?,
                    );
                    let parts = vec![
                        (Span(rule.body[0], start, seam), &left.parses),
                        (Span(rule.body[1], seam, end), &right.parses),
                    ];
                    let weighting = grammar.grammar.weighting;
                    Some(Way {
                        rule,
                        parts,
                        best_weight: weighting.combine(
                            rule.weight,
                            weighting.combine(left.best_weight, right.best_weight),
                        ),
                    })
                })
            });
        whole
            .map(|rule| Way {
                rule,
                parts: Vec::new(),
                best_weight: rule.weight,
            })
            .chain(split)
    }

    /// The parses of the first `length` words as a sentence.
    pub(crate) fn count(&self, grammar: &NormalForm, length: usize) -> BigUint {
        self.ways(grammar, Span(grammar.grammar.start.index(), 0, length))
            .map(|way| way.parses())
            .sum()
    }

    /// The parse of the first `length` words that has this number, from 0; or with no number, one of the best weight.
    pub(crate) fn nth_parse(
        &self,
        grammar: &NormalForm,
        length: usize,
        number: Option<usize>,
    ) -> Option<Parse> {
        let weighting = grammar.grammar.weighting;
        let mut parse = Parse {
            tree: Tree::default(),
            weight: weighting.neutral(),
        };
        let mut todo = vec![Task::Derive(
            Span(grammar.grammar.start.index(), 0, length),
            number.map(BigUint::from),
        )];
        while let Some(task) = todo.pop() {
            let (span, mut number) = match task {
                Task::Derive(span, number) => (span, number),
                Task::Write(symbol, children) => {
                    parse
                        .tree
                        .push(grammar.grammar.symbols.symbol(symbol), children);
                    continue;
                }
            };
            let mut ways = self.ways(grammar, span);
            let mut way = match &mut number {
                None => ways.reduce(|best, way| {
                    if weighting.prefers(way.best_weight, best.best_weight) {
                        way
                    } else {
                        best
                    }
                })?,
                Some(number) => ways.find(|way| {
                    let is_among = *number < way.parses();
                    *number -= if is_among {
                        BigUint::ZERO
                    } else {
                        way.parses()
                    };
                    is_among
                })?,
            };
            parse.weight = weighting.combine(parse.weight, way.rule.weight);
            for piece in way.rule.pieces.iter().rev() {
                todo.push(match *piece {
                    Piece::Node(symbol, children) => Task::Write(symbol, children),
                    Piece::Slot => {
                        let (part, parses) = way.parts.pop()?;
                        let own = number.as_ref().map(|number| number % parses);
                        number = number.map(|number| number / parses);
                        Task::Derive(part, own)
                    }
                });
            }
        }
        Some(parse)
    }
}
