//! The folder of saved sessions.
//!
//! A session `NAME` is `NAME.ron`, with its previous good copy in `NAME.previous` and a lock in `NAME.lock`.
//! `places` spares a large one from being written whole at every move, and `private` keeps others from reading it.
//! `drafts` holds the text that another editor is working on.
//! Begin with [`Store`] in `folder`, which lists sessions and hands out a [`Claim`] to write, rename or delete one. `loading` reads one.

mod claim;
mod drafts;
mod folder;
mod loading;
mod lock;
mod places;
mod private;

pub(crate) use claim::{Claim, Extent};
pub(crate) use drafts::Draft;
pub(crate) use folder::{Listed, Store, folders};
pub(crate) use loading::{is_session, load, previous_copy};
