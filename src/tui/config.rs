//! The user's settings, from `config.ron` in the config folder.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use serde::Deserialize;

use super::keys::Keymap;
use crate::formats::ron_problem;
use crate::session::files::Opener;

#[derive(Default, Deserialize)]
#[serde(rename = "Config", default, deny_unknown_fields)]
struct StoredConfig {
    theme: String,
    ascii: bool,
    keys: BTreeMap<String, Vec<String>>,
}

#[derive(Clone, Default)]
pub(crate) struct Config {
    pub theme: Option<String>,
    pub ascii: bool,
    pub keymap: Keymap,
    pub theme_folder: Option<PathBuf>,
}

impl Config {
    /// The settings in `folder`. If they hold a mistake: the defaults, and what is wrong.
    pub(crate) fn load(folder: &Path) -> (Self, Option<anyhow::Error>) {
        let (path, defaults) = (
            folder.join("config.ron"),
            Self {
                theme_folder: Some(folder.join("themes")),
                ..Self::default()
            },
        );
        let read = || -> Result<Self> {
            let stored: StoredConfig = ron::from_str(&Opener::default().text(&path)?.0)
                .map_err(|error| ron_problem(&error, "correct it there"))?;
            let theme = Some(stored.theme).filter(|name| !name.is_empty());
            Ok(Self {
                theme,
                ascii: stored.ascii,
                keymap: Keymap::rebound(&stored.keys)?,
                ..defaults.clone()
            })
        };
        match path.exists().then(read).map(|config| {
            config.with_context(|| {
                format!(
                    "the default settings are in use because of {}",
                    path.display()
                )
            })
        }) {
            Some(Ok(config)) => (config, None),
            mistake => (defaults, mistake.and_then(Result::err)),
        }
    }
}
