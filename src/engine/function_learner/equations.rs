//! Solves equations in which a row of unknown words must spell a given word.
//!
//! That is NP-complete, so it is a search. Each unknown has a list of candidates, which are kept arc consistent
//! (Mackworth 1977): a candidate stays while each of its equations can be spelled with it. The search tries short words
//! before it allows longer ones. It starts again after some failures, with the unknowns that failed first, and in the end
//! it gives up.

use std::cmp::Reverse;
use std::collections::VecDeque;

use crate::engine::budget::{Budget, Limited, Meter};
use crate::engine::ids::{Letter, Word};

/// The failures after which each attempt is abandoned.
const PATIENCE: [usize; 7] = [4, 8, 16, 32, 64, 256, 1024];
/// How many attempts are made while longer words remain to be allowed.
const HASTY_ATTEMPTS: usize = 4;

/// An index into the unknowns.
pub(super) type Unknown = usize;

pub(super) struct Equation<'a> {
    pub unknowns: Vec<Unknown>,
    pub spells: &'a [Letter],
}

impl Equation<'_> {
    pub(super) fn holds(&self, values: &[Word]) -> bool {
        let spelled = self.unknowns.iter().flat_map(|&unknown| &values[unknown]);
        spelled.eq(self.spells)
    }
}

pub(super) enum Outcome {
    Solved(Vec<Word>),
    Impossible,
    GaveUp,
}

/// `likely` has the value to try first for each unknown.
pub(super) fn solve(equations: &[Equation], likely: &[Word], budget: &Budget) -> Limited<Outcome> {
    let meter = budget.meter("searching for outputs that fit the pairs");
    let lengths = equations.iter().map(|equation| equation.spells.len());
    let longest = lengths.max().unwrap_or(0);
    let mut allowed = 1;
    while allowed < longest {
        let search = Search::new(equations, likely, allowed, meter)?;
        if let Outcome::Solved(values) = search.run(&PATIENCE[..HASTY_ATTEMPTS])? {
            return Ok(Outcome::Solved(values));
        }
        allowed += allowed.div_ceil(2);
    }
    Search::new(equations, likely, longest, meter)?.run(&PATIENCE)
}

type Candidates<'a> = Vec<&'a [Letter]>;

/// An unknown was given its first candidate when the trail had this length.
struct Decision {
    rank: usize,
    trail_length: usize,
}

struct Search<'a> {
    equations: &'a [Equation<'a>],
    /// For each unknown, the equations that it is in.
    uses: Vec<Vec<usize>>,
    /// For each unknown, the likeliest first.
    candidates: Vec<Candidates<'a>>,
    /// The lists as they were before each narrowing.
    trail: Vec<(Unknown, Candidates<'a>)>,
    /// For each unknown, how often one of its equations could not be spelled.
    blame: Vec<usize>,
    /// The equations to look at again.
    queue: VecDeque<usize>,
    is_queued: Vec<bool>,
    meter: Meter<'a>,
}

