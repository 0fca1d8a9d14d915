use std::path::{Path, PathBuf};
use std::sync::Arc;

use anyhow::{Context as _, Result};
use clap::Args;
use serde_json::{Value, json};
use unicode_segmentation::UnicodeSegmentation;

use super::context::Context;
use super::json::{self, JsonWord};
use super::output::{Lines, Outcome, bad_usage, note, print, report_error};
use super::paging::Paging;
use super::word_list::each_word;
use crate::engine::automaton::Canonical;
use crate::engine::budget::Budget;
use crate::engine::ids::{Factor, Letter, Word};
use crate::engine::learner::{Fault, Hypothesis, Learner};
use crate::formats::corpus::{Split, Vocabulary};
use crate::formats::word::{self, Speller};
use crate::formats::{Format, att};
use crate::report::explain::{count, learner as explain, number};
use crate::session::answers::learner::{Score, letters_in};
use crate::session::files::write_atomically;
use crate::session::learner_view::{LearnerChoice, LearnerClass};

const USUALLY_PRINTED: usize = 30;
const USUALLY_IN_JSON: usize = 1000;

/// Learn a grammar from a word list
#[derive(Args)]
#[command(
    after_help = "Examples:\n  eggbox learn tsl -k 2 @latin-words --unanchored\n  eggbox sample @no-ab -n 200 | eggbox learn sl -k 2 - --target @no-ab\n  eggbox learn sp -k 2 lexicon.tsv --column ipa --test held-out.txt --output model.att"
)]
pub(crate) struct Learn {
    #[arg(ignore_case = true)]
    class: LearnerClass,
    /// One word a line; - is standard input
    corpus: PathBuf,
    /// The width of the factors
    #[arg(short, default_value_t = 2, value_parser = super::options::width)]
    k: usize,
    /// How far ltt and tltt count; 2 by default
    #[arg(short, long, value_parser = clap::value_parser!(u32).range(1..))]
    threshold: Option<u32>,
    /// For tsl: the tier, if it is known
    #[arg(long, value_name = "A,B", value_delimiter = ',')]
    tier: Option<Vec<String>>,
    /// Leave the word boundaries out of the factors
    #[arg(long)]
    unanchored: bool,
    /// Write the hypothesis as an acceptor
    #[arg(short, long, value_name = "MODEL.att")]
    output: Option<PathBuf>,
    /// Judge these words; a leading * or a second column with FALSE marks one that should be rejected
    #[arg(long, value_name = "FILE")]
    test: Option<PathBuf>,
    /// Say whether the hypothesis is exactly this language
    #[arg(long, value_name = "FILE")]
    target: Option<PathBuf>,
    #[command(flatten)]
    paging: Paging,
}

/// The score on held-out words, and the first few that were misjudged.
#[derive(Default)]
struct TestResult {
    score: Score,
    mistakes: Vec<(Vec<String>, Option<String>)>,
}

struct Learned {
    words: usize,
    speller: Speller,
    hypothesis: Hypothesis,
    forbidden: Vec<(Factor, Letter)>,
}

impl Learn {
    pub(crate) fn run(&self, context: &Context) -> Result<Outcome> {
        let budget = context.budget();
        let learned = self
            .learn(context, &budget)
            .with_context(|| self.corpus.display().to_string())?;
        let test = self
            .test
            .as_ref()
            .map(|path| {
                self.test(context, path, &learned, &budget)
                    .with_context(|| path.display().to_string())
            })
            .transpose()?;
        // A limit on the acceptor must not cost the user the grammar.
        let mut outcome = Outcome::Answered;
        let (states, comparison) = match self.output.is_some() || self.target.is_some() {
            true => self
                .acceptor(context, &learned, &budget)
                .inspect_err(|error| outcome = report_error(error))
                .unwrap_or_default(),
            false => (None, None),
        };
        if context.json {
            let mut report = self.json(&learned, test);
            report["states"] = json!(states);
            if let Some(comparison) = comparison {
                let speller = Speller::new(&comparison.alphabet);
                let [accepts, rejects] = [comparison.only_left, comparison.only_right]
                    .map(|word| word.map(|word| JsonWord(&speller, word)));
                report["target"] = json!({"converged": accepts.is_none() && rejects.is_none(), "wrongly_accepts": accepts, "wrongly_rejects": rejects});
            }
            print(&json::line(&report))?;
        } else {
            let mut lines = self.readable(&learned, test);
            states
                .into_iter()
                .for_each(|states| lines.field("acceptor", count(states, "state")));
            comparison
                .iter()
                .for_each(|comparison| lines.field("target", explain::convergence(comparison)));
            lines.print()?;
        }
        Ok(outcome)
    }

