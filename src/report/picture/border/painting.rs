//! The diagram on a canvas: the border, then the lines, then the names.

use super::layout::{BorderDiagram, Entry, NAME_GAP, SIGN_WIDTH};
use crate::engine::classes::ClassId;
use crate::report::picture::canvas::{Border, Canvas, Ink, Weight};
use crate::report::picture::geometry::{Area, Heading, Point, Size};
use crate::report::picture::glyphs::Glyphs;

impl BorderDiagram {
    /// As much as fits the room, around the selected class.
    pub(crate) fn paint(&self, room: Size, glyphs: Glyphs) -> Canvas {
        let mut canvas = Canvas::window(self.window(room), glyphs);
        self.paint_rules(&mut canvas);
        for entry in self.entries.iter().filter(|entry| entry.is_boxed) {
            let border = Border::Single(Weight::Round);
            canvas.frame(entry.area, border, self.verdict_ink(entry.id));
        }
        for entry in &self.entries {
            self.paint_lines_to(&mut canvas, entry);
        }
        for entry in &self.entries {
            self.paint_meetings(&mut canvas, entry);
            self.paint_name(&mut canvas, entry);
        }
        canvas
    }

    fn window(&self, room: Size) -> Area {
        let whole = self.size();
        let size = Size::new(whole.width.min(room.width), whole.height.min(room.height));
        let selected = self.entries.iter().find(|entry| entry.id == self.selected);
        let bottom = selected.map_or(0, |entry| entry.area.bottom);
        let top = (bottom - size.height / 2).clamp(0, whole.height - size.height);
        Area::new(Point::new(0, top), size)
    }

    fn paint_rules(&self, canvas: &mut Canvas) {
        for x in 0..self.size().width {
            canvas.sign(Point::new(x, self.rule.y), '═', '=', Ink::Plain);
            canvas.sign(Point::new(x, self.lower_rule), '═', '=', Ink::Plain);
        }
        let start = self.rule.moved(Heading::Right, 2);
        let after = canvas.text(start, " ▲ holds ", Ink::Yes);
        if self.lower_rule == self.rule.y {
            canvas.text(after.moved(Heading::Right, 2), " ▼ fails ", Ink::No);
            return;
        }
        canvas.text(Point::new(start.x, self.lower_rule), " ▼ fails ", Ink::No);
        let count = match self.border.open.iter().count() {
            0 => "· does not apply".to_owned(),
            open => format!("? {open} undecided"),
        };
        canvas.text(Point::new(start.x + 1, start.y + 1), &count, Ink::Strong);
    }

    fn parents_of<'a>(&'a self, entry: &'a Entry) -> impl Iterator<Item = &'a Entry> {
        let entries = self.entries.iter();
        entries.filter(|parent| entry.parents.contains(parent.id))
    }

    fn paint_lines_to(&self, canvas: &mut Canvas, entry: &Entry) {
        for parent in self.parents_of(entry) {
            let start = if parent.is_boxed {
                Point::new(parent.sign.x, parent.area.bottom)
            } else {
                parent.sign
            };
            let corner = Point::new(parent.sign.x, entry.sign.y);
            let end = Point::new(entry.area.left, entry.sign.y);
            canvas.line(&[start, corner, end], Weight::Round, Ink::Plain);
        }
    }

    /// Where a class's row meets a line that goes on down: a dot if the two join, and else the line passes over it.
    fn paint_meetings(&self, canvas: &mut Canvas, entry: &Entry) {
        let Some(leftmost) = self.parents_of(entry).next() else {
            return;
        };
        let row = entry.sign.y;
        for upper in &self.entries {
            let is_in_the_way = upper.sign.y < row && upper.sign.x > leftmost.sign.x;
            if !is_in_the_way || !self.has_line_below(upper, row) {
                continue;
            }
            let meeting = Point::new(upper.sign.x, row);
            if entry.parents.contains(upper.id) {
                canvas.sign(meeting, '●', '*', Ink::Plain);
            } else {
                canvas.sign(meeting, '│', '|', Ink::Plain);
            }
        }
    }

    fn has_line_below(&self, upper: &Entry, row: i32) -> bool {
        let mut entries = self.entries.iter();
        entries.any(|lower| lower.sign.y > row && lower.parents.contains(upper.id))
    }

    fn paint_name(&self, canvas: &mut Canvas, entry: &Entry) {
        let is_selected = entry.id == self.selected;
        let before_sign = entry.sign.moved(Heading::Left, 1);
        if is_selected {
            canvas.text(before_sign, "▸", Ink::Accent);
        } else if canvas.glyphs == Glyphs::Ascii {
            // A bare + or - would read as a part of the line that leads to it.
            let ink = self.verdict_ink(entry.id);
            canvas.text(before_sign, "( )", ink);
        }
        canvas.text(entry.sign, self.sign(entry.id), self.verdict_ink(entry.id));
        let (name_ink, title_ink) = if is_selected {
            (Ink::Cursor, Ink::Plain)
        } else if entry.is_on_border {
            (Ink::Strong, Ink::Plain)
        } else {
            (Ink::Faint, Ink::Faint)
        };
        let name_start = entry.sign.moved(Heading::Right, SIGN_WIDTH);
        let name_end = canvas.text(name_start, entry.id.name(), name_ink);
        let mut start = name_end.moved(Heading::Right, NAME_GAP);
        for line in &entry.title {
            canvas.text(start, line, title_ink);
            start.y += 1;
        }
    }

    fn sign(&self, id: ClassId) -> &'static str {
        if self.border.holds.contains(id) {
            "✓"
        } else if self.border.fails.contains(id) {
            "✗"
        } else if self.border.open.contains(id) {
            "?"
        } else {
            "·"
        }
    }

    fn verdict_ink(&self, id: ClassId) -> Ink {
        if self.border.holds.contains(id) {
            Ink::Yes
        } else if self.border.fails.contains(id) {
            Ink::No
        } else {
            Ink::Plain
        }
    }
}
