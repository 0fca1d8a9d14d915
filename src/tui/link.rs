//! How panes explain one another: the places that Enter leads to.

use super::panes::{automaton, classes, green, predictor};
use crate::engine::classes::ClassId;
use crate::session::view::{ClassesPage, Cursor, Pane, SharedWord, TableKind, View};

#[derive(Clone, Debug)]
pub(crate) enum Link {
    Pane(Pane),
    /// This word's element, in its egg-box.
    Element(SharedWord),
    /// This word's map, beside the minimal table.
    Map(SharedWord),
    /// This word, stepping through the machine.
    Step(SharedWord),
    /// The same, at this step.
    StepTo(SharedWord, usize),
    /// This tree, stepping through the tree acceptor.
    Tree(std::sync::Arc<str>),
    /// This word, stepping through the predictor.
    Predict(SharedWord),
    Class(ClassId),
    /// A place in a part of the same pane.
    Place(&'static str, Cursor),
    /// A place in another document.
    Document(usize, Box<Link>),
    /// Not a place: Enter runs this command.
    Command(&'static str),
}

impl Link {
    pub(crate) fn follow(self, pane: &mut Pane, view: &mut View) {
        let mut go = |target: Pane, part: &str, view: &mut View| {
            *pane = target;
            view.focus.insert(target, part.to_owned());
        };
        match self {
            Self::Pane(target) => *pane = target,
            Self::Element(word) => {
                (view.green.sought, view.green.cayley_table) = (Some(word), false);
                go(Pane::Green, green::EGG_BOX, view);
            }
            Self::Map(word) => {
                (
                    view.automaton.table,
                    view.automaton.map,
                    view.automaton.word,
                ) = (TableKind::Minimal, Some(word), None);
                view.set_cursor(automaton::TABLE, Cursor(0, 0));
                go(Pane::Automaton, automaton::TABLE, view);
            }
            Self::Predict(word) => {
                predictor::set_word(view, word);
                *pane = Pane::Predictor;
            }
            Self::Step(word) => Self::StepTo(word, 0).follow(pane, view),
            Self::StepTo(word, step) => {
                if matches!(view.automaton.table, TableKind::Pairs | TableKind::Words) {
                    view.automaton.table = TableKind::Minimal;
                } else if matches!(
                    view.automaton.table,
                    TableKind::Properties | TableKind::NormalForm
                ) {
                    view.automaton.table = TableKind::Written;
                }
                (view.automaton.word, view.automaton.map) = (Some(word), None);
                view.set_cursor(automaton::TAPE, Cursor(0, step));
                go(Pane::Automaton, automaton::TAPE, view);
            }
            Self::Tree(text) => {
                if view.automaton.table == TableKind::Pairs {
                    view.automaton.table = TableKind::Minimal;
                }
                view.automaton.tree = Some(text);
                view.set_cursor(automaton::TAPE, Cursor(0, 0));
                go(Pane::Automaton, automaton::TAPE, view);
            }
            Self::Class(id) => {
                view.classes.page = ClassesPage::Hierarchy;
                classes::select(view, id);
                go(Pane::Classes, classes::HIERARCHY, view);
            }
            Self::Place(part, cursor) => {
                view.set_cursor(part, cursor);
                view.focus.insert(*pane, part.to_owned());
            }
            Self::Document(_, link) => link.follow(pane, view),
            Self::Command(_) => {}
        }
    }
}
