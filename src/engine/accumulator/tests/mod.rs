//! The two accumulators: charts in `parsing`, and folds with the Turing machine in `folding`.

mod folding;
mod parsing;
