//! How a word fares in a predictor: step by step for a traced word, and in one line for a word of a stream.

use std::io::{self, Write};

use serde::Serialize;

use super::critical_set::{StateName, state_names};
use super::explain::{count, predictor as explain};
use super::lines::Lines;
use crate::analysis::simulation::{FinishedWord, TracedWord};
use crate::engine::predictor::{Origin, Outcome, Predictor, Stop};
use crate::formats::visible::visible;
use crate::formats::word::{Speller, shown};

#[derive(Serialize)]
struct OutcomeReport<'a> {
    member: bool,
    accepted: Option<bool>,
    stop: &'static str,
    read: usize,
    states: Vec<StateName<'a>>,
    first_without_handle: Option<usize>,
}

impl<'a> OutcomeReport<'a> {
    fn new(predictor: &'a Predictor, outcome: &Outcome) -> Self {
        Self {
            member: outcome.is_member(),
            accepted: outcome.accepted,
            stop: match outcome.stop {
                Stop::Consumed => "consumed",
                Stop::NoFork => "no_fork",
                Stop::NoHandle | Stop::NoHandleAtStart => "no_handle",
            },
            read: outcome.read,
            states: state_names(predictor, &outcome.states),
            first_without_handle: outcome.first_without_handle,
        }
    }
}

#[derive(Serialize)]
pub(crate) struct StreamedWordReport<'a> {
    line: usize,
    length: usize,
    #[serde(flatten)]
    outcome: OutcomeReport<'a>,
}

impl<'a> StreamedWordReport<'a> {
    pub(crate) fn new(predictor: &'a Predictor, line: usize, word: &FinishedWord) -> Self {
        Self {
            line,
            length: word.length,
            outcome: OutcomeReport::new(predictor, &word.outcome),
        }
    }
}

/// One line, written straight out, since a stream may have millions.
pub(crate) fn write_streamed_word(
    out: &mut impl Write,
    predictor: &Predictor,
    line: usize,
    word: &FinishedWord,
) -> io::Result<()> {
    let outcome = &word.outcome;
    writeln!(
        out,
        "{line}: {}; after {} of {}, {}",
        explain::membership(outcome),
        outcome.read,
        count(word.length, "symbol"),
        visible(&explain::stop(predictor, outcome, None))
    )
}

#[derive(Serialize)]
pub(super) struct RunReport<'a> {
    #[serde(flatten)]
    outcome: OutcomeReport<'a>,
    mode: &'static str,
    word: &'a [String],
    steps: Vec<StepReport<'a>>,
}

#[derive(Serialize)]
struct StepReport<'a> {
    states: Vec<StateName<'a>>,
}

impl<'a> RunReport<'a> {
    pub(super) fn new(predictor: &'a Predictor, run: &'a TracedWord) -> Self {
        let step = |step| StepReport {
            states: state_names(predictor, &run.trace.states(step)),
        };
        Self {
            outcome: OutcomeReport::new(predictor, &run.trace.outcome),
            mode: explain::mode_name(run.mode),
            word: &run.symbols,
            steps: (0..run.trace.len()).map(step).collect(),
        }
    }
}

/// A table of the steps, and why the run stops.
pub(crate) fn write_run(lines: &mut Lines, predictor: &Predictor, run: &TracedWord) {
    let speller = Speller::new(&predictor.nfa.alphabet);
    let header = ["step", "read", "states", "choices"].map(String::from);
    let mut rows = vec![header.to_vec()];
    let last_step = run.trace.len().min(run.letters.len());
    for step in 0..=last_step {
        let read = match step {
            0 => "",
            _ => shown(&run.symbols[step - 1]),
        };
        rows.push(vec![
            step.to_string(),
            read.into(),
            explain::states(predictor, &run.trace.states(step)),
            choices(predictor, &speller, run, step).join("; "),
        ]);
    }
    lines.blank();
    lines.push(format!("{} simulation", explain::mode_name(run.mode)));
    lines.table(&rows);

    let outcome = &run.trace.outcome;
    let next = run.symbols.get(outcome.read).map(|symbol| shown(symbol));
    lines.push(format!(
        "It stops because {}: {}.",
        explain::stop(predictor, outcome, next),
        explain::membership(outcome)
    ));
}

/// Each critical set that the step meets, with the look-ahead that decides among its states.
fn choices(predictor: &Predictor, speller: &Speller, run: &TracedWord, step: usize) -> Vec<String> {
    let ahead = &run.letters[step..];
    let mut choices = Vec::new();
    for origin in Origin::at_step(&run.trace, &run.letters, step) {
        if let Some(decision) = predictor.decide(origin, ahead)
            && let Some(set) = decision.set
        {
            choices.push(format!(
                "{} {}, {}",
                explain::origin(predictor, origin),
                explain::states(predictor, &predictor.sets[set].states),
                explain::key(&decision, run.mode, speller, ahead)
            ));
        }
    }
    choices
}

/// `None` if every symbol was in the alphabet.
pub(crate) fn foreign_symbols(symbols: &[String]) -> Option<String> {
    if symbols.is_empty() {
        return None;
    }
    Some(format!(
        "not in the alphabet, and so without edges: {}",
        symbols.join(" ")
    ))
}