    fn learn(&self, context: &Context, budget: &Budget) -> Result<Learned> {
        let tier = self
            .tier
            .as_ref()
            .map(|tier| super::options::symbol_list(tier).into());
        let choice = LearnerChoice {
            class: self.class,
            k: self.k,
            threshold: self.threshold.unwrap_or(LearnerChoice::default().threshold),
            tier,
            unanchored: self.unanchored,
        };
        if choice.tier.is_some() && !choice.takes_tier() {
            bad_usage("--tier goes with the class tsl");
        }
        if self.threshold.is_some() && !matches!(self.class, LearnerClass::Ltt | LearnerClass::Tltt)
        {
            bad_usage("--threshold goes with the classes ltt and tltt");
        }
        let (mut vocabulary, meter) = (Vocabulary::default(), budget.meter("learning"));
        let (mut learner, mut words) = (
            Learner::new(choice.spec(|symbol| Some(vocabulary.letter(symbol))))?,
            0,
        );
        each_word(
            context,
            &self.corpus,
            false,
            |symbol| vocabulary.letter(symbol),
            |word, _| {
                words += 1;
                Ok(learner.observe(words - 1, word, meter).map(drop)?)
            },
        )?;
        let (alphabet, letters) = vocabulary.sorted(&context.opener.options.alphabet);
        let learner = Arc::new(learner.renamed(|letter| letters[letter], meter)?);
        let hypothesis = Hypothesis::after(learner.clone(), learner.lessons.len(), budget)?;
        let speller = Speller::new(&alphabet);
        if let Some(unseen) = learner
            .spec
            .tier
            .iter()
            .find(|letter| !hypothesis.symbols.contains(letter))
        {
            note(&format!(
                "{} is on the given tier but in no word",
                speller.letter(*unseen)
            ));
        }
        Ok(Learned {
            words,
            speller,
            forbidden: hypothesis.forbidden(&alphabet, budget)?,
            hypothesis,
        })
    }

    fn acceptor(
        &self,
        context: &Context,
        learned: &Learned,
        budget: &Budget,
    ) -> Result<(Option<usize>, Option<crate::engine::automaton::Comparison>)> {
        let dfa = learned
            .hypothesis
            .acceptor(&learned.speller.alphabet, budget)?;
        self.output.iter().try_for_each(|path| {
            write_atomically(
                path,
                att::acceptor(&dfa.trim(), att::Naming::Numbers).as_bytes(),
            )
        })?;
        let compare = |path| -> Result<_> {
            let [target] = context.without_format().load([path], budget)?;
            Ok(dfa.compare(
                &Canonical::of_language(
                    target.content.acceptor().context(target.label.clone())?,
                    budget,
                )?
                .dfa,
                budget,
            )?)
        };
        Ok((
            Some(dfa.len()),
            self.target.as_ref().map(compare).transpose()?,
        ))
    }

    fn test(
        &self,
        context: &Context,
        path: &Path,
        learned: &Learned,
        budget: &Budget,
    ) -> Result<TestResult> {
        let (
            Learned {
                speller,
                hypothesis,
                ..
            },
            meter,
            mut result,
        ) = (learned, budget.meter("testing"), TestResult::default());
        let (mut own, extension) = (
            context.without_format(),
            Format::by_extension(&path.to_string_lossy()),
        );
        own.opener
            .options
            .column
            .take_if(|_| extension != Some(Format::Table));
        // Symbols of several letters cannot be told from the test words alone, so those are split as typed words are.
        let has_long_symbols = speller
            .alphabet
            .symbols()
            .iter()
            .any(|symbol| symbol.graphemes(true).count() > 1);
        own.opener.options.split = own
            .opener
            .options
            .split
            .or(has_long_symbols.then_some(Split::Spaces));
        each_word(&own, path, true, str::to_owned, |word, is_positive| {
            let word = &if let [only] = word {
                word::split(&speller.alphabet, only)
            } else {
                word.to_vec()
            };
            let fault: Option<Fault> =
                hypothesis.judge(&letters_in(&speller.alphabet, word), meter)?;
            result.score.record(is_positive, fault.is_none());
            if is_positive != fault.is_none()
                && result.mistakes.len() < self.paging.limit_or(USUALLY_PRINTED)
            {
                result.mistakes.push((
                    word.to_vec(),
                    fault.map(|fault| explain::fault(hypothesis, speller, word, &fault)),
                ));
            }
            Ok(())
        })?;
        Ok(result)
    }

