//! The kinds of thing that a document can be. What can be asked of each is in `analysis::kinds`.

use std::borrow::Cow;
use std::sync::Arc;

use super::problem::Failure;
use crate::engine::accumulator::NormalForm;
use crate::engine::accumulator::turing::TuringMachine;
use crate::engine::alphabet::Alphabet;
use crate::engine::automaton::Nfa;
use crate::engine::budget::Budget;
use crate::engine::function_learner::Examples;
use crate::engine::learner::Corpus;
use crate::engine::transducer::{Process, TwoWay};
use crate::engine::tree::TreeAcceptor;

pub(crate) enum Content {
    Acceptor(Nfa),
    Corpus(Corpus),
    Pairs(Arc<Examples>),
    Transducer(Process),
    TwoWay(TwoWay),
    /// Generators acting on named points. The machine is deterministic and complete, and starts in its first state.
    Semigroup(Nfa),
    Trees(TreeAcceptor),
    Grammar(Arc<NormalForm>),
    Turing(Arc<TuringMachine>),
}

impl Content {
    pub(crate) fn kind(&self) -> &'static str {
        match self {
            Self::Acceptor(_) => "acceptor",
            Self::Corpus(_) => "word list",
            Self::Pairs(_) => "list of pairs",
            Self::Transducer(_) => "transducer",
            Self::TwoWay(_) => "two-way transducer",
            Self::Semigroup(_) => "semigroup",
            Self::Trees(_) => "tree acceptor",
            Self::Grammar(_) => "grammar",
            Self::Turing(_) => "Turing machine",
        }
    }

    /// The symbols that it reads.
    pub(crate) fn alphabet(&self) -> &Alphabet {
        match self {
            Self::Acceptor(nfa) | Self::Semigroup(nfa) => &nfa.alphabet,
            Self::Corpus(corpus) => &corpus.alphabet,
            Self::Pairs(examples) => &examples.alphabet,
            Self::Transducer(process) => process.input(),
            Self::TwoWay(TwoWay(machine)) => &machine.input,
            Self::Trees(acceptor) => &acceptor.labels,
            Self::Grammar(normal) => &normal.terminals,
            Self::Turing(machine) => &machine.symbols,
        }
    }

    /// The symbols of the words that it gives back.
    pub(crate) fn output_alphabet(&self) -> &Alphabet {
        match self {
            Self::Transducer(process) => process.output(),
            Self::TwoWay(TwoWay(machine)) => &machine.output,
            Self::Acceptor(_)
            | Self::Corpus(_)
            | Self::Pairs(_)
            | Self::Semigroup(_)
            | Self::Trees(_)
            | Self::Grammar(_)
            | Self::Turing(_) => self.alphabet(),
        }
    }

    /// The failure for a question that needs another kind of document.
    pub(crate) fn unfit(&self, needed: &str) -> Failure {
        let advice = match self {
            Self::Corpus(_) => {
                "; a learner makes an acceptor of it, and --from att reads it as AT&T rows"
            }
            Self::Pairs(_) => "; a learner makes a transducer of it",
            Self::Transducer(_) => "; --as acceptor or --as output takes one side of it",
            Self::Acceptor(_)
            | Self::TwoWay(_)
            | Self::Semigroup(_)
            | Self::Trees(_)
            | Self::Grammar(_)
            | Self::Turing(_) => "",
        };
        let kind = self.kind();
        let article = if kind.starts_with(['a', 'e', 'i', 'o', 'u']) {
            "an"
        } else {
            "a"
        };
        Failure::Unfit(format!(
            "this needs {needed}, and the document is {article} {kind}{advice}"
        ))
    }

    pub(crate) fn acceptor(&self) -> Result<&Nfa, Failure> {
        match self {
            Self::Acceptor(nfa) => Ok(nfa),
            Self::Corpus(_)
            | Self::Pairs(_)
            | Self::Transducer(_)
            | Self::TwoWay(_)
            | Self::Semigroup(_)
            | Self::Trees(_)
            | Self::Grammar(_)
            | Self::Turing(_) => Err(self.unfit("an acceptor")),
        }
    }

    /// An acceptor serves as the identity function on its language.
    pub(crate) fn process(&self) -> Result<Cow<'_, Process>, Failure> {
        match self {
            Self::Transducer(process) => Ok(Cow::Borrowed(process)),
            Self::Acceptor(nfa) => Ok(Cow::Owned(Process::copying(nfa))),
            Self::Corpus(_)
            | Self::Pairs(_)
            | Self::TwoWay(_)
            | Self::Semigroup(_)
            | Self::Trees(_)
            | Self::Grammar(_)
            | Self::Turing(_) => Err(self.unfit("a one-way transducer")),
        }
    }

    pub(crate) fn is_about_trees(&self) -> bool {
        match self {
            Self::Trees(_) | Self::Grammar(_) => true,
            Self::Acceptor(_)
            | Self::Corpus(_)
            | Self::Pairs(_)
            | Self::Transducer(_)
            | Self::TwoWay(_)
            | Self::Semigroup(_)
            | Self::Turing(_) => false,
        }
    }

    /// A grammar gives its derivation trees, and a string acceptor trees without branches.
    pub(crate) fn trees(&self, budget: &Budget) -> Result<Cow<'_, TreeAcceptor>, Failure> {
        const NEEDED: &str = "a tree acceptor, a grammar or an acceptor without a wildcard";
        match self {
            Self::Trees(acceptor) => Ok(Cow::Borrowed(acceptor)),
            Self::Grammar(normal) => Ok(Cow::Owned(TreeAcceptor::of_grammar(&normal.grammar))),
            Self::Acceptor(nfa) if nfa.alphabet.any_other().is_none() => {
                Ok(Cow::Owned(TreeAcceptor::of_strings(nfa, budget)?))
            }
            Self::Acceptor(_)
            | Self::Corpus(_)
            | Self::Pairs(_)
            | Self::Transducer(_)
            | Self::TwoWay(_)
            | Self::Semigroup(_)
            | Self::Turing(_) => Err(self.unfit(NEEDED)),
        }
    }
}
