//! Exports, to a file or to the clipboard.

use anyhow::{Result, anyhow, bail};
use clap::ValueEnum;

use super::Run::Choose;
use super::{Choice, Command, ask_path, commands, documents, sessions};
use crate::formats::{Failure, csv};
use crate::report::export::exporter::{Export, Exporter, Topic};
use crate::session::files::{typed_path, write_atomically};
use crate::session::view::{Pane, TableKind};
use crate::tui::app::{App, Effect, Finished, ready};
use crate::tui::scene::Body;

const MOST_CELLS: usize = 1_000_000;
const WHERE_TO: &str =
    "A path. With none, the text goes to the terminal's clipboard, which works over SSH.";

pub(crate) const COMMANDS: &[Command] = commands! { &[];
    "export" ["x"] "export" "Export as AT&T, DOT, LaTeX, CSV or Markdown" => Choose(formats),
    "export to" [] "export" "Export in the format that was last chosen" => ask_path(WHERE_TO, |app| usual_path(app, chosen(app)?.extension()), export),
    "export table" [] "export" "Export the focused table as CSV" => ask_path(WHERE_TO, |app| usual_path(app, "csv"), export_table),
};

/// Those that suit the pane come first.
fn formats(app: &App) -> Result<Vec<Choice>> {
    app.document()?;
    let mut choices = documents::values(|app, export: Export| {
        app.view()
            .map(|view| view.export = Some(export))
            .and_then(|()| app.run_named("export to"))
    });
    choices.push(Choice::new(
        "csv-table",
        "The focused table, as it is on the screen",
        |app| app.run_named("export table"),
    ));
    let topic = match app.session.pane {
        Pane::Green => Topic::Semigroup,
        Pane::Classes => Topic::Classes,
        Pane::Predictor => Topic::Predictor,
        Pane::Learner => {
            // What a learner shows is only exported as the focused table.
            choices.rotate_right(1);
            return Ok(choices);
        }
        _ => return Ok(choices),
    };
    choices.sort_by_key(|choice| {
        let export = Export::from_str(&choice.name, false).ok();
        let place = export.and_then(|export| export.place_in(topic));
        place.unwrap_or(usize::MAX)
    });
    Ok(choices)
}

fn chosen(app: &App) -> Result<Export> {
    app.document()?.view.export.ok_or_else(|| {
        anyhow!(
            "no format has been chosen yet; {} lists them",
            app.key("export")
        )
    })
}

fn usual_path(app: &App, extension: &str) -> Result<String> {
    let name: String = app
        .document()?
        .source()
        .stem()
        .chars()
        .map(|c| {
            if c.is_alphanumeric() || c == '.' {
                c
            } else {
                '-'
            }
        })
        .collect();
    Ok(format!("{}.{extension}", name.trim_matches('-')))
}

fn deliver(path: &str, text: String) -> Result<Finished, Failure> {
    if path.is_empty() {
        return Ok(Finished::Then(Box::new(move |app| {
            app.effects.push(Effect::Copy(text.clone()));
            app.say("sent to the terminal's clipboard");
            Ok(())
        })));
    }
    write_atomically(&typed_path(path), text.as_bytes())
        .map_err(|error| Failure::Unfit(format!("{error:#}")))?;
    Ok(Finished::Message(format!("wrote {path}")))
}

fn confirm(app: &mut App, path: &str) -> Result<()> {
    if path.is_empty() {
        Ok(())
    } else {
        sessions::confirm_replacing(app, &typed_path(path))
    }
}

fn export(app: &mut App, path: &str) -> Result<()> {
    let (format, reading, path) = (
        chosen(app)?,
        ready(app.answers()?.reading())?,
        path.to_owned(),
    );
    confirm(app, &path)?;
    let (source, view) = (
        app.document()?.source().clone(),
        app.document()?.view.clone(),
    );
    app.start_task(move |budget| {
        let (minimal, set) = (
            view.automaton.table == TableKind::Minimal,
            view.cursor(crate::tui::panes::predictor::SETS).0,
        );
        let exporter = Exporter {
            source: &source,
            content: &reading.content,
            minimal,
            scope: view.green.scope,
            word: view.predictor.word,
            set,
            budget,
        };
        deliver(&path, exporter.write(format)?)
    });
    Ok(())
}

fn export_table(app: &mut App, path: &str) -> Result<()> {
    let text: String = match app.arranged().focused().map(|placed| &placed.part.body) {
        Some(Body::Table(table))
            if table.rows.saturating_mul(table.columns + table.frozen) <= MOST_CELLS =>
        {
            table.records().map(csv::row).collect()
        }
        Some(Body::Table(_)) => {
            bail!("this table has more than {MOST_CELLS} cells; the command line can page it")
        }
        _ => bail!(
            "the focused part is no table; {} moves the focus",
            app.key("next part")
        ),
    };
    confirm(app, path)?;
    let path = path.to_owned();
    app.start_task(move |_| deliver(&path, text));
    Ok(())
}
