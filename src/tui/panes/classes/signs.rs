//! A verdict in one character.

use crate::engine::classes::Verdict;
use crate::tui::text::{Role, Text};

pub(super) fn sign(verdict: Verdict) -> Text {
    match verdict {
        Verdict::Member(_) => Role::Yes.on("✓"),
        Verdict::NotMember { .. } => Role::No.on("✗"),
        Verdict::Pending => Role::Faint.on("…"),
        Verdict::Undecided(_) => Role::Warning.on("?"),
        Verdict::NotApplicable => Role::Faint.on("·"),
    }
}
