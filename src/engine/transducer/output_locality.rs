//! Whether the last few symbols written fix all that a function does next (Chandlee, Eyraud and Heinz 2015).
//!
//! They do just if they fix the state of the canonical machine. So spell its edges out, one written symbol at a time,
//! and walk backwards from two different states at once over the same symbols. If every such walk ends within n
//! symbols, any n + 1 fix the state, and the function is (n + 2)-OSL. If one can go round a cycle, no number does.
//! Before the start lies an endless run of boundaries, so two states with the same whole output count as a cycle.
//!
//! A depth-first search over the pairs of places takes time quadratic in the total length of the outputs.

use hashbrown::HashMap;
use itertools::Itertools;

use super::sequential::Sequential;
use crate::engine::budget::{Budget, Limited, Meter};
use crate::engine::ids::{Letter, START, State, Word};

/// A pair, its depth, and the spare room of a table that grows.
const BYTES_PER_PAIR: usize = 2 * size_of::<(Places, Option<usize>)>();
/// A place's list, and its entry in the table that finds it.
const BYTES_PER_PLACE: usize =
    size_of::<Vec<(Letter, usize)>>() + 2 * size_of::<(usize, Letter, usize)>();

type Places = (usize, usize);

impl Sequential<Word> {
    /// The least k for which the function is output strictly k-local. The machine must be canonical and total.
    pub(super) fn output_width(&self, budget: &Budget) -> Limited<Option<usize>> {
        if self.dfa.len() == 1 {
            return Ok(Some(1));
        }
        let meter = budget.meter("testing for OSL");
        let Some(spelling) = Spelling::of(self, meter)? else {
            return Ok(None);
        };
        let mut depths = HashMap::new();
        let mut longest = 0;
        for [p, q] in (0..self.dfa.len()).array_combinations() {
            match spelling.longest_common_suffix((p, q), &mut depths, meter)? {
                Some(length) => longest = longest.max(length),
                None => return Ok(None),
            }
        }
        Ok(Some(longest + 2))
    }
}

/// The states, and after them the places inside outputs. Each has the symbols and places that lead to it.
#[derive(Default)]
struct Spelling {
    before: Vec<Vec<(Letter, usize)>>,
    /// The place inside an output that a symbol leads to from another place.
    inside: HashMap<(usize, Letter), usize>,
}

/// A pair whose walks are being followed.
struct Frame {
    places: Places,
    untried: Vec<Places>,
    longest: usize,
}

impl Spelling {
    /// `None` if the machine changes its state without writing, so that two states follow the same output.
    fn of(machine: &Sequential<Word>, meter: Meter) -> Limited<Option<Self>> {
        let boundary = machine.dfa.len();
        let mut spelling = Self {
            before: vec![Vec::new(); boundary + 1],
            ..Self::default()
        };
        spelling.add(boundary, &[START], boundary);
        spelling.add(boundary, &[&[START], &machine.prefix[..]].concat(), 0);
        for from in State::all(machine.dfa.len()) {
            for (&to, output) in machine.dfa.row(from).iter().zip(machine.row(from)) {
                if output.is_empty() && to != from {
                    return Ok(None);
                }
                spelling.add(from.index(), output, to.index());
            }
            meter.check(from.index(), spelling.before.len() * BYTES_PER_PLACE)?;
        }
        for list in &mut spelling.before {
            list.sort_unstable();
            list.dedup();
        }
        Ok(Some(spelling))
    }

    fn add(&mut self, mut place: usize, output: &[Letter], to: usize) {
        let Some((&last, earlier)) = output.split_last() else {
            return;
        };
        for &symbol in earlier {
            place = *self.inside.entry((place, symbol)).or_insert_with(|| {
                self.before.push(vec![(symbol, place)]);
                self.before.len() - 1
            });
        }
        self.before[to].push((last, place));
    }

    fn frame(&self, places: Places) -> Frame {
        let others = &self.before[places.1];
        let mut untried = Vec::new();
        for &(symbol, p) in &self.before[places.0] {
            let first = others.partition_point(|&(other, _)| other < symbol);
            let same = others[first..]
                .iter()
                .take_while(|&&(other, _)| other == symbol);
            untried.extend(same.map(|&(_, q)| (p.min(q), p.max(q))));
        }
        Frame {
            places,
            untried,
            longest: 0,
        }
    }

    /// `None` if there is no longest. `depths` has the answers for earlier pairs, and `None` for those under way.
    fn longest_common_suffix(
        &self,
        start: Places,
        depths: &mut HashMap<Places, Option<usize>>,
        meter: Meter,
    ) -> Limited<Option<usize>> {
        let mut stack = vec![self.frame(start)];
        let mut waiting = stack[0].untried.len();
        loop {
            meter.check(
                depths.len(),
                depths.len() * BYTES_PER_PAIR + waiting * size_of::<Places>(),
            )?;
            let top = stack.last_mut().expect("the start is the last to leave");
            let Some(&earlier) = top.untried.last() else {
                let Frame {
                    places, longest, ..
                } = stack.pop().expect("there is a top");
                if stack.is_empty() {
                    return Ok(Some(longest));
                }
                depths.insert(places, Some(longest));
                continue;
            };
            match depths.get(&earlier) {
                Some(None) => return Ok(None),
                Some(Some(depth)) => {
                    top.longest = top.longest.max(depth + 1);
                    top.untried.pop();
                    waiting -= 1;
                }
                None => {
                    depths.insert(earlier, None);
                    let frame = self.frame(earlier);
                    waiting += frame.untried.len();
                    stack.push(frame);
                }
            }
        }
    }
}
