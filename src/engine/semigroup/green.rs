//! Green's relations. R- and L-classes are the strongly connected components of the two Cayley graphs, and in a
//! finite monoid J is their join.

use std::panic::resume_unwind;
use std::thread;

use fixedbitset::FixedBitSet;

use super::monoid::{Monoid, Side};
use crate::engine::budget::{Budget, Limited, Meter};
use crate::engine::explore::into_set;
use crate::engine::graph::{Components, Groups, UnionFind, depths, reachable, strong_components};
use crate::engine::ids::{Element, JClass};

/// Below this size a second thread costs more than it saves.
const SMALLEST_FOR_TWO_THREADS: usize = 20_000;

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

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Counts {
    pub size: usize,
    pub idempotents: usize,
    pub r_classes: usize,
    pub l_classes: usize,
    pub h_classes: usize,
    pub j_classes: usize,
}

impl Counts {
    fn of(classes: &[JClassShape]) -> Self {
        let sum = |part: fn(&JClassShape) -> usize| classes.iter().map(part).sum();
        Self {
            size: sum(|class| class.size),
            idempotents: sum(|class| class.idempotents),
            r_classes: sum(|class| class.rows),
            l_classes: sum(|class| class.columns),
            h_classes: sum(|class| class.rows * class.columns),
            j_classes: classes.len(),
        }
    }

    /// An identity that no word reaches is alone in all its classes.
    pub(super) fn without_identity(mut self) -> Self {
        let Self {
            size,
            idempotents,
            r_classes,
            l_classes,
            h_classes,
            j_classes,
        } = &mut self;
        [
            size,
            idempotents,
            r_classes,
            l_classes,
            h_classes,
            j_classes,
        ]
        .into_iter()
        .for_each(|count| *count -= 1);
        self
    }
}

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
        meter.check(0, monoid.bytes() + monoid.len() * 12)?;
        let (r, l) = r_and_l_classes(monoid, meter)?;
        let j = join(&r, &l);
        meter.check(
            0,
            monoid.bytes() + monoid.len() * 8 + j.count() * (96 + 16 * monoid.generators.len()),
        )?;
        let steps = steps_down(monoid, &r, &l, &j, meter)?;
        let level = depths(j.count(), |class| {
            steps.of(class).iter().map(|&lower| lower as usize)
        });
        let mut order: Vec<usize> = (0..j.count()).collect();
        order.sort_by_key(|&class| level[class]);
        let mut number = vec![JClass(0); j.count()];
        order
            .iter()
            .enumerate()
            .for_each(|(place, &class)| number[class] = JClass::new(place));
        let lower = |class: usize| steps.of(class).iter().map(|&lower| number[lower as usize]);
        let below = order
            .iter()
            .enumerate()
            .flat_map(|(place, &class)| lower(class).map(move |lower| (place, lower)));
        let shape = |&class: &usize| JClassShape {
            least: Element(r.least[j.least[class] as usize]),
            ..JClassShape::default()
        };
        let mut green = Self {
            below: Groups::new(j.count(), below),
            classes: order.iter().map(shape).collect(),
            j_of_r: j.of.iter().map(|&class| number[class as usize]).collect(),
            idempotents: FixedBitSet::with_capacity(monoid.len()),
            monoid_counts: Counts::default(),
            r,
            l,
        };
        green.measure_classes(monoid, meter)?;
        green.monoid_counts = Counts::of(&green.classes);
        Ok(green)
    }

    fn measure_classes(&mut self, monoid: &Monoid, meter: Meter) -> Limited<()> {
        self.j_of_r
            .iter()
            .for_each(|&class| self.classes[class].rows += 1);
        for &least in &self.l.least {
            self.classes[self.j_of_r[self.r.of[least as usize] as usize]].columns += 1;
        }
        for element in Element::all(monoid.len()) {
            let class = &mut self.classes[self.j_of_r[self.r.of[element] as usize]];
            class.size += 1;
            if monoid.is_idempotent(element) {
                self.idempotents.insert(element.index());
                class.idempotents += 1;
                class.idempotent.get_or_insert(element);
            }
            if element.0 % 4096 == 0 {
                meter.check(element.index(), 0)?;
            }
        }
        Ok(())
    }

    /// The number of the element's R-class (`Side::Right`) or L-class (`Side::Left`).
    pub(crate) fn class(&self, element: Element, side: Side) -> u32 {
        if side == Side::Right {
            self.r.of[element]
        } else {
            self.l.of[element]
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
        let lower = |class: usize| self.below.of(class).iter().map(|lower| lower.index());
        reachable(
            self.classes.len(),
            tops.into_iter().flat_map(|top| lower(top.index())),
            lower,
        )
    }

    pub(crate) fn counts(&self, with_identity: bool) -> Counts {
        if with_identity {
            self.monoid_counts
        } else {
            self.monoid_counts.without_identity()
        }
    }
}

/// The components of the right Cayley graph and of the left one, on a thread each if that pays.
fn r_and_l_classes(monoid: &Monoid, meter: Meter) -> Limited<(Components, Components)> {
    let components = |side| {
        strong_components(monoid.len(), meter, |node| {
            let products = monoid.neighbours(Element::new(node), side);
            products.iter().map(|product| product.index())
        })
    };
    if monoid.len() < SMALLEST_FOR_TWO_THREADS {
        return Ok((components(Side::Right)?, components(Side::Left)?));
    }
    thread::scope(|scope| {
        let second_thread = thread::Builder::new().spawn_scoped(scope, || components(Side::Left));
        let r = components(Side::Right);
        let l = match second_thread {
            Ok(handle) => handle.join().unwrap_or_else(|panic| resume_unwind(panic)),
            // The system has no thread to spare.
            Err(_) => components(Side::Left),
        };
        Ok((r?, l?))
    })
}

/// The R-classes, partitioned into J-classes.
fn join(r: &Components, l: &Components) -> Components {
    let mut sets = UnionFind::new(r.count());
    let first_row: Vec<u32> = l.least.iter().map(|&least| r.of[least as usize]).collect();
    for (&row, &column) in r.of.iter().zip(&l.of) {
        sets.join(row, first_row[column as usize]);
    }
    Components::from_labels(
        (0..r.count() as u32).map(|row| sets.root(row)).collect(),
        r.count(),
    )
}

/// L is a right congruence and R a left one, so one element of each class shows where a letter can lead.
fn steps_down(
    monoid: &Monoid,
    r: &Components,
    l: &Components,
    j: &Components,
    meter: Meter,
) -> Limited<Groups<u32>> {
    let class = |element: Element| j.of[r.of[element] as usize];
    let sources = [(l, Side::Right), (r, Side::Left)]
        .into_iter()
        .flat_map(|(classes, side)| {
            classes.least.iter().map(move |&least| {
                (
                    class(Element(least)) as usize,
                    (Element(least), side == Side::Left),
                )
            })
        });
    let sources = Groups::new(j.count(), sources);
    let mut steps = Vec::new();
    for upper in 0..j.count() {
        let products = sources.of(upper).iter().flat_map(|&(element, on_left)| {
            monoid
                .neighbours(element, if on_left { Side::Left } else { Side::Right })
                .iter()
                .map(|&next| class(next))
        });
        let lower = into_set(products.filter(|&lower| lower as usize != upper).collect());
        steps.extend(lower.into_iter().map(|lower| (upper as u32, lower)));
        meter.alive()?;
    }
    Ok(Groups::new(
        j.count(),
        steps.iter().map(|&(upper, lower)| (upper as usize, lower)),
    ))
}
