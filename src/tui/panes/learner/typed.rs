//! Learners as they are typed, such as `tsl 2 tier l r`.

use anyhow::{Result, bail};
use clap::ValueEnum;

use crate::engine::classes::WIDEST;
use crate::session::learner_view::{LearnerChoice, LearnerClass};
use crate::tui::typed::number_in;

const HIGHEST_THRESHOLD: usize = 1000;

pub(super) fn advice() -> String {
    let classes = LearnerClass::value_variants()
        .iter()
        .filter_map(ValueEnum::to_possible_value);
    let names: Vec<String> = classes.map(|class| class.get_name().to_owned()).collect();
    format!(
        "A class and k, such as sl 2, tsl 3, ltt 2 t=3, tsl 2 unanchored or tsl 2 tier l r. The classes are {}. \
         readings 3 adds one substring grammar read as 3-SL, 3-SP and 2-TSL.",
        names.join(" ")
    )
}

pub(super) fn learners(text: &str) -> Result<Vec<LearnerChoice>> {
    let mut words: Vec<&str> = text.split_whitespace().collect();
    // The papers write k first, as in 2-sl.
    if let Some((k, name)) = words.first().and_then(|first| first.split_once('-'))
        && k.parse::<usize>().is_ok()
    {
        words.splice(..1, [name, k]);
    }
    let (name, settings) = words.split_first().unwrap_or((&"", &[]));
    let choice = with_settings(settings)?;
    if *name == "readings" {
        return Ok(readings(&choice));
    }
    let Ok(class) = LearnerClass::from_str(name, true) else {
        bail!("start with one of the classes, such as sl 2");
    };
    let choice = LearnerChoice { class, ..choice };
    if choice.tier.is_some() && !choice.takes_tier() {
        bail!("only tsl takes a given tier");
    }
    Ok(vec![choice])
}

fn with_settings(settings: &[&str]) -> Result<LearnerChoice> {
    let mut choice = LearnerChoice::default();
    let mut words = settings.iter().copied();
    while let Some(word) = words.next() {
        if word == "unanchored" {
            choice.unanchored = true;
        } else if word == "tier" {
            choice.tier = Some(words.by_ref().map(str::to_owned).collect());
        } else if let Some(threshold) = word.strip_prefix("t=") {
            choice.threshold = number_in(threshold, 1..=HIGHEST_THRESHOLD)? as u32;
        } else {
            choice.k = number_in(word.trim_start_matches("k="), 1..=WIDEST)?;
        }
    }
    Ok(choice)
}

/// The learners that all collect the substrings of one width.
fn readings(choice: &LearnerChoice) -> Vec<LearnerChoice> {
    let reading = |class, k| LearnerChoice {
        class,
        k,
        tier: None,
        ..choice.clone()
    };
    let mut readings = vec![
        reading(LearnerClass::Sl, choice.k),
        reading(LearnerClass::SpSubstrings, choice.k),
    ];
    if choice.k > 1 {
        readings.push(reading(LearnerClass::Tsl, choice.k - 1));
    }
    readings
}
