//! Rewrite rules: `A -> B / C _ D`, one to a line, applied in order.

use std::collections::BTreeMap;

use itertools::Itertools;
use unicode_segmentation::UnicodeSegmentation;

use super::scanner::{Parsed, Scanner, setting, statements};
use super::{Problem, ReadOptions, quoted};
use crate::engine::alphabet::Alphabet;
use crate::engine::budget::{Budget, Limit};
use crate::engine::ids::Word;
use crate::engine::transducer::rules::{Context, Rewrite, Rule};
use crate::engine::transducer::{Direction, Process, Stage, Transducer};

const PUNCTUATION: &str = "[](){},|*+_/#&;=→⋊⋉";
const NOTHING: [&str; 4] = ["0", "∅", "Ø", "ε"];
const SHAPE: &str = "write a rule as A -> B / C _ D, or a class as V = a e i";
const MOST_TARGETS: usize = 10_000;

/// What the lines have said so far.
#[derive(Default)]
struct Vocabulary {
    classes: BTreeMap<String, Vec<String>>,
    symbols: Vec<String>,
    /// Empty on the first reading, which only gathers the symbols.
    alphabet: Alphabet,
}

struct Line<'a, 'v> {
    scanner: Scanner<'a>,
    vocabulary: &'v mut Vocabulary,
}

impl Line<'_, '_> {
    /// The symbols that the next name stands for. Outside a declaration a long name must be known, because `ab` might
    /// just as well mean two symbols.
    fn named(&mut self, declaring: bool) -> Parsed<Option<Vec<String>>> {
        let start = self.scanner.rest();
        let Some(name) = self.scanner.name(PUNCTUATION)? else {
            return Ok(None);
        };
        let (
            is_quoted,
            Vocabulary {
                classes, symbols, ..
            },
        ) = (start.starts_with('"'), &mut *self.vocabulary);
        if let Some(members) = classes.get(&name).filter(|_| !is_quoted) {
            return Ok(Some(members.clone()));
        } else if !is_quoted && NOTHING.contains(&name.as_str()) {
            return Ok(Some(Vec::new()));
        } else if !(is_quoted
            || declaring
            || symbols.contains(&name)
            || name.graphemes(true).count() == 1)
        {
            let remedy =
                "put spaces between symbols, or declare a long one in an alphabet: line or a class";
            return Err(self.scanner.problem_at(
                start,
                format!("{} is neither a class nor a declared symbol", quoted(&name)),
                remedy,
            ));
        }
        super::att::check_symbol(&name).map_err(|problem| {
            self.scanner
                .problem_at(start, problem.cause, problem.remedy)
        })?;
        symbols.extend((!symbols.contains(&name)).then(|| name.clone()));
        Ok(Some(vec![name]))
    }

    fn members(&mut self, declaring: bool) -> Parsed<Vec<String>> {
        let mut members = Vec::new();
        while let Some(more) = self.named(declaring)? {
            members.extend(more);
            self.scanner.eat_any(&[",", "|"]);
        }
        Ok(members)
    }

    fn declaration(&mut self) -> Parsed<Vec<String>> {
        let is_bracketed = self.scanner.eat_any(&["[", "{"]);
        let members = self.members(true)?;
        if is_bracketed && !self.scanner.eat_any(&["]", "}"]) {
            return Err(self
                .scanner
                .expected("a closing bracket", "close the list of symbols"));
        }
        self.scanner.expect_end(
            "list symbols with spaces between them, and put punctuation in double quotes",
        )?;
        Ok(members)
    }

    /// A symbol, a class or a bracketed set, in the order written. The sign for nothing is the empty set.
    fn set(&mut self) -> Parsed<Option<Word>> {
        let (start, is_bracketed) = (self.scanner.rest(), self.scanner.eat("["));
        let is_negated = is_bracketed && self.scanner.eat("^");
        let Some(symbols) = (if is_bracketed {
            Some(self.members(false)?)
        } else {
            self.named(false)?
        }) else {
            return Ok(None);
        };
        if is_bracketed && symbols.is_empty() && !is_negated {
            return Err(self.scanner.problem_at(
                start,
                "the set is empty",
                "list its symbols; features such as [+voice] are written as classes",
            ));
        } else if is_bracketed {
            self.scanner
                .expect("]", "a set holds only symbols and classes")?;
        }
        let alphabet = &self.vocabulary.alphabet;
        let listed: Word = symbols
            .iter()
            .map(|symbol| alphabet.letter(symbol).unwrap_or_default())
            .collect();
        Ok(Some(if is_negated {
            alphabet
                .letters()
                .filter(|letter| !listed.contains(letter))
                .collect()
        } else {
            listed
        }))
    }

