//! State diagrams for print, as SVG and as TikZ.
//!
//! Begin with [`layout`], which makes the one geometry that [`svg`] and [`tikz`] both write. It sizes the [`shapes`] of
//! states and labels, puts the states on a [`grid`], and finds the [`routes`] of the arrows among the [`strokes`] that
//! TikZ can say in a few words. [`plane`] has the points, rectangles and curves.

mod grid;
mod layout;
mod plane;
mod routes;
mod shapes;
mod strokes;
mod svg;
#[cfg(test)]
mod tests;
mod tikz;

pub(super) use layout::check_states;
pub(super) use svg::svg;
pub(super) use tikz::tikz;
