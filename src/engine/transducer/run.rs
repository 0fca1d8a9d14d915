//! Runs any transducer on one word, by searching the graph of its configurations.

use std::collections::VecDeque;

use super::{Move, Transducer, TwoWay};
use crate::engine::alphabet::ANY_OTHER;
use crate::engine::budget::{Budget, Limited, Meter};
use crate::engine::explore::Numbering;
use crate::engine::graph::{coreachable, depths};
use crate::engine::ids::{END, Letter, START, State, Word};
use crate::engine::search::shortest_path;

pub(crate) const MOST_OUTPUTS: usize = 100;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Ending {
    Accepted,
    /// Every run stops without accepting.
    Stuck,
    /// No run accepts, and one goes round for ever.
    Endless,
}

#[derive(Clone, Debug)]
pub(crate) struct Step {
    /// `None` once the machine has halted.
    pub state: Option<State>,
    /// The cell under the head. A two-way machine's cell 0 is the left boundary.
    pub head: usize,
    /// What was written on the way here.
    pub written: Vec<String>,
}

#[derive(Clone, Debug)]
pub(crate) struct Run {
    pub outputs: Vec<Vec<String>>,
    /// Whether there are outputs beyond those listed.
    pub has_more: bool,
    pub ending: Ending,
    /// A shortest accepting run; or else one that gets furthest, or comes back to where it has been.
    pub steps: Vec<Step>,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Configuration {
    Before,
    At(State, usize),
    Halted,
}

#[derive(Clone, Copy)]
struct Arrow<'a> {
    to: usize,
    output: &'a [Letter],
    /// What the wildcard writes.
    read: &'a str,
}

/// Node 0 is [`Configuration::Before`].
struct Graph<'a> {
    machine: &'a Transducer,
    nodes: Numbering<Configuration>,
    arrows: Vec<Vec<Arrow<'a>>>,
}

impl<'a> Graph<'a> {
    fn of(
        machine: &'a Transducer,
        tape: &[(Option<Letter>, &'a str)],
        meter: Meter,
    ) -> Limited<Self> {
        use Configuration::*;
        let (mut nodes, mut arrows, mut bytes) = (Numbering::from_iter([Before]), Vec::new(), 0);
        while let Some(&node) = nodes.get_index(arrows.len()) {
            let mut out = Vec::new();
            let mut add = |to, output: &'a Word, read| {
                out.push(Arrow {
                    to: nodes.insert_full(to).0,
                    output,
                    read,
                })
            };
            match node {
                Before => machine
                    .initial
                    .iter()
                    .for_each(|(state, prefix)| add(At(*state, 0), prefix, ANY_OTHER)),
                At(state, head) => {
                    machine
                        .fork(state, None)
                        .iter()
                        .for_each(|edge| add(At(edge.to, head), &edge.output, ANY_OTHER));
                    match tape.get(head) {
                        None => machine.endings[state]
                            .iter()
                            .for_each(|suffix| add(Halted, suffix, ANY_OTHER)),
                        Some((None, _)) => {}
                        Some(&(letter, read)) => {
                            for edge in machine.fork(state, letter) {
                                let next = if edge.head == Move::Right {
                                    Some(head + 1)
                                } else {
                                    head.checked_sub(1)
                                };
                                next.into_iter()
                                    .for_each(|next| add(At(edge.to, next), &edge.output, read));
                            }
                        }
                    }
                }
                Halted => {}
            }
            bytes += 96 + out.capacity() * size_of::<Arrow>();
            arrows.push(out);
            meter.check(arrows.len(), bytes)?;
        }
        Ok(Self {
            machine,
            nodes,
            arrows,
        })
    }

    fn written(&self, arrow: Arrow<'a>) -> impl Iterator<Item = &'a str> + use<'a> {
        let alphabet = &self.machine.output;
        let symbols = arrow.output.iter().map(|&letter| alphabet.symbol(letter));
        symbols.map(move |symbol| {
            if symbol == ANY_OTHER {
                arrow.read
            } else {
                symbol
            }
        })
    }

    /// Distinct outputs into one live node end as distinct outputs, so no node needs more than are to be listed.
    fn outputs(&self, halted: usize, meter: Meter) -> Limited<Vec<Vec<String>>> {
        let edges = self
            .arrows
            .iter()
            .enumerate()
            .flat_map(|(from, out)| out.iter().map(move |arrow| (from, arrow.to)));
        let live = coreachable(self.nodes.len(), [halted], edges);
        // A word is its place in this trie, plus one.
        let mut trie = Numbering::<(usize, &str)>::default();
        let (mut words, mut todo, mut found) = (
            vec![Vec::new(); self.nodes.len()],
            VecDeque::from([(0, 0)]),
            0,
        );
        while let Some((node, word)) = todo.pop_front() {
            for &arrow in self.arrows[node].iter().filter(|arrow| live[arrow.to]) {
                if words[arrow.to].len() <= MOST_OUTPUTS {
                    let longer = self
                        .written(arrow)
                        .fold(word, |word, symbol| trie.insert_full((word, symbol)).0 + 1);
                    if !words[arrow.to].contains(&longer) {
                        words[arrow.to].push(longer);
                        todo.push_back((arrow.to, longer));
                    }
                }
            }
            found += 1;
            meter.check(found, trie.len() * 48 + found * 16)?;
        }
        let spell = |&word: &usize| {
            let links =
                std::iter::successors(word.checked_sub(1), |&link| trie[link].0.checked_sub(1));
            super::Direction::RightToLeft
                .arrange(links.map(|link| trie[link].1.to_owned()).collect())
        };
        Ok(crate::engine::explore::into_set(
            words[halted].iter().map(spell).collect(),
        ))
    }

    fn path_to(&self, goal: usize, meter: Meter) -> Limited<Vec<Arrow<'a>>> {
        let step = |node: usize| self.arrows[node].iter().map(|&arrow| (arrow, arrow.to));
        Ok(shortest_path([0], meter, step, |node| node == goal)?
            .map(|path| path.word)
            .unwrap_or_default())
    }

