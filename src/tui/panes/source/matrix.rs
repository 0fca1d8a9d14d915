//! The segments that the feature matrix at the caret picks.

use super::commands::current_line;
use crate::formats::Format;
use crate::formats::rules::{Picked, picked_at};
use crate::tui::cell::{Cell, cell};
use crate::tui::panes::context::Context;
use crate::tui::text::Role;

/// Empty unless the user is typing rules, with the caret at a matrix.
pub(super) fn lines(context: Context) -> Vec<Cell> {
    let source = context.document.source();
    if !context.view.source.editing || source.format != Format::Rules {
        return Vec::new();
    }
    let line = current_line(context);
    let column = context.view.source.column;
    match picked_at(
        &source.text,
        &source.options,
        &source.imports,
        &line,
        column,
    ) {
        Some(picked) => described(&picked),
        None => Vec::new(),
    }
}

/// A line for each value of the variables under which it picks something.
fn described(picked: &Picked) -> Vec<Cell> {
    let matrix = || Role::Accent.on(picked.matrix.clone());
    let mut lines = Vec::new();
    for class in &picked.classes {
        if class.segments.is_empty() {
            continue;
        }
        let mut line = matrix();
        if !class.condition.is_empty() {
            line = line + format!(" with {}", class.condition);
        }
        line = line + format!(" picks {}: ", class.segments.len());
        lines.push(cell(line + Role::Strong.on(class.segments.join(" "))));
    }
    if lines.is_empty() {
        lines.push(cell(matrix() + Role::Warning.on(" picks no segment")));
    }
    lines
}
