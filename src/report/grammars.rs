//! A language's forbidden factors, and its best strict approximations.

use std::rc::Rc;

use serde::Serialize;

use super::explain::{classes as explain, count};
use super::json::{Count, JsonWord};
use super::lines::Lines;
use super::page::Page;
use super::verdict::tier_of;
use crate::analysis::grammars::{Approximated, Grammars, Membership};
use crate::engine::word_dag::WordDag;
use crate::formats::word::Speller;

#[derive(Serialize)]
pub(crate) struct GrammarsReport<'a> {
    file: &'a str,
    grammars: Vec<GrammarReport>,
    approximations: Vec<ApproximationReport>,
}

#[derive(Serialize)]
struct GrammarReport {
    class: &'static str,
    k: Option<usize>,
    tier: Option<JsonWord>,
    required: bool,
    count: Count,
    factors: Vec<JsonWord>,
}

#[derive(Serialize)]
struct ApproximationReport {
    class: &'static str,
    k: usize,
    states: usize,
    wrongly_admits: Option<JsonWord>,
}

impl<'a> GrammarsReport<'a> {
    pub(crate) fn new(file: &'a str, found: &Grammars, page: Page) -> Self {
        let speller = Rc::new(Speller::new(&found.machine.dfa.alphabet));
        let mut grammars = Vec::new();
        for membership in &found.memberships {
            if let Membership::Member {
                class,
                facts,
                grammar,
            } = membership
            {
                grammars.push(GrammarReport {
                    class: class.name(),
                    k: facts.k,
                    tier: tier_of(*class, &speller, &found.machine),
                    required: grammar.required,
                    count: Count(grammar.factors.count()),
                    factors: JsonWord::list(&speller, page.words(&grammar.factors)),
                });
            }
        }
        let mut approximations = Vec::new();
        for Approximated { class, width, best } in &found.approximations {
            let excess = best.excess.clone();
            approximations.push(ApproximationReport {
                class: class.name(),
                k: *width,
                states: best.dfa.len(),
                wrongly_admits: excess.map(|word| JsonWord::new(&speller, word)),
            });
        }
        Self {
            file,
            grammars,
            approximations,
        }
    }
}

pub(crate) fn readable(found: &Grammars, page: Page) -> Lines {
    let speller = Speller::new(&found.machine.dfa.alphabet);
    let mut lines = Lines::default();
    for membership in &found.memberships {
        match membership {
            Membership::Member {
                class,
                facts,
                grammar,
            } => {
                let parameters = explain::parameters(&found.machine, *class, *facts);
                let title = explain::grammar_title(grammar, *class);
                lines.push(format!("{} ({parameters}): {title}", class.name()));
                write_factors(&mut lines, &speller, &grammar.factors, page);
            }
            Membership::NotMember(class) => lines.push(format!("Not {}.", class.name())),
        }
    }
    for approximated in &found.approximations {
        lines.push(approximation(&speller, approximated));
    }
    lines
}

fn write_factors(lines: &mut Lines, speller: &Speller, factors: &WordDag, page: Page) {
    for factor in page.words(factors) {
        lines.push(format!("  {}", speller.in_full(&factor)));
    }
    if let Some(remark) = page.remainder(factors) {
        lines.push(format!("  {remark}"));
    }
}

fn approximation(speller: &Speller, approximated: &Approximated) -> String {
    let Approximated { class, width, best } = approximated;
    let states = count(best.dfa.len(), "state");
    let quality = match &best.excess {
        Some(word) => format!("wrongly admits {}", speller.word(word)),
        None => "is exact".into(),
    };
    format!(
        "The best {width}-{} approximation has {states} and {quality}.",
        class.name()
    )
}
