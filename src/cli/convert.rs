use std::path::PathBuf;

use anyhow::{Context as _, Result};
use clap::Args;

use super::context::Context;
use super::output::{Outcome, deliver};
use crate::formats::word;
use crate::session::export::{Export, Exporter};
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
    /// The elements to show: S, M, X, or e:WORD for the local monoid of that word's idempotent power
    #[arg(long, default_value = "S", value_parser = scope)]
    scope: String,
    /// The word of a trace
    #[arg(long, value_name = "W")]
    word: Option<String>,
    /// The critical set of a core, counting from 1
    #[arg(long, value_name = "N", default_value_t = 1, value_parser = super::options::width)]
    set: usize,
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
        let budget = &context.budget();
        let [document] = context.load(&self.file, budget)?;
        let split = |text: &str| word::split(document.content.alphabet(), text).into();
        let scope = match self.scope.as_str() {
            "M" => GreenScope::M,
            "X" => GreenScope::X,
            other => other.strip_prefix("e:").map_or(GreenScope::S, |text| GreenScope::Local(split(text))),
        };
        let (source, content, word) = (&document.source, &document.content, self.word.as_deref().map(split));
        let exporter = Exporter { source, content, minimal: self.minimal, scope, word, set: self.set - 1, budget };
        let text = exporter.write(self.to).context(document.label.clone())?;
        self.write_symbols
            .iter()
            .try_for_each(|path| write_atomically(path, exporter.write(Export::Symbols)?.as_bytes()))?;
        deliver(&text, self.output.as_deref(), context.json)
    }
}
