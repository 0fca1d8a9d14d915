//! What heads every report on a semigroup: the alphabet, the tier and the counts.

use std::rc::Rc;

use serde::Serialize;

use super::explain::{count, number, semigroup_counts};
use super::function::FunctionReport;
use super::json::JsonWord;
use super::lines::Lines;
use crate::analysis::overview::Overview;
use crate::engine::budget::Limit;
use crate::engine::semigroup::Census;
use crate::formats::Content;
use crate::formats::word::Speller;

#[derive(Serialize)]
pub(crate) struct OverviewReport<'a> {
    file: &'a str,
    kind: &'static str,
    alphabet: &'a [String],
    tier: JsonWord,
    states: usize,
    semigroup: Option<SemigroupReport>,
    #[serde(flatten)]
    function: Option<FunctionReport>,
    #[serde(skip_serializing_if = "Option::is_none")]
    limit: Option<String>,
}

impl<'a> OverviewReport<'a> {
    /// `limit` is the one that left a part of the whole answer open.
    pub(crate) fn new(
        file: &'a str,
        content: &Content,
        overview: &'a Overview,
        limit: Option<&Limit>,
    ) -> Self {
        let machine = &overview.machine;
        let speller = Rc::new(Speller::new(&machine.dfa.alphabet));
        Self {
            file,
            kind: content.kind(),
            alphabet: machine.dfa.alphabet.symbols(),
            tier: JsonWord::new(&speller, machine.tier()),
            states: machine.dfa.len(),
            semigroup: overview.census.as_ref().ok().map(SemigroupReport::new),
            function: FunctionReport::new(content, overview.study.as_ref()),
            limit: limit.map(Limit::to_string),
        }
    }
}

#[derive(Serialize)]
struct SemigroupReport {
    size: usize,
    monoid_size: usize,
    idempotents: usize,
    r_classes: usize,
    l_classes: usize,
    h_classes: usize,
    j_classes: usize,
}

impl SemigroupReport {
    fn new(census: &Census) -> Self {
        let counts = census.semigroup;
        Self {
            size: counts.size,
            monoid_size: census.monoid_size,
            idempotents: counts.idempotents,
            r_classes: counts.r_classes,
            l_classes: counts.l_classes,
            h_classes: counts.h_classes,
            j_classes: counts.j_classes,
        }
    }
}

pub(super) fn write(lines: &mut Lines, overview: &Overview) {
    let machine = &overview.machine;
    let alphabet = &machine.dfa.alphabet;
    let speller = Speller::new(alphabet);
    lines.field("alphabet", speller.set(alphabet.letters()));
    lines.field("tier", speller.set(machine.tier()));
    let mut states = number(machine.dfa.len());
    if machine.is_language {
        states += " in the complete minimal machine";
    }
    lines.field("states", states);
    match &overview.census {
        Ok(census) => {
            lines.field("semigroup", semigroup_counts(census.semigroup));
            lines.field("monoid", count(census.monoid_size, "element"));
        }
        Err(_) => lines.field("semigroup", "too large to list"),
    }
}
