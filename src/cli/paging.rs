use clap::Args;

use crate::engine::ids::Word;
use crate::engine::word_dag::WordDag;
use crate::report::explain::number;

/// Which part of a long list of words to print.
#[derive(Args)]
pub(crate) struct Paging {
    /// Print at most this many words of each list [default: 1000, or fewer if they are very long]
    #[arg(long, value_name = "N")]
    limit: Option<usize>,
    /// Leave out this many words at the start of each list
    #[arg(long, value_name = "N", default_value_t = 0)]
    skip: usize,
}

impl Paging {
    pub(crate) fn limit_or(&self, usual: usize) -> usize {
        self.limit.unwrap_or(usual)
    }

    /// The rows to print of a list of this length.
    pub(crate) fn range(&self, length: usize, usual: usize) -> std::ops::Range<usize> {
        self.skip.min(length)..self.skip.saturating_add(self.limit_or(usual)).min(length)
    }

    fn end(&self, words: &WordDag) -> usize {
        const USUAL_MOST_LETTERS: usize = 100_000;
        self.skip.saturating_add(
            self.limit_or((USUAL_MOST_LETTERS / words.longest().max(1)).clamp(1, 1000)),
        )
    }

    pub(crate) fn page(&self, words: &WordDag) -> Vec<Word> {
        (self.skip..self.end(words))
            .map_while(|rank| words.get(rank))
            .collect()
    }

    /// A remark on the words after the page, if there are any.
    pub(crate) fn remainder(&self, words: &WordDag) -> Option<String> {
        let end = self.end(words);
        (words.len() > end).then(|| {
            format!(
                "and {} more; --skip and --limit choose the page",
                number(words.count() - end)
            )
        })
    }
}
