use std::path::{Path, PathBuf};

use anyhow::{Context as _, Result};
use clap::Args;
use itertools::Itertools;
use serde_json::{Value, json};

use super::context::Context;
use super::json;
use super::output::{Outcome, bad_usage, note, print_export};
use crate::analysis::apply::{Response, Runner};
use crate::engine::accumulator::turing::Halt;
use crate::engine::transducer::Ending;
use crate::formats::word::spaced;
use crate::formats::{Failure, Problem, tree};
use crate::report::explain::{count, transducer, tree as explain};

const NO_OUTPUT: &str = "∅";

/// Run a machine on the words, sentences or trees of standard input, with a line out for each
#[derive(Args)]
#[command(
    after_help = "Several outputs are separated by tabs, and ∅ is none.\n\nExamples:\n  echo VTV | eggbox apply @intervocalic-voicing\n  eggbox apply @nested --word 'S[a S[a b] b]'\n  eggbox apply @binoculars --word 'the girl saw the crow with the binoculars' --parses 2"
)]
pub(crate) struct Apply {
    file: Option<PathBuf>,
    /// An input, in place of standard input
    #[arg(long, value_name = "W")]
    word: Vec<String>,
    /// For a grammar, how many parses to write after their number
    #[arg(long, value_name = "N", default_value_t = 1)]
    parses: usize,
}

fn readable(response: &Response) -> String {
    match response {
        Response::Member(accepted) => if *accepted { "accepted" } else { "rejected" }.into(),
        Response::Outputs(forms, _) if forms.words.is_empty() => NO_OUTPUT.into(),
        Response::Outputs(forms, _) => forms
            .words
            .iter()
            .map(|word| spaced(word))
            .chain(forms.has_more.then(|| "…".into()))
            .join("\t"),
        Response::Parses(total, parses) => [count(total, "parse")]
            .into_iter()
            .chain(parses.iter().map(|parse| tree::write(&parse.tree)))
            .join("\t"),
        Response::Halted(machine, end) => format!(
            "{}\t{}",
            explain::halt(end),
            spaced(&explain::tape(machine, end))
        ),
    }
}

fn as_json(input: Value, response: Response) -> Value {
    match response {
        Response::Member(member) => json!({"input": input, "member": member}),
        Response::Outputs(forms, ending) => {
            json!({"input": input, "outputs": forms.words, "more": forms.has_more, "endless": ending == Ending::Endless})
        }
        Response::Parses(total, parses) => {
            let parses: Vec<_> = parses
                .iter()
                .map(|parse| json!({"tree": tree::write(&parse.tree), "weight": parse.weight}))
                .collect();
            json!({"input": input, "member": total != 0u8.into(), "count": json::count(total), "parses": parses})
        }
        Response::Halted(machine, end) => {
            let member = (end.halt() != Halt::OutOfSteps).then(|| end.halt() == Halt::Accepted);
            json!({"input": input, "member": member, "steps": end.steps, "tape": explain::tape(machine, &end)})
        }
    }
}

/// A bad line gets an answer too, so that inputs and answers stay in step.
fn answer(runner: &Runner, context: &Context, number: usize, text: &str) -> (String, Outcome) {
    match runner.run(text, &context.budget()) {
        Ok((symbols, response)) => {
            if let Response::Outputs(_, ending @ Ending::Endless) = response {
                note(&format!(
                    "input line {number}: {}",
                    transducer::no_output(ending)
                ));
            }
            let is_cut_short =
                matches!(&response, Response::Halted(_, end) if end.halt() == Halt::OutOfSteps);
            let line = match context.json {
                true => json::line(&as_json(
                    symbols.map_or(json!(text), |symbols| json!(symbols)),
                    response,
                )),
                false => readable(&response) + "\n",
            };
            (
                line,
                if is_cut_short {
                    Outcome::LimitReached
                } else {
                    Outcome::Answered
                },
            )
        }
        Err(failure) => {
            let message = match &failure {
                Failure::Input(problem) => Problem {
                    line: Some(number),
                    ..problem.clone()
                }
                .to_string(),
                other => format!("line {number}: {other}"),
            };
            note(&format!("input {message}"));
            (
                if context.json {
                    json::line(&json!({"error": message, "line": number}))
                } else {
                    "error\n".into()
                },
                Outcome::of(&failure),
            )
        }
    }
}

impl Apply {
    pub(crate) fn run(&self, context: &Context) -> Result<Outcome> {
        let (budget, standard_input) = (&context.budget(), Path::new("-"));
        if self.file.as_deref() == Some(standard_input) && self.word.is_empty() {
            bad_usage(
                "standard input cannot hold both the machine and its words; give the words with --word",
            );
        }
        let [document] = context.load(&self.file, budget)?;
        let runner =
            Runner::new(&document.content, self.parses, budget).context(document.label.clone())?;
        let (mut outcome, mut pending) = (Outcome::Answered, String::new());
        let mut take = |number, text: &str, is_last_for_now: bool| {
            let (line, own) = answer(&runner, context, number, text);
            outcome = outcome.max(own);
            pending += &line;
            if is_last_for_now {
                print_export(&std::mem::take(&mut pending))
            } else {
                Ok(())
            }
        };
        self.word
            .iter()
            .zip(1..)
            .try_for_each(|(text, number)| take(number, text, true))?;
        if self.word.is_empty() {
            let (mut stream, mut line) = (context.opener.stream(standard_input)?, String::new());
            let read = loop {
                match stream.read_line(&mut line) {
                    Ok(true) => take(stream.line_number(), &line, !stream.has_line_ready())?,
                    other => break other,
                }
            };
            print_export(&pending)?;
            read.context("standard input")?;
            stream
                .note
                .iter()
                .for_each(|text| note(&format!("standard input: {text}")));
        }
        Ok(outcome)
    }
}
