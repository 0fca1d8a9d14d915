//! Which key runs which command.

use std::collections::BTreeMap;

use anyhow::{Context, Result, bail};

use super::command::Command;
use super::keys::Key;
use crate::session::view::Pane;

#[derive(Clone, Copy)]
struct Binding {
    key: Key,
    command: Command,
}

impl Binding {
    fn clashes_with(self, other: Self) -> bool {
        self.key == other.key && self.command.shares_a_pane_with(other.command)
    }
}

#[derive(Clone)]
pub(crate) struct Keymap(Vec<Binding>);

impl Default for Keymap {
    fn default() -> Self {
        let mut bindings = Vec::new();
        for command in Command::all() {
            for name in command.default_keys() {
                let key = Key::parse(name).expect("the table's keys are valid");
                bindings.push(Binding { key, command });
            }
        }
        Self(bindings)
    }
}

impl Keymap {
    /// The default keys, with the named commands given other ones. A key that is taken this way loses its usual meaning.
    pub(crate) fn rebound(changes: &BTreeMap<String, Vec<String>>) -> Result<Self> {
        let mut chosen: Vec<Binding> = Vec::new();
        for (name, keys) in changes {
            let command = Command::named(name).with_context(|| {
                format!("there is no command {name:?}; the palette shows their names")
            })?;
            for key in keys {
                let key = Key::parse(key)?;
                let binding = Binding { key, command };
                if let Some(earlier) = chosen.iter().find(|other| other.clashes_with(binding)) {
                    let other = earlier.command.name();
                    bail!("{key} is given to both {other:?} and {name:?}; keep one");
                }
                chosen.push(binding);
            }
        }
        let mut kept = Self::default().0;
        kept.retain(|usual| !changes.contains_key(usual.command.name()));
        kept.retain(|&usual| !chosen.iter().any(|new| new.clashes_with(usual)));
        Ok(Self([chosen, kept].concat()))
    }

    /// A pane's own command goes before a general one on the same key.
    pub(crate) fn command(&self, key: Key, pane: Pane) -> Option<Command> {
        self.0
            .iter()
            .filter(|binding| binding.key == key && binding.command.works_in(pane))
            .map(|binding| binding.command)
            .min_by_key(|command| command.pane().is_none())
    }

    pub(crate) fn keys(&self, command: Command) -> impl Iterator<Item = Key> {
        let bindings = self
            .0
            .iter()
            .filter(move |binding| binding.command == command);
        bindings.map(|binding| binding.key)
    }

    /// How to run a command: its first key, or else its name in the palette.
    pub(crate) fn hint(&self, command: Command) -> String {
        match self.keys(command).next() {
            Some(key) => key.to_string(),
            None => format!(":{}", command.name()),
        }
    }
}
