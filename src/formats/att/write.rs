//! Writes machines as AT&T text that foma and OpenFst accept.

use std::fmt::Write;

use super::labels::{EPSILON, label};
use crate::engine::alphabet::Alphabet;
use crate::engine::automaton::Nfa;
use crate::engine::ids::{Letter, State};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Naming {
    /// Numbers from 0 with the start first, as other tools require, and four columns.
    Numbers,
    /// The states' own names, and three columns.
    Kept,
}

/// A symbol without edges is declared, or leads to a dead state, because verdicts depend on the alphabet.
pub(crate) fn acceptor(nfa: &Nfa, naming: Naming) -> String {
    let start = match nfa.initial[..] {
        [start] if !stands_for_several(nfa, start) || naming == Naming::Numbers => Some(start),
        _ => None,
    };
    let order: Vec<State> = start
        .into_iter()
        .chain(nfa.states().filter(|&state| Some(state) != start))
        .collect();
    let mut names = vec![String::new(); nfa.len()];
    for (place, &state) in order.iter().enumerate() {
        names[state] = match naming {
            Naming::Numbers => (place + usize::from(start.is_none())).to_string(),
            // A row that began with # would be a comment.
            Naming::Kept if nfa.name(state).starts_with('#') => format!("\\{}", nfa.name(state)),
            Naming::Kept => nfa.name(state).into_owned(),
        };
    }
    let fresh = |stem: &str, number: usize| match naming {
        Naming::Numbers => number.to_string(),
        Naming::Kept => (0..)
            .map(|primes| stem.to_owned() + &"'".repeat(primes))
            .find(|name| !names.contains(name))
            .unwrap_or_default(),
    };
    let labels: Vec<String> = nfa
        .alphabet
        .symbols()
        .iter()
        .map(|symbol| label(symbol))
        .collect();
    let mut text = String::new();
    let edge = |text: &mut String, from: &str, to: &str, letter: Option<Letter>| {
        let label = letter.map_or(EPSILON, |letter| &labels[letter]);
        let _ = match naming {
            Naming::Numbers => writeln!(text, "{from}\t{to}\t{label}\t{label}"),
            Naming::Kept => writeln!(text, "{from}\t{to}\t{label}"),
        };
    };
    if start.is_none() {
        let start = fresh("start", 0);
        nfa.initial
            .iter()
            .for_each(|&state| edge(&mut text, &start, &names[state], None));
    }
    let (mut mentioned, mut used) = (vec![false; nfa.len()], vec![false; labels.len()]);
    for row in nfa.edges() {
        (mentioned[row.from], mentioned[row.to]) = (true, true);
        row.label.into_iter().for_each(|letter| used[letter] = true);
    }
    let dead = fresh("dead", nfa.len() + usize::from(start.is_none()));
    let declared: Vec<&str> = nfa
        .alphabet
        .letters()
        .filter(|&letter| !used[letter] && naming == Naming::Kept)
        .map(|letter| labels[letter].as_str())
        .collect();
    let mut unused = nfa
        .alphabet
        .letters()
        .filter(|&letter| !used[letter] && naming == Naming::Numbers);
    for &state in &order {
        nfa.edges_from(state)
            .iter()
            .for_each(|row| edge(&mut text, &names[state], &names[row.to], row.label));
        unused
            .by_ref()
            .for_each(|letter| edge(&mut text, &names[state], &dead, Some(letter)));
        if nfa.accepting[state] {
            // Alone on its row, an unusual name could pass for several fields or for a separator.
            let is_plain = names[state]
                .chars()
                .all(|c| c.is_alphanumeric() || "_-'".contains(c))
                && names[state] != "--";
            let _ = writeln!(
                text,
                "{}{}",
                names[state],
                if is_plain { "" } else { "\t0" }
            );
        } else if naming == Naming::Kept && (text.is_empty() || !mentioned[state]) {
            let _ = writeln!(text, "{}\tInfinity", names[state]);
        } else if text.is_empty() {
            // foma would take a row with the weight Infinity for a final state.
            edge(&mut text, &names[state], &names[state], None);
        }
    }
    if declared.is_empty() {
        text
    } else {
        format!("{}{}\n{text}", super::DECLARATION, declared.join(" "))
    }
}

/// Whether a reader would take this start state for a stand-in for the targets of its epsilon edges.
fn stands_for_several(nfa: &Nfa, start: State) -> bool {
    let out = nfa.edges_from(start);
    !out.is_empty()
        && !nfa.accepting[start]
        && out.iter().all(|edge| edge.label.is_none())
        && nfa.edges().iter().all(|edge| edge.to != start)
}

/// The table that `fstcompile --isymbols` and `--osymbols` need.
pub(crate) fn symbol_table(alphabet: &Alphabet) -> String {
    let labels = std::iter::once(EPSILON.to_owned())
        .chain(alphabet.symbols().iter().map(|symbol| label(symbol)));
    labels
        .enumerate()
        .map(|(number, label)| format!("{label}\t{number}\n"))
        .collect()
}
