//! A word as the user typed it: a list of symbols, which no alphabet need have.

use std::ops::Deref;
use std::sync::Arc;

use serde::{Deserialize, Deserializer, Serialize, Serializer};

/// Cheap to copy and compare however long it is. It is stored as one string with spaces between the symbols, and a
/// backslash before a space or backslash within one.
#[derive(Clone, Debug, Default, Eq)]
pub(crate) struct SharedWord(Arc<[String]>);

impl PartialEq for SharedWord {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0) || self.0 == other.0
    }
}

impl Deref for SharedWord {
    type Target = [String];

    fn deref(&self) -> &[String] {
        &self.0
    }
}

impl From<Vec<String>> for SharedWord {
    fn from(symbols: Vec<String>) -> Self {
        Self(symbols.into())
    }
}

impl FromIterator<String> for SharedWord {
    fn from_iter<I: IntoIterator<Item = String>>(symbols: I) -> Self {
        Self(symbols.into_iter().collect())
    }
}

impl Serialize for SharedWord {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let escaped = |symbol: &String| symbol.replace('\\', "\\\\").replace(' ', "\\ ");
        let symbols: Vec<String> = self.iter().map(escaped).collect();
        symbols.join(" ").serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for SharedWord {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let text = String::deserialize(deserializer)?;
        let mut symbols = Vec::new();
        let mut symbol = String::new();
        // One more space ends the last symbol.
        let mut characters = text.chars().chain([' ']);
        while let Some(character) = characters.next() {
            match character {
                '\\' => symbol.extend(characters.next()),
                ' ' if symbol.is_empty() => {}
                ' ' => symbols.push(std::mem::take(&mut symbol)),
                _ => symbol.push(character),
            }
        }
        Ok(symbols.into())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn any_symbols_survive_being_stored() {
        let word = SharedWord::from(["a", " ", "b c", "\\", "ε"].map(String::from).to_vec());
        assert_eq!(
            ron::from_str::<SharedWord>(&ron::to_string(&word).unwrap()).unwrap(),
            word
        );
    }
}
