//! One node in the middle, with the nodes that lead to it on its left and those that it leads to on its right.
//!
//! Each arrow has a row of its own at the middle box, and they fan out in nested steps, so none crosses another. This
//! needs no search and only looks at what is shown, so it is done for every frame, however large the machine.

use std::ops::Range;

use itertools::Itertools;

use super::drawing::{Drawing, Route};
use super::shape::{Shape, Style, caption, shortened};
use crate::report::picture::geometry::{Area, Heading, Point, Size};
use crate::report::picture::glyphs::Glyphs;
use crate::report::picture::graph::{Arrow, Machine};

const BOX_HEIGHT: i32 = 3;
/// Names and captions are tried at these widths, until the picture fits.
const WIDTHS: [i32; 6] = [32, 20, 14, 10, 7, 4];

/// The arrows of one side that are on show.
pub(super) struct Side {
    pub arrows: Vec<Arrow>,
    pub left_out: usize,
}

/// The places, among `count` arrows, of those that fit in `height` rows together with the marked one.
pub(super) fn page(count: usize, marked: usize, height: i32) -> Range<usize> {
    let boxes_in = |rows: i32| (rows / BOX_HEIGHT).max(1) as usize;
    if count <= boxes_in(height) {
        return 0..count;
    }
    // A line says how many are left out.
    let length = boxes_in(height - 1);
    let first = (marked / length * length).min(count - length);
    first..first + length
}

pub(super) struct Neighbourhood<'a> {
    pub machine: &'a dyn Machine,
    pub centre: usize,
    pub own_loop: Option<Arrow>,
    pub incoming: Side,
    pub outgoing: Side,
    pub glyphs: Glyphs,
}

impl Neighbourhood<'_> {
    pub(super) fn draw(&self, room: Size) -> Drawing {
        let mut drawing = Drawing::default();
        for widest in WIDTHS {
            drawing = self.draw_with(widest);
            if drawing.extent().size().width <= room.width {
                break;
            }
        }
        drawing
    }

    fn draw_with(&self, widest: i32) -> Drawing {
        let rows = self.incoming.arrows.len().max(self.outgoing.arrows.len()) as i32;
        let loops = self
            .own_loop
            .as_ref()
            .map(|arrow| caption(arrow, widest, self.glyphs));
        let centre = self.shape(self.centre, loops, rows, widest);
        let mut drawing = Drawing {
            shapes: vec![centre],
            ..Drawing::default()
        };
        self.fan(&mut drawing, &self.incoming, Heading::Left, widest);
        self.fan(&mut drawing, &self.outgoing, Heading::Right, widest);
        drawing
    }

    /// Arrows take the place of an entrance here, so an initial node has one in its name.
    fn shape(&self, number: usize, loops: Option<String>, lines: i32, widest: i32) -> Shape {
        let mut node = self.machine.node(number);
        node.name = self.short_name(number, widest);
        if std::mem::take(&mut node.is_initial) {
            node.name.insert_str(0, "→ ");
        }
        node.notes
            .truncate(if number == self.centre { 2 } else { 0 });
        for note in &mut node.notes {
            *note = shortened(note, widest, self.glyphs);
        }
        Shape::new(number, &node, loops, Style::Boxed(lines), self.glyphs)
    }

    /// Names that would be the same when shortened get their row numbers.
    fn short_name(&self, number: usize, widest: i32) -> String {
        let short = |number| shortened(&self.machine.node(number).name, widest, self.glyphs);
        let name = short(number);
        let arrows = self.incoming.arrows.iter().chain(&self.outgoing.arrows);
        let mut others = arrows
            .flat_map(|arrow| [arrow.from, arrow.to])
            .filter(|&other| other != number);
        if others.any(|other| short(other) == name) {
            format!("{name}#{}", number + 1)
        } else {
            name
        }
    }

    /// Adds the boxes and arrows that lie in the heading `outwards` from the middle box.
    fn fan(&self, drawing: &mut Drawing, side: &Side, outwards: Heading, widest: i32) {
        let count = side.arrows.len() as i32;
        let ports = drawing.shapes[0].ports(outwards);
        let ports = &ports[(ports.len() - side.arrows.len()) / 2..];
        let captions = side
            .arrows
            .iter()
            .map(|arrow| caption(arrow, widest, self.glyphs))
            .collect_vec();
        let label_width = captions
            .iter()
            .map(|text| self.glyphs.columns(text) + 2)
            .max()
            .unwrap_or(0);
        let fan_width = 2 + (count - 1) / 2 * 2;
        for (index, (arrow, caption)) in side.arrows.iter().zip(captions).enumerate() {
            let port = ports[index];
            let index = index as i32;
            // The middle arrow is straight, and the outermost turn first.
            let row = port.y + (index - (count - 1) / 2) * (BOX_HEIGHT - 1);
            let turn = port.moved(outwards, 2 + 2 * index.min(count - 1 - index));
            let far_end = Point::new(port.x, row).moved(outwards, fan_width + label_width + 3);
            let mut points = vec![port, turn, Point::new(turn.x, row), far_end];
            points.dedup();

            let neighbour = if outwards == Heading::Left {
                arrow.from
            } else {
                arrow.to
            };
            let mut shape = self.shape(neighbour, None, 1, widest);
            let box_row = beyond(far_end, outwards, shape.area.size().width);
            shape.move_to(Point::new(box_row.left, row - 1));
            let label = beyond(
                far_end.moved(outwards, -1),
                outwards.reversed(),
                self.glyphs.columns(&caption) + 2,
            );
            if outwards == Heading::Left {
                points.reverse();
            }
            if index + 1 == count && side.left_out > 0 {
                let text = format!("+ {} more", side.left_out);
                let cells = beyond(
                    far_end
                        .moved(Heading::Down, 2)
                        .moved(outwards, shape.area.size().width + 1),
                    outwards.reversed(),
                    text.len() as i32,
                );
                drawing.remarks.push((cells, text));
            }
            drawing.shapes.push(shape);
            drawing.routes.push(Route {
                ends: (arrow.from, arrow.to),
                points,
                caption,
                label,
            });
        }
    }
}

/// So many cells of a row, starting next to a point.
fn beyond(point: Point, heading: Heading, cells: i32) -> Area {
    Area::cell(point.moved(heading, 1)).union(Area::cell(point.moved(heading, cells)))
}
