use std::path::PathBuf;

use anyhow::{Context as _, Result};
use clap::Args;

use super::options::Context;
use super::output::{Outcome, print, print_export};
use crate::formats::att;
use crate::session::files::write_atomically;

/// Write a document in another format
#[derive(Args)]
pub struct Convert {
    file: Option<PathBuf>,
    #[arg(long, value_name = "FORMAT")]
    to: String,
    /// Write to this file in place of standard output
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
}

impl Convert {
    pub fn run(&self, context: &Context) -> Result<Outcome> {
        let budget = context.budget();
        let [document] = context.load(&self.file, &budget)?;
        let text = att::acceptor(document.content.acceptor().context(document.label.clone())?, att::Naming::Numbers);
        match &self.output {
            Some(path) => write_atomically(path, text.as_bytes())?,
            None if context.json => {
                print(&super::json::line(&serde_json::json!({"file": document.label, "text": text})))?
            }
            None => print_export(&text)?,
        }
        Ok(Outcome::Answered)
    }
}
