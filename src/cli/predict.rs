use std::io::Write;
use std::path::PathBuf;

use anyhow::{Context as _, Result};
use clap::Args;
use serde_json::{Value, json};

use super::context::Context;
use super::critical_sets::SetReport;
use super::json;
use super::output::{Lines, Outcome, note, print};
use super::paging::Paging;
use crate::engine::budget::Budget;
use crate::engine::ids::{State, Word};
use crate::engine::predictor::{self, Mode, Origin, Predictor, Stop, Stream, Trace};
use crate::formats::long_word::WordReader;
use crate::formats::visible::visible;
use crate::formats::word::{self, Speller};
use crate::report::explain::{count, predictor as explain};
use crate::session::view::PredictorMode;

/// Test predictability, list selectors, and simulate with look-ahead
#[derive(Args)]
#[command(
    after_help = "Examples:\n  eggbox predict @figure-7-machine --word aaababaab\n  eggbox generate quadratic 10 | eggbox predict -\n  eggbox predict my.att --words words.txt --mode minimal"
)]
pub(crate) struct Predict {
    file: Option<PathBuf>,
    /// Trace this word, step by step
    #[arg(long, value_name = "W")]
    word: Option<String>,
    /// Stream the words of this file, one a line and of any length, and print only how each ends
    #[arg(long, value_name = "FILE", conflicts_with = "word")]
    words: Option<PathBuf>,
    #[arg(long, default_value = "maximal")]
    mode: PredictorMode,
    /// Also give each critical set's core and nullary words
    #[arg(long)]
    core: bool,
    /// Also give each critical set's whole product
    #[arg(long)]
    product: bool,
    #[command(flatten)]
    paging: Paging,
}

impl Predict {
    pub(crate) fn run(&self, context: &Context) -> Result<Outcome> {
        let budget = context.budget();
        let [document] = context.load(&self.file, &budget)?;
        let predictor = Predictor::of(
            document
                .content
                .acceptor()
                .context(document.label.clone())?,
            &budget,
        )?;
        if predictor.had_epsilon {
            note(explain::EPSILON_NOTE);
        }
        let mut reader = WordReader::new(&predictor.nfa.alphabet);
        let outcome = match &self.words {
            Some(path) => self
                .stream(context, path, &predictor, &mut reader)
                .map(|()| Outcome::Answered)?,
            None => self.report(context, &document.label, &predictor, &mut reader, &budget)?,
        };
        if !reader.foreign.is_empty() {
            note(&format!(
                "not in the alphabet, and so without edges: {}",
                reader.foreign.join(" ")
            ));
        }
        Ok(outcome)
    }

    fn report(
        &self,
        context: &Context,
        label: &str,
        predictor: &Predictor,
        reader: &mut WordReader,
        budget: &Budget,
    ) -> Result<Outcome> {
        let sets = SetReport::new(predictor, self.core, self.product, &self.paging, budget);
        let symbols = self
            .word
            .as_ref()
            .map(|text| word::split(&predictor.nfa.alphabet, text));
        let letters: Word = symbols
            .iter()
            .flatten()
            .map(|symbol| reader.letter(symbol))
            .collect();
        let trace = symbols
            .as_ref()
            .map(|_| Trace::of(predictor, self.mode.into(), &letters, budget))
            .transpose()?;
        let run = symbols
            .as_ref()
            .zip(trace.as_ref())
            .map(|(symbols, trace)| Run {
                predictor,
                mode: self.mode.into(),
                symbols,
                letters: &letters,
                trace,
            });
        if context.json {
            let mut report = json!({"file": label, "k": predictor.k(), "bound": predictor.bound(), "critical_sets": sets.json()?});
            run.iter().for_each(|run| report["run"] = run.json());
            print(&json::line(&report))?;
        } else {
            let mut lines = Lines::default();
            lines.push(format!("{label}: {}", explain::headline(predictor)));
            sets.readable(&mut lines)?;
            run.iter().for_each(|run| run.readable(&mut lines));
            lines.print()?;
        }
        Ok(sets.outcome())
    }

