//! Def, RDef and GD with their least k, from the automaton alone.
//!
//! A letter read in state q can be forgotten in two ways: it is among the first k letters, because no path into q is
//! that long; or every further word of k letters leads q and its successor to the same state (Perles, Rabin and Shamir
//! 1963). Def must use the second way for every edge, RDef the first, and GD may use either.

use hashbrown::HashMap;

use super::law::vars;
use super::test::Finding;
use super::witness::Breach;
use crate::engine::automaton::{Canonical, Dfa, Letters};
use crate::engine::budget::{Budget, Limited, Meter};
use crate::engine::explore::into_set;
use crate::engine::graph::{Groups, depths};
use crate::engine::ids::{Letter, State, Word};
use crate::engine::search::{Lasso, short_lasso};
use crate::engine::semigroup::Side;
use crate::engine::semigroup::term::Identity;

/// `end` is the end of the word that decides; `None` is both.
pub(crate) fn decide(
    machine: &Canonical,
    end: Option<Side>,
    letters: Letters,
    budget: &Budget,
) -> Limited<Finding> {
    let (dfa, letters, meter) = (
        &machine.dfa,
        machine.distinct(letters),
        budget.meter("testing definiteness"),
    );
    let targets = |state| {
        dfa.successors(State::new(state), &letters)
            .map(|edge| edge.1.index())
    };
    let depth = (end != Some(Side::Right)).then(|| depths(dfa.len(), targets));
    let merging = if end == Some(Side::Left) {
        None
    } else {
        Some(Merging::of(dfa, &letters, meter)?)
    };
    let mut k = 0;
    for from in dfa.states() {
        for (letter, to) in dfa.successors(from, &letters).filter(|&(_, to)| to != from) {
            let as_prefix = depth
                .as_ref()
                .and_then(|depth| depth[from])
                .map(|depth| depth + 1);
            let before_suffix = merging.as_ref().and_then(|merging| merging.round(from, to));
            match as_prefix.into_iter().chain(before_suffix).min() {
                Some(needed) => k = k.max(needed),
                None => {
                    let before = depth
                        .map(|depth| cycle_before(dfa, &letters, &depth, from, meter))
                        .transpose()?;
                    let after = merging
                        .map(|merging| merging.lasso(dfa, &letters, (from, to), meter))
                        .transpose()?;
                    return Finding::unless(
                        Some(breach(dfa, before, letter, after)),
                        machine,
                        meter,
                    );
                }
            }
        }
    }
    Ok(Finding::with_k(k as usize))
}

/// A way from a cycle to `state`, which must have no depth: the cycle, and then the path.
fn cycle_before(
    dfa: &Dfa,
    letters: &[Letter],
    depth: &[Option<u32>],
    state: State,
    meter: Meter,
) -> Limited<[Word; 2]> {
    let edges = dfa
        .states()
        .filter(|&q| depth[q].is_none())
        .flat_map(|q| letters.iter().map(move |&a| (a, q)));
    let sources = Groups::new(
        dfa.len(),
        edges.map(|(letter, from)| (dfa.next(from, letter).index(), (letter, from))),
    );
    let backwards = |state: State| sources.of(state.index()).iter().copied();
    let Lasso { stem, cycle } =
        short_lasso([state], on_a_cycle(state, backwards), meter, backwards)?;
    Ok([cycle, stem.word].map(|word| word.into_iter().rev().collect()))
}

/// Follows first edges until a node repeats. Every node on the way must have an edge.
fn on_a_cycle<N: Copy + Eq + std::hash::Hash, I: Iterator<Item = (Letter, N)>>(
    mut node: N,
    step: impl Fn(N) -> I,
) -> N {
    let mut seen = hashbrown::HashSet::new();
    while seen.insert(node) {
        node = step(node).next().expect("the walk can go on for ever").1;
    }
    node
}

