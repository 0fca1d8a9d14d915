//! Predictability, selectors and simulations.

use super::{count, number};
use crate::engine::ids::{Letter, State};
use crate::engine::predictor::{
    Core, Decision, Ending, Mode, Origin, Outcome, Predictor, Product, Stop,
};
use crate::engine::search::{Lasso, Pair};
use crate::engine::semigroup::term::Pattern;
use crate::engine::word_dag::WordDag;
use crate::formats::word::{Speller, braced};

pub(crate) fn mode_name(mode: Mode) -> &'static str {
    match mode {
        Mode::Maximal => "maximal",
        Mode::Minimal => "minimal",
        Mode::Optimal => "optimal",
        Mode::Deterministic => "deterministic",
        Mode::Subset => "subset",
    }
}

/// "2-predictable (at most 21 with 7 states)".
pub(crate) fn headline(predictor: &Predictor) -> String {
    let predictable = predictor.sets.iter().filter(|set| set.k.is_some()).count();
    match predictor.k() {
        Some(0) => "0-predictable: deterministic".into(),
        Some(k) => format!(
            "{}-predictable (bound {})",
            number(k),
            number(predictor.bound())
        ),
        None if predictable == 0 => "not predictable: every branch is kept".into(),
        None => format!(
            "partly predictable: look-ahead at {predictable} of {}, all branches kept at the rest",
            count(predictor.sets.len(), "critical set")
        ),
    }
}

pub(crate) const EPSILON_NOTE: &str = "epsilon edges were removed first: a state takes over the edges of the states that they lead to";

pub(crate) fn states(predictor: &Predictor, states: &[State]) -> String {
    match states {
        [] => "∅".into(),
        [only] => predictor.nfa.name(*only).into(),
        _ => braced(states.iter().map(|&state| predictor.nfa.name(state))),
    }
}

pub(crate) fn origin(predictor: &Predictor, origin: Origin) -> String {
    match origin {
        Origin::Initial => "start".into(),
        Origin::Fork(from, letter) => format!(
            "{} ─{}→",
            predictor.nfa.name(from),
            crate::formats::word::shown(predictor.nfa.alphabet.symbol(letter))
        ),
    }
}

pub(crate) fn endless(predictor: &Predictor, speller: &Speller, lasso: &Lasso<Pair>) -> String {
    let word =
        speller.pattern(&(Pattern::word(&lasso.stem.word) + Pattern::word(&lasso.cycle).omega()));
    format!(
        "{} and {} can both read {word} for every n",
        predictor.nfa.name(lasso.stem.from.0),
        predictor.nfa.name(lasso.stem.from.1)
    )
}

/// A state's first few selectors `[ab]` and nonselectors `⌊a⌋`.
pub(crate) fn annotations(core: &Core, place: usize, speller: &Speller, most: usize) -> String {
    let listed = |words: &Option<WordDag>, [open, close]: [&str; 2]| match words {
        None => vec![format!("{open}infinitely many{close}")],
        Some(words) => {
            let first = words
                .words()
                .take(most)
                .map(|word| format!("{open}{}{close}", speller.word(&word)));
            first
                .chain((words.len() > most).then(|| format!("+{}", number(words.count() - most))))
                .collect()
        }
    };
    [
        listed(&core.selectors[place], ["[", "]"]),
        listed(&core.nonselectors[place], ["⌊", "⌋"]),
    ]
    .concat()
    .join(" ")
}

/// A state of a product: where each state of the set can be.
pub(crate) fn tuple(predictor: &Predictor, set: usize, product: &Product, node: State) -> String {
    let component = |place| {
        states(
            predictor,
            &product.tuples[node.index()]
                .component(place)
                .collect::<Vec<_>>(),
        )
    };
    format!(
        "({})",
        (0..predictor.sets[set].states.len())
            .map(component)
            .collect::<Vec<_>>()
            .join(", ")
    )
}

