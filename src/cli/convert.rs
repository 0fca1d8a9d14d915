use std::num::NonZeroUsize;
use std::path::PathBuf;

use anyhow::{Context as _, Result};
use clap::Args;

use super::context::Context;
use super::output::{Outcome, bad_usage, deliver};
use crate::formats::word;
use crate::report::export::exporter::{Export, Exporter};
use crate::session::files::write_atomically;
use crate::session::view::GreenScope;

/// Write a document, or a view of it, in another format
#[derive(Args)]
#[command(
    after_help = "Examples:\n  eggbox convert -e '!</a /b>' --alphabet c --to att\n  eggbox convert @no-ab --to att --output m.att --write-symbols m.syms\n  eggbox convert @no-ab --to latex-eggbox > eggbox.tex"
)]
pub(crate) struct Convert {
    file: Option<PathBuf>,
    #[arg(long, value_name = "FORMAT")]
    to: Export,
    /// Write to this file in place of standard output
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Also write the symbol table to this file
    #[arg(long, value_name = "FILE")]
    write_symbols: Option<PathBuf>,
    /// Write the minimal machine in place of the one as written
    #[arg(long)]
    minimal: bool,
    /// The elements to show: S (the default), M, X, or e:WORD for the local monoid of that word's idempotent power
    #[arg(long, value_parser = scope)]
    scope: Option<String>,
    /// The word of a trace
    #[arg(long, value_name = "W")]
    word: Option<String>,
    /// The critical set of a core, counting from 1; the first by default
    #[arg(long, value_name = "N")]
    set: Option<NonZeroUsize>,
}

fn scope(text: &str) -> Result<String, &'static str> {
    if ["S", "M", "X"].contains(&text) || text.starts_with("e:") {
        Ok(text.into())
    } else {
        Err("give S, M, X or e:WORD")
    }
}

impl Convert {
    pub(crate) fn run(&self, context: &Context) -> Result<Outcome> {
        self.refuse_idle_flags();
        let budget = &context.budget();
        let [document] = context.load(&self.file, budget)?;
        let split = |text: &str| word::split(document.content.alphabet(), text).into();
        let scope = match self.scope.as_deref().unwrap_or("S") {
            "M" => GreenScope::M,
            "X" => GreenScope::X,
            other => other
                .strip_prefix("e:")
                .map_or(GreenScope::S, |text| GreenScope::Local(split(text))),
        };
        let (source, content, word) = (
            &document.source,
            &document.content,
            self.word.as_deref().map(split),
        );
        let set = self.set.map_or(0, |number| number.get() - 1);
        let exporter = Exporter {
            source,
            content,
            minimal: self.minimal,
            scope,
            word,
            set,
            budget,
        };
        let text = exporter.write(self.to).context(document.label.clone())?;
        self.write_symbols.iter().try_for_each(|path| {
            write_atomically(path, exporter.write(Export::Symbols)?.as_bytes())
        })?;
        deliver(&text, self.output.as_deref(), context.json)
    }

    /// A flag that changed nothing would let the user trust an export that is not the one asked for.
    fn refuse_idle_flags(&self) {
        if self.scope.is_some() && !self.to.shows_elements() {
            bad_usage("--scope goes with the egg-box and Cayley formats");
        }
        if self.word.is_some() && self.to != Export::LatexTrace {
            bad_usage("--word goes with --to latex-trace");
        }
        if self.set.is_some() && self.to != Export::DotCore {
            bad_usage("--set goes with --to dot-core");
        }
    }
}
