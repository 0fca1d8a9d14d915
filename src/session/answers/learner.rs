//! A text, the learners that read it, and how well they do.

use std::sync::Arc;

use super::{Answers, Revision, Same};
use crate::engine::alphabet::Alphabet;
use crate::engine::automaton::words::{Order, Sampler};
use crate::engine::automaton::{Canonical, Comparison, Dfa};
use crate::engine::budget::{Budget, Limited};
use crate::engine::ids::{Factor, Letter, Word};
use crate::engine::learner::{Corpus, Fault, Hypothesis, Learner};
use crate::formats::corpus::{self, WordLines};
use crate::formats::{Content, Format};
use crate::session::corpus_memory::CorpusMemory;
use crate::session::jobs::Answer;
use crate::session::learner_view::{LearnerChoice, LearnerView};
use crate::session::view::SharedWord;

const TEXT: (&str, usize) = ("text", 0);
const LEARNER: &str = "learner";
/// Without held-out words of the user's, this many are drawn from the target and as many from its complement.
const DRAWN_TEST_WORDS: usize = 200;
/// Accuracy is measured after each of the first lessons, and then whenever their number has grown by this share.
const MEASURED_EVERY: usize = 8;

/// Words that are not learned from, and whether each is in the language.
pub(crate) struct TestSet {
    pub words: Corpus,
    pub labels: Vec<bool>,
}

/// The share of positive and of negative words that are judged rightly, as counts.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Score {
    pub positive: (usize, usize),
    pub negative: (usize, usize),
}

impl Score {
    pub(crate) fn record(&mut self, is_positive: bool, is_accepted: bool) {
        let (right, all) = if is_positive {
            &mut self.positive
        } else {
            &mut self.negative
        };
        (*right, *all) = (*right + usize::from(is_positive == is_accepted), *all + 1);
    }

    pub(crate) fn accuracy(self) -> f64 {
        (self.positive.0 + self.negative.0) as f64
            / (self.positive.1 + self.negative.1).max(1) as f64
    }
}

impl TestSet {
    fn score(
        &self,
        hypothesis: &Hypothesis,
        alphabet: &Alphabet,
        budget: &Budget,
    ) -> Limited<Score> {
        let (letters, meter, mut score) = (
            letters_in(alphabet, self.words.alphabet.symbols()),
            budget.meter("testing"),
            Score::default(),
        );
        for (place, word) in self.words.words() {
            let word: Word = word.iter().map(|&letter| letters[letter]).collect();
            score.record(
                self.labels[place],
                hypothesis.judge(&word, meter)?.is_none(),
            );
            meter.check(place, 0)?;
        }
        Ok(score)
    }
}

/// A symbol that the alphabet lacks becomes the letter just past it, which no learner has seen.
pub(crate) fn letters_in(alphabet: &Alphabet, symbols: &[String]) -> Word {
    symbols
        .iter()
        .map(|symbol| {
            alphabet
                .letter(symbol)
                .unwrap_or(Letter::new(alphabet.len()))
        })
        .collect()
}

fn draw(
    dfa: &Dfa,
    order: Order,
    count: usize,
    corpus: &mut Corpus,
    budget: &Budget,
) -> Limited<()> {
    let (mut sampler, meter) = (
        Sampler::new(dfa, order, None, budget),
        budget.meter("drawing words"),
    );
    for drawn in 0..count {
        let Some(word) = sampler.next_word()? else {
            break;
        };
        corpus.push(word);
        meter.check(drawn, corpus.bytes())?;
    }
    Ok(())
}

impl Revision {
    /// The grammars as far as they have been worked out. Nothing is started for this.
    pub(crate) fn corpus_memory(
        &self,
        view: &LearnerView,
        position: usize,
    ) -> Option<CorpusMemory> {
        let (text, mut learners) = (self.slots.peek::<Corpus>(TEXT)?, Vec::new());
        for (lane, choice) in view.learners.iter().enumerate() {
            learners.push(
                self.slots
                    .peek::<Learner>((LEARNER, lane))
                    .filter(|learner| learner.spec == choice.spec_over(&text.alphabet))?,
            );
        }
        let notes = self
            .slots
            .peek::<crate::formats::Reading>(super::READING)?
            .notes
            .clone();
        Some(CorpusMemory::Live {
            notes,
            length: text.len().saturating_sub(view.typed.len()),
            text,
            learners,
            position,
        })
    }
}

