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
    let mut escaped = String::new();
    for c in text.chars() {
        match c {
            _ if !is_unsafe(c) => escaped.push(c),
            '\t' | '\n' => escaped.extend(c.escape_default()),
            ..='\u{ff}' => escaped += &format!("\\x{:02x}", u32::from(c)),
            _ => escaped.extend(c.escape_unicode()),
        }
    }
    escaped.into()
}
