//! Context-free grammars: `S -> NP VP [0.9] | VP [0.1]`.

use super::scanner::{Parsed, Scanner, setting, statements};
use super::word::{EMPTY_WORD, braced};
use super::{Problem, quoted};
use crate::engine::accumulator::{ContextFree, NormalForm, Production, Weighting};
use crate::engine::alphabet::Alphabet;
use crate::engine::budget::Budget;
use crate::engine::explore::Numbering;

const SHAPE: &str = "write a rule as S -> NP VP | VP, with ε for an empty side";
const PUNCTUATION: &str = "|[]→";

struct Symbol<'a> {
    name: String,
    /// Where it stands, if it is in quotes and so must be a terminal.
    quoted_at: Option<&'a str>,
}

struct Typed<'a> {
    place: &'a str,
    head: String,
    body: Vec<Symbol<'a>>,
    weight: Option<f64>,
}

fn alternative<'a>(scanner: &mut Scanner<'a>, head: &str) -> Parsed<Typed<'a>> {
    let (place, mut body) = (scanner.rest(), Vec::new());
    while let (start, Some(name)) = (scanner.rest(), scanner.name(PUNCTUATION)?) {
        let inner = name
            .strip_prefix('\'')
            .and_then(|rest| rest.strip_suffix('\''))
            .filter(|inner| !inner.is_empty());
        let quoted_at = (inner.is_some() || start.starts_with('"')).then_some(start);
        if name != EMPTY_WORD {
            let name = inner.unwrap_or(&name).to_owned();
            super::att::check_symbol(&name)
                .map_err(|problem| scanner.problem_at(start, problem.cause, problem.remedy))?;
            body.push(Symbol { name, quoted_at });
        }
    }
    let mut weight = None;
    if scanner.eat("[") {
        let number = scanner.take_while(|c| c != ']');
        weight = number
            .trim()
            .parse()
            .ok()
            .filter(|weight: &f64| weight.is_finite() && *weight >= 0.0);
        if weight.is_none() || !scanner.eat("]") {
            return Err(scanner.problem_at(
                number,
                format!("{} is no weight", quoted(number)),
                "write a number from 0 on, such as [0.5]",
            ));
        }
    }
    Ok(Typed {
        place,
        head: head.to_owned(),
        body,
        weight,
    })
}

fn rules(text: &str) -> Parsed<Vec<Typed<'_>>> {
    let mut rules: Vec<Typed> = Vec::new();
    for line in statements(text).filter(|line| {
        setting(line, "start")
            .or(setting(line, "weights"))
            .is_none()
    }) {
        let scanner = &mut Scanner::new(text, line, true);
        let head = match rules.last() {
            Some(earlier) if scanner.eat("|") => earlier.head.clone(),
            _ => match (
                scanner.name(PUNCTUATION)?,
                scanner.eat_any(&["->", "→", "::="]),
            ) {
                (Some(head), true) => scanner
                    .checked_symbol(&head)
                    .map(String::from)
                    .map_err(|_| scanner.problem_at(line, "this cannot head a rule", SHAPE))?,
                _ => return Err(scanner.expected("one symbol and then ->", SHAPE)),
            },
        };
        rules.push(alternative(scanner, &head)?);
        while scanner.eat("|") {
            rules.push(alternative(scanner, &head)?);
        }
        scanner.expect_end(SHAPE)?;
    }
    Ok(rules)
}

pub(crate) fn read(text: &str, notes: &mut Vec<String>, budget: &Budget) -> Parsed<NormalForm> {
    let (rules, value) = (rules(text)?, |key| {
        statements(text).find_map(|line| setting(line, key))
    });
    let heads: Numbering<&str> = rules.iter().map(|rule| rule.head.as_str()).collect();
    let start = value("start")
        .or(heads.first().copied())
        .ok_or_else(|| Problem::new("there are no rules", SHAPE))?;
    if !heads.contains(start) {
        return Err(Problem::new(
            format!("{} heads no rule", quoted(start)),
            "start from one that does",
        )
        .at_part(text, start)
        .into());
    }
    let weighting = match value("weights") {
        Some("sum") => Weighting::Sum,
        Some("product") | None => Weighting::Product,
        Some(other) => {
            return Err(Problem::new(
                format!("weights cannot be {}", quoted(other)),
                "write sum or product",
            )
            .at_part(text, other)
            .into());
        }
    };
    let used = || rules.iter().flat_map(|rule| &rule.body);
    if let Some(place) = used().find_map(|symbol| {
        symbol
            .quoted_at
            .filter(|_| heads.contains(symbol.name.as_str()))
    }) {
        return Err(Problem::new(
            "this word has the name of a category",
            "rename the category",
        )
        .at_part(text, place)
        .into());
    }
    let is_doubtful = |symbol: &&Symbol| {
        symbol.quoted_at.is_none()
            && symbol.name.starts_with(char::is_uppercase)
            && !heads.contains(symbol.name.as_str())
    };
    let doubtful = Alphabet::new(used().filter(is_doubtful).map(|symbol| &symbol.name));
    if doubtful.len() > 0 {
        notes.push(format!(
            "{} head no rule and were read as words; quotes say that this is meant",
            braced(doubtful.symbols())
        ));
    }
    let symbols = Alphabet::new(
        used()
            .map(|symbol| symbol.name.as_str())
            .chain(heads.iter().copied()),
    );
    let (letter, mut seen, mut productions) = (
        |name: &str| symbols.letter(name).unwrap_or_default(),
        hashbrown::HashSet::new(),
        Vec::new(),
    );
    for rule in &rules {
        let (head, body) = (
            letter(&rule.head),
            rule.body
                .iter()
                .map(|symbol| letter(&symbol.name))
                .collect::<Vec<_>>(),
        );
        if !seen.insert((head, body.clone())) {
            return Err(Problem::new(
                "this rule is given twice",
                "keep one, or its parses would count double",
            )
            .at_part(text, rule.place)
            .into());
        }
        productions.push(Production {
            head,
            body,
            weight: rule.weight,
        });
    }
    let normal = NormalForm::of(
        ContextFree {
            start: letter(start),
            symbols,
            rules: productions,
            weighting,
        },
        budget,
    )?;
    if normal.has_cycle {
        notes.push(
            "a category can derive just itself; parses that go round such a cycle are not counted"
                .into(),
        );
    }
    Ok(normal)
}
