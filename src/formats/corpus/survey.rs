//! The first pass over a list, which learns its layout and how its words are split.

use super::entry::{Form, Purpose};
use super::layout::Layout;
use super::lines::WordLines;
use super::spacing::Spacing;
use crate::formats::options::ReadOptions;
use crate::formats::problem::Problem;

/// The layout is guessed from no more of a file than this.
const MOST_LINES_OF_HEAD: usize = 1000;
const MOST_BYTES_OF_HEAD: usize = 1 << 18;

/// The first of two passes, for the layout and the split are properties of the whole file: [`Self::look_at`] lines until
/// it [`Self::is_settled`] or they run out. Memory does not grow with the file.
pub(crate) struct Survey<'a> {
    form: Form,
    purpose: Purpose,
    options: &'a ReadOptions,
    head: Vec<String>,
    bytes_of_head: usize,
    /// Known once the head is whole.
    layout: Option<Layout>,
    line_number: usize,
    spacing: Spacing,
}

impl<'a> Survey<'a> {
    pub(crate) fn new(form: Form, purpose: Purpose, options: &'a ReadOptions) -> Self {
        Self {
            form,
            purpose,
            options,
            head: Vec::new(),
            bytes_of_head: 0,
            layout: None,
            line_number: 0,
            spacing: Spacing::default(),
        }
    }

    pub(crate) fn is_settled(&self) -> bool {
        self.layout.is_some() && (self.options.split.is_some() || self.spacing.is_settled())
    }

    pub(crate) fn look_at(&mut self, line: &str) -> Result<(), Problem> {
        self.line_number += 1;
        if let Some(layout) = &mut self.layout {
            if let Some(entry) = layout.entry(line, self.line_number)? {
                self.spacing.observe(&entry.text);
            }
            return Ok(());
        }
        self.head.push(line.to_owned());
        self.bytes_of_head += line.len();
        if self.head.len() >= MOST_LINES_OF_HEAD || self.bytes_of_head >= MOST_BYTES_OF_HEAD {
            self.study_head()?;
        }
        Ok(())
    }

    fn study_head(&mut self) -> Result<(), Problem> {
        let mut layout = self.fresh_layout()?;
        for (index, line) in self.head.iter().enumerate() {
            if let Some(entry) = layout.entry(line, index + 1)? {
                self.spacing.observe(&entry.text);
            }
        }
        self.layout = Some(layout);
        Ok(())
    }

    fn fresh_layout(&self) -> Result<Layout, Problem> {
        Layout::guess(&self.head, self.form, self.purpose, self.options)
    }

    /// A reader for the same text, from its first line.
    pub(crate) fn finish(mut self) -> Result<WordLines, Problem> {
        if self.layout.is_none() {
            self.study_head()?;
        }
        let layout = self.fresh_layout()?;
        Ok(WordLines::new(
            layout,
            self.purpose,
            self.options.split,
            &self.spacing,
        ))
    }
}