impl<'a> Search<'a> {
    /// No value will have more than `allowed` letters.
    fn new(
        equations: &'a [Equation<'a>],
        likely: &[Word],
        allowed: usize,
        meter: Meter<'a>,
    ) -> Limited<Self> {
        let mut uses = vec![Vec::new(); likely.len()];
        for (index, equation) in equations.iter().enumerate() {
            for &unknown in &equation.unknowns {
                if uses[unknown].last() != Some(&index) {
                    uses[unknown].push(index);
                }
            }
        }
        let mut candidates = Vec::new();
        let mut bytes = 0;
        for (uses, likely) in uses.iter().zip(likely) {
            let words = uses.iter().map(|&index| equations[index].spells);
            let shortest = words.min_by_key(|word| word.len()).unwrap_or_default();
            bytes += shortest.len() * allowed.min(shortest.len()) * size_of::<&[Letter]>();
            meter.check(candidates.len(), bytes)?;
            candidates.push(substrings(shortest, allowed, likely));
        }
        Ok(Self {
            equations,
            uses,
            candidates,
            trail: Vec::new(),
            blame: vec![0; likely.len()],
            queue: (0..equations.len()).collect(),
            is_queued: vec![true; equations.len()],
            meter,
        })
    }

    fn run(mut self, attempts: &[usize]) -> Limited<Outcome> {
        if !self.propagate()? {
            return Ok(Outcome::Impossible);
        }
        for &patience in attempts {
            match self.attempt(patience)? {
                Outcome::GaveUp => {}
                decided => return Ok(decided),
            }
        }
        Ok(Outcome::GaveUp)
    }

    /// A depth-first search. What it rules out with no decision open stays ruled out for the next attempt.
    fn attempt(&mut self, patience: usize) -> Limited<Outcome> {
        let mut order: Vec<Unknown> = (0..self.candidates.len()).collect();
        order.sort_by_key(|&unknown| Reverse((self.blame[unknown], self.uses[unknown].len())));
        let mut decisions: Vec<Decision> = Vec::new();
        let mut failures = 0;
        let mut rank = 0;
        while let Some(&unknown) = order.get(rank) {
            if self.candidates[unknown].len() == 1 {
                rank += 1;
                continue;
            }
            if failures > patience
                && let Some(first) = decisions.first()
            {
                self.go_back_to(first.trail_length);
                return Ok(Outcome::GaveUp);
            }
            let trail_length = self.trail.len();
            decisions.push(Decision { rank, trail_length });
            self.narrow(unknown, self.candidates[unknown][..1].to_vec());
            while !self.propagate()? {
                let Some(wrong) = decisions.pop() else {
                    return Ok(Outcome::Impossible);
                };
                failures += 1;
                rank = wrong.rank;
                self.go_back_to(wrong.trail_length);
                self.narrow(order[rank], self.candidates[order[rank]][1..].to_vec());
            }
        }
        let values = self.candidates.iter().map(|only| only[0].to_vec());
        Ok(Outcome::Solved(values.collect()))
    }

    fn go_back_to(&mut self, trail_length: usize) {
        for (unknown, candidates) in self.trail.drain(trail_length..).rev() {
            self.candidates[unknown] = candidates;
        }
    }

    fn narrow(&mut self, unknown: Unknown, kept: Candidates<'a>) {
        let before = std::mem::replace(&mut self.candidates[unknown], kept);
        self.trail.push((unknown, before));
        for &index in &self.uses[unknown] {
            if !self.is_queued[index] {
                self.is_queued[index] = true;
                self.queue.push_back(index);
            }
        }
    }

    /// Whether every equation can still be spelled. It empties the queue.
    fn propagate(&mut self) -> Limited<bool> {
        let mut is_possible = true;
        while let Some(index) = self.queue.pop_front() {
            self.is_queued[index] = false;
            let equation = &self.equations[index];
            if is_possible && !self.revise(equation)? {
                is_possible = false;
                for &unknown in &equation.unknowns {
                    self.blame[unknown] += 1;
                }
            }
        }
        Ok(is_possible)
    }

    /// Drops the candidates that are in no spelling of the equation, and says whether it has one.
    fn revise(&mut self, equation: &Equation) -> Limited<bool> {
        let word = equation.spells;
        let width = word.len() + 1;
        let cells = (equation.unknowns.len() + 1) * width;
        self.meter.check(self.trail.len(), cells)?;
        let can_start = self.starts(equation);
        if !can_start[cells - 1] {
            return Ok(false);
        }
        // From the right: where the unknown at hand may end, for those after it to spell the rest.
        let mut can_end = vec![false; width];
        let mut starts_here = vec![false; width];
        can_end[word.len()] = true;
        let mut kept = Vec::new();
        for (place, &unknown) in equation.unknowns.iter().enumerate().rev() {
            self.meter.alive()?;
            let row = &can_start[place * width..][..width];
            for &value in &self.candidates[unknown] {
                let mut is_used = false;
                for start in 0..width - value.len().min(width) {
                    if row[start] && can_end[start + value.len()] && is_at(word, start, value) {
                        starts_here[start] = true;
                        is_used = true;
                    }
                }
                if is_used {
                    kept.push(value);
                }
            }
            if kept.is_empty() {
                return Ok(false);
            }
            if kept.len() < self.candidates[unknown].len() {
                self.narrow(unknown, kept.clone());
            }
            kept.clear();
            std::mem::swap(&mut can_end, &mut starts_here);
            starts_here.fill(false);
        }
        Ok(true)
    }

    /// A row for each number of unknowns, which marks the lengths of the word's prefixes that so many can spell.
    fn starts(&self, equation: &Equation) -> Vec<bool> {
        let width = equation.spells.len() + 1;
        let mut table = vec![false; (equation.unknowns.len() + 1) * width];
        table[0] = true;
        for (place, &unknown) in equation.unknowns.iter().enumerate() {
            for start in 0..width {
                if !table[place * width + start] {
                    continue;
                }
                for value in &self.candidates[unknown] {
                    if is_at(equation.spells, start, value) {
                        table[(place + 1) * width + start + value.len()] = true;
                    }
                }
            }
        }
        table
    }
}

fn is_at(word: &[Letter], start: usize, value: &[Letter]) -> bool {
    word[start..].starts_with(value)
}

/// Those of at most `allowed` letters: `likely` first, and then those nearest to it in length.
fn substrings<'a>(word: &'a [Letter], allowed: usize, likely: &[Letter]) -> Candidates<'a> {
    let mut found = vec![&word[..0]];
    for length in 1..=allowed.min(word.len()) {
        found.extend(word.windows(length));
    }
    found.sort_unstable_by_key(|&value| {
        let distance = value.len().abs_diff(likely.len());
        (value != likely, distance, value)
    });
    found.dedup();
    found
}