    fn stream(
        &self,
        context: &Context,
        path: &std::path::Path,
        predictor: &Predictor,
        reader: &mut WordReader,
    ) -> Result<()> {
        if predictor.k().is_none() {
            note(&explain::headline(predictor));
        }
        let mut text = context
            .opener
            .stream(path)
            .with_context(|| path.display().to_string())?;
        let (mut simulation, mut out) = (
            Stream::new(predictor, self.mode.into()),
            std::io::BufWriter::new(std::io::stdout().lock()),
        );
        let (mut letters, mut length, mut is_blank) = (Word::new(), 0, true);
        while let Some(piece) = text.piece().with_context(|| path.display().to_string())? {
            reader.read(&piece, &mut letters);
            simulation.feed(&letters);
            (length, is_blank) = (
                length + letters.len(),
                is_blank && piece.text.trim().is_empty(),
            );
            if !piece.ends_line {
                continue;
            }
            let (outcome, line) = (simulation.finish(), text.line_number());
            if context.json && !is_blank {
                let mut report = json!({"line": line, "length": length});
                report.as_object_mut().into_iter().for_each(|fields| {
                    fields.extend(super::verdicts::object(outcome_json(predictor, &outcome)))
                });
                out.write_all(json::line(&report).as_bytes())?;
            } else if !is_blank {
                let reason = explain::stop(predictor, &outcome, None);
                writeln!(
                    out,
                    "{line}: {}; after {} of {}, {}",
                    explain::membership(&outcome),
                    outcome.read,
                    count(length, "symbol"),
                    visible(&reason)
                )?;
            }
            (length, is_blank) = (0, true);
            if !text.has_more_ready() {
                out.flush()?;
            }
        }
        text.note.iter().for_each(|text| note(text));
        Ok(out.flush()?)
    }
}

pub(crate) fn names(predictor: &Predictor, states: &[State]) -> Value {
    states
        .iter()
        .map(|&state| predictor.nfa.name(state))
        .collect()
}

fn outcome_json(predictor: &Predictor, outcome: &predictor::Outcome) -> Value {
    let stop = match outcome.stop {
        Stop::Consumed => "consumed",
        Stop::NoFork => "no_fork",
        Stop::NoHandle | Stop::NoHandleAtStart => "no_handle",
    };
    json!({
        "member": outcome.is_member(), "accepted": outcome.accepted, "stop": stop, "read": outcome.read,
        "states": names(predictor, &outcome.states), "first_without_handle": outcome.first_without_handle,
    })
}

struct Run<'a> {
    predictor: &'a Predictor,
    mode: Mode,
    symbols: &'a [String],
    letters: &'a Word,
    trace: &'a Trace,
}

impl Run<'_> {
    fn json(&self) -> Value {
        let mut run = outcome_json(self.predictor, &self.trace.outcome);
        run["mode"] = explain::mode_name(self.mode).into();
        run["word"] = self.symbols.into();
        run["steps"] = (0..self.trace.len())
            .map(|step| json!({"states": names(self.predictor, &self.trace.states(step))}))
            .collect();
        run
    }

    fn readable(&self, lines: &mut Lines) {
        let (predictor, outcome, speller) = (
            self.predictor,
            &self.trace.outcome,
            Speller::new(&self.predictor.nfa.alphabet),
        );
        let row = |step: usize| {
            let choice = |origin| {
                let decision = predictor
                    .decide(origin, &self.letters[step..])
                    .filter(|decision| decision.set.is_some())?;
                let among = explain::states(predictor, &predictor.sets[decision.set?].states);
                Some(format!(
                    "{} {among}, {}",
                    explain::origin(predictor, origin),
                    explain::key(&decision, self.mode, &speller, &self.letters[step..])
                ))
            };
            let choices: Vec<String> = Origin::at_step(self.trace, self.letters, step)
                .into_iter()
                .filter_map(choice)
                .collect();
            let read = step
                .checked_sub(1)
                .map_or("", |read| word::shown(&self.symbols[read]));
            vec![
                step.to_string(),
                read.into(),
                explain::states(predictor, &self.trace.states(step)),
                choices.join("; "),
            ]
        };
        lines.push("");
        lines.push(format!("{} simulation", explain::mode_name(self.mode)));
        let header = ["step", "read", "states", "choices"]
            .map(String::from)
            .to_vec();
        lines.table(
            &[header]
                .into_iter()
                .chain((0..=self.trace.len().min(self.letters.len())).map(row))
                .collect::<Vec<_>>(),
        );
        let next = self
            .symbols
            .get(outcome.read)
            .map(|symbol| word::shown(symbol));
        lines.push(format!(
            "It stops because {}: {}.",
            explain::stop(predictor, outcome, next),
            explain::membership(outcome)
        ));
    }
}
