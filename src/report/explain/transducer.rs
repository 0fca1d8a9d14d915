//! What was decided about a transducer, in plain words. All words are shown from left to right.

use super::statement::{About, Statement};
use crate::analysis::subject;
use crate::analysis::transducers::Degrees;
use crate::engine::classes::ClassId;
use crate::engine::ids::Word;
use crate::engine::semigroup::term::Pattern;
use crate::engine::transducer::{
    DifferentTails, Direction, Drift, Ending, InputLocality, Move, Study, TwoOutputs,
};
use crate::formats::Content;
use crate::formats::numbers::count;
use crate::formats::word::Speller;

/// A pumped part is stepped with this many copies.
const COPIES: usize = 3;

const UPPER_BOUNDS: &str = "This machine has no canonical form, so its semigroup is that of its behaviours and the verdicts are \
upper bounds: a yes holds for the function, and a no only for this machine.";

const HEAD_MOVES_ONLY: &str = "The semigroup of a two-way machine is that of its behaviours, which say how its head \
moves and not what it writes. The verdicts are about this machine alone: a definite one can still reverse its input.";

pub(crate) fn direction(direction: Direction) -> &'static str {
    if direction == Direction::LeftToRight {
        "left to right"
    } else {
        "right to left"
    }
}

/// Where a two-way machine's head goes.
pub(crate) fn head_arrow(head: Move) -> &'static str {
    if head == Move::Left { "←" } else { "→" }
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
    if direction == Direction::LeftToRight {
        written(stem) + written(cycle).omega() + written(ending)
    } else {
        written(ending) + written(cycle).omega() + written(stem)
    }
}

/// "a total function, sequential both ways, 2-ISL".
pub(crate) fn summary(study: &Study) -> String {
    if study.two_outputs.is_some() {
        return "a relation, not a function".into();
    }
    let is_total = study.without_output.is_none();
    let domain = if is_total { "total" } else { "partial" };
    let locality = match study.width_on_domain() {
        Some(k) if is_total => format!("{k}-ISL"),
        Some(k) => format!("{k}-ISL on its domain"),
        None => "not ISL".into(),
    };
    format!(
        "a {domain} function, {}, {locality}",
        sequential_ways(study)
    )
}

pub(super) fn sequential_ways(study: &Study) -> String {
    let own = study.direction;
    let opposite = own.opposite();
    match (study.is_sequential(own), study.is_sequential(opposite)) {
        (Some(true), Some(true)) => "sequential both ways".into(),
        (Some(false), Some(false)) => "sequential neither way".into(),
        (Some(false), Some(true)) => format!("sequential only {}", direction(opposite)),
        (Some(true), Some(false)) => format!("sequential only {}", direction(own)),
        (Some(true), None) => format!("sequential {}", direction(own)),
        (Some(false), None) | (None, _) => format!("not sequential {}", direction(own)),
    }
}

/// The account of a study, as it is written: a method for each property.
struct Account {
    input: Speller,
    output: Speller,
    lines: Vec<Statement>,
}

impl Account {
    fn say(&mut self, text: impl Into<String>) {
        self.lines.push(Statement::from(text));
    }

    /// Adds an input that the user can follow.
    fn show(&mut self, word: Pattern, remark: &str) {
        self.lines.push(Statement {
            text: format!("  {}{remark}", self.input.pattern(&word)),
            about: About::Word(word, COPIES),
        });
    }

    fn functionality(&mut self, study: &Study) {
        let Some(TwoOutputs { input, outputs }) = &study.two_outputs else {
            self.say("It is a function: no input has two outputs.");
            return;
        };
        self.say("It is not a function, and so neither sequential nor input strictly local:");
        let first = self.output.word(&outputs[0]);
        let second = self.output.word(&outputs[1]);
        self.show(
            Pattern::word(input),
            &format!(" gives both {first} and {second}"),
        );
    }

    fn totality(&mut self, study: &Study) {
        match &study.without_output {
            None => self.say("It is total: every input has an output."),
            Some(input) => {
                self.say("It is partial:");
                self.show(Pattern::word(input), " has no output");
            }
        }
    }

    fn sequentiality(&mut self, study: &Study) {
        self.drift(study.direction, study.drift.as_ref());
        let opposite = study.direction.opposite();
        match &study.opposite_drift {
            Ok(drift) => self.drift(opposite, drift.as_ref()),
            Err(_) => self.say(format!(
                "From {} it is too large to decide in passing; choose that direction to find out.",
                direction(opposite)
            )),
        }
    }

