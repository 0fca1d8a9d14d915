//! Operations on languages. Each returns a minimal DFA over the union of its operands' alphabets.
//!
//! An alphabet may hold the wildcard for every other symbol, which makes these the alphabet-agnostic constructions of
//! Lambert (2022, section 3.3.2).

use super::{Dfa, Edge, Nfa, Unknown};
use crate::engine::alphabet::{ANY_OTHER, Alphabet};
use crate::engine::budget::{Budget, Limited};
use crate::engine::explore::explore;
use crate::engine::graph::coreachable;
use crate::engine::ids::{Letter, State};

/// Machines side by side, to be joined by further edges.
struct Assembly {
    alphabet: Alphabet,
    accepting: Vec<bool>,
    edges: Vec<Edge>,
}

impl Assembly {
    /// State 0 is the start, and at first has no edges.
    fn over(parts: &[&Dfa]) -> Self {
        let alphabet = Alphabet::new(parts.iter().flat_map(|part| part.alphabet.symbols()));
        Self {
            alphabet,
            accepting: vec![false],
            edges: Vec::new(),
        }
    }

    /// Adds a machine that is entered from `entry`, and returns a new state that its final states lead to.
    fn add(&mut self, entry: State, part: &Dfa, budget: &Budget) -> Limited<State> {
        let (part, offset) = (
            part.trim().over(&self.alphabet),
            self.accepting.len() as u32,
        );
        let (shifted, exit) = (
            |state: State| State(state.0 + offset),
            State(offset + part.len() as u32),
        );
        self.edges.push(Edge::epsilon(entry, shifted(Dfa::START)));
        self.edges.extend(part.edges().iter().map(|edge| Edge {
            from: shifted(edge.from),
            to: shifted(edge.to),
            ..*edge
        }));
        self.edges.extend(
            part.states()
                .filter(|&state| part.accepting[state])
                .map(|state| Edge::epsilon(shifted(state), exit)),
        );
        self.accepting.resize(exit.index() + 1, false);
        budget
            .meter("combining")
            .check_states(self.accepting.len(), self.edges.len() * 48)
            .map(|()| exit)
    }

    fn finish(mut self, exits: &[State], budget: &Budget) -> Limited<Dfa> {
        exits.iter().for_each(|&exit| self.accepting[exit] = true);
        Nfa::new(self.alphabet, vec![Dfa::START], self.accepting, self.edges).minimal(budget)
    }
}

impl Dfa {
    /// Every word over every alphabet.
    pub(crate) fn universal() -> Self {
        Self::new(Alphabet::new([ANY_OTHER]), vec![Self::START], vec![true])
    }

    /// The words whose symbols come from these sets in turn.
    pub(crate) fn sequence(sets: &[Alphabet]) -> Self {
        let (alphabet, sink) = (
            Alphabet::new(sets.iter().flat_map(Alphabet::symbols)),
            State::new(sets.len() + 1),
        );
        let next = |at: usize, symbol: &String| {
            if sets.get(at).is_some_and(|set| set.reader(symbol).is_some()) {
                State::new(at + 1)
            } else {
                sink
            }
        };
        let table = (0..=sink.index())
            .flat_map(|at| {
                alphabet
                    .symbols()
                    .iter()
                    .map(move |symbol| next(at, symbol))
            })
            .collect();
        Self::new(
            alphabet,
            table,
            (0..=sink.index()).map(|at| at == sets.len()).collect(),
        )
    }

    pub(crate) fn concatenation(parts: &[&Self], budget: &Budget) -> Limited<Self> {
        Self::repetition(parts, parts.len(), budget)
    }

    /// The concatenations of the first n parts, for every n from `least` on.
    pub(crate) fn repetition(parts: &[&Self], least: usize, budget: &Budget) -> Limited<Self> {
        let (mut assembly, mut exits) = (Assembly::over(parts), vec![Self::START]);
        for part in parts {
            exits.push(assembly.add(exits[exits.len() - 1], part, budget)?);
        }
        assembly.finish(&exits[least..], budget)
    }

    pub(crate) fn union(parts: &[&Self], budget: &Budget) -> Limited<Self> {
        match parts {
            [] => Ok(Self::universal().complement()),
            [only] => Ok(Self::clone(only)),
            _ => {
                // Halves keep each product small, and a long list from taking quadratic time.
                let (left, right) = parts.split_at(parts.len() / 2);
                Self::union(left, budget)?.product(
                    &Self::union(right, budget)?,
                    |a, b| a || b,
                    budget,
                )
            }
        }
    }

