//! What is lit up or selected in a diagram.

use std::collections::HashMap;

use crate::report::picture::canvas::{Ink, Weight};

/// Each has a sign or a weight of its own as well as a colour.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Mark {
    /// Where a run is, and the arrows by which it has just come.
    Current,
    /// Where it has been.
    Taken,
    /// Where it may go.
    Ahead,
    /// A branch that is given up, or what refutes a class.
    Cut,
}

impl Mark {
    pub(super) fn ink(self) -> Ink {
        match self {
            Self::Current => Ink::Marked,
            Self::Taken => Ink::Yes,
            Self::Ahead => Ink::Accent,
            Self::Cut => Ink::No,
        }
    }

    pub(super) fn weight(self) -> Weight {
        match self {
            Self::Current | Self::Taken => Weight::Heavy,
            Self::Ahead | Self::Cut => Weight::Round,
        }
    }

    /// What stands after a name or a label, in Unicode and in ASCII.
    pub(super) fn sign(self) -> [char; 2] {
        match self {
            Self::Current => ['●', '*'],
            Self::Taken => [' ', ' '],
            Self::Ahead => ['?', '?'],
            Self::Cut => ['✗', '!'],
        }
    }
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Marks {
    pub nodes: HashMap<usize, Mark>,
    /// By the nodes that they leave and reach.
    pub arrows: HashMap<(usize, usize), Mark>,
}

/// The node that a large machine is drawn around.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Focus {
    pub node: usize,
    /// A place among its arrows: first those that leave it, and then those that reach it.
    pub arrow: Option<usize>,
    /// Whether the node and the arrow are shown as the selection.
    pub is_selected: bool,
}

/// What a drawing is painted with.
pub(super) struct Lighting<'a> {
    pub marks: &'a Marks,
    pub selected_node: Option<usize>,
    pub selected_arrow: Option<(usize, usize)>,
}
