//! The learner of k-input strictly local functions (Chandlee, Eyraud and Heinz 2014; Jardine et al. 2014).
//!
//! A state is the last k − 1 letters read, so only the outputs are unknown. As in the papers, each is read off the onward
//! prefix tree, where its edge first occurs. That takes linear time, and is exact on a characteristic sample.
//!
//! On a sparser sample the tree writes too early, and those outputs do not give the pairs back. Each pair is then an
//! equation between the outputs along its path and its own, and a search solves these, copying the input where it can.
//! Any solution is exact once the sample has every input of up to k letters, as those determine a k-ISL function.

use super::draft::{Draft, Edge, Node};
use super::equations::{Equation, Outcome, Unknown, solve};
use super::examples::{Example, Refusal, distinct};
use super::prefix_tree::onward_tree;
use crate::engine::alphabet::Alphabet;
use crate::engine::automaton::Dfa;
use crate::engine::budget::{Budget, Limit, Limited};
use crate::engine::explore::Numbering;
use crate::engine::ids::{Letter, State, Word};
use crate::engine::transducer::Sequential;

/// The pairs of a misfit are whittled down until this many are known to be needed.
const MOST_SINGLED_OUT: usize = 12;

const UNDECIDED: Limit = Limit::Fixed {
    what: "dead ends in the search for an ISL function that fits",
    most: 1024,
    remedy: "add the pairs of the shortest inputs, or try another k",
};

pub(crate) fn isl(
    k: usize,
    input: &Alphabet,
    pairs: &[Example],
    budget: &Budget,
) -> Result<Sequential<Word>, Refusal> {
    let mut pairs = distinct(pairs)?;
    let tree = onward_tree(&pairs, budget)?;
    pairs.sort_by_key(|pair| pair.input.len());
    let system = System::of(k, &pairs);
    let mut values = system.read_off(&tree);
    if !system.is_solved_by(&values) {
        values = match system.solve(budget)? {
            Outcome::Solved(values) => values,
            Outcome::Impossible | Outcome::GaveUp => return Err(misfit(k, &pairs, budget)?),
        };
    }
    Ok(system.draft(values).finish(input, budget)?)
}

/// A place at which the machine writes.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Site {
    Start,
    Edge(State, Letter),
    Ending(State),
}

/// The states and sites that some pairs pass, with an equation for each pair.
struct System<'a> {
    states: usize,
    /// A site's number is its unknown.
    sites: Numbering<Site>,
    /// For each site, the state after it.
    targets: Vec<State>,
    equations: Vec<Equation<'a>>,
}

