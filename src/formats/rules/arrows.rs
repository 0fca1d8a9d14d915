//! The arrows that people write between a target and its replacement.

const ONE_CHARACTER: &str = "→⟶⇒⟹↦⟼⇾⇨➔➜➝➞⭢";
/// What may be drawn before `>`, as in `-->` and `=>`.
const SHAFTS: [char; 6] = ['-', '=', '~', '–', '—', '−'];

/// What a bare `>` means on a line.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Chevron {
    /// As in historical linguistics: `p > f`.
    Arrow,
    Symbol,
}

impl Chevron {
    /// It is the arrow of a rule that has no other.
    pub(super) fn in_rule(line: &str) -> Self {
        let starts_arrow = |(offset, _)| length(&line[offset..], Self::Symbol).is_some();
        if line.char_indices().any(starts_arrow) {
            Self::Symbol
        } else {
            Self::Arrow
        }
    }
}

/// The bytes of the arrow that `text` starts with.
pub(super) fn length(text: &str, chevron: Chevron) -> Option<usize> {
    const LONGEST_SHAFT: usize = 16;
    let first = text.chars().next()?;
    if ONE_CHARACTER.contains(first) {
        return Some(first.len_utf8());
    }
    let shaft = text.chars().take(LONGEST_SHAFT);
    let shaft = shaft.take_while(|c| SHAFTS.contains(c));
    let shaft_length: usize = shaft.map(char::len_utf8).sum();
    let has_head = text[shaft_length..].starts_with('>');
    if !has_head || (shaft_length == 0 && chevron == Chevron::Symbol) {
        return None;
    }
    Some(text.len() - text[shaft_length..].trim_start_matches('>').len())
}

/// Whether `text` starts with an arrow that means something else in other notations, such as `<->` or foma's `@->`.
pub(super) fn is_foreign(text: &str) -> bool {
    let foreign = ["<-", "<=", "←", "↔", "⟷", "⇔", "@->", "@>", "->@", "(->)"];
    foreign.iter().any(|arrow| text.starts_with(arrow))
}
