//! Two-way transducers. A row may read a boundary, `⋊` (or `<`) or `⋉` (or `>`), and writes any number of symbols.

use super::rows::Rows;
use crate::engine::alphabet::Alphabet;
use crate::engine::ids::{END, Letter, START, State};
use crate::engine::transducer::{Transducer, Transition, TwoWay};
use crate::formats::content::Content;
use crate::formats::input::Input;
use crate::formats::problem::Failure;

pub(in crate::formats) fn read_two_way(
    input: &Input,
    _notes: &mut Vec<String>,
) -> Result<Content, Failure> {
    let Rows {
        names,
        accepting,
        rows,
        ..
    } = Rows::read(input.text, &["start", "final"])?;
    let symbols_read = rows
        .iter()
        .map(|row| row.read)
        .filter(|read| boundary(read).is_none());
    let inputs = input.options.extend(&Alphabet::new(symbols_read));
    let outputs = Alphabet::new(rows.iter().flat_map(|row| row.written.iter().copied()));

    let mut edges = vec![Vec::new(); names.len()];
    for row in rows {
        edges[row.from].push(Transition {
            input: boundary(row.read).or(inputs.letter(row.read)),
            to: row.to,
            output: row
                .written
                .iter()
                .filter_map(|symbol| outputs.letter(symbol))
                .collect(),
            head: row.head,
        });
    }
    let initial = vec![(State(0), Vec::new())];
    let endings = Transducer::silent_endings(&accepting);
    let machine = Transducer::new([inputs, outputs], initial, edges, endings).named(names);
    Ok(Content::TwoWay(TwoWay(machine)))
}

fn boundary(symbol: &str) -> Option<Letter> {
    match symbol {
        "⋊" | "<" => Some(START),
        "⋉" | ">" => Some(END),
        _ => None,
    }
}
