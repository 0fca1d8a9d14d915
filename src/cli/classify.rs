use std::path::PathBuf;

use anyhow::Result;
use clap::Args;
use indexmap::IndexMap;
use serde::Serialize;
use serde_json::{Map, Value, json};

use super::batch::{Batch, Reply};
use super::context::{Context, Input};
use super::options::{class, width};
use super::output::{Lines, Outcome, bad_usage, print};
use super::properties;
use super::verdicts::{VerdictJson, WitnessJson, head_json, head_lines};
use crate::analysis::subject;
use crate::engine::automaton::Canonical;
use crate::engine::budget::{Budget, Limit, Limited};
use crate::engine::classes::user_identity::counterexample;
use crate::engine::classes::{ClassId, ClassSet, Classification, USUAL_WIDTH, Verdict, Witness};
use crate::engine::semigroup::Census;
use crate::engine::transducer::Study;
use crate::formats::word::Speller;
use crate::formats::{Content, Failure, csv, identity};
use crate::report::explain::classes as explain;
use crate::report::explain::transducer::process_meaning;

/// Which subregular classes hold, with the evidence
#[derive(Args)]
#[command(
    after_help = "Examples:\n  eggbox classify @latin-liquids --class SL,TSL\n  eggbox classify @no-ab --identity 'eSe: xy = yx'\n  eggbox classify *.att --csv > verdicts.csv"
)]
pub(crate) struct Classify {
    files: Vec<PathBuf>,
    /// Only these classes, each with its whole argument
    #[arg(long, value_name = "A,B", value_delimiter = ',', value_parser = class)]
    class: Vec<ClassId>,
    /// The width at which a class cannot tell its witness words apart
    #[arg(long, value_name = "N", default_value_t = USUAL_WIDTH, value_parser = width)]
    width: usize,
    /// Also test an identity such as 'xyx^w = yx^w'; a prefix M:, X:, eSe:, eXe: or eMee: says where
    #[arg(long, value_parser = checked_identity)]
    identity: Vec<String>,
    /// Exit with 4 unless every document is in these classes
    #[arg(long, value_name = "CLASS", value_delimiter = ',', value_parser = class)]
    require: Vec<ClassId>,
    /// Print a CSV row for each document
    #[arg(long)]
    csv: bool,
}

fn checked_identity(text: &str) -> Result<String, Failure> {
    identity::read(text).map(|_| text.to_owned())
}

/// All that was found out about one machine.
struct Findings {
    study: Option<Study>,
    machine: Canonical,
    census: Limited<Census>,
    verdicts: Classification,
    counterexamples: Vec<Limited<Option<Witness>>>,
}

#[derive(Serialize)]
struct Report<'a> {
    #[serde(flatten)]
    head: Map<String, Value>,
    classes: IndexMap<&'static str, VerdictJson<'a>>,
}

impl Classify {
    pub(crate) fn run(&self, context: &Context) -> Result<Outcome> {
        if self.csv && context.json {
            bad_usage("choose one of --csv and --json");
        }
        crate::engine::classes::check_width(self.width)?;
        let columns: Vec<&str> = self
            .wanted()
            .iter()
            .map(|id| id.name() as &str)
            .chain(self.identity.iter().map(String::as_str))
            .collect();
        if self.csv {
            print(&csv::row(
                ["file", "states", "semigroup", "smallest"]
                    .into_iter()
                    .chain(columns.iter().copied())
                    .chain(["error"]),
            ))?;
        }
        let failure_row = |label: &str, failure: &Failure| match self.csv {
            true => csv::row(
                [label]
                    .into_iter()
                    .chain(vec![""; columns.len() + 3])
                    .chain([failure.to_string().as_str()]),
            ),
            false => String::new(),
        };
        let answer = |input: &Input, content: &Content, budget: &Budget| {
            self.answer(context, input, content, budget)
        };
        Batch {
            context,
            answer,
            failure_row: &failure_row,
        }
        .run(&self.files)
    }

