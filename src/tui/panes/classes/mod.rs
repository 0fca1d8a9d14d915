//! The Classes pane: which classes hold, and why.

pub(crate) mod commands;
pub(crate) mod evidence;
mod grammar;
mod hierarchy;
mod identities;
mod side_by_side;

pub(crate) use hierarchy::selected;

use crate::engine::classes::{ClassSet, USUAL_WIDTH, Verdict, WIDEST};
use crate::report::explain::{classes as explain, transducer};
use crate::session::view::{ClassesPage, View};
use crate::tui::cell::cell;
use crate::tui::command::Command;
use crate::tui::panes::context::{Built, Context};
use crate::tui::scene::{Node, Scene};
use crate::tui::text::{Role, Text, labelled};

pub(crate) const HIERARCHY: &str = "classes.hierarchy";
const LIST: &str = "classes.list";

pub(crate) const ABOUT: &str = "The subregular classes. ✓ holds, ✗ does not, ? is undecided. Larger classes stand higher and further right; ▲ \
marks the superclasses of the selected one and ▼ its subclasses. Every no comes with words that the class cannot tell apart: a power \
such as (ab)ⁿ is repeated n times, for an n as large as any width.";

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
        lines.extend([
            cell(""),
            context.offer(Command::ShowAutomaton, "shows its table"),
        ]);
        return Ok(Scene::new(
            Vec::new(),
            Node::prose("notice", "Classes", context.view, lines),
            &[Command::ShowAutomaton],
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
