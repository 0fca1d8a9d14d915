//! The multi-tier definite classes.
//!
//! In DA an idempotent absorbs the idempotent power of each of its letters. So, given the superclass that each test
//! presupposes, x and z in these identities need only range over letters.

use super::law::{omega, vars};
use super::witness::Breach;
use crate::engine::automaton::{Canonical, coarsest_congruence};
use crate::engine::budget::{Budget, Limited, Meter};
use crate::engine::graph::reachable;
use crate::engine::ids::{Letter, State, Word};
use crate::engine::search::shortest_path;
use crate::engine::semigroup::term::Identity;
use crate::engine::semigroup::{Monoid, Side, transformation};

pub(crate) fn definite_identity(end: Side) -> Identity {
    match end {
        Side::Right => Identity {
            left: vars("xy") + omega("x"),
            right: vars("y") + omega("x"),
        },
        Side::Left => Identity {
            left: omega("x") + vars("yx"),
            right: omega("x") + vars("y"),
        },
    }
}

pub(crate) fn generalized_identities() -> [Identity; 2] {
    [
        Identity {
            left: omega("x") + vars("uxv") + omega("x"),
            right: omega("x") + vars("uv") + omega("x"),
        },
        Identity {
            left: omega("x") + vars("uxzv") + omega("z"),
            right: omega("x") + vars("uzxv") + omega("z"),
        },
    ]
}

/// A letter must fix everything that ends (or begins) with its own idempotent power.
pub(crate) fn definite_breach(monoid: &Monoid, end: Side, meter: Meter) -> Limited<Option<Breach>> {
    let side = if end == Side::Right {
        Side::Left
    } else {
        Side::Right
    };
    let step = |element| {
        monoid
            .generators
            .iter()
            .copied()
            .zip(monoid.neighbours(element, side).iter().copied())
    };
    for &x in &monoid.generators {
        let start = monoid.omega(monoid.element(&[x]));
        if let Some(mut path) = shortest_path([start], meter, step, |z| {
            monoid.times_letter(z, x, side) != z
        })? {
            if side == Side::Left {
                path.word.reverse();
            }
            return Ok(Some(Breach::of(
                definite_identity(end),
                vec![vec![x], path.word],
            )));
        }
    }
    Ok(None)
}

/// Works on states: those that follow x^ω, compared by where words that end in z^ω take them.
pub(crate) fn generalized_breach(machine: &Canonical, budget: &Budget) -> Limited<Option<Breach>> {
    let (dfa, letters) = (&machine.dfa, &machine.classes.generators);
    let step = |state| dfa.successors(state, letters);
    let limits: Vec<Vec<State>> = letters
        .iter()
        .map(|&letter| transformation::omega(&dfa.column(letter)))
        .collect();
    let following = |limit: &Vec<State>| {
        reachable(dfa.len(), limit.iter().map(|q| q.index()), |q| {
            step(State::new(q)).map(|edge| edge.1.index())
        })
    };
    let following: Vec<Vec<bool>> = limits.iter().map(following).collect();
    for (&z, last) in letters.iter().zip(&limits) {
        let block = coarsest_congruence(
            dfa,
            &last.iter().map(|state| state.0).collect::<Vec<_>>(),
            budget,
        )?;
        let meter = budget.meter("testing identities");
        for ((&x, first), following) in letters.iter().zip(&limits).zip(&following) {
            let middles: [&[Letter]; 2] = if x == z {
                [&[x], &[]]
            } else {
                [&[x, z], &[z, x]]
            };
            let ends = |state| middles.map(|middle| dfa.run(state, middle));
            let differs = |state: State| block[ends(state)[0]] != block[ends(state)[1]];
            meter.alive()?;
            if dfa.states().any(|state| following[state] && differs(state)) {
                let u = shortest_path(first.iter().copied(), meter, step, differs)?
                    .expect("the state follows x^ω");
                let together =
                    |[p, q]: [State; 2]| step(p).map(move |(a, p)| (a, [p, dfa.next(q, a)]));
                let v = shortest_path([ends(u.to)], meter, together, |[p, q]| last[p] != last[q])?;
                let v = v
                    .expect("states in different blocks can be told apart")
                    .word;
                let [deletion, swap] = generalized_identities();
                let (identity, words): (_, Vec<Word>) = match x == z {
                    true => (deletion, vec![vec![x], u.word, v]),
                    false => (swap, vec![vec![x], u.word, vec![z], v]),
                };
                return Ok(Some(Breach::of(identity, words)));
            }
        }
    }
    Ok(None)
}
