//! Sends a row with characters about which terminals disagree, so that its columns hold in all of them.
//!
//! They disagree on the width of emoji and of sequences, so after each of those the cursor is put where it belongs.
//! Some also reorder right-to-left text, and would swap the cells of a table or mirror the row. So each right-to-left
//! word stands between left-to-right marks, which take no cell and keep the reordering inside the word.

use std::io::{self, Write};
use std::ops::RangeInclusive;

use ratatui::backend::{Backend, CrosstermBackend};
use ratatui::buffer::{Buffer, Cell};

use crate::report::picture::Glyphs;

const LEFT_TO_RIGHT_MARK: char = '\u{200e}';
const NON_JOINER: char = '\u{200c}';
const JOINER: char = '\u{200d}';
const LAM: char = '\u{644}';
const ALEFS: [char; 5] = ['\u{622}', '\u{623}', '\u{625}', '\u{627}', '\u{671}'];
const EMOJI: RangeInclusive<char> = '\u{1f000}'..='\u{1faff}';
/// The blocks that Unicode keeps for right-to-left scripts.
const RIGHT_TO_LEFT: [RangeInclusive<char>; 5] = [
    '\u{590}'..='\u{8ff}',
    '\u{fb1d}'..='\u{fdff}',
    '\u{fe70}'..='\u{fefc}',
    '\u{10800}'..='\u{10fff}',
    '\u{1e800}'..='\u{1efff}',
];

fn is_right_to_left(symbol: &str) -> bool {
    symbol.starts_with(|first| RIGHT_TO_LEFT.iter().any(|block| block.contains(&first)))
}

fn is_disputed(symbol: &str) -> bool {
    let is_sequence = symbol.chars().count() > 1;
    is_sequence || is_right_to_left(symbol) || symbol.starts_with(|first| EMOJI.contains(&first))
}

pub(super) fn is_in_row(frame: &Buffer, y: u16) -> bool {
    (0..frame.area.width).any(|x| is_disputed(frame[(x, y)].symbol()))
}

pub(super) fn send_row(
    backend: &mut CrosstermBackend<impl Write>,
    frame: &Buffer,
    y: u16,
) -> io::Result<()> {
    let row = graphemes_of(frame, y);
    for stretch in row.split_inclusive(|(_, cell)| is_disputed(cell.symbol())) {
        let Some((x, last)) = stretch.last() else {
            continue;
        };
        // A terminal that draws it narrower would leave what stood in the rest of its cells.
        let cells = Glyphs::cells(last.symbol());
        if cells > 1 {
            let mut blank = last.clone();
            blank.set_symbol(" ");
            backend.draw((*x..frame.area.width).take(cells).map(|x| (x, y, &blank)))?;
        }
        // Each call starts by moving the cursor.
        backend.draw(stretch.iter().map(|(x, cell)| (*x, y, cell)))?;
    }
    Ok(())
}

/// The cells in which a grapheme starts, with their columns, as they are to be sent.
fn graphemes_of(frame: &Buffer, y: u16) -> Vec<(u16, Cell)> {
    let mut row = Vec::new();
    let mut x = 0;
    while let Some(cell) = frame.cell((x, y)) {
        let next_x = x + Glyphs::cells(cell.symbol()).max(1) as u16;
        let next = frame.cell((next_x, y)).map_or(" ", Cell::symbol);
        let mut sent = cell.clone();
        sent.set_symbol(&kept_apart(cell.symbol(), next));
        row.push((x, sent));
        x = next_x;
    }
    row
}

/// A symbol with whatever keeps it from merging or changing places with the next.
fn kept_apart(symbol: &str, next: &str) -> String {
    // After a joiner, tmux puts the next character into the same cell.
    let mut sent = symbol.trim_end_matches(JOINER).to_owned();
    if symbol.starts_with(LAM) && next.starts_with(ALEFS) {
        sent.push(NON_JOINER);
    }
    if is_right_to_left(symbol) != is_right_to_left(next) {
        sent.push(LEFT_TO_RIGHT_MARK);
    }
    sent
}
