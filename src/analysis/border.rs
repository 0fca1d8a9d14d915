//! The border in the hierarchy between the classes that hold and those that fail.

use std::cmp::Reverse;

use crate::engine::classes::{ClassId, ClassSet, Classification, Verdict};

/// In the order in which they are drawn, from the top.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Side {
    Holds,
    Open,
    Fails,
}

/// The classes by their verdicts. Those that do not apply are in none of the sets.
///
/// Whatever includes a class that holds also holds, and whatever lies within one that fails also fails. So the smallest
/// that hold and the largest that fail determine every verdict.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct ClassBorder {
    pub holds: ClassSet,
    pub fails: ClassSet,
    /// Not decided yet, or not within the limits.
    pub open: ClassSet,
}

impl ClassBorder {
    pub(crate) fn of(verdicts: &Classification) -> Self {
        let mut border = Self::default();
        for id in ClassId::all() {
            match verdicts.verdict(id) {
                Verdict::Member(_) => border.holds = border.holds.with(id),
                Verdict::NotMember { .. } => border.fails = border.fails.with(id),
                Verdict::Pending | Verdict::Undecided(_) => border.open = border.open.with(id),
                Verdict::NotApplicable => {}
            }
        }
        border
    }

    /// The smallest classes that hold and the largest that fail.
    pub(crate) fn classes(self) -> ClassSet {
        smallest(self.holds).union(largest(self.fails))
    }

    /// A class that does not apply takes the side that its inclusions force on it.
    pub(crate) fn side(self, id: ClassId) -> Side {
        if meet(id.subclasses().with(id), self.holds) {
            Side::Holds
        } else if meet(id.superclasses().with(id), self.fails) {
            Side::Fails
        } else {
            Side::Open
        }
    }

    /// A few classes that hold, which tie the border together.
    ///
    /// A largest class that fails often lies within none of the smallest that hold. Each such class gets one of its
    /// nearest superclasses: greedily, the one that serves most others too.
    pub(crate) fn links(self) -> ClassSet {
        let failing = largest(self.fails);
        let holding = smallest(self.holds);
        let mut links = ClassSet::default();
        for id in failing.iter().rev() {
            if meet(id.superclasses(), holding.union(links)) {
                continue;
            }
            let served = |parent: &ClassId| common(parent.subclasses(), failing).iter().count();
            let nearest = smallest(common(id.superclasses(), self.holds));
            if let Some(parent) = nearest.iter().max_by_key(served) {
                links = links.with(parent);
            }
        }
        links
    }

    /// Every class comes before its subclasses, and those of the border stand next to it.
    pub(crate) fn top_down(self, shown: ClassSet) -> Vec<ClassId> {
        let on_border = self.classes();
        let mut order: Vec<ClassId> = shown.iter().collect();
        order.sort_by_cached_key(|&id| {
            let side = self.side(id);
            let comes_late = match side {
                Side::Holds | Side::Open => on_border.contains(id),
                Side::Fails => !on_border.contains(id),
            };
            (side, comes_late, Reverse(id))
        });
        order
    }
}

/// The superclasses of a class among `shown`, with no other of them in between: its lines in a Hasse diagram.
pub(crate) fn nearest_superclasses(id: ClassId, shown: ClassSet) -> ClassSet {
    smallest(common(id.superclasses(), shown))
}

fn smallest(classes: ClassSet) -> ClassSet {
    let supersets = classes.iter().map(ClassId::superclasses);
    let larger = supersets.fold(ClassSet::default(), ClassSet::union);
    classes.iter().filter(|&id| !larger.contains(id)).collect()
}

fn largest(classes: ClassSet) -> ClassSet {
    let is_largest = |id: &ClassId| !meet(id.superclasses(), classes);
    classes.iter().filter(is_largest).collect()
}

fn common(left: ClassSet, right: ClassSet) -> ClassSet {
    left.iter().filter(|&id| right.contains(id)).collect()
}

fn meet(left: ClassSet, right: ClassSet) -> bool {
    left.iter().any(|id| right.contains(id))
}
