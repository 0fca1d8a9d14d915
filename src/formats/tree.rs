//! Trees as people type and read them: `S[a S[a b] b]`, or `S(a,S(a,b),b)`.
//!
//! ```text
//! tree = LABEL | LABEL "[" (tree ","?)* "]" | LABEL "(" (tree ","?)* ")"
//! ```
//!
//! Neither reading nor writing recurses, so a tree may be as deep as it is long.

use super::decode::normalise;
pub(crate) use super::outline::Outline;
use super::scanner::{Parsed, Scanner, written_name};
use super::word::shown;
use crate::engine::tree::Tree;

const PUNCTUATION: &str = "[](),";
const SHAPE: &str = "write a tree as S[a S[a b] b]";
const LONGEST_SHOWN: usize = 2000;

/// A node whose children are being read.
struct OpenNode {
    label: String,
    closing_bracket: &'static str,
    children: usize,
}

pub(crate) fn read(text: &str) -> Parsed<Tree> {
    let text = normalise(text);
    let mut scanner = Scanner::new(&text);
    let mut tree = Tree::default();
    let mut open: Vec<OpenNode> = Vec::new();
    loop {
        if let Some(node) = open.pop_if(|node| scanner.eat(node.closing_bracket)) {
            tree.push(&node.label, node.children);
        } else {
            let label = read_label(&mut scanner, open.last())?;
            if let Some(closing_bracket) = open_bracket(&mut scanner) {
                open.push(OpenNode {
                    label,
                    closing_bracket,
                    children: 0,
                });
                continue;
            }
            tree.push(&label, 0);
        }
        // A node is complete.
        let Some(parent) = open.last_mut() else {
            scanner.expect_end("a tree has one root")?;
            return Ok(tree);
        };
        parent.children += 1;
        scanner.eat(",");
    }
}

fn read_label(scanner: &mut Scanner, parent: Option<&OpenNode>) -> Parsed<String> {
    let wanted = match parent {
        Some(parent) => format!("a label or {}", parent.closing_bracket),
        None => "a label".into(),
    };
    scanner.expect_name(PUNCTUATION, &wanted, SHAPE)
}

/// Takes an opening bracket if one comes next, and returns the one that closes it.
fn open_bracket(scanner: &mut Scanner) -> Option<&'static str> {
    if scanner.eat("[") {
        Some("]")
    } else if scanner.eat("(") {
        Some(")")
    } else {
        None
    }
}

pub(crate) fn write(tree: &Tree) -> String {
    let mut text = String::new();
    let mut depth = 0;
    for row in Outline::of(tree).0 {
        if row.depth > depth {
            text.push('[');
        } else if row.depth > 0 {
            text += &"]".repeat(depth - row.depth);
            text.push(' ');
        }
        text += &written_name(shown(&tree.0[row.node].label), PUNCTUATION);
        depth = row.depth;
    }
    text + &"]".repeat(depth)
}

/// As [`write`] gives it, but cut short if it is very long.
pub(crate) fn in_brief(tree: &Tree) -> String {
    let text = write(tree);
    match text.char_indices().nth(LONGEST_SHOWN) {
        Some((end, _)) => format!("{}… ({} nodes)", &text[..end], tree.0.len()),
        None => text,
    }
}
