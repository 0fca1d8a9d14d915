//! A session with all that goes with it, while it is not the open one.

use std::path::PathBuf;

use super::trail::Trail;
use crate::session::Session;
use crate::session::jobs::Job;
use crate::session::store::Claim;
use crate::tui::request::Request;

#[derive(Default)]
pub(super) struct Parked {
    pub session: Session,
    pub name: String,
    /// Its file in the data folder, if it has one that no other eggbox is using.
    pub claim: Option<Claim>,
    pub saved_copy: Option<PathBuf>,
    pub trail: Trail,
    pub tasks: Vec<Job<Request>>,
}
