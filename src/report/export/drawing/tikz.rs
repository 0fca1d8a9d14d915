//! A drawing as TikZ, in the words of its `automata` library. Edges are tied to nodes, so they follow a node that is moved.

use itertools::Itertools;

use super::layout::Drawing;
use super::plane::{Rectangle, Vector};
use super::shapes::{Caption, FONT_SIZE, LINE_HEIGHT, Link, Oval};
use super::strokes::{Course, ENTRY_LENGTH, LABEL_GAP, LOOP_REACH, LOOP_SPREAD, Side, Stroke};
use crate::engine::budget::{Budget, Limit, Limited};
use crate::report::export::latex;
use crate::report::export::request::Exported;
use crate::report::picture::graph::Machine;

/// TeX has no length of 16,384 points.
const MOST_POINTS: usize = 14_000;
/// Of a character in typewriter type.
const COLUMN_WIDTH: f64 = 0.525 * FONT_SIZE;

pub(crate) fn tikz(machine: &dyn Machine, budget: &Budget) -> Limited<Exported> {
    let drawing = Drawing::of(machine, width, budget)?;
    let size = size_in_tikz(&drawing);
    if size.length() > MOST_POINTS as f64 {
        return Err(Limit::Fixed {
            what: "points across a TikZ picture",
            most: MOST_POINTS,
            remedy: "shorten the longest names, or export svg",
        });
    }
    let text = latex::figure(&preamble(size), LIBRARIES, &picture(&drawing));
    Ok(drawing.exported(text))
}

const LIBRARIES: &str = r"% A document that inputs this file needs \usepackage{tikz}.
\usetikzlibrary{automata,arrows.meta,shapes.geometric}
% The word boundaries, for a document without amssymb.
\providecommand{\rtimes}{{\times}\mkern-3mu\rule{.4pt}{1.15ex}}
\providecommand{\ltimes}{\rule{.4pt}{1.15ex}\mkern-3mu{\times}}
";

/// TikZ counts the control points of curves as part of a picture.
fn size_in_tikz(drawing: &Drawing) -> Vector {
    let strokes = drawing.routes.strokes.iter();
    let controls = Rectangle::around(strokes.flat_map(|stroke| stroke.curve.controls));
    drawing.bounds().union(controls).size()
}

/// On its own, the picture gets a page of its size.
fn preamble(size: Vector) -> String {
    const MARGIN: f64 = 8.0;
    const SLACK: f64 = 12.0;
    let width = size.x + 2.0 * MARGIN + SLACK;
    let height = size.y + 2.0 * MARGIN + SLACK;
    let page = format!("paperwidth={width:.0}pt,paperheight={height:.0}pt,margin={MARGIN}pt");
    format!("  \\usepackage{{amssymb,tikz}}\n  \\usepackage[{page}]{{geometry}}\n")
}

