//! Sends the terminal only the cells that have changed, and nothing at all if none has.
//!
//! Ratatui's `Terminal` sends a few bytes for every frame, changed or not, and moves the cursor over every gap.

use std::io::{self, BufWriter, Stdout};

use ratatui::backend::{Backend, CrosstermBackend};
use ratatui::buffer::{Buffer, Cell};
use ratatui::layout::Rect;

use super::disputed;

/// Room for a whole frame, so that it reaches the terminal in one piece.
const OUTPUT_BUFFER_BYTES: usize = 64 * 1024;
/// The usual length of the escape sequence that moves the cursor.
const BYTES_IN_A_MOVE: usize = 8;

/// A column, a row and what to show there, as the backend takes them.
type Change<'a> = (u16, u16, &'a Cell);

pub(crate) struct Display {
    backend: CrosstermBackend<BufWriter<Stdout>>,
    shown: Buffer,
    next: Buffer,
}

impl Display {
    pub(crate) fn blank(size: Rect) -> io::Result<Self> {
        let output = BufWriter::with_capacity(OUTPUT_BUFFER_BYTES, io::stdout());
        let mut backend = CrosstermBackend::new(output);
        backend.clear()?;
        Ok(Self {
            backend,
            shown: Buffer::empty(size),
            next: Buffer::empty(size),
        })
    }

    /// `render` must set every cell.
    pub(crate) fn draw(&mut self, render: impl FnOnce(&mut Buffer)) -> io::Result<()> {
        render(&mut self.next);
        send_changes(&mut self.backend, &self.shown, &self.next)?;
        std::mem::swap(&mut self.shown, &mut self.next);
        Ok(())
    }
}

pub(super) fn send_changes(
    backend: &mut CrosstermBackend<impl io::Write>,
    shown: &Buffer,
    next: &Buffer,
) -> io::Result<()> {
    let mut changes = shown.diff(next);
    if changes.is_empty() {
        return Ok(());
    }
    let mut disputed_rows: Vec<u16> = changes.iter().map(|&(_, y, _)| y).collect();
    disputed_rows.dedup();
    disputed_rows.retain(|&y| disputed::is_in_row(shown, y) || disputed::is_in_row(next, y));
    changes.retain(|(_, y, _)| !disputed_rows.contains(y));
    backend.draw(with_short_gaps_filled(changes, next).into_iter())?;
    for y in disputed_rows {
        disputed::send_row(backend, next, y)?;
    }
    backend.flush()
}

/// Sending a few unchanged letters again takes fewer bytes than moving the cursor over them.
fn with_short_gaps_filled<'a>(changes: Vec<Change<'a>>, frame: &'a Buffer) -> Vec<Change<'a>> {
    let mut filled: Vec<Change> = Vec::with_capacity(changes.len());
    for (x, y, cell) in changes {
        if let Some(&(last_x, last_y, last)) = filled.last()
            && last_y == y
            && last.symbol().is_ascii()
        {
            let gap = last_x + 1..x;
            let is_cheap = |x| takes_one_byte_after(last, &frame[(x, y)]);
            if gap.len() < BYTES_IN_A_MOVE && gap.clone().all(is_cheap) {
                filled.extend(gap.map(|x| (x, y, &frame[(x, y)])));
            }
        }
        filled.push((x, y, cell));
    }
    filled
}

fn takes_one_byte_after(last: &Cell, cell: &Cell) -> bool {
    cell.symbol().is_ascii() && cell.style() == last.style()
}
