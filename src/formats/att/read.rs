//! Builds a machine from the rows, and notes every guess.

use super::labels::{self, SymbolTable};
use super::rows::{EdgeRow, Rows, weight};
use crate::engine::alphabet::{ANY_OTHER, Alphabet, natural_order};
use crate::engine::automaton::{Edge, Nfa};
use crate::engine::budget::Budget;
use crate::engine::ids::State;
use crate::engine::transducer::{Process, Transducer, Transition};
use crate::formats::{Content, Failure, Problem, ReadOptions, Role, quoted};

pub(crate) fn read(
    text: &str,
    options: &ReadOptions,
    notes: &mut Vec<String>,
    budget: &Budget,
) -> Result<Content, Failure> {
    let mut rows = Rows::split(text, budget)?;
    if rows.states.is_empty() {
        notes.push("there are no rows, so the language is empty".into());
        rows.states.insert("0");
    }
    if fourth_fields_are_weights(&rows, options) {
        notes.push("column four holds decimals and was read as weights; --as transducer reads it as outputs".into());
        rows.edges.iter_mut().for_each(|edge| edge.fourth = None);
    }
    let table = options
        .symbols
        .as_deref()
        .map(SymbolTable::read)
        .transpose()?;
    let symbols = symbols(text, &rows, table.as_ref(), notes)?;
    let output = |edge: &EdgeRow| edge.fourth.unwrap_or(edge.input);
    let changes = |edge: &EdgeRow| {
        output(edge) != edge.input && symbols[output(edge) as usize] != symbols[edge.input as usize]
    };
    let role = options.role.unwrap_or(if rows.edges.iter().any(changes) {
        Role::Transducer
    } else {
        Role::Acceptor
    });
    let is_number = |label: u32| weight(rows.labels[label as usize]).is_some();
    let writes_only_numbers = || {
        rows.edges
            .iter()
            .all(|edge| edge.fourth.is_none_or(is_number) && !is_number(edge.input))
    };
    if options.role.is_none()
        && role == Role::Transducer
        && !rows.has_fifth_field
        && writes_only_numbers()
    {
        notes.push("column four holds whole numbers and was read as outputs; --as acceptor reads it as weights".into());
    }
    let is_silent = |edge: &EdgeRow| {
        [edge.input, output(edge)]
            .iter()
            .all(|&label| symbols[label as usize].is_none())
    };
    let states = States::of(&mut rows, is_silent, options, notes)?;
    let declared = rows
        .declared
        .iter()
        .filter_map(|label| labels::symbol(label).ok().flatten());
    if role == Role::Transducer {
        let alphabets = transducer_alphabets(&rows, &symbols, table.as_ref(), declared);
        let machine = transducer(text, &rows, &symbols, alphabets, states)?;
        let extended = match machine.input.any_other() {
            Some(_) => machine.widened(&Alphabet::new(&options.alphabet)),
            None => machine.over(&options.extend(&machine.input), &machine.output),
        };
        return Ok(Content::Transducer(Process::of(extended)));
    }
    let side = |edge: &EdgeRow| {
        (if role == Role::Output {
            output(edge)
        } else {
            edge.input
        }) as usize
    };
    let alphabet = alphabet_of(
        &symbols,
        rows.edges.iter().map(side),
        table.iter().flat_map(SymbolTable::declared).chain(declared),
    );
    let letters: Vec<_> = symbols
        .iter()
        .map(|symbol| alphabet.letter(labels::on_one_side(symbol.as_ref()?)))
        .collect();
    let edge = |row: &EdgeRow| Edge {
        from: State(row.from),
        label: letters[side(row)],
        to: State(row.to),
    };
    let nfa = Nfa::new(
        alphabet,
        states.initial,
        states.accepting,
        rows.edges.iter().map(edge).collect(),
    )
    .named(states.names);
    note_unreachable(&nfa, options, notes);
    Ok(Content::Acceptor(nfa))
}