/// A hypothesis and its forbidden factors, each as a permitted one and the letter that cannot follow it.
pub(crate) type Forbidden = (Arc<Hypothesis>, Vec<(Factor, Letter)>);

impl Answers<'_> {
    /// The corpus, or words drawn from the language, and then the typed words.
    pub(crate) fn text(&self, view: &LearnerView) -> Answer<Corpus> {
        let (reading, sample, typed) = (self.reading()?, view.sample, view.typed.clone());
        let language = match &reading.content {
            Content::Corpus(_) => None,
            Content::Acceptor(_) => Some(self.machine()?),
            other => return Err(other.unfit("a word list or an acceptor").into()),
        };
        self.ask_in(TEXT, (sample, typed.clone()), move |budget| {
            let mut text = if let Content::Corpus(corpus) = &reading.content {
                corpus.clone()
            } else {
                Corpus::new(reading.content.alphabet().clone())
            };
            let order = sample
                .seed
                .map_or(Order::ShortestFirst, |seed| Order::Random { seed });
            language.iter().try_for_each(|language| {
                draw(&language.dfa, order, sample.words, &mut text, budget)
            })?;
            let alphabet = text
                .alphabet
                .union(&Alphabet::new(typed.iter().flat_map(|word| word.iter())));
            let letters = letters_in(&alphabet, text.alphabet.symbols());
            let mut text = text.renamed(alphabet.clone(), &letters);
            typed
                .iter()
                .for_each(|word| text.push(letters_in(&alphabet, word)));
            Ok(text)
        })
    }

    /// The learner after the whole text. Its earlier grammars are read off it.
    pub(crate) fn learner(
        &self,
        lane: usize,
        text: &Arc<Corpus>,
        choice: &LearnerChoice,
    ) -> Answer<Learner> {
        let (text, spec) = (text.clone(), choice.spec_over(&text.alphabet));
        self.ask_in(
            (LEARNER, lane),
            (Same(text.clone()), spec.clone()),
            move |budget| {
                let (mut learner, meter) = (Learner::new(spec)?, budget.meter("learning"));
                text.words()
                    .try_for_each(|(place, word)| learner.observe(place, word, meter).map(drop))?;
                Ok(learner)
            },
        )
    }

    /// While the user steps faster than this can be worked out, it is that of a recent step.
    pub(crate) fn hypothesis(
        &self,
        lane: usize,
        learner: &Arc<Learner>,
        words: usize,
    ) -> Answer<Hypothesis> {
        let (learner, lessons) = (learner.clone(), learner.lessons_within(words));
        let (subject, wanted) = (learner.clone(), Arc::as_ptr(&learner));
        let recent = self.ask_recent(
            ("hypothesis", lane),
            (Same(learner), lessons),
            move |budget| Ok(Hypothesis::after(subject, lessons, budget)?),
        )?;
        if Arc::as_ptr(&recent.learner) == wanted {
            Ok(recent)
        } else {
            Err(crate::session::jobs::Unavailable::Working)
        }
    }

    pub(crate) fn forbidden(
        &self,
        hypothesis: &Arc<Hypothesis>,
        alphabet: &Alphabet,
    ) -> Answer<Forbidden> {
        let (subject, learner, alphabet) = (
            hypothesis.clone(),
            hypothesis.learner.clone(),
            alphabet.clone(),
        );
        let recent =
            self.ask_recent(("forbidden", 0), Same(hypothesis.clone()), move |budget| {
                Ok((subject.clone(), subject.forbidden(&alphabet, budget)?))
            })?;
        if Arc::ptr_eq(&recent.0.learner, &learner) {
            Ok(recent)
        } else {
            Err(crate::session::jobs::Unavailable::Working)
        }
    }

    pub(crate) fn judgement(
        &self,
        hypothesis: &Arc<Hypothesis>,
        alphabet: &Alphabet,
        word: &SharedWord,
    ) -> Answer<Option<Fault>> {
        let (subject, letters) = (hypothesis.clone(), letters_in(alphabet, word));
        self.ask(
            "judgement",
            (Same(hypothesis.clone()), word.clone()),
            move |budget| Ok(subject.judge(&letters, budget.meter("judging"))?),
        )
    }

    pub(crate) fn convergence(
        &self,
        lane: usize,
        hypothesis: &Arc<Hypothesis>,
        alphabet: &Alphabet,
        target: &Arc<Canonical>,
    ) -> Answer<Comparison> {
        let (subject, alphabet, goal) = (hypothesis.clone(), alphabet.clone(), target.clone());
        let compare = move |budget: &Budget| {
            Ok(subject
                .acceptor(&alphabet, budget)?
                .compare(&goal.dfa, budget)?)
        };
        self.ask_recent(
            ("convergence", lane),
            (Same(hypothesis.clone()), Same(target.clone())),
            compare,
        )
    }

    /// This document as held-out words: a word list with its labels, or words drawn from both sides of a language.
    pub(crate) fn test_set(&self) -> Answer<TestSet> {
        let source = self.source().clone();
        if matches!(source.format, Format::Corpus | Format::Table) {
            return self.ask("test set", (), move |budget| {
                let lines = WordLines::new(source.format == Format::Table, true, &source.options);
                let (words, labels) = corpus::read(
                    &source.text,
                    lines,
                    &source.options,
                    &mut Vec::new(),
                    budget,
                )?;
                Ok(TestSet { words, labels })
            });
        }
        let language = self.language()?;
        self.ask("test set", (), move |budget| {
            let (mut words, mut labels) = (Corpus::new(language.dfa.alphabet.clone()), Vec::new());
            for (dfa, label) in [(&language.dfa, true), (&language.dfa.complement(), false)] {
                draw(
                    dfa,
                    Order::Random { seed: u64::MAX },
                    DRAWN_TEST_WORDS,
                    &mut words,
                    budget,
                )?;
                labels.resize(words.len(), label);
            }
            Ok(TestSet { words, labels })
        })
    }

    pub(crate) fn score(
        &self,
        lane: usize,
        hypothesis: &Arc<Hypothesis>,
        alphabet: &Alphabet,
        tests: &Arc<TestSet>,
    ) -> Answer<Score> {
        let (subject, alphabet, words) = (hypothesis.clone(), alphabet.clone(), tests.clone());
        self.ask_recent(
            ("score", lane),
            (Same(hypothesis.clone()), Same(tests.clone())),
            move |budget| Ok(words.score(&subject, &alphabet, budget)?),
        )
    }

    /// Accuracy at points along the text, each with the number of words seen.
    pub(crate) fn accuracy_curve(
        &self,
        lane: usize,
        learner: &Arc<Learner>,
        alphabet: &Alphabet,
        tests: &Arc<TestSet>,
    ) -> Answer<Vec<(usize, f64)>> {
        let (subject, alphabet, words) = (learner.clone(), alphabet.clone(), tests.clone());
        self.ask_in(
            ("accuracy", lane),
            (Same(learner.clone()), Same(tests.clone())),
            move |budget| {
                let last = subject.lessons.len();
                let stride = |lessons: usize| {
                    if last <= 100 {
                        1
                    } else {
                        lessons / MEASURED_EVERY + 1
                    }
                };
                let point = |lessons: usize| {
                    let score = words.score(
                        &Hypothesis::after(subject.clone(), lessons, budget)?,
                        &alphabet,
                        budget,
                    )?;
                    Ok((
                        lessons
                            .checked_sub(1)
                            .map_or(0, |before| subject.lessons[before].place + 1),
                        score.accuracy(),
                    ))
                };
                std::iter::successors(Some(0), |&lessons| {
                    (lessons < last).then(|| last.min(lessons + stride(lessons)))
                })
                .map(point)
                .collect()
            },
        )
    }
}
