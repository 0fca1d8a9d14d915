//! A transducer as a table, a word running through it, and the locality that a composition keeps.

use crate::engine::budget::{Budget, Limited};
use crate::engine::ids::{END, Letter, START};
use crate::engine::transducer::{Direction, Run, Study, Transducer, TwoWay};

pub(crate) struct OutputTable {
    pub machine: Transducer,
    pub columns: Vec<Option<Letter>>,
    /// `None` for a two-way machine.
    pub direction: Option<Direction>,
}

impl OutputTable {
    pub(crate) fn of(machine: Transducer, direction: Option<Direction>) -> Self {
        Self {
            columns: transducer_columns(&machine),
            machine,
            direction,
        }
    }

    /// `None` unless the function is sequential in the direction that it was studied in.
    pub(crate) fn canonical(study: &Study) -> Option<Self> {
        let (sequential, _) = study.canonical.as_ref()?;
        let machine = sequential.to_transducer(&study.real_time.output);
        Some(Self::of(machine, Some(study.direction)))
    }

    /// The run is in the table's order of reading.
    pub(crate) fn run(&self, word: &[String], budget: &Budget) -> Limited<Run> {
        match self.direction {
            Some(direction) => self.machine.run(&direction.arrange(word.to_vec()), budget),
            None => TwoWay(self.machine.clone()).run(word, budget),
        }
    }
}

/// What the edges read: every letter, and ε (`None`) and the word boundaries where some edge reads them.
pub(crate) fn transducer_columns(machine: &Transducer) -> Vec<Option<Letter>> {
    let is_read = |input: &Option<Letter>| machine.edges().any(|(_, edge)| edge.input == *input);
    let mut columns: Vec<_> = [None, Some(START)].into_iter().filter(is_read).collect();
    columns.extend(machine.input.letters().map(Some));
    if is_read(&Some(END)) {
        columns.push(Some(END));
    }
    columns
}

/// The degrees of definiteness around a composition in which `first` applies before `second`.
pub(crate) struct Degrees {
    pub first: Option<usize>,
    pub second: Option<usize>,
    pub deletion_bound: Option<usize>,
    pub composed: Option<usize>,
}

impl Degrees {
    pub(crate) fn of(first: &Study, second: &Study, composed: &Study) -> Self {
        let deletion_bound = first
            .canonical
            .as_ref()
            .and_then(|(machine, _)| machine.deletion_bound());
        Self {
            first: first.isl_k(),
            second: second.isl_k(),
            deletion_bound,
            composed: composed.isl_k(),
        }
    }

    /// The degree that Theorem 2 of Lambert and Heinz (2023) states.
    pub(crate) fn promised(&self) -> Option<usize> {
        Some(self.first?.max(self.second? * self.deletion_bound?))
    }

    /// The same argument, with the symbols that fix the first machine's state counted before those that fix the second's.
    pub(crate) fn guaranteed(&self) -> Option<usize> {
        Some(self.first? + (self.second? - 1) * self.deletion_bound?)
    }
}
