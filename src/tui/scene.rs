//! What a pane shows, described apart from where and how it is drawn.

use ratatui::layout::{Constraint, Direction, Layout, Margin, Rect};

use super::cell::Cell;
use super::command::Command;
use super::link::Link;
use super::painter::Painter;
use super::remedies;
use super::text::Text;
use super::widgets::{Figure, Motion, Place, Prose, Selects, Table, draw_canvas, size_of};
use crate::report::picture::Glyphs;
use crate::session::view::{Cursor, Pane, View};

/// In a narrower area, parts are stacked and not set side by side.
pub(crate) const NARROW: u16 = 64;
const MOST_BANNER_LINES: usize = 4;

pub(crate) enum Body<'a> {
    Table(Table<'a>),
    Prose(Prose),
    Figure(Box<dyn Figure + 'a>),
    /// Draws itself, and cannot take the focus.
    Picture(Drawing<'a>),
}

type Drawing<'a> = Box<dyn Fn(&mut Painter, Rect) + 'a>;

/// A framed part of a pane.
pub(crate) struct Part<'a> {
    /// The name under which its cursor is saved.
    pub id: &'static str,
    pub title: String,
    pub cursor: Cursor,
    pub body: Body<'a>,
}

pub(crate) enum Node<'a> {
    Nothing,
    Part(Box<Part<'a>>),
    Across(Vec<(Constraint, Node<'a>)>),
    Down(Vec<(Constraint, Node<'a>)>),
}

impl<'a> Node<'a> {
    pub(crate) fn table(
        id: &'static str,
        title: impl Into<String>,
        cursor: Cursor,
        table: Table<'a>,
    ) -> Self {
        Self::Part(Box::new(Part {
            id,
            title: title.into(),
            cursor: table.clamp(cursor),
            body: Body::Table(table),
        }))
    }

    pub(crate) fn prose(
        id: &'static str,
        title: impl Into<String>,
        view: &View,
        mut paragraphs: Vec<Cell>,
    ) -> Self {
        for paragraph in &mut paragraphs {
            remedies::offer_in(paragraph);
        }
        Self::Part(Box::new(Part {
            id,
            title: title.into(),
            cursor: view.cursor(id),
            body: Body::Prose(Prose(paragraphs)),
        }))
    }

    pub(crate) fn figure(
        id: &'static str,
        title: impl Into<String>,
        cursor: Cursor,
        figure: impl Figure + 'a,
    ) -> Self {
        Self::Part(Box::new(Part {
            id,
            title: title.into(),
            cursor,
            body: Body::Figure(Box::new(figure)),
        }))
    }

    pub(crate) fn picture(
        title: impl Into<String>,
        draw: impl Fn(&mut Painter, Rect) + 'a,
    ) -> Self {
        Self::Part(Box::new(Part {
            id: "",
            title: title.into(),
            cursor: Cursor::default(),
            body: Body::Picture(Box::new(draw)),
        }))
    }

    /// The same parts with none beside another, for a narrow area.
    fn stacked(self) -> Self {
        let (children, shares_evenly) = match self {
            Self::Nothing | Self::Part(_) => return self,
            Self::Across(children) => (children, true),
            Self::Down(children) => (children, false),
        };
        let stack = |(size, child): (Constraint, Self)| {
            let height = if shares_evenly {
                Constraint::Fill(1)
            } else {
                size
            };
            (height, child.stacked())
        };
        Self::Down(children.into_iter().map(stack).collect())
    }

    fn place(self, area: Rect, placed: &mut Vec<Placed<'a>>) {
        let (direction, mut children) = match self {
            Self::Nothing => return,
            Self::Part(part) => return placed.push(Placed { part: *part, area }),
            Self::Across(children) => (Direction::Horizontal, children),
            Self::Down(children) => (Direction::Vertical, children),
        };
        children.retain(|(_, child)| !matches!(child, Self::Nothing));
        let areas = Layout::new(direction, children.iter().map(|(size, _)| *size)).split(area);
        for ((_, child), &area) in children.into_iter().zip(areas.iter()) {
            child.place(area, placed);
        }
    }
}

pub(crate) struct Scene<'a> {
    /// Lines above the parts, which say what is shown.
    pub banner: Vec<Text>,
    pub root: Node<'a>,
    /// The part that has the focus until the user moves it. Otherwise the first.
    pub home: &'static str,
    /// The commands for the footer, most useful first.
    pub hints: Vec<Command>,
    /// What to show beside the pane on a wide screen.
    pub companion: Option<Link>,
    /// The table whose cursor is the current step, if something can be stepped.
    pub stepper: Option<&'static str>,
}

impl<'a> Scene<'a> {
    pub(crate) fn new(banner: Vec<Text>, root: Node<'a>, hints: &[Command]) -> Self {
        Self {
            banner,
            root,
            home: "",
            hints: hints.to_vec(),
            companion: None,
            stepper: None,
        }
    }

    pub(crate) fn arrange(
        self,
        area: Rect,
        glyphs: Glyphs,
        pane: Pane,
        view: &View,
    ) -> Arranged<'a> {
        let most = MOST_BANNER_LINES.min(usize::from(area.height) / 3);
        let banner = glyphs.wrap_all(
            &self.banner,
            usize::from(area.width).saturating_sub(2),
            most,
        );
        let [top, rest] =
            Layout::vertical([Constraint::Length(banner.len() as u16), Constraint::Fill(1)])
                .areas(area);
        let mut parts = Vec::new();
        let root = if area.width < NARROW {
            self.root.stacked()
        } else {
            self.root
        };
        root.place(rest, &mut parts);
        let find = |id: &str| {
            parts
                .iter()
                .position(|placed| placed.part.id == id && placed.takes_focus())
        };
        let focus = view
            .focus
            .get(&pane)
            .and_then(|id| find(id))
            .or_else(|| find(self.home))
            .or_else(|| parts.iter().position(Placed::takes_focus));
        let Self {
            hints,
            companion,
            stepper,
            ..
        } = self;
        Arranged {
            banner,
            banner_area: top.inner(Margin::new(1, 0)),
            parts,
            focus,
            hints,
            companion,
            stepper,
        }
    }
}

/// A part with its place on the screen.
pub(crate) struct Placed<'a> {
    pub part: Part<'a>,
    pub area: Rect,
}

impl Placed<'_> {
    pub(crate) fn takes_focus(&self) -> bool {
        !matches!(self.part.body, Body::Picture(_))
    }

    /// Whether its cursor can move sideways.
    pub(crate) fn has_columns(&self) -> bool {
        match &self.part.body {
            Body::Table(table) => table.selects != Selects::Row,
            Body::Figure(_) => true,
            Body::Prose(_) | Body::Picture(_) => false,
        }
    }

    pub(crate) fn last_cell(&self) -> Cursor {
        match &self.part.body {
            Body::Table(table) => Cursor(usize::MAX, usize::MAX).within(table.rows, table.columns),
            Body::Figure(figure) => figure.last_cell(),
            Body::Prose(_) | Body::Picture(_) => Cursor(0, 0),
        }
    }

    pub(crate) fn at(&self, cursor: Cursor) -> Place {
        Place {
            part: self.part.id,
            cursor,
        }
    }

    fn is_prose(&self) -> bool {
        matches!(self.part.body, Body::Prose(_))
    }

    fn inside(&self) -> Rect {
        self.area.inner(Margin::new(1, 1))
    }

    pub(crate) fn moved(&self, motion: Motion, glyphs: Glyphs) -> Cursor {
        match &self.part.body {
            Body::Table(table) => table.moved(self.part.cursor, motion, self.inside()),
            Body::Prose(prose) => prose.moved(self.part.cursor, motion, self.inside(), glyphs),
            Body::Figure(figure) => figure.moved(self.part.cursor, motion, size_of(self.inside())),
            Body::Picture(_) => self.part.cursor,
        }
    }

    /// The cell under the cursor.
    pub(crate) fn selection(&self, glyphs: Glyphs) -> Option<Cell> {
        match &self.part.body {
            Body::Table(table) => table.selection(self.part.cursor),
            Body::Prose(prose) => prose.selection(self.part.cursor, self.inside(), glyphs),
            Body::Figure(figure) => figure.selection(self.part.cursor),
            Body::Picture(_) => None,
        }
    }

    /// The next place after the cursor whose text holds `needle`.
    pub(crate) fn find(&self, needle: &str, glyphs: Glyphs) -> Option<Cursor> {
        match &self.part.body {
            Body::Table(table) => table.find(self.part.cursor, needle),
            Body::Prose(prose) => prose.find(self.part.cursor, needle, self.inside(), glyphs),
            Body::Figure(figure) => figure.find(self.part.cursor, needle),
            Body::Picture(_) => None,
        }
    }

    fn draw(&self, painter: &mut Painter, focused: bool) {
        painter.frame(self.area, &self.part.title, focused);
        let remark = match &self.part.body {
            Body::Table(table) => table.draw(painter, self.inside(), self.part.cursor, focused),
            Body::Prose(prose) => prose.draw(painter, self.inside(), self.part.cursor, focused),
            Body::Figure(figure) => {
                let room = size_of(self.inside());
                draw_canvas(
                    painter,
                    self.inside(),
                    &figure.paint(self.part.cursor, room),
                    focused,
                );
                figure.remark(self.part.cursor, room)
            }
            Body::Picture(draw) => return draw(painter, self.inside()),
        };
        painter.remark(self.area, &remark);
    }
}

/// A scene with a place for everything in it.
pub(crate) struct Arranged<'a> {
    banner: Vec<Text>,
    banner_area: Rect,
    pub parts: Vec<Placed<'a>>,
    pub focus: Option<usize>,
    pub hints: Vec<Command>,
    pub companion: Option<Link>,
    pub stepper: Option<&'static str>,
}

