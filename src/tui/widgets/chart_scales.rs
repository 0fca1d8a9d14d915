//! The two axes of a chart: where a value lies on each, and which values get a tick.

/// Up to this many words, each gets the same room.
const LONGEST_LINEAR_TEXT: usize = 30;

pub(super) struct Tick {
    /// How far along the axis it lies, from 0 to 1.
    pub share: f64,
    pub label: String,
}

/// The number of words read. A learner changes most at first, so the axis of a long text is logarithmic.
#[derive(Clone, Copy)]
pub(crate) struct WordScale {
    pub words: usize,
}

impl WordScale {
    pub(super) fn is_logarithmic(self) -> bool {
        self.words > LONGEST_LINEAR_TEXT
    }

    pub(super) fn share(self, words: usize) -> f64 {
        let all = self.words.max(1) as f64;
        if self.is_logarithmic() {
            (words as f64).ln_1p() / all.ln_1p()
        } else {
            words as f64 / all
        }
    }

    /// The number of whole words that lie at or before a share of the axis.
    pub(super) fn words_at(self, share: f64) -> usize {
        const ROUNDING_ERROR: f64 = 1e-6;
        let all = self.words as f64;
        let words = if self.is_logarithmic() {
            (share * all.ln_1p()).exp_m1()
        } else {
            share * all
        };
        (words + ROUNDING_ERROR) as usize
    }

    /// The most important first, since there may not be room for all their labels.
    pub(super) fn ticks(self) -> Vec<Tick> {
        let mut values = vec![0];
        if self.is_logarithmic() {
            let powers = (0..=self.words.ilog10()).map(|exponent| 10_usize.pow(exponent));
            values.extend(powers.clone().rev());
            values.push(self.words);
            values.extend(powers.map(|power| 3 * power));
        } else {
            values.push(self.words);
            values.extend((0..self.words).step_by(round_step(self.words, 6)));
        }
        values.retain(|&words| words <= self.words);
        let tick = |words| Tick {
            share: self.share(words),
            label: brief(words),
        };
        values.into_iter().map(tick).collect()
    }
}

#[derive(Clone, Copy)]
pub(crate) enum ValueScale {
    /// From 0 to a round number that is at least this.
    Count { largest: usize },
    /// From this percentage to 100.
    Percent { lowest: usize },
}

/// A value axis with as many ticks as its height has room for.
pub(super) struct ValueAxis {
    bottom: f64,
    top: f64,
    /// From the bottom up, evenly spaced.
    pub labels: Vec<String>,
}

impl ValueAxis {
    pub(super) fn new(scale: ValueScale, rows: usize) -> Self {
        let most_steps = (rows / 2).clamp(1, 6);
        let (bottom, largest, unit) = match scale {
            ValueScale::Count { largest } => (0, largest.max(1), ""),
            ValueScale::Percent { lowest } => (lowest, 100, "%"),
        };
        let span = largest - bottom;
        let step = match scale {
            ValueScale::Count { .. } => round_step(span, most_steps),
            ValueScale::Percent { .. } if most_steps >= 5 => span / 5,
            ValueScale::Percent { .. } => span / most_steps.min(2),
        };
        let top = bottom + span.next_multiple_of(step);
        let values = (bottom..=top).step_by(step);
        Self {
            bottom: bottom as f64,
            top: top as f64,
            labels: values.map(|value| brief(value) + unit).collect(),
        }
    }

    pub(super) fn share(&self, value: f64) -> f64 {
        ((value - self.bottom) / (self.top - self.bottom)).clamp(0.0, 1.0)
    }
}

/// The least round number that covers `span` in at most `most_steps` steps.
fn round_step(span: usize, most_steps: usize) -> usize {
    let least = span.div_ceil(most_steps).max(1);
    let power = 10_usize.pow(least.ilog10());
    let mut steps = [1, 2, 4, 5].into_iter().map(|digit| digit * power);
    steps.find(|&step| step >= least).unwrap_or(10 * power)
}

/// Round thousands and millions are shortened, and nothing is rounded.
fn brief(value: usize) -> String {
    for (size, suffix) in [(1_000_000, "M"), (1000, "k")] {
        if value >= size && value.is_multiple_of(size) {
            return format!("{}{suffix}", value / size);
        }
    }
    value.to_string()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_word_is_found_again_at_its_share_of_the_axis() {
        for words in [1, 13, 31, 300, 10_000_000] {
            let scale = WordScale { words };
            for read in [0, 1, words / 2, words] {
                assert_eq!(scale.words_at(scale.share(read)), read);
            }
        }
    }

    #[test]
    fn the_first_hundred_of_a_million_words_take_a_third_of_the_axis() {
        assert!(WordScale { words: 1_000_000 }.share(100) > 0.33);
    }

    #[test]
    fn ticks_are_round_and_cover_the_values() {
        let labels = |scale, rows| ValueAxis::new(scale, rows).labels.join(" ");
        assert_eq!(labels(ValueScale::Count { largest: 109 }, 7), "0 40 80 120");
        assert_eq!(labels(ValueScale::Count { largest: 0 }, 1), "0 1");
        assert_eq!(
            labels(ValueScale::Percent { lowest: 50 }, 7),
            "50% 75% 100%"
        );
    }
}
