//! Everything that a key can do. The keymap, the palette, the footer and the help are all made from [`all`].
//!
//! The commands that work everywhere are in `general`; a pane lists its own beside its scene.

pub(crate) mod appearance;
pub(crate) mod corpora;
pub(crate) mod documents;
mod exporting;
mod general;
pub(crate) mod help;
pub(crate) mod making;
pub(crate) mod moving;
pub(crate) mod sessions;
pub(crate) mod stepping;

use anyhow::Result;

use super::app::App;
use super::panes;
use super::text::Text;
use crate::session::view::Pane;

pub(crate) struct Command {
    /// What the palette and the config file call it. Sessions store it, so it never changes.
    pub name: &'static str,
    pub keys: &'static [&'static str],
    /// The panes in which its keys work. None means all.
    pub panes: &'static [Pane],
    /// A word or two for the footer.
    pub label: &'static str,
    pub about: &'static str,
    pub run: Run,
}

#[derive(Clone, Copy)]
pub(crate) enum Run {
    Now(fn(&mut App) -> Result<()>),
    Ask(Prompt),
    Choose(fn(&App) -> Result<Vec<Choice>>),
    Read(fn(&App) -> Result<Vec<Text>>),
}

#[derive(Clone, Copy)]
pub(crate) struct Prompt {
    pub advice: &'static str,
    pub is_path: bool,
    /// The text to start from, or the reason why there is nothing to ask.
    pub start: fn(&App) -> Result<String>,
    pub then: fn(&mut App, &str) -> Result<()>,
}

/// A prompt that starts empty and needs an open document.
pub(crate) const fn ask(advice: &'static str, then: fn(&mut App, &str) -> Result<()>) -> Run {
    ask_from(advice, |app| app.document().map(|_| String::new()), then)
}

pub(crate) const fn ask_from(
    advice: &'static str,
    start: fn(&App) -> Result<String>,
    then: fn(&mut App, &str) -> Result<()>,
) -> Run {
    Run::Ask(Prompt {
        advice,
        is_path: false,
        start,
        then,
    })
}

pub(crate) const fn ask_path(
    advice: &'static str,
    start: fn(&App) -> Result<String>,
    then: fn(&mut App, &str) -> Result<()>,
) -> Run {
    Run::Ask(Prompt {
        advice,
        is_path: true,
        start,
        then,
    })
}

pub(crate) fn blank(_: &App) -> Result<String> {
    Ok(String::new())
}

/// A typed number, which must lie in a range.
pub(crate) fn number_in(text: &str, range: std::ops::RangeInclusive<usize>) -> Result<usize> {
    let number = text
        .replace([',', '_'], "")
        .parse()
        .ok()
        .filter(|number| range.contains(number));
    number.ok_or_else(|| anyhow::anyhow!("give a number from {} to {}", range.start(), range.end()))
}

/// Lists commands, one to a line: `"name" [keys] "footer label" "what it does" => how it runs,`
macro_rules! commands {
    ($panes:expr; $($name:literal [$($key:literal)*] $label:literal $about:literal => $run:expr,)*) => {
        &[$($crate::tui::commands::Command { name: $name, keys: &[$($key),*], panes: $panes, label: $label, about: $about, run: $run },)*]
    };
}
pub(super) use commands;

type Deferred = Box<dyn FnOnce(&mut App) -> Result<()>>;

pub(crate) struct Choice {
    pub name: String,
    pub key: String,
    pub about: String,
    pub action: Deferred,
}

impl Choice {
    pub(crate) fn new(
        name: impl Into<String>,
        about: impl Into<String>,
        action: impl FnOnce(&mut App) -> Result<()> + 'static,
    ) -> Self {
        Self {
            name: name.into(),
            key: String::new(),
            about: about.into(),
            action: Box::new(action),
        }
    }
}

impl Command {
    pub(crate) fn works_in(&self, pane: Pane) -> bool {
        self.panes.is_empty() || self.panes.contains(&pane)
    }

    pub(crate) fn shares_a_pane_with(&self, other: &Self) -> bool {
        Pane::ALL
            .into_iter()
            .any(|pane| self.works_in(pane) && other.works_in(pane))
    }
}

/// The commands in groups, each under its heading.
pub(crate) fn groups() -> impl Iterator<Item = (&'static str, &'static [Command])> {
    general::GROUPS.into_iter().chain(panes::COMMANDS)
}

pub(crate) fn all() -> impl Iterator<Item = &'static Command> {
    groups().flat_map(|(_, commands)| commands)
}

pub(crate) fn find(name: &str) -> Option<&'static Command> {
    all().find(|command| command.name == name)
}
