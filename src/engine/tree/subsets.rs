//! The subset construction, from the leaves up.

use fixedbitset::FixedBitSet;

use super::{Hyperedge, Ranked, TreeAcceptor};
use crate::engine::budget::{Budget, Limited};
use crate::engine::explore::Numbering;
use crate::engine::ids::State;

/// Numbers the sets of an acceptor's states as they are met.
pub(super) struct Subsets<'a> {
    acceptor: &'a TreeAcceptor,
    pub sets: Numbering<FixedBitSet>,
    /// For a set, a symbol and a position: the symbol's edges whose source at that position is in the set.
    fitting: hashbrown::HashMap<(usize, Ranked, usize), FixedBitSet>,
    pub bytes: usize,
}

impl<'a> Subsets<'a> {
    pub(crate) fn new(acceptor: &'a TreeAcceptor) -> Self {
        Self {
            acceptor,
            sets: Numbering::default(),
            fitting: Default::default(),
            bytes: 0,
        }
    }

    pub(crate) fn fitting(&mut self, set: usize, symbol: Ranked, position: usize) -> &FixedBitSet {
        self.fitting
            .entry((set, symbol, position))
            .or_insert_with(|| {
                let edges = self.acceptor.edges_on(symbol);
                let mut fitting = FixedBitSet::with_capacity(edges.len());
                fitting.extend(
                    (0..edges.len())
                        .filter(|&index| self.sets[set][edges[index].sources[position].index()]),
                );
                self.bytes += 128 + edges.len() / 8;
                fitting
            })
    }

    /// The set for a node whose children have these sets.
    pub(crate) fn above(&mut self, symbol: Ranked, children: impl Iterator<Item = usize>) -> usize {
        let edges = self.acceptor.edges_on(symbol);
        let (mut fitting, mut sinks) = (
            FixedBitSet::with_capacity(edges.len()),
            FixedBitSet::with_capacity(self.acceptor.len()),
        );
        fitting.insert_range(..);
        children.enumerate().for_each(|(position, set)| {
            fitting.intersect_with(self.fitting(set, symbol, position))
        });
        sinks.extend(fitting.ones().map(|index| edges[index].sink.index()));
        let (set, is_new) = self.sets.insert_full(sinks);
        self.bytes += usize::from(is_new) * (96 + self.acceptor.len() / 8);
        set
    }

    pub(crate) fn accepts(&self, set: usize) -> bool {
        self.sets[set]
            .ones()
            .any(|state| self.acceptor.accepting[state])
    }
}

/// Visits every way to take one item from each list.
pub(super) fn for_each_tuple<T: Copy>(
    lists: &[&[T]],
    mut visit: impl FnMut(&[T]) -> Limited<()>,
) -> Limited<()> {
    let Some(mut tuple) = lists
        .iter()
        .map(|list| list.first().copied())
        .collect::<Option<Vec<T>>>()
    else {
        return Ok(());
    };
    let mut places = vec![0; lists.len()];
    loop {
        visit(&tuple)?;
        let Some(turning) = (0..lists.len()).rfind(|&at| places[at] + 1 < lists[at].len()) else {
            return Ok(());
        };
        for at in turning..lists.len() {
            places[at] = if at == turning { places[at] + 1 } else { 0 };
            tuple[at] = lists[at][places[at]];
        }
    }
}

/// The lists whose tuples have `newest` first at `position`. Where a list has `newest`, it is the last item.
pub(super) fn first_using<'a>(
    newest: &'a usize,
    position: usize,
    lists: impl Iterator<Item = &'a Vec<usize>>,
) -> Vec<&'a [usize]> {
    let newest = std::slice::from_ref(newest);
    let choices = |(at, list): (usize, &'a Vec<usize>)| match at.cmp(&position) {
        std::cmp::Ordering::Less => list.strip_suffix(newest).unwrap_or(list),
        std::cmp::Ordering::Equal => newest,
        std::cmp::Ordering::Greater => list,
    };
    lists.enumerate().map(choices).collect()
}

impl TreeAcceptor {
    /// A deterministic acceptor whose states are the nonempty sets that trees reach.
    pub(crate) fn determinize(&self, budget: &Budget) -> Limited<Self> {
        let (mut subsets, meter) = (Subsets::new(self), budget.meter("determinising"));
        let (mut states, mut edges) = (Numbering::<usize>::default(), Vec::new());
        let mut add = |subsets: &mut Subsets,
                       states: &mut Numbering<usize>,
                       symbol: Ranked,
                       sources: &[usize]| {
            let set = subsets.above(symbol, sources.iter().map(|&source| states[source]));
            if !subsets.sets[set].is_clear() {
                let (sources, sink) = (
                    sources.iter().copied().map(State::new).collect(),
                    State::new(states.insert_full(set).0),
                );
                edges.push(Hyperedge {
                    label: symbol.label,
                    sources,
                    sink,
                });
            }
            meter.check_states(
                states.len(),
                subsets.bytes + edges.len() * (96 + 4 * symbol.rank),
            )
        };
        let in_use: Vec<Ranked> = self
            .symbols
            .iter()
            .copied()
            .filter(|&symbol| !self.edges_on(symbol).is_empty())
            .collect();
        in_use
            .iter()
            .filter(|symbol| symbol.rank == 0)
            .try_for_each(|&leaf| add(&mut subsets, &mut states, leaf, &[]))?;
        // For each symbol and position, the new states that some edge can take there.
        let mut candidates: Vec<Vec<Vec<usize>>> = in_use
            .iter()
            .map(|symbol| vec![Vec::new(); symbol.rank])
            .collect();
        let mut done = 0;
        while let Some(&set) = states.get_index(done) {
            for (&symbol, lists) in in_use.iter().zip(&mut candidates) {
                let positions: Vec<usize> = (0..symbol.rank)
                    .filter(|&at| !subsets.fitting(set, symbol, at).is_clear())
                    .collect();
                positions.iter().for_each(|&at| lists[at].push(done));
                for position in positions {
                    for_each_tuple(&first_using(&done, position, lists.iter()), |sources| {
                        add(&mut subsets, &mut states, symbol, sources)
                    })?;
                }
            }
            done += 1;
        }
        let name = |set: usize| {
            subsets.sets[set]
                .ones()
                .map(|state| self.names[state].as_str())
                .collect::<Vec<_>>()
                .join("+")
        };
        Ok(self.with(
            states
                .iter()
                .map(|&set| (name(set), subsets.accepts(set)))
                .collect(),
            edges,
        ))
    }
}
