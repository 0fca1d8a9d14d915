//! The classes that depend on which states accept: Fin, SL, TSL, SP, their complements, and SPL.

use super::grammar::forbidden_subsequences;
use super::test::{Facts, Finding, Polarity};
use super::witness::{Reason, Witness, access, separator};
use crate::engine::automaton::pair_graph::{Locality, PairGraph};
use crate::engine::automaton::{Canonical, Dfa, Letters};
use crate::engine::budget::{Budget, Limit, Limited, Meter};
use crate::engine::graph::{reachable, strong_components};
use crate::engine::ids::{State, Word};
use crate::engine::search::{Pair, Path, shortest_cycle, shortest_path};
use crate::engine::semigroup::term::Pattern;
use crate::engine::semigroup::{Algebra, Scope, transformation};

/// The language or its complement.
pub(crate) struct Polarised<'a> {
    pub machine: &'a Canonical,
    wanted: bool,
    pub live: Vec<bool>,
}

impl<'a> Polarised<'a> {
    pub(crate) fn new(machine: &'a Canonical, polarity: Polarity) -> Self {
        let wanted = polarity == Polarity::Itself;
        Self {
            machine,
            wanted,
            live: if wanted {
                machine.live.clone()
            } else {
                machine.dfa.can_reach(false)
            },
        }
    }

    pub(crate) fn accepts(&self, state: State) -> bool {
        self.machine.dfa.accepting[state] == self.wanted
    }

    /// A shortest word that is accepted from a live state.
    fn completion(&self, from: State, meter: Meter) -> Limited<Word> {
        let step = |state| {
            self.machine
                .dfa
                .successors(state, &self.machine.classes.generators)
        };
        Ok(
            shortest_path([from], meter, step, |state| self.accepts(state))?
                .expect("the state is live")
                .word,
        )
    }

    /// A word that the first state of one of the pairs accepts and the second does not.
    fn excess(
        &self,
        pairs: impl Iterator<Item = Pair>,
        meter: Meter,
    ) -> Limited<Option<Path<Pair>>> {
        let dfa = &self.machine.dfa;
        let matters = |&(p, q): &Pair| p != q && self.live[p];
        let step = |(p, q): Pair| {
            let edges = dfa.successors(p, &self.machine.classes.generators);
            edges
                .map(move |(letter, p)| (letter, (p, dfa.next(q, letter))))
                .filter(move |edge| matters(&edge.1))
        };
        shortest_path(pairs.filter(matters), meter, step, |(p, q)| {
            self.accepts(p) && !self.accepts(q)
        })
    }
}

fn pumped(before: &[Word], middle: &Word, after: &Word) -> Pattern {
    Pattern::word(&before.concat()) + Pattern::word(middle).omega() + Pattern::word(after)
}

/// No live state lies on a cycle.
pub(crate) fn finite(machine: &Canonical, polarity: Polarity, budget: &Budget) -> Limited<Finding> {
    let (language, meter) = (
        Polarised::new(machine, polarity),
        budget.meter("looking for a cycle"),
    );
    let (dfa, letters) = (&machine.dfa, machine.distinct(Letters::All));
    let step = |state| dfa.successors(state, &letters);
    let parts = strong_components(dfa.len(), meter, |state| {
        step(State::new(state)).map(|edge| edge.1.index())
    })?;
    let cyclic = |&state: &State| {
        language.live[state] && step(state).any(|(_, to)| parts.of[to] == parts.of[state])
    };
    let Some(state) = dfa.states().find(cyclic) else {
        return Ok(Finding::Holds(Facts::default()));
    };
    let cycle = shortest_cycle(state, meter, step)?.expect("the state lies on a cycle");
    let word = pumped(
        &[access(machine, state)],
        &cycle,
        &language.completion(state, meter)?,
    );
    Ok(Finding::Fails(Witness::of_words(
        dfa,
        Reason::Pumping,
        vec![word],
    )))
}

