//! A semigroup, given as generators that act on points.

use super::kind::{Kind, NamedView, Text};
use crate::analysis::response::Responder;
use crate::analysis::tables::{StateTable, TableKind};
use crate::analysis::transducers::OutputTable;
use crate::engine::automaton::{Canonical, Dfa, Nfa};
use crate::engine::budget::{Budget, Limited};
use crate::engine::transducer::{Process, Study};

pub(super) struct Generators<'a>(pub &'a Nfa);

impl<'a> Kind<'a> for Generators<'a> {
    fn views(&self) -> &'static [NamedView] {
        &[(TableKind::Written, "generators")]
    }

    fn state_table(&self) -> Option<StateTable> {
        Some(StateTable {
            is_language: false,
            ..StateTable::of(self.0.clone())
        })
    }

    fn output_table(&self, _: &Budget) -> Limited<Option<OutputTable>> {
        Ok(None)
    }

    fn function(&self) -> Option<&'a Process> {
        None
    }

    fn machine(&self, _: Option<&Study>, _: &Budget) -> Limited<Option<Canonical>> {
        let maps = self.0;
        // The machine is deterministic and complete, so its edges in order are the table of a DFA.
        let targets = maps.edges().iter().map(|edge| edge.to).collect();
        let action = Dfa::new(maps.alphabet.clone(), targets, maps.accepting.clone());
        Ok(Some(Canonical::of_action(action)))
    }

    fn is_upper_bound(&self, _: Option<&Study>) -> bool {
        false
    }

    fn text(&self) -> Option<Text<'a>> {
        None
    }

    fn responder(&self, _: usize, _: &Budget) -> Option<Responder<'a>> {
        None
    }
}
