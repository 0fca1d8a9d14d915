//! Feature matrices, such as `[+syl −high αback]` and `[V, +nasal]`.

use super::members::Members;
use super::variables::{Assignment, LETTERS, Variables};
use super::vocabulary::Vocabulary;
use crate::engine::features::{FeatureTable, Specification, Value};
use crate::formats::scanner::{Parsed, Scanner};
use crate::formats::word::is_one_segment;

const MINUSES: [&str; 3] = ["-", "−", "–"];
const SHAPE: &str = "write a matrix as [+syl -high αback]";

#[derive(Clone, Copy, PartialEq, Eq)]
enum Sign {
    Fixed(Value),
    Variable(char),
    Opposite(char),
}

#[derive(Clone, Copy, PartialEq, Eq)]
struct Term {
    sign: Sign,
    feature: usize,
}

#[derive(Clone, PartialEq, Eq)]
pub(super) struct Matrix {
    /// The `V` of `[V +high]`.
    pub class: Option<String>,
    terms: Vec<Term>,
}

impl Matrix {
    /// The matrix that comes next, if one does. Other brackets hold symbols.
    pub(super) fn parse(scanner: &mut Scanner, vocabulary: &Vocabulary) -> Parsed<Option<Self>> {
        let mut ahead = scanner.clone();
        if !ahead.eat("[") {
            return Ok(None);
        }
        let class = leading_class(&mut ahead, vocabulary);
        let is_matrix = match class {
            Some(_) => is_at_known_feature(&ahead, vocabulary),
            None => is_at_signed_name(&ahead) || is_at_known_feature(&ahead, vocabulary),
        };
        if !is_matrix {
            return Ok(None);
        }
        let mut terms: Vec<Term> = Vec::new();
        while !ahead.eat("]") {
            let place = ahead.rest();
            let term = term(&mut ahead, vocabulary)?;
            if terms.iter().any(|other| other.feature == term.feature) {
                let cause = "the matrix has this feature twice";
                return Err(ahead.problem_at(place, cause, "give it one value"));
            }
            terms.push(term);
            ahead.eat(",");
        }
        terms.sort_by_key(|term| term.feature);
        *scanner = ahead;
        Ok(Some(Self { class, terms }))
    }

    pub(super) fn variables(&self) -> Variables {
        let variable = |term: &Term| match term.sign {
            Sign::Fixed(_) => None,
            Sign::Variable(letter) | Sign::Opposite(letter) => Some(letter),
        };
        self.terms.iter().filter_map(variable).collect()
    }

    pub(super) fn values(&self, assignment: &Assignment) -> Vec<Specification> {
        let specification = |term: &Term| Specification {
            feature: term.feature,
            value: match term.sign {
                Sign::Fixed(value) => value,
                Sign::Variable(letter) if assignment.is_plus(letter) => Value::Plus,
                Sign::Opposite(letter) if !assignment.is_plus(letter) => Value::Plus,
                Sign::Variable(_) | Sign::Opposite(_) => Value::Minus,
            },
        };
        self.terms.iter().map(specification).collect()
    }

    /// The segments that it picks.
    pub(super) fn members(&self, assignment: &Assignment, vocabulary: &Vocabulary) -> Members {
        let table: &FeatureTable = &vocabulary.inventory.table;
        let segments = table.natural_class(&self.values(assignment));
        let members = Members::of(segments.iter().map(|segment| segment.symbol.clone()));
        match &self.class {
            Some(class) => members.intersection(vocabulary.classes[class].clone()),
            None => members,
        }
    }

    /// Whether it picks no segment, whatever its variables are.
    pub(super) fn is_empty(&self, vocabulary: &Vocabulary) -> bool {
        let picks_none = |assignment: &Assignment| self.members(assignment, vocabulary).is_empty();
        Assignment::all(&self.variables()).iter().all(picks_none)
    }
}

fn leading_class(scanner: &mut Scanner, vocabulary: &Vocabulary) -> Option<String> {
    let mut ahead = scanner.clone();
    let name = word(&mut ahead);
    if !vocabulary.classes.contains_key(name) {
        return None;
    }
    ahead.eat(",");
    *scanner = ahead;
    Some(name.to_owned())
}

/// As in `+voice` or `αvoice`, which is meant as a feature even if it is misspelt.
fn is_at_signed_name(scanner: &Scanner) -> bool {
    let mut ahead = scanner.clone();
    match sign(&mut ahead) {
        None | Some(Sign::Fixed(Value::Zero)) => false,
        Some(Sign::Fixed(_)) => !ahead.take_while(char::is_alphabetic).is_empty(),
        Some(Sign::Variable(_) | Sign::Opposite(_)) => {
            ahead.take_while(|c| c.is_ascii_alphabetic()).len() > 1
        }
    }
}

/// As in `+ voice`. In `[+ a]` and `[V -Hi]` the name is a symbol or a class.
fn is_at_known_feature(scanner: &Scanner, vocabulary: &Vocabulary) -> bool {
    let mut ahead = scanner.clone();
    if sign(&mut ahead).is_none() {
        return false;
    }
    let name = word(&mut ahead);
    let is_other = vocabulary.has_symbol(name) || vocabulary.classes.contains_key(name);
    let is_spelt_out = vocabulary
        .inventory
        .table
        .features
        .iter()
        .any(|known| known == name);
    !is_other
        && (is_spelt_out || !is_one_segment(name))
        && vocabulary.inventory.feature(name).is_ok()
}

fn term(scanner: &mut Scanner, vocabulary: &Vocabulary) -> Parsed<Term> {
    let Some(sign) = sign(scanner) else {
        return Err(scanner.expected("+, -, 0, a variable or ]", SHAPE));
    };
    let place = scanner.rest();
    let mut words = vec![word(scanner)];
    if words[0].is_empty() {
        return Err(scanner.expected("a feature", SHAPE));
    }
    while scanner.peek().is_some_and(|c| c.is_ascii_alphabetic()) {
        words.push(word(scanner));
    }
    match vocabulary.inventory.feature(&words.join(" ")) {
        Ok(feature) => Ok(Term { sign, feature }),
        Err(problem) => Err(scanner.problem_at(place, problem.cause, problem.remedy)),
    }
}

fn sign(scanner: &mut Scanner) -> Option<Sign> {
    if scanner.eat("+") {
        return Some(Sign::Fixed(Value::Plus));
    }
    if scanner.eat("0") {
        return Some(Sign::Fixed(Value::Zero));
    }
    if scanner.eat_any(&MINUSES) {
        return Some(match variable(scanner) {
            Some(letter) => Sign::Opposite(letter),
            None => Sign::Fixed(Value::Minus),
        });
    }
    variable(scanner).map(Sign::Variable)
}

/// Takes no white space unless a variable follows it.
fn variable(scanner: &mut Scanner) -> Option<char> {
    let letter = scanner.clone().peek().filter(|&c| LETTERS.contains(c))?;
    scanner.eat(&letter.to_string());
    Some(letter)
}

fn word<'a>(scanner: &mut Scanner<'a>) -> &'a str {
    scanner.rest();
    scanner.take_while(|c| (c.is_alphanumeric() || "._".contains(c)) && !LETTERS.contains(c))
}
