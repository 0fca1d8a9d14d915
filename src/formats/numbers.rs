//! Numbers as messages write them.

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
