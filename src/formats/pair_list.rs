//! A file of pairs as a document, from which a function can be learned. `pairs` reads its lines.

use std::sync::Arc;

use itertools::Itertools;

use super::content::Content;
use super::input::Input;
use super::pairs;
use super::problem::Failure;
use super::word;
use crate::engine::alphabet::Alphabet;
use crate::engine::function_learner::{Example, Examples};

pub(super) fn read(input: &Input, _: &mut Vec<String>) -> Result<Content, Failure> {
    Ok(Content::Pairs(Arc::new(examples(input.text)?)))
}

pub(crate) fn examples(text: &str) -> Result<Examples, Failure> {
    let mut list = PairList::default();
    for pair in pairs::read(text)? {
        list.push(pair.input, pair.output, Some(pair.line));
    }
    Ok(list.finish())
}

/// For pairs to test on, whose forms are split as words typed over this alphabet are.
pub(crate) fn examples_over(alphabet: &Alphabet, text: &str) -> Result<Examples, Failure> {
    let mut list = PairList::default();
    for pair in pairs::read_written(text)? {
        let input = word::split(alphabet, &pair.input);
        list.push(input, word::split(alphabet, &pair.output), Some(pair.line));
    }
    Ok(list.finish())
}

struct Spelled {
    input: Vec<String>,
    output: Vec<String>,
    line: Option<usize>,
}

/// Pairs whose alphabet is not known yet.
#[derive(Default)]
pub(crate) struct PairList(Vec<Spelled>);

impl PairList {
    pub(crate) fn push(&mut self, input: Vec<String>, output: Vec<String>, line: Option<usize>) {
        self.0.push(Spelled {
            input,
            output,
            line,
        });
    }

    pub(crate) fn finish(self) -> Examples {
        let forms = self.0.iter().flat_map(|pair| [&pair.input, &pair.output]);
        let alphabet = Alphabet::new(forms.flatten().unique());
        let letters = |form: &[String]| {
            let known = form.iter().filter_map(|symbol| alphabet.letter(symbol));
            known.collect()
        };
        let example = |pair: &Spelled| Example {
            input: letters(&pair.input),
            output: letters(&pair.output),
            line: pair.line,
        };
        let pairs = self.0.iter().map(example).collect();
        Examples { alphabet, pairs }
    }
}
