//! Generated cascades of phonological rules over 51 segments, as eggbox rules and as a foma script.

use itertools::Itertools;

use crate::inputs::dice;

type Segments = Vec<&'static str>;

/// A row for each manner, a column for each place.
const CONSONANTS: [&str; 7] = [
    "p t ʈ c k",
    "pʰ tʰ ʈʰ cʰ kʰ",
    "b d ɖ ɟ g",
    "f s ʂ ç x",
    "v z ʐ ʝ ɣ",
    "m n ɳ ɲ ŋ",
    "w l ɻ j ɰ",
];
/// The first rows are the obstruents.
const OBSTRUENT_ROWS: usize = 5;
/// A row for each height and length. The columns are front, front round, back and back round.
const VOWELS: [&str; 4] = ["i y ɯ u", "iː yː ɯː uː", "e ø ɤ o", "eː øː ɤː oː"];
/// One rule in so many deletes.
const RULES_PER_DELETION: usize = 8;

fn segments(rows: &[&'static str]) -> Segments {
    rows.iter().flat_map(|row| row.split(' ')).collect()
}

fn inventory() -> Segments {
    [segments(&CONSONANTS), segments(&VOWELS)].concat()
}

/// The rows of a chart, and its columns.
fn series(chart: &[&'static str]) -> [Vec<Segments>; 2] {
    let rows = chart.iter().map(|&row| segments(&[row])).collect_vec();
    let column = |place: usize| rows.iter().map(|row| row[place]).collect();
    let columns = (0..rows[0].len()).map(column).collect();
    [rows, columns]
}

#[derive(Clone)]
enum Context {
    Anything,
    Edge,
    OneOf(Segments),
}

impl Context {
    /// Natural classes, with the broad ones more than once because they are commoner.
    fn choices() -> Vec<Self> {
        let broad = [&VOWELS[..], &CONSONANTS, &CONSONANTS[..OBSTRUENT_ROWS]];
        let mut choices = Vec::new();
        for _ in 0..4 {
            choices.extend(broad.map(|rows| Self::OneOf(segments(rows))));
            choices.push(Self::Edge);
        }
        let narrow = [series(&CONSONANTS), series(&VOWELS)].concat().concat();
        choices.extend(narrow.into_iter().map(Self::OneOf));
        choices
    }

    fn for_eggbox(&self) -> String {
        match self {
            Self::Anything => String::new(),
            Self::Edge => "#".into(),
            Self::OneOf(set) => format!("[{}]", set.join(" ")),
        }
    }

    fn for_foma(&self) -> String {
        match self {
            Self::Anything => String::new(),
            Self::Edge => ".#.".into(),
            Self::OneOf(set) => foma_union(set),
        }
    }
}

fn foma_union(set: &[&str]) -> String {
    format!("[\"{}\"]", set.join("\"|\""))
}

struct Rule {
    targets: Segments,
    /// One for each target. `None` deletes them.
    results: Option<Segments>,
    left: Context,
    right: Context,
}

impl Rule {
    /// It turns a row of a chart into another, or a column into another, or deletes one.
    fn random(roll: &mut impl FnMut(usize) -> usize) -> Self {
        let charts = [series(&CONSONANTS), series(&VOWELS)].concat();
        let parallel = &charts[roll(charts.len())];
        let from = roll(parallel.len());
        let to = (from + 1 + roll(parallel.len() - 1)) % parallel.len();
        let mut results = Some(parallel[to].clone());
        if roll(RULES_PER_DELETION) == 0 {
            results = None;
        }
        let choices = Context::choices();
        let mut left = choices[roll(choices.len())].clone();
        let mut right = choices[roll(choices.len())].clone();
        match roll(3) {
            0 => left = Context::Anything,
            1 => right = Context::Anything,
            _ => {}
        }
        Self {
            targets: parallel[from].clone(),
            results,
            left,
            right,
        }
    }

    fn for_eggbox(&self) -> String {
        let results = match &self.results {
            Some(results) => format!("[{}]", results.join(" ")),
            None => "0".into(),
        };
        let targets = self.targets.join(" ");
        let left = self.left.for_eggbox();
        let right = self.right.for_eggbox();
        format!("[{targets}] -> {results} / {left} _ {right}\n")
    }

    fn for_foma(&self) -> String {
        let changes = match &self.results {
            Some(results) => std::iter::zip(&self.targets, results)
                .map(|(target, result)| format!("\"{target}\" -> \"{result}\""))
                .join(", "),
            None => format!("{} -> 0", foma_union(&self.targets)),
        };
        let left = self.left.for_foma();
        let right = self.right.for_foma();
        format!("[{changes} || {left} _ {right}]")
    }
}

pub struct Cascade(Vec<Rule>);

impl Cascade {
    /// A longer cascade begins with the rules of a shorter one.
    pub fn of(rules: usize) -> Self {
        let mut roll = dice();
        Self((0..rules).map(|_| Rule::random(&mut roll)).collect())
    }

    pub fn for_eggbox(&self) -> String {
        let rules = self.0.iter().map(Rule::for_eggbox).join("");
        format!("alphabet: {}\n{rules}", inventory().join(" "))
    }

    /// The command that compiles it.
    pub fn for_foma(&self) -> String {
        let rules = self.0.iter().map(Rule::for_foma).join(" .o. ");
        format!("regex {}* .o. {rules};\n", foma_union(&inventory()))
    }
}

/// Words of two to nine segments, with a space after each segment but the last.
pub fn words(count: usize) -> String {
    let kinds = [segments(&CONSONANTS), segments(&VOWELS)];
    let mut roll = dice();
    let mut text = String::new();
    for _ in 0..count {
        let mut word = Vec::new();
        for _ in 0..2 + roll(8) {
            let kind = &kinds[roll(kinds.len())];
            word.push(kind[roll(kind.len())]);
        }
        text += &(word.join(" ") + "\n");
    }
    text
}
