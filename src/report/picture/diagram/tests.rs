//! A wrong picture is worse than none. These tests read a picture as a person would, from its characters alone, and
//! must get the machine back.

use std::collections::BTreeSet;
use std::sync::Arc;

use itertools::Itertools;
use proptest::prelude::*;
use unicode_segmentation::UnicodeSegmentation;
use unicode_width::UnicodeWidthStr;

use super::{Diagram, Focus, Marks};
use crate::engine::budget::Budget;
use crate::engine::testing::seeded;
use crate::report::picture::graph::{Edge, Machine, Node, Sinks};
use crate::report::picture::{Area, Glyphs, Heading, Point, Size};

const NAMES: [&str; 8] = ["0", "q1", "状態", "after_l", "é", "😀", "s6", "ʃ"];
const LETTERS: [&str; 4] = ["a", "語", "ts", "ŋ"];

#[derive(Clone, Debug)]
struct Sample {
    finals: Vec<bool>,
    initial: BTreeSet<usize>,
    /// From, letter and to.
    edges: BTreeSet<(usize, usize, usize)>,
}

impl Machine for Sample {
    fn len(&self) -> usize {
        self.finals.len()
    }

    fn node(&self, number: usize) -> Node {
        Node {
            name: NAMES[number].into(),
            is_initial: self.initial.contains(&number),
            is_final: self.finals[number],
            ..Node::default()
        }
    }

    fn edges_from(&self, number: usize) -> Vec<Edge> {
        let own = self.edges.iter().filter(|edge| edge.0 == number);
        own.map(|&(_, letter, to)| Edge {
            to,
            letter: Some(letter),
            label: LETTERS[letter].into(),
        })
        .collect()
    }
}

fn samples() -> impl Strategy<Value = Sample> {
    (1..=NAMES.len()).prop_flat_map(|nodes| {
        let edges = prop::collection::vec((0..nodes, 0..LETTERS.len(), 0..nodes), 0..=2 * nodes);
        (
            prop::collection::vec(any::<bool>(), nodes),
            prop::collection::vec(0..nodes, 0..3),
            edges,
        )
            .prop_map(|(finals, initial, edges)| Sample {
                finals,
                initial: initial.into_iter().collect(),
                edges: edges.into_iter().collect(),
            })
    })
}

/// A machine as it is written in a picture.
#[derive(Debug, Default, PartialEq)]
struct Reading {
    states: BTreeSet<String>,
    finals: BTreeSet<String>,
    initial: BTreeSet<String>,
    edges: BTreeSet<[String; 3]>,
}

impl Sample {
    /// With only the edges that touch `centre`, if there is one.
    fn reading(&self, glyphs: Glyphs, centre: Option<usize>) -> Reading {
        let name = |node: usize| glyphs.show(NAMES[node]).into_owned();
        let edges = self
            .edges
            .iter()
            .filter(|edge| centre.is_none_or(|node| edge.0 == node || edge.2 == node));
        let nodes = match centre {
            Some(centre) => edges
                .clone()
                .flat_map(|edge| [edge.0, edge.2])
                .chain([centre])
                .collect_vec(),
            None => (0..self.len()).collect(),
        };
        let named = |holds: &dyn Fn(usize) -> bool| {
            nodes
                .iter()
                .filter(|&&node| holds(node))
                .map(|&node| name(node))
                .collect()
        };
        Reading {
            states: named(&|_| true),
            finals: named(&|node| self.finals[node]),
            initial: named(&|node| self.initial.contains(&node)),
            edges: edges
                .map(|&(from, letter, to)| {
                    [name(from), glyphs.show(LETTERS[letter]).into(), name(to)]
                })
                .collect(),
        }
    }
}

/// The cells of a picture. The second cell of a wide character is empty.
struct Sheet(Vec<Vec<String>>);

struct Found {
    area: Area,
    name: String,
}

impl Sheet {
    fn new(text: &str) -> Self {
        let cells = |line: &str| {
            let cells_of = |grapheme: &str| {
                [grapheme.to_owned(), String::new()]
                    .into_iter()
                    .take(grapheme.width())
            };
            line.graphemes(true).flat_map(cells_of).collect()
        };
        Self(text.lines().map(cells).collect())
    }

    fn at(&self, point: Point) -> &str {
        let row = self.0.get(point.y as usize);
        row.and_then(|row| row.get(point.x as usize))
            .map_or(" ", String::as_str)
    }

