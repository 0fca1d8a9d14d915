//! Applies any transducer to one word: its outputs, and one run to show. Both are read off the graph of its configurations.

use super::configurations::{Arrow, Cell, Configuration, Graph};
use super::machine::{Transducer, TwoWay};
use crate::engine::budget::{Budget, Limited, Meter};
use crate::engine::ids::{END, Letter, START, State, Word};

/// A word can have endlessly many outputs. This many are listed.
pub(super) const MOST_OUTPUTS: usize = 100;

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

impl Run {
    fn of(machine: &Transducer, tape: &[Cell], meter: Meter) -> Limited<Self> {
        let graph = Graph::of(machine, tape, meter)?;
        let mut outputs = Vec::new();
        let (ending, arrows) =
            if let Some(halted) = graph.nodes.get_index_of(&Configuration::Halted) {
                outputs = graph.outputs(halted, MOST_OUTPUTS + 1, meter)?;
                (Ending::Accepted, graph.shortest_run_to(halted, meter)?)
            } else if let Some(arrows) = graph.endless_run() {
                (Ending::Endless, arrows)
            } else {
                let furthest = furthest_dead_end(&graph, tape);
                (Ending::Stuck, graph.shortest_run_to(furthest, meter)?)
            };
        let has_more = outputs.len() > MOST_OUTPUTS;
        outputs.truncate(MOST_OUTPUTS);
        let steps = arrows
            .into_iter()
            .map(|arrow| Step::along(arrow, &graph, tape));
        Ok(Self {
            outputs,
            has_more,
            ending,
            steps: steps.collect(),
        })
    }
}

impl Step {
    fn along<'a>(arrow: Arrow<'a>, graph: &Graph<'a>, tape: &[Cell]) -> Self {
        let target = graph.nodes[arrow.to];
        let state = match target {
            Configuration::At { state, .. } => Some(state),
            Configuration::Before | Configuration::Halted => None,
        };
        Self {
            state,
            head: head_in(target, tape),
            written: graph.written(arrow).map(String::from).collect(),
        }
    }
}

fn head_in(configuration: Configuration, tape: &[Cell]) -> usize {
    match configuration {
        Configuration::Before => 0,
        Configuration::At { head, .. } => head,
        Configuration::Halted => tape.len(),
    }
}

fn furthest_dead_end(graph: &Graph, tape: &[Cell]) -> usize {
    (0..graph.nodes.len())
        .filter(|&node| graph.arrows[node].is_empty())
        .max_by_key(|&node| head_in(graph.nodes[node], tape))
        .expect("a graph without a cycle has a dead end")
}

impl Transducer {
    fn cells<'a>(&self, word: &'a [String]) -> impl Iterator<Item = Cell<'a>> {
        word.iter().map(|symbol| Cell {
            letter: self.input.reader(symbol),
            symbol,
        })
    }

    pub(crate) fn run(&self, word: &[String], budget: &Budget) -> Limited<Run> {
        let tape: Vec<Cell> = self.cells(word).collect();
        Run::of(self, &tape, budget.meter("running the word"))
    }

    /// The outputs of [`Self::run`], in letters where that has symbols.
    pub(crate) fn outputs_for(&self, word: &[Letter], budget: &Budget) -> Limited<Vec<Word>> {
        let to_symbol = |&letter: &Letter| self.input.symbol(letter).to_owned();
        let to_letter = |symbol: &String| self.output.reader(symbol);
        let symbols: Vec<String> = word.iter().map(to_symbol).collect();
        let mut outputs = Vec::new();
        for output in self.run(&symbols, budget)?.outputs {
            outputs.push(output.iter().filter_map(to_letter).collect());
        }
        Ok(outputs)
    }
}

impl TwoWay {
    pub(crate) fn run(&self, word: &[String], budget: &Budget) -> Limited<Run> {
        let Self(machine) = self;
        let boundary = |anchor| Cell {
            letter: Some(anchor),
            symbol: "",
        };
        let mut tape = vec![boundary(START)];
        tape.extend(machine.cells(word));
        tape.push(boundary(END));
        Run::of(machine, &tape, budget.meter("running the word"))
    }
}
