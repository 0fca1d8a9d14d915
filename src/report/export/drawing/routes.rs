//! How the arrows run between states that have their places.
//!
//! Each arrow in turn takes the course that costs least beside those already drawn. In later rounds each is lifted and
//! drawn again, with its label, and with all the others in view. A round takes time quadratic in the arrows.

use super::plane::{Curve, Vector};
use super::shapes::{Link, Oval};
use super::strokes::{Course, Hand, Side, Spot, Stroke};
use crate::engine::budget::{Limited, Meter};

const ROUNDS: usize = 4;

// Costs. A clash is what makes a picture hard to read or wrong: a line through a state, or a label on anything.
const CLASH: f64 = 1000.0;
const COVERED_HEAD: f64 = 70.0;
const CROWDED_HEAD: f64 = 14.0;
const LINES_TOGETHER: f64 = 40.0;
const CROSSED_LOOP: f64 = 80.0;
const CROSSING: f64 = 16.0;
const CROWDED_LABEL: f64 = 9.0;
const LOPSIDED_PAIR: f64 = 14.0;
const DEGREE_OF_BEND: f64 = 0.3;
const LONE_BEND: f64 = 8.0;
const LABEL_OFF_CENTRE: f64 = 14.0;
const LABEL_ON_WORSE_HAND: f64 = 1.5;

const BENDS: [i32; 13] = [0, 15, -15, 25, -25, 35, -35, 45, -45, 60, -60, 75, -75];
const LABEL_TIMES: [f64; 9] = [0.5, 0.4, 0.6, 0.3, 0.7, 0.22, 0.78, 0.15, 0.85];
const ENTRY_SIDES: [(Side, f64); 4] = [
    (Side::Left, 0.0),
    (Side::Above, 30.0),
    (Side::Below, 30.0),
    (Side::Right, 45.0),
];
const LOOP_SIDES: [(Side, f64); 8] = [
    (Side::Above, 0.0),
    (Side::Below, 1.0),
    (Side::Right, 3.0),
    (Side::Left, 4.0),
    (Side::AboveRight, 7.0),
    (Side::AboveLeft, 7.0),
    (Side::BelowRight, 7.0),
    (Side::BelowLeft, 7.0),
];

pub(super) struct Routes {
    /// One for each link, in their order, and then the entries.
    pub strokes: Vec<Stroke>,
    /// The number of strokes that clash with something.
    pub clashes: usize,
    pub cost: f64,
}

pub(super) fn route(ovals: &[Oval], links: &[Link], meter: &Meter) -> Limited<Routes> {
    let wishes = wishes(ovals, links);
    let mut order: Vec<usize> = (0..wishes.len()).collect();
    order.sort_by(|&one, &other| {
        let turn = |index: usize| wishes[index].turn(ovals);
        turn(one).total_cmp(&turn(other))
    });
    let mut drawn: Vec<Option<Priced<Stroke>>> = wishes.iter().map(|_| None).collect();
    for round in 0..ROUNDS {
        for &index in &order {
            meter.alive()?;
            drawn[index] = None;
            let sheet = Sheet {
                ovals,
                strokes: drawn.iter().flatten().map(|other| &other.item).collect(),
            };
            let wish = &wishes[index];
            // Labels wait for the lines, so that no line goes round a label that could have stood elsewhere.
            let label_size = if round == 0 { None } else { wish.label_size };
            drawn[index] = sheet.best_stroke(wish, label_size);
        }
    }
    let drawn: Vec<Priced<Stroke>> = drawn.into_iter().flatten().collect();
    Ok(Routes {
        clashes: drawn.iter().filter(|stroke| stroke.cost >= CLASH).count(),
        cost: drawn.iter().map(|stroke| stroke.cost).sum(),
        strokes: drawn.into_iter().map(|stroke| stroke.item).collect(),
    })
}

struct Priced<T> {
    item: T,
    cost: f64,
}

impl<T> Priced<T> {
    fn beats(cost: f64, best: &Option<Self>) -> bool {
        /// Rounding must not decide between two choices that mirror each other.
        const TIE: f64 = 1e-6;
        best.as_ref().is_none_or(|best| cost < best.cost - TIE)
    }
}

