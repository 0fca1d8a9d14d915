//! A document in a session file.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::omit::is_default;
use super::view::StoredView;
use crate::formats::{Format, Imports, ReadOptions, Source};
use crate::session::corpus_memory::CorpusMemory;
use crate::session::document::Document;
use crate::session::files::Origin;
use crate::session::workspace::Session;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename = "Document", deny_unknown_fields)]
pub(super) struct StoredDocument {
    pub name: String,
    format: Format,
    #[serde(default, skip_serializing_if = "is_default")]
    origin: Option<Origin>,
    #[serde(default, skip_serializing_if = "is_default")]
    note: Option<String>,
    #[serde(default, skip_serializing_if = "is_default")]
    options: ReadOptions,
    #[serde(default, skip_serializing_if = "is_default")]
    pub view: StoredView,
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

impl StoredDocument {
    pub(super) fn of(document: &Document, session: &Session) -> Self {
        let source = document.source();
        let mut stored = Self {
            name: source.name.clone(),
            format: source.format,
            origin: document.origin.clone(),
            note: document.note.clone(),
            options: source.options.clone(),
            view: StoredView::of(&document.view, session),
            text: Arc::default(),
            imports: source.imports.clone(),
            corpus: document.corpus_memory(),
            last_good: None,
        };
        if stored.corpus.is_none() {
            stored.text = source.text.clone();
            stored.last_good = document.fallback().map(StoredSource::of);
        }
        stored
    }

    pub(super) fn text_bytes(&self) -> usize {
        let imported: usize = self.imports.values().map(|text| text.len()).sum();
        let table = self.options.symbols.as_ref().map_or(0, |table| table.len());
        self.text.len() + imported + table
    }

    pub(super) fn without_texts(&self) -> Self {
        Self {
            options: ReadOptions::default(),
            text: Arc::default(),
            imports: Imports::new(),
            last_good: None,
            ..self.clone()
        }
    }

    pub(super) fn with_texts_of(&self, other: &Self) -> Self {
        Self {
            options: other.options.clone(),
            text: other.text.clone(),
            imports: other.imports.clone(),
            last_good: other.last_good.clone(),
            ..self.clone()
        }
    }

    /// Leaves out the view, which may refer to documents that come later in the file.
    pub(super) fn restore_without_view(self) -> Document {
        let mut document = Document::new(Source {
            options: self.options,
            imports: self.imports,
            ..Source::new(&self.name, self.format, self.text)
        });
        document.origin = self.origin;
        document.note = self.note;
        if let Some(source) = self.last_good {
            document.set_fallback(source.named(&self.name));
        }
        if let Some(memory) = self.corpus {
            document.detach(memory.into());
        }
        document
    }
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
        Self {
            format: source.format,
            options: source.options.clone(),
            text: source.text.clone(),
            imports: source.imports.clone(),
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