    fn is(&self, point: Point, characters: &str) -> bool {
        !self.at(point).is_empty() && characters.contains(self.at(point))
    }

    fn points(&self) -> Vec<Point> {
        let row = |(y, row): (usize, &Vec<String>)| {
            (0..row.len()).map(move |x| Point::new(x as i32, y as i32))
        };
        self.0.iter().enumerate().flat_map(row).collect()
    }

    /// The first cell past a run of these characters.
    fn past(&self, from: Point, heading: Heading, characters: &str) -> Point {
        let mut cells = (1..).map(|cells| from.moved(heading, cells));
        cells.find(|&point| !self.is(point, characters)).unwrap()
    }

    fn words_in(&self, area: Area) -> Vec<String> {
        let row = |y| {
            (area.left..=area.right)
                .map(|x| self.at(Point::new(x, y)))
                .join("")
        };
        (area.top..=area.bottom)
            .map(row)
            .join(" ")
            .split_whitespace()
            .map(String::from)
            .collect()
    }

    /// The box with this top left corner, and the area of its text.
    fn box_at(&self, corner: Point) -> Option<(Area, Area)> {
        if self.is(corner, "(") && !self.is(corner.moved(Heading::Left, 1), "(") {
            let left = self.past(corner, Heading::Right, "(").x;
            let right = (left..)
                .find(|&x| self.is(Point::new(x, corner.y), ")"))
                .unwrap()
                - 1;
            let text = Area {
                left,
                right,
                top: corner.y,
                bottom: corner.y,
            };
            return Some((text.grown(left - corner.x, 0), text));
        }
        if !self.is(corner, "╭╔.#") {
            return None;
        }
        let top_right = self.past(corner, Heading::Right, "─═-=");
        let mut left_side = (1..).map(|rows| corner.moved(Heading::Down, rows));
        let is_side = |&point: &Point| {
            self.is(point, "│║|#") && !self.is(point.moved(Heading::Right, 1), "=")
        };
        let bottom_left = left_side.find(|point| !is_side(point)).unwrap();
        let bottom_right = self.past(bottom_left, Heading::Right, "─═-=");
        let is_closed = self.is(top_right, "╮╗.#")
            && self.is(bottom_left, "╰╚'#")
            && self.is(bottom_right, "╯╝'#");
        let has_right_side = self.past(top_right, Heading::Down, "│║|#").y >= bottom_right.y;
        let area = Area::cell(corner).union(Area::cell(bottom_right));
        let is_box = is_closed
            && has_right_side
            && top_right.x == bottom_right.x
            && area.size().width > 4
            && area.size().height > 2;
        is_box.then(|| (area, area.grown(-1, -1)))
    }

    fn read(&self) -> Reading {
        let mut reading = Reading::default();
        let mut boxes = Vec::new();
        for (area, text) in self
            .points()
            .into_iter()
            .filter_map(|corner| self.box_at(corner))
        {
            let mut words = self.words_in(text);
            let has_arrow_inside = ["→", "->"].contains(&words[0].as_str());
            let name = words
                .drain(..1 + usize::from(has_arrow_inside))
                .next_back()
                .unwrap();
            let head = Point::new(area.left - 1, text.top);
            let has_entrance = self.is(head, "▶>")
                && self.is(head.moved(Heading::Left, 1), "─-")
                && self.is(head.moved(Heading::Left, 2), " ")
                && !self.is_text(head.moved(Heading::Left, 3));
            if has_arrow_inside || has_entrance {
                reading.initial.insert(name.clone());
            }
            if self.is(area.corner(), "╔#") || text.left - area.left == 2 {
                reading.finals.insert(name.clone());
            }
            for letter in words.into_iter().skip(1) {
                reading.edges.insert([name.clone(), letter, name.clone()]);
            }
            reading.states.insert(name.clone());
            boxes.push(Found { area, name });
        }
        for from in &boxes {
            for (port, heading) in self.exits(from.area) {
                let (letters, end) = self.follow(port, heading);
                let to = boxes
                    .iter()
                    .find(|found| found.area.contains(end))
                    .expect("an arrow points at a box");
                reading.edges.extend(
                    letters
                        .into_iter()
                        .map(|letter| [from.name.clone(), letter, to.name.clone()]),
                );
            }
        }
        reading
    }

