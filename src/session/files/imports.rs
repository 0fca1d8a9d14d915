//! Fetches the files that a script includes and the feature table that rules name, so that the document holds all its text.

use std::sync::Arc;

use crate::formats::decode::normalise;
use crate::formats::pleb::script::{Included, MOST_IMPORTS, included};
use crate::formats::{Format, Imports, Source, rules};

/// Keeps the imports that are still named, and gets the new ones from `read`. One that cannot be read is left out, and
/// reading the script then reports it at its line.
pub(super) fn gather(source: &mut Source, read: impl Fn(&str) -> Option<Arc<str>>) {
    let known = std::mem::take(&mut source.imports);
    let mut wanted = match source.format {
        Format::Plebby => included("", &source.text),
        Format::Rules => Vec::from_iter(rules::included(&normalise(&source.text))),
        _ => return,
    };
    while let Some(file) = wanted.pop() {
        if source.imports.len() > MOST_IMPORTS {
            return;
        }
        let Some(Found { key, text }) = find(&file, &known, &read) else {
            continue;
        };
        if source.imports.contains_key(key) {
            continue;
        }
        if file.is_script {
            wanted.extend(included(key, &text));
        }
        source.imports.insert(key.to_owned(), text);
    }
}

struct Found<'a> {
    key: &'a str,
    text: Arc<str>,
}

/// A text that the document already holds goes before any on the disk, so that a session means the same everywhere.
fn find<'a>(
    file: &'a Included,
    known: &Imports,
    read: impl Fn(&str) -> Option<Arc<str>>,
) -> Option<Found<'a>> {
    for key in &file.keys {
        if let Some(text) = known.get(key).cloned() {
            return Some(Found { key, text });
        }
    }
    for key in &file.keys {
        if let Some(text) = read(key) {
            return Some(Found { key, text });
        }
    }
    None
}
