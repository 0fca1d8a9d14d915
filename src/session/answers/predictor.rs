//! Critical sets and runs.

use super::Answers;
use crate::engine::ids::{State, Word};
use crate::engine::predictor::{Core, Mode, Predictor, Product, Trace};
use crate::engine::search::{Lasso, Pair};
use crate::engine::word_dag::WordDag;
use crate::formats::long_word::WordReader;
use crate::session::jobs::Answer;
use crate::session::view::SharedWord;

pub(crate) const MOST_BRANCHES: usize = 64;

/// One word under the chosen mode and under those that it is compared with.
pub(crate) struct Runs {
    pub letters: Word,
    /// The word's symbols that the alphabet lacks.
    pub foreign: Vec<String>,
    pub chosen: Trace,
    pub maximal: Trace,
    pub minimal: Trace,
    pub subset: Trace,
    /// The paths of the chosen run.
    pub branches: Vec<Vec<State>>,
    /// The first step at which maximal and minimal differ.
    pub parting: Option<usize>,
    pub first_branching: Option<usize>,
}

impl Answers<'_> {
    pub(crate) fn predictor(&self) -> Answer<Predictor> {
        let reading = self.reading()?;
        self.ask("predictor", (), move |budget| {
            Ok(Predictor::of(reading.content.acceptor()?, budget)?)
        })
    }

    pub(crate) fn core(&self, set: usize) -> Answer<Core> {
        let predictor = self.predictor()?;
        self.ask_in(("core", set), (), move |budget| {
            Ok(Core::of(&predictor, set, budget)?)
        })
    }

    pub(crate) fn nullary_words(&self, set: usize) -> Answer<Option<WordDag>> {
        let (letters, core) = (self.predictor()?.nfa.alphabet.len(), self.core(set)?);
        self.ask("nullary words", set, move |budget| {
            Ok(core.nullary_words(letters, budget)?)
        })
    }

    pub(crate) fn product(&self, set: usize) -> Answer<Product> {
        let predictor = self.predictor()?;
        self.ask("product", set, move |budget| {
            Ok(Product::whole(&predictor, set, budget)?)
        })
    }

    pub(crate) fn endless_word(&self, set: usize) -> Answer<Option<Lasso<Pair>>> {
        let predictor = self.predictor()?;
        self.ask("endless word", set, move |budget| {
            Ok(predictor.endless_word(set, budget)?)
        })
    }

    pub(crate) fn runs(&self, word: &SharedWord, mode: Mode) -> Answer<Runs> {
        let (predictor, symbols) = (self.predictor()?, word.clone());
        self.ask("runs", (word.clone(), mode), move |budget| {
            let mut reader = WordReader::new(&predictor.nfa.alphabet);
            let letters: Word = symbols.iter().map(|symbol| reader.letter(symbol)).collect();
            let run = |mode| Trace::of(&predictor, mode, &letters, budget);
            let (chosen, maximal, minimal, subset) = (
                run(mode)?,
                run(Mode::Maximal)?,
                run(Mode::Minimal)?,
                run(Mode::Subset)?,
            );
            let parting =
                (0..maximal.len()).find(|&step| maximal.states(step) != minimal.states(step));
            let (branches, first_branching) = (
                chosen.branches(MOST_BRANCHES),
                (0..chosen.len()).find(|&step| chosen.branches_at(step)),
            );
            Ok(Runs {
                letters,
                foreign: reader.foreign,
                chosen,
                maximal,
                minimal,
                subset,
                branches,
                parting,
                first_branching,
            })
        })
    }
}
