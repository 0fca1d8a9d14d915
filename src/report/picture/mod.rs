//! Pictures made of characters.

mod glyphs;

pub(crate) use glyphs::Glyphs;
