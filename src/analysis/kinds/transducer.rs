//! A one-way transducer, or rules that apply in order. Its [`Study`] decides which semigroup it has.

use super::kind::{Kind, NamedView, Text};
use crate::analysis::response::{Responder, Response, on_words};
use crate::analysis::tables::{StateTable, TableKind};
use crate::analysis::transducers::OutputTable;
use crate::engine::automaton::Canonical;
use crate::engine::budget::{Budget, Limited};
use crate::engine::ids::Word;
use crate::engine::transducer::{Direction, Ending, Forms, Process, Sequential, Study, Transducer};
use crate::formats::word::{self, Speller};

/// A canonical machine only makes long inputs faster, so it is not worth more memory than this.
const FOR_THE_CANONICAL_MACHINE: usize = 32 << 20;

const MACHINE_VIEWS: &[NamedView] = &[
    (TableKind::Written, "as written"),
    (TableKind::Minimal, "canonical"),
    (TableKind::Properties, "properties"),
    (TableKind::Test, "test"),
];
const RULE_VIEWS: &[NamedView] = &[
    (TableKind::Written, "as written"),
    (TableKind::Minimal, "canonical"),
    (TableKind::Properties, "properties"),
    (TableKind::Derivation, "derivation"),
    (TableKind::Test, "test"),
];

pub(super) struct OneWay<'a>(pub &'a Process);

impl<'a> Kind<'a> for OneWay<'a> {
    fn views(&self) -> &'static [NamedView] {
        if self.0.stages.is_empty() {
            MACHINE_VIEWS
        } else {
            RULE_VIEWS
        }
    }

    fn state_table(&self) -> Option<StateTable> {
        None
    }

    fn output_table(&self) -> Option<OutputTable> {
        let machine = self.0.machine.clone();
        Some(OutputTable::of(machine, Some(Direction::LeftToRight)))
    }

    fn function(&self) -> Option<&'a Process> {
        Some(self.0)
    }

    fn machine(&self, study: Option<&Study>, budget: &Budget) -> Limited<Option<Canonical>> {
        let study = study.expect("a function is studied first");
        Ok(Some(Canonical::of_action(study.action(budget)?)))
    }

    fn is_upper_bound(&self, study: Option<&Study>) -> bool {
        study.is_some_and(|study| study.canonical.is_none())
    }

    fn text(&self) -> Option<Text<'a>> {
        None
    }

    fn responder(&self, _: usize, budget: &Budget) -> Option<Responder<'a>> {
        let process = self.0;
        let canonical = small_canonical(&process.machine, budget);
        Some(on_words(&process.machine.input, move |symbols, budget| {
            let forms = outputs(process, canonical.as_ref(), symbols, budget)?;
            let ending = if forms.words.is_empty() {
                Ending::Stuck
            } else {
                Ending::Accepted
            };
            Ok(Response::Outputs(forms, ending))
        }))
    }
}

/// A canonical machine cannot copy the symbol that a wildcard reads, so a machine with one gets none.
fn small_canonical(machine: &Transducer, budget: &Budget) -> Option<Sequential<Word>> {
    if machine.input.any_other().is_some() {
        return None;
    }
    let small = &budget.at_most(FOR_THE_CANONICAL_MACHINE);
    machine.real_time(small).ok()?.canonical(small).ok()?
}

fn outputs(
    process: &Process,
    canonical: Option<&Sequential<Word>>,
    symbols: &[String],
    budget: &Budget,
) -> Limited<Forms> {
    if let Some(canonical) = canonical
        && let Ok(word) = word::letters(&process.machine.input, symbols)
    {
        let spell = |output: Word| Speller::new(&process.machine.output).symbols(&output);
        return Ok(Forms {
            words: Vec::from_iter(canonical.apply(&word).map(spell)),
            has_more: false,
        });
    }
    let mut derivation = process.derivation(symbols, budget)?;
    Ok(derivation.pop().expect("a process has a part"))
}
