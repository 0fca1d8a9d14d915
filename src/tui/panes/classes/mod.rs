//! The Classes pane: which classes hold, and why.

pub(crate) mod evidence;
mod grammar;
mod hierarchy;
mod identities;
mod side_by_side;

use anyhow::Result;
pub(crate) use hierarchy::selected;

use super::{Built, Context};
use crate::engine::classes::{ClassId, ClassSet, USUAL_WIDTH, Verdict, WIDEST};
use crate::report::explain::{classes as explain, transducer};
use crate::session::view::{ClassesPage, Cursor, Pane, View};
use crate::tui::app::App;
use crate::tui::cell::cell;
use crate::tui::commands::Run::Now;
use crate::tui::commands::{Command, ask, ask_from, commands, number_in};
use crate::tui::scene::{Node, Scene};
use crate::tui::text::{Role, Text, labelled};

pub(crate) const HIERARCHY: &str = "classes.hierarchy";
const LIST: &str = "classes.list";

pub(crate) const ABOUT: &str = "The subregular classes. ✓ holds, ✗ does not, ? is undecided. Larger classes stand higher and further right; ▲ \
marks the superclasses of the selected one and ▼ its subclasses. Every no comes with words that the class cannot tell apart: a power \
such as (ab)ⁿ is repeated n times, for an n as large as any width.";

pub(crate) const COMMANDS: &[Command] = commands! { &[Pane::Classes];
    "class list" ["t"] "list" "Switch between the hierarchy and a list with meanings" => Now(|app| turn_to(app, ClassesPage::List)),
    "find class" ["/"] "find" "Find a class by any of its names" => ask("Such as TSL, DA, star-free or ISL. On the grammar page, a factor.", find),
    "grammar" ["f"] "factors" "Show the forbidden factors, or the best approximations" => Now(|app| turn_to(app, ClassesPage::Grammar)),
    "width" ["w"] "width" "Set the width of witnesses and approximations"
        => ask_from("", |app| Ok(width(&app.document()?.view).to_string()), set_width),
    "open approximation" [] "open" "Open the selected approximation as a document" => Now(grammar::open_approximation),
    "identities" ["e"] "identities" "Show your own identities" => Now(|app| turn_to(app, ClassesPage::Identities)),
    "add identity" ["a"] "add" "Test an identity of your own"
        => ask("Such as xyx^w = yx^w or [xy=yx;xx=x]. It is tested on S, or after M:, X:, eSe:, eXe: or eMee: there.", identities::add),
    "delete identity" ["D" "delete"] "delete" "Delete the selected identity" => Now(identities::delete),
    "side by side" ["c"] "compare" "Set all open documents side by side" => Now(|app| turn_to(app, ClassesPage::Documents)),
};

pub(crate) fn scene(context: Context) -> Built {
    let page = context.view.classes.page;
    if page == ClassesPage::Documents {
        return side_by_side::scene(context);
    }
    if context.answers.reading()?.content.is_about_trees() {
        let mut lines = vec![
            cell("The subregular classes are classes of strings. Of this tree language:"),
            cell(""),
        ];
        lines.extend(context.answers.tree_facts()?.lines().into_iter().map(cell));
        lines.extend([cell(""), context.offer("automaton", "shows its table")]);
        return Ok(Scene::new(
            Vec::new(),
            Node::prose("notice", "Classes", context.view, lines),
            &["automaton"],
        ));
    }
    let (machine, verdicts) = (context.answers.machine()?, context.answers.verdicts()?);
    let mut scene = match page {
        ClassesPage::Grammar => grammar::scene(context, &machine, &verdicts),
        ClassesPage::Identities => identities::scene(context, &machine),
        _ => hierarchy::scene(context, &machine, verdicts.clone()),
    };
    scene.banner.insert(
        0,
        labelled(
            "smallest",
            Role::Strong.on(explain::summary(&machine, &verdicts, ClassSet::every())),
        ),
    );
    if let Ok(study) = context.answers.study() {
        scene.banner.insert(0, transducer::summary(&study).into());
    }
    Ok(scene)
}

fn width(view: &View) -> usize {
    view.classes.width.unwrap_or(USUAL_WIDTH).clamp(1, WIDEST)
}

fn sign(verdict: Verdict) -> Text {
    match verdict {
        Verdict::Member(_) => Role::Yes.on("✓"),
        Verdict::NotMember { .. } => Role::No.on("✗"),
        Verdict::Pending => Role::Faint.on("…"),
        Verdict::Undecided(_) => Role::Warning.on("?"),
        Verdict::NotApplicable => Role::Faint.on("·"),
    }
}

pub(crate) fn select(view: &mut View, id: ClassId) {
    view.set_cursor(HIERARCHY, hierarchy::place_of(id));
    view.set_cursor(LIST, Cursor(id.index(), 0));
    view.cursors.remove(evidence::PART);
}

/// Turns to a page, or back to the hierarchy from it.
fn turn_to(app: &mut App, page: ClassesPage) -> Result<()> {
    let view = app.view()?;
    if let Some(id) = selected(view) {
        select(view, id);
    }
    view.classes.page = if view.classes.page == page {
        ClassesPage::Hierarchy
    } else {
        page
    };
    view.focus.remove(&Pane::Classes);
    Ok(())
}

fn find(app: &mut App, text: &str) -> Result<()> {
    if ["isl", "input strictly local", "sequential"].contains(&text.to_lowercase().as_str()) {
        app.leave_trail();
        return app.run_named("function properties");
    }
    let view = app.view()?;
    if !matches!(
        view.classes.page,
        ClassesPage::Hierarchy | ClassesPage::List
    ) {
        return crate::tui::commands::moving::find(app, text);
    }
    let in_title = || ClassId::all().find(|id| id.class().title.contains(&text.to_lowercase()));
    let id = ClassId::find(text)
        .or_else(in_title)
        .ok_or_else(|| anyhow::anyhow!("no class has that name; try SL, DA or piecewise"))?;
    select(view, id);
    view.focus.remove(&Pane::Classes);
    Ok(())
}

fn set_width(app: &mut App, text: &str) -> Result<()> {
    app.view()?.classes.width = Some(number_in(text, 1..=WIDEST)?);
    Ok(())
}
