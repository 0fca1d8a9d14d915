//! A simulation with all its steps kept, to be walked in either direction.

use super::simulation::Simulation;
use super::{Mode, Origin, Outcome, Predictor};
use crate::engine::budget::{Budget, Limited};
use crate::engine::explore::into_set;
use crate::engine::ids::{Letter, State};

pub(crate) struct Trace {
    /// The edges taken, step after step, each step's sorted by source.
    links: Vec<(State, State)>,
    ends: Vec<usize>,
    pub outcome: Outcome,
}

impl Trace {
    /// A letter outside the alphabet has no edges.
    pub(crate) fn of(
        predictor: &Predictor,
        mode: Mode,
        word: &[Letter],
        budget: &Budget,
    ) -> Limited<Self> {
        let (mut simulation, meter) =
            (Simulation::new(predictor, mode), budget.meter("simulating"));
        let (mut links, mut ends) = (Vec::new(), Vec::new());
        for step in 0..=word.len() {
            if !simulation.step(step.checked_sub(1).map(|read| word[read]), &word[step..]) {
                break;
            }
            links.extend(&simulation.links);
            ends.push(links.len());
            meter.check(step, (links.len() + ends.len()) * 8)?;
        }
        Ok(Self {
            links,
            ends,
            outcome: simulation.outcome(),
        })
    }

    /// The number of steps, step 0 included.
    pub(crate) fn len(&self) -> usize {
        self.ends.len()
    }

    fn links(&self, step: usize) -> &[(State, State)] {
        self.ends.get(step).map_or(&[], |&end| {
            &self.links[step.checked_sub(1).map_or(0, |before| self.ends[before])..end]
        })
    }

    /// The states derived at a step over all branches. There are none after the last.
    pub(crate) fn states(&self, step: usize) -> Vec<State> {
        into_set(self.links(step).iter().map(|link| link.1).collect())
    }

    /// Whether some state has more than one successor at this step.
    pub(crate) fn branches_at(&self, step: usize) -> bool {
        self.links(step)
            .windows(2)
            .any(|pair| pair[0].0 == pair[1].0)
    }

    /// Up to `most` of the paths through the steps, each as far as it goes.
    pub(crate) fn branches(&self, most: usize) -> Vec<Vec<State>> {
        let onward = |path: &[State]| {
            let (links, from) = (
                self.links(path.len()),
                path.last().copied().unwrap_or_default(),
            );
            links
                .iter()
                .filter(move |link| link.0 == from)
                .map(|link| link.1)
        };
        let mut paths = Vec::new();
        let mut path: Vec<State> = Vec::new();
        while paths.len() < most && self.len() > 0 {
            while let Some(next) = onward(&path).next() {
                path.push(next);
            }
            paths.push(path.clone());
            let sibling = std::iter::from_fn(|| {
                path.pop()
                    .map(|last| onward(&path).find(|&other| other > last))
            })
            .flatten()
            .next();
            match sibling {
                Some(next) => path.push(next),
                None => break,
            }
        }
        paths
    }
}

impl Origin {
    /// Where the choices of one step of a run over `word` arise.
    pub(crate) fn at_step(trace: &Trace, word: &[Letter], step: usize) -> Vec<Self> {
        match step.checked_sub(1) {
            None => vec![Self::Initial],
            Some(before) => trace
                .states(before)
                .into_iter()
                .map(|from| Self::Fork(from, word[before]))
                .collect(),
        }
    }
}
