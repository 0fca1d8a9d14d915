//! The pane's pages, and the names under which its cursors are saved.

use crate::session::view::PredictorPage;
use crate::tui::command::Command;

pub(super) const PAGES: [(PredictorPage, &str); 5] = [
    (PredictorPage::Run, "run"),
    (PredictorPage::Sets, "sets"),
    (PredictorPage::Core, "core"),
    (PredictorPage::Product, "product"),
    (PredictorPage::Edges, "edges"),
];

/// The footer of every page but the run.
pub(super) const TABLE_HINTS: &[Command] = &[
    Command::NextPredictorView,
    Command::NextPart,
    Command::PredictorTables,
    Command::PredictWord,
    Command::Core,
    Command::Follow,
];

pub(crate) const TRACE: &str = "predictor.trace";
pub(super) const STAGE: &str = "predictor.stage";
pub(super) const BRANCHES: &str = "predictor.branches";
pub(super) const STEP: &str = "predictor.step";
pub(crate) const SETS: &str = "predictor.sets";
pub(super) const KINDS: &str = "predictor.kinds";
pub(super) const WORDS: &str = "predictor.words";
pub(super) const GRAPH: &str = "predictor.graph";
pub(super) const GRAPH_DIAGRAM: &str = "predictor.graph-diagram";
pub(super) const EDGES: &str = "predictor.edges";