    /// A run up to its first repeated configuration, if there is one.
    fn endless_path(&self) -> Option<Vec<Arrow<'a>>> {
        let backwards = self
            .arrows
            .iter()
            .enumerate()
            .flat_map(|(from, out)| out.iter().map(move |arrow| (arrow.to, from)));
        let sources = crate::engine::graph::Groups::new(self.nodes.len(), backwards);
        let height = depths(self.nodes.len(), |node| sources.of(node).iter().copied());
        let (mut path, mut seen, mut node) = (Vec::new(), vec![false; self.nodes.len()], 0);
        while !std::mem::replace(&mut seen[node], true) {
            let arrow = *self.arrows[node]
                .iter()
                .find(|arrow| height[arrow.to].is_none())?;
            path.push(arrow);
            node = arrow.to;
        }
        Some(path)
    }

    fn run(&self, cells: usize, meter: Meter) -> Limited<Run> {
        let place = |node: usize| match self.nodes[node] {
            Configuration::At(state, head) => (Some(state), head),
            _ => (None, if node == 0 { 0 } else { cells }),
        };
        let (mut outputs, ending, path) =
            if let Some(halted) = self.nodes.get_index_of(&Configuration::Halted) {
                (
                    self.outputs(halted, meter)?,
                    Ending::Accepted,
                    self.path_to(halted, meter)?,
                )
            } else if let Some(path) = self.endless_path() {
                (Vec::new(), Ending::Endless, path)
            } else {
                let dead_ends = (0..self.nodes.len()).filter(|&node| self.arrows[node].is_empty());
                (
                    Vec::new(),
                    Ending::Stuck,
                    self.path_to(
                        dead_ends.max_by_key(|&node| place(node).1).unwrap_or(0),
                        meter,
                    )?,
                )
            };
        let step = |arrow: Arrow<'a>| {
            let (state, head) = place(arrow.to);
            Step {
                state,
                head,
                written: self.written(arrow).map(String::from).collect(),
            }
        };
        let has_more = outputs.len() > MOST_OUTPUTS;
        outputs.truncate(MOST_OUTPUTS);
        Ok(Run {
            outputs,
            has_more,
            ending,
            steps: path.into_iter().map(step).collect(),
        })
    }
}

impl Transducer {
    fn tape<'a>(&self, word: &'a [String]) -> impl Iterator<Item = (Option<Letter>, &'a str)> {
        word.iter()
            .map(|symbol| (self.input.reader(symbol), symbol.as_str()))
    }

    pub(crate) fn run(&self, word: &[String], budget: &Budget) -> Limited<Run> {
        let meter = budget.meter("running the word");
        Graph::of(self, &self.tape(word).collect::<Vec<_>>(), meter)?.run(word.len(), meter)
    }

    pub(crate) fn outputs_for(&self, word: &[Letter], budget: &Budget) -> Limited<Vec<Word>> {
        let symbols: Vec<String> = word
            .iter()
            .map(|&letter| self.input.symbol(letter).to_owned())
            .collect();
        let letters = |output: &Vec<String>| {
            output
                .iter()
                .filter_map(|symbol| self.output.reader(symbol))
                .collect()
        };
        Ok(self
            .run(&symbols, budget)?
            .outputs
            .iter()
            .map(letters)
            .collect())
    }
}

impl TwoWay {
    pub(crate) fn run(&self, word: &[String], budget: &Budget) -> Limited<Run> {
        let tape: Vec<_> = [(Some(START), "")]
            .into_iter()
            .chain(self.0.tape(word))
            .chain([(Some(END), "")])
            .collect();
        let meter = budget.meter("running the word");
        Graph::of(&self.0, &tape, meter)?.run(tape.len(), meter)
    }
}