    fn side(&mut self) -> Parsed<Vec<Word>> {
        let sets: Vec<Word> =
            std::iter::from_fn(|| self.set().transpose()).collect::<Parsed<_>>()?;
        if sets.is_empty() {
            return Err(self.scanner.expected("a symbol, a class or 0", SHAPE));
        }
        Ok(sets.into_iter().filter(|set| !set.is_empty()).collect())
    }

    /// The n-th set of the replacement goes member by member with the n-th set of the target.
    fn changes(&mut self) -> Parsed<Vec<(Word, Word)>> {
        let target = self.side()?;
        if !self.scanner.eat_any(&["->", "→"]) {
            return Err(self.scanner.expected("->", SHAPE));
        }
        let (start, replacement) = (self.scanner.rest(), self.side()?);
        if self.vocabulary.alphabet.len() == 0 {
            return Ok(Vec::new());
        } else if target
            .iter()
            .fold(1, |count: usize, set| count.saturating_mul(set.len()))
            > MOST_TARGETS
        {
            return Err(Limit::Fixed {
                what: "the strings that a target stands for",
                most: MOST_TARGETS,
                remedy: "move some of it into the context",
            }
            .into());
        }
        let (mut sets, mut partners) = (target.iter().positions(|set| set.len() > 1), Vec::new());
        for set in &replacement {
            let partner = if set.len() > 1 {
                sets.next().filter(|&at| target[at].len() == set.len())
            } else {
                None
            };
            if set.len() > 1 && partner.is_none() {
                let cause = format!(
                    "a set of {} symbols replaces no set of that size",
                    set.len()
                );
                return Err(self.scanner.problem_at(
                    start,
                    cause,
                    "pair sets member by member, as in [p t k] -> [b d g]",
                ));
            }
            partners.push(partner);
        }
        let change = |choice: Vec<usize>| {
            let written = replacement
                .iter()
                .zip(&partners)
                .map(|(set, partner)| set[partner.map_or(0, |at| choice[at])]);
            (
                target
                    .iter()
                    .zip(&choice)
                    .map(|(set, &member)| set[member])
                    .collect(),
                written.collect(),
            )
        };
        Ok(target
            .iter()
            .map(|set| 0..set.len())
            .multi_cartesian_product()
            .map(change)
            .collect())
    }

    fn alternatives(&mut self, close: &str) -> Parsed<Vec<Context>> {
        self.scanner.enter()?;
        let mut all = vec![Context::Sequence(self.context()?)];
        while self.scanner.eat_any(&[",", "|"]) {
            all.push(Context::Sequence(self.context()?));
        }
        self.scanner.leave();
        self.scanner
            .expect(close, "close the bracket")
            .map(|()| all)
    }

    fn context(&mut self) -> Parsed<Vec<Context>> {
        let (mut items, nothing) = (Vec::new(), || Context::Sequence(Vec::new()));
        loop {
            let item = match () {
                () if self.scanner.eat_any(&["#", "⋊", "⋉"]) => Context::Boundary,
                () if self.scanner.eat("(") => {
                    Context::Either([self.alternatives(")")?, vec![nothing()]].concat())
                }
                () if self.scanner.eat("{") => Context::Either(self.alternatives("}")?),
                () => match self.set()? {
                    Some(set) if set.is_empty() => nothing(),
                    Some(set) => Context::OneOf(set),
                    None => return Ok(items),
                },
            };
            items.push(match () {
                () if self.scanner.eat("*") => {
                    Context::Either(vec![Context::Repeated(item.into()), nothing()])
                }
                () if self.scanner.eat("+") => Context::Repeated(item.into()),
                () => item,
            });
        }
    }

    fn rewrite(&mut self) -> Parsed<Rewrite> {
        let (changes, mut left, mut right) = (self.changes()?, Vec::new(), Vec::new());
        let start = self.scanner.rest();
        if self.scanner.eat("/") {
            left = self.context()?;
            self.scanner
                .expect("_", "mark the place of the change, as in V _ V")?;
            self.scanner.take_while(|c| c == '_');
            right = self.context()?;
        }
        if left
            .iter()
            .skip(1)
            .chain(right.iter().rev().skip(1))
            .any(|item| matches!(item, Context::Boundary))
        {
            let remedy = "# is the edge of the word; a comment needs a line of its own";
            return Err(self.scanner.problem_at(
                start,
                "the context goes on beyond a boundary",
                remedy,
            ));
        }
        Ok(Rewrite {
            changes,
            left: Context::Sequence(left),
            right: Context::Sequence(right),
        })
    }

