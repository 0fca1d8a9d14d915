//! The geometry of a whole state diagram.
//!
//! Each arrangement of the states is tried at wider and wider spacings. States and labels keep their sizes, so there is
//! ever more room between them, and at last nothing clashes. The attempt that costs least, with its routes and its room,
//! is the drawing.

use itertools::Itertools;

use super::grid::{self, Arrangement, CELLS_PER_STEP};
use super::plane::{Rectangle, Vector};
use super::routes::{Routes, route};
use super::shapes::{Caption, Link, Measure, Oval, match_circles};
use super::strokes::Stroke;
use crate::engine::budget::{Budget, Limit, Limited, Meter};
use crate::report::export::request::Exported;
use crate::report::picture::graph::{Graph, Machine, Sinks};

const MOST_STATES: usize = 100;
const MOST_ARROWS: usize = 200;
/// The least room between neighbouring states.
const LEAST_GAPS: Vector = Vector { x: 46.0, y: 40.0 };
const SPREADS: [f64; 9] = [1.0, 1.2, 1.45, 1.75, 2.1, 2.6, 3.3, 4.2, 5.5];
const MARGIN: f64 = 6.0;

pub(super) struct Drawing {
    pub ovals: Vec<Oval>,
    pub links: Vec<Link>,
    pub routes: Routes,
}

impl Drawing {
    pub(super) fn of(machine: &dyn Machine, measure: Measure, budget: &Budget) -> Limited<Self> {
        let graph = drawable_graph(machine)?;
        let meter = budget.meter("drawing the machine");
        let nodes = graph.nodes.values();
        let mut ovals: Vec<Oval> = nodes.map(|node| Oval::of(node, measure)).collect();
        match_circles(&mut ovals);
        let links = links(&graph, measure);
        let routes = best_routes(&mut ovals, &links, &meter)?;
        Ok(Self {
            ovals,
            links,
            routes,
        })
    }

    /// Each link with the stroke that draws it.
    pub(super) fn arrows(&self) -> impl Iterator<Item = (&Link, &Stroke)> {
        self.links.iter().zip(&self.routes.strokes)
    }

    /// The arrows into the initial states.
    pub(super) fn entries(&self) -> &[Stroke] {
        &self.routes.strokes[self.links.len()..]
    }

    /// With a margin.
    pub(super) fn bounds(&self) -> Rectangle {
        let states = self.ovals.iter().map(Oval::bounds);
        let parts = states.chain(self.routes.strokes.iter().map(Stroke::bounds));
        let whole = parts.reduce(Rectangle::union).unwrap_or_default();
        whole.grown(MARGIN)
    }

    /// The text of this drawing, with a warning if it is not clean.
    pub(super) fn exported(&self, text: String) -> Exported {
        let mut exported = Exported::whole(text);
        if self.routes.clashes > 0 {
            let warning = "the machine is too dense for every label and arrow to stand clear; Graphviz may do better with the dot export";
            exported.omissions.push(warning.to_owned());
        }
        exported
    }
}

/// Refuses a machine that is too large to draw, before its table is made.
pub(crate) fn check_states(states: usize) -> Limited<()> {
    if states > MOST_STATES {
        return Err(too_many("states in an exported diagram", MOST_STATES));
    }
    Ok(())
}

fn too_many(what: &'static str, most: usize) -> Limit {
    let remedy = "export the minimal machine, or export dot and let Graphviz draw it";
    Limit::Fixed { what, most, remedy }
}

fn drawable_graph(machine: &dyn Machine) -> Limited<Graph> {
    let graph = Graph::of(machine, Sinks::Hidden);
    if graph.arrows.len() > MOST_ARROWS {
        return Err(too_many("arrows in an SVG or TikZ picture", MOST_ARROWS));
    }
    Ok(graph)
}

fn links(graph: &Graph, measure: Measure) -> Vec<Link> {
    let place = |number: usize| {
        let place = graph.nodes.get_index_of(&number);
        place.expect("a graph's arrows join its nodes")
    };
    let links = graph.arrows.iter().map(|arrow| Link {
        from: place(arrow.from),
        to: place(arrow.to),
        caption: Caption::of_arrow(arrow, measure),
    });
    links.collect()
}

/// The states at their places, and the arrows between them.
struct Attempt {
    centres: Vec<Vector>,
    routes: Routes,
    cost: f64,
}

/// Gives the ovals their centres.
fn best_routes(ovals: &mut [Oval], links: &[Link], meter: &Meter) -> Limited<Routes> {
    /// Above this many arrows, only the cheapest arrangement is tried.
    const FEW_ARROWS: usize = 50;
    let arrangements = grid::arrangements(ovals, links, meter)?;
    let mut best = spread_out(ovals, links, &arrangements[0], meter)?;
    if links.len() <= FEW_ARROWS {
        for arrangement in &arrangements[1..] {
            let attempt = spread_out(ovals, links, arrangement, meter)?;
            if attempt.cost < best.cost {
                best = attempt;
            }
        }
    }
    for (oval, centre) in ovals.iter_mut().zip(best.centres) {
        oval.centre = centre;
    }
    Ok(best.routes)
}

/// The arrangement at the spacing that suits it.
fn spread_out(
    ovals: &mut [Oval],
    links: &[Link],
    arrangement: &Arrangement,
    meter: &Meter,
) -> Limited<Attempt> {
    /// What doubling the spacing costs for each arrow.
    const ROOM: f64 = 6.0;
    let step = least_step(ovals, links);
    let mut attempt_at = |spread: f64| -> Limited<Attempt> {
        place(ovals, &arrangement.cells, step * spread);
        let routes = route(ovals, links, meter)?;
        Ok(Attempt {
            centres: ovals.iter().map(|oval| oval.centre).collect(),
            cost: arrangement.cost + routes.cost + ROOM * spread * links.len() as f64,
            routes,
        })
    };
    let mut best = attempt_at(SPREADS[0])?;
    for &spread in &SPREADS[1..] {
        let attempt = attempt_at(spread)?;
        if attempt.cost < best.cost {
            best = attempt;
        } else if best.routes.clashes == 0 {
            break;
        }
    }
    Ok(best)
}

/// The distance between the centres of neighbours that leaves room for the two largest states and the widest label.
fn least_step(ovals: &[Oval], links: &[Link]) -> Vector {
    const AROUND_LABEL: f64 = 14.0;
    let two_largest = |radius: fn(&Oval) -> f64| {
        let radii = ovals.iter().map(radius).sorted_by(f64::total_cmp);
        radii.rev().take(2).sum()
    };
    let largest = Vector::new(
        two_largest(|oval| oval.radii.x),
        two_largest(|oval| oval.radii.y),
    );
    let between_states = links.iter().filter(|link| link.from != link.to);
    let widths = between_states.map(|link| link.caption.size.x + AROUND_LABEL);
    largest + Vector::new(widths.fold(LEAST_GAPS.x, f64::max), LEAST_GAPS.y)
}

/// The centres are whole numbers of points.
fn place(ovals: &mut [Oval], cells: &[Vector], step: Vector) {
    let cell_size = step * (1.0 / CELLS_PER_STEP);
    let cell_size = Vector::new(cell_size.x.ceil(), cell_size.y.ceil());
    for (oval, &cell) in ovals.iter_mut().zip(cells) {
        oval.centre = (cell - cells[0]).stretched(cell_size);
    }
}
