//! The flags that choose a part of a long list.

use clap::Args;

use crate::report::page::Page;

/// Which part of a long list of words to print.
#[derive(Args)]
pub(crate) struct Paging {
    /// Print at most this many words of each list [default: 1000, or fewer if they are very long]
    #[arg(long, value_name = "N")]
    limit: Option<usize>,
    /// Leave out this many words at the start of each list
    #[arg(long, value_name = "N", default_value_t = 0)]
    skip: usize,
}

impl Paging {
    pub(crate) fn page(&self) -> Page {
        Page {
            skip: self.skip,
            limit: self.limit,
        }
    }
}
