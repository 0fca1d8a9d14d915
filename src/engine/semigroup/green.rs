//! Green's relations of a listed monoid.

use std::panic::resume_unwind;
use std::thread;

use fixedbitset::FixedBitSet;

use super::counts::Counts;
use super::monoid::{Monoid, Side};
use crate::engine::budget::{Budget, Limited, Meter};
use crate::engine::explore::into_set;
use crate::engine::graph::{Components, Groups, UnionFind, depths, reachable, strong_components};
use crate::engine::ids::{Element, JClass};

/// Below this size a second thread costs more than it saves.
const SMALLEST_FOR_TWO_THREADS: usize = 20_000;
const ELEMENTS_BETWEEN_CHECKS: u32 = 4096;

/// An element's R-class and its L-class.
const BYTES_PER_ELEMENT: usize = 2 * size_of::<u32>();
/// Those, and its place on the stack of a search.
const BYTES_PER_ELEMENT_IN_SEARCH: usize = BYTES_PER_ELEMENT + size_of::<u32>();
/// A class's shape, and about six words in the tables that sort the classes.
const BYTES_PER_J_CLASS: usize = size_of::<JClassShape>() + 6 * size_of::<usize>();
/// A step to a lower class: its two ends while it is found, and one entry before and one after the classes are sorted.
const BYTES_PER_STEP_DOWN: usize = 4 * size_of::<JClass>();

#[derive(Clone, Debug, Default)]
pub(crate) struct JClassShape {
    pub least: Element,
    pub size: usize,
    pub rows: usize,
    pub columns: usize,
    pub idempotents: usize,
    /// The least idempotent, if the class is regular.
    pub idempotent: Option<Element>,
}

/// The R-, L- and J-classes of a monoid, and the order of its J-classes.
///
/// Two elements are R-equivalent when each reaches the other in the right Cayley graph, so the R-classes are its
/// strongly connected components, and the L-classes those of the left graph. In a finite monoid J is their join.
///
/// Takes about O(|M|·|Σ|) time, and three numbers for each element. For a monoid too large to list, see `census`.
/// Froidure and Pin (1997).
pub(crate) struct Green {
    r: Components,
    l: Components,
    j_of_r: Vec<JClass>,
    idempotents: FixedBitSet,
    pub classes: Vec<JClassShape>,
    /// The classes that one more letter reaches from each class. Their transitive closure is the J-order.
    below: Groups<JClass>,
    monoid_counts: Counts,
}

impl Green {
    pub(crate) fn of(monoid: &Monoid, budget: &Budget) -> Limited<Self> {
        let meter = budget.meter("finding Green's classes");
        meter.check(
            0,
            monoid.bytes() + monoid.len() * BYTES_PER_ELEMENT_IN_SEARCH,
        )?;
        let partitions = Partitions::of(monoid, meter)?;

        let class_bytes = BYTES_PER_J_CLASS + monoid.generators.len() * BYTES_PER_STEP_DOWN;
        let bytes = monoid.len() * BYTES_PER_ELEMENT + partitions.j.count() * class_bytes;
        meter.check(0, monoid.bytes() + bytes)?;
        let steps = partitions.steps_down(monoid, meter)?;

        let mut green = Self::numbered_from_the_top(partitions, &steps);
        green.measure_classes(monoid, meter)?;
        green.monoid_counts = totals(&green.classes);
        Ok(green)
    }

    /// Renumbers the J-classes so that each comes before all that are below it. Their shapes are left to be measured.
    fn numbered_from_the_top(partitions: Partitions, steps: &Groups<u32>) -> Self {
        let Partitions { r, l, j } = partitions;
        let lower_than = |class: usize| steps.of(class).iter().map(|&lower| lower as usize);
        let depth = depths(j.count(), lower_than);
        let mut top_down: Vec<usize> = (0..j.count()).collect();
        top_down.sort_by_key(|&class| depth[class]);

        let mut number = vec![JClass(0); j.count()];
        let mut classes = Vec::with_capacity(j.count());
        for &class in &top_down {
            number[class] = JClass::new(classes.len());
            let first_row = j.least[class] as usize;
            classes.push(JClassShape {
                least: Element(r.least[first_row]),
                ..JClassShape::default()
            });
        }
        let number = &number;
        let renumbered_steps = top_down.iter().flat_map(|&upper| {
            lower_than(upper).map(move |lower| (number[upper].index(), number[lower]))
        });
        Self {
            below: Groups::new(j.count(), renumbered_steps),
            classes,
            j_of_r: j.of.iter().map(|&class| number[class as usize]).collect(),
            idempotents: FixedBitSet::with_capacity(r.of.len()),
            monoid_counts: Counts::default(),
            r,
            l,
        }
    }

    fn measure_classes(&mut self, monoid: &Monoid, meter: Meter) -> Limited<()> {
        for &class in &self.j_of_r {
            self.classes[class].rows += 1;
        }
        for &least in &self.l.least {
            let class = self.j_class(Element(least));
            self.classes[class].columns += 1;
        }
        for element in Element::all(monoid.len()) {
            let class = self.j_class(element);
            let shape = &mut self.classes[class];
            shape.size += 1;
            if monoid.is_idempotent(element) {
                self.idempotents.insert(element.index());
                shape.idempotents += 1;
                shape.idempotent.get_or_insert(element);
            }
            if element.0 % ELEMENTS_BETWEEN_CHECKS == 0 {
                meter.check(element.index(), 0)?;
            }
        }
        Ok(())
    }

