//! The boxes that open over the pane.
//!
//! A [`Dialog`] belongs to a command and is a `prompt`, a `list` or a `page`; `open` holds whichever is open. A
//! `question` may stand over it. None touches the workbench: a key gives a [`Response`].

mod line;
mod list;
mod open;
mod page;
mod prompt;
pub(crate) mod question;
mod response;

pub(crate) use open::Dialog;
pub(crate) use prompt::Wanted;
pub(crate) use response::{Hint, Response};
