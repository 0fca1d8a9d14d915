//! Runs the tests in a useful order and follows the inclusions both ways.

use std::sync::Arc;

use super::early;
use super::hierarchy::{ClassId, ClassSet};
use super::test::{Facts, Finding, LocalFindings, Subject};
use super::witness::{Reason, Witness};
use crate::engine::automaton::Canonical;
use crate::engine::budget::{Budget, Limit, Limited};
use crate::engine::semigroup::Algebra;

/// Up to these sizes a class that is already refuted is still tested, for a shorter witness of its own.
const SMALL_MACHINE: usize = 1000;
const SMALL_MONOID: usize = 50_000;
/// A semigroup within this memory is listed before anyone could notice.
const QUICK_MEMORY: usize = 32 << 20;
const COMPARED_AT_WIDTH: usize = 3;

#[derive(Clone, Copy, Debug)]
pub(crate) enum Verdict<'a> {
    Member(Facts),
    /// The witness was found against `source`: this class or a superclass.
    NotMember {
        witness: &'a Witness,
        source: ClassId,
    },
    Pending,
    Undecided(&'a Limit),
    /// The class is one of languages, and the machine is no acceptor.
    NotApplicable,
}

impl Verdict<'_> {
    pub(crate) fn member(self) -> Option<bool> {
        match self {
            Self::Member(_) => Some(true),
            Self::NotMember { .. } => Some(false),
            _ => None,
        }
    }
}

/// The verdicts so far. Clones are cheap, so a copy can be shown while the tests go on.
#[derive(Clone, Debug)]
pub(crate) struct Classification {
    applicable: ClassSet,
    holds: ClassSet,
    fails: ClassSet,
    facts: Vec<Facts>,
    /// Each with its length, by which they are compared.
    witnesses: Vec<Option<(usize, Arc<Witness>)>>,
    limits: Vec<Option<Limit>>,
}

impl Classification {
    pub(crate) fn new(machine: &Canonical) -> Self {
        let count = ClassId::all().len();
        Self {
            applicable: ClassId::all()
                .filter(|id| machine.is_language || !id.class().test.needs_acceptance())
                .collect(),
            holds: ClassSet::default(),
            fails: ClassSet::default(),
            facts: vec![Facts::default(); count],
            witnesses: vec![None; count],
            limits: vec![None; count],
        }
    }

    /// Decides the wanted classes. The semigroup comes with them if they needed it, if it is small, or if `always_list`.
    pub(crate) fn of(
        machine: &Canonical,
        wanted: ClassSet,
        always_list: bool,
        budget: &Budget,
    ) -> (Self, Limited<Algebra>) {
        let mut verdicts = Self::new(machine);
        let mut algebra = verdicts.quickly(machine, wanted, budget, &|_| ());
        if matches!(algebra, Err(Limit::Memory { .. }))
            && (always_list || !verdicts.settles(wanted))
        {
            algebra = Algebra::of(machine, budget);
        }
        verdicts.finish(machine, algebra.as_ref(), wanted, budget, &|_| ());
        (verdicts, algebra)
    }

    /// Decides what can be decided without listing a large semigroup. Returns the semigroup if it is small.
    pub(crate) fn quickly(
        &mut self,
        machine: &Canonical,
        wanted: ClassSet,
        budget: &Budget,
        show: &dyn Fn(&Self),
    ) -> Limited<Algebra> {
        // Superclasses go first, so that a cheap no spares a large machine the tests below it.
        let related = wanted
            .iter()
            .fold(wanted, |all, id| all.union(id.superclasses()));
        self.on_automaton(machine, wanted.with(ClassId::of("SF")), budget, show);
        if !self.settles(wanted) {
            let rest = wanted
                .iter()
                .fold(related, |all, id| all.union(id.subclasses()));
            self.on_automaton(
                machine,
                rest.iter().filter(|&id| !wanted.contains(id)).collect(),
                budget,
                show,
            );
        }
        let algebra = Algebra::of(machine, &budget.at_most(QUICK_MEMORY));
        if algebra.is_err() {
            let meter = budget.meter("trying short words");
            for id in related.iter().rev() {
                if !self.settles(wanted) && self.is_open(id) {
                    let breach = match id.name() {
                        "SF" => early::group_element(machine, meter),
                        _ => early::probe(machine, id.class().test, meter),
                    };
                    let finding = breach.and_then(|b| {
                        b.map(|b| Finding::unless(Some(b), machine, meter))
                            .transpose()
                    });
                    self.record(id, finding);
                    show(self);
                }
            }
        }
        algebra
    }

    fn on_automaton(
        &mut self,
        machine: &Canonical,
        classes: ClassSet,
        budget: &Budget,
        show: &dyn Fn(&Self),
    ) {
        for id in classes.iter().rev() {
            if self.applicable.contains(id)
                && (!self.fails.contains(id) || machine.dfa.len() <= SMALL_MACHINE)
            {
                self.record(id, id.class().test.on_automaton(machine, budget));
                show(self);
            }
        }
    }

