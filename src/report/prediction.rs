//! A machine's look-ahead as a whole, with its critical sets and the run of one word.

use serde::Serialize;

use super::critical_set::CriticalSetReport;
use super::explain::predictor::headline;
use super::lines::Lines;
use super::simulation::RunReport;
use crate::analysis::simulation::TracedWord;
use crate::engine::predictor::Predictor;

#[derive(Serialize)]
pub(crate) struct PredictionReport<'a> {
    file: &'a str,
    k: Option<usize>,
    bound: usize,
    critical_sets: Vec<CriticalSetReport<'a>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    run: Option<RunReport<'a>>,
}

impl<'a> PredictionReport<'a> {
    pub(crate) fn new(
        file: &'a str,
        predictor: &'a Predictor,
        critical_sets: Vec<CriticalSetReport<'a>>,
        run: Option<&'a TracedWord>,
    ) -> Self {
        Self {
            file,
            k: predictor.k(),
            bound: predictor.bound(),
            critical_sets,
            run: run.map(|run| RunReport::new(predictor, run)),
        }
    }
}

/// The beginning of the readable text, to which the sets and the run are added.
pub(crate) fn heading(file: &str, predictor: &Predictor) -> Lines {
    let mut lines = Lines::default();
    lines.push(format!("{file}: {}", headline(predictor)));
    lines
}

/// A machine that was made to need the most look-ahead possible.
#[derive(Serialize)]
pub(crate) struct GeneratedReport<'a> {
    k: Option<usize>,
    bound: usize,
    text: &'a str,
}

impl<'a> GeneratedReport<'a> {
    pub(crate) fn new(predictor: &Predictor, text: &'a str) -> Self {
        Self {
            k: predictor.k(),
            bound: predictor.bound(),
            text,
        }
    }
}
