//! What is said of a transducer besides its classes: whether it is a function, total, sequential and local.

use std::rc::Rc;

use serde::Serialize;

use super::explain::transducer;
use super::json::JsonWord;
use super::lines::Lines;
use crate::analysis::subject;
use crate::engine::ids::Word;
use crate::engine::transducer::{
    DifferentTails, Direction, Drift, InputLocality, Study, TwoOutputs,
};
use crate::formats::Content;
use crate::formats::word::Speller;

#[derive(Serialize)]
#[serde(untagged)]
pub(super) enum FunctionReport {
    OneWay(Box<OneWayReport>),
    /// Neither question is decided for a two-way machine.
    TwoWay {
        sequential: Option<bool>,
        isl_k: Option<usize>,
        upper_bound: bool,
    },
}

impl FunctionReport {
    /// `None` unless the content is a transducer.
    pub(super) fn new(content: &Content, study: Option<&Study>) -> Option<Self> {
        let upper_bound = subject::is_upper_bound(content, study);
        match study {
            Some(study) => {
                let report = OneWayReport::new(content, study);
                Some(Self::OneWay(Box::new(report)))
            }
            None if upper_bound => Some(Self::TwoWay {
                sequential: None,
                isl_k: None,
                upper_bound,
            }),
            None => None,
        }
    }
}

#[derive(Serialize)]
pub(super) struct OneWayReport {
    direction: &'static str,
    function: bool,
    two_outputs: Option<TwoOutputsReport>,
    total: bool,
    without_output: Option<JsonWord>,
    sequential: Option<bool>,
    sequential_opposite: Option<bool>,
    drift: Option<DriftReport>,
    isl_k: Option<usize>,
    isl_k_on_domain: Option<usize>,
    /// Left out if a limit left it open.
    #[serde(skip_serializing_if = "Option::is_none")]
    osl_k: Option<Option<usize>>,
    different_tails: Option<DifferentTailsReport>,
    deletion_bound: Option<usize>,
    upper_bound: bool,
}

#[derive(Serialize)]
struct TwoOutputsReport {
    input: JsonWord,
    outputs: [JsonWord; 2],
}

#[derive(Serialize)]
struct DriftReport {
    stem: JsonWord,
    cycle: JsonWord,
    endings: [JsonWord; 2],
}

#[derive(Serialize)]
struct DifferentTailsReport {
    stems: [JsonWord; 2],
    cycle: JsonWord,
    continuation: JsonWord,
    tails: [Option<JsonWord>; 2],
}

impl OneWayReport {
    pub(super) fn new(content: &Content, study: &Study) -> Self {
        let evidence = Evidence::new(study);
        let mut different_tails = None;
        let mut deletion_bound = None;
        if let Some((machine, locality)) = &study.canonical {
            deletion_bound = machine.deletion_bound();
            if let InputLocality::Refuted(found) = locality {
                different_tails = Some(evidence.different_tails(found));
            }
        }
        let two_outputs = study.two_outputs.as_ref();
        let without_output = study.without_output.as_ref();
        Self {
            direction: direction_name(study.direction),
            function: two_outputs.is_none(),
            two_outputs: two_outputs.map(|found| evidence.two_outputs(found)),
            total: without_output.is_none(),
            without_output: without_output.map(|word| evidence.input(word)),
            sequential: study.is_sequential(study.direction),
            sequential_opposite: study.is_sequential(study.direction.opposite()),
            drift: study.drift.as_ref().map(|found| evidence.drift(found)),
            isl_k: study.isl_k(),
            isl_k_on_domain: study.width_on_domain(),
            osl_k: study.osl_k.clone().ok(),
            different_tails,
            deletion_bound,
            upper_bound: subject::is_upper_bound(content, Some(study)),
        }
    }
}

pub(super) fn direction_name(direction: Direction) -> &'static str {
    match direction {
        Direction::LeftToRight => "ltr",
        Direction::RightToLeft => "rtl",
    }
}

/// Spells a study's counterexamples, with every word from left to right.
struct Evidence {
    inputs: Rc<Speller>,
    outputs: Rc<Speller>,
    direction: Direction,
}

impl Evidence {
    fn new(study: &Study) -> Self {
        Self {
            inputs: Rc::new(Speller::new(&study.real_time.input)),
            outputs: Rc::new(Speller::new(&study.real_time.output)),
            direction: study.direction,
        }
    }

    fn input(&self, word: &Word) -> JsonWord {
        JsonWord::new(&self.inputs, word.clone())
    }

    fn output(&self, word: &Word) -> JsonWord {
        JsonWord::new(&self.outputs, word.clone())
    }

    /// For an input that the study holds in the order of reading.
    fn input_as_read(&self, word: &Word) -> JsonWord {
        JsonWord::new(&self.inputs, self.direction.arrange(word.clone()))
    }

    /// For an output that the study holds in the order of writing.
    fn output_as_written(&self, word: &Word) -> JsonWord {
        JsonWord::new(&self.outputs, self.direction.arrange(word.clone()))
    }

    fn two_outputs(&self, found: &TwoOutputs) -> TwoOutputsReport {
        TwoOutputsReport {
            input: self.input(&found.input),
            outputs: found.outputs.each_ref().map(|word| self.output(word)),
        }
    }

    fn drift(&self, found: &Drift) -> DriftReport {
        let input = |word| self.input_as_read(word);
        DriftReport {
            stem: input(&found.stem),
            cycle: input(&found.cycle),
            endings: found.endings.each_ref().map(input),
        }
    }

    fn different_tails(&self, found: &DifferentTails) -> DifferentTailsReport {
        let input = |word| self.input_as_read(word);
        let tail = |tail: &Option<Word>| tail.as_ref().map(|word| self.output_as_written(word));
        DifferentTailsReport {
            stems: found.stems.each_ref().map(input),
            cycle: input(&found.cycle),
            continuation: input(&found.continuation),
            tails: found.tails.each_ref().map(tail),
        }
    }
}

/// Writes nothing unless the content is a transducer.
pub(super) fn write(lines: &mut Lines, content: &Content, study: Option<&Study>) {
    if let Some(study) = study {
        lines.field("it is", transducer::summary(study));
    }
    let statements = transducer::remarks(content, study);
    if !statements.is_empty() {
        lines.blank();
    }
    for statement in statements {
        lines.push(format!("  {}", statement.text));
    }
}