fn picture(drawing: &Drawing) -> String {
    let heights = drawing
        .ovals
        .iter()
        .map(|oval| 2.0 * oval.radii.x.min(oval.radii.y));
    let diameter = heights.reduce(f64::min).unwrap_or_default();
    let mut text = format!(
        r"\begin{{tikzpicture}}[x=1pt, y=1pt, semithick, ->, >={{Stealth[length=5.5pt]}},
    font=\fontsize{{{FONT_SIZE}}}{{{LINE_HEIGHT}}}\selectfont, align=center, inner sep={LABEL_GAP}pt,
    every state/.style={{inner sep=0pt, minimum size={diameter}pt}},
    accepting/.style={{double, double distance=1.2pt, outer sep=1.2pt}},
    initial text=, initial distance={ENTRY_LENGTH}pt,
    loop at/.style={{out=#1+{LOOP_SPREAD}, in=#1-{LOOP_SPREAD}, loop}}, every loop/.style={{distance={LOOP_REACH}pt}}]
"
    );
    for (index, oval) in drawing.ovals.iter().enumerate() {
        let entry = drawing.entries().iter().find(|entry| entry.to == index);
        let options = state_options(oval, entry, diameter).join(", ");
        let place = format!("{:.0}, {:.0}", oval.centre.x, oval.centre.y);
        let name = lines(&oval.caption);
        text += &format!("  \\node[{options}] (q{index}) at ({place}) {{{name}}};\n");
    }
    for (link, stroke) in drawing.arrows() {
        text += &edge(link, stroke);
    }
    text + "\\end{tikzpicture}"
}

fn state_options(oval: &Oval, entry: Option<&Stroke>, usual_diameter: f64) -> Vec<String> {
    let mut options = vec!["state".to_owned()];
    options.extend(entry.and_then(|entry| course_option(entry.course)));
    if oval.is_final {
        options.push("accepting".to_owned());
    }
    let Vector { x, y } = oval.radii * 2.0;
    if !oval.is_circle() {
        options.push(format!(
            "ellipse, minimum width={x}pt, minimum height={y}pt"
        ));
    } else if x > usual_diameter {
        options.push(format!("minimum size={x}pt"));
    }
    options
}

fn edge(link: &Link, stroke: &Stroke) -> String {
    let course = match course_option(stroke.course) {
        Some(option) => format!("[{option}]"),
        None => String::new(),
    };
    let mut placement = Vec::new();
    if let Some(spot) = stroke.spot {
        placement.push(side_name(spot.side).to_owned());
        if spot.time != 0.5 {
            placement.push(format!("pos={}", spot.time));
        }
    }
    let label = format!(
        "node[{}] {{{}}}",
        placement.join(", "),
        lines(&link.caption)
    );
    format!(
        "  \\path (q{}) edge{course} {label} (q{});\n",
        link.from, link.to
    )
}

fn course_option(course: Course) -> Option<String> {
    Some(match course {
        Course::Bend(0) => return None,
        Course::Bend(degrees @ 1..) => format!("bend left={degrees}"),
        Course::Bend(degrees) => format!("bend right={}", -degrees),
        Course::Loop(side) => format!("loop at={}", side.degrees()),
        Course::Entry(Side::Left) => "initial".to_owned(),
        Course::Entry(side) => format!("initial {}", side_name(side)),
    })
}

fn side_name(side: Side) -> &'static str {
    match side {
        Side::Right => "right",
        Side::AboveRight => "above right",
        Side::Above => "above",
        Side::AboveLeft => "above left",
        Side::Left => "left",
        Side::BelowLeft => "below left",
        Side::Below => "below",
        Side::BelowRight => "below right",
    }
}

fn lines(caption: &Caption) -> String {
    let line = |line: &String| {
        let characters: String = line.chars().map(escaped_character).collect();
        format!("\\texttt{{{characters}}}")
    };
    caption.lines.iter().map(line).join("\\\\")
}

fn escaped_character(character: char) -> String {
    if let Some(formula) = formula(character) {
        return format!("${formula}$");
    }
    if let Some(letter) = turned_letter(character) {
        return format!("\\rotatebox[origin=c]{{180}}{{{letter}}}");
    }
    match character {
        // The picture is edited by people, and these are themselves in typewriter type.
        ',' | ':' | '.' | '(' | ')' | '+' | '*' | '/' => character.into(),
        '⁇' => "??".into(),
        _ => latex::escaped_character(character),
    }
}

/// It allows for a character that is shown by its code point.
fn width(text: &str) -> f64 {
    let columns = |character: char| match character {
        '←' | '→' | '⋊' | '⋉' | '⁇' => 2.0,
        _ if formula(character).is_some() => 1.4,
        _ if turned_letter(character).is_some() => 1.0,
        _ => latex::widest_form(character) as f64,
    };
    COLUMN_WIDTH * text.chars().map(columns).sum::<f64>()
}

/// The letters of the IPA that printers make by turning a Latin one over.
fn turned_letter(character: char) -> Option<char> {
    Some(match character {
        'ə' => 'e',
        'ɐ' => 'a',
        'ɔ' => 'c',
        'ɥ' => 'h',
        'ɯ' => 'm',
        'ɹ' => 'r',
        'ʌ' => 'v',
        'ʍ' => 'w',
        'ʎ' => 'y',
        _ => return None,
    })
}

/// The characters that TeX's mathematical fonts have.
fn formula(character: char) -> Option<String> {
    const GREEK: &str = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ";
    const GREEK_NAMES: &str = "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma \
        tau upsilon varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega";
    if let Some(place) = GREEK.chars().position(|letter| letter == character) {
        return Some(format!("\\{}", GREEK_NAMES.split(' ').nth(place)?));
    }
    let formula = match character {
        '←' => r"\leftarrow",
        '→' => r"\rightarrow",
        'ʃ' => r"\smallint",
        '⋊' => r"\rtimes",
        '⋉' => r"\ltimes",
        _ => return None,
    };
    Some(formula.to_owned())
}
