//! Answers as typed values, with their wording, their JSON and their exports.

pub(crate) mod explain;
pub(crate) mod export;
