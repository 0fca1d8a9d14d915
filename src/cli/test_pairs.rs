//! `eggbox apply --test`: whether a function gives each underlying form its surface form.

use std::path::Path;

use anyhow::{Context as _, Result};

use super::context::{Context, Loaded};
use super::outcome::Outcome;
use super::output::{note, print, print_json, print_lines};
use crate::analysis::derivations;
use crate::analysis::pair_test::{PairTest, require_function};
use crate::report::derivation::{self, Transcriber};
use crate::report::pair_test::{self, PairTestReport};

/// What is said of a pair that fails.
#[derive(Clone, Copy)]
pub(super) enum Detail {
    Outputs,
    Derivation,
}

pub(super) fn run(
    context: &Context,
    document: &Loaded,
    path: &Path,
    detail: Detail,
) -> Result<Outcome> {
    require_function(&document.content).context(document.label.clone())?;
    let text = text_of_pairs(context, path)?;
    let test = PairTest::of(&document.content, &text, &context.budget())
        .with_context(|| path.display().to_string())?;
    match detail {
        Detail::Outputs if context.json => print_json(&PairTestReport::new(&test))?,
        Detail::Outputs => {
            let transcriber = Transcriber::new(&document.content);
            print_lines(pair_test::readable(&transcriber, &test))?;
        }
        Detail::Derivation => print_with_derivations(context, document, &test)?,
    }
    if test.failed > 0 {
        return Ok(Outcome::RequirementUnmet);
    }
    Ok(Outcome::Answered)
}

pub(super) fn text_of_pairs(context: &Context, path: &Path) -> Result<String> {
    let label = path.display().to_string();
    let (text, guess) = context.opener.text(path).context(label.clone())?;
    if let Some(remark) = guess {
        note(&format!("{label}: {remark}"));
    }
    Ok(text)
}

fn print_with_derivations(context: &Context, document: &Loaded, test: &PairTest) -> Result<()> {
    let content = &document.content;
    let process = derivations::required_cascade(content).context(document.label.clone())?;
    let rules = derivations::rule_names(process);
    let failing: Vec<_> = test
        .failures()
        .iter()
        .map(|pair| pair.input.clone())
        .collect();
    let derived = derivations::derive_all(content, &failing, &context.budget())?;
    if context.json {
        let mut report = PairTestReport::new(test);
        report.add_derivations(&rules, &derived);
        return Ok(print_json(&report)?);
    }
    let transcriber = Transcriber::new(content);
    print_lines(pair_test::readable(&transcriber, test))?;
    if !derived.is_empty() {
        print("\n")?;
        print_lines(derivation::readable(&transcriber, &rules, &derived))?;
    }
    Ok(())
}
