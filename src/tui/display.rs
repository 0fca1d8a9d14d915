//! Sends the terminal only the cells that have changed, and nothing at all if none has.

use std::io::{self, BufWriter, Stdout};

use ratatui::backend::{Backend, CrosstermBackend};
use ratatui::buffer::{Buffer, Cell};
use ratatui::layout::Rect;

pub(crate) struct Display {
    backend: CrosstermBackend<BufWriter<Stdout>>,
    shown: Buffer,
    next: Buffer,
}

impl Display {
    pub(crate) fn blank(size: Rect) -> io::Result<Self> {
        let mut backend = CrosstermBackend::new(BufWriter::with_capacity(1 << 16, io::stdout()));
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
        let changes = self.shown.diff(&self.next);
        if !changes.is_empty() {
            self.backend
                .draw(with_short_gaps_filled(changes, &self.next).into_iter())?;
            self.backend.flush()?;
        }
        std::mem::swap(&mut self.shown, &mut self.next);
        Ok(())
    }
}

/// Sending a few unchanged letters again takes fewer bytes than moving the cursor over them.
fn with_short_gaps_filled<'a>(
    changes: Vec<(u16, u16, &'a Cell)>,
    frame: &'a Buffer,
) -> Vec<(u16, u16, &'a Cell)> {
    const BYTES_IN_A_MOVE: usize = 8;
    let mut filled: Vec<(u16, u16, &Cell)> = Vec::with_capacity(changes.len());
    for (x, y, cell) in changes {
        if let Some(&(left, _, before)) = filled
            .last()
            .filter(|last| last.1 == y && last.2.symbol().is_ascii())
        {
            let gap = (left + 1..x).map(|x| (x, y, &frame[(x, y)]));
            let is_cheap = |(_, _, cell): (_, _, &Cell)| {
                cell.symbol().is_ascii() && cell.style() == before.style()
            };
            if gap.len() < BYTES_IN_A_MOVE && gap.clone().all(is_cheap) {
                filled.extend(gap);
            }
        }
        filled.push((x, y, cell));
    }
    filled
}
