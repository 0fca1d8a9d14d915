//! What was decided about a transducer, in plain words. All words are shown from left to right.

use super::{About, Statement, count};
use crate::engine::classes::ClassId;
use crate::engine::ids::Word;
use crate::engine::semigroup::term::Pattern;
use crate::engine::transducer::{
    DifferentTails, Direction, Drift, Ending, InputLocality, Study, TwoOutputs,
};
use crate::formats::word::Speller;

/// A pumped part is stepped with this many copies.
const COPIES: usize = 3;

pub(crate) const UPPER_BOUNDS: &str = "This machine has no canonical form, so its semigroup is that of its behaviours and the verdicts are \
upper bounds: a yes holds for the function, and a no only for this machine.";

pub(crate) fn direction(direction: Direction) -> &'static str {
    if direction == Direction::LeftToRight {
        "left to right"
    } else {
        "right to left"
    }
}

pub(crate) fn no_output(ending: Ending) -> &'static str {
    if ending == Ending::Endless {
        "the run never ends"
    } else {
        "no run accepts it"
    }
}

/// `stem cycleⁿ ending`, which are in the order of reading.
pub(crate) fn family(direction: Direction, stem: &Word, cycle: &Word, ending: &Word) -> Pattern {
    let written = |word: &Word| Pattern::word(&direction.arrange(word.clone()));
    let parts = direction.arrange(vec![written(stem), written(cycle).omega(), written(ending)]);
    parts
        .into_iter()
        .fold(Pattern::word(&[]), |whole, part| whole + part)
}

pub(crate) fn summary(study: &Study) -> String {
    if study.two_outputs.is_some() {
        return "a relation, not a function".into();
    }
    let ways = [study.direction, study.direction.opposite()];
    let sequential = match ways.map(|way| study.is_sequential(way)) {
        [Some(true), Some(true)] => "sequential both ways".into(),
        [Some(false), Some(false)] => "sequential neither way".into(),
        [Some(false), Some(true)] => format!("sequential only {}", direction(ways[1])),
        [Some(true), Some(false)] => format!("sequential only {}", direction(ways[0])),
        [own, _] => format!(
            "{}sequential {}",
            if own == Some(true) { "" } else { "not " },
            direction(ways[0])
        ),
    };
    let (domain, proviso) = if study.without_output.is_some() {
        ("partial", " on its domain")
    } else {
        ("total", "")
    };
    let locality = study
        .width_on_domain()
        .map_or("not ISL".into(), |k| format!("{k}-ISL{proviso}"));
    format!("a {domain} function, {sequential}, {locality}")
}

struct Account {
    input: Speller,
    output: Speller,
    lines: Vec<Statement>,
}

impl Account {
    fn say(&mut self, text: impl Into<String>) {
        self.lines.push(text.into().into());
    }

    fn show(&mut self, word: Pattern, remark: &str) {
        self.lines.push(Statement {
            text: format!("  {}{remark}", self.input.pattern(&word)),
            about: About::Word(word, COPIES),
        });
    }

    fn sequentiality(&mut self, way: Direction, drift: Option<&Drift>) {
        let Some(Drift {
            stem,
            cycle,
            endings,
        }) = drift
        else {
            return self.say(format!("It is sequential from {}.", direction(way)));
        };
        self.say(format!(
            "It is not sequential from {}. These inputs agree for ever longer, yet their outputs drift apart:",
            direction(way)
        ));
        endings
            .iter()
            .for_each(|ending| self.show(family(way, stem, cycle, ending), ""));
    }

    fn tails(&mut self, way: Direction, found: &DifferentTails) {
        let written = |speller: &Speller, word: &Word| speller.word(&way.arrange(word.clone()));
        let next = match found.continuation.is_empty() {
            true => "the end of the word".into(),
            false => format!(
                "reading {} and the end of the word",
                written(&self.input, &found.continuation)
            ),
        };
        self.say(format!("It is not input strictly local. After these inputs, whose last n symbols read are the same, {next} adds different tails:"));
        for (stem, tail) in found.stems.iter().zip(&found.tails) {
            let tail = tail
                .as_ref()
                .map_or("no output".into(), |tail| written(&self.output, tail));
            self.show(
                family(way, stem, &found.cycle, &Word::new()),
                &format!(", then {tail}"),
            );
        }
    }
}