    fn wanted(&self) -> ClassSet {
        if self.class.is_empty() {
            ClassSet::every()
        } else {
            self.class.iter().chain(&self.require).copied().collect()
        }
    }

    fn answer(
        &self,
        context: &Context,
        input: &Input,
        content: &Content,
        budget: &Budget,
    ) -> Result<Reply, Failure> {
        if content.is_about_trees() && !self.csv && self.class.is_empty() && self.require.is_empty()
        {
            return properties::of_trees(context, input, content, budget);
        }
        let study = subject::study(content, budget)?;
        let machine = match (
            subject::canonical_after(content, study.as_ref(), budget),
            &study,
        ) {
            (Err(Failure::Limit(limit)), Some(study)) if !self.csv => {
                return Ok(properties::alone(context, input, content, study, &limit));
            }
            (machine, _) => machine?,
        };

        let (verdicts, algebra) =
            Classification::of(&machine, self.wanted(), !self.identity.is_empty(), budget);
        let mut counterexamples = Vec::new();
        for text in &self.identity {
            let ((identities, domain), algebra) = (
                identity::read(text)?,
                algebra.as_ref().map_err(Limit::clone),
            );
            counterexamples.push(algebra.and_then(|algebra| {
                counterexample(&machine, algebra, &identities, domain, budget)
            }));
        }
        let census = match algebra {
            Ok(algebra) => Ok(algebra.census()),
            Err(limit) if !self.class.is_empty() => Err(limit),
            Err(limit) if budget.exceeds(&limit) => Census::of(&machine, budget),
            Err(limit) => Census::by_classes(&machine, budget).ok_or(limit),
        };
        let found = Findings {
            study,
            machine,
            census,
            verdicts,
            counterexamples,
        };
        let undecided = self
            .wanted()
            .iter()
            .find_map(|id| match found.verdicts.verdict(id) {
                Verdict::Undecided(limit) => Some(limit),
                _ => None,
            });
        let unlisted = found
            .census
            .as_ref()
            .err()
            .filter(|_| self.class.is_empty());
        let limit = undecided.or(unlisted).or(found
            .counterexamples
            .iter()
            .find_map(|result| result.as_ref().err()));
        let is_unmet = |&id: &ClassId| {
            matches!(
                found.verdicts.verdict(id),
                Verdict::NotMember { .. } | Verdict::NotApplicable
            )
        };
        let outcome = match limit {
            _ if self.require.iter().any(is_unmet) => Outcome::RequirementUnmet,
            Some(_) => Outcome::LimitReached,
            None => Outcome::Answered,
        };
        let text = match () {
            () if context.json => self.json(input, content, &found, limit),
            () if self.csv => self.csv_row(input, &found, limit),
            () => self.readable(input, content, &found),
        };
        let remark = |id: ClassId| match found.verdicts.verdict(id) {
            Verdict::NotApplicable => Some(format!(
                "{} is a class of languages, and this is no acceptor",
                id.name()
            )),
            Verdict::NotMember { .. } if self.require.contains(&id) => {
                Some(format!("it is not in {}", id.name()))
            }
            _ => None,
        };
        let remarks = self
            .wanted()
            .iter()
            .filter(|id| self.class.contains(id) || self.require.contains(id))
            .filter_map(remark);
        Ok(Reply {
            text,
            notes: remarks.chain(limit.map(ToString::to_string)).collect(),
            outcome,
        })
    }

