//! Partitions of the nodes, and strongly connected components.

use crate::engine::budget::{Limited, Meter};

/// A partition of the nodes, with the parts numbered in order of their least nodes.
#[derive(Clone, Debug, Default)]
pub(crate) struct Components {
    /// The part of each node.
    pub of: Vec<u32>,
    /// The least node of each part.
    pub least: Vec<u32>,
}

impl Components {
    pub(crate) fn count(&self) -> usize {
        self.least.len()
    }

    /// Renumbers labels, which must be less than `bound`.
    pub(crate) fn from_labels(mut labels: Vec<u32>, bound: usize) -> Self {
        const UNNUMBERED: u32 = u32::MAX;
        let mut part_of_label = vec![UNNUMBERED; bound];
        let mut least = Vec::new();
        for (node, label) in labels.iter_mut().enumerate() {
            let part = &mut part_of_label[*label as usize];
            if *part == UNNUMBERED {
                *part = least.len() as u32;
                least.push(node as u32);
            }
            *label = *part;
        }
        Self { of: labels, least }
    }
}

const UNSEEN: u32 = 0;
const FIRST_COMPONENT: u32 = u32::MAX;
const VISITS_BETWEEN_CHECKS: u32 = 4096;
/// A node's rank, and its place among the unassigned.
const BYTES_PER_NODE: usize = 2 * size_of::<u32>();

/// A node on the path of the search.
struct Visit<I> {
    node: u32,
    /// Counts from 1, in the order in which nodes are first met.
    number: u32,
    edges_left: I,
}

/// Strongly connected components, in linear time, with one number for each node and no recursion.
///
/// A depth-first search gives each node a *rank*: the least visit number that it is known to reach among the nodes with
/// no component yet. A node that ends its visit with its own number as its rank was the first of its component, and the
/// unassigned nodes visited since are the rest. Their ranks then become the component's number. Those count down from
/// the top, so that a finished node lowers no rank.
///
/// Tarjan (1972), in the form of Pearce (2016).
pub(crate) fn strong_components<I: Iterator<Item = usize>>(
    nodes: usize,
    meter: Meter,
    successors: impl Fn(usize) -> I,
) -> Limited<Components> {
    let visit_to = |node: usize, number: u32| Visit {
        node: node as u32,
        number,
        edges_left: successors(node),
    };
    let mut rank = vec![UNSEEN; nodes];
    let mut visits = 0;
    let mut component = FIRST_COMPONENT;
    let mut path = Vec::new();
    let mut unassigned: Vec<u32> = Vec::new();
    for start in 0..nodes {
        if rank[start] != UNSEEN {
            continue;
        }
        visits += 1;
        rank[start] = visits;
        path.push(visit_to(start, visits));
        while let Some(visit) = path.last_mut() {
            let node = visit.node as usize;
            let number = visit.number;
            if let Some(next) = visit.edges_left.next() {
                if rank[next] == UNSEEN {
                    visits += 1;
                    rank[next] = visits;
                    path.push(visit_to(next, visits));
                    if visits % VISITS_BETWEEN_CHECKS == 0 {
                        let bytes = nodes * BYTES_PER_NODE + size_of_val(path.as_slice());
                        meter.check(visits as usize, bytes)?;
                    }
                } else {
                    rank[node] = rank[node].min(rank[next]);
                }
                continue;
            }
            path.pop();
            if rank[node] == number {
                while let Some(member) =
                    unassigned.pop_if(|member| rank[*member as usize] >= number)
                {
                    rank[member as usize] = component;
                }
                rank[node] = component;
                component -= 1;
            } else if let Some(parent) = path.last() {
                let parent = parent.node as usize;
                rank[parent] = rank[parent].min(rank[node]);
                unassigned.push(node as u32);
            }
        }
    }
    for label in &mut rank {
        *label = FIRST_COMPONENT - *label;
    }
    let count = (FIRST_COMPONENT - component) as usize;
    Ok(Components::from_labels(rank, count))
}
