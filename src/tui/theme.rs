//! Themes: RON files that give each role a look.

use std::collections::BTreeMap;
use std::path::Path;

use anyhow::{Context, Result, bail};
use ratatui::style::{Color, Modifier, Style};
use serde::Deserialize;

use super::text::Role;
use crate::formats::ron_problem;
use crate::session::files::Opener;

const VERSION: u32 = 1;
const DEFAULT: &str = include_str!("../../themes/default.ron");
/// The name and the text of each bundled theme.
pub(crate) const BUNDLED: [(&str, &str); 4] = [
    ("default", DEFAULT),
    ("dark", include_str!("../../themes/dark.ron")),
    ("light", include_str!("../../themes/light.ron")),
    (
        "high-contrast",
        include_str!("../../themes/high-contrast.ron"),
    ),
];

#[derive(Deserialize)]
#[serde(rename = "Theme", deny_unknown_fields)]
struct StoredTheme {
    version: u32,
    roles: BTreeMap<Role, Look>,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct Look {
    fg: String,
    bg: String,
    bold: bool,
    dim: bool,
    italic: bool,
    underline: bool,
    reverse: bool,
}

impl Look {
    fn style(&self) -> Result<Style> {
        let switches = [
            (self.bold, Modifier::BOLD),
            (self.dim, Modifier::DIM),
            (self.italic, Modifier::ITALIC),
            (self.underline, Modifier::UNDERLINED),
            (self.reverse, Modifier::REVERSED),
        ];
        let mut style = Style {
            fg: colour(&self.fg)?,
            bg: colour(&self.bg)?,
            ..Style::new()
        };
        for (is_on, modifier) in switches {
            style.add_modifier.set(modifier, is_on);
        }
        Ok(style)
    }
}

/// An empty name leaves the colour as it is.
fn colour(name: &str) -> Result<Option<Color>> {
    if name.is_empty() {
        return Ok(None);
    }
    let Ok(colour) = name.parse() else {
        bail!("{name:?} is no colour; use a name such as \"light-blue\", a number or \"#rrggbb\"");
    };
    Ok(Some(colour))
}

#[derive(Clone, Debug)]
pub(crate) struct Theme(BTreeMap<Role, Style>);

impl Default for Theme {
    fn default() -> Self {
        Self(BTreeMap::new())
            .with(DEFAULT)
            .expect("the default theme is valid")
    }
}

impl Theme {
    /// This theme, with the roles that `text` mentions replaced.
    pub(crate) fn with(mut self, text: &str) -> Result<Self> {
        let stored: StoredTheme = ron::from_str(text)
            .map_err(|error| ron_problem(&error, "compare it with a bundled theme"))?;
        if stored.version != VERSION {
            bail!(
                "it has format version {}, and this eggbox reads version {VERSION}",
                stored.version
            );
        }
        for (role, look) in stored.roles {
            self.0.insert(role, look.style()?);
        }
        Ok(self)
    }

    /// One of the user's own in `folder`, or else a bundled one.
    pub(crate) fn named(name: &str, folder: Option<&Path>) -> Result<Self> {
        let names = Self::names(folder);
        // Only a listed name becomes a path, so that none leads out of the folder.
        if let Some(folder) = folder
            && names.iter().any(|known| known == name)
        {
            let path = folder.join(format!("{name}.ron"));
            if path.is_file() {
                return Self::read(&path).with_context(|| path.display().to_string());
            }
        }
        let Some(text) = bundled(name) else {
            bail!(
                "there is no theme {name:?}; the themes are {}",
                names.join(", ")
            );
        };
        Self::default().with(text)
    }

    fn read(path: &Path) -> Result<Self> {
        let (text, _) = Opener::default().text(path)?;
        Self::default().with(&text)
    }

    /// The bundled themes, and then the user's own in `folder`.
    pub(crate) fn names(folder: Option<&Path>) -> Vec<String> {
        let mut names = Vec::from(BUNDLED.map(|(name, _)| name.to_owned()));
        if let Some(folder) = folder {
            let own = names_in(folder).into_iter();
            names.extend(own.filter(|name| bundled(name).is_none()));
        }
        names
    }

    /// The default theme's bold, underline and reverse, which carry all that its colours do.
    pub(crate) fn without_colour() -> Self {
        let mut theme = Self::default();
        for style in theme.0.values_mut() {
            style.fg = None;
            style.bg = None;
        }
        theme
    }

    pub(crate) fn style(&self, role: Role) -> Style {
        self.0.get(&role).copied().unwrap_or_default()
    }
}

fn bundled(name: &str) -> Option<&'static str> {
    let (_, text) = BUNDLED.into_iter().find(|(known, _)| *known == name)?;
    Some(text)
}

/// The names of the RON files in a folder, in order. One that cannot be read has none.
fn names_in(folder: &Path) -> Vec<String> {
    let Ok(files) = folder.read_dir() else {
        return Vec::new();
    };
    let mut names = Vec::new();
    for file in files.flatten() {
        if let Some(file_name) = file.file_name().to_str()
            && let Some(name) = file_name.strip_suffix(".ron")
        {
            names.push(name.to_owned());
        }
    }
    names.sort();
    names
}
