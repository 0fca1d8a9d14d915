//! How a run ends, and its exit code.

use std::io::ErrorKind;

use super::output::note;
use crate::engine::budget::Limit;
use crate::formats::Failure;

/// In a batch the gravest outcome, the last here, wins.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Outcome {
    Answered,
    RequirementUnmet,
    LimitReached,
    BadInput,
    BadUsage,
}

impl Outcome {
    pub(crate) fn code(self) -> u8 {
        match self {
            Self::Answered => 0,
            Self::BadInput => 1,
            Self::BadUsage => 2,
            Self::LimitReached => 3,
            Self::RequirementUnmet => 4,
        }
    }

    pub(crate) fn of(failure: &Failure) -> Self {
        match failure {
            Failure::Limit(_) => Self::LimitReached,
            Failure::Input(_) | Failure::Unfit(_) => Self::BadInput,
        }
    }

    pub(crate) fn of_error(error: &anyhow::Error) -> Self {
        if let Some(failure) = error.downcast_ref::<Failure>() {
            Self::of(failure)
        } else if error.is::<Limit>() {
            Self::LimitReached
        } else {
            Self::BadInput
        }
    }
}

/// A mistake on the command line that clap cannot see, such as two flags that do not go together.
#[derive(Debug, thiserror::Error)]
#[error("{0}")]
pub(crate) struct BadUsage(pub String);

pub(crate) fn bad_usage<T>(message: impl Into<String>) -> anyhow::Result<T> {
    Err(BadUsage(message.into()).into())
}

/// Prints the error. A reader that has closed its pipe, as `head` does, has had its answer, so that is no error.
pub(crate) fn report_error(error: &anyhow::Error) -> Outcome {
    if let Some(error) = error.downcast_ref::<std::io::Error>()
        && error.kind() == ErrorKind::BrokenPipe
    {
        return Outcome::Answered;
    }
    note(&format!("{error:#}"));
    Outcome::of_error(error)
}
