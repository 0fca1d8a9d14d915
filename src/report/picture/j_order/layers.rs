//! A partial order in rows, with few crossings between them.
//!
//! A node goes one row below the lowest that covers it. A line that skips rows gets a *waypoint* in each, which the lines
//! of one upper node share. The rows are then sorted by the mean place of each item's neighbours, downwards and upwards
//! in turn, and the order with the fewest crossings is kept. A sweep takes time quadratic in the lines between two rows.
//! Sugiyama, Tagawa and Toda (1981).

const SWEEPS: usize = 6;
/// The blank columns between two items of a row.
const GAP: i32 = 2;

/// A node or a waypoint, with its neighbours in the next rows.
#[derive(Clone, Default)]
pub(crate) struct Item {
    pub above: Vec<usize>,
    pub below: Vec<usize>,
}

/// The columns that an item takes on either side of its centre.
#[derive(Clone, Copy, Default)]
pub(crate) struct Reach {
    pub left: i32,
    pub right: i32,
}

pub(crate) struct Layers {
    /// The nodes under their own numbers, and then the waypoints.
    pub items: Vec<Item>,
    pub rows: Vec<Vec<usize>>,
    nodes: usize,
}

impl Layers {
    /// `covers` lists the nodes just below each node. They have higher numbers than it.
    pub(crate) fn of(covers: &[Vec<usize>]) -> Self {
        let mut depths = vec![0; covers.len()];
        for (upper, lowers) in covers.iter().enumerate() {
            for &lower in lowers {
                depths[lower] = depths[lower].max(depths[upper] + 1);
            }
        }
        let height = depths.iter().max().map_or(0, |deepest| deepest + 1);
        let mut layers = Self {
            items: vec![Item::default(); covers.len()],
            rows: vec![Vec::new(); height],
            nodes: covers.len(),
        };
        for (upper, lowers) in covers.iter().enumerate() {
            layers.rows[depths[upper]].push(upper);
            layers.hang(upper, lowers, &depths);
        }
        layers.untangle();
        layers
    }

    pub(crate) fn is_node(&self, item: usize) -> bool {
        item < self.nodes
    }

    /// Joins a node to those just below it, by one chain of waypoints.
    fn hang(&mut self, upper: usize, lowers: &[usize], depths: &[usize]) {
        let mut lowers = lowers.to_vec();
        lowers.sort_by_key(|&lower| depths[lower]);
        let mut end = upper;
        let mut depth = depths[upper];
        for lower in lowers {
            while depth + 1 < depths[lower] {
                depth += 1;
                let waypoint = self.items.len();
                self.items.push(Item::default());
                self.rows[depth].push(waypoint);
                self.join(end, waypoint);
                end = waypoint;
            }
            self.join(end, lower);
        }
    }

    fn join(&mut self, upper: usize, lower: usize) {
        self.items[upper].below.push(lower);
        self.items[lower].above.push(upper);
    }

    fn untangle(&mut self) {
        let mut best = self.rows.clone();
        let mut fewest = self.crossings();
        for sweep in 0..SWEEPS {
            if sweep % 2 == 0 {
                self.sort_rows(0..self.rows.len(), |item| &item.above);
            } else {
                self.sort_rows((0..self.rows.len()).rev(), |item| &item.below);
            }
            let crossings = self.crossings();
            if crossings < fewest {
                fewest = crossings;
                best.clone_from(&self.rows);
            }
        }
        self.rows = best;
    }

    /// The place of each item in its row.
    fn places(&self) -> Vec<i32> {
        let mut places = vec![0; self.items.len()];
        for row in &self.rows {
            note_places(row, &mut places);
        }
        places
    }

    fn sort_rows(&mut self, depths: impl Iterator<Item = usize>, guides: fn(&Item) -> &[usize]) {
        let mut places = self.places();
        for depth in depths {
            let wanted = |item: usize| {
                mean(guides(&self.items[item]), &places).unwrap_or(places[item].into())
            };
            self.rows[depth].sort_by(|&left, &right| wanted(left).total_cmp(&wanted(right)));
            note_places(&self.rows[depth], &mut places);
        }
    }

