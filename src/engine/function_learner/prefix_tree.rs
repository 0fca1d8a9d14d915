//! The onward prefix tree: a state for each prefix of an input, and each symbol written as soon as all the pairs with
//! that prefix agree on it.

use std::collections::VecDeque;

use super::draft::{Draft, Edge, Node, shared_length};
use super::examples::Example;
use crate::engine::budget::{Budget, Limited};
use crate::engine::ids::{Letter, State, Word};

/// A node and the edge into it, without their letters.
const BYTES_PER_NODE: usize = size_of::<Node>() + size_of::<Edge>();

/// The pairs whose inputs share their first `read` letters. Their outputs share the first `written`.
struct Branch<'a> {
    pairs: &'a [&'a Example],
    read: usize,
    written: usize,
}

/// The pairs must be distinct and in dictionary order. The states come in the shortlex order of their prefixes.
///
/// Takes time linear in the size of the pairs.
pub(super) fn onward_tree(pairs: &[&Example], budget: &Budget) -> Limited<Draft> {
    let meter = budget.meter("building the prefix tree");
    let prefix = agreed_output(pairs, 0);
    let mut waiting = VecDeque::from([Branch {
        pairs,
        read: 0,
        written: prefix.len(),
    }]);
    let mut nodes = Vec::new();
    while let Some(branch) = waiting.pop_front() {
        let mut node = Node::default();
        let next_letter = |pair: &Example| pair.input.get(branch.read).copied();
        let agree = |one: &&Example, other: &&Example| next_letter(one) == next_letter(other);
        for pairs in branch.pairs.chunk_by(agree) {
            let output = agreed_output(pairs, branch.written);
            let Some(letter) = next_letter(pairs[0]) else {
                node.ending = Some(output);
                continue;
            };
            waiting.push_back(Branch {
                pairs,
                read: branch.read + 1,
                written: branch.written + output.len(),
            });
            let to = State::new(nodes.len() + waiting.len());
            node.edges.push(Edge { letter, output, to });
        }
        nodes.push(node);
        meter.check_states(nodes.len(), nodes.len() * BYTES_PER_NODE)?;
    }
    Ok(Draft { prefix, nodes })
}

/// How all the outputs go on after their first `written` letters.
fn agreed_output(pairs: &[&Example], written: usize) -> Word {
    let Some((first, others)) = pairs.split_first() else {
        return Word::new();
    };
    let mut agreed: &[Letter] = &first.output[written..];
    for pair in others {
        agreed = &agreed[..shared_length(agreed, &pair.output[written..])];
    }
    agreed.to_vec()
}
