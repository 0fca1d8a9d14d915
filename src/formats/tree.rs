//! Trees as people type and read them: `S[a S[a b] b]`, or `S(a,S(a,b),b)`.

use super::scanner::{Parsed, Scanner, written_name};
use super::word::shown;
use crate::engine::tree::Tree;

const PUNCTUATION: &str = "[](),";
const SHAPE: &str = "write a tree as S[a S[a b] b]";
const LONGEST_SHOWN: usize = 2000;
/// An outline is indented no further than this.
const DEEPEST_DRAWN: usize = 16;

pub(crate) fn read(text: &str) -> Parsed<Tree> {
    let text = &*super::decode::normalise(text);
    let (mut scanner, mut tree) = (Scanner::new(text, text, false), Tree::default());
    // The nodes whose children are being read: each with its closing bracket and the children so far.
    let mut open: Vec<(String, &str, usize)> = Vec::new();
    loop {
        if let Some((label, _, children)) = open.pop_if(|(_, close, _)| scanner.eat(close)) {
            tree.push(&label, children);
        } else {
            let wanted = open.last().map_or("a label".into(), |(_, close, _)| {
                format!("a label or {close}")
            });
            let label = scanner
                .name(PUNCTUATION)?
                .ok_or_else(|| scanner.expected(&wanted, SHAPE))?;
            if let Some((_, close)) = [("[", "]"), ("(", ")")]
                .into_iter()
                .find(|(bracket, _)| scanner.eat(bracket))
            {
                open.push((label, close, 0));
                continue;
            }
            tree.push(&label, 0);
        }
        let Some(parent) = open.last_mut() else {
            return scanner.expect_end("a tree has one root").map(|()| tree);
        };
        parent.2 += 1;
        scanner.eat(",");
    }
}

/// The nodes in the order of reading.
pub(crate) struct Outline(pub Vec<OutlineRow>);

pub(crate) struct OutlineRow {
    pub node: usize,
    depth: usize,
    parent_row: usize,
    is_last_child: bool,
}

impl Outline {
    pub(crate) fn of(tree: &Tree) -> Self {
        let (children, mut rows) = (tree.children(), Vec::new());
        let mut todo = Vec::from_iter(tree.0.len().checked_sub(1).map(|node| OutlineRow {
            node,
            depth: 0,
            parent_row: 0,
            is_last_child: true,
        }));
        while let Some(row) = todo.pop() {
            let below = children[row.node].iter().rev().enumerate();
            todo.extend(below.map(|(later, &node)| OutlineRow {
                node,
                depth: row.depth + 1,
                parent_row: rows.len(),
                is_last_child: later == 0,
            }));
            rows.push(row);
        }
        Self(rows)
    }

    /// A node's children, from the left.
    pub(crate) fn children(&self, node: usize) -> impl Iterator<Item = usize> {
        self.0
            .iter()
            .skip(1)
            .filter(move |row| self.0[row.parent_row].node == node)
            .map(|row| row.node)
    }

    /// The lines that join a row to its ancestors.
    pub(crate) fn branches(&self, row: usize) -> String {
        let (depth, ancestry) = (
            self.0[row].depth,
            std::iter::successors(Some(&self.0[row]), |row| Some(&self.0[row.parent_row])),
        );
        let piece = |(up, row): (usize, &OutlineRow)| match (up, row.is_last_child) {
            (0, true) => "└─",
            (0, false) => "├─",
            (_, true) => "  ",
            (_, false) => "│ ",
        };
        let pieces: Vec<&str> = ancestry
            .take(depth.min(DEEPEST_DRAWN))
            .enumerate()
            .map(piece)
            .collect();
        let beyond = if depth > DEEPEST_DRAWN {
            format!("+{} ", depth - DEEPEST_DRAWN)
        } else {
            String::new()
        };
        pieces
            .into_iter()
            .rev()
            .fold(beyond, |line, piece| line + piece)
    }
}

pub(crate) fn write(tree: &Tree) -> String {
    let (mut text, mut depth) = (String::new(), 0);
    for row in Outline::of(tree).0 {
        text += &if row.depth > depth {
            "[".into()
        } else {
            "]".repeat(depth - row.depth) + if row.depth > 0 { " " } else { "" }
        };
        text += &written_name(shown(&tree.0[row.node].label), PUNCTUATION);
        depth = row.depth;
    }
    text + &"]".repeat(depth)
}

/// The same, cut short if it is very long.
pub(crate) fn in_brief(tree: &Tree) -> String {
    let text = write(tree);
    match text.char_indices().nth(LONGEST_SHOWN) {
        Some((end, _)) => format!("{}… ({} nodes)", &text[..end], tree.0.len()),
        None => text,
    }
}
