//! The name before a rule, as in `Raising: a -> i / _ #`.

use super::arrows::{self, Chevron};
use super::vocabulary::Vocabulary;
use crate::formats::word::is_one_segment;

pub(super) struct Named<'a> {
    pub name: Option<&'a str>,
    pub rule: &'a str,
}

/// A colon also marks length. It ends a name if a target follows it, and it does not end a symbol of the file.
pub(super) fn split<'a>(line: &'a str, vocabulary: &mut Vocabulary) -> Named<'a> {
    let unnamed = Named {
        name: None,
        rule: line,
    };
    let Some((name, rule)) = line.split_once(':') else {
        return unnamed;
    };
    let chevron = Chevron::in_rule(line);
    let is_arrow_at = |text: &str| arrows::length(text, chevron).is_some();
    let has_arrow = name.char_indices().any(|(at, _)| is_arrow_at(&name[at..]));
    let is_open =
        |open: char, close: char| name.matches(open).count() > name.matches(close).count();
    let is_enclosed = is_open('[', ']') || is_open('{', '}') || name.matches('"').count() % 2 == 1;
    let name_is_target = is_arrow_at(rule.trim_start());
    if name.trim().is_empty() || has_arrow || is_enclosed || name_is_target {
        return unnamed;
    }
    let before_colon = name.rsplit(char::is_whitespace).next().unwrap_or_default();
    let after_colon = rule.split(char::is_whitespace).next().unwrap_or_default();
    let token = format!("{before_colon}:{after_colon}");
    if vocabulary.has_symbol(&token) || vocabulary.classes.contains_key(&token) || token == ":" {
        return unnamed;
    }
    let is_letter = is_one_segment(name) && name.starts_with(char::is_lowercase);
    if is_letter || vocabulary.classes.contains_key(name) {
        vocabulary.note(format!(
            "{name}: was read as the name of a rule; if it is a symbol, list it after alphabet:"
        ));
    }
    Named {
        name: Some(name.trim()),
        rule: rule.trim(),
    }
}
