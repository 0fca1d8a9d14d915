//! Where a message stands while no dialog is open: never on a border or the footer, and without moving the pane.
//!
//! One line takes the place of the tabs. A longer message goes inside a part of the pane or below them all, wherever
//! it hides least.

use ratatui::layout::{Margin, Rect};

use super::layout::Regions;
use crate::tui::painter::{Painter, row_of};
use crate::tui::scene::Arranged;
use crate::tui::text::{Role, Text};

const PADDING: Margin = Margin::new(1, 0);
/// The rule that sets a long message off from what is above it.
const RULE_LINES: usize = 1;

/// A message as it would stand in one room.
struct Card {
    area: Rect,
    lines: Vec<Text>,
    lines_cut: usize,
}

pub(super) fn draw(painter: &mut Painter, message: &Text, regions: &Regions, pane: &Arranged) {
    let mut card = Card::at_bottom_of(painter, regions.tabs, message, 0);
    if card.lines_cut > 0 {
        let cards = rooms(regions.body, pane)
            .into_iter()
            .map(|room| Card::at_bottom_of(painter, room, message, RULE_LINES));
        let best = cards.min_by_key(|card| (card.lines_cut, hidden_cells(painter, card.area)));
        if let Some(best) = best
            && best.lines_cut < card.lines_cut
        {
            card = best;
        }
    }
    card.draw(painter);
}

/// The areas without a border in them, the lowest first.
fn rooms(body: Rect, pane: &Arranged) -> Vec<Rect> {
    let frames = pane.parts.iter().map(|placed| placed.area);
    let all_parts = frames.clone().reduce(Rect::union).unwrap_or(body);
    let below_all = Rect {
        y: all_parts.bottom(),
        height: body.bottom().saturating_sub(all_parts.bottom()),
        ..all_parts
    };
    let mut rooms = vec![below_all];
    rooms.extend(frames.rev().map(|frame| frame.inner(Margin::new(1, 1))));
    rooms
}

fn hidden_cells(painter: &Painter, area: Rect) -> usize {
    let places = area.intersection(painter.buffer.area).positions();
    places
        .filter(|&place| painter.buffer[place].symbol() != " ")
        .count()
}

impl Card {
    fn at_bottom_of(painter: &Painter, room: Rect, message: &Text, rule_lines: usize) -> Self {
        let width = usize::from(room.inner(PADDING).width);
        let most = usize::from(room.height).saturating_sub(rule_lines);
        let wanted = painter.glyphs.wrap(message, width).len();
        let lines = painter
            .glyphs
            .wrap_all(std::slice::from_ref(message), width, most);
        let height = room.height.min((lines.len() + rule_lines) as u16);
        Self {
            area: Rect {
                y: room.bottom() - height,
                height,
                ..room
            },
            lines_cut: wanted - lines.len(),
            lines,
        }
    }

    fn draw(&self, painter: &mut Painter) {
        painter.clear(self.area);
        let inside = self.area.inner(PADDING);
        let rule_lines = usize::from(inside.height).saturating_sub(self.lines.len());
        if rule_lines > 0 {
            painter.line(inside, &Role::Accent.on("─".repeat(inside.width.into())));
        }
        for (row, line) in self.lines.iter().enumerate() {
            painter.line(row_of(inside, rule_lines + row), line);
        }
    }
}
