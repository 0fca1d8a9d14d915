//! Holds a function against pairs of an underlying and a surface form.

use super::apply::Runner;
use super::response::{Reply, Response};
use super::shared_word::SharedWord;
use crate::engine::budget::Budget;
use crate::engine::transducer::Forms;
use crate::formats::decode::normalise;
use crate::formats::pairs::{self, WrittenPair};
use crate::formats::{Content, Failure, word};

pub(crate) struct TestedPair {
    pub line: usize,
    pub input: SharedWord,
    pub expected: Vec<String>,
    pub outputs: Forms,
    /// Whether the expected form is one of the outputs. An optional rule gives others besides.
    pub holds: bool,
}

pub(crate) struct PairTest {
    /// Those that fail and then those that hold, each in the order of the file.
    pub pairs: Vec<TestedPair>,
    pub failed: usize,
}

impl PairTest {
    /// `text` is that of a file of pairs.
    pub(crate) fn of(content: &Content, text: &str, budget: &Budget) -> Result<Self, Failure> {
        require_function(content)?;
        let written = pairs::read_written(text)?;
        let runner = Runner::new(content, 0, budget)?;
        let mut pairs = Vec::new();
        for pair in &written {
            pairs.push(tested(content, &runner, pair, budget)?);
        }
        pairs.sort_by_key(|pair| pair.holds);
        let failed = pairs.partition_point(|pair| !pair.holds);
        Ok(Self { pairs, failed })
    }

    pub(crate) fn failures(&self) -> &[TestedPair] {
        &self.pairs[..self.failed]
    }

    pub(crate) fn passed(&self) -> usize {
        self.pairs.len() - self.failed
    }
}

pub(crate) fn require_function(content: &Content) -> Result<(), Failure> {
    match content {
        Content::Transducer(_) | Content::TwoWay(_) => Ok(()),
        Content::Acceptor(_)
        | Content::Corpus(_)
        | Content::Pairs(_)
        | Content::Semigroup(_)
        | Content::Trees(_)
        | Content::Grammar(_)
        | Content::Turing(_) => Err(content.unfit("rules or a transducer")),
    }
}

fn tested(
    content: &Content,
    runner: &Runner,
    pair: &WrittenPair,
    budget: &Budget,
) -> Result<TestedPair, Failure> {
    let Reply {
        symbols: Some(input),
        response: Response::Outputs(outputs, _),
    } = runner.run(&pair.input, budget)?
    else {
        return Err(content.unfit("rules or a transducer"));
    };
    let expected = word::split(content.output_alphabet(), &pair.output);
    // A form without spaces does not say where its symbols end: `ts` may be a `t` and an `s` that a rule brought together.
    let is_expected =
        |output: &Vec<String>| *output == expected || normalise(&output.concat()) == pair.output;
    Ok(TestedPair {
        line: pair.line,
        input: input.into(),
        holds: outputs.words.iter().any(is_expected),
        expected,
        outputs,
    })
}
