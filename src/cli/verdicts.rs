//! The parts that `classify` and `green` have in common, and verdicts as JSON.

use indexmap::IndexMap;
use serde::Serialize;
use serde_json::{Map, Value, json};

use super::json::JsonWord;
use super::output::Lines;
use crate::engine::automaton::Canonical;
use crate::engine::budget::Limited;
use crate::engine::classes::{ClassId, Classification, Reason, Verdict, Witness, Words};
use crate::engine::semigroup::Census;
use crate::engine::semigroup::term::Pattern;
use crate::formats::identity;
use crate::formats::word::Speller;
use crate::report::explain::{count, number, semigroup_counts};

/// A witness with more letters than this is given by its patterns alone.
const LONGEST_SPELLED: usize = 5_000_000;

pub(crate) fn head_json(
    label: &str,
    kind: &str,
    machine: &Canonical,
    census: &Limited<Census>,
) -> Map<String, Value> {
    let speller = Speller::new(&machine.dfa.alphabet);
    let semigroup = census.as_ref().ok().map(|&Census { semigroup: counts, monoid_size }| {
        json!({
            "size": counts.size, "monoid_size": monoid_size, "idempotents": counts.idempotents,
            "r_classes": counts.r_classes, "l_classes": counts.l_classes, "h_classes": counts.h_classes, "j_classes": counts.j_classes,
        })
    });
    object(json!({
        "file": label, "kind": kind, "alphabet": machine.dfa.alphabet.symbols(), "tier": JsonWord(&speller, machine.tier()),
        "states": machine.dfa.len(), "semigroup": semigroup,
    }))
}

pub(crate) fn object(value: Value) -> Map<String, Value> {
    if let Value::Object(fields) = value {
        fields
    } else {
        Map::new()
    }
}

pub(crate) fn head_lines(lines: &mut Lines, machine: &Canonical, census: &Limited<Census>) {
    let (alphabet, speller) = (&machine.dfa.alphabet, Speller::new(&machine.dfa.alphabet));
    lines.field("alphabet", speller.set(alphabet.letters()));
    lines.field("tier", speller.set(machine.tier()));
    let which = if machine.is_language {
        " in the complete minimal machine"
    } else {
        ""
    };
    lines.field("states", number(machine.dfa.len()) + which);
    match census {
        Ok(census) => {
            lines.field("semigroup", semigroup_counts(census.semigroup));
            lines.field("monoid", count(census.monoid_size, "element"));
        }
        Err(_) => lines.field("semigroup", "too large to list"),
    }
}

#[derive(Default, Serialize)]
pub(crate) struct VerdictJson<'a> {
    member: Option<bool>,
    #[serde(skip_serializing_if = "Option::is_none")]
    k: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    threshold: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    tier: Option<JsonWord<'a>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    witness: Option<WitnessJson<'a>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    limit: Option<String>,
}

#[derive(Default, Serialize)]
pub(crate) struct WitnessJson<'a> {
    /// `accepted` and `rejected`, or for a machine that is no acceptor `apart`.
    #[serde(flatten)]
    words: IndexMap<&'static str, Vec<JsonWord<'a>>>,
    patterns: IndexMap<&'static str, Vec<String>>,
    n: usize,
    #[serde(skip_serializing_if = "Option::is_none")]
    against: Option<&'static str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    identity: Option<String>,
    #[serde(skip_serializing_if = "IndexMap::is_empty")]
    elements: IndexMap<char, String>,
}

impl<'a> WitnessJson<'a> {
    pub(crate) fn new(speller: &'a Speller, witness: &Witness, repetitions: usize) -> Self {
        let mut json = Self {
            n: witness.powers.exponent(repetitions),
            ..Self::default()
        };
        let sides: Vec<(_, &[Pattern])> = match &witness.words {
            Words::Split { accepted, rejected } => {
                vec![("accepted", accepted), ("rejected", rejected)]
            }
            Words::Apart(words) => vec![("apart", words)],
        };
        for (side, words) in sides {
            if witness.length(repetitions) <= LONGEST_SPELLED {
                json.words.insert(
                    side,
                    words
                        .iter()
                        .map(|word| JsonWord(speller, word.spell(json.n)))
                        .collect(),
                );
            }
            json.patterns.insert(
                side,
                words.iter().map(|word| speller.pattern(word)).collect(),
            );
        }
        if let Reason::Identity(breach) = &witness.reason {
            json.identity = Some(identity::write(&breach.identity));
            json.elements = breach
                .bindings
                .iter()
                .map(|bound| (bound.variable, speller.pattern(&breach.value(bound))))
                .collect();
        }
        json
    }
}

impl<'a> VerdictJson<'a> {
    /// `None` for a class that does not apply.
    pub(crate) fn new(
        speller: &'a Speller,
        machine: &Canonical,
        verdicts: &Classification,
        id: ClassId,
        width: usize,
    ) -> Option<Self> {
        let (test, verdict) = (id.class().test, verdicts.verdict(id));
        let mut json = Self {
            member: verdict.member(),
            ..Self::default()
        };
        match verdict {
            Verdict::Member(facts) => {
                (json.k, json.threshold) = (facts.k, facts.threshold);
                json.tier = test.is_on_tier().then(|| JsonWord(speller, machine.tier()));
            }
            Verdict::NotMember { witness, source } => {
                json.witness = Some(WitnessJson {
                    against: Some(source.name()),
                    ..WitnessJson::new(speller, witness, test.repetitions(width))
                });
            }
            Verdict::Undecided(limit) => json.limit = Some(limit.to_string()),
            Verdict::Pending => {}
            Verdict::NotApplicable => return None,
        }
        Some(json)
    }
}
