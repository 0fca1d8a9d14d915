//! Phonetic segments: a letter with its accents and modifiers, or two letters under a tie bar, as in `tʰ`, `iː` and `t͡ʃ`.

use unicode_segmentation::UnicodeSegmentation;

const TIE_BARS: [char; 2] = ['\u{361}', '\u{35c}'];
/// No segment has more, and the bound keeps a line of nothing but modifiers from taking quadratic time.
const MOST_GRAPHEMES: usize = 8;

/// Raised letters, length marks and the like. Stress marks and tone letters belong to no one segment.
fn is_modifier(c: char) -> bool {
    match c {
        'ˈ' | 'ˌ' => false,
        'ʰ'..='ˤ' | 'ᴬ'..='ᵪ' | 'ᶛ'..='ᶿ' | 'ᵸ' | 'ⁿ' | 'ⁱ' | '˭' => true,
        _ => false,
    }
}

/// The bytes of the first segment. `stands_alone` says whether the modifier at an offset starts a symbol of its own.
pub(super) fn first_length(text: &str, stands_alone: impl Fn(usize) -> bool) -> usize {
    let mut length = 0;
    let mut is_tied = false;
    for grapheme in text.graphemes(true).take(MOST_GRAPHEMES) {
        let modifies = grapheme.starts_with(is_modifier) && !stands_alone(length);
        if length > 0 && !is_tied && !modifies {
            break;
        }
        length += grapheme.len();
        is_tied = grapheme.contains(TIE_BARS);
    }
    length
}

pub(in crate::formats) fn segment_count(mut text: &str) -> usize {
    let mut count = 0;
    while !text.is_empty() {
        text = &text[first_length(text, |_| false)..];
        count += 1;
    }
    count
}

/// Here modifiers may also come before their letter, as in `ⁿd`.
pub(in crate::formats) fn is_one_segment(text: &str) -> bool {
    segment_count(text.trim_start_matches(is_modifier)) <= 1
}
