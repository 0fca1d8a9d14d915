//! The workbench.
//!
//! Each row uses only the rows below it. Begin with `command`, `request` and `app/mod.rs`.
//!
//! | modules | job |
//! | --- | --- |
//! | `event_loop`, `terminal`, `display`, `disputed`, `endings` | the real terminal and its signals |
//! | `app` | the state, a pure `update` and a `render`, so all behaviour can be tested without a terminal |
//! | `panes`, `dialog`, `tour`, `glossary` | what is on the screen; each describes itself and answers keys with a request |
//! | `scene`, `widgets`, `cell`, `painter`, `wrapping` | parts, tables and prose, on which moving, finding and copying work alike |
//! | `request`, `choice`, `link`, `command` | the types in which the rows above talk to one another |
//! | `keys`, `keymap`, `config`, `theme`, `text`, `typed` | settings, and small values |

mod app;
mod cell;
mod choice;
mod command;
mod config;
mod dialog;
mod display;
mod disputed;
mod endings;
mod event_loop;
mod glossary;
mod keymap;
mod keys;
mod link;
mod painter;
mod panes;
mod remedies;
mod request;
mod scene;
mod terminal;
#[cfg(test)]
mod tests;
mod text;
mod theme;
mod tour;
mod typed;
mod widgets;
mod wrapping;

pub(crate) use app::Start;
pub(crate) use event_loop::run;
pub(crate) use terminal::is_available;
