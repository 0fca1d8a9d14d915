//! Results in plain words, for the workbench, the command line and reports alike.

pub(crate) mod classes;
pub(crate) mod learner;
pub(crate) mod predictor;
pub(crate) mod transducer;
pub(crate) mod tree;

use crate::engine::ids::State;
use crate::engine::semigroup::Counts;
use crate::engine::semigroup::term::Pattern;
use crate::engine::transducer::{Process, TwoWay};
use crate::formats::Content;
pub(crate) use crate::formats::numbers::{count, number};
use crate::formats::word::Speller;

/// One line of an explanation, and the thing that it is about.
#[derive(Clone, Debug)]
pub(crate) struct Statement {
    pub text: String,
    pub about: About,
}

#[derive(Clone, Debug)]
pub(crate) enum About {
    Nothing,
    /// An element of the semigroup.
    Element(Pattern),
    /// A word, with its pumped parts repeated this often.
    Word(Pattern, usize),
}

impl<S: Into<String>> From<S> for Statement {
    fn from(text: S) -> Self {
        Self {
            text: text.into(),
            about: About::Nothing,
        }
    }
}

pub(crate) fn semigroup_counts(counts: Counts) -> String {
    let Counts {
        size,
        idempotents,
        r_classes,
        l_classes,
        h_classes,
        j_classes,
    } = counts;
    let [r, l, h] = [r_classes, l_classes, h_classes].map(number);
    format!(
        "{}, {}, {} ({r} R, {l} L, {h} H)",
        count(size, "element"),
        count(idempotents, "idempotent"),
        count(j_classes, "J-class")
    )
}

/// "2×3, 6 elements, 4 idempotents".
pub(crate) fn class_shape(rows: usize, columns: usize, size: usize, idempotents: usize) -> String {
    let regular = if idempotents > 0 {
        count(idempotents, "idempotent")
    } else {
        "not regular".into()
    };
    format!("{rows}×{columns}, {}, {regular}", count(size, "element"))
}

/// What a document is, in a line.
pub(crate) fn content(content: &Content) -> String {
    let size = match content {
        Content::Acceptor(nfa) => count(nfa.len(), "state"),
        Content::Corpus(corpus) => count(corpus.len(), "word"),
        Content::Transducer(process) if !process.stages.is_empty() => {
            count(process.stages.len(), "rule")
        }
        Content::Transducer(Process { machine, .. }) | Content::TwoWay(TwoWay(machine)) => {
            count(machine.len(), "state")
        }
        Content::Semigroup(action) => count(action.len(), "point"),
        Content::Trees(acceptor) => count(acceptor.len(), "state"),
        Content::Grammar(normal) => count(normal.grammar.rules.len(), "rule"),
        Content::Turing(machine) => count(machine.names.len(), "state"),
    };
    let alphabet = content.alphabet();
    let symbols = if alphabet.len() > 8 {
        count(alphabet.len(), "symbol")
    } else {
        Speller::new(alphabet).set(alphabet.letters())
    };
    format!("{} · {size} · {symbols}", content.kind())
}

/// The states of the canonical machine are shown counting from 1.
pub(crate) fn state_name(state: State) -> String {
    (state.0 + 1).to_string()
}

pub(crate) fn state_set(states: &[State]) -> String {
    crate::formats::word::braced(states.iter().copied().map(state_name))
}