impl<'a> System<'a> {
    fn of(k: usize, pairs: &[&'a Example]) -> Self {
        let mut contexts: Numbering<&[Letter]> = Numbering::default();
        contexts.insert(&[]);
        let mut system = Self {
            states: 0,
            sites: Numbering::default(),
            targets: Vec::new(),
            equations: Vec::new(),
        };
        for pair in pairs {
            let mut state = Dfa::START;
            let mut unknowns = vec![system.unknown(Site::Start, state)];
            for (place, &letter) in pair.input.iter().enumerate() {
                let read = &pair.input[..=place];
                let context = &read[read.len().saturating_sub(k - 1)..];
                let next = State::new(contexts.insert_full(context).0);
                unknowns.push(system.unknown(Site::Edge(state, letter), next));
                state = next;
            }
            unknowns.push(system.unknown(Site::Ending(state), state));
            let spells = &pair.output;
            system.equations.push(Equation { unknowns, spells });
        }
        system.states = contexts.len();
        system
    }

    fn unknown(&mut self, site: Site, target: State) -> Unknown {
        let (unknown, is_new) = self.sites.insert_full(site);
        if is_new {
            self.targets.push(target);
        }
        unknown
    }

    /// For each site, what the tree of the same pairs writes where it first has that site.
    fn read_off(&self, tree: &Draft) -> Vec<Word> {
        let mut values: Vec<Option<&Word>> = vec![None; self.sites.len()];
        let mut states = vec![Dfa::START; tree.nodes.len()];
        if let Some(unknown) = self.sites.get_index_of(&Site::Start) {
            values[unknown] = Some(&tree.prefix);
        }
        for (number, node) in tree.nodes.iter().enumerate() {
            let state = states[number];
            if let Some(unknown) = self.sites.get_index_of(&Site::Ending(state)) {
                values[unknown] = values[unknown].or(node.ending.as_ref());
            }
            for edge in &node.edges {
                let unknown = self.sites.get_index_of(&Site::Edge(state, edge.letter));
                let unknown = unknown.expect("an edge of the tree is on the path of a pair");
                values[unknown].get_or_insert(&edge.output);
                states[edge.to] = self.targets[unknown];
            }
        }
        let owned = |value: Option<&Word>| value.cloned().unwrap_or_default();
        values.into_iter().map(owned).collect()
    }

    fn is_solved_by(&self, values: &[Word]) -> bool {
        self.equations.iter().all(|equation| equation.holds(values))
    }

    fn solve(&self, budget: &Budget) -> Limited<Outcome> {
        let copy = |site: &Site| match *site {
            Site::Edge(_, letter) => vec![letter],
            Site::Start | Site::Ending(_) => Word::new(),
        };
        let copies: Vec<Word> = self.sites.iter().map(copy).collect();
        solve(&self.equations, &copies, budget)
    }

    fn draft(&self, values: Vec<Word>) -> Draft {
        let mut draft = Draft {
            prefix: Word::new(),
            nodes: vec![Node::default(); self.states],
        };
        for (unknown, output) in values.into_iter().enumerate() {
            let to = self.targets[unknown];
            match self.sites[unknown] {
                Site::Start => draft.prefix = output,
                Site::Edge(from, letter) => {
                    draft.nodes[from].edges.push(Edge { letter, output, to })
                }
                Site::Ending(state) => draft.nodes[state].ending = Some(output),
            }
        }
        draft
    }
}

/// A few short pairs that no k-ISL function fits, out of many for which none was found.
///
/// The last pair of the shortest impossible run is needed. It is set aside, and the search goes on among those before it.
fn misfit(k: usize, pairs: &[&Example], budget: &Budget) -> Limited<Refusal> {
    let mut needed = Vec::new();
    let mut others = pairs;
    while needed.len() < MOST_SINGLED_OUT && !others.is_empty() {
        let length = shortest_impossible_run(k, &needed, others, budget)?;
        match length {
            None if needed.is_empty() => return Err(UNDECIDED),
            None => break,
            Some(0) => others = &[],
            Some(length) => {
                needed.push(others[length - 1]);
                others = &others[..length - 1];
            }
        }
    }
    needed.extend(others.iter().rev());
    let shortest_first = needed.into_iter().rev().cloned();
    Ok(Refusal::Misfit(shortest_first.collect()))
}

/// How many of the first `others` it takes, with `needed`, to rule out every function. It doubles, and then halves.
fn shortest_impossible_run(
    k: usize,
    needed: &[&Example],
    others: &[&Example],
    budget: &Budget,
) -> Limited<Option<usize>> {
    let is_impossible = |length: usize| -> Limited<bool> {
        let pairs = [&others[..length], needed].concat();
        let outcome = System::of(k, &pairs).solve(budget)?;
        Ok(matches!(outcome, Outcome::Impossible))
    };
    let mut least = 0;
    let mut enough = 0;
    while !is_impossible(enough)? {
        if enough == others.len() {
            return Ok(None);
        }
        least = enough + 1;
        enough = others.len().min(2 * least);
    }
    while least < enough {
        let middle = least.midpoint(enough);
        if is_impossible(middle)? {
            enough = middle;
        } else {
            least = middle + 1;
        }
    }
    Ok(Some(enough))
}
