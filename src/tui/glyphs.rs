//! What a terminal can show.

use std::borrow::Cow;

use unicode_width::UnicodeWidthChar;

use crate::formats::visible::visible;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Glyphs {
    Unicode,
    Ascii,
}

const STAND_INS: &[(&str, &str)] = &[
    ("─━", "-"),
    ("│┃", "|"),
    ("┌┐└┘├┤┬┴┼┏┓┗┛╰╯", "+"),
    ("▸›", ">"),
    ("◂", "<"),
    ("▲△", "^"),
    ("▼▽", "v"),
    ("→", "->"),
    ("←", "<-"),
    ("↑", "Up"),
    ("↓", "Down"),
    ("…", "~"),
    ("·", "."),
    ("×", "x"),
    ("✓", "+"),
    ("✗", "-"),
    ("†", "!"),
    ("°", "'"),
    ("ε", "eps"),
    ("ω", "w"),
    ("ⁿ", "^n"),
    ("≥", ">="),
    ("≤", "<="),
    ("≠", "!="),
    ("∅", "{}"),
    ("⋊", "%|"),
    ("⋉", "|%"),
    ("␣", "_"),
    ("⁇", "?"),
    ("⌊", "|_"),
    ("⌋", "_|"),
    ("⟨", "<"),
    ("⟩", ">"),
    ("█", "#"),
    ("░", "."),
    ("●", "*"),
    ("◌", "o"),
    ("⊥", "_|_"),
    ("γ", "g"),
    ("²", "^2"),
    ("−", "-"),
    ("□", "_"),
    ("₁", "_1"),
    ("₂", "_2"),
];

impl Glyphs {
    /// ASCII outside a UTF-8 locale and on terminals that predate Unicode.
    pub(crate) fn of_environment() -> Self {
        let set = |name| std::env::var(name).ok().filter(|value| !value.is_empty());
        let locale = ["LC_ALL", "LC_CTYPE", "LANG"]
            .into_iter()
            .find_map(set)
            .unwrap_or_default()
            .to_lowercase();
        let is_old = set("TERM").is_some_and(|term| term.starts_with("vt"));
        if (locale.contains("utf-8") || locale.contains("utf8")) && !is_old {
            Self::Unicode
        } else {
            Self::Ascii
        }
    }

    /// The text as it will stand on the screen.
    pub(crate) fn show(self, text: &str) -> Cow<'_, str> {
        let text = visible(text);
        if text.is_ascii() {
            return text;
        }
        if self == Self::Unicode {
            // A leading combining mark has nothing to sit on, and would take no cell.
            return if text.starts_with(|c: char| c.width() == Some(0)) {
                format!("◌{text}").into()
            } else {
                text
            };
        }
        let mut shown = String::new();
        for c in text.chars() {
            match STAND_INS.iter().find(|(glyphs, _)| glyphs.contains(c)) {
                _ if c.is_ascii() => shown.push(c),
                Some((_, stand_in)) => shown += stand_in,
                None => shown += &format!("<{:04X}>", c as u32),
            }
        }
        shown.into()
    }
}
