//! Paths as the user types them.

use std::path::PathBuf;

use crate::session::bundled::EXAMPLES;

/// `~` stands for the home folder.
pub(crate) fn typed_path(text: &str) -> PathBuf {
    match (text.strip_prefix("~/"), std::env::home_dir()) {
        (Some(rest), Some(home)) => home.join(rest),
        _ => PathBuf::from(text),
    }
}

/// The paths and bundled examples that begin like `text`, in order. Folders end in a slash.
pub(crate) fn completions(text: &str) -> Vec<String> {
    let mut paths = on_disk(text);
    if !text.is_empty() {
        let examples = EXAMPLES
            .iter()
            .map(|example| format!("@{}", example.name()));
        paths.extend(examples.filter(|name| name.starts_with(text)));
    }
    paths.sort();
    paths
}

/// Hidden files are left out until their dot is typed.
fn on_disk(text: &str) -> Vec<String> {
    let (folder, start) = match text.rfind('/') {
        Some(slash) => text.split_at(slash + 1),
        None => ("", text),
    };
    let listed = typed_path(if folder.is_empty() { "." } else { folder });
    let Ok(entries) = listed.read_dir() else {
        return Vec::new();
    };
    let mut paths = Vec::new();
    for entry in entries.flatten() {
        let Ok(name) = entry.file_name().into_string() else {
            continue;
        };
        let is_hidden = name.starts_with('.') && start.is_empty();
        if name.starts_with(start) && !is_hidden {
            let slash = if entry.path().is_dir() { "/" } else { "" };
            paths.push(format!("{folder}{name}{slash}"));
        }
    }
    paths
}
