//! One map for each R-class of a monoid, and Green's counts from those alone. `census` gives the idea.
//!
//! If `x` and `y` are in one R-class then so are `a·x` and `a·y`. So a letter on the left leads from class to class,
//! and a breadth-first search from the class of the identity finds them all. To know a class when it is met again, each
//! map is brought into a standard form that all of its class share.
//!
//! For r classes on n states the search composes r·|Σ| maps and keeps r·(n + |Σ|) numbers. A standard form takes O(n)
//! time for each level of the group, and O(n) more.

use hashbrown::HashMap;

use super::counts::Counts;
use super::image_orbit::{Family, ImageOrbit};
use super::permutation_group::{PermutationGroup, UNCOUNTABLE};
use super::point_map::{
    PlaceFinder, PointMap, UNREACHED, compose, first_sources, identity, inverse,
};
use crate::engine::automaton::Canonical;
use crate::engine::budget::{Budget, Limited, Meter, Stage};
use crate::engine::explore::{ALLOCATION_BYTES, NUMBERING_ENTRY_BYTES, Numbering};
use crate::engine::graph::{Components, Groups, strong_components};

pub(super) const STAGE: Stage = "counting the semigroup";
/// What may be spent before it is known whether counting pays.
const TRIAL_MEMORY: usize = 16 << 20;
/// An R-class costs about as much as this many listed elements.
const LEAST_USEFUL_CLASS_SIZE: usize = 8;
/// What a class takes besides its map and its edges: its entry in the table, and three words for finding J-classes.
const CLASS_OVERHEAD_BYTES: usize =
    size_of::<Representative>() + ALLOCATION_BYTES + NUMBERING_ENTRY_BYTES + 3 * size_of::<usize>();

/// A lower bound on the size of the monoid, from a brief look.
pub(super) fn least_size(machine: &Canonical, budget: &Budget) -> usize {
    match RClasses::new(machine, budget) {
        Ok(mut classes) => {
            // Whatever stops the search, the classes found so far are real.
            let _ = classes.search(Search::TrialOnly, budget.meter(STAGE));
            classes.elements
        }
        Err(limit) if limit == UNCOUNTABLE => usize::MAX,
        Err(_) => 0,
    }
}

/// How far to search once [`TRIAL_MEMORY`] is spent.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Search {
    TrialOnly,
    WhileItPays,
}

/// An element, with what does not matter to its R-class left out: which image of the family it has.
#[derive(PartialEq, Eq, Hash)]
struct Representative {
    family: usize,
    /// For each state, the place in the image to which it goes.
    map: PointMap,
}

pub(super) struct RClasses {
    states: usize,
    generators: Vec<PointMap>,
    orbit: ImageOrbit,
    /// The classes found so far, each in standard form.
    representatives: Numbering<Representative>,
    /// Where each letter on the left leads from each class: a row for each class that has been searched from.
    left: Vec<u32>,
    /// The elements in the classes so far. It saturates.
    elements: usize,
    place_finder: PlaceFinder,
}

impl RClasses {
    /// Finds the families of images, and the class of the identity.
    pub(super) fn new(machine: &Canonical, budget: &Budget) -> Limited<Self> {
        let dfa = &machine.dfa;
        let mut generators: Vec<PointMap> = Vec::new();
        for &letter in &machine.classes.generators {
            generators.push(
                dfa.states()
                    .map(|state| dfa.next(state, letter).0)
                    .collect(),
            );
        }
        let trial = budget.at_most(TRIAL_MEMORY);
        let orbit = ImageOrbit::of(dfa.len(), &generators, trial.meter(STAGE))?;
        let mut classes = Self {
            states: dfa.len(),
            generators,
            orbit,
            representatives: Numbering::default(),
            left: Vec::new(),
            elements: 0,
            place_finder: PlaceFinder::new(dfa.len()),
        };
        classes.class_of(Representative {
            family: ImageOrbit::FAMILY_OF_IDENTITY,
            map: identity(dfa.len()),
        });
        Ok(classes)
    }

    fn len(&self) -> usize {
        self.representatives.len()
    }

    fn family(&self, class: usize) -> &Family {
        &self.orbit.families[self.representatives[class].family]
    }

    /// How many elements permute the states. They are the R-class of the identity.
    pub(super) fn permutations(&self) -> usize {
        self.orbit.families[ImageOrbit::FAMILY_OF_IDENTITY].class_size
    }

    /// Multiplies each class by each letter on the left, until no new class turns up or `extent` says to stop.
    pub(super) fn search(&mut self, extent: Search, meter: Meter) -> Limited<()> {
        let class_bytes =
            CLASS_OVERHEAD_BYTES + (self.states + self.generators.len()) * size_of::<u32>();
        let mut done = 0;
        while done < self.len() {
            for generator in 0..self.generators.len() {
                let known = &self.representatives[done];
                let product = Representative {
                    family: known.family,
                    map: compose(&self.generators[generator], &known.map),
                };
                let class = self.class_of(product);
                self.left.push(class as u32);
            }
            let bytes = self.len() * class_bytes;
            meter.check_states(self.len(), bytes)?;
            let pays = self.elements >= LEAST_USEFUL_CLASS_SIZE * self.len();
            if bytes > TRIAL_MEMORY && (extent == Search::TrialOnly || !pays) {
                break;
            }
            done += 1;
        }
        Ok(())
    }

    /// Whether every class found has been searched from, so that there are no others.
    pub(super) fn is_complete(&self) -> bool {
        self.left.len() == self.len() * self.generators.len()
    }

