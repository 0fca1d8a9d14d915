//! Where each class of the diagram stands.
//!
//! Full names are too long to stand side by side, so each class has rows of its own, below all its superclasses. A line
//! drops from a class, and its subclasses branch off that line. Each class stands to the right of all the lines that
//! began above it, so no line ever meets a name.

use std::cmp::Reverse;

use crate::analysis::border::{ClassBorder, Side, nearest_superclasses};
use crate::engine::classes::{ClassId, ClassSet};
use crate::report::picture::geometry::{Area, Point, Size};

/// The sign of the verdict, and a space.
pub(super) const SIGN_WIDTH: i32 = 2;
/// Between the abbreviation and the full name.
pub(super) const NAME_GAP: i32 = 1;
/// One side of a box, and the space inside it.
const BOX_MARGIN: i32 = 2;
/// What the words on the border take, to the right of the lines.
const CAPTION_WIDTH: i32 = 24;
/// The undecided classes are counted in a row between two rules.
const OPEN_BAND_HEIGHT: i32 = 2;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Style {
    /// The border's classes in boxes, and empty rows between the classes.
    Airy,
    Boxed,
    Spaced,
    Tight,
    /// Without the classes that only link the others.
    Bare,
}

impl Style {
    const ROOMIEST_FIRST: [Self; 4] = [Self::Airy, Self::Boxed, Self::Spaced, Self::Tight];

    fn has_boxes(self) -> bool {
        matches!(self, Self::Airy | Self::Boxed)
    }

    fn empty_rows(self) -> i32 {
        i32::from(matches!(self, Self::Airy | Self::Spaced))
    }

    /// From a line to whatever stands on its right.
    fn indent(self) -> i32 {
        match self {
            Self::Airy => 3,
            Self::Boxed | Self::Spaced => 2,
            Self::Tight | Self::Bare => 1,
        }
    }
}

pub(super) struct Entry {
    pub id: ClassId,
    pub is_on_border: bool,
    pub is_boxed: bool,
    pub area: Area,
    /// The place of its sign. The line to its subclasses drops in this column.
    pub sign: Point,
    /// Its full name, in lines.
    pub title: Vec<String>,
    pub parents: ClassSet,
}

pub(crate) struct BorderDiagram {
    pub(super) border: ClassBorder,
    pub(super) selected: ClassId,
    /// From the top down.
    pub(super) entries: Vec<Entry>,
    /// Where the words on the border begin. If some classes are undecided, they are counted in the next row.
    pub(super) rule: Point,
    /// The row of the second rule, below what is undecided. It is that of the first if there is nothing between them.
    pub(super) lower_rule: i32,
    size: Size,
}

impl BorderDiagram {
    /// The roomiest diagram that fits, or else the smallest. The selected class is in it, on the border or not.
    pub(crate) fn fitting(border: ClassBorder, selected: ClassId, room: Size) -> Self {
        if let Some(diagram) = Self::with_links(border, selected, room) {
            return diagram;
        }
        let shown = border.classes().with(selected);
        Self::new(border, selected, shown, Style::Bare, room.width)
    }

    /// The roomiest diagram that fits together with the classes that link the border's.
    pub(crate) fn with_links(border: ClassBorder, selected: ClassId, room: Size) -> Option<Self> {
        let shown = border.classes().with(selected).union(border.links());
        for style in Style::ROOMIEST_FIRST {
            let diagram = Self::new(border, selected, shown, style, room.width);
            if diagram.size.fits(room) {
                return Some(diagram);
            }
        }
        None
    }

    pub(crate) fn size(&self) -> Size {
        self.size
    }

    /// From the top down.
    pub(crate) fn classes(&self) -> Vec<ClassId> {
        self.entries.iter().map(|entry| entry.id).collect()
    }

