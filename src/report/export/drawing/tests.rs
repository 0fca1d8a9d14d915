//! Each export is read back, and must give the machine.

use std::collections::BTreeSet;
use std::sync::Arc;

use proptest::prelude::*;

use super::layout::Drawing;
use super::plane::Vector;
use super::{svg, tikz};
use crate::analysis::tables::StateTable;
use crate::engine::automaton::Nfa;
use crate::engine::testing::{self, seeded, small_budget};
use crate::report::picture::graph::{Graph, Sinks};
use crate::report::picture::machines::Acceptor;

/// A machine by the names of its states and letters.
#[derive(Debug, Default, PartialEq)]
struct Reading {
    states: Vec<String>,
    initial: BTreeSet<String>,
    finals: BTreeSet<String>,
    edges: BTreeSet<[String; 3]>,
}

impl Reading {
    fn of(machine: &Acceptor) -> Self {
        let graph = Graph::of(machine, Sinks::Hidden);
        let mut reading = Self::default();
        for node in graph.nodes.values() {
            reading.states.push(node.name.clone());
            if node.is_initial {
                reading.initial.insert(node.name.clone());
            }
            if node.is_final {
                reading.finals.insert(node.name.clone());
            }
        }
        for arrow in &graph.arrows {
            for label in arrow.labels() {
                let from = &graph.nodes[&arrow.from].name;
                let to = &graph.nodes[&arrow.to].name;
                reading.edges.insert([from, label, to].map(str::to_owned));
            }
        }
        reading
    }

    fn add_edges(&mut self, from: usize, labels: &str, to: usize) {
        for label in labels.split(',') {
            let edge = [&self.states[from], label.trim(), &self.states[to]];
            self.edges.insert(edge.map(str::to_owned));
        }
    }
}

fn acceptor(nfa: Nfa) -> Acceptor {
    Acceptor::new(Arc::new(StateTable::of(nfa)))
}

fn between<'a>(text: &'a str, before: &str, after: &str) -> &'a str {
    let (_, rest) = text.split_once(before).unwrap();
    rest.split_once(after).unwrap().0
}

fn svg_text(line: &str) -> String {
    let elements = line.split("<text").skip(1);
    elements.map(|element| between(element, ">", "<")).collect()
}

/// The state on whose rim an SVG point lies.
fn state_at(point: &str, states: &[&str]) -> usize {
    let (x, y) = point.split_once(',').unwrap();
    let point = Vector::new(x.parse().unwrap(), y.parse().unwrap());
    let is_on_rim = |line: &&str| {
        let number =
            |name: &str| -> f64 { between(line, &format!(" {name}=\""), "\"").parse().unwrap() };
        let offset = point - Vector::new(number("cx"), number("cy"));
        let in_radii = Vector::new(offset.x / number("rx"), offset.y / number("ry"));
        (in_radii.length() - 1.0).abs() < 0.02
    };
    states.iter().position(is_on_rim).unwrap()
}

/// It follows the lines, and ignores the ids.
fn read_svg(text: &str) -> Reading {
    let groups = |class: &str| -> Vec<&str> {
        let opening = format!("<g class=\"{class}\"");
        text.lines()
            .filter(|line| line.starts_with(&opening))
            .collect()
    };
    let states = groups("state");
    let head = |line: &str| state_at(between(line, "points=\"", " "), &states);
    let mut reading = Reading::default();
    for line in &states {
        reading.states.push(svg_text(line));
        if line.matches("<ellipse").count() == 2 {
            reading.finals.insert(svg_text(line));
        }
    }
    for line in groups("initial") {
        reading.initial.insert(reading.states[head(line)].clone());
    }
    for line in groups("edge") {
        let tail = state_at(between(line, "d=\"M", " "), &states);
        reading.add_edges(tail, &svg_text(line), head(line));
    }
    reading
}

fn tikz_text(line: &str) -> String {
    let lines = line.split("\\texttt").skip(1);
    let text: String = lines.map(|line| between(line, "{", "}")).collect();
    text.replace('~', " ").replace("$\\varepsilon$", "ε")
}

fn read_tikz(text: &str) -> Reading {
    let mut reading = Reading::default();
    for line in text.lines().filter(|line| line.starts_with("  \\node")) {
        assert_eq!(between(line, "(q", ")"), reading.states.len().to_string());
        reading.states.push(tikz_text(line));
        if line.contains("initial") {
            reading.initial.insert(tikz_text(line));
        }
        if line.contains("accepting") {
            reading.finals.insert(tikz_text(line));
        }
    }
    for line in text.lines().filter(|line| line.starts_with("  \\path")) {
        let from = between(line, "path (q", ")").parse().unwrap();
        let to = between(line, "} (q", ")").parse().unwrap();
        reading.add_edges(from, &tikz_text(line), to);
    }
    reading
}

/// Tests points along each curve, without the segments that the router uses.
fn assert_clear(drawing: &Drawing) {
    let strokes = &drawing.routes.strokes;
    let spots = strokes.iter().filter_map(|stroke| stroke.spot);
    let labels: Vec<_> = spots.map(|spot| spot.area).collect();
    for (index, label) in labels.iter().enumerate() {
        assert!(!labels[..index].iter().any(|other| other.overlaps(*label)));
        assert!(
            !drawing
                .ovals
                .iter()
                .any(|oval| oval.is_near_area(*label, 0.0))
        );
    }
    for stroke in strokes {
        for step in 1..100 {
            let point = stroke.curve.at(f64::from(step) / 100.0);
            for label in &labels {
                assert_ne!(
                    label.nearest_to(point),
                    point,
                    "a line runs through a label"
                );
            }
            for oval in &drawing.ovals {
                let offset = point - oval.centre;
                let in_radii = Vector::new(offset.x / oval.radii.x, offset.y / oval.radii.y);
                assert!(in_radii.length() > 1.0, "a line runs through a state");
            }
        }
    }
}

proptest! {
    #![proptest_config(seeded(12))]

    #[test]
    fn both_exports_read_back_as_the_machine(nfa in testing::nfas(5, 3, true)) {
        let machine = acceptor(nfa);
        let budget = small_budget();
        prop_assert_eq!(read_svg(&svg(&machine, &budget).unwrap().text), Reading::of(&machine));
        prop_assert_eq!(read_tikz(&tikz(&machine, &budget).unwrap().text), Reading::of(&machine));
    }

    #[test]
    fn nothing_lies_on_a_label_or_a_state(nfa in testing::dfas(6, 3)) {
        assert_clear(&Drawing::of(&acceptor(nfa), svg::width, &small_budget()).unwrap());
    }
}

#[test]
fn a_chain_is_one_row_from_left_to_right() {
    let chain = testing::machine(1, &[(0, 'a', 1), (1, 'a', 2), (2, 'a', 3)], &[3]);
    let drawing = Drawing::of(&acceptor(chain), svg::width, &small_budget()).unwrap();
    for pair in drawing.ovals.windows(2) {
        assert!(pair[0].centre.x < pair[1].centre.x);
        assert_eq!(pair[0].centre.y, pair[1].centre.y);
    }
}

#[test]
fn a_machine_always_gets_the_same_picture() {
    let machine = acceptor(testing::no_ab());
    let draw = || svg(&machine, &small_budget()).unwrap().text;
    assert_eq!(draw(), draw());
}