    pub(crate) fn intersection(parts: &[&Self], budget: &Budget) -> Limited<Self> {
        parts.iter().try_fold(Self::universal(), |all, part| {
            all.product(part, |a, b| a && b, budget)
        })
    }

    pub(crate) fn star(&self, budget: &Budget) -> Limited<Self> {
        let mut assembly = Assembly::over(&[self]);
        let exit = assembly.add(Self::START, self, budget)?;
        assembly.edges.push(Edge::epsilon(exit, Self::START));
        assembly.finish(&[Self::START], budget)
    }

    pub(crate) fn plus(&self, budget: &Budget) -> Limited<Self> {
        Self::concatenation(&[self, &self.star(budget)?], budget)
    }

    fn aligned(&self, other: &Self) -> [Self; 2] {
        let alphabet = self.alphabet.union(&other.alphabet);
        [self, other].map(|dfa| dfa.over(&alphabet, Unknown::Rejected))
    }

    /// The words for which `accepts` holds of the two verdicts.
    pub(crate) fn product(
        &self,
        other: &Self,
        accepts: fn(bool, bool) -> bool,
        budget: &Budget,
    ) -> Limited<Self> {
        let [left, right] = self.aligned(other);
        let graph = explore(
            (Self::START, Self::START),
            left.alphabet.len(),
            budget.meter("combining"),
            |&(p, q), a| (left.next(p, a), right.next(q, a)),
        )?;
        Self::from_explored(&left.alphabet, graph, |&(p, q)| {
            accepts(left.accepting[p], right.accepting[q])
        })
        .minimize(budget)
    }

    /// The language of the trim machine with each edge replaced by those that `edges` gives, and `loops` on every state.
    fn rewired<I: IntoIterator<Item = Edge>>(
        &self,
        loops: &[Letter],
        edges: impl Fn(Edge) -> I,
        budget: &Budget,
    ) -> Limited<Self> {
        let trim = self.trim();
        let loops = trim.states().flat_map(|state| {
            loops
                .iter()
                .map(move |&letter| Edge::new(state, letter, state))
        });
        let edges = trim
            .edges()
            .iter()
            .copied()
            .flat_map(edges)
            .chain(loops)
            .collect();
        Nfa::new(trim.alphabet, trim.initial, trim.accepting, edges).minimal(budget)
    }

    fn letters_of(&self, symbols: &Alphabet) -> Vec<Letter> {
        symbols
            .symbols()
            .iter()
            .filter_map(|symbol| self.alphabet.letter(symbol))
            .collect()
    }

    pub(crate) fn reversal(&self, budget: &Budget) -> Limited<Self> {
        let trim = self.trim();
        let edges = trim
            .edges()
            .iter()
            .map(|edge| Edge {
                from: edge.to,
                to: edge.from,
                ..*edge
            })
            .collect();
        let finals = trim
            .states()
            .filter(|&state| trim.accepting[state])
            .collect();
        Nfa::new(
            trim.alphabet.clone(),
            finals,
            trim.states().map(|state| state == Self::START).collect(),
            edges,
        )
        .minimal(budget)
    }

    /// The subsequences of its words.
    pub(crate) fn downward_closure(&self, budget: &Budget) -> Limited<Self> {
        self.rewired(
            &[],
            |edge| [edge, Edge::epsilon(edge.from, edge.to)],
            budget,
        )
    }

    /// The words that have one of its words as a subsequence.
    pub(crate) fn upward_closure(&self, budget: &Budget) -> Limited<Self> {
        let open = self.over(&self.alphabet.with_any_other(), Unknown::Rejected);
        open.rewired(
            &open.alphabet.letters().collect::<Vec<_>>(),
            |edge| [edge],
            budget,
        )
    }

    /// Lets these symbols be inserted and deleted freely.
    pub(crate) fn neutralising(&self, symbols: &Alphabet, budget: &Budget) -> Limited<Self> {
        let wider = self.over(&self.alphabet.union(symbols), Unknown::Rejected);
        let letters = wider.letters_of(symbols);
        wider.rewired(
            &letters,
            |edge| {
                [Edge {
                    label: edge.label.filter(|letter| !letters.contains(letter)),
                    ..edge
                }]
            },
            budget,
        )
    }

    /// Its words with every symbol off the tier erased.
    pub(crate) fn projected_to(&self, tier: &Alphabet, budget: &Budget) -> Limited<Self> {
        let wider = self.over(&self.alphabet.union(tier), Unknown::Rejected);
        let letters = wider.letters_of(tier);
        let erased = wider.rewired(
            &[],
            |edge| {
                [Edge {
                    label: edge.label.filter(|letter| letters.contains(letter)),
                    ..edge
                }]
            },
            budget,
        )?;
        erased.over(tier, Unknown::Rejected).minimize(budget)
    }

