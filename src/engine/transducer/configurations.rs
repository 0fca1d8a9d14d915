//! All the runs of a machine on one word, as one graph.
//!
//! A configuration is a state and a place of the head. However many runs there are, n states and a tape of ℓ cells give
//! only O(n·ℓ) configurations. That holds for nondeterministic and two-way machines alike.

use std::collections::VecDeque;

use super::machine::{Move, Transducer};
use crate::engine::alphabet::ANY_OTHER;
use crate::engine::budget::{Limited, Meter};
use crate::engine::explore::{Numbering, into_set};
use crate::engine::graph::{Groups, coreachable, depths};
use crate::engine::ids::{Letter, State};
use crate::engine::search::shortest_path;

/// A configuration with its hash slot and its vector of arrows, without the arrows.
const BYTES_PER_NODE: usize = 96;
/// A [`Link`] with its hash slot.
const BYTES_PER_LINK: usize = 48;
/// A node with an output that reaches it.
const BYTES_PER_ARRIVAL: usize = size_of::<(usize, usize)>();

/// The node of [`Configuration::Before`].
const FIRST_NODE: usize = 0;

#[derive(Clone, Copy)]
pub(super) struct Cell<'a> {
    /// The letter that reads the symbol, if the machine has one.
    pub letter: Option<Letter>,
    pub symbol: &'a str,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Configuration {
    /// No initial state has been chosen yet.
    Before,
    At {
        state: State,
        head: usize,
    },
    /// The machine has accepted.
    Halted,
}

#[derive(Clone, Copy)]
pub(super) struct Arrow<'a> {
    pub to: usize,
    output: &'a [Letter],
    /// What the wildcard writes.
    read: &'a str,
}

pub(super) struct Graph<'a> {
    machine: &'a Transducer,
    pub nodes: Numbering<Configuration>,
    /// The arrows from each node.
    pub arrows: Vec<Vec<Arrow<'a>>>,
}

