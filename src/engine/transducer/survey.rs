//! What is known of a cascade from its rules alone, without composing them.
//!
//! Composition keeps functions, total functions, and functions that are sequential in one direction. It keeps input strict
//! locality unless a rule can delete a span of any length, and so bring together what a later rule looks at (Lambert and
//! Heinz 2023). None of this works backwards, for one rule can undo what another does.

use super::cascade;
use super::direction::Direction;
use super::machine::Transducer;
use super::process::Process;
use super::sequential::Sequential;
use super::study::{Known, Study};
use crate::engine::budget::{Budget, Limit, Limited};
use crate::engine::explore::into_set;
use crate::engine::ids::Word;

/// One rule on its own is studied only within this memory.
const FOR_A_RULE: usize = 32 << 20;
/// A longer output is reckoned in stretches of this many symbols.
const STRETCH: usize = 64;

pub(crate) struct Survey {
    pub direction: Direction,
    /// Each rule on its own, unless a limit left it open.
    pub rules: Vec<Limited<Study>>,
    /// Their machines, on the symbols that some rule mentions.
    pub(super) machines: Vec<Transducer>,
}

impl Survey {
    /// `None` for a process without rules. It fails only if it is cancelled.
    pub(crate) fn of(process: &Process, budget: &Budget) -> Limited<Option<Self>> {
        if process.stages.is_empty() {
            return Ok(None);
        }
        let small = &budget.at_most(FOR_A_RULE);
        let machines = process.closed_stages();
        let mut rules = Vec::new();
        for machine in &machines {
            let study = cascade::compose(&[machine], small)
                .and_then(|reduced| Study::of(&reduced, process.direction, small));
            if let Err(Limit::Cancelled) = study {
                return Err(Limit::Cancelled);
            }
            rules.push(study);
        }
        Ok(Some(Self {
            direction: process.direction,
            rules,
            machines,
        }))
    }

    pub(super) fn all_rules(&self) -> Vec<usize> {
        (0..self.rules.len()).collect()
    }

    pub(crate) fn known(&self) -> Known {
        self.known_of(&self.all_rules())
    }

    /// A k for which the cascade is input strictly k-local. The least may be far smaller.
    pub(crate) fn isl_bound(&self) -> Option<usize> {
        self.isl_bound_of(&self.all_rules())
    }

    /// What holds of the rules with these numbers together, because it holds of each.
    pub(super) fn known_of(&self, rules: &[usize]) -> Known {
        let each = |holds: &dyn Fn(&Study) -> bool| {
            rules
                .iter()
                .all(|&rule| self.rules[rule].as_ref().is_ok_and(holds))
        };
        let is_sequential = |way| each(&|study| study.is_sequential(way) == Some(true));
        Known {
            is_function: each(&|study| study.two_outputs.is_none()),
            is_total: each(&|study| study.without_output.is_none()),
            is_sequential: is_sequential(self.direction),
            is_sequential_opposite: is_sequential(self.direction.opposite()),
        }
    }

    /// From the last rule back to the first: the state of a k-ISL rule is fixed by k − 1 symbols, and it must then read on
    /// until it has written enough to fix the states of the rules after it.
    pub(super) fn isl_bound_of(&self, rules: &[usize]) -> Option<usize> {
        let mut needed = 0;
        for &rule in rules.iter().rev() {
            let study = self.rules[rule].as_ref().ok()?;
            let own = study.isl_k()? - 1;
            let (machine, _) = study.canonical.as_ref()?;
            needed = inputs_to_write(machine, needed)?.checked_add(own)?;
        }
        needed.checked_add(1)
    }
}

/// A number of symbols on which a total machine writes at least `length`, from any state. `None` if there is none.
fn inputs_to_write(machine: &Sequential<Word>, length: usize) -> Option<usize> {
    if length == 0 {
        return Some(0);
    }
    machine.deletion_bound()?;
    let for_stretches = match length / STRETCH {
        0 => 0,
        stretches => fewest_inputs(machine, STRETCH).checked_mul(stretches)?,
    };
    for_stretches.checked_add(fewest_inputs(machine, length % STRETCH))
}

/// The least such number, for a machine with a deletion bound.
fn fewest_inputs(machine: &Sequential<Word>, length: usize) -> usize {
    let dfa = &machine.dfa;
    let mut edges = Vec::new();
    for from in dfa.states() {
        for (&to, output) in std::iter::zip(dfa.row(from), machine.row(from)) {
            edges.push((from, to, output.len()));
        }
    }
    let edges = into_set(edges);
    // For each state, the least that is written from there on so many inputs.
    let mut least_written = vec![0; dfa.len()];
    let mut inputs = 0;
    while least_written.iter().any(|&written| written < length) {
        let mut on_one_more = vec![usize::MAX; dfa.len()];
        for &(from, to, written) in &edges {
            on_one_more[from] = on_one_more[from].min(written + least_written[to]);
        }
        least_written = on_one_more;
        inputs += 1;
    }
    inputs
}
