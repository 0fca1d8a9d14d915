//! The multi-tier definite classes, by the identities of Lambert (2022).
//!
//! In DA an idempotent absorbs the idempotent power of each of its letters. So, given the superclass that each test
//! presupposes, x and z in these identities need only range over letters. The other variables are found by searching.

use super::breach::Breach;
use super::law::{equation, omega, vars};
use super::state_graph::StateGraph;
use crate::engine::automaton::{Canonical, coarsest_congruence};
use crate::engine::budget::{Budget, Limited, Meter};
use crate::engine::ids::{Letter, State};
use crate::engine::search::{Pair, shortest_path};
use crate::engine::semigroup::term::Identity;
use crate::engine::semigroup::{Monoid, Side, transformation};

pub(super) fn definite_identity(end: Side) -> Identity {
    match end {
        Side::Right => equation(vars("xy") + omega("x"), vars("y") + omega("x")),
        Side::Left => equation(omega("x") + vars("yx"), omega("x") + vars("y")),
    }
}

pub(super) fn deletion_identity() -> Identity {
    equation(
        omega("x") + vars("uxv") + omega("x"),
        omega("x") + vars("uv") + omega("x"),
    )
}

pub(super) fn swap_identity() -> Identity {
    equation(
        omega("x") + vars("uxzv") + omega("z"),
        omega("x") + vars("uzxv") + omega("z"),
    )
}

/// MTDef and MTRDef: a letter x must fix every element that has x^ω at the given end, when it is put at the other.
///
/// Those elements are what x^ω reaches in one of the Cayley graphs, so each letter takes a search of O(|M|·|Σ|).
pub(super) fn definite_breach(monoid: &Monoid, end: Side, meter: Meter) -> Limited<Option<Breach>> {
    let other_end = match end {
        Side::Right => Side::Left,
        Side::Left => Side::Right,
    };
    let multiples = |element| {
        let products = monoid.neighbours(element, other_end).iter().copied();
        monoid.generators.iter().copied().zip(products)
    };
    for &x in &monoid.generators {
        let x_omega = monoid.omega(monoid.element(&[x]));
        let is_moved_by_x = |element| monoid.times_letter(element, x, other_end) != element;
        if let Some(path) = shortest_path([x_omega], meter, multiples, is_moved_by_x)? {
            let mut y = path.word;
            if other_end == Side::Left {
                // Each step put its letter before the earlier ones.
                y.reverse();
            }
            return Ok(Some(Breach::of(definite_identity(end), vec![vec![x], y])));
        }
    }
    Ok(None)
}

/// MTGD, on states in place of elements.
///
/// Both identities have the form x^ω·u·m·v·z^ω = x^ω·u·m'·v·z^ω for two short middles m and m'. Put two states in one
/// *block* if every word v·z^ω takes them to the same state; the blocks come from minimising the machine with z^ω as
/// its output. The identity holds iff the two middles lead into one block from every state that some x^ω·u reaches.
///
/// Takes a minimisation for each letter, and a pass over the states for each pair of letters.
pub(super) fn generalized_breach(machine: &Canonical, budget: &Budget) -> Limited<Option<Breach>> {
    let graph = StateGraph::new(&machine.dfa, &machine.classes.generators);
    let pumped: Vec<PumpedLetter> = graph
        .letters
        .iter()
        .map(|&letter| PumpedLetter::new(graph, letter))
        .collect();
    for z in &pumped {
        let outputs: Vec<u32> = z.map.iter().map(|state| state.0).collect();
        let block = coarsest_congruence(graph.dfa, &outputs, budget)?;
        let meter = budget.meter("testing identities");
        for x in &pumped {
            meter.alive()?;
            let instance = Instance { graph, x, z };
            let middles_differ = |state| {
                let (p, q) = instance.after_middles(state);
                block[p] != block[q]
            };
            let mut states = graph.dfa.states();
            if states.any(|state| x.can_follow[state] && middles_differ(state)) {
                return instance.breach(middles_differ, meter).map(Some);
            }
        }
    }
    Ok(None)
}

/// The idempotent power of a letter.
struct PumpedLetter {
    letter: Letter,
    map: Vec<State>,
    /// Marks the states that some word reaches after it.
    can_follow: Vec<bool>,
}

impl PumpedLetter {
    fn new(graph: StateGraph, letter: Letter) -> Self {
        let map = transformation::omega(&graph.dfa.column(letter));
        let can_follow = graph.reachable_from(&map);
        Self {
            letter,
            map,
            can_follow,
        }
    }
}

/// The deletion identity if x and z are the same letter, and else the swap identity.
struct Instance<'a> {
    graph: StateGraph<'a>,
    x: &'a PumpedLetter,
    z: &'a PumpedLetter,
}

impl Instance<'_> {
    /// Where the middle of the left side and that of the right side take a state.
    fn after_middles(&self, state: State) -> Pair {
        let dfa = self.graph.dfa;
        let x = self.x.letter;
        let z = self.z.letter;
        if x == z {
            (dfa.next(state, x), state)
        } else {
            (dfa.run(state, &[x, z]), dfa.run(state, &[z, x]))
        }
    }

    /// Finds u, which leads from x^ω to a state where the middles differ, and v, after which z^ω shows it.
    fn breach(&self, middles_differ: impl Fn(State) -> bool, meter: Meter) -> Limited<Breach> {
        let graph = self.graph;
        let after_x = self.x.map.iter().copied();
        let u = shortest_path(after_x, meter, |state| graph.edges(state), middles_differ)?
            .expect("the state follows x^ω");
        let z_keeps_apart = |(p, q): Pair| self.z.map[p] != self.z.map[q];
        let v = shortest_path(
            [self.after_middles(u.to)],
            meter,
            |pair| graph.pair_edges(pair),
            z_keeps_apart,
        )?
        .expect("states in different blocks can be told apart");
        let x = vec![self.x.letter];
        let z = vec![self.z.letter];
        if x == z {
            Ok(Breach::of(deletion_identity(), vec![x, u.word, v.word]))
        } else {
            Ok(Breach::of(swap_identity(), vec![x, u.word, z, v.word]))
        }
    }
}
