//! Machines whose head moves both ways. Two-way transducers and Turing machines share one shape of text: lines such as
//! `start: 1`, and rows `STATE READ -> STATE MOVE WRITE…`.

use std::collections::BTreeMap;

use super::scanner::{setting, statements};
use super::word::EMPTY_WORD;
use super::{Problem, ReadOptions, quoted};
use crate::engine::accumulator::turing::{Action, TuringMachine};
use crate::engine::alphabet::Alphabet;
use crate::engine::explore::Numbering;
use crate::engine::ids::{END, START, State};
use crate::engine::transducer::{Move, Transducer, Transition, TwoWay};

const USUAL_STEP_LIMIT: usize = 1000;
const GREATEST_STEP_LIMIT: usize = 1_000_000;

struct Row<'a> {
    line: &'a str,
    from: State,
    read: &'a str,
    to: State,
    head: Move,
    written: Vec<&'a str>,
}

/// State 0 is the start.
struct Rows<'a> {
    settings: BTreeMap<&'static str, &'a str>,
    names: Vec<String>,
    accepting: Vec<bool>,
    rows: Vec<Row<'a>>,
}

impl<'a> Rows<'a> {
    fn read(text: &'a str, keys: &[&'static str]) -> Result<Self, Problem> {
        let setting_in = |line: &'a str| {
            keys.iter()
                .find_map(|&key| Some((key, setting(line, key)?)))
        };
        let mut settings = BTreeMap::new();
        for (key, value) in statements(text).filter_map(setting_in) {
            if settings.insert(key, value).is_some() {
                return Err(
                    Problem::new(format!("{key}: is given twice"), "keep one line")
                        .at_part(text, value),
                );
            }
        }
        let (mut states, mut rows) = (
            Numbering::from_iter(settings.get("start").copied()),
            Vec::new(),
        );
        for line in statements(text).filter(|line| setting_in(line).is_none()) {
            let fields: Vec<&str> = line.split_whitespace().collect();
            let [from, read, "->" | "→", to, head, ref written @ ..] = fields[..] else {
                let remedy = format!(
                    "write STATE READ -> STATE MOVE WRITE, or one of {}:",
                    keys.join(": ")
                );
                return Err(
                    Problem::new("the line is neither a row nor a setting", remedy)
                        .at_part(text, line),
                );
            };
            let head = match head {
                "R" | "r" | "→" => Move::Right,
                "L" | "l" | "←" => Move::Left,
                _ => {
                    return Err(Problem::new(
                        format!("{} is no move", quoted(head)),
                        "write L or R",
                    )
                    .at_part(text, head));
                }
            };
            let written: Vec<&str> = written
                .iter()
                .copied()
                .filter(|&symbol| symbol != EMPTY_WORD)
                .collect();
            for &symbol in written.iter().chain([&read]) {
                super::att::check_symbol(symbol)
                    .map_err(|problem| problem.at_part(text, symbol))?;
            }
            let [from, to] = [from, to].map(|name| State::new(states.insert_full(name).0));
            rows.push(Row {
                line,
                from,
                read,
                to,
                head,
                written,
            });
        }
        let finals = settings.get("final").filter(|_| !rows.is_empty());
        let finals = finals.ok_or_else(|| {
            Problem::new(
                "the machine needs rows and final states",
                "add rows, and a line such as final: 3",
            )
        })?;
        let mut accepting = vec![false; states.len()];
        let is_used = |state: &usize| {
            rows.iter()
                .any(|row| row.from.index() == *state || row.to.index() == *state)
        };
        for (name, is_final) in finals
            .split_whitespace()
            .map(|name| (name, true))
            .chain([(states[0], false)])
        {
            let unknown = || {
                Problem::new(
                    format!("no row has the state {}", quoted(name)),
                    "name a state of the rows",
                )
                .at_part(text, name)
            };
            accepting[states
                .get_index_of(name)
                .filter(is_used)
                .ok_or_else(unknown)?] |= is_final;
        }
        Ok(Self {
            settings,
            names: states.into_iter().map(String::from).collect(),
            accepting,
            rows,
        })
    }
}

pub(crate) fn two_way(text: &str, options: &ReadOptions) -> Result<TwoWay, Problem> {
    let Rows {
        names,
        accepting,
        rows,
        ..
    } = Rows::read(text, &["start", "final"])?;
    let boundary = |symbol: &str| {
        [(["⋊", "<"], START), (["⋉", ">"], END)]
            .into_iter()
            .find(|end| end.0.contains(&symbol))
            .map(|end| end.1)
    };
    let input = options.extend(&Alphabet::new(
        rows.iter()
            .map(|row| row.read)
            .filter(|read| boundary(read).is_none()),
    ));
    let (output, mut edges) = (
        Alphabet::new(rows.iter().flat_map(|row| row.written.clone())),
        vec![Vec::new(); names.len()],
    );
    for Row {
        from,
        read,
        to,
        head,
        written,
        ..
    } in rows
    {
        let output = written
            .iter()
            .filter_map(|symbol| output.letter(symbol))
            .collect();
        edges[from].push(Transition {
            input: boundary(read).or(input.letter(read)),
            to,
            output,
            head,
        });
    }
    let endings = accepting
        .iter()
        .map(|&accepts| vec![Vec::new(); accepts.into()])
        .collect();
    Ok(TwoWay(
        Transducer::new(
            [input, output],
            vec![(State(0), Vec::new())],
            edges,
            endings,
        )
        .named(names),
    ))
}

pub(crate) fn turing(text: &str) -> Result<TuringMachine, Problem> {
    let Rows {
        settings,
        names,
        accepting,
        rows,
    } = Rows::read(text, &["start", "final", "blank", "limit"])?;
    let step_limit = settings
        .get("limit")
        .map_or(Ok(USUAL_STEP_LIMIT), |limit| {
            let wrong = Problem::new(
                format!("{} is no step limit", quoted(limit)),
                format!("give a number up to {GREATEST_STEP_LIMIT}"),
            );
            limit
                .parse()
                .ok()
                .filter(|&limit| limit <= GREATEST_STEP_LIMIT)
                .ok_or(wrong.at_part(text, limit))
        })?;
    let blank = settings.get("blank").copied().unwrap_or("_");
    let symbols = Alphabet::new(
        rows.iter()
            .flat_map(|row| row.written.iter().copied().chain([row.read]))
            .chain([blank]),
    );
    let (letter, mut actions) = (
        |symbol| symbols.letter(symbol).unwrap_or_default(),
        BTreeMap::new(),
    );
    for Row {
        line,
        from,
        read,
        to,
        head,
        written,
    } in rows
    {
        let [write] = written[..] else {
            return Err(Problem::new(
                "a row must write exactly one symbol",
                "end it with the symbol to write",
            )
            .at_part(text, line));
        };
        if actions
            .insert(
                (from, letter(read)),
                Action {
                    to,
                    write: letter(write),
                    head,
                },
            )
            .is_some()
        {
            return Err(Problem::new(
                "an earlier row has the same state and symbol",
                "keep one: the machine is deterministic",
            )
            .at_part(text, line));
        }
    }
    Ok(TuringMachine {
        blank: letter(blank),
        symbols,
        names,
        accepting,
        actions,
        step_limit,
    })
}