    fn drift(&mut self, way: Direction, drift: Option<&Drift>) {
        let Some(drift) = drift else {
            self.say(format!("It is sequential from {}.", direction(way)));
            return;
        };
        self.say(format!(
            "It is not sequential from {}. These inputs agree for ever longer, yet their outputs \
             drift apart:",
            direction(way)
        ));
        for ending in &drift.endings {
            self.show(family(way, &drift.stem, &drift.cycle, ending), "");
        }
    }

    fn locality(&mut self, study: &Study, locality: &InputLocality) {
        if study.without_output.is_some() {
            self.say(
                "Theorem 1 of Lambert and Heinz (2023), that ISL means definite, covers total \
                 functions. The classes are decided on the canonical machine with its dead state, \
                 and locality among the inputs that can still get an output.",
            );
        }
        match locality {
            InputLocality::Width(1) => self.say(
                "It is input strictly 1-local: each symbol's output depends on that symbol alone.",
            ),
            InputLocality::Width(k) => self.say(format!(
                "It is input strictly {k}-local: the state is fixed by the last {} read, and by \
                 no fewer.",
                count(k - 1, "symbol")
            )),
            InputLocality::Refuted(found) => self.tails(study.direction, found),
        }
    }

    fn tails(&mut self, way: Direction, found: &DifferentTails) {
        let written = |speller: &Speller, word: &Word| speller.word(&way.arrange(word.clone()));
        let next = if found.continuation.is_empty() {
            "the end of the word".into()
        } else {
            let continuation = written(&self.input, &found.continuation);
            format!("reading {continuation} and the end of the word")
        };
        self.say(format!(
            "It is not input strictly local. After these inputs, whose last n symbols read are \
             the same, {next} adds different tails:"
        ));
        for (stem, tail) in found.stems.iter().zip(&found.tails) {
            let tail = match tail {
                Some(tail) => written(&self.output, tail),
                None => "no output".into(),
            };
            let inputs = family(way, stem, &found.cycle, &Word::new());
            self.show(inputs, &format!(", then {tail}"));
        }
    }

    fn output_locality(&mut self, study: &Study) {
        let way = direction(study.direction);
        match &study.osl_k {
            _ if study.without_output.is_some() => {}
            Ok(Some(1)) => self.say("It is 1-OSL: it needs to remember nothing that it has written."),
            Ok(Some(2)) => self.say(format!("It is 2-OSL from {way}: it needs to remember only the last symbol written.")),
            Ok(Some(k)) => self.say(format!("It is {k}-OSL from {way}: it needs to remember only the last {} written.", count(k - 1, "symbol"))),
            Ok(None) => self.say(format!("It is not OSL from {way}: no number of the last symbols written tells what it does next.")),
            Err(_) => self.say("Whether it is OSL would take too much to decide."),
        }
    }

    fn deletion(&mut self, bound: Option<usize>) {
        match bound {
            Some(bound) => self.say(format!(
                "Its deletion bound is {bound}: reading {} always writes something.",
                count(bound, "symbol")
            )),
            None => self.say("It can delete a span of any length."),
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
    account.functionality(study);
    account.totality(study);
    if study.two_outputs.is_none() {
        account.sequentiality(study);
    }
    match &study.canonical {
        Some((machine, locality)) => {
            account.locality(study, locality);
            account.output_locality(study);
            account.deletion(machine.deletion_bound());
        }
        None => account.say(UPPER_BOUNDS),
    }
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

/// What is to be said of a document besides its classes, which is nothing unless it is a transducer.
pub(crate) fn remarks(content: &Content, study: Option<&Study>) -> Vec<Statement> {
    match study {
        Some(study) => properties(study),
        None if subject::is_upper_bound(content, None) => vec![HEAD_MOVES_ONLY.into()],
        None => Vec::new(),
    }
}

impl Degrees {
    pub(crate) fn describe(&self) -> String {
        let found = match self.composed {
            Some(k) => format!("the composition is {k}-ISL"),
            None => "the composition is not ISL".into(),
        };
        if self.first.is_none() || self.second.is_none() {
            return format!("{found}; Theorem 2 needs two total ISL functions");
        }
        let (Some(bound), Some(promised), Some(guaranteed)) =
            (self.deletion_bound, self.promised(), self.guaranteed())
        else {
            return format!(
                "{found}; the first function deletes unbounded spans, so Theorem 2 promises nothing"
            );
        };
        let mut text = format!(
            "{found}; the deletion bound is {bound}, and Theorem 2 promises degree {promised}"
        );
        if self.composed.is_some_and(|degree| degree > promised) {
            text += &format!(
                ", which overlooks the first machine's own window; counting it gives {guaranteed}"
            );
        }
        text
    }
}
