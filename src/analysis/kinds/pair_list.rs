//! A list of pairs. It is no machine, and only the learners of functions can use it.

use super::acceptor;
use super::kind::{Kind, NamedView, Text};
use crate::analysis::response::Responder;
use crate::analysis::tables::StateTable;
use crate::analysis::transducers::OutputTable;
use crate::engine::automaton::Canonical;
use crate::engine::budget::{Budget, Limited};
use crate::engine::transducer::{Process, Study};

pub(super) struct PairList;

impl<'a> Kind<'a> for PairList {
    fn views(&self) -> &'static [NamedView] {
        // Each of them says that a machine is needed.
        acceptor::VIEWS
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
        None
    }
}
