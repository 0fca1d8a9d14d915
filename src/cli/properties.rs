//! What `classify` reports of transducers and tree acceptors, besides the classes.

use serde_json::{Map, Value, json};

use super::batch::Reply;
use super::context::{Context, Input};
use super::json::{JsonWord, line};
use super::output::{Lines, Outcome};
use super::verdicts::object;
use crate::analysis::subject;
use crate::engine::budget::{Budget, Limit};
use crate::engine::ids::Word;
use crate::engine::transducer::{Direction, InputLocality, Study};
use crate::formats::word::Speller;
use crate::formats::{Content, Failure, tree};
use crate::report::explain::tree::TreeFacts;
use crate::report::explain::{self, transducer};

pub(crate) fn json(content: &Content, study: Option<&Study>) -> Map<String, Value> {
    let upper_bound = subject::is_upper_bound(content, study);
    let Some(study) = study else {
        return object(if upper_bound {
            json!({"sequential": null, "isl_k": null, "upper_bound": true})
        } else {
            json!({})
        });
    };
    let (inputs, outputs, way) = (
        &Speller::new(&study.real_time.input),
        &Speller::new(&study.real_time.output),
        study.direction,
    );
    let (input, output) = (
        |word: &Word| JsonWord(inputs, word.clone()),
        |word: &Word| JsonWord(outputs, word.clone()),
    );
    let read = |word: &Word| JsonWord(inputs, way.arrange(word.clone()));
    let tails = study.canonical.as_ref().and_then(|(_, locality)| match locality {
        InputLocality::Width(_) => None,
        InputLocality::Refuted(found) => Some(json!({
            "stems": found.stems.each_ref().map(read), "cycle": read(&found.cycle), "continuation": read(&found.continuation),
            "tails": found.tails.clone().map(|tail| tail.map(|tail| output(&way.arrange(tail)))),
        })),
    });
    object(json!({
        "direction": if way == Direction::LeftToRight { "ltr" } else { "rtl" },
        "function": study.two_outputs.is_none(),
        "two_outputs": study.two_outputs.as_ref().map(|found| json!({"input": input(&found.input), "outputs": found.outputs.each_ref().map(output)})),
        "total": study.without_output.is_none(),
        "without_output": study.without_output.as_ref().map(input),
        "sequential": study.is_sequential(way),
        "sequential_opposite": study.is_sequential(way.opposite()),
        "drift": study.drift.as_ref().map(|found| json!({"stem": read(&found.stem), "cycle": read(&found.cycle), "endings": found.endings.each_ref().map(read)})),
        "isl_k": study.isl_k(),
        "isl_k_on_domain": study.width_on_domain(),
        "different_tails": tails,
        "deletion_bound": study.canonical.as_ref().and_then(|(machine, _)| machine.deletion_bound()),
        "upper_bound": upper_bound,
    }))
}

pub(crate) fn lines(lines: &mut Lines, content: &Content, study: Option<&Study>) {
    study
        .into_iter()
        .for_each(|study| lines.field("it is", transducer::summary(study)));
    for (index, statement) in subject::properties(content, study).into_iter().enumerate() {
        (index == 0).then(|| lines.push(""));
        lines.push(format!("  {}", statement.text));
    }
}

/// For a transducer whose behaviours are too many to list.
pub(crate) fn alone(
    context: &Context,
    input: &Input,
    content: &Content,
    study: &Study,
    limit: &Limit,
) -> Reply {
    let mut report =
        object(json!({"file": input.label, "kind": content.kind(), "limit": limit.to_string()}));
    report.extend(json(content, Some(study)));
    let mut readable = Lines::default();
    readable.push(format!("{}: {}", input.label, content.kind()));
    lines(&mut readable, content, Some(study));
    let text = if context.json {
        line(&report)
    } else {
        readable.into_text()
    };
    Reply {
        text,
        notes: vec![limit.to_string()],
        outcome: Outcome::LimitReached,
    }
}

pub(crate) fn of_trees(
    context: &Context,
    input: &Input,
    content: &Content,
    budget: &Budget,
) -> Result<Reply, Failure> {
    let acceptor = content.trees(budget)?;
    let facts = TreeFacts::of(&acceptor);
    let text = if context.json {
        line(&json!({
            "file": input.label, "kind": content.kind(), "alphabet": acceptor.labels.symbols(), "states": acceptor.len(),
            "edges": acceptor.edges().len(), "deterministic": facts.is_deterministic, "empty": facts.smallest.is_none(),
            "finite": facts.is_finite, "smallest_tree": facts.smallest.iter().flatten().next().map(tree::write),
        }))
    } else {
        let mut lines = Lines::default();
        lines.push(format!("{}: {}", input.label, explain::content(content)));
        facts
            .lines()
            .into_iter()
            .for_each(|fact| lines.push(format!("  {fact}")));
        lines.into_text()
    };
    Ok(Reply {
        text,
        ..Reply::default()
    })
}
