//! Numbers as messages write them, and sizes as users type them.

use super::problem::{Problem, quoted};

/// Digits in groups of three.
pub(crate) fn number(value: impl ToString) -> String {
    let digits = value.to_string();
    let groups: Vec<_> = digits
        .as_bytes()
        .rchunks(3)
        .rev()
        .map(String::from_utf8_lossy)
        .collect();
    groups.join(",")
}

/// "1 state", "1,000 states".
pub(crate) fn count(value: impl ToString, noun: &str) -> String {
    let value = number(value);
    let ending = if value == "1" {
        ""
    } else if noun.ends_with('s') {
        "es"
    } else {
        "s"
    };
    format!("{value} {noun}{ending}")
}

/// A number of bytes such as `500M` or `2 GiB`.
pub(crate) fn size(text: &str) -> Result<usize, Problem> {
    let in_powers_of_two = parse_size::Config::new().with_binary();
    if let Ok(bytes) = in_powers_of_two.parse_size(text.trim())
        && let Ok(bytes) = usize::try_from(bytes)
    {
        return Ok(bytes);
    }
    Err(Problem::new(
        format!("{} is no size", quoted(text)),
        "write one like 500M or 4G",
    ))
}
