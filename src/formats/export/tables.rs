//! Results as rows of plain text, header first, for CSV, LaTeX and Markdown.

use super::NamedBoxes;
use crate::engine::automaton::{Canonical, Nfa};
use crate::engine::predictor::{Predictor, Trace};
use crate::formats::explain::predictor::states;
use crate::formats::explain::state_name;
use crate::formats::word::{EMPTY_WORD, shown};

fn row<'a>(head: impl IntoIterator<Item = &'a str>, rest: impl Iterator<Item = String>) -> Vec<String> {
    head.into_iter().map(String::from).chain(rest).collect()
}

fn yes(holds: bool) -> &'static str {
    if holds { "yes" } else { "" }
}

pub fn transitions(nfa: &Nfa) -> impl Iterator<Item = Vec<String>> {
    let labels = nfa.has_epsilon().then_some(None).into_iter().chain(nfa.alphabet.letters().map(Some));
    let header = row(
        ["state", "initial", "final"],
        labels.clone().map(|label| label.map_or(EMPTY_WORD, |letter| shown(nfa.alphabet.symbol(letter))).into()),
    );
    [header].into_iter().chain(nfa.states().map(move |state| {
        let targets =
            labels.clone().map(|label| nfa.targets(state, label).map(|to| nfa.name(to)).collect::<Vec<_>>().join(" "));
        row([&*nfa.name(state), yes(nfa.initial.contains(&state)), yes(nfa.accepting[state])], targets)
    }))
}

/// State 1 is the initial one.
pub fn canonical(machine: &Canonical) -> impl Iterator<Item = Vec<String>> {
    let dfa = &machine.dfa;
    let rows = dfa.states().map(|state| {
        row([&*state_name(state), yes(dfa.accepting[state])], dfa.row(state).iter().copied().map(state_name))
    });
    [row(["state", "final"], dfa.alphabet.symbols().iter().map(|symbol| shown(symbol).into()))].into_iter().chain(rows)
}

pub fn cayley(named: &NamedBoxes) -> Vec<Vec<String>> {
    let elements = &named.boxes.elements;
    let rows = elements
        .iter()
        .map(|&x| row([&*named.name(x)], elements.iter().map(|&y| named.name(named.algebra.monoid.product(x, y)))));
    [row(["·"], elements.iter().map(|&y| named.name(y)))].into_iter().chain(rows).collect()
}

/// A column for each of these steps, and a row for each run.
pub fn trace(
    predictor: &Predictor,
    word: &[String],
    runs: &[(&str, Trace)],
    steps: std::ops::Range<usize>,
) -> Vec<Vec<String>> {
    let read =
        row(["read"], steps.clone().map(|step| step.checked_sub(1).map_or("", |before| shown(&word[before])).into()));
    let rows =
        runs.iter().map(|(name, run)| row([*name], steps.clone().map(|step| states(predictor, &run.states(step)))));
    [row(["step"], steps.clone().map(|step| step.to_string())), read].into_iter().chain(rows).collect()
}
