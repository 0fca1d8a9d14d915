//! Pictures made of characters, for the panes and the exports alike.
//!
//! Every picture is painted on a [`Canvas`], in the [`Glyphs`] that the terminal can show. `machines` says what the
//! state diagram of each kind of machine holds, as the nodes and arrows of `graph`, and `diagram` draws that.

pub(crate) mod border;
mod canvas;
mod diagram;
mod geometry;
mod glyphs;
pub(crate) mod graph;
pub(crate) mod j_order;
pub(crate) mod machines;
pub(crate) mod path;
pub(crate) mod predictor;

pub(crate) use canvas::{Canvas, Ink};
pub(crate) use diagram::{Diagram, Focus, Mark, Marks};
pub(crate) use geometry::{Area, Heading, Point, Size};
pub(crate) use glyphs::Glyphs;
