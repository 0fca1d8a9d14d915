//! How the diagram of the border, the grid and the evidence share the pane.

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::Rect;

use super::border::BorderFigure;
use super::grid::GRID;
use crate::report::picture::Size;
use crate::tui::panes::frame::{FRAME, HEADER};
use crate::tui::scene::Node;

const GRID_WIDTH: u16 = 44;
const USUAL_DIAGRAM_WIDTH: u16 = 46;
/// For a border with many classes, at the cost of the evidence.
const CROWDED_DIAGRAM_WIDTH: u16 = 54;
const NARROWEST_EVIDENCE: u16 = 32;
const LOWEST_EVIDENCE: u16 = 14;
/// In a taller area, the evidence also fits below the grid.
const LOW_AREA: u16 = 30;

pub(super) struct Parts<'a> {
    pub figure: BorderFigure,
    pub grid: Node<'a>,
    pub evidence: Node<'a>,
}

/// What is shown where the diagram and the grid do not both fit.
#[derive(Clone, Copy)]
pub(super) enum Preferred {
    Diagram,
    Grid,
}

impl<'a> Parts<'a> {
    /// `area` is what the banner leaves.
    pub(super) fn arranged(self, area: Rect, preferred: Preferred) -> Node<'a> {
        let beside_grid = area.width.saturating_sub(GRID_WIDTH);
        let above_evidence = area.height.saturating_sub(LOWEST_EVIDENCE);
        if beside_grid >= USUAL_DIAGRAM_WIDTH
            && above_evidence >= grid_height()
            && let Some(height) = self.diagram_height(beside_grid, above_evidence)
        {
            let top = vec![
                (Fill(1), self.figure.part()),
                (Length(GRID_WIDTH), self.grid),
            ];
            let top_height = Length(height.max(grid_height()));
            return Node::Down(vec![
                (top_height, Node::Across(top)),
                (Fill(1), self.evidence),
            ]);
        }
        let above_grid = area.height.saturating_sub(grid_height());
        if area.width >= USUAL_DIAGRAM_WIDTH + NARROWEST_EVIDENCE
            && area.height > LOW_AREA
            && self
                .diagram_height(USUAL_DIAGRAM_WIDTH, above_grid)
                .is_some()
        {
            let left = vec![
                (Fill(1), self.figure.part()),
                (Length(grid_height()), self.grid),
            ];
            return beside(Node::Down(left), USUAL_DIAGRAM_WIDTH, self.evidence);
        }
        match preferred {
            Preferred::Diagram => self.without_grid(area),
            Preferred::Grid => self.without_diagram(area),
        }
    }

    /// The height of the framed diagram, if it fits a frame of this size.
    fn diagram_height(&self, width: u16, height: u16) -> Option<u16> {
        let inside = |length: u16| i32::from(length.saturating_sub(FRAME));
        let room = Size::new(inside(width), inside(height));
        Some(self.figure.height_within(room)? as u16 + FRAME)
    }

    fn without_grid(self, area: Rect) -> Node<'a> {
        if is_upright(area) {
            let most = area.height - LOWEST_EVIDENCE;
            let height = self.diagram_height(area.width, most).unwrap_or(most);
            let parts = vec![
                (Length(height), self.figure.part()),
                (Fill(1), self.evidence),
            ];
            return Node::Down(parts);
        }
        let width = match self.diagram_height(USUAL_DIAGRAM_WIDTH, area.height) {
            Some(_) => USUAL_DIAGRAM_WIDTH,
            None => CROWDED_DIAGRAM_WIDTH,
        };
        beside(self.figure.part(), width, self.evidence)
    }

    fn without_diagram(self, area: Rect) -> Node<'a> {
        if is_upright(area) {
            let parts = vec![(Length(grid_height()), self.grid), (Fill(1), self.evidence)];
            return Node::Down(parts);
        }
        beside(self.grid, GRID_WIDTH, self.evidence)
    }
}

fn is_upright(area: Rect) -> bool {
    area.width < GRID_WIDTH + NARROWEST_EVIDENCE && area.height > LOW_AREA
}

fn grid_height() -> u16 {
    GRID.height() as u16 + FRAME + HEADER
}

fn beside<'a>(left: Node<'a>, width: u16, evidence: Node<'a>) -> Node<'a> {
    Node::Across(vec![(Length(width), left), (Fill(1), evidence)])
}