    fn json(&self, learned: &Learned, test: Option<TestResult>) -> Value {
        let Learned {
            words,
            speller,
            hypothesis,
            forbidden,
        } = learned;
        let (learner, word) = (&hypothesis.learner, |word: &Word| {
            JsonWord(speller, word.clone())
        });
        let permitted = |row| {
            let entry = hypothesis.permitted(row);
            json!({"factors": entry.factors.iter().map(word).collect::<Vec<_>>(), "across": word(&entry.skipped), "first_word": word(&entry.first_shown_by.word)})
        };
        let reason = |symbol: &Letter| {
            let reason = hypothesis.salience.get(symbol)?;
            Some((
                speller.symbol(*symbol).to_owned(),
                json!({"attested": word(&reason.attested), "unattested": word(&reason.unattested)}),
            ))
        };
        let mut report = json!({
            "class": clap::ValueEnum::to_possible_value(&self.class).map(|value| value.get_name().to_owned()), "k": self.k,
            "threshold": learner.spec.profile_threshold(), "words": words, "last_change": learner.lessons.last().map(|lesson| lesson.place + 1),
            "alphabet": speller.alphabet.symbols(), "tier": hypothesis.tier.as_ref().map(word),
            "salience": hypothesis.symbols.iter().filter_map(reason).collect::<serde_json::Map<_, _>>(),
            "grammar_size": learner.grammar_size(*words), "permitted_count": hypothesis.permitted_count(), "forbidden_count": forbidden.len(),
            "permitted": self.paging.range(hypothesis.permitted_count(), USUALLY_IN_JSON).map(permitted).collect::<Vec<_>>(),
            "forbidden": forbidden[self.paging.range(forbidden.len(), USUALLY_IN_JSON)].iter().map(|&factor| word(&hypothesis.factor_word(factor))).collect::<Vec<_>>(),
        });
        if let Some(TestResult { score, mistakes }) = test {
            let mistakes: Vec<Value> = mistakes
                .into_iter()
                .map(|(word, fault)| json!({"word": word, "accepted": fault.is_none(), "reason": fault}))
                .collect();
            report["test"] = json!({
                "accuracy": score.accuracy(), "positive": score.positive.1, "positive_accepted": score.positive.0,
                "negative": score.negative.1, "negative_rejected": score.negative.0, "mistakes": mistakes,
            });
        }
        report
    }

    fn readable(&self, learned: &Learned, test: Option<TestResult>) -> Lines {
        let (
            Learned {
                words,
                speller,
                hypothesis,
                forbidden,
            },
            mut lines,
        ) = (learned, Lines::default());
        let last_change = hypothesis
            .learner
            .lessons
            .last()
            .map_or(String::new(), |lesson| {
                format!(
                    "; the grammar last grew at word {}",
                    number(lesson.place + 1)
                )
            });
        lines.push(format!(
            "{} from {}{last_change}",
            explain::name(&hypothesis.learner.spec),
            count(words, "word")
        ));
        lines.field("alphabet", speller.set(speller.alphabet.letters()));
        if let Some(tier) = &hypothesis.tier {
            lines.field("tier", speller.set(tier.clone()));
            let reason = |&symbol: &Letter| {
                vec![
                    format!("  {}", speller.letter(symbol)),
                    explain::salience(hypothesis, speller, symbol),
                ]
            };
            lines.table(
                &hypothesis
                    .symbols
                    .iter()
                    .filter(|_| hypothesis.learner.spec.finds_tier())
                    .map(reason)
                    .collect::<Vec<_>>(),
            );
        }
        let page = self.paging.range(forbidden.len(), USUALLY_PRINTED);
        let more = if page.end < forbidden.len() {
            format!(" and {} more", number(forbidden.len() - page.end))
        } else {
            String::new()
        };
        let listed: Vec<String> = forbidden[page]
            .iter()
            .map(|&factor| speller.word(&hypothesis.factor_word(factor)))
            .collect();
        lines.field(
            "permitted",
            count(
                hypothesis.permitted_count(),
                explain::entry_noun(&hypothesis.learner.spec),
            ),
        );
        lines.field(
            "forbidden",
            if forbidden.is_empty() {
                "nothing".into()
            } else {
                listed.join(", ") + &more
            },
        );
        if let Some(TestResult { score, mistakes }) = test {
            lines.field(
                "test",
                explain::score(score.accuracy(), score.positive, score.negative),
            );
            let mistake = |(word, fault): (Vec<String>, Option<String>)| {
                vec![
                    format!("  {}", word::spaced(&word)),
                    fault.map_or("accepted".into(), |fault| format!("rejected: {fault}")),
                ]
            };
            lines.table(&mistakes.into_iter().map(mistake).collect::<Vec<_>>());
        }
        lines
    }
}
