//! The Green pane: the J-order, the egg-box of one J-class, the Cayley table, and one element in detail.

mod boxes;
pub(crate) mod commands;
mod inspector;

use std::sync::Arc;

use anyhow::Result;
use ratatui::layout::Constraint::Fill;

use crate::engine::automaton::Canonical;
use crate::engine::budget::Limit;
use crate::engine::ids::Element;
use crate::engine::semigroup::{Algebra, EggBoxes, Scope};
use crate::formats::Failure;
use crate::formats::word::{self, Speller};
use crate::report::explain::{self, count};
use crate::session::answers::Answers;
use crate::session::answers::green::Extent;
use crate::session::jobs::Unavailable;
use crate::session::view::{Cursor, SharedWord, View};
use crate::tui::cell::cell;
use crate::tui::command::Command;
use crate::tui::link::Link;
use crate::tui::panes::context::{Built, Context};
use crate::tui::panes::notices::why_not;
use crate::tui::panes::pages::choices;
use crate::tui::scene::{Node, Scene};
use crate::tui::text::{Role, Text};
use crate::tui::widgets::Table;

pub(crate) const ORDER: &str = "green.order";
pub(crate) const EGG_BOX: &str = "green.box";
const H_CLASS: &str = "green.cell";
const CAYLEY: &str = "green.table";

pub(crate) const ABOUT: &str = "The semigroup: words that move the states alike are one element, named by its shortest word. The J-order \
lists the J-classes from the top down; ▲ and ▼ mark those just above and below the selected one, △ and ▽ those further off. Its \
egg-box has a row for each R-class and a column for each L-class. * marks an idempotent, whose cell is a group.";

/// The elements on show.
#[derive(Clone)]
pub(crate) struct Shown {
    machine: Arc<Canonical>,
    algebra: Arc<Algebra>,
    boxes: Arc<EggBoxes>,
    pub extent: Extent,
    speller: Speller,
    /// The element that was asked for by a word, if it is on show.
    sought: Option<Element>,
}

impl Shown {
    pub(crate) fn of(answers: Answers, view: &View) -> Result<Self, Unavailable> {
        let (machine, algebra) = (answers.machine()?, answers.algebra()?);
        let element = |symbols: &SharedWord| {
            word::letters(&machine.dfa.alphabet, symbols)
                .ok()
                .map(|word| algebra.monoid.element(&word))
        };
        let sought = view.green.sought.as_ref().and_then(element);
        let holds_sought = |extent: &Extent| match (*extent, sought) {
            (_, None) => true,
            (Extent::Whole(scope), Some(x)) => x.index() > 0 || algebra.monoid.has_identity(scope),
            (Extent::Local(e), Some(x)) => algebra.monoid.product_of(&[e, x, e]) == x,
        };
        let chosen = Extent::of(&view.green.scope, &machine, &algebra).ok();
        // An element from elsewhere widens the scope until it is in it.
        let extent = chosen
            .into_iter()
            .chain([Extent::Whole(Scope::Semigroup)])
            .find(holds_sought)
            .unwrap_or(Extent::Whole(Scope::Monoid));
        Ok(Self {
            boxes: answers.egg_boxes(extent)?,
            speller: Speller::new(&machine.dfa.alphabet),
            machine,
            algebra,
            extent,
            sought,
        })
    }

    fn name(&self, element: Element) -> String {
        self.speller
            .word(&self.algebra.monoid.name(element, self.extent.scope()))
    }

    fn symbols(&self, element: Element) -> SharedWord {
        self.speller
            .symbols(&self.algebra.monoid.name(element, self.extent.scope()))
    }

    fn starred(&self, element: Element) -> Text {
        match self.algebra.green.is_idempotent(element) {
            true => Role::Yes.on(self.name(element)) + Role::Yes.on("*"),
            false => self.name(element).into(),
        }
    }

    /// The box, row, column and place in the cell of the selected element.
    pub(crate) fn place(&self, view: &View) -> Option<[usize; 4]> {
        let (boxes, locate) = (&self.boxes, |element| {
            self.boxes.locate(&self.algebra, element)
        });
        let in_table = || {
            boxes
                .elements
                .get(view.cursor(CAYLEY).0)
                .or(boxes.elements.last())
                .copied()
                .filter(|_| view.green.cayley_table)
        };
        self.sought.or_else(in_table).and_then(locate).or_else(|| {
            let index = view.cursor(ORDER).0.min(boxes.boxes.len().checked_sub(1)?);
            let egg_box = &boxes.boxes[index];
            let Cursor(row, column) = view.cursor(EGG_BOX).within(egg_box.rows, egg_box.columns);
            Some([
                index,
                row,
                column,
                view.cursor(H_CLASS).0.min(egg_box.cell_size - 1),
            ])
        })
    }

