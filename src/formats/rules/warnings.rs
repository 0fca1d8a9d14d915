//! Notes on single rules: those that can never apply, and changes that the feature table has no segment for.

use indexmap::IndexSet;
use itertools::Itertools;

use crate::engine::budget::{Budget, Limited};
use crate::engine::transducer::{Idleness, Stage, idle_stages};
use crate::formats::problem::quoted;

const MOST_LISTED: usize = 12;

/// What reading one rule has shown.
#[derive(Default)]
pub(super) struct Findings {
    /// A matrix of the target or a context that picks no segment, as written.
    pub empty_matrix: Option<String>,
    /// The segments that stay as they are, because the table has none with the changed values.
    pub unrealised: IndexSet<String>,
    /// Whether some target differs from its replacement.
    pub has_change: bool,
}

/// `findings` has an entry for each stage.
pub(super) fn notes(
    stages: &[Stage],
    findings: &[Findings],
    budget: &Budget,
) -> Limited<Vec<String>> {
    let idle = idle_stages(stages, budget)?;
    let mut notes = Vec::new();
    for ((stage, findings), idleness) in stages.iter().zip(findings).zip(idle) {
        let rule = mention(stage);
        if let Some(idleness) = idleness {
            let reason = reason(idleness, findings, stages);
            notes.push(format!("{rule} can never apply: {reason}"));
        } else if let Some(matrix) = &findings.empty_matrix {
            notes.push(format!("in {rule}, {matrix} picks no segment"));
        }
        if !findings.unrealised.is_empty() {
            notes.push(format!(
                "{rule} leaves {} unchanged, because the table has no segment with the new values",
                listed(&Vec::from_iter(&findings.unrealised))
            ));
        }
    }
    Ok(notes)
}

fn reason(idleness: Idleness, findings: &Findings, stages: &[Stage]) -> String {
    match (idleness, &findings.empty_matrix) {
        (Idleness::BledBy(earlier), _) => {
            format!("after {} nothing is left for it", mention(&stages[earlier]))
        }
        (Idleness::Always, Some(matrix)) => format!("{matrix} picks no segment"),
        (Idleness::Always, None) if findings.has_change => "no word meets its conditions".into(),
        (Idleness::Always, None) => "it changes nothing".into(),
    }
}

fn mention(stage: &Stage) -> String {
    if stage.title == stage.text {
        format!("the rule on line {}", stage.line)
    } else {
        format!("{} on line {}", quoted(&stage.title), stage.line)
    }
}

pub(super) fn listed(symbols: &[&String]) -> String {
    let shown = symbols.iter().take(MOST_LISTED).join(" ");
    match symbols.len().saturating_sub(MOST_LISTED) {
        0 => shown,
        more => format!("{shown} and {more} more"),
    }
}
