//! A tree getting its states from the leaves up.

use std::sync::Arc;

use super::parts::tape_part;
use super::tape::{NOTHING_READ, steps, verdict};
use crate::engine::ids::State;
use crate::formats::word::{braced, shown};
use crate::report::explain::count;
use crate::session::answers::tree::{TreeRun, TreeTable};
use crate::session::view::{Cursor, Pane};
use crate::tui::cell::{Cell, cell};
use crate::tui::panes::context::Context;
use crate::tui::scene::Node;
use crate::tui::text::{Role, Text, labelled};
use crate::tui::widgets::{Selects, Table};

const OUTLINE: &str = "automaton.tree";
const MOST_CHILDREN_SHOWN: usize = 20;

/// A tree whose first `step` nodes have their states.
#[derive(Clone)]
pub(super) struct Stepper {
    pub table: Arc<TreeTable>,
    pub run: Arc<TreeRun>,
    pub step: usize,
}

impl Stepper {
    fn label(&self, node: usize) -> &str {
        &self.run.tree.0[node].label
    }

    fn states_of(&self, node: usize) -> String {
        let name = |&state: &State| &self.table.acceptor.names[state];
        match &self.run.states[node][..] {
            [] => "∅".into(),
            [only] => name(only).clone(),
            several => braced(several.iter().map(name)),
        }
    }

    fn is_latest(&self, node: usize) -> bool {
        node + 1 == self.step
    }

    /// Its cursor is on the latest node unless it has the focus.
    pub(super) fn outline<'a>(&self, context: Context) -> Node<'a> {
        let rows = &self.run.outline.0;
        let cursor = if context.is_focused(Pane::Automaton, OUTLINE) {
            context.view.cursor(OUTLINE)
        } else {
            let latest = rows.iter().position(|row| self.is_latest(row.node));
            Cursor(latest.unwrap_or(0), 0)
        };
        let stepper = self.clone();
        let entry = move |row, _| stepper.outline_row(row);
        let table = Table::new(rows.len(), 0, 1, entry).selecting(Selects::Row);
        Node::table(OUTLINE, count(self.run.tree.0.len(), "node"), cursor, table)
    }

    fn outline_row(&self, row: usize) -> Cell {
        let node = self.run.outline.0[row].node;
        let branches = Role::Faint.on(self.run.outline.branches(row));
        cell(branches + shown(self.label(node)) + self.assigned(node))
    }

    fn assigned(&self, node: usize) -> Text {
        if node >= self.step {
            return Text::default();
        }
        if self.run.stuck_at == Some(node) {
            return Role::No.on("  ✗ stuck");
        }
        let role = if self.is_latest(node) {
            Role::Marked
        } else {
            Role::Accent
        };
        role.on(format!("  {}", self.states_of(node)))
    }

    pub(super) fn tape<'a>(&self) -> Node<'a> {
        let stepper = self.clone();
        let read = move |step: usize| match step {
            0 => NOTHING_READ.into(),
            _ => shown(stepper.label(step - 1)).into(),
        };
        let stepper = self.clone();
        let entry = move |_, step: usize| match step {
            0 => cell("·"),
            _ => cell(stepper.states_of(step - 1)),
        };
        let last = self.run.tree.0.len();
        let table = steps(last + 1, read, vec!["state".into()], entry);
        tape_part(self.step, last, table)
    }

    pub(super) fn outcome(&self) -> Cell {
        let root = self.run.states.len() - 1;
        let at_root = &self.run.states[root];
        let accepting = &self.table.acceptor.accepting;
        let accepted = at_root.iter().any(|&state| accepting[state]);
        let outcome = labelled("the tree is", verdict(accepted));
        if accepted {
            cell(outcome)
        } else if let Some(node) = self.run.stuck_at
            && at_root.is_empty()
        {
            cell(outcome + self.why_stuck(node))
        } else {
            let states = self.states_of(root);
            cell(outcome + format!(": the root gets {states}, and nothing there is final"))
        }
    }

    fn why_stuck(&self, node: usize) -> String {
        let children = self.run.outline.children(node).take(MOST_CHILDREN_SHOWN);
        let below: Vec<String> = children.map(|child| self.states_of(child)).collect();
        let place = if below.is_empty() {
            "as a leaf".into()
        } else {
            format!("over {}", below.join(", "))
        };
        let label = self.label(node);
        format!(": at step {} no hyperedge takes {label} {place}", node + 1)
    }
}
