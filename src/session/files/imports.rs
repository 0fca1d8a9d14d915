//! Fetches the files that a script includes, so that the document holds all its text.

use std::sync::Arc;

use crate::formats::pleb::script::{MOST_IMPORTS, included};
use crate::formats::{Format, Source};

/// Keeps the imports that are still named, and gets the new ones from `read`. One that cannot be read is left out, and
/// reading the script then reports it at its line.
pub(super) fn gather(source: &mut Source, read: impl Fn(&str) -> Option<Arc<str>>) {
    let known = std::mem::take(&mut source.imports);
    if source.format != Format::Plebby {
        return;
    }
    let mut wanted = included("", &source.text);
    while let Some((name, is_script)) = wanted.pop() {
        if source.imports.len() > MOST_IMPORTS {
            return;
        }
        if source.imports.contains_key(&name) {
            continue;
        }
        let Some(text) = known.get(&name).cloned().or_else(|| read(&name)) else {
            continue;
        };
        if is_script {
            wanted.extend(included(&name, &text));
        }
        source.imports.insert(name, text);
    }
}
