//! An acceptor of strings. Its semigroup is the syntactic one of its language.

use super::kind::{Kind, NamedView, Text};
use crate::analysis::response::{Responder, Response, on_words};
use crate::analysis::tables::{StateTable, TableKind};
use crate::analysis::transducers::OutputTable;
use crate::engine::automaton::{Canonical, Nfa};
use crate::engine::budget::{Budget, Limited};
use crate::engine::transducer::{Process, Study};
use crate::formats::word;

pub(super) const VIEWS: &[NamedView] = &[
    (TableKind::Written, "as written"),
    (TableKind::Minimal, "minimal"),
    (TableKind::Tier, "tier"),
    (TableKind::Pairs, "pair graph"),
    (TableKind::Powerset, "powerset"),
    (TableKind::Words, "words"),
];

pub(super) struct Acceptor<'a>(pub &'a Nfa);

impl<'a> Kind<'a> for Acceptor<'a> {
    fn views(&self) -> &'static [NamedView] {
        VIEWS
    }

    fn state_table(&self) -> Option<StateTable> {
        Some(StateTable::of(self.0.clone()))
    }

    fn output_table(&self, _: &Budget) -> Limited<Option<OutputTable>> {
        Ok(None)
    }

    fn function(&self) -> Option<&'a Process> {
        None
    }

    fn machine(&self, _: Option<&Study>, budget: &Budget) -> Limited<Option<Canonical>> {
        Canonical::of_language(self.0, budget).map(Some)
    }

    fn is_upper_bound(&self, _: Option<&Study>) -> bool {
        false
    }

    fn text(&self) -> Option<Text<'a>> {
        Some(Text::Drawn)
    }

    fn responder(&self, _: usize, _: &Budget) -> Option<Responder<'a>> {
        let nfa = self.0;
        Some(on_words(&nfa.alphabet, |symbols, _| {
            Ok(Response::Member(accepts(nfa, symbols)))
        }))
    }
}

fn accepts(nfa: &Nfa, symbols: &[String]) -> bool {
    word::letters(&nfa.alphabet, symbols).is_ok_and(|word| nfa.any_accepting(&nfa.after(&word)))
}
