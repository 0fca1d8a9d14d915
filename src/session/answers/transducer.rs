//! A transducer's tables, its study, and a word running through it.

use super::Answers;
use crate::analysis::subject;
use crate::engine::ids::Letter;
use crate::engine::transducer::{Direction, Forms, Run, Study, Transducer, TwoWay};
use crate::formats::Content;
use crate::report::export::tables::transducer_columns;
use crate::session::jobs::Answer;
use crate::session::view::{SharedWord, TableKind};

pub(crate) struct OutputTable {
    pub machine: Transducer,
    pub columns: Vec<Option<Letter>>,
    /// `None` for a two-way machine.
    pub direction: Option<Direction>,
}

impl OutputTable {
    fn of(machine: Transducer, direction: Option<Direction>) -> Self {
        Self {
            columns: transducer_columns(&machine),
            machine,
            direction,
        }
    }
}

impl Answers<'_> {
    pub(crate) fn study(&self) -> Answer<Study> {
        let reading = self.reading()?;
        let unfit = reading.content.unfit("a one-way transducer");
        if !matches!(reading.content, Content::Transducer(_)) {
            return Err(unfit.into());
        }
        self.ask("study", (), move |budget| {
            subject::study(&reading.content, budget)?.ok_or(unfit)
        })
    }

    pub(crate) fn is_upper_bound(&self) -> bool {
        self.reading().is_ok_and(|reading| {
            subject::is_upper_bound(&reading.content, self.study().ok().as_deref())
        })
    }

    /// The machine as written, or else the canonical one if there is one.
    pub(crate) fn output_table(&self, kind: TableKind) -> Answer<OutputTable> {
        let (reading, study) = (
            self.reading()?,
            (kind != TableKind::Written)
                .then(|| self.study())
                .transpose()?,
        );
        self.ask_in(("output table", kind as usize), (), move |_| {
            Ok(match (&reading.content, study.as_deref()) {
                (
                    _,
                    Some(Study {
                        canonical: Some((machine, _)),
                        real_time,
                        direction,
                        ..
                    }),
                ) => OutputTable::of(machine.to_transducer(&real_time.output), Some(*direction)),
                (Content::TwoWay(machine), _) => OutputTable::of(machine.0.clone(), None),
                (content, _) => OutputTable::of(
                    content.process()?.machine.clone(),
                    Some(Direction::LeftToRight),
                ),
            })
        })
    }

    /// The run is in the table's order of reading.
    pub(crate) fn output_run(&self, kind: TableKind, word: &SharedWord) -> Answer<Run> {
        let (table, symbols) = (self.output_table(kind)?, word.clone());
        self.ask("output run", (kind, word.clone()), move |budget| {
            Ok(match table.direction {
                Some(direction) => table
                    .machine
                    .run(&direction.arrange(symbols.to_vec()), budget)?,
                None => TwoWay(table.machine.clone()).run(&symbols, budget)?,
            })
        })
    }

    pub(crate) fn derivation(&self, word: &SharedWord) -> Answer<Vec<Forms>> {
        let (reading, symbols) = (self.reading()?, word.clone());
        self.ask("derivation", word.clone(), move |budget| {
            Ok(reading.content.process()?.derivation(&symbols, budget)?)
        })
    }
}
