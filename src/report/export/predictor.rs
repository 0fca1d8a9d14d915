//! The exports of the predictor: the core of a critical set, and the runs on a word.

use super::limits::{at_most, check_picture};
use super::request::Exporter;
use super::tables::Run;
use super::{graphs, latex, tables};
use crate::engine::ids::Word;
use crate::engine::predictor::{Core, Mode, Predictor, Trace};
use crate::formats::Failure;
use crate::formats::long_word::WordReader;
use crate::report::explain::count;

const MOST_STEPS: usize = 2000;
const STEPS_PER_TABLE: usize = 10;

/// The first of these decides how many steps are shown.
const TRACED_MODES: [Mode; 3] = [Mode::Maximal, Mode::Minimal, Mode::Subset];

pub(super) fn dot_core(exporter: &Exporter) -> Result<String, Failure> {
    let predictor = Predictor::of(exporter.content.acceptor()?, exporter.budget)?;
    if exporter.set >= predictor.sets.len() {
        let sets = count(predictor.sets.len(), "critical set");
        return Err(Failure::Unfit(format!("the machine has {sets}")));
    }
    let core = Core::of(&predictor, exporter.set, exporter.budget)?.graph;
    check_picture(core.tuples.len())?;
    Ok(graphs::core(&predictor, exporter.set, &core).write())
}

pub(super) fn latex_trace(exporter: &Exporter) -> Result<String, Failure> {
    let Some(word) = &exporter.word else {
        return Err(Failure::Unfit(
            "a trace needs a word: give --word, or type one in the Predictor pane".into(),
        ));
    };
    at_most(word.len(), MOST_STEPS, "steps in a printed trace")?;
    let predictor = Predictor::of(exporter.content.acceptor()?, exporter.budget)?;
    let mut reader = WordReader::new(&predictor.nfa.alphabet);
    let letters: Word = word.iter().map(|symbol| reader.letter(symbol)).collect();
    let mut runs = Vec::new();
    for mode in TRACED_MODES {
        let trace = Trace::of(&predictor, mode, &letters, exporter.budget)?;
        runs.push(Run { mode, trace });
    }

    let steps = runs[0].trace.len().min(word.len()) + 1;
    let parts = (0..steps).step_by(STEPS_PER_TABLE).map(|first| {
        let end = steps.min(first + STEPS_PER_TABLE);
        tables::trace(&predictor, word, &runs, first..end)
    });
    Ok(latex::tables(parts))
}
