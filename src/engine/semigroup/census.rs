//! Green's counts without listing the elements (Lallement and McFadden 1990; Linton, Pfeiffer, Robertson and Ruškuc 1998).
//!
//! An R-class is one map, followed by every member of a group and carried to every image of a family. So one map for each
//! R-class is enough, and letters on the left lead from each class to the others. It pays if R-classes are large.

use hashbrown::HashMap;

use super::image_orbit::{Family, ImageOrbit, places_in};
use super::permutation_group::{PermutationGroup, UNCOUNTABLE, inverse, then};
use super::{Algebra, Counts};
use crate::engine::automaton::Canonical;
use crate::engine::budget::{Budget, Limited, Meter};
use crate::engine::explore::Numbering;
use crate::engine::graph::{Groups, strong_components};

/// What may be spent before it is known whether counting pays.
const TRIAL_MEMORY: usize = 16 << 20;
/// Counting fills memory slowly, so it gets only this fraction of the limit and gives up within seconds.
const SHARE_OF_MEMORY: usize = 16;
/// An R-class costs about as much as this many listed elements.
const LEAST_USEFUL_CLASS_SIZE: usize = 8;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Census {
    pub semigroup: Counts,
    pub monoid_size: usize,
}

impl Census {
    /// By R-classes if that pays, and else by listing.
    pub(crate) fn of(machine: &Canonical, budget: &Budget) -> Limited<Self> {
        Self::by_classes(machine, budget)
            .map_or_else(|| Ok(Algebra::of(machine, budget)?.census()), Ok)
    }

    /// `None` if it does not pay or does not fit.
    pub(crate) fn by_classes(machine: &Canonical, budget: &Budget) -> Option<Self> {
        let share = budget.divided_by(SHARE_OF_MEMORY);
        let (mut classes, meter) = (
            RClasses::new(machine, budget).ok()?,
            share.meter("counting the semigroup"),
        );
        classes
            .find_all(meter, |classes| {
                classes.elements >= LEAST_USEFUL_CLASS_SIZE * classes.maps.len()
            })
            .ok()?
            .then_some(())?;
        let counts = classes.counts(meter).ok()?;
        // Unless a letter permutes the states, no word is the identity.
        let has_identity =
            machine.classes.neutral.is_some() || classes.orbit.families[0].class_size > 1;
        Some(Self {
            semigroup: if has_identity {
                counts
            } else {
                counts.without_identity()
            },
            monoid_size: counts.size,
        })
    }
}

/// A lower bound on the size of the monoid, from a brief look.
pub(crate) fn least_size(machine: &Canonical, budget: &Budget) -> usize {
    match RClasses::new(machine, budget) {
        Ok(mut classes) => {
            // Whatever stops the search, the classes found so far are real.
            let _ = classes.find_all(budget.meter("counting the semigroup"), |_| false);
            classes.elements
        }
        Err(limit) if limit == UNCOUNTABLE => usize::MAX,
        Err(_) => 0,
    }
}

struct RClasses {
    generators: Vec<Vec<u32>>,
    orbit: ImageOrbit,
    /// Each class's family, and its standard map into the places of that family's order.
    maps: Numbering<(usize, Vec<u32>)>,
    /// Where each letter on the left leads from each class.
    left: Vec<u32>,
    /// The elements in the classes so far. It saturates.
    elements: usize,
    scratch: Vec<u32>,
}

impl RClasses {
    fn new(machine: &Canonical, budget: &Budget) -> Limited<Self> {
        let (dfa, trial) = (&machine.dfa, budget.at_most(TRIAL_MEMORY));
        let column = |&letter| {
            dfa.states()
                .map(|state| dfa.next(state, letter).0)
                .collect()
        };
        let generators: Vec<Vec<u32>> = machine.classes.generators.iter().map(column).collect();
        let orbit = ImageOrbit::of(
            dfa.len(),
            &generators,
            trial.meter("counting the semigroup"),
        )?;
        let (maps, left) = Default::default();
        let mut classes = Self {
            generators,
            orbit,
            maps,
            left,
            elements: 0,
            scratch: vec![0; dfa.len()],
        };
        classes.class_of(0, (0..dfa.len() as u32).collect());
        Ok(classes)
    }

    fn family(&self, class: usize) -> &Family {
        &self.orbit.families[self.maps[class].0]
    }

    /// Whether all were found. Past the trial, the search goes on only while it `is_worth_it`.
    fn find_all(&mut self, meter: Meter, is_worth_it: impl Fn(&Self) -> bool) -> Limited<bool> {
        let mut done = 0;
        while done < self.maps.len() {
            for generator in 0..self.generators.len() {
                let (family, map) = &self.maps[done];
                let product = self.class_of(*family, then(&self.generators[generator], map));
                self.left.push(product as u32);
            }
            let bytes = self.maps.len() * (96 + 4 * (self.scratch.len() + self.generators.len()));
            meter.check_states(self.maps.len(), bytes)?;
            if bytes > TRIAL_MEMORY && !is_worth_it(self) {
                return Ok(false);
            }
            done += 1;
        }
        Ok(true)
    }

