//! Chomsky normal form, in which every rule remembers the piece of the user's tree that it stands for.
//!
//! So a parse in the normal form is exactly one parse in the user's rules, with the same weight.

use super::{ContextFree, Weighting};
use crate::engine::alphabet::Alphabet;
use crate::engine::budget::{Budget, Limited, Meter};
use crate::engine::ids::Letter;

/// One item of a tree in post-order.
#[derive(Clone, Copy, Debug)]
pub(super) enum Piece {
    /// The trees of the next category in the body.
    Slot,
    Node(Letter, usize),
}

/// Categories are the grammar's symbols, and after them the helpers that stand for the ends of long rules.
#[derive(Clone, Debug)]
pub(crate) struct NormalRule {
    pub head: usize,
    pub body: Vec<usize>,
    /// With an empty body, the terminal that the rule writes, if any.
    pub terminal: Option<Letter>,
    pub weight: f64,
    pub(super) pieces: Vec<Piece>,
}

impl NormalRule {
    /// Expands the body's category at `position` by `inner`.
    fn with(&self, position: usize, inner: &Self, weighting: Weighting) -> Self {
        let slots = self
            .pieces
            .iter()
            .enumerate()
            .filter(|(_, piece)| matches!(piece, Piece::Slot));
        let slot = slots
            .map(|(at, _)| at)
            .nth(position)
            .expect("each category has a slot");
        Self {
            head: self.head,
            body: [
                &self.body[..position],
                &inner.body,
                &self.body[position + 1..],
            ]
            .concat(),
            terminal: inner.terminal,
            weight: weighting.combine(self.weight, inner.weight),
            pieces: [
                &self.pieces[..slot],
                &inner.pieces,
                &self.pieces[slot + 1..],
            ]
            .concat(),
        }
    }
}

#[derive(Debug)]
pub(crate) struct NormalForm {
    pub grammar: ContextFree,
    pub terminals: Alphabet,
    /// Each has two categories or one terminal, or else derives the empty word from the start.
    pub rules: Vec<NormalRule>,
    /// For each category, the rules whose body begins with it.
    pub(super) starting_with: Vec<Vec<usize>>,
    pub(super) headed_by: Vec<Vec<usize>>,
    /// Whether a category can derive just itself. Parses that go round such a cycle are left out.
    pub has_cycle: bool,
}

struct Conversion<'a> {
    by_head: Vec<Vec<NormalRule>>,
    weighting: Weighting,
    has_cycle: bool,
    bytes: usize,
    meter: Meter<'a>,
}

impl Conversion<'_> {
    fn spend(&mut self, rule: NormalRule) -> Limited<NormalRule> {
        self.bytes += 160 + rule.pieces.len() * size_of::<Piece>();
        self.meter.check(0, self.bytes).map(|()| rule)
    }

    fn nullable(&self) -> Limited<Vec<bool>> {
        let mut nullable = vec![false; self.by_head.len()];
        loop {
            let mut grew = false;
            for rule in self
                .by_head
                .iter()
                .flatten()
                .rev()
                .filter(|rule| rule.terminal.is_none())
            {
                if !nullable[rule.head] && rule.body.iter().all(|&category| nullable[category]) {
                    (nullable[rule.head], grew) = (true, true);
                }
            }
            self.meter.alive()?;
            if !grew {
                return Ok(nullable);
            }
        }
    }

    /// Expands each rule of `head` leftmost until `is_done`, using only rules that `may_use`, and never a category below itself.
    fn expand(
        &mut self,
        head: usize,
        is_done: fn(&NormalRule) -> bool,
        may_use: &dyn Fn(&NormalRule) -> bool,
    ) -> Limited<Vec<NormalRule>> {
        // Each category in a body goes with the categories above it.
        let start = |rule: &NormalRule| (rule.clone(), vec![vec![head]; rule.body.len()]);
        let mut todo: Vec<_> = self.by_head[head]
            .iter()
            .rev()
            .filter(|rule| may_use(rule))
            .map(start)
            .collect();
        let mut done = Vec::new();
        while let Some((rule, above)) = todo.pop() {
            if is_done(&rule) {
                done.push(rule);
            } else if above[0].contains(&rule.body[0]) {
                self.has_cycle = true;
            } else {
                let path = [&above[0][..], &rule.body[..1]].concat();
                for inner in self.by_head[rule.body[0]]
                    .clone()
                    .iter()
                    .rev()
                    .filter(|rule| may_use(rule))
                {
                    let above = [&vec![path.clone(); inner.body.len()][..], &above[1..]].concat();
                    todo.push((self.spend(rule.with(0, inner, self.weighting))?, above));
                }
            }
        }
        Ok(done)
    }
}

