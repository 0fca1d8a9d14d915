//! The workbench's state and everything that changes it. Nothing outside this folder can reach its fields.
//!
//! A key goes down this list, and each file uses only those below it:
//!
//! 1. `update` gives the key to a question, a dialog, the editor or the keymap, and carries out the resulting request.
//! 2. `behaviour` says what each command does.
//! 3. `commands` has those that need more than one pane can see, such as files and sessions.
//! 4. `screen` draws the state, in the regions that `layout` works out. `message` finds room for a message.
//! 5. `state` is [`App`] itself, with its parts `look`, `player`, `trail`, `parked`, `corpora` and `k_watch`.
//!
//! `start` builds the first state.

mod behaviour;
mod commands;
mod corpora;
mod k_watch;
mod layout;
mod look;
mod message;
mod parked;
mod player;
mod screen;
mod start;
mod state;
#[cfg(test)]
mod testing;
mod trail;
mod update;

pub(crate) use start::Start;
pub(crate) use state::App;
pub(crate) use update::Action;
