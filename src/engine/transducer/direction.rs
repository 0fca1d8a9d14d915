//! The end of a word from which a machine starts.

/// To apply a machine from right to left, reverse the input, apply it, and reverse the output.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Direction {
    #[default]
    LeftToRight,
    RightToLeft,
}

impl Direction {
    pub(crate) fn opposite(self) -> Self {
        match self {
            Self::LeftToRight => Self::RightToLeft,
            Self::RightToLeft => Self::LeftToRight,
        }
    }

    /// From the order of writing to the order of reading, or back.
    pub(crate) fn arrange<T>(self, mut word: Vec<T>) -> Vec<T> {
        if self == Self::RightToLeft {
            word.reverse();
        }
        word
    }
}
