//! Parsers for the values of flags. Each error says what to give instead.

use std::time::Duration;

use encoding_rs::Encoding;
use itertools::Itertools;

use crate::engine::classes::ClassId;
use crate::formats::decode::normalise;
use crate::formats::{self, Failure};

pub(crate) fn encoding(label: &str) -> Result<&'static Encoding, &'static str> {
    Encoding::for_label_no_replacement(label.as_bytes())
        .ok_or("use a name such as utf-8, utf-16le, windows-1252 or koi8-r")
}

pub(crate) fn size(text: &str) -> Result<usize, String> {
    formats::size(text).map_err(|problem| problem.to_string())
}

pub(crate) fn seconds(text: &str) -> Result<Duration, &'static str> {
    const REMEDY: &str = "give a number of seconds";
    let seconds = text.parse().map_err(|_| REMEDY)?;
    Duration::try_from_secs_f64(seconds).map_err(|_| REMEDY)
}

pub(crate) fn class(name: &str) -> Result<ClassId, String> {
    ClassId::find(name).ok_or_else(|| {
        let names = ClassId::all().map(ClassId::name).join(" ");
        format!("the classes are {names}")
    })
}

pub(crate) fn width(text: &str) -> Result<usize, &'static str> {
    match text.parse() {
        Ok(width) if width > 0 => Ok(width),
        _ => Err("give a whole number from 1 on"),
    }
}

/// The text itself, once it is known to be an identity, since reports quote it as it was written.
pub(crate) fn identity(text: &str) -> Result<String, Failure> {
    formats::identity::read(text)?;
    Ok(text.to_owned())
}

/// The items of a flag such as `--alphabet a,b`. Spaces around an item are dropped, but a space alone is a symbol.
pub(crate) fn symbol_list(items: &[String]) -> Vec<String> {
    let mut symbols = Vec::new();
    for item in items {
        let symbol = if item == " " { item } else { item.trim() };
        if !symbol.is_empty() {
            symbols.push(normalise(symbol).into_owned());
        }
    }
    symbols
}
