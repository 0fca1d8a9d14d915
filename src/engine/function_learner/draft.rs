//! A deterministic transducer that is still being learned, and so lacks many of its edges.

use crate::engine::alphabet::Alphabet;
use crate::engine::automaton::Dfa;
use crate::engine::budget::{Budget, Limited};
use crate::engine::explore::Numbering;
use crate::engine::ids::{Letter, State, Word};
use crate::engine::transducer::Sequential;

#[derive(Clone)]
pub(super) struct Edge {
    pub letter: Letter,
    pub output: Word,
    pub to: State,
}

#[derive(Clone, Default)]
pub(super) struct Node {
    pub edges: Vec<Edge>,
    /// What is written if the input ends here. `None` until a pair shows it.
    pub ending: Option<Word>,
}

impl Node {
    pub(super) fn place_of(&self, letter: Letter) -> Option<usize> {
        self.edges.iter().position(|edge| edge.letter == letter)
    }
}

/// It starts in its first node.
pub(super) struct Draft {
    pub prefix: Word,
    pub nodes: Vec<Node>,
}

impl Draft {
    /// The canonical machine. An input that needs a missing edge or ending has no output.
    pub(super) fn finish(&self, input: &Alphabet, budget: &Budget) -> Limited<Sequential<Word>> {
        const BYTES_PER_CELL: usize = size_of::<State>() + size_of::<Word>();
        let reachable = self.reachable();
        let dead = State::new(reachable.len());
        let states = reachable.len() + 1;
        let cells = states * input.len();
        let meter = budget.meter("building the learned machine");
        meter.check_states(states, cells * BYTES_PER_CELL)?;

        let mut next = vec![dead; cells];
        let mut outputs = vec![Word::new(); cells];
        let mut accepting = vec![false; states];
        let mut suffixes = vec![Word::new(); states];
        for (row, &state) in reachable.iter().enumerate() {
            let node = &self.nodes[state];
            for edge in &node.edges {
                let cell = row * input.len() + edge.letter.index();
                next[cell] = reachable.get_index_of(&edge.to).map_or(dead, State::new);
                outputs[cell] = edge.output.clone();
            }
            if let Some(ending) = &node.ending {
                accepting[row] = true;
                suffixes[row] = ending.clone();
            }
        }
        let machine = Sequential {
            dfa: Dfa::new(input.clone(), next, accepting),
            prefix: self.prefix.clone(),
            outputs,
            suffixes,
        };
        machine.canonical(budget)
    }

    fn reachable(&self) -> Numbering<State> {
        let mut reached = Numbering::default();
        reached.insert(Dfa::START);
        let mut done = 0;
        while let Some(&state) = reached.get_index(done) {
            reached.extend(self.nodes[state].edges.iter().map(|edge| edge.to));
            done += 1;
        }
        reached
    }
}

pub(super) fn shared_length(one: &[Letter], other: &[Letter]) -> usize {
    let side_by_side = std::iter::zip(one, other);
    side_by_side.take_while(|(a, b)| a == b).count()
}
