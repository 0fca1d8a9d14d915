//! The place of each class in the hierarchy's grid.

use std::sync::LazyLock;

use crate::engine::classes::ClassId;
use crate::session::view::Cursor;

const COLUMNS: usize = 4;
pub(super) const BRANCHES: [&str; COLUMNS] = ["piecewise", "local", "tier", "wider"];

/// The places that are chosen by hand. A class need not be named here: see [`Grid::new`].
const LAYOUT: &[[&str; COLUMNS]] = &[
    ["Com", "LCom", "TLCom", "SF"],
    ["FO2", "FO2S", "TFO2S", "FO2B"],
    ["LTriv", "LLTriv", "TLLTriv", ""],
    ["RTriv", "LRTriv", "TLRTriv", ""],
    ["PT", "LPT", "TLPT", "GLPT"],
    ["SPL", "Dot1", "", ""],
    ["Acom", "LAcom", "TLAcom", ""],
    ["", "LTT", "TLTT", ""],
    ["B", "LB", "TLB", ""],
    ["CB", "LT", "TLT", "GLT"],
    ["SP", "SL", "TSL", ""],
    ["coSP", "coSL", "coTSL", ""],
    ["", "GD", "TGD", "MTGD"],
    ["coFin", "Def", "TDef", "MTDef"],
    ["Fin", "RDef", "TRDef", "MTRDef"],
    ["Trivial", "Nil", "TNil", "MTF"],
];

pub(super) static GRID: LazyLock<Grid> = LazyLock::new(|| Grid::new(LAYOUT));

pub(super) struct Grid {
    rows: Vec<[Option<ClassId>; COLUMNS]>,
}

impl Grid {
    /// The classes that `layout` leaves out fill further rows, in the order of the table of classes. So no other class
    /// moves, and a saved cursor keeps its meaning.
    fn new(layout: &[[&str; COLUMNS]]) -> Self {
        let mut rows: Vec<_> = layout
            .iter()
            .map(|names| names.map(ClassId::find))
            .collect();
        let unplaced: Vec<ClassId> = ClassId::all()
            .filter(|&id| !rows.as_flattened().contains(&Some(id)))
            .collect();
        for classes in unplaced.chunks(COLUMNS) {
            rows.push(std::array::from_fn(|column| classes.get(column).copied()));
        }
        Self { rows }
    }

    pub(super) fn height(&self) -> usize {
        self.rows.len()
    }

    pub(super) fn class_at(&self, Cursor(row, column): Cursor) -> Option<ClassId> {
        *self.rows.get(row)?.get(column)?
    }

    pub(super) fn place_of(&self, id: ClassId) -> Cursor {
        let mut cells = self.rows.as_flattened().iter();
        let index = cells
            .position(|&cell| cell == Some(id))
            .expect("every class has a place");
        Cursor(index / COLUMNS, index % COLUMNS)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn assert_each_class_stands_once(grid: &Grid) {
        for id in ClassId::all() {
            assert_eq!(grid.class_at(grid.place_of(id)), Some(id));
        }
        let filled = grid.rows.as_flattened().iter().flatten();
        assert_eq!(filled.count(), ClassId::all().len());
    }

    #[test]
    fn the_layout_names_only_classes_and_each_once() {
        for &name in LAYOUT.as_flattened() {
            assert!(name.is_empty() || ClassId::find(name).is_some(), "{name}");
        }
        assert_each_class_stands_once(&GRID);
    }

    #[test]
    fn classes_that_the_layout_leaves_out_stand_below_it() {
        for kept_rows in 0..LAYOUT.len() {
            let grid = Grid::new(&LAYOUT[..kept_rows]);
            assert_each_class_stands_once(&grid);
            assert_eq!(grid.rows[..kept_rows], GRID.rows[..kept_rows]);
        }
    }
}
