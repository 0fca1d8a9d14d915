//! The user's settings, from `config.ron` in the config folder.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use serde::Deserialize;

use super::keymap::Keymap;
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
    /// The settings of someone who has written none.
    pub(crate) fn usual(folder: &Path) -> Self {
        Self {
            theme_folder: Some(folder.join("themes")),
            ..Self::default()
        }
    }

    pub(crate) fn load(folder: &Path) -> Result<Self> {
        let path = folder.join("config.ron");
        if !path.exists() {
            return Ok(Self::usual(folder));
        }
        Self::usual(folder).changed_by(&path).with_context(|| {
            format!(
                "the default settings are in use because of {}",
                path.display()
            )
        })
    }

    fn changed_by(self, path: &Path) -> Result<Self> {
        let (text, _) = Opener::default().text(path)?;
        let stored: StoredConfig =
            ron::from_str(&text).map_err(|error| ron_problem(&error, "correct it there"))?;
        Ok(Self {
            theme: Some(stored.theme).filter(|name| !name.is_empty()),
            ascii: stored.ascii,
            keymap: Keymap::rebound(&stored.keys)?,
            ..self
        })
    }
}