    fn exits(&self, area: Area) -> Vec<(Point, Heading)> {
        let beside = area
            .points()
            .cartesian_product(Heading::ALL)
            .map(|(point, heading)| (point.moved(heading, 1), heading));
        let is_exit = |&(port, heading): &(Point, Heading)| {
            !area.contains(port)
                && self.is(
                    port,
                    if heading.is_horizontal() {
                        "─-"
                    } else {
                        "│|"
                    },
                )
        };
        beside.filter(is_exit).collect()
    }

    /// In ASCII the angle brackets of a code point are text, and so is a letter's cell.
    fn is_text(&self, point: Point) -> bool {
        !self.is(point, " ─│╭╮╰╯┼-|.'+╔╗╚╝═║#=()▶◀▲▼^v")
    }

    /// The letters on the way, and the cell that the arrowhead points at.
    fn follow(&self, mut point: Point, mut heading: Heading) -> (Vec<String>, Point) {
        let mut letters = Vec::new();
        loop {
            let (straight, head) = match heading {
                Heading::Right => ("─-┼+", "▶>"),
                Heading::Left => ("─-┼+", "◀<"),
                Heading::Down => ("│|┼+", "▼v"),
                Heading::Up => ("│|┼+", "▲^"),
            };
            let next = point.moved(heading, 1);
            if self.is(point, head) {
                assert!(
                    !letters.is_empty(),
                    "an arrow without a label ends at {point:?}"
                );
                return (letters, next);
            } else if self.is(point, "╭╮╰╯.'") {
                heading = self.turn(point, heading);
            } else if !self.is(point, straight) {
                assert!(letters.is_empty(), "a line is broken at {point:?}");
                let label = self.label_at(point);
                letters = self.words_in(label);
                point.x = match heading {
                    Heading::Right => label.right,
                    Heading::Left => label.left,
                    Heading::Up | Heading::Down => point.x,
                };
            }
            point = point.moved(heading, 1);
        }
    }

    /// A label is words with single spaces between them and one at either end.
    fn label_at(&self, point: Point) -> Area {
        let end = |heading| {
            let mut cells = (0..).map(|cells| point.moved(heading, cells));
            cells
                .find(|&cell| !self.is_text(cell) && !self.is_text(cell.moved(heading, 1)))
                .unwrap()
        };
        Area::cell(end(Heading::Left)).union(Area::cell(end(Heading::Right)))
    }

    fn turn(&self, corner: Point, heading: Heading) -> Heading {
        let upright = if self.is(corner, "╭╮.") {
            Heading::Down
        } else {
            Heading::Up
        };
        if heading.is_horizontal() {
            let joins = if heading == Heading::Right {
                "╮╯.'"
            } else {
                "╭╰.'"
            };
            assert!(
                self.is(corner, joins),
                "a line meets the back of the corner at {corner:?}"
            );
            return upright;
        }
        assert_eq!(
            heading,
            upright.reversed(),
            "a line meets the back of the corner at {corner:?}"
        );
        match self.at(corner) {
            "╭" | "╰" => Heading::Right,
            "╮" | "╯" => Heading::Left,
            _ => {
                let sides = [Heading::Left, Heading::Right].into_iter();
                let joined = sides.filter(|&side| self.is(corner.moved(side, 1), "-+<>.'"));
                joined.exactly_one().expect("one side of a corner goes on")
            }
        }
    }
}

fn diagram(sample: &Sample, glyphs: Glyphs) -> Diagram {
    Diagram::of(
        Arc::new(sample.clone()),
        Sinks::Shown,
        glyphs,
        &Budget::default(),
    )
    .unwrap()
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn a_whole_picture_traces_back_to_its_machine(sample in samples()) {
        for glyphs in [Glyphs::Unicode, Glyphs::Ascii] {
            let pictures = diagram(&sample, glyphs).every_whole_picture();
            prop_assert!(!pictures.is_empty(), "so sparse a machine can be drawn");
            for picture in pictures {
                prop_assert_eq!(Sheet::new(&picture).read(), sample.reading(glyphs, None), "\n{}", picture);
            }
        }
    }

    #[test]
    fn a_neighbourhood_traces_back_to_the_edges_of_its_centre(sample in samples()) {
        for glyphs in [Glyphs::Unicode, Glyphs::Ascii] {
            let diagram = diagram(&sample, glyphs).without_whole_pictures();
            for node in 0..sample.len() {
                let focus = Focus { node, ..Focus::default() };
                let picture = diagram.paint(Size::new(200, 40), focus, &Marks::default()).to_text();
                prop_assert_eq!(Sheet::new(&picture).read(), sample.reading(glyphs, Some(node)), "\n{}", picture);
            }
        }
    }
}
