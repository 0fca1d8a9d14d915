//! State diagrams. Begin with [`Diagram`] in `machine`.
//!
//! A small machine is drawn whole, in several shapes and sizes, and a pane shows the best that it has room for:
//!
//! 1. `placement` gives each node a column and a row.
//! 2. `shape` says how large a node's box is, and `layout` how far apart the boxes stand.
//! 3. `routing` finds each arrow a way through the `floor` that is left, with a place for its label.
//!
//! Any other machine is drawn `around` one node. Either way the result is a `drawing`, which is painted with `marks`.
//!
//! Layout crates place points in a plane, and leave it to the renderer to keep lines and labels apart. On a grid of
//! characters that is the hard part, so it is done here.

mod around;
mod drawing;
mod floor;
mod layout;
mod machine;
mod marks;
mod placement;
mod routing;
mod shape;
#[cfg(test)]
mod tests;

pub(crate) use machine::Diagram;
pub(crate) use marks::{Focus, Mark, Marks};
