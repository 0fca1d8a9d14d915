//! A one-way transducer together with the stages that it is made of, and the derivation of a word through them.

use std::borrow::Cow;

use super::cascade;
use super::direction::Direction;
use super::machine::{Transducer, Transition};
use super::run::MOST_OUTPUTS;
use crate::engine::alphabet::{ANY_OTHER, Alphabet};
use crate::engine::automaton::Nfa;
use crate::engine::budget::{Budget, Limited};
use crate::engine::explore::into_set;
use crate::engine::ids::Word;

/// A few rules are shown as their canonical machine where they have one, as a textbook would show them.
const FEW_RULES: usize = 3;
/// So are any number, if their composition has no more states than this.
const FEW_STATES: usize = 16;

#[derive(Clone, Debug)]
pub(crate) struct Stage {
    /// The rule's name, or else its text.
    pub title: String,
    /// The rule as written, without its name or a comment.
    pub text: String,
    /// Counted from 1. It is 0 for the stage that stands in where a file has no rule.
    pub line: usize,
    pub machine: Transducer,
}

#[derive(Clone, Debug)]
enum Form {
    Machine(Transducer),
    /// Rules are composed only for a question that needs it.
    Rules {
        mentioned: Alphabet,
    },
}

/// A one-way transducer as a document.
#[derive(Clone, Debug)]
pub(crate) struct Process {
    form: Form,
    /// Its rules, if it has any. They share one alphabet, and pass on the symbols that they do not know.
    pub stages: Vec<Stage>,
    /// The direction in which it is to be classified.
    pub direction: Direction,
}

/// The forms that a word has at some point of a derivation.
#[derive(Clone, Debug)]
pub(crate) struct Forms {
    pub words: Vec<Vec<String>>,
    /// Whether there are forms beyond those listed.
    pub has_more: bool,
}

impl Forms {
    fn through(&self, machine: &Transducer, budget: &Budget) -> Limited<Self> {
        let mut outputs = Vec::new();
        let mut has_more = self.has_more;
        for word in &self.words {
            if let Some(output) = machine.only_output(word) {
                outputs.push(output);
                continue;
            }
            let run = machine.run(word, budget)?;
            has_more |= run.has_more;
            outputs.extend(run.outputs);
        }
        let mut words = into_set(outputs);
        has_more |= words.len() > MOST_OUTPUTS;
        words.truncate(MOST_OUTPUTS);
        Ok(Self { words, has_more })
    }
}

impl Process {
    pub(crate) fn of(machine: Transducer) -> Self {
        Self {
            form: Form::Machine(machine),
            stages: Vec::new(),
            direction: Direction::default(),
        }
    }

    /// There must be at least one stage.
    pub(crate) fn of_stages(stages: Vec<Stage>) -> Self {
        let symbols = stages[0].machine.input.symbols().iter();
        let mentioned = Alphabet::new(symbols.filter(|symbol| *symbol != ANY_OTHER));
        Self {
            form: Form::Rules { mentioned },
            stages,
            direction: Direction::default(),
        }
    }

    /// The identity function on a language.
    pub(crate) fn copying(nfa: &Nfa) -> Self {
        let mut edges = vec![Vec::new(); nfa.len()];
        let mut endings = vec![Vec::new(); nfa.len()];
        let mut names = Vec::new();
        for state in nfa.states() {
            for edge in nfa.edges_from(state) {
                let copy = Word::from_iter(edge.label);
                edges[state].push(Transition::new(edge.label, copy, edge.to));
            }
            if nfa.accepting[state] {
                endings[state].push(Word::new());
            }
            names.push(nfa.name(state).into_owned());
        }
        let alphabets = [nfa.alphabet.clone(), nfa.alphabet.clone()];
        let initial = nfa.initial.iter().map(|&state| (state, Word::new()));
        Self::of(Transducer::new(alphabets, initial.collect(), edges, endings).named(names))
    }

    /// The symbols that [`Self::machine`] reads.
    pub(crate) fn input(&self) -> &Alphabet {
        match &self.form {
            Form::Machine(machine) => &machine.input,
            Form::Rules { mentioned } => mentioned,
        }
    }

    pub(crate) fn output(&self) -> &Alphabet {
        match &self.form {
            Form::Machine(machine) => &machine.output,
            Form::Rules { mentioned } => mentioned,
        }
    }

    /// The machines to apply in order.
    pub(crate) fn parts(&self) -> Vec<&Transducer> {
        match &self.form {
            Form::Machine(machine) => vec![machine],
            Form::Rules { .. } => self.stages.iter().map(|stage| &stage.machine).collect(),
        }
    }

    /// The machine of each rule, on only the symbols that some rule mentions.
    pub(super) fn closed_stages(&self) -> Vec<Transducer> {
        let close = |stage: &Stage| stage.machine.over(self.input(), self.output());
        self.stages.iter().map(close).collect()
    }

    /// One machine for all its parts. Rules are composed over the symbols that they mention.
    pub(crate) fn machine(&self, budget: &Budget) -> Limited<Cow<'_, Transducer>> {
        if let Form::Machine(machine) = &self.form {
            return Ok(Cow::Borrowed(machine));
        }
        let keeps_wildcard = false;
        let tidy = |parts: &[&Transducer]| Transducer::cascade(parts, keeps_wildcard, budget);
        let stages = self.closed_stages();
        tidied_if_small(&Vec::from_iter(&stages), tidy, budget).map(Cow::Owned)
    }

    /// Unlike [`Self::machine`], it copies the symbols that no rule mentions.
    pub(crate) fn open_machine(&self, budget: &Budget) -> Limited<Cow<'_, Transducer>> {
        if let Form::Machine(machine) = &self.form {
            return Ok(Cow::Borrowed(machine));
        }
        let tidy = |parts: &[&Transducer]| Transducer::open_cascade(parts, budget);
        tidied_if_small(&self.parts(), tidy, budget).map(Cow::Owned)
    }

    /// Like [`Self::open_machine`], but however few the rules are, they are only minimised over pairs.
    pub(crate) fn compact_machine(&self, budget: &Budget) -> Limited<Cow<'_, Transducer>> {
        match &self.form {
            Form::Machine(machine) => Ok(Cow::Borrowed(machine)),
            Form::Rules { .. } => cascade::compose(&self.parts(), budget).map(Cow::Owned),
        }
    }

    /// The forms after each of its parts.
    pub(crate) fn derivation(&self, word: &[String], budget: &Budget) -> Limited<Vec<Forms>> {
        let input = Forms {
            words: vec![word.to_vec()],
            has_more: false,
        };
        let mut derivation = Vec::new();
        for part in self.parts() {
            let before = derivation.last().unwrap_or(&input);
            derivation.push(before.through(part, budget)?);
        }
        Ok(derivation)
    }
}

/// The composition of rules. `tidy` composes machines by way of their canonical forms, which is dear for large ones.
fn tidied_if_small(
    rules: &[&Transducer],
    tidy: impl Fn(&[&Transducer]) -> Limited<Transducer>,
    budget: &Budget,
) -> Limited<Transducer> {
    if rules.len() <= FEW_RULES {
        return tidy(rules);
    }
    let whole = cascade::compose(rules, budget)?;
    if whole.len() <= FEW_STATES {
        return tidy(&[&whole]);
    }
    Ok(whole)
}
