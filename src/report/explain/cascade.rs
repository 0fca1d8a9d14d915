//! What is known of a cascade from its rules, in plain words.

use itertools::Itertools;

use super::transducer;
use crate::analysis::cascade::RuleByRule;
use crate::engine::transducer::{Blame, Study, Survey};

/// "a total function, sequential both ways, ISL with k at most 9".
pub(crate) fn summary(survey: &Survey) -> String {
    let known = survey.known();
    let mut parts = vec![match (known.is_function, known.is_total) {
        (true, true) => "a total function".to_owned(),
        (true, false) => "a function".to_owned(),
        (false, true) => "total, and perhaps no function".to_owned(),
        (false, false) => "perhaps no function".to_owned(),
    }];
    let sequential = |way| format!("sequential {}", transducer::direction(way));
    match (known.is_sequential, known.is_sequential_opposite) {
        (true, true) => parts.push("sequential both ways".into()),
        (true, false) => parts.push(sequential(survey.direction)),
        (false, true) => parts.push(sequential(survey.direction.opposite())),
        (false, false) => {}
    }
    if let Some(k) = survey.isl_bound() {
        parts.push(format!("ISL with k at most {k}"));
    }
    parts.join(", ")
}

/// What the rules say of the whole. `whole` is the study of their composition, if it is at hand.
pub(crate) fn conclusions(rules: &RuleByRule, blame: &Blame, whole: Option<&Study>) -> Vec<String> {
    let mut lines = Vec::new();
    if whole.is_none() {
        lines.push(format!(
            "By its rules alone it is {}.",
            summary(&rules.survey)
        ));
    }
    let sequential = format!(
        "sequential from {}",
        transducer::direction(rules.survey.direction)
    );
    match (&blame.not_isl, &blame.not_sequential) {
        (Some(of_isl), Some(of_sequential)) if of_isl == of_sequential => {
            lines.extend(loss(rules, &format!("ISL and {sequential}"), of_isl));
        }
        (of_isl, of_sequential) => {
            if let Some(culprits) = of_isl {
                lines.extend(loss(rules, "ISL", culprits));
            }
            if let Some(culprits) = of_sequential {
                lines.extend(loss(rules, &sequential, culprits));
            }
        }
    }
    if whole.is_none() && (blame.not_isl.is_some() || blame.not_sequential.is_some()) {
        lines.push("Only the whole cascade can show whether later rules undo that.".into());
    }
    lines
}

/// A sentence, and the rules that it names.
fn loss(rules: &RuleByRule, property: &str, culprits: &[usize]) -> Vec<String> {
    let Some((last, earlier)) = culprits.split_last() else {
        return Vec::new();
    };
    let cause = match earlier {
        [] => "which is not so on its own".to_owned(),
        [only] => format!("which interacts with rule {}", only + 1),
        _ => {
            let numbers = earlier.iter().map(|rule| rule + 1).join(", ");
            format!("which interacts with rules {numbers}")
        }
    };
    let mut lines = vec![format!(
        "It stops being {property} at rule {}, {cause}:",
        last + 1
    )];
    for &rule in culprits {
        lines.push(format!("  rule {}  {}", rule + 1, rules.titles[rule]));
    }
    lines
}

/// A heading, and a line for each rule with its own class.
pub(crate) fn each_rule(rules: &RuleByRule) -> Vec<String> {
    let classes = Vec::from_iter((0..rules.titles.len()).map(|rule| own_class(rules, rule)));
    let number_width = classes.len().to_string().len();
    let class_width = classes
        .iter()
        .map(|class| class.chars().count())
        .max()
        .unwrap_or(0);
    let mut lines = vec!["Each rule on its own:".to_owned()];
    for (rule, class) in classes.iter().enumerate() {
        let number = rule + 1;
        let title = shortened(&rules.titles[rule]);
        lines.push(format!(
            "  {number:>number_width$}  {class:<class_width$}  {title}"
        ));
    }
    lines
}

/// A rule that lists its sets can fill several lines.
fn shortened(title: &str) -> String {
    const MOST_CHARACTERS: usize = 48;
    match title.char_indices().nth(MOST_CHARACTERS) {
        Some((cut, _)) => format!("{}…", title[..cut].trim_end()),
        None => title.to_owned(),
    }
}

/// "2-ISL", or else how it is sequential, with its smallest classes.
fn own_class(rules: &RuleByRule, rule: usize) -> String {
    let Ok(study) = &rules.survey.rules[rule] else {
        return "left open by a limit".into();
    };
    if study.two_outputs.is_some() {
        return "not a function".into();
    }
    if let Some(k) = study.isl_k() {
        return format!("{k}-ISL");
    }
    let ways = transducer::sequential_ways(study);
    match &rules.smallest[rule][..] {
        [] => ways,
        classes => format!(
            "{ways} ({})",
            classes.iter().map(|class| class.name()).join(", ")
        ),
    }
}
