//! Keys and their names.

use std::fmt;

use anyhow::{Result, bail};
use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Key {
    pub code: KeyCode,
    pub control: bool,
}

/// A key that is no visible character.
struct Named {
    /// As the config file writes it.
    name: &'static str,
    /// As the footer shows it.
    shown: &'static str,
    code: KeyCode,
}

const fn named(name: &'static str, shown: &'static str, code: KeyCode) -> Named {
    Named { name, shown, code }
}

const NAMED: [Named; 15] = [
    named("enter", "Enter", KeyCode::Enter),
    named("esc", "Esc", KeyCode::Esc),
    named("tab", "Tab", KeyCode::Tab),
    named("shift-tab", "Shift-Tab", KeyCode::BackTab),
    named("backspace", "Backspace", KeyCode::Backspace),
    named("delete", "Delete", KeyCode::Delete),
    named("space", "Space", KeyCode::Char(' ')),
    named("up", "↑", KeyCode::Up),
    named("down", "↓", KeyCode::Down),
    named("left", "←", KeyCode::Left),
    named("right", "→", KeyCode::Right),
    named("pageup", "PgUp", KeyCode::PageUp),
    named("pagedown", "PgDn", KeyCode::PageDown),
    named("home", "Home", KeyCode::Home),
    named("end", "End", KeyCode::End),
];

impl Key {
    pub(crate) fn plain(code: KeyCode) -> Self {
        Self {
            code,
            control: false,
        }
    }

    pub(crate) fn parse(name: &str) -> Result<Self> {
        let control = name.starts_with("ctrl-");
        let rest = name.strip_prefix("ctrl-").unwrap_or(name);
        let code = if let Some(named) = NAMED.iter().find(|named| named.name == rest) {
            named.code
        } else if let Ok(character) = rest.parse() {
            KeyCode::Char(character)
        } else {
            let names = NAMED.map(|named| named.name).join(" ");
            bail!("{name:?} is no key; write one character, ctrl- and a letter, or one of {names}");
        };
        Ok(Self { code, control })
    }

    /// Whether it leaves a dialog or a question.
    pub(crate) fn cancels(self) -> bool {
        self.code == KeyCode::Esc || (self.control && self.code == KeyCode::Char('c'))
    }

    pub(crate) fn event(self) -> KeyEvent {
        let modifiers = if self.control {
            KeyModifiers::CONTROL
        } else {
            KeyModifiers::NONE
        };
        KeyEvent::new(self.code, modifiers)
    }
}

impl From<KeyEvent> for Key {
    fn from(event: KeyEvent) -> Self {
        let control = event.modifiers.contains(KeyModifiers::CONTROL);
        match event.code {
            // Many terminals send Ctrl-H for Backspace, and a line feed arrives as Ctrl-J.
            KeyCode::Char('h') if control => Self::plain(KeyCode::Backspace),
            KeyCode::Char('j') if control => Self::plain(KeyCode::Enter),
            code => Self { code, control },
        }
    }
}

impl fmt::Display for Key {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        if self.control {
            out.write_str("Ctrl-")?;
        }
        if let Some(named) = NAMED.iter().find(|named| named.code == self.code) {
            return out.write_str(named.shown);
        }
        match self.code {
            KeyCode::Char(letter) if self.control => write!(out, "{}", letter.to_ascii_uppercase()),
            code => write!(out, "{code}"),
        }
    }
}
