//! Reads the settings and the rows, with the states numbered as they are met.

use std::collections::BTreeMap;

use crate::engine::explore::Numbering;
use crate::engine::ids::State;
use crate::engine::transducer::Move;
use crate::formats::problem::{Problem, quoted};
use crate::formats::scanner::{setting, statements};
use crate::formats::symbol::check_symbol_in;
use crate::formats::word::EMPTY_WORD;

pub(super) struct Row<'a> {
    pub line: &'a str,
    pub from: State,
    pub read: &'a str,
    pub to: State,
    pub head: Move,
    pub written: Vec<&'a str>,
}

/// State 0 is the start.
pub(super) struct Rows<'a> {
    pub settings: BTreeMap<&'static str, &'a str>,
    pub names: Vec<String>,
    pub accepting: Vec<bool>,
    pub rows: Vec<Row<'a>>,
}

impl<'a> Rows<'a> {
    /// `keys` are the settings that the text may have.
    pub(super) fn read(text: &'a str, keys: &[&'static str]) -> Result<Self, Problem> {
        let mut settings = BTreeMap::new();
        let mut row_lines = Vec::new();
        for line in statements(text) {
            let Some((key, value)) = keys
                .iter()
                .find_map(|&key| Some((key, setting(line, key)?)))
            else {
                row_lines.push(line);
                continue;
            };
            if settings.insert(key, value).is_some() {
                let problem = Problem::new(format!("{key}: is given twice"), "keep one line");
                return Err(problem.at_part(text, value));
            }
        }

        let mut states = Numbering::from_iter(settings.get("start").copied());
        let mut rows = Vec::new();
        for line in row_lines {
            rows.push(read_row(text, line, keys, &mut states)?);
        }
        let finals = match settings.get("final") {
            Some(finals) if !rows.is_empty() => finals,
            _ => {
                return Err(Problem::new(
                    "the machine needs rows and final states",
                    "add rows, and a line such as final: 3",
                ));
            }
        };
        let mut accepting = vec![false; states.len()];
        for name in finals.split_whitespace() {
            accepting[state_of_some_row(text, name, &states, &rows)?] = true;
        }
        let start = states[0];
        state_of_some_row(text, start, &states, &rows)?;
        let names = states.into_iter().map(String::from).collect();
        Ok(Self {
            settings,
            names,
            accepting,
            rows,
        })
    }
}

fn read_row<'a>(
    text: &str,
    line: &'a str,
    keys: &[&str],
    states: &mut Numbering<&'a str>,
) -> Result<Row<'a>, Problem> {
    let fields: Vec<&str> = line.split_whitespace().collect();
    let [from, read, "->" | "→", to, head, ref written @ ..] = fields[..] else {
        let remedy = format!(
            "write STATE READ -> STATE MOVE WRITE, or one of {}:",
            keys.join(": ")
        );
        let problem = Problem::new("the line is neither a row nor a setting", remedy);
        return Err(problem.at_part(text, line));
    };
    let head = read_move(head).map_err(|problem| problem.at_part(text, head))?;
    let mut written = written.to_vec();
    written.retain(|&symbol| symbol != EMPTY_WORD);
    for symbol in &written {
        check_symbol_in(text, symbol)?;
    }
    if read == EMPTY_WORD {
        let problem = Problem::new("a row cannot read ε", "name the symbol under the head");
        return Err(problem.at_part(text, read));
    }
    check_symbol_in(text, read)?;
    let from = State::new(states.insert_full(from).0);
    let to = State::new(states.insert_full(to).0);
    Ok(Row {
        line,
        from,
        read,
        to,
        head,
        written,
    })
}

fn read_move(field: &str) -> Result<Move, Problem> {
    match field {
        "R" | "r" | "→" => Ok(Move::Right),
        "L" | "l" | "←" => Ok(Move::Left),
        _ => Err(Problem::new(
            format!("{} is no move", quoted(field)),
            "write L or R",
        )),
    }
}

/// A state that only a setting names is probably misspelled.
fn state_of_some_row(
    text: &str,
    name: &str,
    states: &Numbering<&str>,
    rows: &[Row],
) -> Result<State, Problem> {
    if let Some(state) = states.get_index_of(name).map(State::new)
        && rows.iter().any(|row| row.from == state || row.to == state)
    {
        return Ok(state);
    }
    let cause = format!("no row has the state {}", quoted(name));
    Err(Problem::new(cause, "name a state of the rows").at_part(text, name))
}
