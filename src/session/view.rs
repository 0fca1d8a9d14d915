//! What the user is looking at. These types are written to session files, so fields may be added but never changed.
//!
//! Words are lists of symbols and places are plain numbers. Either may be out of date, so readers check them.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

pub(crate) use super::shared_word::SharedWord;
use crate::engine::predictor::Mode;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub(crate) enum Pane {
    #[default]
    Automaton,
    Green,
    Classes,
    Predictor,
    Learner,
    Source,
}

impl Pane {
    pub(crate) const ALL: [Self; 6] = [
        Self::Automaton,
        Self::Green,
        Self::Classes,
        Self::Predictor,
        Self::Learner,
        Self::Source,
    ];
}

/// A row and a column.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Cursor(pub usize, pub usize);

impl Cursor {
    /// The nearest place in a table of this size.
    pub(crate) fn within(self, rows: usize, columns: usize) -> Self {
        Self(
            self.0.min(rows.saturating_sub(1)),
            self.1.min(columns.saturating_sub(1)),
        )
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct OpenDialog {
    pub command: String,
    pub text: String,
    /// The characters between the caret and the end of the text.
    pub after_caret: usize,
    pub row: usize,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct View {
    /// By the name of the part that each belongs to.
    pub cursors: BTreeMap<String, Cursor>,
    pub focus: BTreeMap<Pane, String>,
    pub automaton: AutomatonView,
    pub green: GreenView,
    pub classes: ClassesView,
    pub predictor: PredictorView,
    pub learner: super::learner_view::LearnerView,
    pub source: SourceView,
    /// The format of the last export.
    pub export: Option<crate::report::export::exporter::Export>,
}

impl View {
    pub(crate) fn cursor(&self, part: &str) -> Cursor {
        self.cursors.get(part).copied().unwrap_or_default()
    }

    /// Goes back to an earlier view, without losing the learners and words that have been added since.
    pub(crate) fn return_to(&mut self, earlier: Self) {
        *self = Self {
            learner: std::mem::take(&mut self.learner),
            ..earlier
        };
    }

    pub(crate) fn set_cursor(&mut self, part: &str, cursor: Cursor) {
        self.cursors.insert(part.to_owned(), cursor);
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum TableKind {
    #[default]
    Written,
    Minimal,
    Tier,
    Pairs,
    Powerset,
    Words,
    Properties,
    Trim,
    Deterministic,
    NormalForm,
    Trees,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct AutomatonView {
    pub table: TableKind,
    /// Whether letters with equal columns share one.
    pub folded: bool,
    /// The word being stepped.
    pub word: Option<SharedWord>,
    /// The tree being stepped, as typed.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub tree: Option<std::sync::Arc<str>>,
    /// A word whose map is shown as an extra column.
    pub map: Option<SharedWord>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum GreenScope {
    #[default]
    S,
    M,
    X,
    /// The local monoid of this word's idempotent power.
    Local(SharedWord),
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct GreenView {
    pub scope: GreenScope,
    pub cayley_table: bool,
    /// A word whose element is selected, whatever the cursors say, until one of them moves.
    pub sought: Option<SharedWord>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum ClassesPage {
    #[default]
    Hierarchy,
    List,
    Grammar,
    Identities,
    Documents,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct ClassesView {
    pub page: ClassesPage,
    /// The width of witnesses and approximations, if not the usual one.
    pub width: Option<usize>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum PredictorPage {
    #[default]
    Run,
    Sets,
    Core,
    Product,
    Edges,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, clap::ValueEnum)]
pub(crate) enum PredictorMode {
    /// Goes on as far as the machine can read
    #[default]
    Maximal,
    /// Stops as soon as the word cannot be finished
    Minimal,
    /// Minimal, until maximal has to take over
    Optimal,
    /// Minimal with one branch only, which decides membership
    Deterministic,
    /// No look-ahead, for comparison
    Subset,
}

impl From<PredictorMode> for Mode {
    fn from(stored: PredictorMode) -> Self {
        match stored {
            PredictorMode::Maximal => Self::Maximal,
            PredictorMode::Minimal => Self::Minimal,
            PredictorMode::Optimal => Self::Optimal,
            PredictorMode::Deterministic => Self::Deterministic,
            PredictorMode::Subset => Self::Subset,
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct PredictorView {
    pub page: PredictorPage,
    pub word: Option<SharedWord>,
    pub mode: PredictorMode,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct SourceView {
    /// Whether keys go to the text.
    pub editing: bool,
    /// The caret's place in its line, in characters.
    pub column: usize,
}
