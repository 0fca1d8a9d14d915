//! Choosing the page, the class, the width and the user's identities.

use anyhow::{Context as _, bail};

use super::grid::GRID;
use super::state::{APPROXIMATIONS, EVIDENCE, HIERARCHY, IDENTITIES, LIST, selected, width};
use crate::engine::classes::approximation::Strict;
use crate::engine::classes::{ClassId, WIDEST};
use crate::formats::{Source, identity};
use crate::session::view::{ClassesPage, Cursor, Pane, View};
use crate::tui::command::Command;
use crate::tui::panes::context::{Context, ready};
use crate::tui::request::{Reply, Request};
use crate::tui::typed::number_in;

pub(crate) const FIND_ADVICE: &str =
    "Such as TSL, DA, star-free or ISL. On the grammar page, a factor.";
pub(crate) const IDENTITY_ADVICE: &str = "Such as xyx^w = yx^w or [xy=yx;xx=x]. It is tested on S, or after M:, X:, eSe:, eXe: or eMee: there.";
/// People look for these among the classes, but they are shown with a function's properties.
const PROPERTIES_OF_FUNCTIONS: [&str; 3] = ["isl", "input strictly local", "sequential"];

/// Selects a class in the hierarchy and in the list alike.
fn select(view: &mut View, id: ClassId) {
    view.set_cursor(HIERARCHY, GRID.place_of(id));
    view.set_cursor(LIST, Cursor(id.index(), 0));
    view.cursors.remove(EVIDENCE);
}

/// Shows a class in the hierarchy.
pub(crate) fn show(view: &mut View, id: ClassId) {
    view.classes.page = ClassesPage::Hierarchy;
    select(view, id);
    view.focus.remove(&Pane::Classes);
}

/// Turns to a page, or back to the hierarchy from it.
pub(crate) fn turn_to(view: &mut View, page: ClassesPage) {
    if let Some(id) = selected(view) {
        select(view, id);
    }
    view.classes.page = if view.classes.page == page {
        ClassesPage::Hierarchy
    } else {
        page
    };
    view.focus.remove(&Pane::Classes);
}

pub(crate) fn find(view: &mut View, text: &str) -> Reply {
    let lower_case = text.to_lowercase();
    if PROPERTIES_OF_FUNCTIONS.contains(&lower_case.as_str()) {
        return Ok(Request::MarkPlace.and(Request::Run(Command::FunctionProperties)));
    }
    if !matches!(
        view.classes.page,
        ClassesPage::Hierarchy | ClassesPage::Grid | ClassesPage::List
    ) {
        return Ok(Request::Find(text.to_owned()));
    }
    let by_title = || ClassId::all().find(|id| id.class().title.contains(&lower_case));
    let id = ClassId::find(text)
        .or_else(by_title)
        .context("no class has that name; try SL, DA or piecewise")?;
    select(view, id);
    view.focus.remove(&Pane::Classes);
    Ok(Request::Nothing)
}

pub(crate) fn current_width(context: Context) -> String {
    width(context.view).to_string()
}

pub(crate) fn set_width(view: &mut View, text: &str) -> Reply {
    view.classes.width = Some(number_in(text, 1..=WIDEST)?);
    Ok(Request::Nothing)
}

pub(crate) fn open_approximation(context: Context) -> Reply {
    if !ready(context.answers.machine())?.is_language {
        bail!("only languages can be approximated");
    }
    let row = context
        .view
        .cursor(APPROXIMATIONS)
        .within(Strict::ALL.len(), 1)
        .0;
    let class = Strict::ALL[row];
    let k = width(context.view);
    let approximation = ready(context.answers.approximation(class, k))?;
    let name = format!(
        "{} as {k}-{}",
        context.session.short_name(context.document),
        class.name()
    );
    Ok(Request::add(Source::of_acceptor(
        name,
        &approximation.dfa.trim(),
    )))
}

pub(crate) fn add_identity(context: Context, view: &mut View, text: &str) -> Reply {
    identity::read(text)?;
    let new_row = context.session.identities.len();
    view.classes.page = ClassesPage::Identities;
    view.set_cursor(IDENTITIES, Cursor(new_row, 0));
    view.focus.insert(Pane::Classes, IDENTITIES.to_owned());
    let mut all = context.session.identities.clone();
    all.push(text.to_owned());
    Ok(Request::ReviseIdentities(
        format!("adding the identity {text}"),
        all,
    ))
}

pub(crate) fn delete_identity(context: Context) -> Reply {
    let mut all = context.session.identities.clone();
    if context.view.classes.page != ClassesPage::Identities || all.is_empty() {
        bail!(
            "no identity is selected; {} lists them",
            context.key(Command::Identities)
        );
    }
    let row = context.view.cursor(IDENTITIES).within(all.len(), 1).0;
    let deleted = all.remove(row);
    let revise = Request::ReviseIdentities(format!("deleting the identity {deleted}"), all);
    Ok(revise.and(Request::say(format!("deleted {deleted}"))))
}
