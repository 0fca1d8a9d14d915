//! What a pane shows, described apart from where and how it is drawn.

use ratatui::layout::{Constraint, Layout, Margin, Rect};

use super::cell::Cell;
use super::glyphs::Glyphs;
use super::link::Link;
use super::painter::Painter;
use super::text::Text;
use super::widgets::{Motion, Prose, Table};
use crate::session::view::{Cursor, Pane, View};

/// In a narrower area, parts are stacked and not set side by side.
const NARROW: u16 = 64;
const MOST_BANNER_LINES: usize = 4;

pub(crate) enum Body<'a> {
    Table(Table<'a>),
    Prose(Prose),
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
        paragraphs: Vec<Cell>,
    ) -> Self {
        Self::Part(Box::new(Part {
            id,
            title: title.into(),
            cursor: view.cursor(id),
            body: Body::Prose(Prose(paragraphs)),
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

    fn place(self, area: Rect, narrow: bool, placed: &mut Vec<Placed<'a>>) {
        let (across, mut children) = match self {
            Self::Nothing => return,
            Self::Part(part) => return placed.push(Placed { part: *part, area }),
            Self::Across(children) if narrow => (
                false,
                children
                    .into_iter()
                    .map(|(_, child)| (Constraint::Fill(1), child))
                    .collect(),
            ),
            Self::Across(children) => (true, children),
            Self::Down(children) => (false, children),
        };
        children.retain(|(_, child)| !matches!(child, Self::Nothing));
        let sizes = children.iter().map(|(size, _)| *size);
        let areas = if across {
            Layout::horizontal(sizes)
        } else {
            Layout::vertical(sizes)
        }
        .split(area);
        children
            .into_iter()
            .zip(areas.iter())
            .for_each(|((_, child), &area)| child.place(area, narrow, placed));
    }
}

pub(crate) struct Scene<'a> {
    /// Lines above the parts, which say what is shown.
    pub banner: Vec<Text>,
    pub root: Node<'a>,
    /// The part that has the focus until the user moves it. Otherwise the first.
    pub home: &'static str,
    /// The commands for the footer, most useful first.
    pub hints: Vec<&'static str>,
    /// What to show beside the pane on a wide screen.
    pub companion: Option<Link>,
    /// The table whose cursor is the current step, if something can be stepped.
    pub stepper: Option<&'static str>,
}

impl<'a> Scene<'a> {
    pub(crate) fn new(banner: Vec<Text>, root: Node<'a>, hints: &[&'static str]) -> Self {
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
        self.root.place(rest, area.width < NARROW, &mut parts);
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

pub(crate) struct Placed<'a> {
    pub part: Part<'a>,
    pub area: Rect,
}

impl Placed<'_> {
    pub(crate) fn takes_focus(&self) -> bool {
        !matches!(self.part.body, Body::Picture(_))
    }

    fn inside(&self) -> Rect {
        self.area.inner(Margin::new(1, 1))
    }

    pub(crate) fn moved(&self, motion: Motion, glyphs: Glyphs) -> Cursor {
        match &self.part.body {
            Body::Table(table) => table.moved(self.part.cursor, motion, self.inside()),
            Body::Prose(prose) => prose.moved(self.part.cursor, motion, self.inside(), glyphs),
            Body::Picture(_) => self.part.cursor,
        }
    }

    /// The cell under the cursor.
    pub(crate) fn selection(&self, glyphs: Glyphs) -> Option<Cell> {
        match &self.part.body {
            Body::Table(table) => table.selection(self.part.cursor),
            Body::Prose(prose) => prose.selection(self.part.cursor, self.inside(), glyphs),
            Body::Picture(_) => None,
        }
    }

    /// The next place after the cursor whose text holds `needle`.
    pub(crate) fn find(&self, needle: &str, glyphs: Glyphs) -> Option<Cursor> {
        match &self.part.body {
            Body::Table(table) => table.find(self.part.cursor, needle),
            Body::Prose(prose) => prose.find(self.part.cursor, needle, self.inside(), glyphs),
            Body::Picture(_) => None,
        }
    }

    fn draw(&self, painter: &mut Painter, focused: bool) {
        painter.frame(self.area, &self.part.title, focused);
        let remark = match &self.part.body {
            Body::Table(table) => table.draw(painter, self.inside(), self.part.cursor, focused),
            Body::Prose(prose) => prose.draw(painter, self.inside(), self.part.cursor, focused),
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
    pub hints: Vec<&'static str>,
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

    pub(crate) fn draw(&self, painter: &mut Painter, active: bool) {
        painter.lines(self.banner_area, &self.banner);
        self.parts
            .iter()
            .enumerate()
            .for_each(|(index, placed)| placed.draw(painter, active && self.focus == Some(index)));
    }
}
