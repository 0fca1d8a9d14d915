//! The exports of the predictor: the core of a critical set, and the runs on a word.

use super::limits::{at_most, check_picture};
use super::request::Exporter;
use super::{graphs, latex, tables};
use crate::analysis::predictor::{self, Runs};
use crate::engine::predictor::{Core, Mode, Predictor};
use crate::formats::Failure;
use crate::report::explain::count;

const MOST_STEPS: usize = 2000;
const STEPS_PER_TABLE: usize = 10;

fn predictor_of(exporter: &Exporter) -> Result<Predictor, Failure> {
    let minimal = exporter.minimised()?;
    let content = minimal.as_ref().unwrap_or(exporter.content);
    predictor::of(content, exporter.budget)
}

pub(super) fn dot_core(exporter: &Exporter) -> Result<String, Failure> {
    let predictor = predictor_of(exporter)?;
    if exporter.minimal && predictor.sets.is_empty() {
        return Err(Failure::Unfit(
            "the minimal machine is deterministic, so it has no critical set and no core; leave out --minimal".into(),
        ));
    }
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
    let predictor = predictor_of(exporter)?;
    let runs = Runs::of(&predictor, word, Mode::Maximal, exporter.budget)?;
    let steps = runs.maximal.len().min(word.len()) + 1;
    let parts = (0..steps).step_by(STEPS_PER_TABLE).map(|first| {
        let end = steps.min(first + STEPS_PER_TABLE);
        tables::trace(&predictor, word, &runs, first..end)
    });
    Ok(latex::tables(parts))
}