    fn json(
        &self,
        input: &Input,
        content: &Content,
        found: &Findings,
        limit: Option<&Limit>,
    ) -> String {
        let Findings {
            study,
            machine,
            census,
            verdicts,
            counterexamples,
        } = found;
        let (speller, mut head) = (
            Speller::new(&machine.dfa.alphabet),
            head_json(&input.label, content.kind(), machine, census),
        );
        head.extend(properties::json(content, study.as_ref()));
        head.extend(limit.map(|limit| ("limit".into(), limit.to_string().into())));
        head.insert(
            "smallest".into(),
            verdicts
                .smallest(self.wanted())
                .into_iter()
                .map(ClassId::name)
                .collect(),
        );
        let identity = |(text, result): (&String, &Limited<Option<Witness>>)| {
            let witness = result.as_ref().ok().map(|witness| {
                witness
                    .as_ref()
                    .map(|w| WitnessJson::new(&speller, w, self.width))
            });
            json!({"identity": text, "holds": witness.as_ref().map(Option::is_none), "witness": witness})
        };
        if !self.identity.is_empty() {
            head.insert(
                "identities".into(),
                self.identity
                    .iter()
                    .zip(counterexamples)
                    .map(identity)
                    .collect(),
            );
        }
        let classes = self.wanted().iter().filter_map(|id| {
            Some((
                id.name(),
                VerdictJson::new(&speller, machine, verdicts, id, self.width)?,
            ))
        });
        super::json::line(&Report {
            head,
            classes: classes.collect(),
        })
    }

    fn csv_row(&self, input: &Input, found: &Findings, limit: Option<&Limit>) -> String {
        let size = found
            .census
            .as_ref()
            .map(|census| census.semigroup.size.to_string());
        let smallest: Vec<_> = found
            .verdicts
            .smallest(self.wanted())
            .into_iter()
            .map(ClassId::name)
            .collect();
        let head = [
            input.label.clone(),
            found.machine.dfa.len().to_string(),
            size.unwrap_or_default(),
            smallest.join(" "),
        ];
        let identities = found
            .counterexamples
            .iter()
            .map(|result| result.as_ref().ok().map(Option::is_none));
        let answers = self
            .wanted()
            .iter()
            .map(|id| found.verdicts.verdict(id).member())
            .chain(identities);
        let cells = answers.map(|answer| answer.map_or(String::new(), |holds| holds.to_string()));
        csv::row(
            head.into_iter()
                .chain(cells)
                .chain([limit.map(ToString::to_string).unwrap_or_default()]),
        )
    }

    fn readable(&self, input: &Input, content: &Content, found: &Findings) -> String {
        let Findings {
            study,
            machine,
            census,
            verdicts,
            counterexamples,
        } = found;
        let (speller, mut lines) = (Speller::new(&machine.dfa.alphabet), Lines::default());
        lines.push(format!("{}: {}", input.label, content.kind()));
        let among = if self.class.is_empty() {
            ""
        } else {
            " (among those asked for)"
        };
        lines.field(
            "smallest",
            explain::summary(machine, verdicts, self.wanted()) + among,
        );
        head_lines(&mut lines, machine, census);
        properties::lines(&mut lines, content, study.as_ref());
        lines.push("");
        if self.class.is_empty() {
            lines.table(&explain::verdict_rows(machine, verdicts));
            lines.push("");
        }
        for id in self.wanted().iter().filter(|_| !self.class.is_empty()) {
            lines.push(format!(
                "  {}, {}. {}",
                id.name(),
                id.class().title,
                id.class().meaning
            ));
            study
                .as_ref()
                .and(process_meaning(id))
                .into_iter()
                .for_each(|meaning| lines.push(format!("    {meaning}")));
            explain::evidence(machine, verdicts, id, self.width)
                .iter()
                .for_each(|line| lines.push(format!("    {}", line.text)));
            lines.push("");
        }
        for (text, result) in self.identity.iter().zip(counterexamples) {
            match result {
                Ok(None) => lines.push(format!("  {text} holds.")),
                Ok(Some(witness)) => {
                    lines.push(format!("  {text} fails:"));
                    explain::witness(&speller, witness, self.width)
                        .iter()
                        .for_each(|line| lines.push(format!("    {}", line.text)));
                }
                Err(limit) => lines.push(format!("  {text} is undecided: {limit}.")),
            }
            lines.push("");
        }
        lines.into_text()
    }
}