    fn selected(&self, view: &View) -> Option<Element> {
        let [index, row, column, place] = self.place(view)?;
        Some(self.boxes.cell(&self.boxes.boxes[index], row, column)[place])
    }

    fn banner(&self) -> Text {
        let local = if let Extent::Local(e) = self.extent {
            format!("local monoid of {}", self.name(e))
        } else {
            String::new()
        };
        let scopes = [
            ("S", Scope::Semigroup),
            ("M", Scope::Monoid),
            ("X", Scope::Projected),
        ]
        .map(|(name, scope)| (name, self.extent == Extent::Whole(scope)));
        let counts = match self.extent {
            Extent::Whole(scope) => explain::semigroup_counts(self.algebra.counts(scope)),
            Extent::Local(_) => {
                format!(
                    "{}, {}",
                    count(self.boxes.elements.len(), "element"),
                    count(self.boxes.boxes.len(), "J-class")
                )
            }
        };
        choices(
            scopes
                .into_iter()
                .chain((!local.is_empty()).then_some((local.as_str(), true))),
        ) + "  "
            + counts
    }

    fn cayley_table<'a>(&self, view: &View, selected: Element) -> Node<'a> {
        let (cells, headings, elements) = (self.clone(), self.clone(), &self.boxes.elements);
        let entry = move |row: usize, column: usize| {
            let x = cells.boxes.elements[row];
            let Some(column) = column.checked_sub(1) else {
                return cells.starred(x).cell();
            };
            let product = cells
                .algebra
                .monoid
                .product(x, cells.boxes.elements[column]);
            Text::from(cells.name(product)).linked(Link::Element(cells.symbols(product)))
        };
        let header = move |column: usize| {
            column.checked_sub(1).map_or("·".into(), |column| {
                headings.starred(headings.boxes.elements[column])
            })
        };
        let cursor = Cursor(
            elements.partition_point(|&x| x < selected),
            view.cursor(CAYLEY).1.min(elements.len() - 1),
        );
        let product = self.algebra.monoid.product(selected, elements[cursor.1]);
        let title = format!(
            "Cayley table: {} · {} = {}",
            self.name(selected),
            self.name(elements[cursor.1]),
            self.name(product)
        );
        Node::table(
            CAYLEY,
            title,
            cursor,
            Table::new(elements.len(), 1, elements.len(), entry).headed(header),
        )
    }
}

pub(crate) fn scene(context: Context) -> Built {
    if let Err(too_large @ Unavailable::Failed(Failure::Limit(Limit::Memory { .. }))) =
        context.answers.algebra()
        && let Ok(Some(census)) = context.answers.census().as_deref()
    {
        let notice = Node::prose(
            "notice",
            "Green",
            context.view,
            why_not(context, &too_large),
        );
        return Ok(Scene::new(
            vec![explain::semigroup_counts(census.semigroup).into()],
            notice,
            &[Command::Follow],
        ));
    }
    let (shown, view) = (Shown::of(context.answers, context.view)?, context.view);
    let (Some(place), Some(selected)) = (shown.place(view), shown.selected(view)) else {
        let lines = vec![
            cell("This semigroup is empty: no letter in its scope moves any state."),
            cell(""),
            context.offer(Command::NextScope, "switches the scope"),
        ];
        return Ok(Scene::new(
            vec![shown.banner()],
            Node::prose("notice", "Green", view, lines),
            &[Command::NextScope],
        ));
    };
    let inspector = inspector::part(context, &shown, selected);
    let (root, home) = match view.green.cayley_table {
        true => (
            Node::Across(vec![
                (Fill(2), shown.cayley_table(view, selected)),
                (Fill(1), inspector),
            ]),
            CAYLEY,
        ),
        false => (boxes::parts(context, &shown, place, inspector), ORDER),
    };
    let hints = [
        Command::NextPart,
        Command::FindElement,
        Command::Export,
        Command::CayleyTable,
        Command::LocalMonoid,
        Command::NextScope,
        Command::Follow,
    ];
    Ok(Scene {
        home,
        companion: Some(Link::Map(shown.symbols(selected))),
        ..Scene::new(vec![shown.banner()], root, &hints)
    })
}
