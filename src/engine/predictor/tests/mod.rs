//! The predictor against the published `examples`, and against the definitions on random machines: those of the
//! critical `sets`, and those of the `runs`.

mod examples;
mod plain;
mod runs;
mod sets;
