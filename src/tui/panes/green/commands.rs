//! Finding an element, and choosing which elements are on show.

use anyhow::Result;

use super::parts::{EGG_BOX, H_CLASS, ORDER};
use super::shown::Shown;
use crate::engine::classes::ClassId;
use crate::engine::ids::Element;
use crate::engine::semigroup::{Monoid, Scope};
use crate::formats::word;
use crate::session::answers::green::Extent;
use crate::session::view::{Cursor, GreenScope, Pane, SharedWord, View};
use crate::tui::link::Link;
use crate::tui::panes::context::{Context, ready};
use crate::tui::request::{Reply, Request};

/// Selects a word's element.
pub(crate) fn seek(view: &mut View, word: SharedWord) {
    view.green.sought = Some(word);
    view.focus.insert(Pane::Green, ORDER.to_owned());
}

/// Selects a word's element in its egg-box.
pub(crate) fn show_element(view: &mut View, word: SharedWord) {
    view.green.cayley_table = false;
    view.green.refuted = None;
    seek(view, word);
}

/// Shows where a class's identity fails. Until the J-order has a cursor again, the element to blame is selected.
pub(crate) fn show_refutation(view: &mut View, class: ClassId) {
    view.green.cayley_table = false;
    view.green.refuted = Some(class.name().to_owned());
    view.green.sought = None;
    view.cursors.remove(ORDER);
    view.focus.insert(Pane::Green, ORDER.to_owned());
}

/// Hands the selection back to the cursors, and keeps the scope that the sought element called for.
pub(crate) fn forget_sought(context: Context, view: &mut View) {
    let Ok(shown) = Shown::of(context.answers, view) else {
        return;
    };
    if let Some(position) = shown.selection(view) {
        view.set_cursor(ORDER, Cursor(position.egg_box, 0));
        view.set_cursor(EGG_BOX, Cursor(position.row, position.column));
        view.set_cursor(H_CLASS, Cursor(position.member, 0));
    }
    view.green.sought = None;
    if shown.refutation.is_some() {
        return;
    }
    view.green.refuted = None;
    match shown.extent {
        Extent::Whole(Scope::Semigroup) => view.green.scope = GreenScope::S,
        Extent::Whole(Scope::Monoid) => view.green.scope = GreenScope::M,
        Extent::Whole(Scope::Projected) | Extent::Local(_) => {}
    }
}

pub(crate) fn find(context: Context, text: &str) -> Reply {
    let machine = ready(context.answers.machine())?;
    let symbols = word::split(&machine.dfa.alphabet, text);
    word::letters(&machine.dfa.alphabet, &symbols)?;
    Ok(Request::Follow(Link::Sought(symbols.into())))
}

/// Holds the selection by its word, so that it stays selected in another layout.
fn pin_selection(shown: &Shown, view: &mut View) -> Option<Element> {
    let selected = shown.selected(view);
    view.green.sought = selected.map(|element| shown.symbols(element));
    selected
}

fn shown(context: Context) -> Result<Shown> {
    ready(Shown::of(context.answers, context.view))
}

pub(crate) fn next_scope(context: Context, view: &mut View) -> Reply {
    let shown = shown(context)?;
    let selected = pin_selection(&shown, view);
    let (stored, scope) = match shown.extent {
        Extent::Whole(Scope::Semigroup) => (GreenScope::M, Scope::Monoid),
        Extent::Whole(Scope::Monoid) => (GreenScope::X, Scope::Projected),
        Extent::Whole(Scope::Projected) | Extent::Local(_) => (GreenScope::S, Scope::Semigroup),
    };
    view.green.scope = stored;
    view.green.refuted = None;
    if selected == Some(Monoid::IDENTITY) && !shown.algebra.monoid.has_identity(scope) {
        view.green.sought = None;
    }
    Ok(Request::Nothing)
}

pub(crate) fn toggle_local(context: Context, view: &mut View) -> Reply {
    let shown = shown(context)?;
    view.green.refuted = None;
    let (Some(element), Extent::Whole(_)) = (pin_selection(&shown, view), shown.extent) else {
        view.green.scope = GreenScope::S;
        return Ok(Request::Nothing);
    };
    let idempotent = shown.algebra.monoid.omega(element);
    view.green.scope = GreenScope::Local(shown.symbols(idempotent));
    view.green.sought = Some(shown.symbols(idempotent));
    if idempotent == element {
        return Ok(Request::Nothing);
    }
    Ok(Request::say(format!(
        "{} is not idempotent, so this is the local monoid of its power {}",
        shown.name(element),
        shown.name(idempotent)
    )))
}

pub(crate) fn toggle_table(context: Context, view: &mut View) -> Reply {
    pin_selection(&shown(context)?, view);
    view.green.cayley_table = !view.green.cayley_table;
    Ok(Request::Nothing)
}
