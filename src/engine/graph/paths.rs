//! Which nodes reach which, and how deep they lie. Each function takes time linear in the graph.

use super::groups::Groups;

/// Marks every node that a path from `starts` reaches, the starts included.
pub(crate) fn reachable<I: IntoIterator<Item = usize>>(
    nodes: usize,
    starts: impl IntoIterator<Item = usize>,
    successors: impl Fn(usize) -> I,
) -> Vec<bool> {
    let mut seen = vec![false; nodes];
    let mut todo = Vec::new();
    for start in starts {
        if !seen[start] {
            seen[start] = true;
            todo.push(start);
        }
    }
    while let Some(node) = todo.pop() {
        for next in successors(node) {
            if !seen[next] {
                seen[next] = true;
                todo.push(next);
            }
        }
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
///
/// A node is settled once all the edges into it are, which never happens on or after a cycle. Kahn (1962).
pub(crate) fn depths<I: IntoIterator<Item = usize>>(
    nodes: usize,
    successors: impl Fn(usize) -> I,
) -> Vec<Option<u32>> {
    let mut unsettled_edges = vec![0u32; nodes];
    for node in 0..nodes {
        for next in successors(node) {
            unsettled_edges[next] += 1;
        }
    }
    let mut depth = vec![0u32; nodes];
    let mut ready: Vec<usize> = (0..nodes)
        .filter(|&node| unsettled_edges[node] == 0)
        .collect();
    while let Some(node) = ready.pop() {
        for next in successors(node) {
            depth[next] = depth[next].max(depth[node] + 1);
            unsettled_edges[next] -= 1;
            if unsettled_edges[next] == 0 {
                ready.push(next);
            }
        }
    }
    let settled_depth = |node: usize| match unsettled_edges[node] {
        0 => Some(depth[node]),
        _ => None,
    };
    (0..nodes).map(settled_depth).collect()
}
