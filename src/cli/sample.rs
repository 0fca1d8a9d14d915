//! `eggbox sample`: the words of a language, or their numbers.

use std::io::{BufWriter, Write};
use std::path::PathBuf;
use std::rc::Rc;

use anyhow::Result;
use clap::Args;
use unicode_segmentation::UnicodeSegmentation;

use super::context::Context;
use super::outcome::Outcome;
use super::output::note;
use crate::analysis::sampling::Population;
use crate::engine::budget::Budget;
use crate::formats::word::{Speller, check_listable};
use crate::report::json;
use crate::report::sample::{LengthReport, WordReport, write_word};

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
    /// No word longer than this [default: 10 more than the shortest with --seed, 12 with --count]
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
        let budget = &context.budget();
        let [document] = context.load(&self.file, budget)?;
        let population = if self.negative {
            Population::rejected_by(document.acceptor()?, budget)?
        } else {
            Population::accepted_by(document.acceptor()?, budget)?
        };
        let mut out = BufWriter::new(std::io::stdout().lock());
        if self.count {
            self.write_counts(&mut out, context, &population, budget)?;
        } else {
            self.write_words(&mut out, context, &population, budget)?;
        }
        out.flush()?;
        Ok(Outcome::Answered)
    }

    fn write_counts(
        &self,
        out: &mut impl Write,
        context: &Context,
        population: &Population,
        budget: &Budget,
    ) -> Result<()> {
        let counts = population.counts(self.max_length, budget)?;
        for (length, count) in counts.into_iter().enumerate() {
            let report = LengthReport::new(length, count);
            let line = if context.json {
                json::line(&report)
            } else {
                report.readable()
            };
            out.write_all(line.as_bytes())?;
        }
        Ok(())
    }

    fn write_words(
        &self,
        out: &mut impl Write,
        context: &Context,
        population: &Population,
        budget: &Budget,
    ) -> Result<()> {
        if !context.json {
            check_listable(population.alphabet())?;
        }
        let speller = Rc::new(Speller::new(population.alphabet()));
        let mut sampler = population.sampler(self.seed, self.max_length, budget);
        let mut has_spaces = false;
        let mut has_long_symbol = false;
        for _ in 0..self.number {
            let Some(word) = sampler.next_word()? else {
                break;
            };
            if context.json {
                out.write_all(json::line(&WordReport::new(&speller, word)).as_bytes())?;
            } else {
                write_word(out, &speller, &word)?;
                match word[..] {
                    [] => {}
                    [only] => has_long_symbol |= speller.letter(only).graphemes(true).count() > 1,
                    _ => has_spaces = true,
                }
            }
        }
        if has_long_symbol && !has_spaces {
            note("no word has two symbols, so read this list back with --split spaces");
        }
        Ok(())
    }
}