/// Which of null, singular, plural, primary, ultimate and cyclic a state of a product is.
pub(crate) fn tuple_kind(
    predictor: &Predictor,
    set: usize,
    product: &Product,
    node: State,
) -> String {
    let (tuple, name) = (&product.tuples[node.index()], |place: usize| {
        predictor.nfa.name(predictor.sets[set].states[place])
    });
    let base = match tuple.readers().next() {
        None => "null".into(),
        Some(_) if tuple.is_plural() => "plural".into(),
        Some(place) => format!(
            "{}-singular{}",
            name(place),
            if product.primary[node] {
                ", primary"
            } else {
                ""
            }
        ),
    };
    let ultimate = tuple
        .readers()
        .filter(|&place| tuple.is_ultimate_for(&predictor.nfa, place))
        .map(|place| format!("{}-ultimate", name(place)));
    [base]
        .into_iter()
        .chain(ultimate)
        .chain(product.cyclic[node].then(|| "cyclic".into()))
        .collect::<Vec<_>>()
        .join(", ")
}

pub(crate) fn uses_handles(mode: Mode) -> bool {
    matches!(mode, Mode::Minimal | Mode::Optimal | Mode::Deterministic)
}

/// The key or handle of one decision.
pub(crate) fn key(decision: &Decision, mode: Mode, speller: &Speller, ahead: &[Letter]) -> String {
    let key = speller.word(&ahead[..decision.key_length]);
    match decision.ending {
        _ if decision.set.is_none() => "one edge: no look-ahead".into(),
        _ if mode == Mode::Subset => "no look-ahead: all are kept".into(),
        Ending::Unpredictable => "unpredictable: all are kept".into(),
        Ending::NoReader if mode == Mode::Optimal => format!("no handle, so key: {key}"),
        Ending::NoReader if uses_handles(mode) => "no handle".into(),
        _ if uses_handles(mode) => format!("handle: {key}"),
        _ => format!("key: {key}"),
    }
}

/// Whether a candidate is kept, and why.
pub(crate) fn candidate(decision: &Decision, index: usize, mode: Mode) -> (bool, &'static str) {
    let is_first = decision.candidates.iter().position(|candidate| candidate.1) == Some(index);
    match (decision.candidates[index].1, decision.ending) {
        _ if mode == Mode::Subset => (true, "kept"),
        (_, Ending::Unpredictable) => (true, "kept"),
        (false, _) => (false, "does not apply: it cannot read that"),
        (true, Ending::Selector) => (true, "applies: minimal selector"),
        (true, Ending::EndOfInput) if mode == Mode::Deterministic && !is_first => {
            (false, "applies, but one branch is enough")
        }
        (true, Ending::EndOfInput) => (true, "applies: it can read all that remains"),
        (true, Ending::NoReader) if matches!(mode, Mode::Minimal | Mode::Deterministic) => {
            (false, "cannot read the input far enough")
        }
        (true, Ending::NoReader) => (true, "applies: no other can read further"),
    }
}

/// Why a simulation stopped. `next` is the symbol that it did not consume, if it is known.
pub(crate) fn stop(predictor: &Predictor, outcome: &Outcome, next: Option<&str>) -> String {
    let (last, letter) = (
        states(predictor, &outcome.states),
        next.unwrap_or("the next letter"),
    );
    match outcome.stop {
        Stop::Consumed => format!("the input is used up in {last}"),
        Stop::NoFork => format!("{last} has no edge on {letter}"),
        Stop::NoHandle => format!("what follows {letter} has no handle at the fork from {last}"),
        Stop::NoHandleAtStart => "the word has no handle among the initial states".into(),
    }
}

pub(crate) fn membership(outcome: &Outcome) -> &'static str {
    match (outcome.is_member(), outcome.accepted) {
        (true, None) => "in the language",
        (false, None) => "not in the language",
        (true, Some(true)) => "accepted",
        (true, Some(false)) => "readable, but not accepted",
        (false, Some(_)) => "rejected",
    }
}
