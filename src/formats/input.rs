//! What every reader is given.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::options::ReadOptions;
use crate::engine::budget::Budget;

/// The texts of the files that a script includes, by their paths from its folder.
pub(crate) type Imports = BTreeMap<String, Arc<str>>;

pub(super) struct Input<'a> {
    /// In NFC, with `\n` line ends.
    pub text: &'a str,
    pub options: &'a ReadOptions,
    pub imports: &'a Imports,
    pub budget: &'a Budget,
}
