//! Work on other threads, with progress and cancellation.
//!
//! [`Jobs`] in `spawning` starts a [`Job`], which is a handle on one piece of work. A [`Slot`] keeps the job for the
//! newest request, and so serves as a cache. `control` is the part of a job that does not depend on its type.

mod control;
mod job;
mod slot;
mod spawning;
#[cfg(test)]
mod tests;

pub(crate) use control::JobGroup;
pub(crate) use job::{Answer, Job, Unavailable};
pub(crate) use slot::{KeyedSlots, Launcher, Slot};
pub(crate) use spawning::Jobs;