    fn new(
        border: ClassBorder,
        selected: ClassId,
        shown: ClassSet,
        style: Style,
        width: i32,
    ) -> Self {
        let order = border.top_down(shown);
        let on_side = |side| -> Vec<ClassId> {
            let classes = order.iter().copied();
            classes.filter(|&id| border.side(id) == side).collect()
        };
        let mut stack = Stack {
            on_border: border.classes(),
            shown,
            style,
            width,
            entries: Vec::new(),
            next: Point::default(),
        };
        stack.add_all(on_side(Side::Holds));
        let rule_row = stack.next.y;
        let undecided = on_side(Side::Open);
        if border.open != ClassSet::default() || !undecided.is_empty() {
            stack.next.y += OPEN_BAND_HEIGHT;
            stack.add_all(undecided);
        }
        let rule = Point::new(stack.next.x, rule_row);
        let lower_rule = stack.next.y;
        stack.next.y += 1 + style.empty_rows();
        stack.add_all(on_side(Side::Fails));
        let mut size = Size::new(rule.x + CAPTION_WIDTH, lower_rule + 1);
        for entry in &stack.entries {
            size.width = size.width.max(entry.area.right + 1);
            size.height = size.height.max(entry.area.bottom + 1);
        }
        Self {
            border,
            selected,
            entries: stack.entries,
            rule,
            lower_rule,
            size,
        }
    }
}

/// The classes that have their places so far.
struct Stack {
    on_border: ClassSet,
    shown: ClassSet,
    style: Style,
    width: i32,
    entries: Vec<Entry>,
    /// The corner of the next class.
    next: Point,
}

impl Stack {
    fn add_all(&mut self, mut classes: Vec<ClassId>) {
        // The border's classes of one side include none of each other, so they can take the order with fewest crossings.
        let on_border = self.on_border;
        let same_kind = |&upper: &ClassId, &lower: &ClassId| {
            on_border.contains(upper) && on_border.contains(lower)
        };
        for run in classes.chunk_by_mut(same_kind) {
            run.sort_by_cached_key(|&id| Reverse(self.leftmost_line_to(id)));
        }
        for id in classes {
            self.add(id);
        }
    }

    fn leftmost_line_to(&self, id: ClassId) -> Option<i32> {
        let parents = nearest_superclasses(id, self.shown);
        let mut entries = self.entries.iter();
        let first = entries.find(|entry| parents.contains(entry.id))?;
        Some(first.sign.x)
    }

    fn add(&mut self, id: ClassId) {
        let is_on_border = self.on_border.contains(id);
        let is_boxed = is_on_border && self.style.has_boxes();
        let frame = i32::from(is_boxed);
        // A class without a box has one column on its left, for the cursor's mark.
        let left_margin = if is_boxed { BOX_MARGIN } else { 1 };
        let beside_title =
            left_margin + SIGN_WIDTH + id.name().len() as i32 + NAME_GAP + frame * BOX_MARGIN;
        let title = wrapped(id.class().title, self.width - self.next.x - beside_title);
        let title_width = title.iter().map(String::len).max().unwrap_or(0) as i32;
        let size = Size::new(beside_title + title_width, title.len() as i32 + 2 * frame);
        let entry = Entry {
            id,
            is_on_border,
            is_boxed,
            area: Area::new(self.next, size),
            sign: Point::new(self.next.x + left_margin, self.next.y + frame),
            title,
            parents: nearest_superclasses(id, self.shown),
        };
        self.next.y += size.height + self.style.empty_rows();
        let has_line_down = id.subclasses().iter().any(|sub| self.shown.contains(sub));
        if has_line_down {
            self.next.x = entry.sign.x + self.style.indent();
        }
        self.entries.push(entry);
    }
}

/// The names of classes are ASCII, so their lengths are their widths.
fn wrapped(title: &str, width: i32) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for word in title.split(' ') {
        match lines.last_mut() {
            Some(line) if (line.len() + 1 + word.len()) as i32 <= width => {
                line.push(' ');
                line.push_str(word);
            }
            _ => lines.push(word.to_owned()),
        }
    }
    lines
}
