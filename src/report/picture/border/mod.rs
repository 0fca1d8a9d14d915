//! The border between the classes that hold and those that fail, as a Hasse diagram with a row for each class.
//!
//! Begin with `layout`, which gives each class its place. `painting` puts the result on a canvas.

mod layout;
mod painting;
#[cfg(test)]
mod tests;

pub(crate) use layout::BorderDiagram;
