//! A grammar in Chomsky normal form, indexed for parsing.
//!
//! A parse in the normal form is exactly one parse in the user's rules, with the same weight.

use super::conversion::convert;
use super::grammar::ContextFree;
use super::normal_rule::NormalRule;
use crate::engine::alphabet::Alphabet;
use crate::engine::budget::{Budget, Limited};

#[derive(Debug)]
pub(crate) struct NormalForm {
    pub grammar: ContextFree,
    pub terminals: Alphabet,
    /// Each has two categories or one terminal, or else derives the empty word from the start.
    pub rules: Vec<NormalRule>,
    /// For each category, the numbers of the rules whose body begins with it.
    starting_with: Vec<Vec<usize>>,
    /// For each category, the numbers of its own rules.
    headed_by: Vec<Vec<usize>>,
    /// Whether a category can derive just itself. Parses that go round such a cycle are left out.
    pub has_cycle: bool,
}

impl NormalForm {
    pub(crate) fn of(grammar: ContextFree, budget: &Budget) -> Limited<Self> {
        let converted = convert(&grammar, budget.meter("converting the grammar"))?;
        let mut starting_with = vec![Vec::new(); converted.categories];
        let mut headed_by = vec![Vec::new(); converted.categories];
        for (number, rule) in converted.rules.iter().enumerate() {
            headed_by[rule.head].push(number);
            if let Some(&first) = rule.body.first() {
                starting_with[first].push(number);
            }
        }
        let terminals = grammar.terminals().into_iter();
        let terminals = Alphabet::new(terminals.map(|letter| grammar.symbols.symbol(letter)));
        Ok(Self {
            grammar,
            terminals,
            rules: converted.rules,
            starting_with,
            headed_by,
            has_cycle: converted.has_cycle,
        })
    }

    pub(super) fn rules_starting_with(&self, category: usize) -> impl Iterator<Item = &NormalRule> {
        self.starting_with[category]
            .iter()
            .map(|&number| &self.rules[number])
    }

    pub(super) fn rules_of(&self, category: usize) -> impl Iterator<Item = &NormalRule> {
        self.headed_by[category]
            .iter()
            .map(|&number| &self.rules[number])
    }

    /// The weight of a parse that puts this rule above two parses with these weights.
    pub(super) fn weight_above(&self, rule: &NormalRule, left: f64, right: f64) -> f64 {
        let weighting = self.grammar.weighting;
        weighting.combine(rule.weight, weighting.combine(left, right))
    }

    /// Whether the category is one of the user's nonterminals.
    pub(crate) fn is_own(&self, category: usize) -> bool {
        match self.grammar.symbols.symbols().get(category) {
            Some(symbol) => self.terminals.letter(symbol).is_none(),
            None => false,
        }
    }
}
