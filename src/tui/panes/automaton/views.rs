//! Which of a document's views is chosen, and what it shows.

use std::sync::Arc;

use crate::analysis::kinds;
use crate::engine::accumulator::NormalForm;
use crate::engine::accumulator::turing::TuringMachine;
use crate::formats::Content;
use crate::session::view::{TableKind, View};

pub(super) fn all(content: &Content) -> &'static [(TableKind, &'static str)] {
    kinds::of(content).views()
}

/// The place of the chosen view among the document's own. One that it lacks counts as the first.
pub(super) fn chosen_index(content: &Content, view: &View) -> usize {
    let mut kinds = all(content).iter().map(|&(kind, _)| kind);
    kinds
        .position(|kind| kind == view.automaton.table)
        .unwrap_or(0)
}

pub(super) fn chosen(content: &Content, view: &View) -> TableKind {
    let (kind, _) = all(content)[chosen_index(content, view)];
    kind
}

/// The sort of machine that the chosen view shows.
#[derive(Clone, Copy)]
pub(super) enum Subject<'a> {
    /// A machine on strings whose cells hold states.
    States,
    /// One whose cells also hold outputs.
    Outputs,
    Trees,
    Grammar(&'a Arc<NormalForm>),
    Turing(&'a Arc<TuringMachine>),
}

impl<'a> Subject<'a> {
    pub(super) fn of(content: &'a Content, view: &View) -> Self {
        if chosen(content, view) == TableKind::Trees {
            return Self::Trees;
        }
        match content {
            Content::Acceptor(_)
            | Content::Corpus(_)
            | Content::Pairs(_)
            | Content::Semigroup(_) => Self::States,
            Content::Transducer(_) | Content::TwoWay(_) => Self::Outputs,
            Content::Trees(_) => Self::Trees,
            Content::Grammar(normal) => Self::Grammar(normal),
            Content::Turing(machine) => Self::Turing(machine),
        }
    }

    /// Otherwise it runs words.
    pub(super) fn runs_trees(self) -> bool {
        match self {
            Self::Trees => true,
            Self::States | Self::Outputs | Self::Grammar(_) | Self::Turing(_) => false,
        }
    }

    /// Otherwise a run shows where a symbol outside the alphabet stops it.
    pub(super) fn refuses_foreign_symbols(self) -> bool {
        match self {
            Self::Grammar(_) | Self::Turing(_) => true,
            Self::States | Self::Outputs | Self::Trees => false,
        }
    }
}