/// The graph of pairs of distinct live states has no cycle.
pub(crate) fn local(
    machine: &Canonical,
    letters: Letters,
    polarity: Polarity,
    budget: &Budget,
) -> Limited<Finding> {
    let (language, dfa, letters) = (
        Polarised::new(machine, polarity),
        &machine.dfa,
        machine.distinct(letters),
    );
    let ((p, q), shared) = match (PairGraph {
        dfa,
        live: &language.live,
        letters: &letters,
    })
    .locality(budget)?
    {
        Locality::Width(k) => return Ok(Finding::with_k(k)),
        Locality::Cycle(pair, word) => (pair, word),
    };
    let meter = budget.meter("finding a witness");
    let suffix = separator(machine, p, q, meter)?;
    let (good, bad) = if language.accepts(dfa.run(p, &suffix)) {
        (p, q)
    } else {
        (q, p)
    };
    let words = [
        (good, &suffix),
        (bad, &language.completion(bad, meter)?),
        (bad, &suffix),
    ]
    .map(|(state, suffix)| pumped(&[access(machine, state)], &shared, suffix));
    Ok(Finding::Fails(Witness::of_words(
        dfa,
        Reason::SuffixSubstitution { shared },
        words.into(),
    )))
}

/// Deleting a letter never leaves the language.
pub(crate) fn piecewise(
    machine: &Canonical,
    polarity: Polarity,
    budget: &Budget,
) -> Limited<Finding> {
    let (language, meter) = (
        Polarised::new(machine, polarity),
        budget.meter("testing deletions"),
    );
    let (dfa, letters) = (&machine.dfa, &machine.classes.generators);
    let after_and_before = dfa
        .states()
        .flat_map(|from| dfa.successors(from, letters).map(move |(_, to)| (to, from)));
    let Some(Path {
        from: (after, before),
        word: suffix,
        ..
    }) = language.excess(after_and_before, meter)?
    else {
        return match forbidden_subsequences(&language, letters, budget) {
            Ok(factors) => Ok(Finding::with_k(factors.longest().max(1))),
            Err(Limit::Cancelled) => Err(Limit::Cancelled),
            Err(_) => Ok(Finding::Holds(Facts::default())),
        };
    };
    let (letter, _) = dfa
        .successors(before, letters)
        .find(|&(_, to)| to == after)
        .expect("the pair came from an edge");
    let prefix = access(machine, before);
    let words =
        [&[letter][..], &[]].map(|middle| Pattern::word(&[&prefix, middle, &suffix].concat()));
    Ok(Finding::Fails(Witness::of_words(
        dfa,
        Reason::Deletion(letter),
        words.into(),
    )))
}

/// If u·e·y·e·v is accepted, so is u·e·v.
pub(crate) fn piecewise_local(
    machine: &Canonical,
    algebra: &Algebra,
    budget: &Budget,
) -> Limited<Finding> {
    let (language, meter) = (
        Polarised::new(machine, Polarity::Itself),
        budget.meter("testing deletions"),
    );
    let (dfa, letters): (&Dfa, _) = (&machine.dfa, &machine.classes.generators);
    let step = |state| dfa.successors(state, letters);
    for e in algebra.top_idempotents(Scope::Semigroup) {
        let map = &algebra.monoid.map(e);
        let pairs = transformation::image(map)
            .into_iter()
            .take_while(|_| meter.alive().is_ok())
            .flat_map(|before| {
                let later = reachable(dfa.len(), [before.index()], |q| {
                    step(State::new(q)).map(|edge| edge.1.index())
                });
                dfa.states()
                    .filter(move |&state| later[state])
                    .map(move |state| (map[state], before))
            });
        let found = language.excess(pairs, meter)?;
        meter.alive()?;
        if let Some(Path {
            from: (after, before),
            word: suffix,
            ..
        }) = found
        {
            let detour = shortest_path([before], meter, step, |state| map[state] == after)?
                .expect("it was reached");
            let start = dfa
                .states()
                .find(|&state| map[state] == before)
                .expect("it is in the image");
            let (prefix, block) = (
                [access(machine, start)],
                algebra.monoid.name(e, Scope::Semigroup),
            );
            let long = pumped(&prefix, &block, &detour.word) + pumped(&[], &block, &suffix);
            let words = vec![long, pumped(&prefix, &block, &suffix)];
            return Ok(Finding::Fails(Witness::of_words(
                dfa,
                Reason::BlockDeletion { block },
                words,
            )));
        }
    }
    Ok(Finding::Holds(Facts::default()))
}
