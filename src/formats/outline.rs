//! A tree as rows, each indented under its parent, as the files of a folder are listed.

use crate::engine::tree::Tree;

/// An outline is indented no further than this.
const DEEPEST_DRAWN: usize = 16;

/// The nodes in the order of reading: each before its children.
pub(crate) struct Outline(pub Vec<OutlineRow>);

pub(crate) struct OutlineRow {
    pub node: usize,
    pub(super) depth: usize,
    /// The root is its own parent.
    parent_row: usize,
    is_last_child: bool,
}

impl Outline {
    pub(crate) fn of(tree: &Tree) -> Self {
        let children = tree.children();
        let mut rows = Vec::new();
        let mut waiting = Vec::new();
        if let Some(root) = tree.0.len().checked_sub(1) {
            waiting.push(OutlineRow {
                node: root,
                depth: 0,
                parent_row: 0,
                is_last_child: true,
            });
        }
        while let Some(row) = waiting.pop() {
            for (from_end, &node) in children[row.node].iter().rev().enumerate() {
                waiting.push(OutlineRow {
                    node,
                    depth: row.depth + 1,
                    parent_row: rows.len(),
                    is_last_child: from_end == 0,
                });
            }
            rows.push(row);
        }
        Self(rows)
    }

    fn parent(&self, row: &OutlineRow) -> &OutlineRow {
        &self.0[row.parent_row]
    }

    /// A node's children, from the left.
    pub(crate) fn children(&self, node: usize) -> impl Iterator<Item = usize> {
        let below_root = self.0.iter().skip(1);
        below_root
            .filter(move |row| self.parent(row).node == node)
            .map(|row| row.node)
    }

    /// The lines that join a row to its ancestors, after the number of levels that are left out.
    pub(crate) fn branches(&self, row: usize) -> String {
        let mut row = &self.0[row];
        let depth = row.depth;
        let mut line = String::new();
        for levels_up in 0..depth.min(DEEPEST_DRAWN) {
            let piece = match (levels_up, row.is_last_child) {
                (0, true) => "└─",
                (0, false) => "├─",
                (_, true) => "  ",
                (_, false) => "│ ",
            };
            line.insert_str(0, piece);
            row = self.parent(row);
        }
        if depth > DEEPEST_DRAWN {
            line.insert_str(0, &format!("+{} ", depth - DEEPEST_DRAWN));
        }
        line
    }
}