    /// The words over `alphabet` whose projection to the tier it accepts.
    pub(crate) fn lifted_from(
        &self,
        tier: &Alphabet,
        alphabet: &Alphabet,
        budget: &Budget,
    ) -> Limited<Self> {
        self.over(tier, Unknown::Rejected)
            .over(&alphabet.union(tier), Unknown::Ignored)
            .minimize(budget)
    }

    /// The interleavings of a word of each. With `overlapping`, one letter may serve both: the infiltration product.
    pub(crate) fn shuffle(
        &self,
        other: &Self,
        overlapping: bool,
        budget: &Budget,
    ) -> Limited<Self> {
        let [left, right] = self.aligned(other).map(|dfa| dfa.trim());
        let (pair, meter, mut edges) = (
            |p: State, q: State| State::new(p.index() * right.len() + q.index()),
            budget.meter("combining"),
            Vec::new(),
        );
        meter.check_states(left.len() * right.len(), 0)?;
        for (p, q) in left
            .states()
            .flat_map(|p| right.states().map(move |q| (p, q)))
        {
            let edge = |label, to| Edge {
                from: pair(p, q),
                label,
                to,
            };
            edges.extend(
                right
                    .edges_from(q)
                    .iter()
                    .map(|step| edge(step.label, pair(p, step.to))),
            );
            for step in left.edges_from(p) {
                let partners = right
                    .targets(q, step.label)
                    .filter(|_| overlapping)
                    .chain([q]);
                edges.extend(partners.map(|partner| edge(step.label, pair(step.to, partner))));
            }
            meter.check(edges.len(), edges.len() * 48)?;
        }
        let accepting = left
            .accepting
            .iter()
            .flat_map(|&a| right.accepting.iter().map(move |&b| a && b))
            .collect();
        Nfa::new(left.alphabet.clone(), vec![Self::START], accepting, edges).minimal(budget)
    }

    /// What can follow a word of `prefixes` to make one of its own.
    pub(crate) fn left_quotient(&self, prefixes: &Self, budget: &Budget) -> Limited<Self> {
        let [whole, prefixes] = self.aligned(prefixes);
        let graph = explore(
            (Self::START, Self::START),
            whole.alphabet.len(),
            budget.meter("combining"),
            |&(p, q), a| (whole.next(p, a), prefixes.next(q, a)),
        )?;
        let mut nfa = whole.to_nfa();
        nfa.initial = crate::engine::explore::into_set(
            graph
                .keys
                .iter()
                .filter(|pair| prefixes.accepting[pair.1])
                .map(|pair| pair.0)
                .collect(),
        );
        nfa.minimal(budget)
    }

    /// What can precede a word of `suffixes` to make one of its own.
    pub(crate) fn right_quotient(&self, suffixes: &Self, budget: &Budget) -> Limited<Self> {
        let [whole, suffixes] = &self.aligned(suffixes);
        let (count, pair) = (whole.len() * suffixes.len(), |p: State, q: State| {
            p.index() * suffixes.len() + q.index()
        });
        budget
            .meter("combining")
            .check_states(count, count * whole.alphabet.len() * 4)?;
        let pairs = whole
            .states()
            .flat_map(|p| suffixes.states().map(move |q| (p, q)));
        let edges = pairs.clone().flat_map(|(p, q)| {
            whole
                .alphabet
                .letters()
                .map(move |a| (pair(p, q), pair(whole.next(p, a), suffixes.next(q, a))))
        });
        let finishes = coreachable(
            count,
            pairs
                .filter(|&(p, q)| whole.accepting[p] && suffixes.accepting[q])
                .map(|(p, q)| pair(p, q)),
            edges,
        );
        let mut quotient = whole.clone();
        quotient.accepting = whole
            .states()
            .map(|state| finishes[pair(state, Self::START)])
            .collect();
        quotient.minimize(budget)
    }

    /// The words that begin with one of its own, and in which a word of `later` begins after the start, within or
    /// just after a prefix of one of its own.
    pub(crate) fn overlaid_by(&self, later: &Self, budget: &Budget) -> Limited<Self> {
        let anything = Self::universal();
        let nonempty = Self::sequence(&[]).product(&anything, |is_empty, _| !is_empty, budget)?;
        let prefixes = Self::intersection(
            &[&self.right_quotient(&anything, budget)?, &nonempty],
            budget,
        )?;
        Self::intersection(
            &[
                &Self::concatenation(&[&prefixes, later], budget)?,
                &Self::concatenation(&[self, &anything], budget)?,
            ],
            budget,
        )
    }

