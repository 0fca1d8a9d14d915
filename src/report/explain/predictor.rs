//! Predictability, selectors and simulations.

use itertools::Itertools;

use crate::engine::ids::{Letter, State};
use crate::engine::predictor::{
    Core, Decision, Ending, Mode, Origin, Outcome, Predictor, Product, Stop,
};
use crate::engine::search::{Lasso, Pair};
use crate::engine::semigroup::term::Pattern;
use crate::engine::word_dag::WordDag;
use crate::formats::numbers::{count, number};
use crate::formats::word::{Speller, braced, shown};

pub(crate) fn mode_name(mode: Mode) -> &'static str {
    match mode {
        Mode::Maximal => "maximal",
        Mode::Minimal => "minimal",
        Mode::Optimal => "optimal",
        Mode::Deterministic => "deterministic",
        Mode::Subset => "subset",
    }
}

/// "2-predictable (bound 21)".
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
            shown(predictor.nfa.alphabet.symbol(letter))
        ),
    }
}

/// Why no look-ahead is enough for a pair of states.
pub(crate) fn endless(predictor: &Predictor, speller: &Speller, lasso: &Lasso<Pair>) -> String {
    let (first, second) = lasso.stem.from;
    let words = Pattern::word(&lasso.stem.word) + Pattern::word(&lasso.cycle).omega();
    format!(
        "{} and {} can both read {} for every n",
        predictor.nfa.name(first),
        predictor.nfa.name(second),
        speller.pattern(&words)
    )
}

/// A state's first few selectors `[ab]` and nonselectors `⌊a⌋`.
pub(crate) fn annotations(core: &Core, place: usize, speller: &Speller, most: usize) -> String {
    let mut parts = bracketed(&core.selectors[place], ['[', ']'], speller, most);
    parts.extend(bracketed(
        &core.nonselectors[place],
        ['⌊', '⌋'],
        speller,
        most,
    ));
    parts.join(" ")
}

/// The first `most` words in brackets, and then the number of the others. `None` stands for infinitely many.
fn bracketed(
    words: &Option<WordDag>,
    [open, close]: [char; 2],
    speller: &Speller,
    most: usize,
) -> Vec<String> {
    let Some(words) = words else {
        return vec![format!("{open}infinitely many{close}")];
    };
    let mut parts = Vec::new();
    for word in words.words().take(most) {
        parts.push(format!("{open}{}{close}", speller.word(&word)));
    }
    if words.len() > most {
        parts.push(format!("+{}", number(words.count() - most)));
    }
    parts
}

/// A state of a product: where each state of the set can be.
pub(crate) fn tuple(predictor: &Predictor, set: usize, product: &Product, node: State) -> String {
    let tuple = &product.tuples[node.index()];
    let mut components = Vec::new();
    for place in 0..predictor.sets[set].states.len() {
        components.push(states(predictor, &tuple.component(place).collect_vec()));
    }
    format!("({})", components.join(", "))
}

/// Which of null, singular, plural, primary, ultimate and cyclic a state of a product is.
pub(crate) fn tuple_kind(
    predictor: &Predictor,
    set: usize,
    product: &Product,
    node: State,
) -> String {
    let tuple = &product.tuples[node.index()];
    let name = |place: usize| predictor.nfa.name(predictor.sets[set].states[place]);
    let mut kinds: Vec<String> = Vec::new();
    if tuple.is_plural() {
        kinds.push("plural".into());
    } else if let Some(place) = tuple.readers().next() {
        kinds.push(format!("{}-singular", name(place)));
        if product.primary[node] {
            kinds.push("primary".into());
        }
    } else {
        kinds.push("null".into());
    }
    for place in tuple.readers() {
        if tuple.is_ultimate_for(&predictor.nfa, place) {
            kinds.push(format!("{}-ultimate", name(place)));
        }
    }
    if product.cyclic[node] {
        kinds.push("cyclic".into());
    }
    kinds.join(", ")
}

pub(crate) fn uses_handles(mode: Mode) -> bool {
    matches!(mode, Mode::Minimal | Mode::Optimal | Mode::Deterministic)
}

/// The key or handle of one decision.
pub(crate) fn key(decision: &Decision, mode: Mode, speller: &Speller, ahead: &[Letter]) -> String {
    if decision.set.is_none() {
        return "one edge: no look-ahead".into();
    }
    if mode == Mode::Subset {
        return "no look-ahead: all are kept".into();
    }
    let key = speller.word(&ahead[..decision.key_length]);
    match decision.ending {
        Ending::Unpredictable => "unpredictable: all are kept".into(),
        Ending::NoReader if mode == Mode::Optimal => format!("no handle, so key: {key}"),
        Ending::NoReader if uses_handles(mode) => "no handle".into(),
        _ if uses_handles(mode) => format!("handle: {key}"),
        _ => format!("key: {key}"),
    }
}

/// Whether a candidate is kept, and why.
pub(crate) fn candidate(decision: &Decision, index: usize, mode: Mode) -> (bool, &'static str) {
    let kept = |why| (true, why);
    let dropped = |why| (false, why);
    if mode == Mode::Subset {
        return kept("kept");
    }
    let (_, applies) = decision.candidates[index];
    let earlier = &decision.candidates[..index];
    let earlier_applies = earlier.iter().any(|&(_, applies)| applies);
    match decision.ending {
        Ending::Unpredictable => kept("kept"),
        _ if !applies => dropped("does not apply: it cannot read that"),
        Ending::Selector => kept("applies: minimal selector"),
        Ending::EndOfInput if mode == Mode::Deterministic && earlier_applies => {
            dropped("applies, but one branch is enough")
        }
        Ending::EndOfInput => kept("applies: it can read all that remains"),
        Ending::NoReader if matches!(mode, Mode::Minimal | Mode::Deterministic) => {
            dropped("cannot read the input far enough")
        }
        Ending::NoReader => kept("applies: no other can read further"),
    }
}

/// Why a simulation stopped. `next` is the symbol that it did not consume, if it is known.
pub(crate) fn stop(predictor: &Predictor, outcome: &Outcome, next: Option<&str>) -> String {
    let last = states(predictor, &outcome.states);
    let letter = next.unwrap_or("the next letter");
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