    /// The class of a map into the places of a family, not all of which it need reach.
    fn class_of(&mut self, mut family: usize, mut map: Vec<u32>) -> usize {
        let points = &self.orbit.families[family].images[0];
        let mut first_source = first_sources(&map, points.len());
        if first_source.contains(&u32::MAX) {
            let reached = points
                .iter()
                .zip(&first_source)
                .filter(|&(_, &source)| source != u32::MAX);
            let (lower, order) = self
                .orbit
                .find(&reached.map(|(&point, _)| point).collect::<Vec<_>>());
            (family, map) = (
                lower,
                places_in(order, &then(&map, points), &mut self.scratch),
            );
            first_source = first_sources(&map, order.len());
        }
        let Family {
            group, class_size, ..
        } = &self.orbit.families[family];
        if !group.is_trivial() {
            map = then(&map, &inverse(&group.cheapest(&first_source)));
        }
        let (class, is_new) = self.maps.insert_full((family, map));
        self.elements = self
            .elements
            .saturating_add(if is_new { *class_size } else { 0 });
        class
    }

    fn successors(&self, class: usize) -> impl Iterator<Item = usize> {
        self.left[class * self.generators.len()..][..self.generators.len()]
            .iter()
            .map(|&next| next as usize)
    }

    /// The monoid's counts. A J-class is a set of R-classes that lead to each other.
    fn counts(&self, meter: Meter) -> Limited<Counts> {
        if self.elements == usize::MAX {
            return Err(UNCOUNTABLE);
        }
        let parts = strong_components(self.maps.len(), meter, |class| self.successors(class))?;
        let rows = Groups::new(
            parts.count(),
            parts
                .of
                .iter()
                .enumerate()
                .map(|(class, &part)| (part as usize, class)),
        );
        let mut counts = Counts {
            size: self.elements,
            r_classes: self.maps.len(),
            j_classes: parts.count(),
            ..Counts::default()
        };
        for rows in (0..parts.count()).map(|part| rows.of(part)) {
            let (family, before) = (self.family(rows[0]), counts.idempotents);
            for &row in rows {
                counts.idempotents += self.idempotents_in(row);
                meter.alive()?;
            }
            let cell_size = match counts.idempotents > before || family.group.is_trivial() {
                true => family.group.order()?,
                false => self.cell_size(rows[0], &parts.of, meter)?,
            };
            counts.l_classes += family.class_size / cell_size;
            counts.h_classes += family.class_size / cell_size * rows.len();
        }
        Ok(counts)
    }

    /// There is one for each image whose points the map keeps apart.
    fn idempotents_in(&self, class: usize) -> usize {
        let (images, map) = (&self.family(class).images, &self.maps[class].1);
        let mut last_hit_by = vec![usize::MAX; images[0].len()];
        let is_kept_apart = |&(index, image): &(usize, &Vec<u32>)| {
            image.iter().all(|&point| {
                std::mem::replace(&mut last_hit_by[map[point as usize] as usize], index) != index
            })
        };
        images.iter().enumerate().filter(is_kept_apart).count()
    }

    /// The size of an H-class: the number of ways in which words on the left permute a map's images.
    fn cell_size(&self, class: usize, part_of: &[u32], meter: Meter) -> Limited<usize> {
        let (mut met, mut todo) = (
            HashMap::<_, _>::from([(class, self.maps[class].1.clone())]),
            vec![class],
        );
        let (mut group, rank) = (
            PermutationGroup::default(),
            self.family(class).images[0].len(),
        );
        while let Some(from) = todo.pop() {
            for (to, generator) in self
                .successors(from)
                .zip(&self.generators)
                .filter(|&(to, _)| part_of[to] == part_of[class])
            {
                let product = then(generator, &met[&from]);
                if let Some(known) = met.get(&to) {
                    group.add(then(&first_sources(known, rank), &product), meter)?;
                } else {
                    met.insert(to, product);
                    todo.push(to);
                }
            }
            meter.alive()?;
        }
        group.order()
    }
}

/// For each of `rank` places the first state that the map takes there, or `u32::MAX`.
fn first_sources(map: &[u32], rank: usize) -> Vec<u32> {
    let mut sources = vec![u32::MAX; rank];
    map.iter()
        .enumerate()
        .rev()
        .for_each(|(state, &place)| sources[place as usize] = state as u32);
    sources
}
