//! Each class decided on its own from its definition, by trying everything.

use std::collections::{BTreeMap, BTreeSet};

use crate::engine::automaton::{Canonical, Dfa, Letters};
use crate::engine::classes::law::Variety;
use crate::engine::classes::{ClassId, Polarity, Test};
use crate::engine::ids::{Element, Letter, State, Word};
use crate::engine::semigroup::term::{Factor, Identity, Term};
use crate::engine::semigroup::{Monoid, Scope};

pub(crate) struct Plain<'a> {
    pub machine: &'a Canonical,
    pub monoid: &'a Monoid,
}

impl Plain<'_> {
    fn times(&self, factors: &[Element]) -> Element {
        self.monoid.product_of(factors)
    }

    fn idempotents(&self, among: &[Element]) -> Vec<Element> {
        among
            .iter()
            .copied()
            .filter(|&e| self.times(&[e, e]) == e)
            .collect()
    }

    fn value(&self, term: &Term<char>, unit: Element, values: &BTreeMap<char, Element>) -> Element {
        term.0.iter().fold(unit, |product, factor| match factor {
            Factor::Atom(variable) => self.times(&[product, values[variable]]),
            Factor::Omega(inner) => {
                let x = self.value(inner, unit, values);
                let mut powers =
                    std::iter::successors(Some(x), |&power| Some(self.times(&[power, x])));
                self.times(&[
                    product,
                    powers
                        .find(|&power| self.times(&[power, power]) == power)
                        .unwrap(),
                ])
            }
        })
    }

    fn obeys(
        &self,
        identity: &Identity,
        among: &[Element],
        unit: Element,
        values: &mut BTreeMap<char, Element>,
    ) -> bool {
        let Some(variable) = identity
            .variables()
            .into_iter()
            .find(|variable| !values.contains_key(variable))
        else {
            return self.value(&identity.left, unit, values)
                == self.value(&identity.right, unit, values);
        };
        let range = if matches!(variable, 'e' | 'f') {
            self.idempotents(among)
        } else {
            among.to_vec()
        };
        let holds = range.into_iter().all(|value| {
            values.insert(variable, value);
            self.obeys(identity, among, unit, values)
        });
        values.remove(&variable);
        holds
    }

    fn framed_in(&self, laws: Variety, e: Element, among: &[Element]) -> bool {
        let local: BTreeSet<_> = among.iter().map(|&x| self.times(&[e, x, e])).collect();
        let local: Vec<_> = local.into_iter().collect();
        laws.iter()
            .all(|law| self.obeys(&law.identity(), &local, e, &mut BTreeMap::new()))
    }

    fn generated_above(&self, e: Element, all: &[Element]) -> Vec<Element> {
        let is_above = |&x: &Element| {
            all.iter()
                .any(|&s| all.iter().any(|&t| self.times(&[s, x, t]) == e))
        };
        let mut members: BTreeSet<Element> = all.iter().copied().filter(is_above).collect();
        loop {
            let products: BTreeSet<_> = members
                .iter()
                .flat_map(|&x| members.iter().map(move |&y| self.times(&[x, y])))
                .collect();
            if products == members {
                return members.into_iter().collect();
            }
            members = products;
        }
    }

    pub(crate) fn holds(&self, class: ClassId) -> bool {
        let elements = |scope| self.monoid.elements(scope).collect::<Vec<_>>();
        let (all, dfa, test) = (
            elements(Scope::Monoid),
            &self.machine.dfa,
            class.class().test,
        );
        let inside = |polarity, x: &[Element]| {
            dfa.accepting[self.monoid.image(self.times(x), Dfa::START)]
                == (polarity == Polarity::Itself)
        };
        let contexts = || all.iter().flat_map(|&u| all.iter().map(move |&v| (u, v)));
        let idempotents = |letters: Letters| self.idempotents(&elements(letters.into()));
        match test {
            Test::In(laws) => self.framed_in(laws, Monoid::IDENTITY, &all),
            Test::Locally(laws, letters) => idempotents(letters)
                .into_iter()
                .all(|e| self.framed_in(laws, e, &all)),
            Test::Generated(laws) => self
                .idempotents(&all)
                .into_iter()
                .all(|e| self.framed_in(laws, e, &self.generated_above(e, &all))),
            Test::Finite(polarity) => idempotents(Letters::All)
                .into_iter()
                .all(|e| contexts().all(|(u, v)| !inside(polarity, &[u, e, v]))),
            // Idempotents are constants (De Luca and Restivo 1980).
            Test::StrictlyLocal(letters, polarity) => idempotents(letters).into_iter().all(|e| {
                let fits: Vec<_> = contexts()
                    .filter(|&(u, v)| inside(polarity, &[u, e, v]))
                    .collect();
                fits.iter()
                    .all(|&(u, _)| fits.iter().all(|&(_, v)| inside(polarity, &[u, e, v])))
            }),
            Test::StrictlyPiecewise(polarity) => all.iter().all(|&x| {
                contexts().all(|(u, v)| !inside(polarity, &[u, x, v]) || inside(polarity, &[u, v]))
            }),
            Test::StrictlyPiecewiseLocal => idempotents(Letters::All).into_iter().all(|e| {
                let inside = |x: &[Element]| inside(Polarity::Itself, x);
                all.iter().all(|&y| {
                    contexts().all(|(u, v)| !inside(&[u, e, y, e, v]) || inside(&[u, e, v]))
                })
            }),
            _ => {
                let among = elements(if test.is_on_tier() {
                    Scope::Projected
                } else {
                    Scope::Semigroup
                });
                test.identities()
                    .iter()
                    .all(|law| self.obeys(law, &among, Monoid::IDENTITY, &mut BTreeMap::new()))
            }
        }
    }

    /// Whether every word of `k` letters from `letters` merges or fixes states as Def, RDef or GD asks.
    pub(crate) fn is_definite(&self, letters: &[Letter], prefix: usize, suffix: usize) -> bool {
        let dfa = &self.machine.dfa;
        let after = |states: BTreeSet<State>| {
            states
                .iter()
                .flat_map(|&q| letters.iter().map(move |&a| dfa.next(q, a)))
                .collect()
        };
        let late: BTreeSet<State> =
            (0..prefix).fold(dfa.states().collect(), |states, _| after(states));
        let mut pairs: BTreeSet<_> = late
            .iter()
            .flat_map(|&q| letters.iter().map(move |&a| (q, dfa.next(q, a))))
            .collect();
        for _ in 0..suffix {
            pairs = pairs
                .iter()
                .flat_map(|&(p, q)| {
                    letters
                        .iter()
                        .map(move |&a| (dfa.next(p, a), dfa.next(q, a)))
                })
                .collect();
        }
        pairs.iter().all(|(p, q)| p == q)
    }
}

/// How often each window of `width` symbols occurs in the word, padded at both ends.
pub(crate) fn windows(word: &[Letter], width: usize) -> BTreeMap<Vec<Option<Letter>>, usize> {
    let padding = vec![None; width - 1];
    let padded = [
        padding.clone(),
        word.iter().copied().map(Some).collect(),
        padding,
    ]
    .concat();
    let mut counts = BTreeMap::new();
    padded
        .windows(width)
        .for_each(|window| *counts.entry(window.to_vec()).or_default() += 1);
    counts
}

pub(crate) fn subsequences(word: &[Letter], width: usize) -> BTreeSet<Word> {
    word.iter()
        .fold(BTreeSet::from([Word::new()]), |seen, &letter| {
            let longer = seen
                .iter()
                .filter(|stem| stem.len() < width)
                .map(|stem| [&stem[..], &[letter]].concat());
            longer.chain(seen.iter().cloned()).collect()
        })
}
