//! Names and inclusions, worked out from the table.

use std::sync::LazyLock;

use super::table::{CLASSES, Class};

/// A class's place in the table.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct ClassId(usize);

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct ClassSet(u128);

static SUPERCLASSES: LazyLock<Vec<ClassSet>> = LazyLock::new(|| {
    let mut sets = vec![ClassSet::default(); CLASSES.len()];
    for id in ClassId::all().rev() {
        for parent in id.class().within.iter().map(|name| ClassId::of(name)) {
            assert!(
                parent > id,
                "{} must come before its superclasses",
                id.name()
            );
            sets[id.0].0 |= sets[parent.0].0 | 1 << parent.0;
        }
    }
    sets
});

impl ClassId {
    pub(crate) fn all() -> impl DoubleEndedIterator<Item = Self> + ExactSizeIterator + Clone {
        (0..CLASSES.len()).map(Self)
    }

    /// The class with this name in the table. For names in the source code; users' names go through [`Self::find`].
    pub(crate) fn of(name: &str) -> Self {
        Self::all()
            .find(|id| id.name() == name)
            .expect("the name is in the table")
    }

    /// The class with this name, title or alias, whatever the case and punctuation.
    pub(crate) fn find(name: &str) -> Option<Self> {
        let plain = |text: &str| {
            text.to_lowercase()
                .replace(|c: char| !c.is_alphanumeric(), "")
        };
        let wanted = plain(name);
        Self::all().find(|id| {
            let Class {
                name,
                title,
                aliases,
                ..
            } = id.class();
            [name, title]
                .into_iter()
                .chain(*aliases)
                .any(|known| plain(known) == wanted)
        })
    }

    pub(crate) fn index(self) -> usize {
        self.0
    }

    pub(crate) fn class(self) -> &'static Class {
        &CLASSES[self.0]
    }

    pub(crate) fn name(self) -> &'static str {
        self.class().name
    }

    /// The proper superclasses.
    pub(crate) fn superclasses(self) -> ClassSet {
        SUPERCLASSES[self.0]
    }

    /// The proper subclasses.
    pub(crate) fn subclasses(self) -> ClassSet {
        Self::all()
            .filter(|other| other.superclasses().contains(self))
            .collect()
    }
}

impl ClassSet {
    pub(crate) fn every() -> Self {
        ClassId::all().collect()
    }

    pub(crate) fn contains(self, id: ClassId) -> bool {
        self.0 >> id.0 & 1 == 1
    }

    pub(crate) fn with(self, id: ClassId) -> Self {
        Self(self.0 | 1 << id.0)
    }

    pub(crate) fn union(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    pub(crate) fn iter(self) -> impl DoubleEndedIterator<Item = ClassId> + Clone {
        ClassId::all().filter(move |&id| self.contains(id))
    }
}

impl FromIterator<ClassId> for ClassSet {
    fn from_iter<I: IntoIterator<Item = ClassId>>(ids: I) -> Self {
        ids.into_iter().fold(Self::default(), Self::with)
    }
}
