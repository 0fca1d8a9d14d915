//! The Source pane: a document's text, with its analysis following as it is typed.
//!
//! Begin with `pane`, which sets the `lines` of the text above their `status`. `editor` takes the keys while the user
//! types, `matrix` lists the segments at the caret, `commands` moves the caret, and `parts` names what
//! is on the screen.

pub(crate) mod commands;
mod editor;
mod lines;
mod matrix;
mod pane;
mod parts;
mod status;

pub(crate) use editor::{Editor, TYPING_HINTS, is_typing};
pub(crate) use pane::{ABOUT, scene};
pub(crate) use parts::TEXT;
