//! Results as rows of plain text, header first, for CSV, LaTeX and Markdown.

use itertools::Itertools;

use super::NamedBoxes;
use crate::engine::automaton::{Canonical, Nfa};
use crate::engine::ids::{END, Letter, START, State};
use crate::engine::predictor::{Predictor, Trace};
use crate::engine::transducer::{Move, Transducer, Transition};
use crate::engine::tree::{Hyperedge, TreeAcceptor};
use crate::formats::word::{EMPTY_WORD, Speller, shown};
use crate::report::explain::predictor::states;
use crate::report::explain::state_name;

fn row<'a>(
    head: impl IntoIterator<Item = &'a str>,
    rest: impl Iterator<Item = String>,
) -> Vec<String> {
    head.into_iter().map(String::from).chain(rest).collect()
}

fn yes(holds: bool) -> &'static str {
    if holds { "yes" } else { "" }
}

pub(crate) fn transitions(nfa: &Nfa) -> impl Iterator<Item = Vec<String>> {
    let labels = nfa
        .has_epsilon()
        .then_some(None)
        .into_iter()
        .chain(nfa.alphabet.letters().map(Some));
    let header = row(
        ["state", "initial", "final"],
        labels.clone().map(|label| {
            label
                .map_or(EMPTY_WORD, |letter| shown(nfa.alphabet.symbol(letter)))
                .into()
        }),
    );
    [header].into_iter().chain(nfa.states().map(move |state| {
        let targets = labels.clone().map(|label| {
            nfa.targets(state, label)
                .map(|to| nfa.name(to))
                .collect::<Vec<_>>()
                .join(" ")
        });
        row(
            [
                &*nfa.name(state),
                yes(nfa.initial.contains(&state)),
                yes(nfa.accepting[state]),
            ],
            targets,
        )
    }))
}

/// State 1 is the initial one.
pub(crate) fn canonical(machine: &Canonical) -> impl Iterator<Item = Vec<String>> {
    let dfa = &machine.dfa;
    let rows = dfa.states().map(|state| {
        row(
            [&*state_name(state), yes(dfa.accepting[state])],
            dfa.row(state).iter().copied().map(state_name),
        )
    });
    [row(
        ["state", "final"],
        dfa.alphabet
            .symbols()
            .iter()
            .map(|symbol| shown(symbol).into()),
    )]
    .into_iter()
    .chain(rows)
}

pub(crate) fn cayley(named: &NamedBoxes) -> Vec<Vec<String>> {
    let elements = &named.boxes.elements;
    let rows = elements.iter().map(|&x| {
        row(
            [&*named.name(x)],
            elements
                .iter()
                .map(|&y| named.name(named.algebra.monoid.product(x, y))),
        )
    });
    [row(["·"], elements.iter().map(|&y| named.name(y)))]
        .into_iter()
        .chain(rows)
        .collect()
}

/// A column for each of these steps, and a row for each run.
pub(crate) fn trace(
    predictor: &Predictor,
    word: &[String],
    runs: &[(&str, Trace)],
    steps: std::ops::Range<usize>,
) -> Vec<Vec<String>> {
    let read = row(
        ["read"],
        steps.clone().map(|step| {
            step.checked_sub(1)
                .map_or("", |before| shown(&word[before]))
                .into()
        }),
    );
    let rows = runs.iter().map(|(name, run)| {
        row(
            [*name],
            steps
                .clone()
                .map(|step| states(predictor, &run.states(step))),
        )
    });
    [
        row(["step"], steps.clone().map(|step| step.to_string())),
        read,
    ]
    .into_iter()
    .chain(rows)
    .collect()
}

/// What an edge writes, and where it leads: `VT:2`. A two-way machine's edge also has its move.
pub(crate) fn transducer_edge(
    machine: &Transducer,
    output: &Speller,
    edge: &Transition,
    two_way: bool,
) -> String {
    let head = if edge.head == Move::Left {
        "←"
    } else {
        "→"
    };
    format!(
        "{}:{}{}",
        output.word(&edge.output),
        machine.name(edge.to),
        if two_way { head } else { "" }
    )
}

/// Epsilon and the boundaries where edges have them, and every letter.
pub(crate) fn transducer_columns(machine: &Transducer) -> Vec<Option<Letter>> {
    let used = |input: &Option<Letter>| machine.edges().any(|(_, edge)| edge.input == *input);
    let letters = machine.input.letters().map(Some);
    [None, Some(START)]
        .into_iter()
        .filter(used)
        .chain(letters)
        .chain([Some(END)].into_iter().filter(used))
        .collect()
}

pub(crate) fn outputs(machine: &Transducer, two_way: bool) -> Vec<Vec<String>> {
    let (columns, input, output) = (
        transducer_columns(machine),
        Speller::new(&machine.input),
        &Speller::new(&machine.output),
    );
    let headings = columns.iter().map(|column| {
        column
            .map_or(EMPTY_WORD, |letter| input.letter(letter))
            .into()
    });
    let rows = machine.states().map(|state| {
        let mut prefixes = machine
            .initial
            .iter()
            .filter(|start| start.0 == state)
            .map(|start| output.in_full(&start.1));
        let mut endings = machine.endings[state]
            .iter()
            .map(|word| output.in_full(word));
        let cell = |&column| {
            machine
                .fork(state, column)
                .iter()
                .map(|edge| transducer_edge(machine, output, edge, two_way))
                .join(", ")
        };
        row(
            [
                &*machine.name(state),
                &prefixes.join(", "),
                &endings.join(", "),
            ],
            columns.iter().map(cell),
        )
    });
    [row(["state", "initial", "final"], headings)]
        .into_iter()
        .chain(rows)
        .collect()
}

/// A state's part in a hyperedge: its positions among the sources, and `↑` if it is the sink.
pub(crate) fn incidence(edge: &Hyperedge, state: State) -> String {
    let positions = edge
        .sources
        .iter()
        .enumerate()
        .filter(|&(_, &source)| source == state);
    positions.map(|(position, _)| position).join(",") + if edge.sink == state { "↑" } else { "" }
}

pub(crate) fn hyperedges(acceptor: &TreeAcceptor) -> impl Iterator<Item = Vec<String>> {
    let header = row(
        ["state", "final"],
        acceptor
            .edges()
            .iter()
            .map(|edge| shown(acceptor.labels.symbol(edge.label)).into()),
    );
    [header].into_iter().chain(acceptor.states().map(|state| {
        row(
            [&*acceptor.names[state], yes(acceptor.accepting[state])],
            acceptor.edges().iter().map(|edge| incidence(edge, state)),
        )
    }))
}
