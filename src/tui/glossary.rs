//! The manual's glossary, as a page that leads with the terms on the screen.

use itertools::Itertools;

use super::text::{Role, Text};

const GLOSSARY: &str = include_str!("../../docs/glossary.md");
/// Shorter names, such as S and SL, must match in case.
const LONGEST_ABBREVIATION: usize = 3;

pub(crate) struct Term {
    /// With commas between them.
    pub names: &'static str,
    pub meaning: &'static str,
}

pub(crate) fn terms() -> impl Iterator<Item = Term> {
    GLOSSARY.lines().filter_map(|line| {
        let (names, meaning) = line.strip_prefix("- **")?.split_once("**: ")?;
        Some(Term { names, meaning })
    })
}

pub(crate) fn page(screen: &str) -> Vec<Text> {
    let screen = spaced_words(screen);
    let is_shown = |term: &Term| term.names.split(", ").any(|name| mentions(&screen, name));
    let (shown, others): (Vec<_>, Vec<_>) = terms().partition(is_shown);
    let mut page = vec![Role::Strong.on("On this screen")];
    page.extend(shown.iter().map(entry));
    page.extend([Text::default(), Role::Strong.on("Other terms")]);
    page.extend(others.iter().map(entry));
    page
}

fn entry(term: &Term) -> Text {
    Text::from("  ") + Role::Accent.on(term.names) + ": " + term.meaning.replace('`', "")
}

/// The text with a space in place of each sign and at either end, so that whole words can be found in it.
fn spaced_words(text: &str) -> String {
    let mut words = text.split(|c: char| !c.is_alphanumeric() && c != '-');
    format!(" {} ", words.join(" "))
}

/// Whether the name or its plural is among the screen's words.
fn mentions(screen: &str, name: &str) -> bool {
    let fold = |text: &str| {
        if name.len() > LONGEST_ABBREVIATION {
            text.to_lowercase()
        } else {
            text.to_owned()
        }
    };
    let screen = fold(screen);
    let forms = ["", "s", "es"].map(|ending| spaced_words(&(fold(name) + ending)));
    forms.iter().any(|form| screen.contains(form))
}
