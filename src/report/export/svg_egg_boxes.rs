//! The J-order as an SVG picture: egg-boxes in rows, group cells shaded, and a line for each cover.

use super::named_boxes::{HClass, NamedBoxes, NamedElement};
use crate::formats::visible::visible;
use crate::report::picture::j_order::{Layers, Reach};
use crate::report::picture::{Area, Glyphs, Point, Size};

/// Lengths are in pixels. Words are set in a fixed-width font, so that their widths are known.
const CHARACTER_WIDTH: i32 = 9;
const LINE_HEIGHT: i32 = 20;
/// From the top of a line of text.
const BASELINE: i32 = 15;
const CELL_PADDING: Size = Size {
    width: 10,
    height: 5,
};
const MARGIN: i32 = 16;
/// To the left of a box, for its name.
const NAME_WIDTH: i32 = 34;
/// The unit in which the rows are spread out. Neighbours are a few of them apart.
const STEP: i32 = 6;
const LEAST_BETWEEN_ROWS: i32 = 36;
/// Rows move apart until no line goes more than this far sideways for each pixel down.
const FLATTEST_SLOPE: i32 = 5;
const WORD_FONT: &str = r#"font-family="'DejaVu Sans Mono', Menlo, Consolas, monospace" font-size="15" text-anchor="middle""#;
const NAME_FONT: &str =
    r##"font-family="'Times New Roman', serif" font-size="16" text-anchor="end" fill="#444""##;

struct Grid {
    cells: Vec<Vec<HClass>>,
    /// All the cells of a box are of one size.
    cell: Size,
}

impl Grid {
    fn of(named: &NamedBoxes, index: usize) -> Self {
        let cells = named.grid(index, |members| members);
        let columns = |member: &NamedElement| {
            Glyphs::Unicode.columns(&member.name) + i32::from(member.is_idempotent)
        };
        let widest = cells.iter().flatten().flatten().map(columns).max();
        let cell = Size::new(
            widest.unwrap_or(0) * CHARACTER_WIDTH + 2 * CELL_PADDING.width,
            cells[0][0].len() as i32 * LINE_HEIGHT + 2 * CELL_PADDING.height,
        );
        Self { cells, cell }
    }

    fn size(&self) -> Size {
        Size::new(
            self.cell.width * self.cells[0].len() as i32,
            self.cell.height * self.cells.len() as i32,
        )
    }

    fn write(&self, index: usize, corner: Point) -> String {
        let number = index + 1;
        let mut text = format!("<g id=\"J{number}\">\n");
        for (row, cells) in self.cells.iter().enumerate() {
            for (column, members) in cells.iter().enumerate() {
                let x = corner.x + column as i32 * self.cell.width;
                let y = corner.y + row as i32 * self.cell.height;
                text += &self.write_cell(members, Point::new(x, y));
            }
        }
        text += &rectangle(corner, self.size(), r#"fill="none" stroke-width="1.5""#);
        text += &format!(
            "<text x=\"{}\" y=\"{}\" {NAME_FONT}><tspan font-style=\"italic\">J</tspan>\
             <tspan dy=\"4\" font-size=\"11\">{number}</tspan></text>\n",
            corner.x - STEP,
            corner.y + CELL_PADDING.height + BASELINE,
        );
        text + "</g>\n"
    }

    fn write_cell(&self, members: &HClass, corner: Point) -> String {
        let is_group = members[0].is_idempotent;
        let fill = if is_group { "#e2e6ec" } else { "white" };
        let style = format!(r#"fill="{fill}" stroke-width="0.6""#);
        let mut text = rectangle(corner, self.cell, &style);
        let x = corner.x + self.cell.width / 2;
        for (line, member) in members.iter().enumerate() {
            let y = corner.y + CELL_PADDING.height + line as i32 * LINE_HEIGHT + BASELINE;
            let word = member.starred(escaped, "*");
            text += &format!("<text x=\"{x}\" y=\"{y}\">{word}</text>\n");
        }
        text
    }
}

pub(super) fn write(named: &NamedBoxes) -> String {
    let indices = 0..named.box_count();
    let grids: Vec<Grid> = indices
        .clone()
        .map(|index| Grid::of(named, index))
        .collect();
    let covers: Vec<Vec<usize>> = indices.map(|index| named.just_below(index)).collect();
    let layers = Layers::of(&covers);
    let areas = areas(&layers, &grids);
    let width = areas.iter().map(|area| area.right).max().unwrap_or(0) + MARGIN;
    let height = areas.iter().map(|area| area.bottom).max().unwrap_or(0) + MARGIN;
    let mut text = format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
         viewBox=\"0 0 {width} {height}\" {WORD_FONT}>\n<title>Egg-boxes in their J-order</title>\n\
         <rect width=\"{width}\" height=\"{height}\" fill=\"white\"/>\n"
    );
    text += &lines(&layers, &areas, &grids);
    for (index, grid) in grids.iter().enumerate() {
        text += &grid.write(index, areas[index].corner());
    }
    text + "</svg>\n"
}

/// The place of each box and waypoint. All in a row are as tall as the tallest, and no slanted line enters a row.
fn areas(layers: &Layers, grids: &[Grid]) -> Vec<Area> {
    let mut sizes: Vec<Size> = grids.iter().map(Grid::size).collect();
    let reach = |size: &Size| Reach {
        left: (size.width / 2 + NAME_WIDTH) / STEP,
        right: size.width / 2 / STEP,
    };
    let centres = layers.centres(&sizes.iter().map(reach).collect::<Vec<_>>());
    sizes.resize(layers.items.len(), Size::default());
    let mut areas = vec![Area::default(); sizes.len()];
    let mut top = MARGIN;
    for row in &layers.rows {
        let height = row.iter().map(|&item| sizes[item].height).max();
        let bottom = top + height.unwrap_or(0);
        let mut gap = LEAST_BETWEEN_ROWS;
        for &item in row {
            let left = MARGIN + centres[item] * STEP - sizes[item].width / 2;
            let right = left + sizes[item].width;
            areas[item] = Area {
                left,
                top,
                right,
                bottom,
            };
            for &lower in &layers.items[item].below {
                gap = gap.max((centres[lower] - centres[item]).abs() * STEP / FLATTEST_SLOPE);
            }
        }
        top = bottom + gap;
    }
    areas
}

fn lines(layers: &Layers, areas: &[Area], grids: &[Grid]) -> String {
    let mut text = String::from("<g fill=\"none\" stroke=\"black\" stroke-linejoin=\"round\">\n");
    for (upper, item) in layers.items.iter().enumerate() {
        let area = areas[upper];
        let height = grids.get(upper).map_or(0, |grid| grid.size().height);
        let start = format!("M{} {}V{}", area.middle().x, area.top + height, area.bottom);
        for &lower in &item.below {
            let end = areas[lower];
            text += &format!("<path d=\"{start}L{} {}\"/>\n", end.middle().x, end.top);
        }
    }
    text + "</g>\n"
}

fn rectangle(Point { x, y }: Point, Size { width, height }: Size, style: &str) -> String {
    format!(
        "<rect x=\"{x}\" y=\"{y}\" width=\"{width}\" height=\"{height}\" stroke=\"black\" {style}/>\n"
    )
}

/// XML cannot hold U+FFFE or U+FFFF, so they become the replacement character.
fn escaped(text: &str) -> String {
    visible(text)
        .replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
        .replace(['\u{FFFE}', '\u{FFFF}'], "\u{FFFD}")
}
