//! A whole session in its file, and the file's text.

use serde::{Deserialize, Serialize};

use super::document::StoredDocument;
use super::omit::is_default;
use crate::formats::visible::is_unsafe;
use crate::formats::{Problem, ron_problem};
use crate::session::limits::ChosenLimits;
use crate::session::view::{OpenDialog, Pane};
use crate::session::workspace::Session;

const VERSION: u64 = 1;
const REMEDY: &str = "repair the file there, or open its previous copy";

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename = "Session", deny_unknown_fields)]
pub(crate) struct StoredSession {
    version: u64,
    #[serde(default)]
    pane: Pane,
    #[serde(default)]
    current: usize,
    #[serde(default, skip_serializing_if = "is_default")]
    notes: String,
    #[serde(default, skip_serializing_if = "is_default")]
    identities: Vec<String>,
    #[serde(default, skip_serializing_if = "is_default")]
    theme: Option<String>,
    #[serde(default, skip_serializing_if = "is_default")]
    limits: ChosenLimits,
    #[serde(default, skip_serializing_if = "is_default")]
    tour: Option<usize>,
    #[serde(default, skip_serializing_if = "is_default")]
    before_tour: Option<String>,
    #[serde(default, skip_serializing_if = "is_default")]
    dialog: Option<OpenDialog>,
    documents: Vec<StoredDocument>,
}

#[derive(Debug, thiserror::Error)]
pub(crate) enum Unusable {
    #[error(
        "it has format version {0}, and this eggbox reads version {VERSION}; upgrade eggbox to open it"
    )]
    Newer(u64),
    #[error(transparent)]
    Damaged(Problem),
}

impl StoredSession {
    pub(crate) fn of(session: &Session) -> Self {
        let store = |document| StoredDocument::of(document, session);
        Self {
            version: VERSION,
            pane: session.pane,
            current: session.current(),
            notes: session.notes.clone(),
            identities: session.identities.clone(),
            theme: session.theme.clone(),
            limits: session.limits,
            tour: session.tour,
            before_tour: session.before_tour.clone(),
            dialog: session.dialog.clone(),
            documents: session.documents.iter().map(store).collect(),
        }
    }

    pub(crate) fn restore(self) -> Session {
        let mut session = Session::default();
        session.pane = self.pane;
        session.notes = self.notes;
        session.identities = self.identities;
        session.theme = self.theme;
        session.limits = self.limits;
        session.tour = self.tour;
        session.before_tour = self.before_tour;
        session.dialog = self.dialog;
        let mut views = Vec::new();
        for mut document in self.documents {
            views.push(std::mem::take(&mut document.view));
            session.add(document.restore_without_view());
        }
        for (index, view) in views.into_iter().enumerate() {
            session.documents[index].view = view.restore(&mut session);
        }
        session.select(self.current);
        session
    }

    pub(crate) fn names(&self) -> Vec<&str> {
        self.documents
            .iter()
            .map(|document| document.name.as_str())
            .collect()
    }

    pub(crate) fn text_bytes(&self) -> usize {
        self.documents.iter().map(StoredDocument::text_bytes).sum()
    }

    pub(crate) fn without_texts(&self) -> Self {
        let documents = self.documents.iter().map(StoredDocument::without_texts);
        Self {
            documents: documents.collect(),
            ..self.clone()
        }
    }

    /// `None` unless the other has as many documents.
    pub(crate) fn with_texts_of(&self, other: &Self) -> Option<Self> {
        if self.documents.len() != other.documents.len() {
            return None;
        }
        let pairs = self.documents.iter().zip(&other.documents);
        let documents = pairs.map(|(own, other)| own.with_texts_of(other));
        Some(Self {
            documents: documents.collect(),
            ..self.clone()
        })
    }

    pub(crate) fn has_the_texts_of(&self, other: &Self) -> bool {
        self.with_texts_of(other).as_ref() == Some(self)
    }

    /// Whether there is nothing in it worth a file.
    pub(crate) fn is_blank(&self) -> bool {
        self.documents.is_empty() && self.notes.is_empty() && self.identities.is_empty()
    }

    /// Sources read best as they are, so strings are escaped only if the file would otherwise hold control characters.
    pub(crate) fn to_text(&self) -> String {
        let style = ron::ser::PrettyConfig::new()
            .struct_names(false)
            .compact_arrays(false)
            .depth_limit(5);
        let plain = self.written_in(style.clone().escape_strings(false));
        if plain.contains(|c| is_unsafe(c) && c != '\n' && c != '\t') {
            self.written_in(style.escape_strings(true))
        } else {
            plain
        }
    }

    fn written_in(&self, style: ron::ser::PrettyConfig) -> String {
        ron::ser::to_string_pretty(self, style).expect("a session is plain data") + "\n"
    }

    pub(crate) fn from_text(text: &str) -> Result<Self, Unusable> {
        let session: Self = ron::from_str(text).map_err(|error| match stated_version(text) {
            Some(version) if version > VERSION => Unusable::Newer(version),
            _ => Unusable::Damaged(ron_problem(&error, REMEDY)),
        })?;
        match session.version {
            VERSION => Ok(session),
            0 => {
                let problem = Problem::new("there is no format version 0", REMEDY);
                Err(Unusable::Damaged(problem))
            }
            newer => Err(Unusable::Newer(newer)),
        }
    }
}

/// Finds the version without parsing the rest, which a later format may not allow.
fn stated_version(text: &str) -> Option<u64> {
    let (_, rest) = text.split_once("version:")?;
    let digits = rest
        .trim_start()
        .split(|c: char| !c.is_ascii_digit())
        .next()?;
    digits.parse().ok()
}
