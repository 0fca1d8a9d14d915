//! A semigroup, typed as generating maps or as a Cayley table.
//!
//! ```text
//! a: 2 3 1      a map: its name, and the images of the points 1, 2, 3 and so on
//!
//! * | e a       a table: the elements, after an optional corner,
//! e | e a       and for each element its products with them
//! a | a e
//! generators: a     if there is no such line, every element is one
//! ```
//!
//! Begin at `read`. Both `maps` and `table` give an `action` of generators on points.

mod action;
mod maps;
mod read;
mod table;

pub(super) use read::read;
