//! Each kind of machine as a graph to draw.

use super::dot::{Graph, Node};
use crate::engine::automaton::Nfa;
use crate::engine::transducer::{Move, Transducer};
use crate::engine::tree::TreeAcceptor;
use crate::formats::word::{EMPTY_WORD, Speller, shown};

pub(crate) fn acceptor(nfa: &Nfa) -> Graph {
    let node = |state| Node {
        label: nfa.name(state).into(),
        initial: nfa.initial.contains(&state),
        accepting: nfa.accepting[state],
        boxed: false,
    };
    let (mut graph, speller) = (
        Graph::with_nodes(nfa.states().map(node)),
        Speller::new(&nfa.alphabet),
    );
    for edge in nfa.edges() {
        graph.add_edge(
            edge.from.index(),
            edge.label
                .map_or(EMPTY_WORD, |letter| speller.letter(letter)),
            edge.to.index(),
            false,
        );
    }
    graph
}

/// A state's label also says what is written on starting or ending there.
pub(crate) fn transducer(machine: &Transducer, two_way: bool) -> Graph {
    let (input, output) = (Speller::new(&machine.input), Speller::new(&machine.output));
    let node = |state| {
        let prefixes = machine
            .initial
            .iter()
            .filter(|start| start.0 == state)
            .map(|start| ("⋊", &start.1));
        let written = prefixes
            .clone()
            .chain(machine.endings[state].iter().map(|word| ("⋉", word)));
        let written = written
            .filter(|(_, word)| !word.is_empty())
            .map(|(end, word)| format!(" {end}:{}", output.in_full(word)));
        let label = machine.name(state).into_owned() + &written.collect::<String>();
        Node {
            label,
            initial: prefixes.count() > 0,
            accepting: !machine.endings[state].is_empty(),
            boxed: false,
        }
    };
    let mut graph = Graph::with_nodes(machine.states().map(node));
    for (from, edge) in machine.edges() {
        let head = if edge.head == Move::Left {
            " ←"
        } else {
            " →"
        };
        let read = edge.input.map_or(EMPTY_WORD, |letter| input.letter(letter));
        let label = format!(
            "{read}:{}{}",
            output.in_full(&edge.output),
            if two_way { head } else { "" }
        );
        graph.add_edge(from.index(), label, edge.to.index(), false);
    }
    graph
}

/// A hyperedge is a box, with a numbered arrow from each source.
pub(crate) fn trees(acceptor: &TreeAcceptor) -> Graph {
    let states = acceptor.states().map(|q| Node {
        label: acceptor.names[q].clone(),
        accepting: acceptor.accepting[q],
        ..Node::default()
    });
    let label = |letter| shown(acceptor.labels.symbol(letter)).to_owned();
    let boxes = acceptor.edges().iter().map(|edge| Node {
        label: label(edge.label),
        boxed: true,
        ..Node::default()
    });
    let mut graph = Graph::with_nodes(states.chain(boxes));
    for (edge, node) in acceptor.edges().iter().zip(acceptor.len()..) {
        edge.sources
            .iter()
            .enumerate()
            .for_each(|(at, source)| graph.add_edge(source.index(), at.to_string(), node, false));
        graph.add_edge(node, "", edge.sink.index(), false);
    }
    graph
}