    /// Decides the rest with the semigroup, or marks it undecided if there is none.
    pub(crate) fn finish(
        &mut self,
        machine: &Canonical,
        algebra: Result<&Algebra, &Limit>,
        wanted: ClassSet,
        budget: &Budget,
        show: &dyn Fn(&Self),
    ) {
        if let Ok(algebra) = algebra {
            let mut subject = Subject {
                machine,
                algebra,
                locals: LocalFindings::default(),
            };
            let mut tested = ClassSet::default();
            for id in wanted.iter() {
                self.on_semigroup(id, &mut subject, &mut tested, budget);
                show(self);
            }
        }
        if let Some(reason) = algebra
            .err()
            .or(self.limits.iter().flatten().next())
            .cloned()
        {
            self.give_up(wanted, &reason);
        }
    }

    /// Marks every class that is still open as undecided.
    pub(crate) fn give_up(&mut self, wanted: ClassSet, reason: &Limit) {
        for id in wanted.iter() {
            if self.is_open(id) {
                self.limits[id.index()].get_or_insert_with(|| reason.clone());
            }
        }
    }

    fn on_semigroup(
        &mut self,
        id: ClassId,
        subject: &mut Subject,
        tested: &mut ClassSet,
        budget: &Budget,
    ) {
        let worth_a_witness =
            self.fails.contains(id) && subject.algebra.monoid.len() <= SMALL_MONOID;
        if tested.contains(id)
            || !self.applicable.contains(id)
            || !(self.is_open(id) || worth_a_witness)
        {
            return;
        }
        *tested = tested.with(id);
        let test = id.class().test;
        for premise in test.presupposes().into_iter().map(ClassId::of) {
            if self.is_open(premise) {
                self.record(
                    premise,
                    premise.class().test.on_automaton(subject.machine, budget),
                );
            }
            self.on_semigroup(premise, subject, tested, budget);
        }
        if self.premises_hold(id) {
            self.record(id, test.on_semigroup(subject, budget));
        }
    }

    fn premises_hold(&self, id: ClassId) -> bool {
        id.class()
            .test
            .presupposes()
            .into_iter()
            .all(|premise| self.holds.contains(ClassId::of(premise)))
    }

    fn record(&mut self, id: ClassId, finding: Limited<Option<Finding>>) {
        match finding {
            Ok(Some(Finding::Holds(facts))) if self.premises_hold(id) => {
                self.holds = self.holds.with(id).union(id.superclasses());
                self.facts[id.index()] = facts;
            }
            Ok(Some(Finding::Fails(witness))) => {
                self.fails = self.fails.with(id).union(id.subclasses());
                let (known, length) = (
                    &mut self.witnesses[id.index()],
                    witness.length(COMPARED_AT_WIDTH),
                );
                if known
                    .as_ref()
                    .is_none_or(|(shortest, _)| length < *shortest)
                {
                    *known = Some((length, Arc::new(witness)));
                }
            }
            Ok(_) => {}
            Err(limit) => self.limits[id.index()] = Some(limit),
        }
    }

    fn is_open(&self, id: ClassId) -> bool {
        self.applicable.contains(id) && !self.holds.contains(id) && !self.fails.contains(id)
    }

    pub(crate) fn settles(&self, wanted: ClassSet) -> bool {
        !wanted.iter().any(|id| self.is_open(id))
    }

    pub(crate) fn verdict(&self, id: ClassId) -> Verdict<'_> {
        if !self.applicable.contains(id) {
            Verdict::NotApplicable
        } else if self.holds.contains(id) {
            Verdict::Member(self.facts[id.index()])
        } else if let Some((source, witness)) = self.best_witness(id) {
            Verdict::NotMember { witness, source }
        } else {
            self.limits[id.index()]
                .as_ref()
                .map_or(Verdict::Pending, Verdict::Undecided)
        }
    }

    /// The shortest witness against the class or a superclass. A strict class has its own kind of argument and keeps it.
    fn best_witness(&self, id: ClassId) -> Option<(ClassId, &Witness)> {
        let sources = std::iter::once(id).chain(id.superclasses().iter());
        let witnesses =
            sources.filter_map(|source| Some((source, self.witnesses[source.index()].as_ref()?)));
        let best = witnesses.min_by_key(|&(source, (length, witness))| {
            let rank = match (&witness.reason, source == id) {
                (Reason::Identity(_), _) => 1,
                (_, true) => 0,
                (_, false) => 2,
            };
            (rank, length)
        });
        best.map(|(source, (_, witness))| (source, &**witness))
    }

    /// The classes that hold and have no subclass that is known to hold.
    pub(crate) fn smallest(&self, among: ClassSet) -> Vec<ClassId> {
        let holding = |id: &ClassId| {
            among.contains(*id) && self.holds.contains(*id) && self.applicable.contains(*id)
        };
        ClassId::all()
            .filter(holding)
            .filter(|id| !id.subclasses().iter().any(|below| holding(&below)))
            .collect()
    }
}
