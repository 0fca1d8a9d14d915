//! The workbench.
//!
//! [`app::App`] is the state, `App::update` applies an action to it and `screen::render` draws it, so all behaviour can
//! be tested without a terminal. A pane only describes what it shows, as a `scene` of tables and prose; moving, finding,
//! copying and following `link`s work on any scene. `commands` lists everything that a key can do.

mod app;
mod cell;
mod commands;
mod config;
mod dialog;
mod display;
mod endings;
mod event_loop;
mod glyphs;
mod keys;
mod link;
mod painter;
mod panes;
mod scene;
mod screen;
mod start;
mod terminal;
#[cfg(test)]
mod tests;
mod text;
mod theme;
mod tour;
mod widgets;
mod wrapping;

pub(crate) use event_loop::run;
pub(crate) use start::Start;
pub(crate) use terminal::is_available;
