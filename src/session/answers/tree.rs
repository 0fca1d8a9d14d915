//! A tree acceptor's tables, and a tree getting its states.

use std::sync::Arc;

use super::Answers;
use crate::engine::ids::State;
use crate::engine::tree::{SmallestTrees, Tree, TreeAcceptor};
use crate::formats::tree::{self, Outline};
use crate::report::explain::tree::TreeFacts;
use crate::session::jobs::Answer;
use crate::session::view::TableKind;

pub(crate) struct TreeTable {
    pub acceptor: TreeAcceptor,
    pub smallest: SmallestTrees,
}

pub(crate) struct TreeRun {
    pub tree: Tree,
    pub outline: Outline,
    /// Each node's states.
    pub states: Vec<Vec<State>>,
    /// The first node that gets none.
    pub stuck_at: Option<usize>,
}

impl Answers<'_> {
    pub(crate) fn tree_table(&self, kind: TableKind) -> Answer<TreeTable> {
        let (reading, kind) = (
            self.reading()?,
            if kind == TableKind::Pairs {
                TableKind::Minimal
            } else {
                kind
            },
        );
        self.ask_in(("tree table", kind as usize), (), move |budget| {
            let written = reading.content.trees(budget)?;
            let acceptor = match kind {
                TableKind::Trim => written.trim(),
                TableKind::Deterministic => written.determinize(budget)?,
                TableKind::Minimal => written.minimal(budget)?,
                _ => written.into_owned(),
            };
            Ok(TreeTable {
                smallest: SmallestTrees::of(&acceptor),
                acceptor,
            })
        })
    }

    pub(crate) fn tree_facts(&self) -> Answer<TreeFacts> {
        let table = self.tree_table(TableKind::Written)?;
        self.ask("tree facts", (), move |_| {
            Ok(TreeFacts::of(&table.acceptor))
        })
    }

    pub(crate) fn tree_run(&self, kind: TableKind, text: &Arc<str>) -> Answer<TreeRun> {
        let (table, typed) = (self.tree_table(kind)?, text.clone());
        self.ask("tree run", (kind, text.clone()), move |budget| {
            let tree = tree::read(&typed)?;
            let states = table.acceptor.assign(&tree, budget)?;
            Ok(TreeRun {
                outline: Outline::of(&tree),
                stuck_at: states.iter().position(Vec::is_empty),
                tree,
                states,
            })
        })
    }

    /// A context for two states of the minimal acceptor, and the one that it accepts.
    pub(crate) fn tree_context(&self, p: State, q: State) -> Answer<Option<(Tree, State)>> {
        let table = self.tree_table(TableKind::Minimal)?;
        self.ask("tree context", (p, q), move |budget| {
            Ok(table.acceptor.separator(p, q, budget)?)
        })
    }
}
