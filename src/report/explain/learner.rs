//! Learners, their grammars and their judgements.

use super::number;
use crate::engine::automaton::Comparison;
use crate::engine::ids::Letter;
use crate::engine::learner::{Class, Fault, Hypothesis, Permitted, Salience, Spec};
use crate::formats::word::Speller;

pub(crate) fn name(spec: &Spec) -> String {
    let (k, t) = (spec.k, spec.threshold);
    let name = match spec.class {
        Class::StrictlyLocal => format!("{k}-SL"),
        Class::StrictlyPiecewise => format!("{k}-SP"),
        Class::SubstringsAsPiecewise => format!("{k}-SP from substrings"),
        Class::TierFromSubstrings => format!("{k}-TSL"),
        Class::TierFromSubsequences => format!("{k}-TSL from subsequences"),
        Class::GivenTier => format!("{k}-TSL on a given tier"),
        Class::LocallyTestable => format!("{k}-LT"),
        Class::ThresholdTestable => format!("{k}-LTT, t = {t}"),
        Class::PiecewiseTestable => format!("{k}-PT"),
        Class::TierTestable => format!("{k}-TLT"),
        Class::TierThresholdTestable => format!("{k}-TLTT, t = {t}"),
        Class::MultiTier => format!("{k}-MTSL"),
    };
    name + if spec.anchored { "" } else { ", unanchored" }
}

/// Why a symbol is on the tier or off it.
pub(crate) fn salience(hypothesis: &Hypothesis, speller: &Speller, symbol: Letter) -> String {
    let is_on_tier = hypothesis
        .tier
        .as_ref()
        .is_some_and(|tier| tier.contains(&symbol));
    match hypothesis.salience.get(&symbol) {
        Some(Salience {
            attested,
            unattested,
        }) => {
            let change = if unattested.len() > attested.len() {
                "inserting"
            } else {
                "deleting"
            };
            format!(
                "{} is attested, but {change} {} gives {}, which is not",
                speller.word(attested),
                speller.letter(symbol),
                speller.word(unattested)
            )
        }
        None if !hypothesis.learner.spec.finds_tier() => {
            if is_on_tier { "given" } else { "not given" }.into()
        }
        None => "it can be inserted into and deleted from every attested factor".into(),
    }
}

/// Why `word` is rejected.
pub(crate) fn fault(
    hypothesis: &Hypothesis,
    speller: &Speller,
    word: &[String],
    fault: &Fault,
) -> String {
    let unknown = word
        .iter()
        .find(|symbol| speller.alphabet.letter(symbol).is_none());
    let has_unknown = |factor: &[Letter]| factor.contains(&Letter::new(speller.alphabet.len()));
    let noun = if hypothesis.learner.spec.is_piecewise() {
        "subsequence"
    } else {
        "substring"
    };
    let tier = if hypothesis.tier.is_some() {
        " on the tier"
    } else {
        ""
    };
    match fault {
        Fault::Factor(factor) if factor.is_empty() => "no word has been seen yet".into(),
        Fault::Factor(factor) | Fault::OnTierWithout(factor, _) if has_unknown(factor) => {
            format!(
                "the symbol {} is not attested",
                unknown.map_or("", |symbol| symbol)
            )
        }
        Fault::Factor(factor) => {
            format!("the {noun} {}{tier} is not attested", speller.word(factor))
        }
        Fault::OnTierWithout(factor, skipped) if skipped.is_empty() => {
            format!("the substring {} is not attested", speller.word(factor))
        }
        Fault::OnTierWithout(factor, skipped) => format!(
            "the substring {} is not attested on the tier without {}",
            speller.word(factor),
            speller.set(skipped.clone())
        ),
        Fault::Combination => format!("no word had just these {noun}s{tier} together"),
    }
}

pub(crate) fn permitted(speller: &Speller, entry: &Permitted) -> String {
    let counted = |same: &[Vec<Letter>]| {
        speller.word(&same[0])
            + &if same.len() > 1 {
                format!("×{}", same.len())
            } else {
                String::new()
            }
    };
    let factors = entry
        .factors
        .chunk_by(PartialEq::eq)
        .map(counted)
        .collect::<Vec<_>>()
        .join(", ");
    match entry.skipped[..] {
        [] if factors.is_empty() => "no factor".into(),
        [] => factors,
        _ => format!("{factors} across {}", speller.set(entry.skipped.clone())),
    }
}

/// How a hypothesis, on the left, stands to its target.
pub(crate) fn convergence(comparison: &Comparison) -> String {
    let speller = Speller::new(&comparison.alphabet);
    let differences = [
        ("wrongly accepts", &comparison.only_left),
        ("wrongly rejects", &comparison.only_right),
    ];
    let shortest = differences
        .into_iter()
        .filter_map(|(fault, word)| Some((fault, word.as_ref()?)))
        .min_by_key(|(_, word)| word.len());
    shortest.map_or("converged".into(), |(fault, word)| {
        format!("{fault} {}", speller.word(word))
    })
}

/// What a learner's grammar permits.
pub(crate) fn entry_noun(spec: &Spec) -> &'static str {
    match spec.profile_threshold() {
        Some(_) => "combination",
        None if spec.is_piecewise() || spec.class == Class::MultiTier => "subsequence",
        None => "substring",
    }
}

/// Each pair is the words judged rightly and all the words.
pub(crate) fn score(accuracy: f64, positive: (usize, usize), negative: (usize, usize)) -> String {
    let part = |verb: &str, (right, all): (usize, usize), kind: &str| {
        (all > 0).then(|| format!("{verb} {} of {} {kind}", number(right), number(all)))
    };
    let parts: Vec<String> = part("accepts", positive, "good")
        .into_iter()
        .chain(part("rejects", negative, "bad"))
        .collect();
    format!(
        "{}: {} words",
        percent(accuracy),
        if parts.is_empty() {
            "no".into()
        } else {
            parts.join(" and ")
        }
    )
}

/// Rounded down, so that 100% means every word.
pub(crate) fn percent(share: f64) -> String {
    format!("{}%", (share * 1000.0).floor() / 10.0)
}