impl<'a> Graph<'a> {
    pub(super) fn of(machine: &'a Transducer, tape: &[Cell<'a>], meter: Meter) -> Limited<Self> {
        let mut graph = Self {
            machine,
            nodes: Numbering::from_iter([Configuration::Before]),
            arrows: Vec::new(),
        };
        let mut bytes = 0;
        while let Some(&configuration) = graph.nodes.get_index(graph.arrows.len()) {
            let arrows = match configuration {
                Configuration::Before => graph.arrows_to_starts(),
                Configuration::At { state, head } => graph.arrows_from(state, head, tape),
                Configuration::Halted => Vec::new(),
            };
            bytes += BYTES_PER_NODE + arrows.capacity() * size_of::<Arrow>();
            graph.arrows.push(arrows);
            meter.check(graph.arrows.len(), bytes)?;
        }
        Ok(graph)
    }

    /// Adds the target as a node, if it is new.
    fn arrow(&mut self, target: Configuration, output: &'a [Letter], read: &'a str) -> Arrow<'a> {
        let (to, _) = self.nodes.insert_full(target);
        Arrow { to, output, read }
    }

    fn arrows_to_starts(&mut self) -> Vec<Arrow<'a>> {
        let mut arrows = Vec::new();
        for &(state, ref prefix) in &self.machine.initial {
            arrows.push(self.arrow(Configuration::At { state, head: 0 }, prefix, ANY_OTHER));
        }
        arrows
    }

    fn arrows_from(&mut self, state: State, head: usize, tape: &[Cell<'a>]) -> Vec<Arrow<'a>> {
        let machine = self.machine;
        let at = |state, head| Configuration::At { state, head };
        let mut arrows = Vec::new();
        for edge in machine.fork(state, None) {
            arrows.push(self.arrow(at(edge.to, head), &edge.output, ANY_OTHER));
        }
        let Some(cell) = tape.get(head) else {
            for ending in &machine.endings[state] {
                arrows.push(self.arrow(Configuration::Halted, ending, ANY_OTHER));
            }
            return arrows;
        };
        let Some(letter) = cell.letter else {
            return arrows;
        };
        for edge in machine.fork(state, Some(letter)) {
            let next_head = match edge.head {
                Move::Right => head + 1,
                Move::Left if head > 0 => head - 1,
                Move::Left => continue,
            };
            arrows.push(self.arrow(at(edge.to, next_head), &edge.output, cell.symbol));
        }
        arrows
    }

    /// Each arrow, as the nodes at its two ends.
    fn edges(&self) -> impl Iterator<Item = (usize, usize)> + Clone {
        let rows = self.arrows.iter().enumerate();
        rows.flat_map(|(from, arrows)| arrows.iter().map(move |arrow| (from, arrow.to)))
    }

    pub(super) fn written(&self, arrow: Arrow<'a>) -> impl Iterator<Item = &'a str> + use<'a> {
        let alphabet = &self.machine.output;
        arrow
            .output
            .iter()
            .map(move |&letter| match alphabet.symbol(letter) {
                ANY_OTHER => arrow.read,
                symbol => symbol,
            })
    }

    /// Up to `most` of the outputs on the paths to a node, sorted.
    ///
    /// The outputs spread breadth first. Distinct outputs into one node on such a path end as distinct outputs, so no node
    /// needs to keep more than `most`. That bounds the work even where there are endlessly many.
    pub(super) fn outputs(
        &self,
        goal: usize,
        most: usize,
        meter: Meter,
    ) -> Limited<Vec<Vec<String>>> {
        let reaches_goal = coreachable(self.nodes.len(), [goal], self.edges());
        let mut trie = OutputTrie::default();
        let mut outputs_at = vec![Vec::new(); self.nodes.len()];
        let mut todo = VecDeque::from([(FIRST_NODE, OutputTrie::EMPTY)]);
        let mut done = 0;
        while let Some((node, output)) = todo.pop_front() {
            for &arrow in &self.arrows[node] {
                let known = &mut outputs_at[arrow.to];
                if !reaches_goal[arrow.to] || known.len() >= most {
                    continue;
                }
                let longer = trie.extended(output, self.written(arrow));
                if !known.contains(&longer) {
                    known.push(longer);
                    todo.push_back((arrow.to, longer));
                }
            }
            done += 1;
            meter.check(done, trie.bytes() + done * BYTES_PER_ARRIVAL)?;
        }
        let spelled = outputs_at[goal].iter().map(|&output| trie.spell(output));
        Ok(into_set(spelled.collect()))
    }

    pub(super) fn shortest_run_to(&self, goal: usize, meter: Meter) -> Limited<Vec<Arrow<'a>>> {
        let step = |node: usize| self.arrows[node].iter().map(|&arrow| (arrow, arrow.to));
        let path = shortest_path([FIRST_NODE], meter, step, |node| node == goal)?;
        Ok(path.expect("the graph has only reachable nodes").word)
    }

    /// A run up to its first repeated configuration, if there is one.
    pub(super) fn endless_run(&self) -> Option<Vec<Arrow<'a>>> {
        let nodes = self.nodes.len();
        let sources = Groups::new(nodes, self.edges().map(|(from, to)| (to, from)));
        // A depth in the reversed graph is the length of the longest run from a node. One that reaches a cycle has none.
        let longest_run = depths(nodes, |node| sources.of(node).iter().copied());
        let can_go_on_for_ever = |arrow: &&Arrow| longest_run[arrow.to].is_none();
        let mut run = Vec::new();
        let mut seen = vec![false; nodes];
        let mut node = FIRST_NODE;
        while !seen[node] {
            seen[node] = true;
            let arrow = *self.arrows[node].iter().find(can_go_on_for_ever)?;
            run.push(arrow);
            node = arrow.to;
        }
        Some(run)
    }
}

/// A nonempty output.
#[derive(PartialEq, Eq, Hash)]
struct Link<'a> {
    prefix: usize,
    last: &'a str,
}

/// Numbers outputs, so that one is extended and compared without being copied. The link at index i is the output i + 1.
#[derive(Default)]
struct OutputTrie<'a> {
    links: Numbering<Link<'a>>,
}

impl<'a> OutputTrie<'a> {
    const EMPTY: usize = 0;

    fn bytes(&self) -> usize {
        self.links.len() * BYTES_PER_LINK
    }

    fn extended(&mut self, mut prefix: usize, symbols: impl Iterator<Item = &'a str>) -> usize {
        for last in symbols {
            let (index, _) = self.links.insert_full(Link { prefix, last });
            prefix = index + 1;
        }
        prefix
    }

    fn spell(&self, mut output: usize) -> Vec<String> {
        let mut symbols = Vec::new();
        while output != Self::EMPTY {
            let link = &self.links[output - 1];
            symbols.push(link.last.to_owned());
            output = link.prefix;
        }
        symbols.reverse();
        symbols
    }
}