/// A symbol table serves both sides, so what is only ever written is not an input. The wildcard reads no known symbol.
fn transducer_alphabets(
    rows: &Rows,
    symbols: &[Option<String>],
    table: Option<&SymbolTable>,
    declared: impl Iterator<Item = String>,
) -> [Alphabet; 2] {
    let output = alphabet_of(
        symbols,
        rows.edges
            .iter()
            .map(|edge| edge.fourth.unwrap_or(edge.input) as usize),
        [].into_iter(),
    );
    let unwritten = table
        .into_iter()
        .flat_map(SymbolTable::declared)
        .filter(|symbol| output.letter(symbol).is_none());
    let input = alphabet_of(
        symbols,
        rows.edges.iter().map(|edge| edge.input as usize),
        declared.chain(unwritten),
    );
    [
        if input.any_other().is_some() {
            input.union(&output)
        } else {
            input
        },
        output,
    ]
}

fn transducer(
    text: &str,
    rows: &Rows,
    symbols: &[Option<String>],
    [input, output]: [Alphabet; 2],
    states: States,
) -> Result<Transducer, Problem> {
    let mut edges = vec![Vec::new(); states.names.len()];
    for row in &rows.edges {
        let [read, written] = [row.input, row.fourth.unwrap_or(row.input)]
            .map(|label| symbols[label as usize].as_deref());
        if written == Some(labels::UNKNOWN) || (written == Some(ANY_OTHER) && read != written) {
            let remedy = "list the symbols that it may write, or take one side with --as acceptor or --as output";
            let label = rows.labels[row.fourth.unwrap_or(row.input) as usize];
            return Err(
                Problem::new("an edge writes any unknown symbol at all", remedy)
                    .at_part(text, label),
            );
        }
        let (read, written) = (
            read.and_then(|symbol| input.letter(labels::on_one_side(symbol))),
            written.and_then(|symbol| output.letter(symbol)),
        );
        edges[row.from as usize].push(Transition::new(
            read,
            written.into_iter().collect(),
            State(row.to),
        ));
    }
    let initial = states
        .initial
        .iter()
        .map(|&state| (state, Vec::new()))
        .collect();
    let endings = states
        .accepting
        .iter()
        .map(|&accepts| vec![Vec::new(); accepts.into()])
        .collect();
    Ok(Transducer::new([input, output], initial, edges, endings).named(states.names))
}

fn fourth_fields_are_weights(rows: &Rows, options: &ReadOptions) -> bool {
    let fourths = rows
        .edges
        .iter()
        .filter_map(|edge| Some((edge.input, edge.fourth?)));
    let field = |label: u32| rows.labels[label as usize];
    let is_decimal = |field: &str| {
        !field
            .bytes()
            .all(|byte| byte.is_ascii_digit() || byte == b'-' || byte == b'+')
    };
    matches!(options.role, None | Some(Role::Acceptor))
        && !rows.has_fifth_field
        && fourths
            .clone()
            .all(|(_, fourth)| weight(field(fourth)).is_some())
        && fourths
            .clone()
            .any(|(input, fourth)| input != fourth && is_decimal(field(fourth)))
}

/// What each label in use stands for.
fn symbols(
    text: &str,
    rows: &Rows,
    table: Option<&SymbolTable>,
    notes: &mut Vec<String>,
) -> Result<Vec<Option<String>>, Problem> {
    let mut used = vec![false; rows.labels.len()];
    rows.edges
        .iter()
        .flat_map(|edge| edge.fourth.into_iter().chain([edge.input]))
        .for_each(|label| used[label as usize] = true);
    let in_use = || {
        rows.labels
            .iter()
            .zip(&used)
            .filter(|&(_, &used)| used)
            .map(|(label, _)| *label)
    };
    let all_numbers = in_use().all(|label| label.parse::<u64>().is_ok());
    let by_name =
        table.is_some_and(|table| !all_numbers || in_use().all(|label| table.has_name(label)));
    if all_numbers && in_use().any(|label| label == "0") && table.is_none() {
        notes.push("0 was read as an ordinary symbol; with --symbols TABLE it is epsilon".into());
    } else if all_numbers && by_name && !rows.edges.is_empty() {
        notes.push(
            "every label is a symbol's name in the table, so none was read as a symbol's number"
                .into(),
        );
    }
    let meaning = |(&label, &used): (&&str, &bool)| {
        let symbol = match table {
            _ if !used => Ok(None),
            Some(table) => table.symbol(label, by_name),
            None => labels::symbol(label),
        };
        symbol.map_err(|problem| problem.at_part(text, label))
    };
    rows.labels.iter().zip(&used).map(meaning).collect()
}