/// Rules with at most two categories in their bodies, by head. A terminal's own category writes it.
fn binarised(grammar: &ContextFree) -> Vec<Vec<NormalRule>> {
    let (mut by_head, neutral) = (
        vec![Vec::new(); grammar.symbols.len()],
        grammar.weighting.neutral(),
    );
    for symbol in grammar.terminals() {
        let pieces = vec![Piece::Node(symbol, 0)];
        by_head[symbol].push(NormalRule {
            head: symbol.index(),
            body: Vec::new(),
            terminal: Some(symbol),
            weight: neutral,
            pieces,
        });
    }
    for rule in &grammar.rules {
        let mut body: Vec<usize> = rule.body.iter().map(|symbol| symbol.index()).collect();
        while body.len() > 2 {
            let (head, last_two) = (by_head.len(), body.split_off(body.len() - 2));
            by_head.push(vec![NormalRule {
                head,
                body: last_two,
                terminal: None,
                weight: neutral,
                pieces: vec![Piece::Slot; 2],
            }]);
            body.push(head);
        }
        let pieces = body
            .iter()
            .map(|_| Piece::Slot)
            .chain([Piece::Node(rule.head, rule.body.len())])
            .collect();
        let weight = rule.weight.unwrap_or(neutral);
        by_head[rule.head].push(NormalRule {
            head: rule.head.index(),
            body,
            terminal: None,
            weight,
            pieces,
        });
    }
    by_head
}

impl NormalForm {
    pub(crate) fn of(grammar: ContextFree, budget: &Budget) -> Limited<Self> {
        let (weighting, meter) = (grammar.weighting, budget.meter("converting the grammar"));
        let mut work = Conversion {
            by_head: binarised(&grammar),
            weighting,
            has_cycle: false,
            bytes: 0,
            meter,
        };
        let (categories, nullable) = (work.by_head.len(), work.nullable()?);
        let vanishes = |rule: &NormalRule| {
            rule.terminal.is_none() && rule.body.iter().all(|&category| nullable[category])
        };
        let empty: Vec<_> = (0..categories)
            .map(|head| work.expand(head, |rule| rule.body.is_empty(), &vanishes))
            .collect::<Limited<_>>()?;
        for head in 0..categories {
            for rule in work.by_head[head]
                .clone()
                .iter()
                .filter(|rule| rule.body.len() == 2)
            {
                for (position, nothing) in (0..2).flat_map(|at| {
                    empty[rule.body[at]]
                        .iter()
                        .map(move |nothing| (at, nothing))
                }) {
                    let shorter = work.spend(rule.with(position, nothing, weighting))?;
                    work.by_head[head].push(shorter);
                }
            }
        }
        let mut rules = empty[grammar.start].clone();
        for head in 0..categories {
            rules.extend(work.expand(head, |rule| rule.body.len() != 1, &|rule| {
                rule.terminal.is_some() || !rule.body.is_empty()
            })?);
        }
        let (mut starting_with, mut headed_by) =
            (vec![Vec::new(); categories], vec![Vec::new(); categories]);
        for (index, rule) in rules.iter().enumerate() {
            headed_by[rule.head].push(index);
            rule.body
                .first()
                .into_iter()
                .for_each(|&first| starting_with[first].push(index));
        }
        let terminals = Alphabet::new(
            grammar
                .terminals()
                .into_iter()
                .map(|symbol| grammar.symbols.symbol(symbol)),
        );
        Ok(Self {
            grammar,
            terminals,
            rules,
            starting_with,
            headed_by,
            has_cycle: work.has_cycle,
        })
    }

    /// Whether the category is one of the user's nonterminals.
    pub(crate) fn is_own(&self, category: usize) -> bool {
        self.grammar
            .symbols
            .symbols()
            .get(category)
            .is_some_and(|symbol| self.terminals.letter(symbol).is_none())
    }
}