    /// The complement among the words over every alphabet.
    pub(crate) fn open_complement(&self) -> Self {
        self.over(&self.alphabet.with_any_other(), Unknown::Rejected)
            .complement()
    }

    /// Spells the wildcard out as the symbols of `alphabet` that are not yet listed, and then drops it.
    pub(crate) fn grounded(&self, alphabet: &Alphabet, budget: &Budget) -> Limited<Self> {
        let symbols = self
            .alphabet
            .symbols()
            .iter()
            .chain(alphabet.symbols())
            .filter(|symbol| *symbol != ANY_OTHER);
        self.over(&Alphabet::new(symbols), Unknown::Rejected)
            .minimize(budget)
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::engine::ids::Word;
    use crate::engine::testing::*;

    fn interleaves(a: &Dfa, b: &Dfa, word: &[Letter], overlapping: bool) -> bool {
        let owners = words(2 + usize::from(overlapping), word.len())
            .into_iter()
            .filter(|owners| owners.len() == word.len());
        let share = |owners: &Word, other: u32| {
            word.iter()
                .zip(owners)
                .filter(|(_, owner)| owner.0 != other)
                .map(|(&letter, _)| letter)
                .collect::<Word>()
        };
        owners
            .into_iter()
            .any(|owners| a.accepts(&share(&owners, 1)) && b.accepts(&share(&owners, 0)))
    }

    fn is_in_star(dfa: &Dfa, word: &[Letter]) -> bool {
        word.is_empty()
            || (1..=word.len())
                .any(|cut| dfa.accepts(&word[..cut]) && is_in_star(dfa, &word[cut..]))
    }

    fn is_subsequence(short: &[Letter], long: &[Letter]) -> bool {
        let mut rest = long.iter();
        short.iter().all(|letter| rest.any(|other| other == letter))
    }

    proptest! {
        #![proptest_config(seeded(40))]

        #[test]
        fn each_operation_follows_its_definition(a in nfas(2, 2, false), b in nfas(2, 2, false)) {
            let (a, b, budget, long) = (&canonical(&a).dfa, &canonical(&b).dfa, &Budget::default(), words(2, 8));
            let joined = |u: &[Letter], v: &[Letter]| a.accepts(&[u, v].concat());
            let only_a = |word: &[Letter]| word.iter().copied().filter(|letter| letter.0 == 0).collect::<Word>();
            type Definition<'a> = &'a dyn Fn(&[Letter]) -> bool;
            let cases: [(Limited<Dfa>, Definition); 13] = [
                (Dfa::union(&[a, b], budget), &|w| a.accepts(w) || b.accepts(w)),
                (Dfa::intersection(&[a, b], budget), &|w| a.accepts(w) && b.accepts(w)),
                (Dfa::concatenation(&[a, b], budget), &|w| (0..=w.len()).any(|cut| a.accepts(&w[..cut]) && b.accepts(&w[cut..]))),
                (a.star(budget), &|w| is_in_star(a, w)),
                (a.reversal(budget), &|w| a.accepts(&w.iter().rev().copied().collect::<Word>())),
                (a.downward_closure(budget), &|w| long.iter().any(|v| a.accepts(v) && is_subsequence(w, v))),
                (a.upward_closure(budget), &|w| long.iter().any(|v| a.accepts(v) && is_subsequence(v, w))),
                (a.shuffle(b, false, budget), &|w| interleaves(a, b, w, false)),
                (a.shuffle(b, true, budget), &|w| interleaves(a, b, w, true)),
                (a.left_quotient(b, budget), &|w| long.iter().any(|u| b.accepts(u) && joined(u, w))),
                (a.right_quotient(b, budget), &|w| long.iter().any(|v| b.accepts(v) && joined(w, v))),
                (a.lifted_from(&alphabet(1), &alphabet(2), budget), &|w| a.accepts(&only_a(w))),
                (a.neutralising(&Alphabet::new(["b"]), budget), &|w| long.iter().any(|v| a.accepts(v) && only_a(v) == only_a(w))),
            ];
            for (index, (built, definition)) in cases.into_iter().enumerate() {
                let built = built.unwrap().grounded(&alphabet(2), budget).unwrap();
                for word in words(2, 3) {
                    prop_assert_eq!(built.accepts(&word), definition(&word), "case {} on {:?}", index, word);
                }
            }
        }
    }
}
