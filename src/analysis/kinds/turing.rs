//! A Turing machine.

use std::sync::Arc;

use super::kind::{Kind, NamedView, Text};
use crate::analysis::response::{Responder, Response, on_words};
use crate::analysis::tables::{StateTable, TableKind};
use crate::analysis::transducers::OutputTable;
use crate::engine::accumulator::turing::TuringMachine;
use crate::engine::automaton::Canonical;
use crate::engine::budget::{Budget, Limited};
use crate::engine::transducer::{Process, Study};
use crate::formats::word;

pub(super) struct Turing<'a>(pub &'a Arc<TuringMachine>);

impl<'a> Kind<'a> for Turing<'a> {
    fn views(&self) -> &'static [NamedView] {
        &[(TableKind::Written, "accumulator")]
    }

    fn state_table(&self) -> Option<StateTable> {
        None
    }

    fn output_table(&self, _: &Budget) -> Limited<Option<OutputTable>> {
        Ok(None)
    }

    fn function(&self) -> Option<&'a Process> {
        None
    }

    fn machine(&self, _: Option<&Study>, _: &Budget) -> Limited<Option<Canonical>> {
        Ok(None)
    }

    fn is_upper_bound(&self, _: Option<&Study>) -> bool {
        false
    }

    fn text(&self) -> Option<Text<'a>> {
        None
    }

    fn responder(&self, _: usize, _: &Budget) -> Option<Responder<'a>> {
        let machine = self.0;
        Some(on_words(&machine.symbols, |symbols, _| {
            let word = word::letters(&machine.symbols, symbols)?;
            Ok(Response::Halted(machine, machine.after(&word, usize::MAX)))
        }))
    }
}
