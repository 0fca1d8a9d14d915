//! Tree languages and parses in plain words.

use itertools::Itertools;

use crate::engine::accumulator::NormalForm;
use crate::engine::accumulator::turing::{Configuration, Halt, TuringMachine};
use crate::engine::budget::Limited;
use crate::engine::ids::Letter;
use crate::engine::tree::{Hyperedge, SmallestTrees, Tree, TreeAcceptor};
use crate::formats::word::{EMPTY_WORD, shown};
use crate::report::explain::count;

/// `S(A, B) → AB`.
pub(crate) fn hyperedge(acceptor: &TreeAcceptor, edge: &Hyperedge) -> String {
    let (label, sink) = (
        shown(acceptor.labels.symbol(edge.label)),
        &acceptor.names[edge.sink],
    );
    match edge
        .sources
        .iter()
        .map(|&source| &acceptor.names[source])
        .join(", ")
    {
        sources if sources.is_empty() => format!("{label} → {sink}"),
        sources => format!("{label}({sources}) → {sink}"),
    }
}

/// A category of the normal form. Those that the conversion added are in angle brackets.
pub(crate) fn category(normal: &NormalForm, category: usize) -> String {
    match normal.grammar.symbols.symbols().get(category) {
        Some(symbol) if normal.is_own(category) => symbol.clone(),
        Some(terminal) => format!("<{terminal}>"),
        None => format!("<{}>", category - normal.grammar.symbols.len() + 1),
    }
}

pub(crate) fn normal_rule(normal: &NormalForm, index: usize) -> String {
    let rule = &normal.rules[index];
    let body = match (&rule.body[..], rule.terminal) {
        ([], terminal) => terminal
            .map_or(EMPTY_WORD, |symbol| normal.grammar.symbols.symbol(symbol))
            .to_owned(),
        (body, _) => body.iter().map(|&part| category(normal, part)).join(" "),
    };
    let weight = if normal.grammar.is_weighted() {
        format!(" [{}]", weight(rule.weight))
    } else {
        String::new()
    };
    format!("{} → {body}{weight}", category(normal, rule.head))
}

/// To six significant digits.
pub(crate) fn weight(weight: f64) -> String {
    let rounded: f64 = format!("{weight:.5e}").parse().unwrap_or(weight);
    if rounded == 0.0 || (1e-4..1e9).contains(&rounded) {
        rounded.to_string()
    } else {
        format!("{rounded:e}")
    }
}

/// The tape without the blanks at its ends.
pub(crate) fn tape(machine: &TuringMachine, now: &Configuration) -> Vec<String> {
    let cells: Vec<Letter> = now
        .tape
        .values()
        .copied()
        .skip_while(|&cell| cell == machine.blank)
        .collect();
    let used = cells
        .iter()
        .rposition(|&cell| cell != machine.blank)
        .map_or(0, |last| last + 1);
    cells[..used]
        .iter()
        .map(|&cell| machine.symbols.symbol(cell).to_owned())
        .collect()
}

pub(crate) fn halt(now: &Configuration) -> String {
    match now.halt() {
        Halt::Accepted => format!("accepted after {}", count(now.steps, "step")),
        Halt::Rejected => format!("rejected after {}", count(now.steps, "step")),
        Halt::OutOfSteps => format!("still running at the limit of {}", count(now.steps, "step")),
    }
}

pub(crate) struct TreeFacts {
    pub is_deterministic: bool,
    pub is_finite: bool,
    /// A smallest accepted tree, unless there is none.
    pub smallest: Option<Limited<Tree>>,
}

impl TreeFacts {
    pub(crate) fn of(acceptor: &TreeAcceptor) -> Self {
        let trees = SmallestTrees::of(acceptor);
        Self {
            is_deterministic: acceptor.is_deterministic(),
            is_finite: acceptor.is_finite(),
            smallest: trees.best.map(|state| trees.tree(state)),
        }
    }

    pub(crate) fn summary(&self) -> String {
        let size = match (&self.smallest, self.is_finite) {
            (None, _) => "no tree",
            (_, true) => "finitely many trees",
            (_, false) => "infinitely many trees",
        };
        format!(
            "{}deterministic, and accepts {size}",
            if self.is_deterministic { "" } else { "non" }
        )
    }

    pub(crate) fn lines(&self) -> Vec<String> {
        let example = self.smallest.as_ref().map(|tree| match tree {
            Ok(tree) => format!(
                "A smallest accepted tree is {}.",
                crate::formats::tree::in_brief(tree)
            ),
            Err(_) => "Even the smallest accepted tree is too large to write out.".into(),
        });
        [format!("The acceptor is {}.", self.summary())]
            .into_iter()
            .chain(example)
            .collect()
    }
}
