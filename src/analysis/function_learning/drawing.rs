//! The pairs that a document gives a learner: those that it lists, or those of its function.

use std::sync::Arc;

use crate::analysis::learning::Sample;
use crate::analysis::shared_word::SharedWord;
use crate::engine::alphabet::{ANY_OTHER, Alphabet};
use crate::engine::automaton::Dfa;
use crate::engine::budget::{Budget, Limited};
use crate::engine::function_learner::Examples;
use crate::engine::transducer::Process;
use crate::formats::pair_list::PairList;
use crate::formats::word::{Speller, spaced};
use crate::formats::{Content, Failure};

/// Its seed is one that a user cannot give, so that these are never just the pairs learned from.
const HELD_OUT: Sample = Sample {
    words: 200,
    seed: Some(u64::MAX),
};
/// A symbol with its allocation, and its letter.
const BYTES_PER_SYMBOL: usize = 2 * size_of::<String>() + size_of::<u32>();

/// The pairs of a list. Or those of a function, for the inputs of a sample and then the taught ones.
pub(crate) fn presented_pairs(
    content: &Content,
    sample: Sample,
    taught: &[SharedWord],
    budget: &Budget,
) -> Result<Arc<Examples>, Failure> {
    if let Content::Pairs(listed) = content {
        return Ok(listed.clone());
    }
    let process = content.process()?;
    let inputs = sample.drawn_from(&domain(content, &process, budget)?, budget)?;
    let speller = Speller::new(&inputs.alphabet);
    let drawn = (0..inputs.len()).filter_map(|place| inputs.word(place));
    let spelled = drawn.map(|input| speller.symbols(input));
    let mut list = PairList::default();
    let mut bytes = 0;
    for (done, input) in spelled
        .chain(taught.iter().map(|word| word.to_vec()))
        .enumerate()
    {
        if let Some(output) = only_output(&process, &input, budget)? {
            bytes += (input.len() + output.len()) * BYTES_PER_SYMBOL;
            list.push(input, output, None);
        }
        budget.meter("drawing pairs").check(done, bytes)?;
    }
    Ok(Arc::new(list.finish()))
}

pub(crate) fn held_out_pairs(content: &Content, budget: &Budget) -> Result<Arc<Examples>, Failure> {
    presented_pairs(content, HELD_OUT, &[], budget)
}

fn only_output(
    process: &Process,
    input: &[String],
    budget: &Budget,
) -> Result<Option<Vec<String>>, Failure> {
    let last = process.derivation(input, budget)?.pop();
    let mut outputs = last.map(|forms| forms.words).unwrap_or_default();
    if let [one, other, ..] = outputs.as_slice() {
        return Err(Failure::Unfit(format!(
            "only a function can be learned, and here {} gives both {} and {}",
            spaced(input),
            spaced(one),
            spaced(other)
        )));
    }
    Ok(outputs.pop())
}

/// The inputs over the named symbols that have an output. Rules take any word, so they need not be composed for this.
fn domain(content: &Content, process: &Process, budget: &Budget) -> Limited<Dfa> {
    if !process.stages.is_empty() {
        let symbols = named(&content.alphabet().union(content.output_alphabet()));
        return Ok(every_word(symbols));
    }
    let dfa = process.parts()[0].domain().minimal(budget)?;
    let symbols = named(&dfa.alphabet);
    // The wildcard is the last letter.
    let rows = dfa
        .states()
        .flat_map(|state| &dfa.row(state)[..symbols.len()]);
    let next = rows.copied().collect();
    Ok(Dfa::new(symbols, next, dfa.accepting))
}

pub(super) fn every_word(symbols: Alphabet) -> Dfa {
    let loops = vec![Dfa::START; symbols.len()];
    Dfa::new(symbols, loops, vec![true])
}

pub(super) fn named(alphabet: &Alphabet) -> Alphabet {
    let symbols = alphabet.symbols().iter();
    Alphabet::new(symbols.filter(|symbol| *symbol != ANY_OTHER))
}
