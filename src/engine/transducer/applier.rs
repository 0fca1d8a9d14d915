//! Applies a process to many words.
//!
//! A word can always go through the parts one by one, which needs no preparation. The canonical machine is far quicker,
//! but may be huge. So it is looked for again and again, each time with memory in proportion to the work done without it.
//! The first word is then answered at once, and the searches cost no more than a fixed multiple of what they could save.

use super::process::{Forms, Process};
use super::sequential::Sequential;
use crate::engine::budget::{Budget, Limited};
use crate::engine::ids::Word;

/// About this much of a composition can be built for each rule in the time that a symbol takes to go through the rules.
const BYTES_PER_SYMBOL: usize = 64;
const SYMBOLS_BEFORE_SEARCHING: usize = 4096;
/// How many times as many symbols are read before the next search.
const PATIENCE: usize = 4;
/// The canonical machine is never worth more memory than this.
const MOST_BYTES: usize = 64 << 20;

enum Shortcut {
    DueAfter { symbols: usize },
    Found(Sequential<Word>),
    GivenUp,
}

pub(crate) struct Applier<'a> {
    process: &'a Process,
    symbols_read: usize,
    shortcut: Shortcut,
}

impl<'a> Applier<'a> {
    pub(crate) fn new(process: &'a Process) -> Self {
        // A canonical machine cannot copy the symbol that a wildcard reads.
        let shortcut = match process.input().any_other() {
            Some(_) => Shortcut::GivenUp,
            None => Shortcut::DueAfter {
                symbols: SYMBOLS_BEFORE_SEARCHING,
            },
        };
        Self {
            process,
            symbols_read: 0,
            shortcut,
        }
    }

    pub(crate) fn outputs(&mut self, symbols: &[String], budget: &Budget) -> Limited<Forms> {
        if let Shortcut::DueAfter { symbols: due } = self.shortcut {
            self.symbols_read += symbols.len();
            if self.symbols_read >= due {
                self.shortcut = self.search(budget);
            }
        }
        if let Some(forms) = self.by_shortcut(symbols) {
            return Ok(forms);
        }
        let mut derivation = self.process.derivation(symbols, budget)?;
        Ok(derivation.pop().expect("a process has a part"))
    }

    fn search(&self, budget: &Budget) -> Shortcut {
        let bytes = MOST_BYTES.min(self.symbols_read * BYTES_PER_SYMBOL);
        match self.canonical(&budget.at_most(bytes)) {
            Ok(Some(machine)) => Shortcut::Found(machine),
            Err(limit) if budget.exceeds(&limit) && bytes < MOST_BYTES => Shortcut::DueAfter {
                symbols: self.symbols_read * PATIENCE,
            },
            Ok(None) | Err(_) => Shortcut::GivenUp,
        }
    }

    fn canonical(&self, budget: &Budget) -> Limited<Option<Sequential<Word>>> {
        let machine = self.process.machine(budget)?;
        machine.real_time(budget)?.canonical(budget)
    }

    /// `None` without a canonical machine, and for a word with a symbol that it does not read.
    fn by_shortcut(&self, symbols: &[String]) -> Option<Forms> {
        let Shortcut::Found(machine) = &self.shortcut else {
            return None;
        };
        let mut word = Word::with_capacity(symbols.len());
        for symbol in symbols {
            word.push(self.process.input().letter(symbol)?);
        }
        let written = self.process.output();
        let spell = |output: Word| {
            let symbols = output.iter().map(|&letter| written.symbol(letter));
            symbols.map(String::from).collect()
        };
        Some(Forms {
            words: Vec::from_iter(machine.apply(&word).map(spell)),
            has_more: false,
        })
    }
}
