//! The session file: readable RON with a version. It holds sources and cursors, and nothing that can be recomputed.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::corpus_memory::CorpusMemory;
use super::files::Origin;
use super::view::{OpenDialog, Pane, View, is_default};
use super::{Document, Session};
use crate::formats::visible::is_unsafe;
use crate::formats::{Format, Imports, Problem, ReadOptions, Source};

pub(crate) const VERSION: u64 = 1;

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
    tour: Option<usize>,
    #[serde(default, skip_serializing_if = "is_default")]
    dialog: Option<OpenDialog>,
    documents: Vec<StoredDocument>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename = "Document", deny_unknown_fields)]
struct StoredDocument {
    name: String,
    format: Format,
    #[serde(default, skip_serializing_if = "is_default")]
    origin: Option<Origin>,
    #[serde(default, skip_serializing_if = "is_default")]
    note: Option<String>,
    #[serde(default, skip_serializing_if = "is_default")]
    options: ReadOptions,
    #[serde(default, skip_serializing_if = "is_default")]
    view: View,
    #[serde(default)]
    text: Arc<str>,
    #[serde(default, skip_serializing_if = "is_default")]
    imports: Imports,
    /// For a large corpus, in place of the text.
    #[serde(default, skip_serializing_if = "is_default")]
    corpus: Option<CorpusMemory>,
    /// The last source without errors, if this one may have some.
    #[serde(default, skip_serializing_if = "is_default")]
    last_good: Option<StoredSource>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct StoredSource {
    format: Format,
    #[serde(default, skip_serializing_if = "is_default")]
    options: ReadOptions,
    text: Arc<str>,
    #[serde(default, skip_serializing_if = "is_default")]
    imports: Imports,
}

impl StoredSource {
    fn of(source: &Source) -> Self {
        let Source {
            format,
            options,
            text,
            imports,
            ..
        } = source.clone();
        Self {
            format,
            options,
            text,
            imports,
        }
    }

    fn named(self, name: &str) -> Source {
        Source {
            options: self.options,
            imports: self.imports,
            ..Source::new(name, self.format, self.text)
        }
    }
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
        let document = |document: &Document| {
            let Source {
                name,
                format,
                text,
                options,
                imports,
                ..
            } = document.source().clone();
            let (origin, note, view) = (
                document.origin.clone(),
                document.note.clone(),
                document.view.clone(),
            );
            let corpus = document.corpus_memory();
            let (text, last_good) = if corpus.is_some() {
                Default::default()
            } else {
                (text, document.fallback().map(StoredSource::of))
            };
            StoredDocument {
                name,
                format,
                origin,
                note,
                options,
                view,
                text,
                imports,
                corpus,
                last_good,
            }
        };
        Self {
            version: VERSION,
            pane: session.pane,
            current: session.current,
            notes: session.notes.clone(),
            identities: session.identities.clone(),
            theme: session.theme.clone(),
            tour: session.tour,
            dialog: session.dialog.clone(),
            documents: session.documents.iter().map(document).collect(),
        }
    }

    pub(crate) fn restore(self) -> Session {
        let Self {
            pane,
            notes,
            identities,
            theme,
            tour,
            dialog,
            ..
        } = self;
        let mut session = Session {
            pane,
            notes,
            identities,
            theme,
            tour,
            dialog,
            ..Session::default()
        };
        for stored in self.documents {
            let StoredDocument {
                name,
                format,
                options,
                text,
                imports,
                ..
            } = stored;
            let mut document = Document::new(
                StoredSource {
                    format,
                    options,
                    text,
                    imports,
                }
                .named(&name),
            );
            (document.origin, document.note, document.view) =
                (stored.origin, stored.note, stored.view);
            stored
                .last_good
                .into_iter()
                .for_each(|source| document.set_fallback(source.named(&name)));
            stored
                .corpus
                .into_iter()
                .for_each(|memory| document.detach(memory.into()));
            session.add(document);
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

    /// Whether there is nothing in it worth a file.
    pub(crate) fn is_blank(&self) -> bool {
        self.documents.is_empty() && self.notes.is_empty() && self.identities.is_empty()
    }

    pub(crate) fn to_text(&self) -> String {
        let write = |escaped| {
            let style = ron::ser::PrettyConfig::new()
                .struct_names(false)
                .compact_arrays(false)
                .depth_limit(5)
                .escape_strings(escaped);
            ron::ser::to_string_pretty(self, style).expect("a session is plain data") + "\n"
        };
        // Sources read best as they are, unless that would put control characters into the file.
        Some(write(false))
            .filter(|text| !text.contains(|c| is_unsafe(c) && c != '\n' && c != '\t'))
            .unwrap_or_else(|| write(true))
    }

    pub(crate) fn from_text(text: &str) -> Result<Self, Unusable> {
        const REMEDY: &str = "repair the file there, or open its previous copy";
        // The version is read on its own, because a later format may not parse at all.
        let after_key = text
            .split_once("version:")
            .map_or("", |(_, rest)| rest.trim_start());
        let digits = after_key
            .split(|c: char| !c.is_ascii_digit())
            .next()
            .unwrap_or_default();
        match (
            ron::from_str::<Self>(text),
            digits.parse().unwrap_or(VERSION),
        ) {
            (Ok(session), _) if session.version == VERSION => Ok(session),
            (Ok(Self { version: 0, .. }), _) => Err(Unusable::Damaged(Problem::new(
                "there is no format version 0",
                REMEDY,
            ))),
            (Ok(Self { version, .. }), _) => Err(Unusable::Newer(version)),
            (Err(_), version) if version > VERSION => Err(Unusable::Newer(version)),
            (Err(error), _) => Err(Unusable::Damaged(crate::formats::ron_problem(
                &error, REMEDY,
            ))),
        }
    }
}
