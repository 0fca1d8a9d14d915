//! Verdicts and their evidence.

use super::{About, Statement, count};
use crate::engine::automaton::{Canonical, Letters};
use crate::engine::classes::grammar::Grammar;
use crate::engine::classes::{
    ClassId, ClassSet, Classification, Facts, Place, Polarity, Reason, Test, Verdict, Witness,
    Words,
};
use crate::engine::semigroup::term::Pattern;
use crate::formats::identity;
use crate::formats::word::Speller;

/// What decides the class, in a line.
pub(crate) fn criterion(id: ClassId) -> String {
    let test = id.class().test;
    let laws = test
        .identities()
        .iter()
        .map(identity::write)
        .collect::<Vec<_>>()
        .join(" and ");
    let of = |polarity| {
        if polarity == Polarity::Itself {
            ""
        } else {
            "for the complement, "
        }
    };
    let semigroup = if test.is_on_tier() { "X" } else { "S" };
    match test {
        Test::In(_) => format!("{laws} in M"),
        Test::Locally(..) => format!("{laws} in every local monoid e{semigroup}e"),
        Test::Generated(_) => format!("{laws} in every e·M_e·e"),
        Test::Finite(polarity) => format!("{}the trim automaton has no cycle", of(polarity)),
        Test::StrictlyLocal(letters, polarity) => {
            let tier = if letters == Letters::Tier {
                " on the tier"
            } else {
                ""
            };
            format!(
                "{}the graph of pairs of distinct live states has no cycle{tier}",
                of(polarity)
            )
        }
        Test::StrictlyPiecewise(polarity) => format!(
            "{}deleting a letter never leaves the language",
            of(polarity)
        ),
        Test::StrictlyPiecewiseLocal => {
            "if u e y e v is accepted, for an idempotent e, then so is u e v".into()
        }
        _ if laws.contains('f') => format!("{laws} in {semigroup}, for idempotents e and f"),
        _ if laws.contains('e') => format!("{laws} in {semigroup}, for every idempotent e"),
        _ => format!("{laws} in {semigroup}"),
    }
}

/// The parameters of a class that holds, such as "k = 2, tier {l r}".
pub(crate) fn parameters(machine: &Canonical, id: ClassId, facts: Facts) -> String {
    let tier = id.class().test.is_on_tier().then(|| {
        format!(
            "tier {}",
            Speller::new(&machine.dfa.alphabet).set(machine.tier())
        )
    });
    let (k, threshold) = (
        facts.k.map(|k| format!("k = {k}")),
        facts.threshold.map(|t| format!("threshold {t}")),
    );
    [k, threshold, tier]
        .into_iter()
        .flatten()
        .collect::<Vec<_>>()
        .join(", ")
}

/// The smallest classes that hold, with their parameters.
pub(crate) fn summary(machine: &Canonical, verdicts: &Classification, among: ClassSet) -> String {
    let described = |id: ClassId| match verdicts.verdict(id) {
        Verdict::Member(facts) if !parameters(machine, id, facts).is_empty() => {
            format!("{} ({})", id.name(), parameters(machine, id, facts))
        }
        _ => id.name().to_owned(),
    };
    let smallest: Vec<String> = verdicts
        .smallest(among)
        .into_iter()
        .map(described)
        .collect();
    let open = among
        .iter()
        .filter(|&id| {
            matches!(
                verdicts.verdict(id),
                Verdict::Pending | Verdict::Undecided(_)
            )
        })
        .count();
    match (smallest.is_empty(), open) {
        (true, 0) => "none of these classes".into(),
        (true, _) => format!("none so far, with {} undecided", count(open, "class")),
        (false, 0) => smallest.join(", "),
        (false, _) => format!(
            "{}, with {} undecided",
            smallest.join(", "),
            count(open, "class")
        ),
    }
}

/// The witness's words on one line.
pub(crate) fn witness_in_brief(speller: &Speller, witness: &Witness) -> String {
    let list = |words: &[Pattern]| {
        words
            .iter()
            .map(|word| speller.pattern(word))
            .collect::<Vec<_>>()
            .join(" and ")
    };
    match &witness.words {
        Words::Split { accepted, rejected } if rejected.is_empty() => {
            format!("accepts {} for every n", list(accepted))
        }
        Words::Split { accepted, rejected } if accepted.is_empty() => {
            format!("rejects {} for every n", list(rejected))
        }
        Words::Split { accepted, rejected } => {
            format!("accepts {}, rejects {}", list(accepted), list(rejected))
        }
        Words::Apart(words) => format!("{} end in different states", list(words)),
    }
}

/// A row for each class that applies: its name, its verdict and its evidence in brief.
pub(crate) fn verdict_rows(machine: &Canonical, verdicts: &Classification) -> Vec<Vec<String>> {
    let speller = Speller::new(&machine.dfa.alphabet);
    let row = |id: ClassId| {
        let (verdict, evidence) = match verdicts.verdict(id) {
            Verdict::Member(facts) => ("yes", parameters(machine, id, facts)),
            Verdict::NotMember { witness, .. } => ("no", witness_in_brief(&speller, witness)),
            Verdict::Pending | Verdict::Undecided(_) => ("undecided", String::new()),
            Verdict::NotApplicable => return None,
        };
        Some(vec![id.name().to_owned(), verdict.to_owned(), evidence])
    };
    ClassId::all().filter_map(row).collect()
}

