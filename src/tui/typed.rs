//! Reading what is typed into prompts.

use std::ops::RangeInclusive;

use anyhow::{Result, bail};

/// A number, which must lie in a range. Its digits may be grouped.
pub(crate) fn number_in(text: &str, range: RangeInclusive<usize>) -> Result<usize> {
    match text.replace([',', '_'], "").parse() {
        Ok(number) if range.contains(&number) => Ok(number),
        _ => bail!("give a number from {} to {}", range.start(), range.end()),
    }
}

/// Names with spaces between them.
pub(crate) fn names(text: &str) -> Vec<String> {
    text.split_whitespace().map(str::to_owned).collect()
}
