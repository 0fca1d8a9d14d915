//! What a drawing of the J-order is made from, and made for.

use crate::analysis::semigroup::Extent;
use crate::engine::ids::Element;
use crate::engine::semigroup::{Algebra, EggBoxes};
use crate::formats::word::Speller;
use crate::report::picture::geometry::Size;
use crate::report::picture::glyphs::Glyphs;

#[derive(Clone, Copy)]
pub(crate) struct Subject<'a> {
    pub algebra: &'a Algebra,
    pub boxes: &'a EggBoxes,
    pub speller: &'a Speller,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Setting {
    pub extent: Extent,
    /// A box shrinks until it fits this. The whole drawing may be larger.
    pub room: Size,
    pub glyphs: Glyphs,
    pub marks: Vec<Mark>,
}

/// An element that is pointed at, such as the value of a variable.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Mark {
    pub element: Element,
    pub label: String,
}

pub(crate) fn class_name(index: usize) -> String {
    format!("J{}", index + 1)
}
