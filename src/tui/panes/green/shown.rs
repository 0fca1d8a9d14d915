//! The elements on show, their names, and the one that is selected.

use std::sync::Arc;

use super::parts::{CAYLEY, EGG_BOX, H_CLASS, ORDER};
use crate::analysis::elements;
use crate::analysis::refutation::Refutation;
use crate::engine::automaton::Canonical;
use crate::engine::classes::ClassId;
use crate::engine::ids::{Element, Word};
use crate::engine::semigroup::{Algebra, EggBoxes, Scope};
use crate::formats::word::{self, Speller};
use crate::report::picture::j_order::{Drawing, Spot, Subject};
use crate::session::answers::Answers;
use crate::session::answers::green::Extent;
use crate::session::jobs::Unavailable;
use crate::session::view::{Cursor, SharedWord, View};
use crate::tui::text::{Role, Text};

/// Where an element stands among the egg-boxes.
#[derive(Clone, Copy)]
pub(super) struct Position {
    /// The place of its box in the J-order.
    pub egg_box: usize,
    pub row: usize,
    pub column: usize,
    /// Its place in the cell.
    pub member: usize,
}

impl Position {
    pub(super) fn spot(self) -> Spot {
        Spot {
            egg_box: self.egg_box,
            row: self.row,
            column: self.column,
        }
    }
}

#[derive(Clone)]
pub(super) struct Shown {
    pub machine: Arc<Canonical>,
    pub algebra: Arc<Algebra>,
    pub boxes: Arc<EggBoxes>,
    pub extent: Extent,
    pub speller: Speller,
    /// Why a class fails, if that was asked and it lies among these elements.
    pub refutation: Option<Arc<Refutation>>,
    /// The element that was asked for by a word, or as the one that refutes a class.
    sought: Option<Element>,
}

impl Shown {
    pub(super) fn of(answers: Answers, view: &View) -> Result<Self, Unavailable> {
        let machine = answers.machine()?;
        let algebra = answers.algebra()?;
        let mut sought = sought_element(view, &machine, &algebra);
        let mut chosen = Extent::of(&view.green.scope, &machine, &algebra)
            .unwrap_or(Extent::Whole(Scope::Semigroup));
        let refutation = match view.green.refuted.as_deref().and_then(ClassId::find) {
            Some(class) => answers.refutation(class)?,
            None => None,
        };
        if let Some(refutation) = &refutation {
            chosen = refutation.extent;
            if !view.cursors.contains_key(ORDER) {
                sought.get_or_insert(refutation.culprit());
            }
        }
        let extent = match sought {
            Some(element) => elements::widened_to_hold(&algebra.monoid, chosen, element),
            None => chosen,
        };
        Ok(Self {
            boxes: answers.egg_boxes(extent)?,
            speller: Speller::new(&machine.dfa.alphabet),
            machine,
            algebra,
            extent,
            refutation: refutation.filter(|refutation| refutation.extent == extent),
            sought,
        })
    }

    pub(super) fn subject(&self) -> Subject<'_> {
        Subject {
            algebra: &self.algebra,
            boxes: &self.boxes,
            speller: &self.speller,
        }
    }

    pub(super) fn has_partial_drawing(&self) -> bool {
        !Drawing::can_be_whole(&self.boxes)
    }

    fn word(&self, element: Element) -> Word {
        self.algebra.monoid.name(element, self.extent.scope())
    }

    pub(super) fn name(&self, element: Element) -> String {
        self.speller.word(&self.word(element))
    }

    pub(super) fn symbols(&self, element: Element) -> SharedWord {
        self.speller.symbols(&self.word(element))
    }

    /// The name, after a star if the element is idempotent.
    pub(super) fn starred(&self, element: Element) -> Text {
        if self.algebra.green.is_idempotent(element) {
            Role::Yes.on(format!("*{}", self.name(element)))
        } else {
            self.name(element).into()
        }
    }

    /// The elements in one cell of the box at `index`.
    pub(super) fn h_class(&self, index: usize, row: usize, column: usize) -> &[Element] {
        self.boxes.cell(&self.boxes.boxes[index], row, column)
    }

    /// The first element of the box at `index`.
    pub(super) fn representative(&self, index: usize) -> Element {
        self.h_class(index, 0, 0)[0]
    }

    pub(super) fn element_at(&self, position: Position) -> Element {
        self.h_class(position.egg_box, position.row, position.column)[position.member]
    }

    pub(super) fn selected(&self, view: &View) -> Option<Element> {
        Some(self.element_at(self.selection(view)?))
    }

    /// A sought element goes before the cursors. `None` if there are no elements.
    pub(super) fn selection(&self, view: &View) -> Option<Position> {
        if let Some(element) = self.sought.or(self.selected_in_table(view))
            && let Some(position) = self.locate(element)
        {
            return Some(position);
        }
        self.selection_in_boxes(view)
    }

    fn locate(&self, element: Element) -> Option<Position> {
        let [egg_box, row, column, member] = self.boxes.locate(&self.algebra, element)?;
        Some(Position {
            egg_box,
            row,
            column,
            member,
        })
    }

    fn selected_in_table(&self, view: &View) -> Option<Element> {
        if !view.green.cayley_table {
            return None;
        }
        let elements = &self.boxes.elements;
        let Cursor(row, _) = view.cursor(CAYLEY).within(elements.len(), 1);
        elements.get(row).copied()
    }

    fn selection_in_boxes(&self, view: &View) -> Option<Position> {
        let Cursor(index, _) = view.cursor(ORDER).within(self.boxes.boxes.len(), 1);
        let egg_box = self.boxes.boxes.get(index)?;
        let Cursor(row, column) = view.cursor(EGG_BOX).within(egg_box.rows, egg_box.columns);
        let Cursor(member, _) = view.cursor(H_CLASS).within(egg_box.cell_size, 1);
        Some(Position {
            egg_box: index,
            row,
            column,
            member,
        })
    }
}

/// `None` also if the word has a symbol that this machine lacks.
fn sought_element(view: &View, machine: &Canonical, algebra: &Algebra) -> Option<Element> {
    let symbols = view.green.sought.as_ref()?;
    let word = word::letters(&machine.dfa.alphabet, symbols).ok()?;
    Some(algebra.monoid.element(&word))
}
