//! Changes the order of the rules in a text, and nothing else.

use std::ops::Range;

use super::rules::is_comment_line;

/// Exchanges the rules on two lines, counted from 1. Whatever stands between them stays where it is.
pub(crate) fn exchanged(text: &str, upper_line: usize, lower_line: usize) -> String {
    let lines: Vec<&str> = text.split('\n').collect();
    let upper = with_comments(&lines, upper_line - 1);
    let lower = with_comments(&lines, lower_line - 1);
    let parts = [
        &lines[..upper.start],
        &lines[lower.clone()],
        &lines[upper.end..lower.start],
        &lines[upper],
        &lines[lower.end..],
    ];
    parts.concat().join("\n")
}

/// A rule's line and the comments just above it. Those that open the file are about all of it.
fn with_comments(lines: &[&str], rule: usize) -> Range<usize> {
    let above = lines[..rule]
        .iter()
        .rposition(|line| !is_comment_line(line));
    match above {
        Some(other) => other + 1..rule + 1,
        None => rule..rule + 1,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_rule_takes_its_comments_along_and_leaves_the_rest() {
        let text = "# Title\n\n# first\na -> b % why\nV = a\n\n# second\nb -> c";
        let moved = "# Title\n\n# second\nb -> c\nV = a\n\n# first\na -> b % why";
        assert_eq!(exchanged(text, 4, 8), moved);
        assert_eq!(exchanged(moved, 4, 8), text);
    }

    #[test]
    fn the_comment_that_opens_the_file_stays() {
        let moved = exchanged("# Title\na -> b\nb -> c\n", 2, 3);
        assert_eq!(moved, "# Title\nb -> c\na -> b\n");
    }
}