/// The word between the cycles matters with or without `letter`, so one of the two is not absorbed.
fn breach(
    dfa: &Dfa,
    before: Option<[Word; 2]>,
    letter: Letter,
    after: Option<[Word; 2]>,
) -> Breach {
    let (left, right) = match (&before, &after) {
        (None, _) => ("xe", "e"),
        (_, None) => ("ex", "e"),
        _ => ("exf", "ef"),
    };
    let (e, lead) = before.map_or((None, Word::new()), |[cycle, path]| (Some(cycle), path));
    let (f, rest) = after.map_or((None, Word::new()), |[cycle, path]| (Some(cycle), path));
    let with_middle = |middle: &[Letter]| {
        let words = e
            .iter()
            .cloned()
            .chain([[&lead, middle, &rest].concat()])
            .chain(f.clone())
            .collect();
        Breach::of(
            Identity {
                left: vars(left),
                right: vars(right),
            },
            words,
        )
    };
    Some(with_middle(&[]))
        .filter(|breach| breach.is_real(dfa))
        .unwrap_or_else(|| with_middle(&[letter]))
}

/// A forest in which two states meet in the round k from which every word of k letters merges them.
struct Merging {
    parent: Vec<State>,
    joined_in: Vec<u32>,
}

impl Merging {
    /// Each round merges the states whose rows have become equal. Only rows that changed are looked at again.
    fn of(dfa: &Dfa, letters: &[Letter], meter: Meter) -> Limited<Self> {
        meter.check(0, dfa.len() * (letters.len() * 12 + 96))?;
        let mut forest = Self {
            parent: dfa.states().collect(),
            joined_in: vec![u32::MAX; dfa.len()],
        };
        let mut sources: Vec<Vec<State>> = vec![Vec::new(); dfa.len()];
        dfa.states().for_each(|from| {
            dfa.successors(from, letters)
                .for_each(|(_, to)| sources[to].push(from))
        });
        let mut weight: Vec<usize> = sources.iter().map(|sources| sources.len() + 1).collect();
        let (mut by_row, mut changed) = (
            HashMap::<Vec<State>, State>::new(),
            dfa.states().collect::<Vec<_>>(),
        );
        let mut round = 0;
        while !changed.is_empty() {
            round += 1;
            let mut equal = Vec::new();
            for state in into_set(changed.drain(..).map(|state| forest.root(state)).collect()) {
                let row = dfa
                    .successors(state, letters)
                    .map(|(_, to)| forest.root(to))
                    .collect();
                equal.push((state, *by_row.entry(row).or_insert(state)));
                meter.alive()?;
            }
            for (p, q) in equal {
                let (p, q) = (forest.root(p), forest.root(q));
                let (light, heavy) = if weight[p] <= weight[q] {
                    (p, q)
                } else {
                    (q, p)
                };
                if light != heavy {
                    (forest.parent[light], forest.joined_in[light]) = (heavy, round);
                    weight[heavy] += weight[light];
                    let moved = std::mem::take(&mut sources[light]);
                    changed.extend(&moved);
                    sources[heavy].extend(moved);
                }
            }
        }
        Ok(forest)
    }

    fn root(&self, mut state: State) -> State {
        while self.parent[state] != state {
            state = self.parent[state];
        }
        state
    }

    fn round(&self, mut p: State, mut q: State) -> Option<u32> {
        let ancestors = |state| {
            std::iter::successors(Some(state), |&s| Some(self.parent[s]).filter(|&up| up != s))
        };
        let meeting = ancestors(p).find(|&above| ancestors(q).any(|other| other == above))?;
        let mut round = 0;
        for state in [&mut p, &mut q] {
            while *state != meeting {
                round = round.max(self.joined_in[*state]);
                *state = self.parent[*state];
            }
        }
        Some(round)
    }

    /// A cycle that keeps two states apart for ever, and the path to it.
    fn lasso(
        &self,
        dfa: &Dfa,
        letters: &[Letter],
        pair: (State, State),
        meter: Meter,
    ) -> Limited<[Word; 2]> {
        let step = |(p, q): (State, State)| {
            let pairs = dfa
                .successors(p, letters)
                .map(move |(letter, p)| (letter, (p, dfa.next(q, letter))));
            pairs.filter(|&(_, (p, q))| self.root(p) != self.root(q))
        };
        let Lasso { stem, cycle } = short_lasso([pair], on_a_cycle(pair, step), meter, step)?;
        Ok([cycle, stem.word])
    }
}
