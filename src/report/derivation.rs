//! Derivations as a textbook sets them: a column for each word, and a row for each rule.

use itertools::Itertools;
use serde::Serialize;

use super::lines::Lines;
use crate::analysis::derivations::Derivation;
use crate::engine::alphabet::Alphabet;
use crate::engine::transducer::Forms;
use crate::formats::{Content, word};

pub(crate) const UNDERLYING: &str = "underlying";
pub(crate) const SURFACE: &str = "surface";
pub(crate) const NO_CHANGE: &str = "—";
/// So many words fit side by side on a page or in a terminal.
pub(crate) const WORDS_ABREAST: usize = 6;
const NO_OUTPUT: &str = "∅";
const MOST_FORMS_SHOWN: usize = 8;

#[derive(Serialize)]
pub(crate) struct DerivationReport<'a> {
    input: &'a [String],
    outputs: &'a [Vec<String>],
    more: bool,
    /// Always false, since rules come to an end. It is here because `apply` has it without a derivation.
    endless: bool,
    derivation: Vec<StepReport<'a>>,
}

impl<'a> DerivationReport<'a> {
    pub(crate) fn new(rules: &'a [String], derivation: &'a Derivation) -> Self {
        Self {
            input: &derivation.underlying,
            outputs: &derivation.surface().words,
            more: derivation.surface().has_more,
            endless: false,
            derivation: StepReport::all(rules, derivation),
        }
    }
}

#[derive(Serialize)]
pub(crate) struct StepReport<'a> {
    rule: &'a str,
    outputs: &'a [Vec<String>],
}

impl<'a> StepReport<'a> {
    pub(crate) fn all(rules: &'a [String], derivation: &'a Derivation) -> Vec<Self> {
        let step = |(rule, forms): (&'a String, &'a Forms)| Self {
            rule,
            outputs: &forms.words,
        };
        rules.iter().zip(&derivation.steps).map(step).collect()
    }
}

/// Writes the forms of one function: without spaces, wherever they would be read back as the same symbols.
#[derive(Clone)]
pub(crate) struct Transcriber {
    alphabet: Alphabet,
}

impl Transcriber {
    pub(crate) fn new(content: &Content) -> Self {
        Self {
            alphabet: content.alphabet().union(content.output_alphabet()),
        }
    }

    pub(crate) fn bare(&self, symbols: &[String]) -> String {
        let spaced = word::spaced_over(&self.alphabet, symbols);
        let together = spaced.replace(' ', "");
        if word::split(&self.alphabet, &together) == symbols {
            together
        } else {
            spaced
        }
    }

    pub(crate) fn in_slashes(&self, symbols: &[String]) -> String {
        format!("/{}/", self.bare(symbols))
    }

    pub(crate) fn in_brackets(&self, symbols: &[String]) -> String {
        format!("[{}]", self.bare(symbols))
    }

    pub(crate) fn intermediate(&self, forms: &Forms) -> String {
        variants(forms, |symbols| self.bare(symbols))
    }

    pub(crate) fn surface(&self, forms: &Forms) -> String {
        variants(forms, |symbols| self.in_brackets(symbols))
    }
}

fn variants(forms: &Forms, write: impl Fn(&[String]) -> String) -> String {
    if forms.words.is_empty() {
        return NO_OUTPUT.into();
    }
    let shown = forms.words.iter().take(MOST_FORMS_SHOWN);
    let mut text = shown.map(|symbols| write(symbols)).join(" ~ ");
    if forms.has_more || forms.words.len() > MOST_FORMS_SHOWN {
        text += " ~ …";
    }
    text
}

/// The underlying forms, the rules and the surface forms. Each row starts with its label.
pub(crate) fn rows(
    transcriber: &Transcriber,
    rules: &[String],
    derivations: &[Derivation],
) -> Vec<Vec<String>> {
    let mut rows = vec![vec![UNDERLYING.to_owned()]];
    rows.extend(rules.iter().map(|rule| vec![rule.clone()]));
    rows.push(vec![SURFACE.to_owned()]);
    for derivation in derivations {
        for (row, cell) in rows.iter_mut().zip(column(transcriber, derivation)) {
            row.push(cell);
        }
    }
    rows
}

fn column(transcriber: &Transcriber, derivation: &Derivation) -> Vec<String> {
    let mut cells = vec![transcriber.in_slashes(&derivation.underlying)];
    for rule in 0..derivation.steps.len() {
        cells.push(match derivation.change(rule) {
            Some(forms) => transcriber.intermediate(forms),
            None => NO_CHANGE.into(),
        });
    }
    cells.push(transcriber.surface(derivation.surface()));
    cells
}

pub(crate) fn readable(
    transcriber: &Transcriber,
    rules: &[String],
    derivations: &[Derivation],
) -> Lines {
    let mut lines = Lines::default();
    for (index, abreast) in derivations.chunks(WORDS_ABREAST).enumerate() {
        if index > 0 {
            lines.blank();
        }
        lines.table(&rows(transcriber, rules, abreast));
    }
    lines
}
