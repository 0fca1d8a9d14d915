//! Plain directed graphs on numbered nodes.

use super::budget::{Limited, Meter};

/// The values that belong to each of the keys `0..len`, in one flat table.
#[derive(Clone, Debug, Default)]
pub(crate) struct Groups<T> {
    starts: Vec<u32>,
    values: Vec<T>,
}

impl<T: Copy + Default> Groups<T> {
    /// A counting sort, which keeps the order of the values under each key.
    pub(crate) fn new(keys: usize, entries: impl Iterator<Item = (usize, T)> + Clone) -> Self {
        let mut starts = vec![0u32; keys + 2];
        entries.clone().for_each(|(key, _)| starts[key + 2] += 1);
        (2..starts.len()).for_each(|key| starts[key] += starts[key - 1]);
        let mut values = vec![T::default(); starts[keys + 1] as usize];
        entries.for_each(|(key, value)| {
            values[starts[key + 1] as usize] = value;
            starts[key + 1] += 1;
        });
        starts.pop();
        Self { starts, values }
    }

    pub(crate) fn len(&self) -> usize {
        self.starts.len().saturating_sub(1)
    }

    pub(crate) fn of(&self, key: usize) -> &[T] {
        &self.values[self.starts[key] as usize..self.starts[key + 1] as usize]
    }

    pub(crate) fn of_mut(&mut self, key: usize) -> &mut [T] {
        &mut self.values[self.starts[key] as usize..self.starts[key + 1] as usize]
    }

    pub(crate) fn values(&self) -> &[T] {
        &self.values
    }
}

/// Marks every node that a path from `starts` reaches, the starts included.
pub(crate) fn reachable<I: IntoIterator<Item = usize>>(
    nodes: usize,
    starts: impl IntoIterator<Item = usize>,
    successors: impl Fn(usize) -> I,
) -> Vec<bool> {
    let mut seen = vec![false; nodes];
    let mut todo: Vec<usize> = starts
        .into_iter()
        .filter(|&node| !std::mem::replace(&mut seen[node], true))
        .collect();
    while let Some(node) = todo.pop() {
        todo.extend(
            successors(node)
                .into_iter()
                .filter(|&next| !std::mem::replace(&mut seen[next], true)),
        );
    }
    seen
}

/// Marks every node from which a path reaches one of `goals`.
pub(crate) fn coreachable(
    nodes: usize,
    goals: impl IntoIterator<Item = usize>,
    edges: impl Iterator<Item = (usize, usize)> + Clone,
) -> Vec<bool> {
    let sources = Groups::new(nodes, edges.map(|(from, to)| (to, from as u32)));
    reachable(nodes, goals, |node| {
        sources.of(node).iter().map(|&from| from as usize)
    })
}

/// The number of edges in the longest path into each node, or `None` for a node on or after a cycle.
pub(crate) fn depths<I: IntoIterator<Item = usize>>(
    nodes: usize,
    successors: impl Fn(usize) -> I,
) -> Vec<Option<u32>> {
    let mut waiting = vec![0u32; nodes];
    (0..nodes)
        .flat_map(&successors)
        .for_each(|next| waiting[next] += 1);
    let mut depth = vec![0u32; nodes];
    let mut ready: Vec<usize> = (0..nodes).filter(|&node| waiting[node] == 0).collect();
    while let Some(node) = ready.pop() {
        for next in successors(node) {
            depth[next] = depth[next].max(depth[node] + 1);
            waiting[next] -= 1;
            if waiting[next] == 0 {
                ready.push(next);
            }
        }
    }
    (0..nodes)
        .map(|node| (waiting[node] == 0).then_some(depth[node]))
        .collect()
}

/// A partition of the nodes, with the parts numbered in order of their least nodes.
#[derive(Clone, Debug, Default)]
pub(crate) struct Components {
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
        let (mut number, mut least) = (vec![u32::MAX; bound], Vec::new());
        for (node, label) in labels.iter_mut().enumerate() {
            let slot = &mut number[*label as usize];
            if *slot == u32::MAX {
                *slot = least.len() as u32;
                least.push(node as u32);
            }
            *label = *slot;
        }
        Self { of: labels, least }
    }
}

/// Strongly connected components, by Pearce's form of Tarjan's algorithm: linear time, one word a node, no recursion.
pub(crate) fn strong_components<I: Iterator<Item = usize>>(
    nodes: usize,
    meter: Meter,
    successors: impl Fn(usize) -> I,
) -> Limited<Components> {
    // Open nodes hold visit numbers counting up from 1, closed ones component numbers counting down from the top.
    let mut rank = vec![0u32; nodes];
    let (mut visits, mut component) = (0u32, u32::MAX);
    let (mut path, mut unassigned) = (Vec::new(), Vec::new());
    for start in 0..nodes {
        if rank[start] != 0 {
            continue;
        }
        visits += 1;
        rank[start] = visits;
        path.push((start as u32, visits, successors(start)));
        while let Some((node, visit, edges)) = path.last_mut() {
            let (node, visit) = (*node as usize, *visit);
            if let Some(next) = edges.next() {
                if rank[next] == 0 {
                    visits += 1;
                    rank[next] = visits;
                    path.push((next as u32, visits, successors(next)));
                    if visits % 4096 == 0 {
                        meter.check(visits as usize, nodes * 8 + size_of_val(path.as_slice()))?;
                    }
                } else {
                    rank[node] = rank[node].min(rank[next]);
                }
                continue;
            }
            path.pop();
            if rank[node] == visit {
                while let Some(member) =
                    unassigned.pop_if(|member: &mut u32| rank[*member as usize] >= visit)
                {
                    rank[member as usize] = component;
                }
                rank[node] = component;
                component -= 1;
            } else if let Some((parent, ..)) = path.last() {
                rank[*parent as usize] = rank[*parent as usize].min(rank[node]);
                unassigned.push(node as u32);
            }
        }
    }
    rank.iter_mut().for_each(|label| *label = u32::MAX - *label);
    Ok(Components::from_labels(
        rank,
        (u32::MAX - component) as usize,
    ))
}

/// Disjoint sets with path halving. The least member of a set is its root.
pub(crate) struct UnionFind {
    parent: Vec<u32>,
}

impl UnionFind {
    pub(crate) fn new(nodes: usize) -> Self {
        Self {
            parent: (0..nodes as u32).collect(),
        }
    }

    pub(crate) fn root(&mut self, mut node: u32) -> u32 {
        while self.parent[node as usize] != node {
            let grandparent = self.parent[self.parent[node as usize] as usize];
            self.parent[node as usize] = grandparent;
            node = grandparent;
        }
        node
    }

    /// Whether the two were apart until now.
    pub(crate) fn join(&mut self, a: u32, b: u32) -> bool {
        let (a, b) = (self.root(a), self.root(b));
        self.parent[a.max(b) as usize] = a.min(b);
        a != b
    }
}