    /// The number of the element's R-class (`Side::Right`) or L-class (`Side::Left`).
    pub(crate) fn class(&self, element: Element, side: Side) -> u32 {
        match side {
            Side::Right => self.r.of[element],
            Side::Left => self.l.of[element],
        }
    }

    pub(crate) fn j_class(&self, element: Element) -> JClass {
        self.j_of_r[self.r.of[element] as usize]
    }

    pub(crate) fn is_idempotent(&self, element: Element) -> bool {
        self.idempotents.contains(element.index())
    }

    pub(crate) fn is_regular(&self, element: Element) -> bool {
        self.classes[self.j_class(element)].idempotent.is_some()
    }

    pub(crate) fn idempotents(&self) -> impl Iterator<Item = Element> {
        self.idempotents.ones().map(Element::new)
    }

    pub(crate) fn directly_below(&self, class: JClass) -> &[JClass] {
        self.below.of(class.index())
    }

    /// Marks the classes strictly below one of `tops`.
    pub(crate) fn strictly_below(&self, tops: impl IntoIterator<Item = JClass>) -> Vec<bool> {
        let lower_than = |class: usize| self.below.of(class).iter().map(|lower| lower.index());
        let starts = tops.into_iter().flat_map(|top| lower_than(top.index()));
        reachable(self.classes.len(), starts, lower_than)
    }

    pub(super) fn monoid_counts(&self) -> Counts {
        self.monoid_counts
    }
}

fn totals(classes: &[JClassShape]) -> Counts {
    let mut counts = Counts::default();
    for class in classes {
        counts.size += class.size;
        counts.idempotents += class.idempotents;
        counts.r_classes += class.rows;
        counts.l_classes += class.columns;
        counts.h_classes += class.rows * class.columns;
        counts.j_classes += 1;
    }
    counts
}

/// The three relations, before the J-classes are put in order.
struct Partitions {
    r: Components,
    l: Components,
    /// A partition of the R-classes, not of the elements.
    j: Components,
}

/// An element whose products on one side show where letters can lead from its J-class.
#[derive(Clone, Copy, Default)]
struct Probe {
    element: Element,
    side: Side,
}

impl Partitions {
    /// Searches the two Cayley graphs, on a thread each if that pays.
    fn of(monoid: &Monoid, meter: Meter) -> Limited<Self> {
        let components = |side| {
            strong_components(monoid.len(), meter, |node| {
                let products = monoid.neighbours(Element::new(node), side);
                products.iter().map(|product| product.index())
            })
        };
        if monoid.len() < SMALLEST_FOR_TWO_THREADS {
            return Ok(Self::joining(
                components(Side::Right)?,
                components(Side::Left)?,
            ));
        }
        thread::scope(|scope| {
            let second_thread =
                thread::Builder::new().spawn_scoped(scope, || components(Side::Left));
            let r = components(Side::Right);
            let l = match second_thread {
                Ok(handle) => handle.join().unwrap_or_else(|panic| resume_unwind(panic)),
                // The system has no thread to spare.
                Err(_) => components(Side::Left),
            };
            Ok(Self::joining(r?, l?))
        })
    }

    /// Two R-classes are in one J-class when an L-class meets both.
    fn joining(r: Components, l: Components) -> Self {
        let mut rows = UnionFind::new(r.count());
        let first_row: Vec<u32> = l.least.iter().map(|&least| r.of[least as usize]).collect();
        for (&row, &column) in r.of.iter().zip(&l.of) {
            rows.join(row, first_row[column as usize]);
        }
        let roots = (0..r.count() as u32).map(|row| rows.root(row)).collect();
        let j = Components::from_labels(roots, r.count());
        Self { r, l, j }
    }

    fn j_class(&self, element: Element) -> u32 {
        self.j.of[self.r.of[element] as usize]
    }

    /// One element of each of these classes, to be multiplied on `side`, under the number of its J-class.
    fn probes(
        &self,
        classes: &Components,
        side: Side,
    ) -> impl Iterator<Item = (usize, Probe)> + Clone {
        classes.least.iter().map(move |&least| {
            let element = Element(least);
            (self.j_class(element) as usize, Probe { element, side })
        })
    }

    /// For each J-class, the others that one more letter reaches.
    ///
    /// A letter on the right takes a whole L-class into one L-class, and likewise for R-classes on the left. So one
    /// element of each is enough.
    fn steps_down(&self, monoid: &Monoid, meter: Meter) -> Limited<Groups<u32>> {
        let from_columns = self.probes(&self.l, Side::Right);
        let from_rows = self.probes(&self.r, Side::Left);
        let probes = Groups::new(self.j.count(), from_columns.chain(from_rows));
        let mut steps = Vec::new();
        for upper in 0..self.j.count() as u32 {
            let mut reached = Vec::new();
            for probe in probes.of(upper as usize) {
                for &product in monoid.neighbours(probe.element, probe.side) {
                    let lower = self.j_class(product);
                    if lower != upper {
                        reached.push(lower);
                    }
                }
            }
            steps.extend(into_set(reached).into_iter().map(|lower| (upper, lower)));
            meter.alive()?;
        }
        let by_upper = steps.iter().map(|&(upper, lower)| (upper as usize, lower));
        Ok(Groups::new(self.j.count(), by_upper))
    }
}
