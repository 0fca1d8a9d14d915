//! Evidence that a class does not hold: words which the class cannot tell apart and the machine can.

use crate::engine::automaton::{Canonical, Dfa};
use crate::engine::budget::{Limited, Meter};
use crate::engine::ids::{Letter, State, Word};
use crate::engine::semigroup::term::{Identity, Pattern};
use crate::engine::semigroup::transformation::Powers;

/// Where an identity's variables range.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Place {
    Whole,
    /// In the local monoid of the binding `e`.
    Local,
    /// In e·M_e·e for the binding `e`.
    Generated,
}

#[derive(Clone, Debug)]
pub(crate) struct Binding {
    pub variable: char,
    pub word: Word,
    /// Whether the variable stands for the word's idempotent power.
    pub idempotent: bool,
}

/// Values that make the two sides of an identity differ.
#[derive(Clone, Debug)]
pub(crate) struct Breach {
    pub identity: Identity,
    pub place: Place,
    /// Outside [`Place::Whole`], the first is the idempotent that frames the others.
    pub bindings: Vec<Binding>,
}

impl Breach {
    /// Binds the variables in order of first use. `e` and `f` are idempotents.
    pub(crate) fn of(identity: Identity, words: Vec<Word>) -> Self {
        let mut breach = Self::plain(identity, words);
        breach
            .bindings
            .iter_mut()
            .for_each(|binding| binding.idempotent = matches!(binding.variable, 'e' | 'f'));
        breach
    }

    /// Binds the variables in order of first use.
    pub(crate) fn plain(identity: Identity, words: Vec<Word>) -> Self {
        let binding = |(variable, word)| Binding {
            variable,
            word,
            idempotent: false,
        };
        let bindings = identity
            .variables()
            .into_iter()
            .zip(words)
            .map(binding)
            .collect();
        Self {
            identity,
            place: Place::Whole,
            bindings,
        }
    }

    /// The same values, each framed by the idempotent power of `e`.
    pub(crate) fn framed(mut self, place: Place, e: Word) -> Self {
        let unused = ('e'..)
            .find(|name| !self.identity.variables().contains(name))
            .expect("letters abound");
        self.bindings.insert(
            0,
            Binding {
                variable: unused,
                word: e,
                idempotent: true,
            },
        );
        Self { place, ..self }
    }

    fn frame(&self) -> Pattern {
        Pattern::word(if self.place == Place::Whole {
            &[]
        } else {
            &self.bindings[0].word
        })
        .omega()
    }

    /// A value without its leading frame, which the factor before it supplies.
    fn continuation(&self, binding: &Binding) -> Pattern {
        let word = Pattern::word(&binding.word);
        if binding.idempotent {
            word.omega()
        } else {
            word + self.frame()
        }
    }

    pub(crate) fn value(&self, binding: &Binding) -> Pattern {
        if binding.idempotent {
            self.continuation(binding)
        } else {
            self.frame() + self.continuation(binding)
        }
    }

    pub(crate) fn sides(&self) -> [Pattern; 2] {
        let value = |variable| {
            self.continuation(
                self.bindings
                    .iter()
                    .find(|bound| bound.variable == variable)
                    .expect("all are bound"),
            )
        };
        [&self.identity.left, &self.identity.right]
            .map(|side| self.frame() + side.substitute(&value))
    }

    pub(crate) fn is_real(&self, dfa: &Dfa) -> bool {
        let [left, right] = self.sides();
        left.map(dfa) != right.map(dfa)
    }
}

#[derive(Clone, Debug)]
pub(crate) enum Reason {
    Identity(Breach),
    /// Two words share a long middle, and the start of the second with the end of the first is on the other side.
    SuffixSubstitution {
        shared: Word,
    },
    /// Deleting this letter changes the verdict.
    Deletion(Letter),
    /// Deleting the stretch between two copies of a long block changes the verdict.
    BlockDeletion {
        block: Word,
    },
    /// There is a word for every exponent.
    Pumping,
}

#[derive(Clone, Debug)]
pub(crate) enum Words {
    Split {
        accepted: Vec<Pattern>,
        rejected: Vec<Pattern>,
    },
    /// Two words that end in different states, for a machine that is no acceptor.
    Apart([Pattern; 2]),
}

#[derive(Clone, Debug)]
pub(crate) struct Witness {
    pub reason: Reason,
    pub words: Words,
    /// The exponents for which the words behave as claimed.
    pub powers: Powers,
}

impl Witness {
    /// Sorts the words by what the machine does with them.
    pub(crate) fn of_words(dfa: &Dfa, reason: Reason, words: Vec<Pattern>) -> Self {
        let powers = settled(dfa, &words);
        let (accepted, rejected) = words
            .into_iter()
            .partition(|word| dfa.accepting[word.map(dfa)[Dfa::START]]);
        Self {
            reason,
            words: Words::Split { accepted, rejected },
            powers,
        }
    }

    /// Puts the two sides of a broken identity into a context that tells them apart.
    pub(crate) fn of_breach(machine: &Canonical, breach: Breach, meter: Meter) -> Limited<Self> {
        const CONTEXTS_TRIED: usize = 3;
        let (dfa, sides) = (&machine.dfa, breach.sides());
        let [left, right] = sides.each_ref().map(|side| side.map(dfa));
        let mut best: Option<(Word, Word)> = None;
        for state in dfa
            .states()
            .filter(|&q| left[q] != right[q] && machine.access.reaches(q))
            .take(CONTEXTS_TRIED)
        {
            let suffix = match machine.is_language {
                true => separator(machine, left[state], right[state], meter)?,
                false => Word::new(),
            };
            let context = (access(machine, state), suffix);
            let length = |(prefix, suffix): &(Word, Word)| prefix.len() + suffix.len();
            best = best
                .filter(|best| length(best) <= length(&context))
                .or(Some(context));
        }
        let (prefix, suffix) = best.unwrap_or_default();
        let words = sides.map(|side| Pattern::word(&prefix) + side + Pattern::word(&suffix));
        let reason = Reason::Identity(breach);
        Ok(match machine.is_language {
            true => Self::of_words(dfa, reason, words.into()),
            false => Self {
                reason,
                powers: settled(dfa, &words),
                words: Words::Apart(words),
            },
        })
    }

    pub(crate) fn patterns(&self) -> Vec<&Pattern> {
        match &self.words {
            Words::Split { accepted, rejected } => accepted.iter().chain(rejected).collect(),
            Words::Apart(words) => words.iter().collect(),
        }
    }

    /// The letters in all the words, with pumped parts repeated at least `floor` times.
    pub(crate) fn length(&self, floor: usize) -> usize {
        let n = self.powers.exponent(floor);
        self.patterns()
            .iter()
            .fold(0, |sum, word| sum.saturating_add(word.length(n)))
    }
}

fn settled(dfa: &Dfa, words: &[Pattern]) -> Powers {
    let mut powers = Powers::IDEMPOTENT;
    words
        .iter()
        .for_each(|word| word.settle(dfa, vec![Dfa::START], &mut powers));
    powers
}

pub(crate) fn access(machine: &Canonical, state: State) -> Word {
    machine
        .access
        .word(state)
        .expect("a minimal DFA has no unreachable state")
}

pub(crate) fn separator(machine: &Canonical, p: State, q: State, meter: Meter) -> Limited<Word> {
    let word = machine
        .dfa
        .separator(p, q, &machine.classes.generators, meter)?;
    Ok(word.expect("the states of a minimal DFA are distinguishable"))
}
