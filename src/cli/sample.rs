use std::io::Write;
use std::path::PathBuf;

use anyhow::{Context as _, Result};
use clap::Args;
use serde_json::json;

use super::context::Context;
use super::json::{self, JsonWord};
use super::output::Outcome;
use crate::engine::automaton::words::{Order, Sampler};
use crate::formats::visible::visible;
use crate::formats::word::{Speller, spaced};

const USUALLY_COUNTED_UP_TO: usize = 12;

/// List, draw or count the words of a language
#[derive(Args)]
#[command(
    after_help = "Examples:\n  eggbox sample @no-ab -n 20\n  eggbox sample @no-ab -n 1000 --seed 7 --negative\n  eggbox sample @no-ab --count --max-length 8"
)]
pub(crate) struct Sample {
    file: Option<PathBuf>,
    /// How many words to print
    #[arg(short = 'n', long, default_value_t = 100)]
    number: usize,
    /// Draw at random from this seed; otherwise the shortest words come first
    #[arg(long)]
    seed: Option<u64>,
    /// No word longer than this [default when drawing: 10 more than the shortest]
    #[arg(long, value_name = "N")]
    max_length: Option<usize>,
    /// Take the words that are not in the language
    #[arg(long)]
    negative: bool,
    /// Print the number of words of each length, and not the words
    #[arg(long, conflicts_with_all = ["seed", "number"])]
    count: bool,
}

impl Sample {
    pub(crate) fn run(&self, context: &Context) -> Result<Outcome> {
        let budget = context.budget();
        let [document] = context.load(&self.file, &budget)?;
        let dfa = document
            .content
            .acceptor()
            .context(document.label.clone())?
            .minimal(&budget)?;
        let dfa = if self.negative { dfa.complement() } else { dfa };
        let (speller, mut out) = (
            Speller::new(&dfa.alphabet),
            std::io::BufWriter::new(std::io::stdout().lock()),
        );
        if self.count {
            for (length, count) in dfa
                .count_by_length(self.max_length.unwrap_or(USUALLY_COUNTED_UP_TO), &budget)?
                .into_iter()
                .enumerate()
            {
                let line = if context.json {
                    json::line(&json!({"length": length, "count": json::count(count)}))
                } else {
                    format!("{length}\t{count}\n")
                };
                out.write_all(line.as_bytes())?;
            }
        }
        let mut sampler = Sampler::new(
            &dfa,
            self.seed
                .map_or(Order::ShortestFirst, |seed| Order::Random { seed }),
            self.max_length,
            &budget,
        );
        for _ in (0..self.number).filter(|_| !self.count) {
            match sampler.next_word()? {
                None => break,
                Some(word) if context.json => out
                    .write_all(json::line(&json!({"word": JsonWord(&speller, word)})).as_bytes())?,
                Some(word) => writeln!(
                    out,
                    "{}",
                    visible(&spaced(&speller.symbols::<Vec<_>>(&word)))
                )?,
            }
        }
        out.flush()?;
        Ok(Outcome::Answered)
    }
}