    /// The number of an element's class, which is added if it is new.
    fn class_of(&mut self, element: Representative) -> usize {
        let standard = self.standard_form(element);
        let class_size = self.orbit.families[standard.family].class_size;
        let (class, is_new) = self.representatives.insert_full(standard);
        if is_new {
            self.elements = self.elements.saturating_add(class_size);
        }
        class
    }

    /// The one representative that the element shares with all of its R-class.
    ///
    /// The members of a class differ by a member of the group. They have the same kernel, so each block can be named by
    /// its first state, and the standard member is the one that sends the earliest blocks to the group's base points.
    fn standard_form(&mut self, mut element: Representative) -> Representative {
        let mut sources = self.first_sources_of(&element);
        if sources.contains(&UNREACHED) {
            element = self.moved_to_its_own_family(&element, &sources);
            sources = self.first_sources_of(&element);
        }
        let group = &self.orbit.families[element.family].group;
        if !group.is_trivial() {
            element.map = compose(&element.map, &inverse(&group.cheapest(&sources)));
        }
        element
    }

    fn first_sources_of(&self, element: &Representative) -> PointMap {
        first_sources(&element.map, self.orbit.families[element.family].rank())
    }

    /// A letter on the left can shrink the image. This restates such a product in the family of its smaller image.
    fn moved_to_its_own_family(
        &mut self,
        element: &Representative,
        sources: &[u32],
    ) -> Representative {
        let old_image = &self.orbit.families[element.family].images[0];
        let mut reached = Vec::new();
        for (&state, &source) in old_image.iter().zip(sources) {
            if source != UNREACHED {
                reached.push(state);
            }
        }
        let position = self.orbit.find(&reached);
        let new_image = &self.orbit.families[position.family].images[position.image];
        let on_states = compose(&element.map, old_image);
        Representative {
            family: position.family,
            map: self.place_finder.places_in(new_image, &on_states),
        }
    }

    fn successors(&self, class: usize) -> impl Iterator<Item = usize> {
        let letters = self.generators.len();
        let row = &self.left[class * letters..][..letters];
        row.iter().map(|&next| next as usize)
    }

    /// The monoid's counts, once the search is complete.
    ///
    /// R-classes that lead to each other are the rows of one egg-box. Its cells are all of one size, so that size and
    /// the size of a row give the number of columns.
    pub(super) fn counts(&self, meter: Meter) -> Limited<Counts> {
        if self.elements == usize::MAX {
            return Err(UNCOUNTABLE);
        }
        let j_classes = strong_components(self.len(), meter, |class| self.successors(class))?;
        let by_j_class = (0..self.len()).map(|class| (j_classes.of[class] as usize, class));
        let rows_of = Groups::new(j_classes.count(), by_j_class);
        let mut counts = Counts {
            size: self.elements,
            r_classes: self.len(),
            j_classes: j_classes.count(),
            ..Counts::default()
        };
        for j_class in 0..j_classes.count() {
            let rows = rows_of.of(j_class);
            let mut idempotents = 0;
            for &row in rows {
                idempotents += self.idempotents_in(row);
                meter.alive()?;
            }
            // A cell is as large as a subgroup of the family's group, and in a regular class as the whole group.
            let family = self.family(rows[0]);
            let cell_size = if idempotents > 0 || family.group.is_trivial() {
                family.group.order()?
            } else {
                self.cell_size(rows[0], &j_classes, meter)?
            };
            let columns = family.class_size / cell_size;
            counts.idempotents += idempotents;
            counts.l_classes += columns;
            counts.h_classes += columns * rows.len();
        }
        Ok(counts)
    }

    /// An idempotent fixes its image, so its image has one point in each block of its kernel. The class holds exactly
    /// one idempotent for each image of the family that is like that.
    fn idempotents_in(&self, class: usize) -> usize {
        let family = self.family(class);
        let map = &self.representatives[class].map;
        // For each block of the kernel, the last image that had a point in it.
        let mut last_met_by = vec![usize::MAX; family.rank()];
        let mut idempotents = 0;
        'images: for (index, image) in family.images.iter().enumerate() {
            for &state in image {
                let block = map[state as usize] as usize;
                if last_met_by[block] == index {
                    continue 'images;
                }
                last_met_by[block] = index;
            }
            idempotents += 1;
        }
        idempotents
    }

    /// The size of an H-class in this R-class.
    ///
    /// Letters on the left that stay in the J-class move an element along its column. The search keeps the first element
    /// that it meets in each row. A second one is in the same cell, and differs from the first by a permutation of the
    /// image. Those permutations generate a group with one member for each element of a cell.
    fn cell_size(&self, class: usize, j_classes: &Components, meter: Meter) -> Limited<usize> {
        let rank = self.family(class).rank();
        let mut first_in_row: HashMap<usize, PointMap> = HashMap::new();
        first_in_row.insert(class, self.representatives[class].map.clone());
        let mut group = PermutationGroup::default();
        let mut todo = vec![class];
        while let Some(from) = todo.pop() {
            for (to, generator) in self.successors(from).zip(&self.generators) {
                if j_classes.of[to] != j_classes.of[class] {
                    continue;
                }
                let product = compose(generator, &first_in_row[&from]);
                if let Some(first) = first_in_row.get(&to) {
                    let difference = compose(&first_sources(first, rank), &product);
                    group.add(difference, meter)?;
                } else {
                    first_in_row.insert(to, product);
                    todo.push(to);
                }
            }
            meter.alive()?;
        }
        group.order()
    }
}
