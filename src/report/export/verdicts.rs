//! The exports of the verdicts: as a table, or in a report of the whole analysis.

use super::markdown::Page;
use super::named_boxes::NamedBoxes;
use super::request::Exporter;
use super::tables::{self, Table};
use crate::analysis::semigroup::Extent;
use crate::analysis::subject;
use crate::engine::automaton::Canonical;
use crate::engine::budget::Limited;
use crate::engine::classes::{ClassSet, Classification};
use crate::engine::semigroup::{Algebra, Scope};
use crate::formats::Failure;
use crate::formats::word::Speller;
use crate::report::explain;
use crate::report::explain::transducer::remarks;

/// A report on a larger semigroup leaves out the egg-boxes.
const MOST_ELEMENTS_IN_REPORT: usize = 300;

pub(super) fn csv(exporter: &Exporter) -> Result<String, Failure> {
    let machine = subject::canonical(exporter.content, exporter.budget)?;
    let (verdicts, _) = Classification::of(&machine, ClassSet::every(), false, exporter.budget);
    Ok(tables::verdicts(&machine, &verdicts).csv())
}

pub(super) fn markdown(exporter: &Exporter) -> Result<String, Failure> {
    let Exporter {
        content, budget, ..
    } = *exporter;
    let study = subject::study(content, budget)?;
    let machine = subject::canonical_after(content, study.as_ref(), budget)?;
    let (verdicts, algebra) = Classification::of(&machine, ClassSet::every(), true, budget);

    let mut facts = vec![explain::content(content)];
    for statement in remarks(content, study.as_ref()) {
        facts.push(statement.text.trim().to_owned());
    }
    facts.extend(findings(&machine, &verdicts, &algebra));

    let mut page = Page::titled(&exporter.source.name);
    page.list(&facts);
    page.section("Classes");
    page.paragraph(
        "A power with the exponent n is repeated at least as often as the class is wide.",
    );
    page.table(tables::verdicts(&machine, &verdicts));
    page.section("Minimal machine");
    page.table(tables::canonical(&machine));
    if let Ok(algebra) = &algebra
        && algebra.monoid.len() <= MOST_ELEMENTS_IN_REPORT
    {
        let named = NamedBoxes {
            algebra,
            boxes: &Extent::Whole(Scope::Semigroup).lay_out(algebra, budget)?,
            speller: &Speller::new(&machine.dfa.alphabet),
            scope: Scope::Semigroup,
        };
        add_egg_boxes(&mut page, &named);
    }
    Ok(page.finish())
}

fn findings(
    machine: &Canonical,
    verdicts: &Classification,
    algebra: &Limited<Algebra>,
) -> [String; 4] {
    let speller = Speller::new(&machine.dfa.alphabet);
    let classes = explain::classes::summary(machine, verdicts, ClassSet::every());
    let semigroup = match algebra {
        Ok(algebra) => explain::semigroup_counts(algebra.counts(Scope::Semigroup)),
        Err(limit) => limit.to_string(),
    };
    [
        format!("Smallest classes: {classes}"),
        format!("Alphabet: {}", speller.set(machine.dfa.alphabet.letters())),
        format!("Tier: {}", speller.set(machine.tier())),
        format!("Semigroup: {semigroup}"),
    ]
}

fn add_egg_boxes(page: &mut Page, named: &NamedBoxes) {
    if named.box_count() == 0 {
        return;
    }
    page.section("Egg-boxes");
    page.paragraph("A star marks an idempotent.");
    for index in 0..named.box_count() {
        let grid = named.starred_grid(index);
        let mut header = vec![String::new(); grid[0].len()];
        header[0] = format!("J{}", index + 1);
        page.table(Table::new(header, grid));
    }
}
