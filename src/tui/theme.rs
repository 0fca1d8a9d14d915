//! Themes: RON files that give each role a look.

use std::collections::BTreeMap;
use std::path::Path;

use anyhow::{Context, Result, anyhow, bail};
use ratatui::style::{Color, Modifier, Style};
use serde::Deserialize;

use super::text::Role;
use crate::formats::ron_problem;
use crate::session::files::Opener;

const VERSION: u32 = 1;
pub(crate) const BUNDLED: [(&str, &str); 4] = [
    ("default", include_str!("../../themes/default.ron")),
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
        let colour = |name: &String| {
            let unknown = |_| {
                anyhow!(
                    "{name:?} is no colour; use a name such as \"light-blue\", a number or \"#rrggbb\""
                )
            };
            Some(name)
                .filter(|name| !name.is_empty())
                .map(|name| name.parse::<Color>().map_err(unknown))
                .transpose()
        };
        let switches = [
            (self.bold, Modifier::BOLD),
            (self.dim, Modifier::DIM),
            (self.italic, Modifier::ITALIC),
            (self.underline, Modifier::UNDERLINED),
            (self.reverse, Modifier::REVERSED),
        ];
        let add_modifier = switches
            .into_iter()
            .filter_map(|(on, modifier)| on.then_some(modifier))
            .collect();
        Ok(Style {
            fg: colour(&self.fg)?,
            bg: colour(&self.bg)?,
            add_modifier,
            ..Style::new()
        })
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Theme(BTreeMap<Role, Style>);

impl Default for Theme {
    fn default() -> Self {
        Self(BTreeMap::new())
            .with(BUNDLED[0].1)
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
        let own = folder
            .map(|folder| folder.join(format!("{name}.ron")))
            .filter(|path| names.iter().any(|known| known == name) && path.is_file());
        match (own, BUNDLED.iter().find(|(known, _)| *known == name)) {
            (Some(path), _) => {
                let load = || Self::default().with(&Opener::default().text(&path)?.0);
                load().with_context(|| path.display().to_string())
            }
            (None, Some((_, text))) => Self::default().with(text),
            (None, None) => bail!(
                "there is no theme {name:?}; the themes are {}",
                names.join(", ")
            ),
        }
    }

    pub(crate) fn names(folder: Option<&Path>) -> Vec<String> {
        let files = folder
            .and_then(|folder| folder.read_dir().ok())
            .into_iter()
            .flatten()
            .flatten();
        let mut own: Vec<String> = files
            .filter_map(|file| Some(file.file_name().to_str()?.strip_suffix(".ron")?.to_owned()))
            .collect();
        own.retain(|name| BUNDLED.iter().all(|(known, _)| known != name));
        own.sort();
        BUNDLED
            .iter()
            .map(|(name, _)| name.to_string())
            .chain(own)
            .collect()
    }

    /// The default theme's bold, underline and reverse, which carry all that its colours do.
    pub(crate) fn without_colour() -> Self {
        Self(
            Self::default()
                .0
                .into_iter()
                .map(|(role, style)| {
                    (
                        role,
                        Style {
                            fg: None,
                            bg: None,
                            ..style
                        },
                    )
                })
                .collect(),
        )
    }

    pub(crate) fn style(&self, role: Role) -> Style {
        self.0.get(&role).copied().unwrap_or_default()
    }
}