impl<'a> Arranged<'a> {
    pub(crate) fn focused(&self) -> Option<&Placed<'a>> {
        self.parts.get(self.focus?)
    }

    pub(crate) fn part(&self, id: &str) -> Option<&Placed<'a>> {
        self.parts.iter().find(|placed| placed.part.id == id)
    }

    fn focusable(&self) -> impl Iterator<Item = &Placed<'a>> {
        self.parts.iter().filter(|placed| placed.takes_focus())
    }

    /// The cursors as they are on the screen.
    pub(crate) fn cursors(&self) -> Vec<Place> {
        self.focusable()
            .map(|placed| placed.at(placed.part.cursor))
            .collect()
    }

    /// The cursors once one has moved. Prose describes the selection, so it goes back to its top when that changes.
    pub(crate) fn cursors_after(&self, moved: Place) -> Vec<Place> {
        let changes_selection = self
            .part(moved.part)
            .is_some_and(|placed| !placed.is_prose() && placed.part.cursor != moved.cursor);
        let after = |placed: &Placed| {
            if placed.part.id == moved.part {
                moved
            } else if changes_selection && placed.is_prose() {
                placed.at(Cursor(0, 0))
            } else {
                placed.at(placed.part.cursor)
            }
        };
        let mut cursors: Vec<Place> = self.focusable().map(after).collect();
        if let Some(Body::Figure(figure)) = self.part(moved.part).map(|placed| &placed.part.body) {
            cursors.extend(figure.shares(moved.cursor));
        }
        cursors
    }

    /// Only an `active` scene shows its focus.
    pub(crate) fn draw(&self, painter: &mut Painter, active: bool) {
        painter.lines(self.banner_area, &self.banner);
        for (index, placed) in self.parts.iter().enumerate() {
            placed.draw(painter, active && self.focus == Some(index));
        }
    }
}
