//! The kinds of test that define classes, and where each is run.

use hashbrown::HashMap;

use super::law::{Law, TRIVIAL, Variety, vars};
use super::witness::{Breach, Place, Witness};
use super::{definite, early, generated, multi_tier, strict, two_idempotents};
use crate::engine::automaton::{Canonical, Letters};
use crate::engine::budget::{Budget, Limited, Meter};
use crate::engine::ids::{Element, Word};
use crate::engine::semigroup::term::Identity;
use crate::engine::semigroup::{Algebra, Monoid, Sandwiched, Side};

/// Whether a test is applied to the language or to its complement.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Polarity {
    Itself,
    Complement,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Test {
    /// M lies in the variety.
    In(Variety),
    /// Every local monoid of S, or of X, does.
    Locally(Variety, Letters),
    /// Every e·M_e·e does.
    Generated(Variety),
    /// The letters at that end of a word fix its map.
    Definite(Side, Letters),
    /// Both of these classes hold.
    Both(&'static str, &'static str),
    ThresholdTestable(Letters),
    DotDepthOne,
    MultiTierDefinite(Side),
    MultiTierGeneralizedDefinite,
    Finite(Polarity),
    StrictlyLocal(Letters, Polarity),
    StrictlyPiecewise(Polarity),
    StrictlyPiecewiseLocal,
}

/// What is known of a class that holds.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Facts {
    pub k: Option<usize>,
    pub threshold: Option<usize>,
}

#[derive(Clone, Debug)]
pub(crate) enum Finding {
    Holds(Facts),
    Fails(Witness),
}

impl Finding {
    pub(crate) fn with_k(k: usize) -> Self {
        Self::Holds(Facts {
            k: Some(k),
            threshold: None,
        })
    }

    pub(crate) fn unless(
        breach: Option<Breach>,
        machine: &Canonical,
        meter: Meter,
    ) -> Limited<Self> {
        Ok(match breach {
            None => Self::Holds(Facts::default()),
            Some(breach) => Self::Fails(Witness::of_breach(machine, breach, meter)?),
        })
    }
}

impl Test {
    /// Whether the test asks which states accept, and so applies to languages only.
    pub(crate) fn needs_acceptance(self) -> bool {
        use Test::*;
        matches!(
            self,
            Finite(_) | StrictlyLocal(..) | StrictlyPiecewise(_) | StrictlyPiecewiseLocal
        )
    }

    pub(crate) fn is_on_tier(self) -> bool {
        use {Letters::Tier, Test::*};
        matches!(
            self,
            Locally(_, Tier) | Definite(_, Tier) | ThresholdTestable(Tier) | StrictlyLocal(Tier, _)
        ) || matches!(self, Both(first, _) if super::ClassId::of(first).class().test.is_on_tier())
    }

