//! The learners of functions that a user can name, and what is said when they have no answer.

use itertools::Itertools;
use serde::{Deserialize, Serialize};

use super::hypothesis::LearnedFunction;
use crate::engine::budget::Budget;
use crate::engine::function_learner::{Example, Examples, Refusal, isl, ostia};
use crate::formats::word::Speller;
use crate::formats::{Failure, Problem, quoted};

const MOST_PAIRS_QUOTED: usize = 12;

/// Sessions store it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum FunctionLearner {
    Isl { k: usize },
    Ostia,
}

impl FunctionLearner {
    pub(crate) fn name(self) -> String {
        match self {
            Self::Isl { k } => format!("{k}-ISL"),
            Self::Ostia => "OSTIA".to_owned(),
        }
    }

    /// The hypothesis after the first `seen` pairs.
    pub(crate) fn learn(
        self,
        examples: &Examples,
        seen: usize,
        budget: &Budget,
    ) -> Result<LearnedFunction, Failure> {
        let pairs = &examples.pairs[..seen];
        let learned = match self {
            Self::Isl { k } => isl(k.max(1), &examples.alphabet, pairs, budget),
            Self::Ostia => ostia(&examples.alphabet, pairs, budget),
        };
        let speller = &Speller::new(&examples.alphabet);
        match learned {
            Ok(machine) => Ok(LearnedFunction::new(machine)),
            Err(Refusal::Limit(limit)) => Err(limit.into()),
            Err(Refusal::Misfit(pairs)) => Err(self.misfit(speller, &pairs)),
            Err(Refusal::Contradiction { earlier, later }) => {
                Err(contradiction(speller, &earlier, &later).into())
            }
        }
    }

    fn misfit(self, speller: &Speller, pairs: &[Example]) -> Failure {
        let written = |pair: &Example| {
            let input = speller.word(&pair.input);
            let output = speller.word(&pair.output);
            match pair.line {
                Some(line) => format!("{input} → {output} (line {line})"),
                None => format!("{input} → {output}"),
            }
        };
        let mut listed = pairs.iter().take(MOST_PAIRS_QUOTED).map(written).join(", ");
        if pairs.len() > MOST_PAIRS_QUOTED {
            listed += &format!(" and {} more", pairs.len() - MOST_PAIRS_QUOTED);
        }
        Failure::Unfit(format!(
            "no {} function gives all of {listed}; try a larger k, or ostia",
            self.name()
        ))
    }
}

fn contradiction(speller: &Speller, earlier: &Example, later: &Example) -> Problem {
    let place = |pair: &Example| match pair.line {
        Some(line) => format!("on line {line}"),
        None => "in one pair".to_owned(),
    };
    let cause = format!(
        "{} gives {} {}, but {} {}",
        quoted(&speller.word(&later.input)),
        quoted(&speller.word(&earlier.output)),
        place(earlier),
        quoted(&speller.word(&later.output)),
        place(later),
    );
    let remedy = "a function has one output for each input, so correct or remove one of them";
    Problem {
        line: later.line,
        ..Problem::new(cause, remedy)
    }
}
