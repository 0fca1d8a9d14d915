use std::path::PathBuf;

use anyhow::{Context as _, Result, bail};
use clap::Args;
use serde_json::json;

use super::context::Context;
use super::json::{self, JsonWord};
use super::options::{class, width};
use super::output::{Lines, Outcome, bad_usage, print};
use super::paging::Paging;
use crate::analysis::subject;
use crate::engine::classes::approximation::{Approximation, Strict};
use crate::engine::classes::grammar::Grammar as Factors;
use crate::engine::classes::{ClassId, ClassSet, Classification, USUAL_WIDTH, Verdict};
use crate::formats::att;
use crate::formats::word::Speller;
use crate::report::explain::{classes as explain, count};
use crate::session::files::write_atomically;

/// The minimal forbidden factors, or the best strict approximations
#[derive(Args)]
#[command(
    after_help = "Examples:\n  eggbox grammar @latin-liquids\n  eggbox grammar @latin-liquids --class SL -k 3 --output approximation.att"
)]
pub(crate) struct Grammar {
    file: Option<PathBuf>,
    /// Only these of SL, TSL, SP, coSL, coTSL and coSP
    #[arg(long, value_name = "A,B", value_delimiter = ',', value_parser = class)]
    class: Vec<ClassId>,
    /// Approximate at this width, also where the class holds [default: 3, where it does not]
    #[arg(short, long = "width", value_parser = width)]
    k: Option<usize>,
    /// Write the approximation for the one chosen class to this file
    #[arg(short, long, value_name = "FILE.att")]
    output: Option<PathBuf>,
    #[command(flatten)]
    paging: Paging,
}

impl Grammar {
    pub(crate) fn run(&self, context: &Context) -> Result<Outcome> {
        if !self.class.iter().all(|&id| Factors::exists_for(id)) {
            bad_usage("only SL, TSL, SP, coSL, coTSL and coSP have grammars");
        }
        let is_chosen = |id: ClassId| self.class.is_empty() || self.class.contains(&id);
        let approximated: Vec<Strict> = Strict::ALL
            .into_iter()
            .filter(|class| is_chosen(ClassId::of(class.name())))
            .collect();
        if self.output.is_some() && approximated.len() != 1 {
            bad_usage("--output needs --class SL, --class TSL or --class SP");
        }
        let (budget, k) = (context.budget(), self.k.unwrap_or(USUAL_WIDTH));
        let [document] = context.load(&self.file, &budget)?;
        let machine =
            subject::canonical(&document.content, &budget).context(document.label.clone())?;
        if !machine.is_language {
            bail!(
                "{}: only languages have forbidden factors; --as acceptor reads a transducer's input side",
                document.label
            );
        }
        let wanted: ClassSet = ClassId::all()
            .filter(|&id| Factors::exists_for(id) && is_chosen(id))
            .collect();
        let (verdicts, speller) = (
            Classification::of(&machine, wanted, false, &budget).0,
            Speller::new(&machine.dfa.alphabet),
        );
        let (mut lines, mut grammars, mut approximations) =
            (Lines::default(), Vec::new(), Vec::new());
        for id in wanted.iter() {
            match verdicts.verdict(id) {
                Verdict::Member(facts) => {
                    let grammar = Factors::of(&machine, id, &budget)?;
                    lines.push(format!(
                        "{} ({}): {}",
                        id.name(),
                        explain::parameters(&machine, id, facts),
                        explain::grammar_title(&grammar, id)
                    ));
                    let page = self.paging.page(&grammar.factors);
                    page.iter()
                        .for_each(|factor| lines.push(format!("  {}", speller.in_full(factor))));
                    self.paging
                        .remainder(&grammar.factors)
                        .into_iter()
                        .for_each(|remark| lines.push(format!("  {remark}")));
                    grammars.push(json!({
                        "class": id.name(), "k": facts.k, "tier": id.class().test.is_on_tier().then(|| JsonWord(&speller, machine.tier())),
                        "required": grammar.required, "count": json::count(grammar.factors.count()),
                        "factors": page.into_iter().map(|factor| JsonWord(&speller, factor)).collect::<Vec<_>>(),
                    }));
                }
                Verdict::Undecided(limit) => return Err(limit.clone().into()),
                _ if self.class.contains(&id) => lines.push(format!("Not {}.", id.name())),
                _ => {}
            }
        }
        for class in approximated {
            if self.k.is_none()
                && self.output.is_none()
                && verdicts.verdict(ClassId::of(class.name())).member() == Some(true)
            {
                continue;
            }
            let Approximation { dfa, excess } = Approximation::of(&machine, class, k, &budget)?;
            let fault = excess.as_ref().map_or("is exact".into(), |word| {
                format!("wrongly admits {}", speller.word(word))
            });
            lines.push(format!(
                "The best {k}-{} approximation has {} and {fault}.",
                class.name(),
                count(dfa.len(), "state")
            ));
            approximations.push(json!({"class": class.name(), "k": k, "states": dfa.len(), "wrongly_admits": excess.map(|word| JsonWord(&speller, word))}));
            self.output.iter().try_for_each(|path| {
                write_atomically(
                    path,
                    att::acceptor(&dfa.trim(), att::Naming::Numbers).as_bytes(),
                )
            })?;
        }
        let report =
            json!({"file": document.label, "grammars": grammars, "approximations": approximations});
        print(&if context.json {
            json::line(&report)
        } else {
            lines.into_text()
        })?;
        Ok(Outcome::Answered)
    }
}
