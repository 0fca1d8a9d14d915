//! Timbuk's format for tree automata, as libvata reads and writes it.

use itertools::Itertools;

use super::glance::Glance;
use super::quoted;
use super::scanner::{Parsed, Scanner, written_name};
use crate::engine::alphabet::{ANY_OTHER, Alphabet};
use crate::engine::budget::{Budget, Limit};
use crate::engine::explore::Numbering;
use crate::engine::ids::State;
use crate::engine::tree::{Hyperedge, Ranked, TreeAcceptor};

const PUNCTUATION: &str = "(),:";
const KEYWORDS: [&str; 5] = ["Ops", "Automaton", "States", "Final", "Transitions"];
const SECTIONS: &str =
    "the sections are Ops, Automaton, States, Final States and Transitions, in that order";
const EDGE: &str = "write an edge as f(p,q) -> r, and a leaf as a -> p";
const GREATEST_RANK: usize = 1000;

/// Things that a section declares. If it declares none, they are taken as they come.
struct Declared<T> {
    known: Numbering<T>,
    is_closed: bool,
}

impl<T: std::hash::Hash + Eq> Declared<T> {
    fn new(items: impl IntoIterator<Item = T>) -> Self {
        let known: Numbering<T> = items.into_iter().collect();
        Self {
            is_closed: !known.is_empty(),
            known,
        }
    }

    fn find(&mut self, item: T) -> Option<usize> {
        if self.is_closed {
            self.known.get_index_of(&item)
        } else {
            Some(self.known.insert_full(item).0)
        }
    }
}

/// After a keyword, the names up to the next one: each with its place, and its rank if it has one.
fn section<'a>(
    scanner: &mut Scanner<'a>,
    keyword: &str,
) -> Parsed<Vec<(&'a str, String, Option<usize>)>> {
    keyword
        .split(' ')
        .try_for_each(|word| scanner.expect(word, SECTIONS))?;
    let mut items = Vec::new();
    while let Some(word) = scanner
        .rest()
        .split_whitespace()
        .next()
        .filter(|word| !KEYWORDS.contains(word))
    {
        let name = scanner
            .name(PUNCTUATION)?
            .ok_or_else(|| scanner.expected("a name", SECTIONS))?;
        let rank = scanner
            .eat(":")
            .then(|| {
                scanner
                    .number()
                    .ok_or_else(|| scanner.expected("a rank", "write f:2"))
            })
            .transpose()?;
        items.push((word, name, rank));
    }
    Ok(items)
}

pub(crate) fn read(text: &str, budget: &Budget) -> Parsed<TreeAcceptor> {
    let (scanner, mut declared) = (&mut Scanner::new(text, text, true), Vec::new());
    for (place, label, rank) in section(scanner, "Ops")? {
        declared.push((
            label,
            rank.ok_or_else(|| {
                scanner.problem_at(place, format!("{} has no rank", quoted(place)), "write f:2")
            })?,
        ));
    }
    let mut symbols = Declared::new(declared);
    section(scanner, "Automaton")?;
    let mut states = Declared::new(section(scanner, "States")?.into_iter().map(|item| item.1));
    let mut state = |scanner: &Scanner, place: &str, name: String| {
        let undeclared = || {
            scanner.problem_at(
                place,
                format!("the state {} is not declared", quoted(&name)),
                "list it after States",
            )
        };
        states
            .find(name.clone())
            .map(State::new)
            .ok_or_else(undeclared)
    };
    let finals = section(scanner, "Final States")?
        .into_iter()
        .map(|(place, name, _)| state(scanner, place, name));
    let (finals, mut rows, meter) = (
        finals.collect::<Parsed<Vec<State>>>()?,
        Vec::new(),
        budget.meter("reading"),
    );
    scanner.expect("Transitions", SECTIONS)?;
    let mut next_state = |scanner: &mut Scanner| {
        let (place, name) = (
            scanner.rest(),
            scanner
                .name(PUNCTUATION)?
                .ok_or_else(|| scanner.expected("a state", EDGE))?,
        );
        state(scanner, place, name)
    };
    while scanner.peek().is_some() {
        let (place, label) = (
            scanner.rest(),
            scanner
                .name(PUNCTUATION)?
                .ok_or_else(|| scanner.expected("a symbol", EDGE))?,
        );
        let mut sources = Vec::new();
        if scanner.eat("(") && !scanner.eat(")") {
            while sources.is_empty() || scanner.eat(",") {
                sources.push(next_state(scanner)?);
            }
            scanner.expect(")", EDGE)?;
        }
        scanner.expect("->", EDGE)?;
        let Some(symbol) = symbols.find((label.clone(), sources.len())) else {
            let cause = format!(
                "{} is not declared with rank {}",
                quoted(&label),
                sources.len()
            );
            return Err(scanner.problem_at(
                place,
                cause,
                "list it after Ops, or correct the number of states",
            ));
        };
        rows.push((symbol, sources, next_state(scanner)?));
        meter.check(rows.len(), rows.len() * 160)?;
    }
    if symbols
        .known
        .iter()
        .any(|(label, rank)| *rank > if label == ANY_OTHER { 0 } else { GREATEST_RANK })
    {
        return Err(Limit::Fixed {
            what: "a symbol's rank",
            most: GREATEST_RANK,
            remedy: "use smaller ranks, and 0 for the wildcard",
        }
        .into());
    }
    let labels = Alphabet::new(symbols.known.iter().map(|symbol| &symbol.0));
    let ranked: Vec<_> = symbols
        .known
        .iter()
        .map(|(label, rank)| Ranked {
            label: labels.letter(label).unwrap_or_default(),
            rank: *rank,
        })
        .collect();
    let edges = rows
        .into_iter()
        .map(|(symbol, sources, sink)| Hyperedge {
            label: ranked[symbol].label,
            sources,
            sink,
        })
        .collect();
    let mut states: Vec<(String, bool)> =
        states.known.into_iter().map(|name| (name, false)).collect();
    finals.into_iter().for_each(|state| states[state].1 = true);
    Ok(TreeAcceptor::new(labels, ranked, states, edges))
}

fn name(text: &str) -> String {
    if KEYWORDS.contains(&text) {
        format!("\"{text}\"")
    } else {
        written_name(text, PUNCTUATION)
    }
}

pub(crate) fn write(acceptor: &TreeAcceptor) -> String {
    let mut names = Numbering::<String>::default();
    for (index, wanted) in acceptor.names.iter().enumerate() {
        (0..).find(|&tries| {
            names.insert(name(&(wanted.clone() + &format!("_{index}").repeat(tries))))
        });
    }
    let (label, state) = (
        |letter| name(acceptor.labels.symbol(letter)),
        |state: State| &names[state.index()],
    );
    let edge = |edge: &Hyperedge| match edge.sources.iter().copied().map(state).join(",") {
        sources if sources.is_empty() => format!("{} -> {}\n", label(edge.label), state(edge.sink)),
        sources => format!("{}({sources}) -> {}\n", label(edge.label), state(edge.sink)),
    };
    format!(
        "Ops {}\n\nAutomaton A\nStates {}\nFinal States {}\nTransitions\n{}",
        acceptor
            .symbols
            .iter()
            .map(|symbol| format!("{}:{}", label(symbol.label), symbol.rank))
            .join(" "),
        names.iter().join(" "),
        acceptor
            .states()
            .filter(|&q| acceptor.accepting[q])
            .map(state)
            .join(" "),
        acceptor.edges().iter().map(edge).join(""),
    )
}

pub(super) fn recognises(glance: &Glance) -> bool {
    glance.first_field() == Some("Ops") && glance.text.contains("Transitions")
}