    fn crossings(&self) -> usize {
        let places = self.places();
        let mut crossings = 0;
        for row in &self.rows {
            let mut earlier_ends: Vec<i32> = Vec::new();
            for &upper in row {
                let ends = self.items[upper].below.iter().map(|&lower| places[lower]);
                for end in ends.clone() {
                    crossings += earlier_ends.iter().filter(|&&other| other > end).count();
                }
                earlier_ends.extend(ends);
            }
        }
        crossings
    }

    /// The column of each item's centre, given the reach of each node. The drawing begins at column 0.
    ///
    /// Each item stands as nearly as it can under those above it. A waypoint never stands right under an item that it
    /// is not joined to, where their lines would run into one another.
    pub(crate) fn centres(&self, reaches: &[Reach]) -> Vec<i32> {
        let mut reaches = reaches.to_vec();
        reaches.resize(self.items.len(), Reach::default());
        let mut centres = vec![0; self.items.len()];
        let mut row_above: &[usize] = &[];
        for row in &self.rows {
            let wanted = |&item: &usize| mean(&self.items[item].above, &centres).unwrap_or(0.0);
            let wanted: Vec<f64> = row.iter().map(wanted).collect();
            let mut push = 0;
            for (&item, centre) in row.iter().zip(spread(row, &wanted, &reaches)) {
                while self.is_in_the_way(item, centre + push, row_above, &centres) {
                    push += 1;
                }
                centres[item] = centre + push;
            }
            row_above = row;
        }
        let left_ends = (0..centres.len()).map(|item| centres[item] - reaches[item].left);
        let left = left_ends.min().unwrap_or(0);
        centres.iter().map(|centre| centre - left).collect()
    }

    fn is_in_the_way(&self, item: usize, x: i32, row_above: &[usize], centres: &[i32]) -> bool {
        let is_stranger = |upper: &usize| !self.items[item].above.contains(upper);
        let mut strangers = row_above.iter().copied().filter(is_stranger);
        !self.is_node(item) && strangers.any(|upper| centres[upper] == x)
    }
}

fn note_places(row: &[usize], places: &mut [i32]) {
    for (place, &item) in row.iter().enumerate() {
        places[item] = place as i32;
    }
}

fn mean(items: &[usize], values: &[i32]) -> Option<f64> {
    if items.is_empty() {
        return None;
    }
    let sum: f64 = items.iter().map(|&item| f64::from(values[item])).sum();
    Some(sum / items.len() as f64)
}

/// Neighbours in a row that touch, and so move together.
struct Block {
    items: usize,
    /// The sum of the shifts that its items ask for.
    pull: f64,
}

impl Block {
    fn shift(&self) -> f64 {
        self.pull / self.items as f64
    }
}

/// The centres nearest to those wanted at which the items do not overlap. The row is packed tight, and each item asks
/// for a shift. The shifts must not decrease from left to right, so neighbours that disagree are pooled.
fn spread(row: &[usize], wanted: &[f64], reaches: &[Reach]) -> Vec<i32> {
    let mut packed = Vec::new();
    let mut blocks: Vec<Block> = Vec::new();
    let mut left = 0;
    for (&item, wanted) in row.iter().zip(wanted) {
        let centre = left + reaches[item].left;
        left = centre + reaches[item].right + 1 + GAP;
        packed.push(centre);
        let mut block = Block {
            items: 1,
            pull: wanted - f64::from(centre),
        };
        while let Some(earlier) = blocks.pop_if(|earlier| earlier.shift() > block.shift()) {
            block.items += earlier.items;
            block.pull += earlier.pull;
        }
        blocks.push(block);
    }
    let shifts = blocks
        .iter()
        .flat_map(|block| std::iter::repeat_n(block.shift().floor() as i32, block.items));
    let shifted = packed.iter().zip(shifts);
    shifted.map(|(centre, shift)| centre + shift).collect()
}
