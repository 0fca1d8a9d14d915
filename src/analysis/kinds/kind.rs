//! What can be asked of a document.

use crate::analysis::response::Responder;
use crate::analysis::tables::{StateTable, TableKind};
use crate::analysis::transducers::OutputTable;
use crate::engine::automaton::Canonical;
use crate::engine::budget::{Budget, Limited};
use crate::engine::learner::Corpus;
use crate::engine::transducer::{Process, Study};

/// A view, and what this kind of document calls it.
pub(crate) type NamedView = (TableKind, &'static str);

/// Where a learner's text comes from.
pub(crate) enum Text<'a> {
    Listed(&'a Corpus),
    /// From the language of the document's machine.
    Drawn,
}

/// The questions that each kind of document answers in its own way. `None` says that one does not apply.
/// None has a default, so that a new kind must face them all. `'a` is the life of the content.
pub(crate) trait Kind<'a> {
    /// Its views in the Automaton pane. There is at least one, and the first is the usual one.
    fn views(&self) -> &'static [NamedView];

    /// The machine as written, if its cells hold states.
    fn state_table(&self) -> Option<StateTable>;

    /// The machine as written, if its cells also hold outputs.
    fn output_table(&self, budget: &Budget) -> Limited<Option<OutputTable>>;

    /// The one-way transducer to make a [`Study`] of.
    fn function(&self) -> Option<&'a Process>;

    /// The machine whose semigroup is the document's. `study` is that of [`Self::function`], if there is one.
    fn machine(&self, study: Option<&Study>, budget: &Budget) -> Limited<Option<Canonical>>;

    /// Whether that semigroup depends on how the machine was written, so that another may do with a simpler one.
    fn is_upper_bound(&self, study: Option<&Study>) -> bool;

    /// The words that it gives a learner.
    fn text(&self) -> Option<Text<'a>>;

    /// Prepares to run inputs.
    fn responder(&self, most_parses: usize, budget: &Budget) -> Option<Responder<'a>>;
}
