//! Sends the terminal only the cells that have changed, and nothing at all if none has.

use std::io::{self, BufWriter, Stdout};

use ratatui::backend::{Backend, CrosstermBackend};
use ratatui::buffer::Buffer;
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
        Ok(Self { backend, shown: Buffer::empty(size), next: Buffer::empty(size) })
    }

    /// `render` must set every cell.
    pub(crate) fn draw(&mut self, render: impl FnOnce(&mut Buffer)) -> io::Result<()> {
        render(&mut self.next);
        let changes = self.shown.diff(&self.next);
        if !changes.is_empty() {
            self.backend.draw(changes.into_iter())?;
            self.backend.flush()?;
        }
        std::mem::swap(&mut self.shown, &mut self.next);
        Ok(())
    }
}
