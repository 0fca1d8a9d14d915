//! Deterministic Turing machines. A row writes one symbol, and there are two more settings: `blank: _` and `limit: STEPS`.

use std::collections::BTreeMap;

use super::rows::Rows;
use crate::engine::accumulator::turing::{Action, TuringMachine};
use crate::engine::alphabet::Alphabet;
use crate::formats::content::Content;
use crate::formats::input::Input;
use crate::formats::problem::{Failure, Problem, quoted};

const USUAL_BLANK: &str = "_";
const USUAL_STEP_LIMIT: usize = 1000;
const GREATEST_STEP_LIMIT: usize = 1_000_000;

pub(in crate::formats) fn read_turing(
    input: &Input,
    _notes: &mut Vec<String>,
) -> Result<Content, Failure> {
    Ok(Content::Turing(machine(input.text)?.into()))
}

fn machine(text: &str) -> Result<TuringMachine, Problem> {
    let Rows {
        settings,
        names,
        accepting,
        rows,
    } = Rows::read(text, &["start", "final", "blank", "limit"])?;
    let step_limit = match settings.get("limit") {
        Some(limit) => read_step_limit(limit).map_err(|problem| problem.at_part(text, limit))?,
        None => USUAL_STEP_LIMIT,
    };
    let blank = settings.get("blank").copied().unwrap_or(USUAL_BLANK);
    let mut mentioned = vec![blank];
    for row in &rows {
        mentioned.push(row.read);
        mentioned.extend(&row.written);
    }
    let symbols = Alphabet::new(mentioned);
    let letter = |symbol| symbols.letter(symbol).unwrap_or_default();

    let mut actions = BTreeMap::new();
    for row in rows {
        let [written] = row.written[..] else {
            let problem = Problem::new(
                "a row must write exactly one symbol",
                "end it with the symbol to write",
            );
            return Err(problem.at_part(text, row.line));
        };
        let action = Action {
            to: row.to,
            write: letter(written),
            head: row.head,
        };
        if actions
            .insert((row.from, letter(row.read)), action)
            .is_some()
        {
            let problem = Problem::new(
                "an earlier row has the same state and symbol",
                "keep one: the machine is deterministic",
            );
            return Err(problem.at_part(text, row.line));
        }
    }
    Ok(TuringMachine {
        blank: letter(blank),
        symbols,
        names,
        accepting,
        actions,
        step_limit,
    })
}

fn read_step_limit(value: &str) -> Result<usize, Problem> {
    match value.parse() {
        Ok(limit) if limit <= GREATEST_STEP_LIMIT => Ok(limit),
        _ => Err(Problem::new(
            format!("{} is no step limit", quoted(value)),
            format!("give a number up to {GREATEST_STEP_LIMIT}"),
        )),
    }
}
