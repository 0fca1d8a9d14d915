//! New documents: typed, or made from others.

use std::sync::Arc;

use anyhow::Result;
use clap::ValueEnum;

use super::Run::{Choose, Now};
use super::{Choice, Command, ask, commands, documents};
use crate::analysis::operations::Operation::{self, *};
use crate::analysis::relation::Relation;
use crate::formats::{Format, Reading, Source, syntax};
use crate::session::Document;
use crate::session::view::Cursor;
use crate::tui::app::{App, Finished, ready};
use crate::tui::panes::source::{TEXT, editor};

pub(crate) const COMMANDS: &[Command] = commands! { &[];
    "new" ["n"] "new" "Start a new document: choose its kind, and then type it" => Choose(new),
    "union" [] "union" "Make the union of this language or function and another" => Choose(|app| with_another(app, Union)),
    "intersection" [] "intersection" "Make the intersection of this language and another" => Choose(|app| with_another(app, Intersection)),
    "difference" [] "difference" "Make this language without another's words" => Choose(|app| with_another(app, Difference)),
    "concatenation" [] "concatenation" "Make this language followed by another" => Choose(|app| with_another(app, Concatenation)),
    "complement" [] "complement" "Make the complement" => Now(|app| make(app, Complement, None, "")),
    "reversal" [] "reversal" "Make the reversal" => Now(|app| make(app, Reversal, None, "")),
    "star" [] "star" "Make the Kleene star" => Now(|app| make(app, Star, None, "")),
    "minimise" [] "minimise" "Make the minimal machine, as rows that can be edited" => Now(|app| make(app, Minimise, None, "")),
    "project" [] "project" "Make the projection to a tier" => ask("The symbols to keep. None means the language's own tier.", |app, text| make(app, Project, None, text)),
    "lift" [] "lift" "Make this a constraint on a tier" => ask("The symbols that are to be neutral.", |app, text| make(app, Lift, None, text)),
    "extend" [] "extend" "Make the same language over a larger alphabet" => ask("The symbols to add.", |app, text| make(app, Extend, None, text)),
    "determinise" [] "determinise" "Make the deterministic machine" => Now(|app| make(app, Determinise, None, "")),
    "reduce" [] "reduce" "Make this tree acceptor without the states that no tree reaches" => Now(|app| make(app, Reduce, None, "")),
    "trim" [] "trim" "Make this machine without its useless states" => Now(|app| make(app, Trim, None, "")),
    "complete" [] "complete" "Make this machine with a sink for its missing edges" => Now(|app| make(app, Complete, None, "")),
    "tree acceptor" [] "trees" "Make the tree acceptor of this grammar or string acceptor" => Now(|app| make(app, Trees, None, "")),
    "compose" [] "compose" "Make this function followed by another" => Choose(|app| with_another(app, Compose)),
    "pointwise product" [] "pointwise" "Make the function that gives this one's output and another's" => Choose(|app| with_another(app, Pointwise)),
    "preferring product" [] "preferring" "Make this function, with another wherever it changes nothing" => Choose(|app| with_another(app, Preferring)),
    "osl function" [] "osl" "Make an output strictly local function with this semigroup" => Now(|app| make(app, Osl, None, "")),
    "compare" [] "compare" "Compare this language with another" => Choose(|app| documents::choices(app, compare)),
};

fn new(_: &App) -> Result<Vec<Choice>> {
    let choice = |format: Format| {
        let template = syntax::template(format)?;
        Some(Choice::new(
            syntax::title(format),
            syntax::help(format)[0],
            move |app| {
                let mut document = Document::new(Source::new(
                    format!("new.{}", syntax::extension(format)),
                    format,
                    template,
                ));
                document
                    .view
                    .set_cursor(TEXT, Cursor(template.matches('\n').count(), 0));
                app.add_document(document);
                editor::start(app)
            },
        ))
    };
    Ok(syntax::formats().filter_map(choice).collect())
}

fn with_another(app: &App, operation: Operation) -> Result<Vec<Choice>> {
    documents::choices(app, move |app, other| make(app, operation, Some(other), ""))
}

/// The names and contents of the current document and of another.
fn operands(app: &App, other: Option<usize>) -> Result<Vec<(String, Arc<Reading>)>> {
    let documents = [app.document()?]
        .into_iter()
        .chain(other.map(|index| &app.session.documents[index]));
    documents
        .map(|document| {
            Ok((
                document.source().stem().to_owned(),
                ready(document.answers(&app.jobs).reading())?,
            ))
        })
        .collect()
}

pub(crate) fn make(
    app: &mut App,
    operation: Operation,
    other: Option<usize>,
    symbols: &str,
) -> Result<()> {
    let (operands, symbols) = (
        operands(app, other)?,
        symbols
            .split_whitespace()
            .map(String::from)
            .collect::<Vec<_>>(),
    );
    let verb = operation
        .to_possible_value()
        .map(|value| value.get_name().to_owned())
        .unwrap_or_default();
    let name = format!(
        "{verb}({})",
        operands
            .iter()
            .map(|(name, _)| name.as_str())
            .collect::<Vec<_>>()
            .join(", ")
    );
    app.start_task(move |budget| {
        let made = operation.apply(
            &operands
                .iter()
                .map(|(_, reading)| &reading.content)
                .collect::<Vec<_>>(),
            &symbols,
            budget,
        )?;
        Ok(Finished::Document(
            Source::of(name, &made.content)?,
            made.degrees.map(|degrees| degrees.describe()),
        ))
    });
    Ok(())
}

fn compare(app: &mut App, other: usize) -> Result<()> {
    let operands = operands(app, Some(other))?;
    app.start_task(move |budget| {
        let relation = Relation::of(&operands[0].1.content, &operands[1].1.content, budget)?;
        Ok(Finished::Message(
            relation.describe(&operands[0].0, &operands[1].0).join("; "),
        ))
    });
    Ok(())
}
