//! What can be asked of each kind of document, and how the engine answers it.

pub(crate) mod apply;
pub(crate) mod operations;
pub(crate) mod relation;
pub(crate) mod subject;
