//! The limits that the user has chosen, which a session keeps.

use serde::{Deserialize, Serialize};

/// `None` leaves a limit as it is usual on the computer at hand. Sessions store this, so fields never change.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct ChosenLimits {
    /// In bytes.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub memory: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub states: Option<usize>,
    /// In bytes.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub largest_file: Option<usize>,
}

impl ChosenLimits {
    /// These, and the earlier ones where these say nothing.
    pub(crate) fn over(self, earlier: Self) -> Self {
        Self {
            memory: self.memory.or(earlier.memory),
            states: self.states.or(earlier.states),
            largest_file: self.largest_file.or(earlier.largest_file),
        }
    }
}
