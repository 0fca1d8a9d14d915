//! Keys, their names, and the commands that they are bound to.

use std::collections::BTreeMap;
use std::fmt;

use anyhow::{Result, anyhow, bail};
use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};

use super::commands::{self, Command};
use crate::session::view::Pane;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Key {
    pub code: KeyCode,
    pub control: bool,
}

const NAMED: [(&str, &str, KeyCode); 15] = [
    ("enter", "Enter", KeyCode::Enter),
    ("esc", "Esc", KeyCode::Esc),
    ("tab", "Tab", KeyCode::Tab),
    ("shift-tab", "Shift-Tab", KeyCode::BackTab),
    ("backspace", "Backspace", KeyCode::Backspace),
    ("delete", "Delete", KeyCode::Delete),
    ("space", "Space", KeyCode::Char(' ')),
    ("up", "↑", KeyCode::Up),
    ("down", "↓", KeyCode::Down),
    ("left", "←", KeyCode::Left),
    ("right", "→", KeyCode::Right),
    ("pageup", "PgUp", KeyCode::PageUp),
    ("pagedown", "PgDn", KeyCode::PageDown),
    ("home", "Home", KeyCode::Home),
    ("end", "End", KeyCode::End),
];

impl Key {
    pub(crate) fn parse(name: &str) -> Result<Self> {
        let (control, rest) = name
            .strip_prefix("ctrl-")
            .map_or((false, name), |rest| (true, rest));
        let named = NAMED
            .iter()
            .find(|(known, ..)| *known == rest)
            .map(|&(.., code)| code);
        let unknown = || {
            anyhow!(
                "{name:?} is no key; write one character, ctrl- and a letter, or one of {}",
                NAMED.map(|key| key.0).join(" ")
            )
        };
        Ok(Self {
            code: named
                .or(rest.parse().ok().map(KeyCode::Char))
                .ok_or_else(unknown)?,
            control,
        })
    }

    pub(crate) fn event(self) -> KeyEvent {
        KeyEvent::new(
            self.code,
            if self.control {
                KeyModifiers::CONTROL
            } else {
                KeyModifiers::NONE
            },
        )
    }
}

impl From<KeyEvent> for Key {
    fn from(event: KeyEvent) -> Self {
        match (event.code, event.modifiers.contains(KeyModifiers::CONTROL)) {
            // Many terminals send Ctrl-H for Backspace, and a line feed arrives as Ctrl-J.
            (KeyCode::Char('h'), true) => Self {
                code: KeyCode::Backspace,
                control: false,
            },
            (KeyCode::Char('j'), true) => Self {
                code: KeyCode::Enter,
                control: false,
            },
            (code, control) => Self { code, control },
        }
    }
}

impl fmt::Display for Key {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(if self.control { "Ctrl-" } else { "" })?;
        match (
            NAMED.iter().find(|(.., code)| *code == self.code),
            self.code,
        ) {
            (Some((_, shown, _)), _) => out.write_str(shown),
            (None, KeyCode::Char(c)) if self.control => write!(out, "{}", c.to_ascii_uppercase()),
            (None, code) => write!(out, "{code}"),
        }
    }
}

#[derive(Clone)]
pub(crate) struct Keymap(Vec<(Key, &'static Command)>);

impl Default for Keymap {
    fn default() -> Self {
        let key = |name| Key::parse(name).expect("the table's keys are valid");
        Self(
            commands::all()
                .flat_map(|command| command.keys.iter().map(move |name| (key(name), command)))
                .collect(),
        )
    }
}

impl Keymap {
    /// The default keys, with these commands given other ones. A key that is taken this way loses its usual meaning.
    pub(crate) fn rebound(changes: &BTreeMap<String, Vec<String>>) -> Result<Self> {
        let mut chosen: Vec<(Key, &Command)> = Vec::new();
        for (name, keys) in changes {
            let command = commands::find(name).ok_or_else(|| {
                anyhow!("there is no command {name:?}; the palette shows their names")
            })?;
            for key in keys {
                let key = Key::parse(key)?;
                if let Some((_, other)) = chosen
                    .iter()
                    .find(|(taken, other)| *taken == key && other.shares_a_pane_with(command))
                {
                    bail!(
                        "{key} is given to both {:?} and {name:?}; keep one",
                        other.name
                    );
                }
                chosen.push((key, command));
            }
        }
        let is_displaced = |key, command: &Command| {
            chosen
                .iter()
                .any(|(taken, other)| *taken == key && other.shares_a_pane_with(command))
        };
        let mut kept = Self::default().0;
        kept.retain(|&(key, command)| {
            !changes.contains_key(command.name) && !is_displaced(key, command)
        });
        Ok(Self([chosen, kept].concat()))
    }

    /// A pane's own command goes before a general one on the same key.
    pub(crate) fn command(&self, key: Key, pane: Pane) -> Option<&'static Command> {
        let bound = self
            .0
            .iter()
            .filter(|(bound, command)| *bound == key && command.works_in(pane));
        bound
            .map(|&(_, command)| command)
            .min_by_key(|command| command.panes.is_empty())
    }

    pub(crate) fn keys(&self, name: &str) -> impl Iterator<Item = Key> {
        self.0
            .iter()
            .filter(move |(_, command)| command.name == name)
            .map(|&(key, _)| key)
    }

    /// How to run a command: its first key, or else its name in the palette.
    pub(crate) fn hint(&self, name: &str) -> String {
        debug_assert!(commands::find(name).is_some(), "there is no command {name}");
        self.keys(name)
            .next()
            .map_or_else(|| format!(":{name}"), |key| key.to_string())
    }
}
