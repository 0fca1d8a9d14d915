//! The drawn lines are traced back into inclusions, and held against the table of classes.

use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;

use super::BorderDiagram;
use crate::analysis::border::ClassBorder;
use crate::engine::classes::{ClassId, ClassSet};
use crate::report::picture::{Glyphs, Size};

/// The most that the pane gives the diagram at 80×24.
const SMALL_SCREEN: Size = Size {
    width: 52,
    height: 18,
};

fn any_class() -> impl Strategy<Value = ClassId> {
    select(ClassId::all().collect::<Vec<_>>())
}

fn border_above(seeds: &[ClassId]) -> ClassBorder {
    let mut holds = ClassSet::default();
    for &seed in seeds {
        holds = holds.with(seed).union(seed.superclasses());
    }
    ClassBorder {
        holds,
        fails: ClassId::all().filter(|&id| !holds.contains(id)).collect(),
        open: ClassSet::default(),
    }
}

/// The same border with `unknown` undecided, and whatever would settle it.
fn with_undecided(border: ClassBorder, unknown: ClassId) -> ClassBorder {
    let settling = if border.holds.contains(unknown) {
        common(unknown.subclasses(), border.holds)
    } else {
        common(unknown.superclasses(), border.fails)
    };
    let open = settling.with(unknown);
    let decided: ClassSet = ClassId::all().filter(|&id| !open.contains(id)).collect();
    ClassBorder {
        holds: common(border.holds, decided),
        fails: common(border.fails, decided),
        open,
    }
}

fn common(left: ClassSet, right: ClassSet) -> ClassSet {
    left.iter().filter(|&id| right.contains(id)).collect()
}

/// A class as it is read off the picture, with the place of its sign.
struct Label {
    id: ClassId,
    row: usize,
    column: usize,
}

fn labels(rows: &[Vec<char>]) -> Vec<Label> {
    let mut labels = Vec::new();
    for (row, characters) in rows.iter().enumerate() {
        let Some(start) = characters.iter().position(char::is_ascii_alphabetic) else {
            continue;
        };
        let word = characters[start..].iter().take_while(|&&next| next != ' ');
        let name: String = word.collect();
        if let Some(id) = ClassId::all().find(|id| id.name() == name) {
            let column = start - 2;
            labels.push(Label { id, row, column });
        }
    }
    labels
}

/// Follows the lines left from a class, and up from each junction.
fn traced_parents(rows: &[Vec<char>], labels: &[Label], lower: &Label) -> ClassSet {
    let mut parents = ClassSet::default();
    for upper in labels {
        if upper.row >= lower.row || upper.column + 2 > lower.column {
            continue;
        }
        let at = |row: usize| rows[row].get(upper.column).copied().unwrap_or(' ');
        let joins = "├╰┴●+'*".contains(at(lower.row));
        let between = upper.row + 1..lower.row;
        let is_unbroken = between.clone().all(|row| "│├┬●|+* ".contains(at(row)));
        let gaps = between.filter(|&row| at(row) == ' ').count();
        let is_nearest = !labels.iter().any(|other| {
            other.column == upper.column && other.row > upper.row && other.row < lower.row
        });
        // Only the later lines of a name in a box lie between a sign and its line.
        let name_lines = upper.id.class().title.split(' ').count();
        if joins && is_unbroken && is_nearest && gaps < name_lines {
            parents = parents.with(upper.id);
        }
    }
    parents
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn the_lines_are_the_inclusions_and_larger_classes_stand_higher(
        seeds in prop::collection::vec(any_class(), 0..5),
        unknown in prop::option::of(any_class()),
        selected in any_class(),
        glyphs in select(vec![Glyphs::Unicode, Glyphs::Ascii]),
        width in 44..90,
        height in 10..60,
    ) {
        let mut border = border_above(&seeds);
        if let Some(unknown) = unknown {
            border = with_undecided(border, unknown);
        }
        let diagram = BorderDiagram::fitting(border, selected, Size::new(width, height));
        let text = diagram.paint(diagram.size(), glyphs).to_text();
        let rows: Vec<Vec<char>> = text.lines().map(|line| line.chars().collect()).collect();
        let labels = labels(&rows);
        let shown: ClassSet = labels.iter().map(|label| label.id).collect();
        prop_assert_eq!(shown.union(border.classes()).with(selected), shown, "{}", text);
        prop_assert_eq!(text.contains("undecided"), unknown.is_some());

        let row_of = |word| text.lines().position(|line| line.contains(word)).unwrap();
        let mut reached = vec![ClassSet::default(); ClassId::all().len()];
        for label in &labels {
            let mut above = ClassSet::default();
            for parent in traced_parents(&rows, &labels, label).iter() {
                above = above.with(parent).union(reached[parent.index()]);
            }
            reached[label.id.index()] = above;
            prop_assert_eq!(above, common(label.id.superclasses(), shown), "{}\n{}", label.id.name(), text);
            prop_assert_eq!(label.row < row_of("holds"), border.holds.contains(label.id));
            prop_assert_eq!(label.row > row_of("fails"), border.fails.contains(label.id));
        }
    }

    #[test]
    fn a_dozen_classes_fit_a_small_screen_with_their_full_names(
        seeds in prop::collection::vec(any_class(), 1..7),
    ) {
        let border = border_above(&seeds);
        let selected = border.classes().iter().next().unwrap();
        let diagram = BorderDiagram::fitting(border, selected, SMALL_SCREEN);
        let text = diagram.paint(SMALL_SCREEN, Glyphs::Unicode).to_text();
        if border.classes().iter().count() <= 12 {
            prop_assert!(diagram.size().fits(SMALL_SCREEN), "{}", text);
            for id in border.classes().iter() {
                prop_assert!(id.class().title.split(' ').all(|word| text.contains(word)), "{}", text);
            }
        }
    }
}

#[test]
fn the_border_of_a_strictly_local_language() {
    let border = border_above(&[ClassId::of("SL")]);
    let names: Vec<&str> = border.classes().iter().map(ClassId::name).collect();
    assert_eq!(names, ["SL", "coTSL", "Com", "FO2"]);
}

#[test]
fn undecided_classes_stand_between_two_rules() {
    let unknown = ClassId::of("SL");
    let border = with_undecided(border_above(&[unknown]), unknown);
    let diagram = BorderDiagram::fitting(border, unknown, SMALL_SCREEN);
    insta::assert_snapshot!(diagram.paint(SMALL_SCREEN, Glyphs::Ascii).to_text());
}
