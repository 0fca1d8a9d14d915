//! JSON lines.

use serde::{Serialize, Serializer};

use crate::engine::ids::Word;
use crate::formats::visible::is_unsafe;
use crate::formats::word::Speller;

/// One object and a line end. JSON escapes only some of the characters that can act on a terminal; this escapes all.
pub(crate) fn line(value: &impl Serialize) -> String {
    let mut text = serde_json::to_string(value).expect("reports are plain data");
    if (!text.is_ascii() && text.contains(is_unsafe)) || text.contains('\x7f') {
        text = text
            .chars()
            .map(|c| {
                if is_unsafe(c) {
                    format!("\\u{:04x}", c as u32)
                } else {
                    c.into()
                }
            })
            .collect();
    }
    text + "\n"
}

/// A word as a list of symbols.
pub(crate) struct JsonWord<'a>(pub &'a Speller, pub Word);

impl Serialize for JsonWord<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.1.iter().map(|&letter| self.0.symbol(letter)))
    }
}

/// A number, or its digits as a string if it is past 64 bits.
pub(crate) fn count(count: num_bigint::BigUint) -> serde_json::Value {
    u64::try_from(&count).map_or_else(|_| count.to_string().into(), Into::into)
}
