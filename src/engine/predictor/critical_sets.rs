//! Critical sets and their least k, from the graph of pairs of states.

use hashbrown::HashMap;

use crate::engine::automaton::{Edge, Nfa};
use crate::engine::budget::{Budget, Limited};
use crate::engine::ids::{Letter, State};
use crate::engine::search::{Lasso, LongestPaths, Pair, Reach, short_lasso, unordered};

/// Where a choice among states arises.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Origin {
    Initial,
    Fork(State, Letter),
}

/// Two or more states to choose among. A single state needs no look-ahead and is not listed.
#[derive(Clone, Debug)]
pub(crate) struct CriticalSet {
    pub states: Vec<State>,
    pub origins: Vec<Origin>,
    /// Whether some word leads to one of its origins.
    pub reachable: bool,
    /// The least k for which it is k-predictable.
    pub k: Option<usize>,
    /// If it is unpredictable: two of its states, and a pair on a cycle that they reach together.
    endless: Option<(Pair, Pair)>,
}

/// What one letter does to one state.
#[derive(Clone, Copy, Debug)]
pub(super) enum Move {
    To(State),
    /// A choice within the critical set of this number.
    Among(usize),
}

pub(crate) struct Predictor {
    /// The machine as written, apart from epsilon edges.
    pub nfa: Nfa,
    pub had_epsilon: bool,
    pub sets: Vec<CriticalSet>,
    pub(super) start: Option<Move>,
    pub(super) moves: HashMap<(State, Letter), Move>,
}

impl Predictor {
    pub(crate) fn of(written: &Nfa, budget: &Budget) -> Limited<Self> {
        let meter = budget.meter("testing predictability");
        let nfa = written.without_epsilon(meter)?;
        meter.check(0, nfa.edges().len() * 64)?;
        let (reached, mut origins) = (
            nfa.reachable(),
            indexmap::IndexMap::<Vec<State>, Vec<Origin>>::new(),
        );
        let mut classify = |states: Vec<State>, origin| match states[..] {
            [] => None,
            [only] => Some(Move::To(only)),
            _ => {
                let entry = origins.entry(states);
                let number = entry.index();
                entry.or_default().push(origin);
                Some(Move::Among(number))
            }
        };
        let start = classify(nfa.initial.clone(), Origin::Initial);
        let mut moves = HashMap::new();
        for fork in forks(nfa.edges()) {
            if let Edge {
                from,
                label: Some(letter),
                ..
            } = fork[0]
            {
                moves.extend(
                    classify(
                        fork.iter().map(|edge| edge.to).collect(),
                        Origin::Fork(from, letter),
                    )
                    .map(|to| ((from, letter), to)),
                );
            }
        }
        let (mut paths, mut sets) = (LongestPaths::new(nfa.len(), meter), Vec::new());
        for (states, origins) in origins {
            let (mut k, mut endless) = (0, None);
            for pair in states
                .iter()
                .enumerate()
                .flat_map(|(index, &q)| states[..index].iter().map(move |&p| (p, q)))
            {
                match paths.from(pair, meter, |pair| together(&nfa, pair))? {
                    Reach::Edges(longest) => k = k.max(longest as usize + 1),
                    Reach::Cycle(cyclic) => {
                        endless = Some((pair, cyclic));
                        break;
                    }
                }
                meter.alive()?;
            }
            let reachable = origins
                .iter()
                .any(|origin| !matches!(origin, Origin::Fork(from, _) if !reached[*from]));
            sets.push(CriticalSet {
                states,
                origins,
                reachable,
                k: endless.is_none().then_some(k),
                endless,
            });
        }
        Ok(Self {
            nfa,
            had_epsilon: written.has_epsilon(),
            sets,
            start,
            moves,
        })
    }

    /// The least k for which the whole machine is k-predictable.
    pub(crate) fn k(&self) -> Option<usize> {
        self.sets.iter().try_fold(0, |k, set| Some(k.max(set.k?)))
    }

    /// The most look-ahead that any predictable set needs.
    pub(crate) fn look_ahead(&self) -> usize {
        self.sets.iter().filter_map(|set| set.k).max().unwrap_or(0)
    }

    /// The greatest k that a machine of this size can have: Proposition 6 for one letter, else Theorem 5.
    pub(crate) fn bound(&self) -> usize {
        let n = self.nfa.len();
        if self.nfa.alphabet.len() <= 1 {
            n.saturating_sub(1)
        } else {
            n * n.saturating_sub(1) / 2
        }
    }

    pub(crate) fn has_final_states(&self) -> bool {
        self.nfa.accepting.contains(&true)
    }

    /// The number of the critical set at an origin, if there is a choice there.
    pub(crate) fn set_at(&self, origin: Origin) -> Option<usize> {
        if let Some(Move::Among(set)) = self.move_at(origin) {
            Some(set)
        } else {
            None
        }
    }

    pub(super) fn move_at(&self, origin: Origin) -> Option<Move> {
        match origin {
            Origin::Initial => self.start,
            Origin::Fork(state, letter) => self.moves.get(&(state, letter)).copied(),
        }
    }

    /// For an unpredictable set: two of its states, and words u and v such that both can read u·vⁿ for every n.
    pub(crate) fn endless_word(&self, set: usize, budget: &Budget) -> Limited<Option<Lasso<Pair>>> {
        let step = |pair| together(&self.nfa, pair).map(|(letter, next)| (letter, unordered(next)));
        let lasso = |(pair, cyclic)| {
            short_lasso(
                [pair],
                cyclic,
                budget.meter("finding an endless word"),
                step,
            )
        };
        self.sets[set].endless.map(lasso).transpose()
    }
}

/// The runs of sorted edges that share their source and label.
fn forks(edges: &[Edge]) -> impl Iterator<Item = &[Edge]> {
    edges.chunk_by(|a, b| (a.from, a.label) == (b.from, b.label))
}

/// The pairs that two states reach by one letter, equal states included.
fn together(nfa: &Nfa, (p, q): Pair) -> impl Iterator<Item = (Letter, Pair)> {
    nfa.edges_from(p).iter().flat_map(move |edge| {
        nfa.targets(q, edge.label)
            .filter_map(move |to| Some((edge.label?, (edge.to, to))))
    })
}
