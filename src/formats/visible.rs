//! Keeps users' text from acting on a terminal.

use std::borrow::Cow;

/// Control characters, and the invisible ones that reorder or break lines.
pub(crate) fn is_unsafe(c: char) -> bool {
    c.is_control()
        || matches!(c, '\u{61c}' | '\u{200e}' | '\u{200f}' | '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}

/// The text with every unsafe character written as an escape.
pub(crate) fn visible(text: &str) -> Cow<'_, str> {
    if !text.contains(is_unsafe) {
        return text.into();
    }
    let escaped = |c: char| match c {
        '\t' | '\n' => c.escape_default().to_string(),
        _ if is_unsafe(c) && c < '\u{100}' => format!("\\x{:02x}", c as u32),
        _ if is_unsafe(c) => c.escape_unicode().to_string(),
        _ => c.to_string(),
    };
    text.chars().map(escaped).collect::<String>().into()
}
