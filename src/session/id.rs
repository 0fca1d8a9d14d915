//! How one document refers to another.

use std::sync::atomic::{AtomicU64, Ordering};

/// Names one document whatever it is called and wherever it stands in the list.
///
/// No two documents of a process share an id, so that of a closed document leads nowhere. Ids are never stored.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct DocumentId(u64);

impl DocumentId {
    pub(super) fn fresh() -> Self {
        static NEXT: AtomicU64 = AtomicU64::new(0);
        Self(NEXT.fetch_add(1, Ordering::Relaxed))
    }
}
