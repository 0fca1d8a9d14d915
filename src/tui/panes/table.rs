//! The table of panes, and where in them a link leads.

use super::context::{Built, Context};
use super::notices::why_not;
use super::{automaton, classes, green, learner, predictor, source};
use crate::session::view::{Pane, View};
use crate::tui::command::Command;
use crate::tui::link::Link;
use crate::tui::scene::{Node, Scene};

struct Entry {
    title: &'static str,
    /// The paragraph that its help page starts with.
    about: &'static str,
    scene: for<'a> fn(Context<'a>) -> Built<'a>,
}

fn entry(pane: Pane) -> Entry {
    match pane {
        Pane::Automaton => Entry {
            title: "Automaton",
            about: automaton::ABOUT,
            scene: automaton::scene,
        },
        Pane::Green => Entry {
            title: "Green",
            about: green::ABOUT,
            scene: green::scene,
        },
        Pane::Classes => Entry {
            title: "Classes",
            about: classes::ABOUT,
            scene: classes::scene,
        },
        Pane::Predictor => Entry {
            title: "Predictor",
            about: predictor::ABOUT,
            scene: predictor::scene,
        },
        Pane::Learner => Entry {
            title: "Learner",
            about: learner::ABOUT,
            scene: learner::scene,
        },
        Pane::Source => Entry {
            title: "Source",
            about: source::ABOUT,
            scene: source::scene,
        },
    }
}

pub(crate) fn title(pane: Pane) -> &'static str {
    entry(pane).title
}

pub(crate) fn about(pane: Pane) -> &'static str {
    entry(pane).about
}

/// What the pane shows, or else why it cannot.
pub(crate) fn scene(pane: Pane, context: Context) -> Scene {
    (entry(pane).scene)(context).unwrap_or_else(|unavailable| {
        let notice = Node::prose(
            "notice",
            title(pane),
            context.view,
            why_not(context, &unavailable),
        );
        Scene::new(Vec::new(), notice, &[Command::Open, Command::Examples])
    })
}

/// Sets the view to where a link leads from the pane `from`, and returns the pane that shows it.
pub(crate) fn arrive(link: Link, from: Pane, view: &mut View) -> Pane {
    match link {
        Link::Pane(pane) => pane,
        Link::Element(word) => {
            green::commands::show_element(view, word);
            Pane::Green
        }
        Link::Refutation(class) => {
            green::commands::show_refutation(view, class);
            Pane::Green
        }
        Link::Sought(word) => {
            green::commands::seek(view, word);
            Pane::Green
        }
        Link::Map(word) => {
            automaton::commands::show_map(view, word);
            Pane::Automaton
        }
        Link::Step(word) => arrive(Link::StepTo(word, 0), from, view),
        Link::StepTo(word, step) => {
            automaton::commands::step_word(view, word, step);
            Pane::Automaton
        }
        Link::Derivation(word) => {
            automaton::data_commands::show_derivation(view, word);
            Pane::Automaton
        }
        Link::View(kind) => {
            automaton::data_commands::show_view(view, kind);
            Pane::Automaton
        }
        Link::Tree(text) => {
            automaton::commands::step_tree(view, text);
            Pane::Automaton
        }
        Link::Predict(word) => {
            predictor::commands::set_word(view, word);
            Pane::Predictor
        }
        Link::Class(id) => {
            classes::commands::show(view, id);
            Pane::Classes
        }
        Link::Place(part, cursor) => {
            view.set_cursor(part, cursor);
            view.focus.insert(from, part.to_owned());
            from
        }
        Link::Shared(others, own) => {
            for other in others {
                view.set_cursor(other.part, other.cursor);
            }
            arrive(Link::Place(own.part, own.cursor), from, view)
        }
        Link::Document(_, link) => arrive(*link, from, view),
        Link::Command(_) => from,
    }
}

/// Tells a pane that its cursors are about to be stored, and that they decide its selection from then on.
pub(crate) fn hand_back_selection(pane: Pane, context: Context, view: &mut View) {
    if pane == Pane::Green {
        green::commands::forget_sought(context, view);
    }
}