/// An arrow that is yet to be drawn.
struct Wish {
    from: usize,
    to: usize,
    /// The cheapest first.
    courses: Vec<Priced<Course>>,
    label_size: Option<Vector>,
}

impl Wish {
    /// Short arrows are drawn before long ones, which can go round them. Loops take the room that is left.
    fn turn(&self, ovals: &[Oval]) -> f64 {
        if self.from == self.to && self.label_size.is_some() {
            return f64::INFINITY;
        }
        (ovals[self.to].centre - ovals[self.from].centre)
            .length()
            .round()
    }
}

fn wishes(ovals: &[Oval], links: &[Link]) -> Vec<Wish> {
    let mut wishes = Vec::new();
    for link in links {
        let courses = if link.from == link.to {
            on_sides(&LOOP_SIDES, Course::Loop)
        } else {
            bends(link, links)
        };
        wishes.push(Wish {
            from: link.from,
            to: link.to,
            courses,
            label_size: Some(link.caption.size),
        });
    }
    for state in (0..ovals.len()).filter(|&state| ovals[state].is_initial) {
        wishes.push(Wish {
            from: state,
            to: state,
            courses: on_sides(&ENTRY_SIDES, Course::Entry),
            label_size: None,
        });
    }
    wishes
}

fn on_sides(sides: &[(Side, f64)], course: fn(Side) -> Course) -> Vec<Priced<Course>> {
    let priced = |&(side, cost)| Priced {
        item: course(side),
        cost,
    };
    sides.iter().map(priced).collect()
}

/// Opposite arrows look best when both bend to their left.
fn bends(link: &Link, links: &[Link]) -> Vec<Priced<Course>> {
    let is_opposite = |other: &Link| other.from == link.to && other.to == link.from;
    let has_opposite = links.iter().any(is_opposite);
    let mut courses = Vec::new();
    for degrees in BENDS {
        let mut cost = DEGREE_OF_BEND * f64::from(degrees.abs());
        if has_opposite && degrees <= 0 {
            cost += LOPSIDED_PAIR;
        } else if !has_opposite && degrees != 0 {
            cost += LONE_BEND;
        }
        let item = Course::Bend(degrees);
        courses.push(Priced { item, cost });
    }
    courses.sort_by(|one, other| one.cost.total_cmp(&other.cost));
    courses
}

/// What is drawn already.
struct Sheet<'a> {
    ovals: &'a [Oval],
    strokes: Vec<&'a Stroke>,
}

