//! A language's grammars of forbidden factors, and its best approximations in the strict classes that it is not in.

use super::subject;
use crate::engine::automaton::Canonical;
use crate::engine::budget::{Budget, Limited};
use crate::engine::classes::approximation::{Approximation, Strict};
use crate::engine::classes::grammar::Grammar;
use crate::engine::classes::{ClassId, ClassSet, Classification, Facts, USUAL_WIDTH, Verdict};
use crate::formats::{Content, Failure};

#[derive(Clone, Copy)]
pub(crate) struct Question<'a> {
    /// If no class is named, the question is about all that have grammars.
    pub named: &'a [ClassId],
    /// The width at which to approximate, also where the class holds. Without one, only the classes that fail are
    /// approximated, at the usual width.
    pub width: Option<usize>,
}

impl Question<'_> {
    fn includes(self, class: ClassId) -> bool {
        Grammar::exists_for(class) && (self.named.is_empty() || self.named.contains(&class))
    }

    pub(crate) fn strict_classes(self) -> Vec<Strict> {
        Strict::ALL
            .into_iter()
            .filter(|class| self.includes(ClassId::of(class.name())))
            .collect()
    }
}

pub(crate) enum Membership {
    Member {
        class: ClassId,
        facts: Facts,
        grammar: Grammar,
    },
    /// Only for a class that was named.
    NotMember(ClassId),
}

pub(crate) struct Approximated {
    pub class: Strict,
    pub width: usize,
    pub best: Approximation,
}

pub(crate) struct Grammars {
    pub machine: Canonical,
    pub memberships: Vec<Membership>,
    pub approximations: Vec<Approximated>,
}

/// The canonical machine of a document that can have grammars.
pub(crate) fn language(content: &Content, budget: &Budget) -> Result<Canonical, Failure> {
    let machine = subject::canonical(content, budget)?;
    if !machine.is_language {
        return Err(Failure::Unfit(
            "only languages have forbidden factors; --as acceptor reads a transducer's input side"
                .into(),
        ));
    }
    Ok(machine)
}

impl Grammars {
    pub(crate) fn of(machine: Canonical, question: Question, budget: &Budget) -> Limited<Self> {
        let classes: ClassSet = ClassId::all()
            .filter(|&class| question.includes(class))
            .collect();
        let verdicts = Classification::of(&machine, classes, false, budget).0;

        let mut memberships = Vec::new();
        for class in classes.iter() {
            match verdicts.verdict(class) {
                Verdict::Member(facts) => memberships.push(Membership::Member {
                    class,
                    facts,
                    grammar: Grammar::of(&machine, class, budget)?,
                }),
                Verdict::Undecided(limit) => return Err(limit.clone()),
                Verdict::NotMember { .. } | Verdict::Pending | Verdict::NotApplicable => {
                    if question.named.contains(&class) {
                        memberships.push(Membership::NotMember(class));
                    }
                }
            }
        }

        let mut approximations = Vec::new();
        for class in question.strict_classes() {
            let holds = verdicts.verdict(ClassId::of(class.name())).member() == Some(true);
            if holds && question.width.is_none() {
                continue;
            }
            let width = question.width.unwrap_or(USUAL_WIDTH);
            let best = Approximation::of(&machine, class, width, budget)?;
            approximations.push(Approximated { class, width, best });
        }
        Ok(Self {
            machine,
            memberships,
            approximations,
        })
    }
}
