//! The entries of a list to choose from.

use clap::ValueEnum;

use super::request::Request;
use crate::session::{DocumentId, Session};

pub(crate) struct Choice {
    pub name: String,
    /// A short remark beside the name, such as a command's key.
    pub tag: String,
    pub about: String,
    pub request: Request,
    pub upkeep: Option<Upkeep>,
}

/// What the keys that rename and delete an entry do.
pub(crate) struct Upkeep {
    pub rename: Request,
    pub delete: Request,
}

impl Choice {
    pub(crate) fn new(name: impl Into<String>, about: impl Into<String>, request: Request) -> Self {
        Self {
            name: name.into(),
            tag: String::new(),
            about: about.into(),
            request,
            upkeep: None,
        }
    }

    pub(crate) fn with_upkeep(self, upkeep: Upkeep) -> Self {
        Self {
            upkeep: Some(upkeep),
            ..self
        }
    }

    pub(crate) fn tagged(self, tag: impl Into<String>) -> Self {
        Self {
            tag: tag.into(),
            ..self
        }
    }

    /// A value of a command-line option, under the same name and help.
    pub(crate) fn of_value(value: &impl ValueEnum, request: Request) -> Option<Self> {
        let shown = value.to_possible_value()?;
        let about = shown.get_help().map(ToString::to_string);
        Some(Self::new(
            shown.get_name(),
            about.unwrap_or_default(),
            request,
        ))
    }

    /// One for each value of a command-line option.
    pub(crate) fn values<T: ValueEnum + Copy>(request: impl Fn(T) -> Request) -> Vec<Self> {
        let values = T::value_variants().iter();
        values
            .filter_map(|value| Self::of_value(value, request(*value)))
            .collect()
    }

    /// One for each open document.
    pub(crate) fn documents(
        session: &Session,
        request: impl Fn(DocumentId) -> Request,
    ) -> Vec<Self> {
        let mut choices = Vec::new();
        for (index, document) in session.documents.iter().enumerate() {
            let origin = match document.path() {
                Some(path) => path.display().to_string(),
                None => "only in this session".to_owned(),
            };
            let tag = if index == session.current() {
                "shown"
            } else {
                ""
            };
            choices.push(Self::new(document.name(), origin, request(document.id())).tagged(tag));
        }
        choices
    }
}
