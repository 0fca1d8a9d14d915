//! The learners, held against the tables of Lambert (2022) in `examples` and against `definitions` in `properties`.

mod definitions;
mod examples;
mod properties;
mod setup;
