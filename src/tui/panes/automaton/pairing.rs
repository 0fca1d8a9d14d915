//! A machine's diagram and its table, together where both fit.

use std::rc::Rc;

use ratatui::layout::Constraint::{self, Fill, Length};

use super::parts::{DIAGRAM, TABLE};
use crate::report::picture::graph::Sinks;
use crate::report::picture::{Diagram, Marks, Size};
use crate::session::answers::automaton::Drawn;
use crate::session::view::{Cursor, Showing, TableKind};
use crate::tui::command::Command;
use crate::tui::panes::context::Context;
use crate::tui::panes::diagram::{Explorer, Twin};
use crate::tui::panes::notices::why_not;
use crate::tui::scene::Node;
use crate::tui::widgets::Table;

const FRAME: i32 = 2;
/// The frame and the heading.
const TABLE_CHROME: i32 = FRAME + 1;
/// A table that must scroll is still worth showing with so many rows.
const FEWEST_TABLE_ROWS: i32 = 4;
/// What it counts against an arrangement that its table scrolls or is absent, on the scale of a picture's badness.
const SCROLLING_PER_ROW: i32 = 2;
const ABSENT_PER_ROW: i32 = 6;
const ROOM_FOR_A_NEIGHBOURHOOD: Size = Size {
    width: 52,
    height: 9,
};
/// A scene stacks its parts below this width.
const LEAST_WIDTH_FOR_TWO: i32 = 64;

/// All that is shown of a machine, apart from a tape and the lines of detail.
pub(super) struct Pairing<'a> {
    pub kind: TableKind,
    pub drawn: Drawn,
    pub title: String,
    pub table: Table<'a>,
    pub cursor: Cursor,
    /// The table's column for an edge's letter.
    pub column_of: Rc<dyn Fn(Option<usize>) -> Option<usize>>,
    pub marks: Marks,
}

#[derive(Clone, Copy)]
enum Arrangement {
    Diagram,
    Table,
    /// With a table of this width on the right.
    Beside(i32),
    /// With a table of this height below.
    Above(i32),
}

impl Arrangement {
    /// The inside of the diagram's frame.
    fn room(self, area: Size) -> Size {
        match self {
            Self::Diagram | Self::Table => Size::new(area.width - FRAME, area.height - FRAME),
            Self::Beside(width) => Size::new(area.width - width - FRAME, area.height - FRAME),
            Self::Above(height) => Size::new(area.width - FRAME, area.height - height - FRAME),
        }
    }
}

/// The rows of a part whose height is fixed.
pub(super) fn rows_of(height: Constraint) -> u16 {
    match height {
        Length(rows) => rows,
        _ => 0,
    }
}

impl<'a> Pairing<'a> {
    /// `taken` is the rows that the banner and the other parts need.
    pub(super) fn node(self, context: Context<'a>, taken: u16) -> Node<'a> {
        let view = &context.view.automaton;
        let area = Size::new(
            context.area.width.into(),
            context.area.height.saturating_sub(taken).into(),
        );
        let cursor = self.table.clamp(self.cursor);
        if view.showing == Showing::Table || self.table.rows == 0 {
            return Node::table(TABLE, self.title, cursor, self.table);
        }
        let sinks = if view.shows_sinks {
            Sinks::Shown
        } else {
            Sinks::Hidden
        };
        let answer = context
            .answers
            .diagram(self.drawn, self.kind, sinks, context.glyphs);
        let arrangement = match view.showing {
            Showing::Diagram => Arrangement::Diagram,
            Showing::Both | Showing::Table => {
                self.arrangement(answer.as_deref().ok(), area, context)
            }
        };
        let table_title = if let Arrangement::Table = arrangement {
            self.title.as_str()
        } else {
            "table"
        };
        let table = Node::table(TABLE, table_title, cursor, self.table);
        let title = match arrangement {
            Arrangement::Diagram if view.showing == Showing::Both => format!(
                "{} · {} shows the table",
                self.title,
                context.key(Command::Picture)
            ),
            _ => self.title,
        };
        let diagram = match answer {
            Ok(diagram) => {
                let twin = Twin {
                    part: TABLE,
                    cursor,
                    column_of: self.column_of,
                };
                let explorer = Explorer {
                    diagram,
                    marks: self.marks,
                    part: DIAGRAM,
                    table: Some(twin),
                };
                Node::figure(
                    DIAGRAM,
                    title,
                    explorer.cursor(context.view.cursor(DIAGRAM)),
                    explorer,
                )
            }
            Err(unavailable) => Node::prose(
                "notice",
                title,
                context.view,
                why_not(context, &unavailable),
            ),
        };
        match arrangement {
            Arrangement::Diagram => diagram,
            Arrangement::Table => table,
            Arrangement::Beside(width) => {
                Node::Across(vec![(Fill(1), diagram), (Length(width as u16), table)])
            }
            Arrangement::Above(height) => {
                Node::Down(vec![(Fill(1), diagram), (Length(height as u16), table)])
            }
        }
    }

    /// A whole picture comes first. For a much clearer one the table scrolls, or gives way.
    fn arrangement(&self, diagram: Option<&Diagram>, area: Size, context: Context) -> Arrangement {
        let rows = self.table.rows.min(u16::MAX.into()) as i32;
        let mut options = vec![(Arrangement::Above(rows + TABLE_CHROME), 0)];
        if let Some(width) = self.table.natural_width(context.glyphs)
            && area.width >= LEAST_WIDTH_FOR_TWO
        {
            options.push((Arrangement::Beside(width as i32 + FRAME), 0));
        }
        let some_rows = rows.min(FEWEST_TABLE_ROWS.max(area.height / 3));
        options.push((
            Arrangement::Above(some_rows + TABLE_CHROME),
            rows * SCROLLING_PER_ROW,
        ));
        // While there is no diagram, the table must be there to work with.
        if diagram.is_some() {
            options.push((Arrangement::Diagram, rows * ABSENT_PER_ROW));
        }

        let badness = |&(option, of_table): &(Arrangement, i32)| {
            Some(diagram?.badness(option.room(area))? + of_table)
        };
        let whole = options
            .iter()
            .filter(|option| badness(option).is_some())
            .min_by_key(|option| badness(option));
        let around = || {
            options
                .iter()
                .find(|(option, _)| ROOM_FOR_A_NEIGHBOURHOOD.fits(option.room(area)))
        };
        whole
            .or_else(around)
            .map_or(Arrangement::Table, |&(option, _)| option)
    }
}
