//! Two functions run side by side (Lambert and Heinz 2023, section 5). Products keep definiteness; composition may not.
//!
//! A state is a pair of states, so there are about as many as the product of the two machines' numbers at most.
//!
//! The union and the preferring product choose between two outputs at each symbol, and at each gap before, between and
//! after the symbols. That only has a meaning if both machines write the same stretch of the input at the same step, so
//! they must be [aligned](Transducer::aligned).

use super::alignment::BYTES_PER_EDGE;
use super::machine::{Transducer, Transition};
use super::output_monoid::OutputMonoid;
use super::sequential::Sequential;
use crate::engine::automaton::Dfa;
use crate::engine::budget::{Budget, Limited};
use crate::engine::explore::{Numbering, explore, into_set};
use crate::engine::ids::{Letter, State, Word};
use crate::engine::search::Pair;

/// Gives the pair of the two outputs. Both machines must read one alphabet.
pub(crate) fn pointwise<A: OutputMonoid, B: OutputMonoid>(
    f: &Sequential<A>,
    g: &Sequential<B>,
    budget: &Budget,
) -> Limited<Sequential<(A, B)>> {
    let alphabet = &f.dfa.alphabet;
    // The steps are taken in the order of the table's cells.
    let mut outputs = Vec::new();
    let step = |&(p, q): &Pair, letter: Letter| {
        outputs.push((f.row(p)[letter].clone(), g.row(q)[letter].clone()));
        (f.dfa.next(p, letter), g.dfa.next(q, letter))
    };
    let start = (Dfa::START, Dfa::START);
    let explored = explore(start, alphabet.len(), budget.meter("multiplying"), step)?;
    let suffix = |&(p, q): &Pair| (f.suffixes[p].clone(), g.suffixes[q].clone());
    let suffixes = explored.keys.iter().map(suffix).collect();
    let both_accept = |&(p, q): &Pair| f.dfa.accepting[p] && g.dfa.accepting[q];
    let dfa = Dfa::from_explored(alphabet, explored, both_accept);
    Ok(Sequential {
        dfa,
        prefix: (f.prefix.clone(), g.prefix.clone()),
        outputs,
        suffixes,
    })
}

/// Which of two outputs a product writes for a symbol or a gap.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Choice {
    /// Either: the union.
    Either,
    /// The first if it is a change, and else the second: the preferring product.
    FirstChange,
}

impl Choice {
    fn among(self, first: &[Letter], second: &[Letter], unchanged: &[Letter]) -> Vec<Word> {
        match self {
            Self::Either => into_set(vec![first.to_vec(), second.to_vec()]),
            Self::FirstChange if first == unchanged => vec![second.to_vec()],
            Self::FirstChange => vec![first.to_vec()],
        }
    }

    fn of_insertions(self, first: &[Letter], second: &[Letter]) -> Vec<Word> {
        self.among(first, second, &[])
    }

    /// What may be written for a letter and the gap before it.
    fn of_steps(self, first: &Step, second: &Step, letter: Letter) -> Vec<Word> {
        let mut outputs = Vec::new();
        for inserted in self.of_insertions(&first.inserted, &second.inserted) {
            for own in self.among(&first.own, &second.own, &[letter]) {
                outputs.push(inserted.clone().then(&own));
            }
        }
        outputs
    }
}

/// Where one machine is: in a state, and in the gap after the last symbol read.
#[derive(Clone, PartialEq, Eq, Hash)]
struct Place {
    state: State,
    /// What it has put into that gap so far.
    inserted: Word,
}

/// What one machine does with a letter.
struct Step {
    /// All that it puts into the gap before the letter.
    inserted: Word,
    /// What the letter becomes.
    own: Word,
    to: Place,
}

impl Place {
    fn starts(machine: &Transducer) -> Vec<Self> {
        let starts = machine.initial.iter().cloned();
        starts
            .map(|(state, inserted)| Self { state, inserted })
            .collect()
    }

    /// An output that ends or begins with the letter itself is that letter with an insertion beside it.
    fn steps(&self, machine: &Transducer, letter: Letter) -> Vec<Step> {
        let mut steps = Vec::new();
        for edge in machine.fork(self.state, Some(letter)) {
            let mut step = Step {
                inserted: self.inserted.clone(),
                own: vec![letter],
                to: Self {
                    state: edge.to,
                    inserted: Word::new(),
                },
            };
            if let Some(before) = edge.output.strip_suffix(&[letter]) {
                step.inserted.extend(before);
            } else if let Some(after) = edge.output.strip_prefix(&[letter]) {
                step.to.inserted.extend(after);
            } else {
                step.own.clone_from(&edge.output);
            }
            steps.push(step);
        }
        steps
    }

    /// All that may be in the last gap, if the input ends here.
    fn endings(&self, machine: &Transducer) -> Vec<Word> {
        let endings = machine.endings[self.state].iter();
        endings
            .map(|ending| self.inserted.clone().then(ending))
            .collect()
    }
}

/// The union or the preferring product of two aligned machines, whose four alphabets are the same.
/// An input has an output if it has one in both.
pub(crate) fn choosing(
    choice: Choice,
    f: &Transducer,
    g: &Transducer,
    budget: &Budget,
) -> Limited<Transducer> {
    let meter = budget.meter("multiplying");
    let mut pairs: Numbering<(Place, Place)> =
        itertools::iproduct!(Place::starts(f), Place::starts(g)).collect();
    let initial = State::all(pairs.len())
        .map(|state| (state, Word::new()))
        .collect();
    let mut edges = Vec::new();
    let mut endings = Vec::new();
    let mut bytes = 0;
    while let Some((in_f, in_g)) = pairs.get_index(edges.len()).cloned() {
        let mut outgoing = Vec::new();
        for letter in f.input.letters() {
            let steps_of_f = in_f.steps(f, letter);
            let steps_of_g = in_g.steps(g, letter);
            for (of_f, of_g) in itertools::iproduct!(&steps_of_f, &steps_of_g) {
                let (to, _) = pairs.insert_full((of_f.to.clone(), of_g.to.clone()));
                for output in choice.of_steps(of_f, of_g, letter) {
                    bytes += BYTES_PER_EDGE + size_of_val(output.as_slice());
                    outgoing.push(Transition::new(Some(letter), output, State::new(to)));
                }
                meter.check_states(pairs.len(), bytes)?;
            }
        }
        edges.push(outgoing);
        let mut last_gaps = Vec::new();
        for (of_f, of_g) in itertools::iproduct!(in_f.endings(f), in_g.endings(g)) {
            last_gaps.extend(choice.of_insertions(&of_f, &of_g));
        }
        endings.push(last_gaps);
    }
    Ok(Transducer::new(f.alphabets(), initial, edges, endings).trim())
}
