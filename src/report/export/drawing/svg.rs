//! A drawing as SVG: a group for each state and each arrow, in black on white, with text that stays text.

use itertools::Itertools;
use unicode_width::UnicodeWidthChar;

use super::layout::Drawing;
use super::plane::{Curve, Rectangle, Vector};
use super::shapes::{Caption, FONT_SIZE, LINE_HEIGHT, Oval, RING_GAP};
use super::strokes::Stroke;
use crate::engine::budget::{Budget, Limited};
use crate::report::export::request::Exported;
use crate::report::picture::graph::Machine;

const FONTS: &str = "'Times New Roman', Times, 'Liberation Serif', 'Nimbus Roman', serif";
const PIXELS_PER_POINT: f64 = 1.6;
const PEN: &str = r#"fill="none" stroke="black""#;

pub(crate) fn svg(machine: &dyn Machine, budget: &Budget) -> Limited<Exported> {
    let drawing = Drawing::of(machine, width, budget)?;
    let mut text = opening(drawing.bounds());
    for (index, oval) in drawing.ovals.iter().enumerate() {
        text += &format!("<g class=\"state\" id=\"q{index}\">{}</g>\n", state(oval));
    }
    for stroke in drawing.entries() {
        let line = arrow(&stroke.curve);
        text += &format!("<g class=\"initial\" id=\"to-q{}\">{line}</g>\n", stroke.to);
    }
    for (link, stroke) in drawing.arrows() {
        let id = format!("q{}-q{}", link.from, link.to);
        let parts = arrow(&stroke.curve) + &label(&link.caption, stroke);
        text += &format!("<g class=\"edge\" id=\"{id}\">{parts}</g>\n");
    }
    Ok(drawing.exported(text + "</svg>\n"))
}

/// A generous guess, since the font is the viewer's.
pub(super) fn width(text: &str) -> f64 {
    let ems = |character: char| match character {
        ' ' | ',' | '.' | ':' | ';' | '·' | 'i' | 'j' | 'l' => 0.32,
        'm' | 'w' | 'M' | 'W' | '@' | '%' | '⁇' | '\u{2190}'..='\u{22ff}' => 0.95,
        _ if character.is_uppercase() => 0.75,
        _ => 0.56 * character.width().unwrap_or(0) as f64,
    };
    FONT_SIZE * text.chars().map(ems).sum::<f64>()
}

fn opening(bounds: Rectangle) -> String {
    let left = bounds.low.x.floor();
    let top = -bounds.high.y.ceil();
    let width = bounds.high.x.ceil() - left;
    let height = -bounds.low.y.floor() - top;
    let pixels = Vector::new(width, height) * PIXELS_PER_POINT;
    format!(
        r#"<?xml version="1.0" encoding="UTF-8"?>
<svg xmlns="http://www.w3.org/2000/svg" width="{:.0}" height="{:.0}" viewBox="{left} {top} {width} {height}" font-family="{FONTS}" font-size="{FONT_SIZE}" stroke-width="0.6" xml:space="preserve">
<rect x="{left}" y="{top}" width="{width}" height="{height}" fill="white"/>
"#,
        pixels.x, pixels.y
    )
}

/// SVG's y-axis points down.
fn flipped(point: Vector) -> Vector {
    Vector::new(point.x, 0.0 - point.y)
}

fn coordinates(point: Vector) -> String {
    let Vector { x, y } = flipped(point);
    format!("{x:.1},{y:.1}")
}

fn state(oval: &Oval) -> String {
    let Vector { x, y } = flipped(oval.centre);
    let ring = |inset: f64| {
        let radii = oval.radii - Vector::new(inset, inset);
        format!(
            r#"<ellipse cx="{x}" cy="{y}" rx="{}" ry="{}" {PEN}/>"#,
            radii.x, radii.y
        )
    };
    let mut parts = ring(0.0);
    if oval.is_final {
        parts += &ring(RING_GAP);
    }
    parts + &lines(&oval.caption, oval.centre, "middle")
}

/// The head is a shape of its own, since not every drawing program reads markers.
fn arrow(curve: &Curve) -> String {
    const HEAD_LENGTH: f64 = 5.5;
    const HEAD_HALF_WIDTH: f64 = 2.1;
    const NOTCH_LENGTH: f64 = 4.0;
    let [start, leaving, arriving, tip] = curve.controls;
    let back = (arriving - tip).unit();
    let notch = tip + back * NOTCH_LENGTH;
    let base = tip + back * HEAD_LENGTH;
    let barb = back.turned_left() * HEAD_HALF_WIDTH;
    let head = [tip, base + barb, notch, base - barb]
        .map(coordinates)
        .join(" ");
    let rest = [leaving, arriving, notch].map(coordinates).join(" ");
    let start = coordinates(start);
    format!(r#"<path d="M{start} C{rest}" {PEN}/><polygon points="{head}"/>"#)
}

/// It is anchored on the side of its line, so that it stays beside the line in a font of any width.
fn label(caption: &Caption, stroke: &Stroke) -> String {
    let Some(spot) = stroke.spot else {
        return String::new();
    };
    let centre = spot.area.centre();
    let away = spot.side.signs().x;
    if away > 0.0 {
        lines(caption, Vector::new(spot.area.low.x, centre.y), "start")
    } else if away < 0.0 {
        lines(caption, Vector::new(spot.area.high.x, centre.y), "end")
    } else {
        lines(caption, centre, "middle")
    }
}

fn lines(caption: &Caption, middle: Vector, anchor: &str) -> String {
    const TOP_TO_BASELINE: f64 = 8.6;
    let Vector { x, y } = flipped(middle);
    let first_baseline = y - caption.size.y / 2.0 + TOP_TO_BASELINE;
    let mut text = String::new();
    for (row, line) in caption.lines.iter().enumerate() {
        let y = first_baseline + LINE_HEIGHT * row as f64;
        let line = escaped(&in_reading_order(line));
        text += &format!(r#"<text x="{x:.1}" y="{y:.1}" text-anchor="{anchor}">{line}</text>"#);
    }
    text
}

/// Between letters of a right-to-left script, `INPUT:OUTPUT` would be shown with the output first.
fn in_reading_order(line: &str) -> String {
    const LEFT_TO_RIGHT_MARK: char = '\u{200e}';
    let is_right_to_left = |character| matches!(character, '\u{590}'..='\u{8ff}' | '\u{fb1d}'..='\u{fdff}' | '\u{fe70}'..='\u{fefc}');
    if !line.contains(is_right_to_left) {
        return line.to_owned();
    }
    let mut parts = line.split_inclusive([':', ',', '·']);
    parts.join(&LEFT_TO_RIGHT_MARK.to_string())
}

fn escaped(text: &str) -> String {
    // XML has no way to write the last two.
    text.replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
        .replace('\u{fffe}', "\\u{fffe}")
        .replace('\u{ffff}', "\\u{ffff}")
}
