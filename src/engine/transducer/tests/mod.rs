//! Transducers, held against the plain search of all their runs in `machines`.

mod cascades;
mod combining;
mod deciding;
mod machines;
mod rules;
mod running;
