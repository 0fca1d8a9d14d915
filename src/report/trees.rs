//! What is said of a tree acceptor or a grammar, in place of classes.

use serde::Serialize;

use super::explain;
use super::lines::Lines;
use crate::analysis::trees::TreeFacts;
use crate::engine::tree::TreeAcceptor;
use crate::formats::{Content, tree};

#[derive(Serialize)]
pub(crate) struct TreesReport<'a> {
    file: &'a str,
    kind: &'static str,
    alphabet: &'a [String],
    states: usize,
    edges: usize,
    deterministic: bool,
    empty: bool,
    finite: bool,
    /// `None` also if the tree is too large to write out.
    smallest_tree: Option<String>,
}

impl<'a> TreesReport<'a> {
    pub(crate) fn new(
        file: &'a str,
        content: &Content,
        acceptor: &'a TreeAcceptor,
        facts: &TreeFacts,
    ) -> Self {
        let smallest_tree = match &facts.smallest {
            Some(Ok(smallest)) => Some(tree::write(smallest)),
            Some(Err(_)) | None => None,
        };
        Self {
            file,
            kind: content.kind(),
            alphabet: acceptor.labels.symbols(),
            states: acceptor.len(),
            edges: acceptor.edges().len(),
            deterministic: facts.is_deterministic,
            empty: facts.smallest.is_none(),
            finite: facts.is_finite,
            smallest_tree,
        }
    }
}

pub(crate) fn readable(file: &str, content: &Content, facts: &TreeFacts) -> Lines {
    let mut lines = Lines::default();
    lines.push(format!("{file}: {}", explain::content(content)));
    for fact in facts.lines() {
        lines.push(format!("  {fact}"));
    }
    lines
}
