//! Writes a tree acceptor in Timbuk's format.

use itertools::Itertools;

use super::names::written;
use crate::engine::explore::Numbering;
use crate::engine::ids::{Letter, State};
use crate::engine::tree::TreeAcceptor;

pub(crate) fn write(acceptor: &TreeAcceptor) -> String {
    let names = distinct_names(acceptor);
    let name = |state: State| &names[state.index()];
    let label = |letter: Letter| written(acceptor.labels.symbol(letter));

    let symbols = acceptor
        .symbols
        .iter()
        .map(|symbol| format!("{}:{}", label(symbol.label), symbol.rank))
        .join(" ");
    let states = names.iter().join(" ");
    let finals = acceptor
        .states()
        .filter(|&state| acceptor.accepting[state])
        .map(name)
        .join(" ");
    let mut text = format!(
        "Ops {symbols}\n\nAutomaton A\nStates {states}\nFinal States {finals}\nTransitions\n"
    );
    for edge in acceptor.edges() {
        text += &label(edge.label);
        if !edge.sources.is_empty() {
            text += &format!("({})", edge.sources.iter().copied().map(name).join(","));
        }
        text += &format!(" -> {}\n", name(edge.sink));
    }
    text
}

/// A name that an earlier state has gets the state's number after it, until it is new.
fn distinct_names(acceptor: &TreeAcceptor) -> Numbering<String> {
    let mut names = Numbering::default();
    for (index, wanted) in acceptor.names.iter().enumerate() {
        let mut name = wanted.clone();
        while !names.insert(written(&name)) {
            name += &format!("_{index}");
        }
    }
    names
}