/// The whole account, with every witness.
pub(crate) fn properties(study: &Study) -> Vec<Statement> {
    let mut account = Account {
        input: Speller::new(&study.real_time.input),
        output: Speller::new(&study.real_time.output),
        lines: Vec::new(),
    };
    match &study.two_outputs {
        None => account.say("It is a function: no input has two outputs."),
        Some(TwoOutputs {
            input,
            outputs: [first, second],
        }) => {
            account
                .say("It is not a function, and so neither sequential nor input strictly local:");
            account.show(
                Pattern::word(input),
                &format!(
                    " gives both {} and {}",
                    account.output.word(first),
                    account.output.word(second)
                ),
            );
        }
    }
    match &study.without_output {
        None => account.say("It is total: every input has an output."),
        Some(input) => {
            account.say("It is partial:");
            account.show(Pattern::word(input), " has no output");
        }
    }
    if study.two_outputs.is_none() {
        account.sequentiality(study.direction, study.drift.as_ref());
        match &study.opposite_drift {
            Ok(drift) => account.sequentiality(study.direction.opposite(), drift.as_ref()),
            Err(_) => account.say(format!(
                "From {} it is too large to decide in passing; choose that direction to find out.",
                direction(study.direction.opposite())
            )),
        }
    }
    let Some((machine, locality)) = &study.canonical else {
        account.say(UPPER_BOUNDS);
        return account.lines;
    };
    if study.without_output.is_some() {
        account.say("Theorem 1 of Lambert and Heinz (2023), that ISL means definite, covers total functions. The classes are decided on the canonical machine with its dead state, and locality among the inputs that can still get an output.");
    }
    match locality {
        InputLocality::Width(1) => {
            account.say("It is input strictly 1-local: each symbol's output depends on that symbol alone.")
        }
        InputLocality::Width(k) => account.say(format!(
            "It is input strictly {k}-local: the state is fixed by the last {} read, and by no fewer.",
            count(k - 1, "symbol")
        )),
        InputLocality::Refuted(found) => account.tails(study.direction, found),
    }
    account.say(match machine.deletion_bound() {
        Some(bound) => {
            format!(
                "Its deletion bound is {bound}: reading {} always writes something.",
                count(bound, "symbol")
            )
        }
        None => "It can delete a span of any length.".into(),
    });
    account.lines
}

/// What the definite classes say of a process.
pub(crate) fn process_meaning(id: ClassId) -> Option<&'static str> {
    Some(match id.name() {
        "Def" => {
            "For a process, definite means input strictly local: what is written depends on the last few symbols read. The k of ISL is one more, as it counts the current symbol."
        }
        "TDef" => {
            "For a process, tier-definite means that what is written depends on the last few tier symbols read, however far back they lie, as in iterative spreading."
        }
        "TRDef" => {
            "For a process, tier-reverse-definite means that what is written depends on the first few tier symbols read, as in harmony that the first trigger controls."
        }
        _ => return None,
    })
}

/// The degrees of definiteness around a composition in which `first` applies before `second`.
pub(crate) struct Degrees {
    pub first: Option<usize>,
    pub second: Option<usize>,
    pub deletion_bound: Option<usize>,
    pub composed: Option<usize>,
}

impl Degrees {
    pub(crate) fn of(first: &Study, second: &Study, composed: &Study) -> Self {
        let deletion_bound = first
            .canonical
            .as_ref()
            .and_then(|(machine, _)| machine.deletion_bound());
        Self {
            first: first.isl_k(),
            second: second.isl_k(),
            deletion_bound,
            composed: composed.isl_k(),
        }
    }

    /// The degree that Theorem 2 states.
    pub(crate) fn promised(&self) -> Option<usize> {
        Some(self.first?.max(self.second? * self.deletion_bound?))
    }

    /// The same argument, with the symbols that fix the first machine's state counted before those that fix the second's.
    pub(crate) fn guaranteed(&self) -> Option<usize> {
        Some(self.first? + (self.second? - 1) * self.deletion_bound?)
    }

    pub(crate) fn describe(&self) -> String {
        let found = self
            .composed
            .map_or("the composition is not ISL".into(), |k| {
                format!("the composition is {k}-ISL")
            });
        match (self.promised().zip(self.guaranteed()), self.deletion_bound) {
            (Some((promised, guaranteed)), Some(bound)) => {
                let caveat = if self.composed > Some(promised) {
                    format!(
                        ", which overlooks the first machine's own window; counting it gives {guaranteed}"
                    )
                } else {
                    String::new()
                };
                format!(
                    "{found}; the deletion bound is {bound}, and Theorem 2 promises degree {promised}{caveat}"
                )
            }
            _ if self.first.and(self.second).is_none() => {
                format!("{found}; Theorem 2 needs two total ISL functions")
            }
            _ => format!(
                "{found}; the first function deletes unbounded spans, so Theorem 2 promises nothing"
            ),
        }
    }
}