    fn rule(&mut self) -> Parsed<Rule> {
        let mut rule = Rule {
            rewrites: vec![self.rewrite()?],
            iterative: None,
            is_optional: false,
        };
        while self.scanner.eat("&") {
            rule.rewrites.push(self.rewrite()?);
        }
        while self.scanner.eat(";") && self.scanner.peek().is_some() {
            match () {
                () if self.scanner.eat("ltr") => rule.iterative = Some(Direction::LeftToRight),
                () if self.scanner.eat("rtl") => rule.iterative = Some(Direction::RightToLeft),
                () if self.scanner.eat("simultaneous") => rule.iterative = None,
                () if self.scanner.eat("optional") => rule.is_optional = true,
                () => {
                    return Err(self.scanner.expected(
                        "ltr, rtl, simultaneous or optional",
                        "say how the rule applies",
                    ));
                }
            }
        }
        self.scanner.expect_end(SHAPE).map(|()| rule)
    }
}

pub(crate) fn read(
    text: &str,
    options: &ReadOptions,
    notes: &mut Vec<String>,
    budget: &Budget,
) -> Parsed<Process> {
    let (mut vocabulary, mut rule_lines) = (
        Vocabulary {
            symbols: options.alphabet.clone(),
            ..Vocabulary::default()
        },
        Vec::new(),
    );
    for line in statements(text) {
        let mut scanner = Scanner::new(text, setting(line, "alphabet").unwrap_or(line), false);
        if setting(line, "alphabet").is_some() {
            Line {
                scanner,
                vocabulary: &mut vocabulary,
            }
            .declaration()?;
        } else if let (Some(name), true) = (scanner.name(PUNCTUATION)?, scanner.eat("=")) {
            let members = Line {
                scanner,
                vocabulary: &mut vocabulary,
            }
            .declaration()?;
            if members.is_empty()
                || vocabulary.symbols.contains(&name)
                || vocabulary.classes.insert(name.clone(), members).is_some()
            {
                let cause = format!(
                    "the class {} is empty, or its name is already in use",
                    quoted(&name)
                );
                return Err(Problem::new(
                    cause,
                    "define each class once, with members, before the classes that use it",
                )
                .at_part(text, line)
                .into());
            }
        } else {
            rule_lines.push(line);
        }
    }
    let parse = |line, vocabulary: &mut Vocabulary| {
        Line {
            scanner: Scanner::new(text, line, false),
            vocabulary,
        }
        .rule()
    };
    let declared = vocabulary.symbols.len();
    rule_lines
        .iter()
        .try_for_each(|line| parse(line, &mut vocabulary).map(drop))?;
    // Beside classes, a capital is more likely a class that was forgotten than a symbol.
    let capitals = vocabulary.symbols[declared..]
        .iter()
        .filter(|symbol| symbol.starts_with(|c: char| c.is_ascii_uppercase()));
    notes.extend(capitals.filter(|_| !vocabulary.classes.is_empty()).map(|name| {
        format!("{name} is no class and was read as one symbol; define it with {name} = …, or list it after alphabet:")
    }));
    vocabulary.alphabet = Alphabet::new(&vocabulary.symbols).with_any_other();
    let mut stages = Vec::new();
    for line in rule_lines {
        stages.push(Stage {
            title: line.to_owned(),
            machine: parse(line, &mut vocabulary)?.compile(&vocabulary.alphabet, budget)?,
        });
    }
    if stages.is_empty() {
        notes.push("there are no rules, so every word stays as it is".into());
        let nothing = Rule {
            rewrites: Vec::new(),
            iterative: None,
            is_optional: false,
        };
        stages.push(Stage {
            title: "no change".into(),
            machine: nothing.compile(&vocabulary.alphabet, budget)?,
        });
    }
    let machine = Transducer::cascade(
        &stages
            .iter()
            .map(|stage| &stage.machine)
            .collect::<Vec<_>>(),
        false,
        budget,
    )?;
    Ok(Process {
        stages,
        ..Process::of(machine)
    })
}
