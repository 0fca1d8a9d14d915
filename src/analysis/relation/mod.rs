//! How two documents are related, as `languages` or as `functions`.

mod comparison;
pub(crate) mod functions;
mod languages;

pub(crate) use comparison::Compared;
pub(crate) use languages::{Difference, Relation};
