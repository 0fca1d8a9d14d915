//! Newtype indices into flat tables.

/// Declares an id, and lets it index any vector or slice.
macro_rules! id {
    ($(#[$doc:meta])* $name:ident) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub(crate) struct $name(pub u32);

        impl $name {
            pub(crate) fn new(index: usize) -> Self {
                Self(index as u32)
            }

            pub(crate) fn index(self) -> usize {
                self.0 as usize
            }

            /// The first `count` ids, in order.
            pub(crate) fn all(count: usize) -> impl DoubleEndedIterator<Item = Self> + ExactSizeIterator + Clone {
                (0..count).map(Self::new)
            }
        }

        id!(@index $name, Vec<T>);
        id!(@index $name, [T]);
    };
    (@index $name:ident, $table:ty) => {
        impl<T> std::ops::Index<$name> for $table {
            type Output = T;

            fn index(&self, id: $name) -> &T {
                &self[id.0 as usize]
            }
        }

        impl<T> std::ops::IndexMut<$name> for $table {
            fn index_mut(&mut self, id: $name) -> &mut T {
                &mut self[id.0 as usize]
            }
        }
    };
}

id! {
    /// A symbol's place in its alphabet.
    Letter
}
id! {
    /// A state of a machine.
    State
}
id! {
    /// An element of a monoid, numbered in the shortlex order of its name.
    Element
}
id! {
    /// A J-class, numbered so that a class comes before every class below it.
    JClass
}
id! {
    /// A substring or subsequence that a learner has seen.
    Factor
}

pub(crate) type Word = Vec<Letter>;

/// The word boundaries, which sort after every letter.
pub(crate) const START: Letter = Letter(u32::MAX - 1);
pub(crate) const END: Letter = Letter(u32::MAX);
