//! Names and inclusions, worked out from the table.

use std::sync::LazyLock;

use super::table::{CLASSES, Class};

/// A class's place in the table.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct ClassId(usize);

/// A bit for each class of the table.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct ClassSet(Bits);

type Bits = u128;

const _: () = assert!(
    CLASSES.len() <= Bits::BITS as usize,
    "the table has more classes than a ClassSet has bits: give it a wider type"
);

/// The transitive closure of `within`. The table is read from its end, so a parent's set is whole when it is needed.
static SUPERCLASSES: LazyLock<Vec<ClassSet>> = LazyLock::new(|| {
    let mut sets = vec![ClassSet::default(); CLASSES.len()];
    for id in ClassId::all().rev() {
        for name in id.class().within {
            let parent = ClassId::of(name);
            assert!(
                parent > id,
                "{} must come before its superclasses",
                id.name()
            );
            sets[id.index()] = sets[id.index()].with(parent).union(sets[parent.index()]);
        }
    }
    sets
});

fn without_case_or_punctuation(name: &str) -> String {
    name.to_lowercase()
        .replace(|character: char| !character.is_alphanumeric(), "")
}

impl ClassId {
    pub(crate) fn all() -> impl DoubleEndedIterator<Item = Self> + ExactSizeIterator + Clone {
        (0..CLASSES.len()).map(Self)
    }

    /// The class with this name in the table. For names in the source code; users' names go through [`Self::find`].
    pub(crate) fn of(name: &str) -> Self {
        Self::all()
            .find(|id| id.name() == name)
            .unwrap_or_else(|| panic!("the table has no class named {name}"))
    }

    /// The class with this name, title or alias, whatever the case and punctuation.
    pub(crate) fn find(name: &str) -> Option<Self> {
        let wanted = without_case_or_punctuation(name);
        Self::all().find(|id| {
            id.spellings()
                .any(|known| without_case_or_punctuation(known) == wanted)
        })
    }

    /// The name, the title and the aliases.
    pub(super) fn spellings(self) -> impl Iterator<Item = &'static str> {
        let class = self.class();
        [class.name, class.title]
            .into_iter()
            .chain(class.aliases.iter().copied())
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
        self.0 & (1 << id.index()) != 0
    }

    pub(crate) fn with(self, id: ClassId) -> Self {
        Self(self.0 | (1 << id.index()))
    }

    pub(crate) fn union(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    pub(super) fn without(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }

    pub(super) fn with_superclasses(self) -> Self {
        self.iter()
            .map(ClassId::superclasses)
            .fold(self, Self::union)
    }

    pub(super) fn with_subclasses(self) -> Self {
        self.iter().map(ClassId::subclasses).fold(self, Self::union)
    }

    /// In the table's order, so subclasses come first.
    pub(crate) fn iter(self) -> impl DoubleEndedIterator<Item = ClassId> + Clone {
        ClassId::all().filter(move |&id| self.contains(id))
    }
}

impl FromIterator<ClassId> for ClassSet {
    fn from_iter<I: IntoIterator<Item = ClassId>>(ids: I) -> Self {
        ids.into_iter().fold(Self::default(), Self::with)
    }
}