/// The whole argument. Pumped parts are repeated at least `repetitions` times in the words that can be followed.
pub(crate) fn witness(speller: &Speller, witness: &Witness, repetitions: usize) -> Vec<Statement> {
    let n = witness.powers.exponent(repetitions);
    let word = |label: &str, word: &Pattern| Statement {
        text: format!("  {label} {}", speller.pattern(word)),
        about: About::Word(word.clone(), n),
    };
    let mut lines: Vec<Statement> = match &witness.words {
        Words::Split { accepted, rejected } => accepted
            .iter()
            .map(|w| word("accepted", w))
            .chain(rejected.iter().map(|w| word("rejected", w)))
            .collect(),
        Words::Apart([first, second]) => vec![
            word("one state after", first),
            word("another after  ", second),
        ],
    };
    if witness
        .patterns()
        .iter()
        .any(|word| word.length(1) != word.length(2))
    {
        let multiple = Some(witness.powers.period)
            .filter(|&period| period > 1)
            .map(|period| format!(" that {period} divides"));
        lines.push(
            format!(
                "  for every n ≥ {}{}",
                witness.powers.exponent(1),
                multiple.unwrap_or_default()
            )
            .into(),
        );
    }
    match &witness.reason {
        Reason::Identity(breach) => {
            let frame = breach
                .bindings
                .first()
                .map_or('e', |binding| binding.variable);
            let place = match breach.place {
                Place::Whole => String::new(),
                Place::Local => format!(" in the local monoid of {frame}"),
                Place::Generated => format!(" in {frame}·M_{frame}·{frame}"),
            };
            lines.push(
                format!(
                    "They differ as the sides of {}{place} do, with",
                    identity::write(&breach.identity)
                )
                .into(),
            );
            lines.extend(breach.bindings.iter().map(|binding| {
                let value = breach.value(binding);
                Statement {
                    text: format!("  {} = {}", binding.variable, speller.pattern(&value)),
                    about: About::Element(value),
                }
            }));
        }
        Reason::SuffixSubstitution { shared } => {
            let shared = speller.pattern(&Pattern::word(shared).omega());
            lines.push(format!("Two of the words share {shared}, which is longer than any window. The odd one out joins the start of one to the end of the other there, so it shows no new substring.").into());
        }
        Reason::Deletion(letter) => {
            lines.push(
                format!(
                    "Deleting {} changes the verdict, yet it adds no new subsequence.",
                    speller.letter(*letter)
                )
                .into(),
            );
        }
        Reason::BlockDeletion { block } => {
            let block = speller.pattern(&Pattern::word(block).omega());
            lines.push(
                format!(
                    "Deleting what lies between two copies of {block} leaves the language, yet it adds no new factor."
                )
                .into(),
            );
        }
        Reason::Pumping => lines.push("That makes infinitely many words.".into()),
    }
    lines
}

/// The verdict on one class and all the evidence for it.
pub(crate) fn evidence(
    machine: &Canonical,
    verdicts: &Classification,
    id: ClassId,
    width: usize,
) -> Vec<Statement> {
    let name = id.name();
    match verdicts.verdict(id) {
        Verdict::Member(facts) => {
            let parameters = parameters(machine, id, facts);
            let mut lines = vec![if parameters.is_empty() {
                "Yes.".into()
            } else {
                format!("Yes, with {parameters}.").into()
            }];
            let smaller: Vec<_> = verdicts
                .smallest(id.subclasses())
                .into_iter()
                .map(ClassId::name)
                .collect();
            lines.extend((!smaller.is_empty()).then(|| {
                format!(
                    "It is even in {}, which {name} includes.",
                    smaller.join(" and ")
                )
                .into()
            }));
            lines
        }
        Verdict::NotMember {
            witness: found,
            source,
        } => {
            let lead = match &found.reason {
                Reason::Pumping => "No:".to_owned(),
                _ if source != id => format!(
                    "No, nor even {}. Neither can tell these words apart:",
                    source.name()
                ),
                Reason::Identity(_) => format!("No. {name} cannot tell these words apart:"),
                _ => format!("No. No {name} grammar treats these words this way:"),
            };
            let speller = Speller::new(&machine.dfa.alphabet);
            [
                vec![lead.into()],
                witness(&speller, found, id.class().test.repetitions(width)),
            ]
            .concat()
        }
        Verdict::Pending => vec!["Still being decided.".into()],
        Verdict::Undecided(limit) => vec![format!("Undecided: {limit}.").into()],
        Verdict::NotApplicable => {
            vec![format!("{name} is a class of languages, and this is no acceptor.").into()]
        }
    }
}

/// "3 forbidden substrings on the tier".
pub(crate) fn grammar_title(grammar: &Grammar, id: ClassId) -> String {
    let noun = if grammar.piecewise {
        "subsequence"
    } else {
        "substring"
    };
    let tier = if id.class().test.is_on_tier() {
        " on the tier"
    } else {
        ""
    };
    match grammar.required {
        true => format!(
            "{}{tier}, of which one is required",
            count(grammar.factors.count(), noun)
        ),
        false => format!(
            "{}{tier}",
            count(grammar.factors.count(), &format!("forbidden {noun}"))
        ),
    }
}