impl Sheet<'_> {
    fn best_stroke(&self, wish: &Wish, label_size: Option<Vector>) -> Option<Priced<Stroke>> {
        let mut best = None;
        for course in &wish.courses {
            if !Priced::beats(course.cost, &best) {
                break;
            }
            let mut stroke = Stroke {
                from: wish.from,
                to: wish.to,
                course: course.item,
                curve: course
                    .item
                    .curve(&self.ovals[wish.from], &self.ovals[wish.to]),
                spot: None,
            };
            let mut cost = course.cost + self.cost_of_line(&stroke);
            if Priced::beats(cost, &best)
                && let Some(size) = label_size
                && let Some(spot) = self.best_spot(&stroke, size)
            {
                stroke.spot = Some(spot.item);
                cost += spot.cost;
            }
            if Priced::beats(cost, &best) {
                best = Some(Priced { item: stroke, cost });
            }
        }
        best
    }

    fn cost_of_line(&self, stroke: &Stroke) -> f64 {
        const STATE_MARGIN: f64 = 5.0;
        let mut cost = 0.0;
        for (state, oval) in self.ovals.iter().enumerate() {
            let is_an_end = state == stroke.from || state == stroke.to;
            if !is_an_end && oval.is_near_curve(&stroke.curve, STATE_MARGIN) {
                cost += CLASH;
            }
        }
        for other in &self.strokes {
            cost += cost_of_lines(stroke, other);
            if let Some(spot) = &other.spot {
                cost += cost_of_passing(&stroke.curve, spot);
            }
        }
        cost
    }

    fn best_spot(&self, stroke: &Stroke, size: Vector) -> Option<Priced<Spot>> {
        let times = match stroke.course {
            Course::Bend(_) => &LABEL_TIMES[..],
            Course::Loop(_) | Course::Entry(_) => &LABEL_TIMES[..1],
        };
        let mut best = None;
        for &time in times {
            for hand in [Hand::Left, Hand::Right] {
                let mut cost = LABEL_OFF_CENTRE * (time - 0.5).abs();
                if hand != better_hand(stroke) {
                    cost += LABEL_ON_WORSE_HAND;
                }
                if !Priced::beats(cost, &best) {
                    continue;
                }
                let spot = Spot::beside(&stroke.curve, time, hand, size);
                cost += self.cost_of_label(&spot, &stroke.curve);
                if Priced::beats(cost, &best) {
                    best = Some(Priced { item: spot, cost });
                }
            }
        }
        best
    }

    fn cost_of_label(&self, spot: &Spot, own_line: &Curve) -> f64 {
        const STATE_MARGIN: f64 = 2.0;
        const LABEL_MARGIN: f64 = 2.0;
        const LABEL_COMFORT: f64 = 6.0;
        let mut cost = 0.0;
        let touches = |oval: &Oval| oval.is_near_area(spot.area, STATE_MARGIN);
        if own_line.meets(spot.area) || self.ovals.iter().any(touches) {
            cost += CLASH;
        }
        for other in &self.strokes {
            cost += cost_of_passing(&other.curve, spot);
            let Some(theirs) = other.spot else { continue };
            if theirs.area.grown(LABEL_MARGIN).overlaps(spot.area) {
                cost += CLASH;
            } else if theirs.area.grown(LABEL_COMFORT).overlaps(spot.area) {
                cost += CROWDED_LABEL;
            }
        }
        cost
    }
}

/// The outside of a curve, and the upper side of a straight line.
fn better_hand(stroke: &Stroke) -> Hand {
    const UPRIGHT: f64 = 1e-6;
    match stroke.course {
        Course::Bend(..0) => Hand::Right,
        Course::Bend(0) if stroke.curve.heading_at(0.5).x < -UPRIGHT => Hand::Right,
        Course::Bend(_) | Course::Loop(_) | Course::Entry(_) => Hand::Left,
    }
}

/// A label must be clearly nearer to its own line than to this one.
fn cost_of_passing(line: &Curve, spot: &Spot) -> f64 {
    const MARGIN: f64 = 3.0;
    const COMFORT: f64 = 8.0;
    if !line.meets(spot.area.grown(COMFORT)) {
        0.0
    } else if line.meets(spot.area.grown(MARGIN)) {
        CLASH
    } else {
        CROWDED_LABEL
    }
}

fn cost_of_lines(one: &Stroke, other: &Stroke) -> f64 {
    const NEAR: f64 = 4.5;
    if !one.curve.bounds.grown(NEAR).overlaps(other.curve.bounds) {
        return 0.0;
    }
    let mut cost = 0.0;
    if let Some(sine) = one.curve.crossing(&other.curve) {
        let has_loop = one.from == one.to || other.from == other.to;
        // The eye loses a line at a shallow crossing.
        cost += if has_loop {
            CROSSED_LOOP
        } else {
            CROSSING * (2.0 - sine)
        };
    }
    for (line, passer) in [(&one.curve, &other.curve), (&other.curve, &one.curve)] {
        if passer.passes_within(NEAR / 2.0, line.end()) {
            cost += COVERED_HEAD;
        } else if passer.passes_within(NEAR, line.end()) {
            cost += CROWDED_HEAD;
        }
        if passer.passes_within(NEAR / 2.0, line.start()) {
            cost += LINES_TOGETHER / 2.0;
        }
        let runs_along = |&time: &f64| passer.passes_within(NEAR, line.at(time));
        if [0.25, 0.5, 0.75].into_iter().filter(runs_along).count() > 1 {
            cost += LINES_TOGETHER;
        }
    }
    cost
}
