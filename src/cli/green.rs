use std::path::PathBuf;

use anyhow::Result;
use clap::Args;

use super::batch::{Batch, Reply};
use super::context::{Context, Input};
use super::output::{Lines, Outcome};
use super::verdicts::{head_json, head_lines};
use crate::analysis::subject;
use crate::engine::budget::{Budget, Limited};
use crate::engine::semigroup::{Algebra, Census, Scope};
use crate::formats::word::Speller;
use crate::formats::{Content, Failure};
use crate::report::explain::{self, count};
use crate::report::export::NamedBoxes;
use crate::session::answers::green::Extent;

const MOST_CLASSES_LISTED: usize = 200;
const MOST_ELEMENTS_DRAWN: usize = 400;

/// The semigroup's size, Green's classes and egg-boxes
#[derive(Args)]
#[command(after_help = "Examples:\n  eggbox green @no-ab\n  eggbox green *.att --json")]
pub(crate) struct Green {
    files: Vec<PathBuf>,
}

impl Green {
    pub(crate) fn run(&self, context: &Context) -> Result<Outcome> {
        let answer =
            |input: &Input, content: &Content, budget: &Budget| -> Result<Reply, Failure> {
                let study = subject::study(content, budget)?;
                let machine = subject::canonical_after(content, study.as_ref(), budget)?;
                let algebra = (!context.json).then(|| Algebra::of(&machine, budget));
                let census = match &algebra {
                    None => Census::of(&machine, budget),
                    Some(Ok(algebra)) => Ok(algebra.census()),
                    Some(Err(limit)) => Census::by_classes(&machine, budget).ok_or(limit.clone()),
                };
                let limit = algebra
                    .iter()
                    .find_map(|algebra| algebra.as_ref().err())
                    .or(census.as_ref().err())
                    .map(ToString::to_string);
                let text = if context.json {
                    let mut head = head_json(&input.label, content.kind(), &machine, &census);
                    head.extend(super::properties::json(content, study.as_ref()));
                    head.extend(limit.clone().map(|limit| ("limit".into(), limit.into())));
                    super::json::line(&head)
                } else {
                    let mut lines = Lines::default();
                    lines.push(format!("{}: {}", input.label, content.kind()));
                    head_lines(&mut lines, &machine, &census);
                    if subject::is_upper_bound(content, study.as_ref()) {
                        lines.field("note", "this is the semigroup of the machine's behaviours");
                    }
                    algebra.iter().flatten().try_for_each(|algebra| {
                        classes(
                            &mut lines,
                            algebra,
                            &Speller::new(&machine.dfa.alphabet),
                            budget,
                        )
                    })?;
                    lines.into_text()
                };
                let outcome = if limit.is_some() {
                    Outcome::LimitReached
                } else {
                    Outcome::Answered
                };
                Ok(Reply {
                    text,
                    notes: limit.into_iter().collect(),
                    outcome,
                })
            };
        Batch {
            context,
            answer,
            failure_row: &|_, _| String::new(),
        }
        .run(&self.files)
    }
}

fn classes(
    lines: &mut Lines,
    algebra: &Algebra,
    speller: &Speller,
    budget: &Budget,
) -> Limited<()> {
    let Algebra { monoid, green } = algebra;
    let first = usize::from(!monoid.has_identity(Scope::Semigroup));
    let boxes = (monoid.len() <= MOST_ELEMENTS_DRAWN)
        .then(|| Extent::Whole(Scope::Semigroup).lay_out(algebra, budget))
        .transpose()?;
    let name = |element| speller.word(&monoid.name(element, Scope::Semigroup));
    for (index, class) in green.classes[first..]
        .iter()
        .enumerate()
        .take(MOST_CLASSES_LISTED)
    {
        let shape = explain::class_shape(class.rows, class.columns, class.size, class.idempotents);
        let Some(boxes) = &boxes else {
            lines.push(format!(
                "  J{}: {shape}, least element {}",
                index + 1,
                name(class.least)
            ));
            continue;
        };
        let below: Vec<String> = boxes
            .just_below(algebra, index)
            .iter()
            .map(|lower| format!("J{}", lower + 1))
            .collect();
        lines.push("");
        lines.push(format!(
            "  J{}: {shape}{}{}",
            index + 1,
            if below.is_empty() {
                ""
            } else {
                ", just above "
            },
            below.join(" ")
        ));
        let grid = NamedBoxes {
            algebra,
            boxes,
            speller,
            scope: Scope::Semigroup,
        }
        .starred_grid(index);
        lines.table(
            &grid
                .iter()
                .map(|row| {
                    row.iter()
                        .map(|cell| format!("| {cell}"))
                        .chain(["|".into()])
                        .collect()
                })
                .collect::<Vec<_>>(),
        );
    }
    if let Some(more) = (green.classes.len() - first)
        .checked_sub(MOST_CLASSES_LISTED)
        .filter(|&more| more > 0)
    {
        lines.push(format!(
            "  and {}; the workbench shows them all",
            count(more, "lower J-class")
        ));
    }
    lines.push("");
    Ok(())
}
