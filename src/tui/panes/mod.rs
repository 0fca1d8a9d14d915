//! The six panes, a folder each.
//!
//! A pane reads a [`Context`] and turns it into a scene. Its state is its part of the document's `View`. Its
//! `commands.rs` changes that view, and returns a request for anything else that it wants done.
//!
//! `table` lists the panes. They share `context`, `diagram`, `frame`, `notices`, `pages` and `suiting`.

pub(crate) mod automaton;
pub(crate) mod classes;
mod context;
mod diagram;
mod frame;
pub(crate) mod green;
pub(crate) mod learner;
mod notices;
mod pages;
pub(crate) mod predictor;
pub(crate) mod source;
mod suiting;
mod table;

pub(crate) use context::{Context, Surroundings, ready};
pub(crate) use notices::{notices, welcome};
pub(crate) use pages::Way;
pub(crate) use suiting::{first_for, suits};
pub(crate) use table::{about, arrive, hand_back_selection, scene, title};
