//! What can be asked of each kind of document, and how the engine answers it.

pub(crate) mod apply;
pub(crate) mod classification;
pub(crate) mod critical_sets;
pub(crate) mod grammars;
pub(crate) mod operations;
pub(crate) mod overview;
pub(crate) mod relation;
pub(crate) mod sampling;
pub(crate) mod simulation;
pub(crate) mod streamed_learning;
pub(crate) mod subject;