fn alphabet_of(
    symbols: &[Option<String>],
    labels: impl Iterator<Item = usize>,
    declared: impl Iterator<Item = String>,
) -> Alphabet {
    let mut used = vec![false; symbols.len()];
    labels.for_each(|label| used[label] = true);
    let mentioned = symbols
        .iter()
        .zip(used)
        .filter_map(|(symbol, used)| symbol.clone().filter(|_| used));
    Alphabet::new(
        mentioned
            .chain(declared)
            .map(|symbol| labels::on_one_side(&symbol).to_owned()),
    )
}

struct States {
    names: Vec<String>,
    initial: Vec<State>,
    accepting: Vec<bool>,
}

impl States {
    /// Also renumbers the rows, so that the states are in the order of their names.
    fn of(
        rows: &mut Rows,
        is_silent: impl Fn(&EdgeRow) -> bool,
        options: &ReadOptions,
        notes: &mut Vec<String>,
    ) -> Result<Self, Problem> {
        let find = |name: &String| {
            let unknown = || {
                Problem::new(
                    format!("there is no state {}", quoted(name)),
                    "give --initial the names of states in the file",
                )
            };
            rows.states
                .get_index_of(name.as_str())
                .map(|state| state as u32)
                .ok_or_else(unknown)
        };
        let mut initial: Vec<u32> = options.initial.iter().map(find).collect::<Result<_, _>>()?;
        let mut kept: Vec<u32> = (0..rows.states.len() as u32).collect();
        if initial.is_empty() {
            let only_branches = rows
                .edges
                .iter()
                .all(|edge| edge.to != 0 && (edge.from != 0 || is_silent(edge)));
            if only_branches && !rows.finals.contains(&0) {
                initial = rows
                    .edges
                    .extract_if(.., |edge| edge.from == 0)
                    .map(|edge| edge.to)
                    .collect();
            }
            if initial.is_empty() {
                initial.push(0);
                // Some programs always start in state 0, and print their states in any order.
                if rows.states.get_index_of("0").is_some_and(|place| place > 0) {
                    let start = rows.states[0];
                    notes.push(format!(
                        "the first row makes {start} the initial state; --initial 0 starts from 0"
                    ));
                }
            } else {
                kept.remove(0);
                let start = rows.states[0];
                notes.push(format!("state {start} has only epsilon edges, so their targets are the initial states; --initial {start} keeps it"));
            }
        }
        kept.sort_by(|&p, &q| natural_order(rows.states[p as usize], rows.states[q as usize]));
        let mut number = vec![0; rows.states.len()];
        kept.iter()
            .zip(0..)
            .for_each(|(&state, place)| number[state as usize] = place);
        rows.edges.iter_mut().for_each(|edge| {
            (edge.from, edge.to) = (number[edge.from as usize], number[edge.to as usize])
        });
        let mut accepting = vec![false; kept.len()];
        rows.finals
            .iter()
            .for_each(|&state| accepting[number[state as usize] as usize] = true);
        let names = kept
            .iter()
            .map(|&state| rows.states[state as usize].to_owned())
            .collect();
        Ok(Self {
            names,
            initial: initial
                .iter()
                .map(|&state| State(number[state as usize]))
                .collect(),
            accepting,
        })
    }
}

fn note_unreachable(nfa: &Nfa, options: &ReadOptions, notes: &mut Vec<String>) {
    let unreachable = nfa.reachable().iter().filter(|&&reached| !reached).count();
    if let ([start], true) = (
        nfa.initial.as_slice(),
        unreachable > 0 && options.initial.is_empty(),
    ) {
        let (start, total) = (nfa.name(*start), nfa.len());
        notes.push(format!("the first row starts at {start}, which leaves {unreachable} of {total} states unreachable; --initial names another start"));
    }
}