    /// The superclasses that the test takes for granted when it says yes.
    pub(crate) fn presupposes(self) -> Vec<&'static str> {
        match self {
            Self::Both(first, second) => vec![first, second],
            Self::ThresholdTestable(Letters::All) => vec!["LAcom"],
            Self::ThresholdTestable(Letters::Tier) => vec!["TLAcom"],
            Self::DotDepthOne => vec!["LPT"],
            Self::MultiTierDefinite(Side::Right) => vec!["LTriv"],
            Self::MultiTierDefinite(Side::Left) => vec!["RTriv"],
            Self::MultiTierGeneralizedDefinite => vec!["FO2"],
            _ => Vec::new(),
        }
    }

    /// The identities that define the class. `e` and `f` range over idempotents.
    pub(crate) fn identities(self) -> Vec<Identity> {
        match self {
            Self::In(laws) | Self::Locally(laws, _) | Self::Generated(laws) => {
                laws.iter().map(|law| law.identity()).collect()
            }
            Self::Definite(Side::Right, _) => vec![Identity {
                left: vars("xe"),
                right: vars("e"),
            }],
            Self::Definite(Side::Left, _) => vec![Identity {
                left: vars("ex"),
                right: vars("e"),
            }],
            Self::Both(a, b) => [a, b]
                .iter()
                .flat_map(|name| super::ClassId::of(name).class().test.identities())
                .collect(),
            Self::ThresholdTestable(_) => vec![
                Law::Aperiodic.identity(),
                two_idempotents::threshold_identity(),
            ],
            Self::DotDepthOne => vec![two_idempotents::knast_identity()],
            Self::MultiTierDefinite(end) => vec![multi_tier::definite_identity(end)],
            Self::MultiTierGeneralizedDefinite => multi_tier::generalized_identities().into(),
            _ => Vec::new(),
        }
    }

    /// How often a witness repeats each pumped part for the class at this width. Counting to a threshold takes more.
    pub(crate) fn repetitions(self, width: usize) -> usize {
        if matches!(self, Self::ThresholdTestable(_)) {
            2 * width
        } else {
            width
        }
    }

    /// The finding, if the automaton alone settles it.
    pub(crate) fn on_automaton(
        self,
        machine: &Canonical,
        budget: &Budget,
    ) -> Limited<Option<Finding>> {
        Ok(Some(match self {
            Self::In(laws) => return early::variety(machine, laws, budget),
            Self::Definite(end, letters) => definite::decide(machine, Some(end), letters, budget)?,
            Self::Locally(TRIVIAL, letters) => definite::decide(machine, None, letters, budget)?,
            Self::Both(..) => Finding::Holds(Facts::default()),
            Self::Finite(polarity) => strict::finite(machine, polarity, budget)?,
            Self::StrictlyLocal(letters, polarity) => {
                strict::local(machine, letters, polarity, budget)?
            }
            Self::StrictlyPiecewise(polarity) => strict::piecewise(machine, polarity, budget)?,
            _ => return Ok(None),
        }))
    }

    /// The finding, if the test is one that uses the semigroup.
    pub(crate) fn on_semigroup(
        self,
        subject: &mut Subject,
        budget: &Budget,
    ) -> Limited<Option<Finding>> {
        let (machine, algebra, meter) = (
            subject.machine,
            subject.algebra,
            budget.meter("testing identities"),
        );
        let breach = match self {
            Self::In(laws) => subject
                .locals
                .breach(algebra, Monoid::IDENTITY, laws, meter)?,
            Self::Locally(laws, letters) => subject.local_breach(laws, letters, meter)?,
            Self::Generated(laws) => generated::breach(subject, laws, budget)?,
            Self::ThresholdTestable(letters) => {
                two_idempotents::threshold_breach(algebra, letters.into(), meter)?
            }
            Self::DotDepthOne => two_idempotents::knast_breach(algebra, meter)?,
            Self::MultiTierDefinite(end) => {
                multi_tier::definite_breach(&algebra.monoid, end, meter)?
            }
            Self::MultiTierGeneralizedDefinite => multi_tier::generalized_breach(machine, budget)?,
            Self::StrictlyPiecewiseLocal => {
                return strict::piecewise_local(machine, algebra, budget).map(Some);
            }
            Self::Both(..) => None,
            _ => return Ok(None),
        };
        Finding::unless(breach, machine, meter).map(Some)
    }
}

/// A machine with its semigroup, and what the tests so far have learned of it.
pub(crate) struct Subject<'a> {
    pub machine: &'a Canonical,
    pub algebra: &'a Algebra,
    pub locals: LocalFindings,
}

impl Subject<'_> {
    fn local_breach(
        &mut self,
        laws: Variety,
        letters: Letters,
        meter: Meter,
    ) -> Limited<Option<Breach>> {
        for e in self.algebra.top_idempotents(letters.into()) {
            if let Some(breach) = self.locals.breach(self.algebra, e, laws, meter)? {
                return Ok(Some(breach.framed(
                    Place::Local,
                    self.algebra.monoid.name(e, letters.into()),
                )));
            }
        }
        Ok(None)
    }
}

/// Which laws each local monoid breaks. Many classes ask the same questions.
#[derive(Default)]
pub(crate) struct LocalFindings {
    members: HashMap<Element, Vec<Sandwiched>>,
    members_held: usize,
    breaches: HashMap<(Element, Law), Option<Vec<Word>>>,
}

impl LocalFindings {
    pub(crate) fn breach(
        &mut self,
        algebra: &Algebra,
        e: Element,
        laws: Variety,
        meter: Meter,
    ) -> Limited<Option<Breach>> {
        const MOST_MEMBERS_HELD: usize = 1 << 22;
        for &law in laws {
            if !self.breaches.contains_key(&(e, law)) {
                if !self.members.contains_key(&e) {
                    if self.members_held > MOST_MEMBERS_HELD {
                        (self.members, self.members_held) = Default::default();
                    }
                    let members = algebra.monoid.local(e, meter)?;
                    self.members_held += members.len();
                    self.members.insert(e, members);
                }
                self.breaches
                    .insert((e, law), law.breach_in(algebra, &self.members[&e], meter)?);
            }
            if let Some(words) = &self.breaches[&(e, law)] {
                return Ok(Some(law.breach(words.clone())));
            }
        }
        Ok(None)
    }
}
