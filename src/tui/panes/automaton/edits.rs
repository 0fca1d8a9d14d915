//! Editing an acceptor in its table.

use anyhow::{Result, bail};

use super::TABLE;
use super::acceptor::{Column, Shown};
use crate::engine::ids::State;
use crate::formats::word::{EMPTY_WORD, shown, token_symbol};
use crate::formats::{Format, Problem};
use crate::session::table_edit::Draft;
use crate::session::view::{Pane, TableKind};
use crate::tui::app::{App, ready};
use crate::tui::commands::Run::Now;
use crate::tui::commands::{Command, ask_from, commands};

pub(crate) const COMMANDS: &[Command] = commands! { &[Pane::Automaton];
    "edit cell" ["e"] "edit" "Set where this state goes on this letter"
        => ask_from("The target states, with spaces between them. A new name adds a state, and none deletes the edges.", |app| Ok(selection(app)?.targets), |app, text| {
            edit(app, |draft, at| draft.set_targets(&at.state, at.label()?.as_deref(), text.split_whitespace()))
        }),
    "add edge" [] "add edge" "Add an edge" => ask_from("FROM SYMBOL TO, with ε for no symbol.", nothing, add_edge),
    "add state" ["a"] "add state" "Add a state" => ask_from("Its name.", nothing, |app, name| edit(app, |draft, _| draft.add_state(name))),
    "add symbol" ["A"] "add symbol" "Add a symbol" => ask_from("", nothing, |app, symbol| edit(app, |draft, _| draft.add_symbol(typed(symbol)))),
    "rename state" ["r"] "rename" "Rename this state"
        => ask_from("", |app| Ok(selection(app)?.state), |app, name| edit(app, |draft, at| draft.rename_state(&at.state, name))),
    "rename symbol" ["c"] "rename" "Rename this column's symbol"
        => ask_from("", |app| Ok(shown(&selection(app)?.symbol()?).into()), |app, new| edit(app, |draft, at| draft.rename_symbol(&at.symbol()?, typed(new)))),
    "delete state" ["D"] "delete" "Delete this state" => Now(|app| edit(app, |draft, at| draft.delete_state(&at.state))),
    "delete symbol" ["C"] "delete" "Delete this column's symbol" => Now(|app| edit(app, |draft, at| draft.delete_symbol(&at.symbol()?))),
    "delete edges" ["delete"] "delete" "Delete this cell's edges"
        => Now(|app| edit(app, |draft, at| draft.set_targets(&at.state, at.label()?.as_deref(), std::iter::empty()))),
    "toggle final" ["F"] "final" "Make this state final, or not" => Now(|app| edit(app, |draft, at| draft.toggle_final(&at.state))),
    "toggle initial" ["I"] "initial" "Make this state initial, or not" => Now(|app| edit(app, |draft, at| draft.toggle_initial(&at.state))),
};

struct Selection {
    draft: Draft,
    state: String,
    /// The column's symbol, or `None` for epsilon, if the column is just one of these.
    label: Option<Option<String>>,
    targets: String,
}

impl Selection {
    fn label(&self) -> Result<Option<String>, Problem> {
        self.label.clone().ok_or_else(|| {
            Problem::new(
                "this column is not one symbol's",
                "unfold the table, or add a symbol",
            )
        })
    }

    fn symbol(&self) -> Result<String, Problem> {
        self.label()?
            .ok_or_else(|| Problem::new("ε is no symbol", "choose another column"))
    }
}

fn typed(symbol: &str) -> &str {
    token_symbol(&Default::default(), symbol)
}

fn nothing(app: &App) -> Result<String> {
    selection(app).map(|_| String::new())
}

fn selection(app: &App) -> Result<Selection> {
    let document = app.document()?;
    if document.source().format != Format::Att
        || ready(app.answers()?.reading())?.content.acceptor().is_err()
    {
        bail!(
            "only an acceptor's rows can be edited here; {} edits this text, and {} makes rows of a language",
            app.key("source"),
            app.key("minimise")
        );
    } else if document.view.automaton.table != TableKind::Written {
        bail!(
            "only the machine as written can be edited; {} changes the view",
            app.key("view")
        );
    } else if document.is_stale(&app.jobs) {
        bail!(
            "the text has an error, which an edit here would lose; {} shows it",
            app.key("source")
        );
    }
    let shown = Shown::new(
        ready(app.answers()?.state_table(TableKind::Written))?,
        &document.view.automaton,
    );
    let cursor = app
        .arranged()
        .part(TABLE)
        .map(|placed| placed.part.cursor)
        .unwrap_or_default();
    let (nfa, state, column) = (
        &shown.table.nfa,
        State::new(cursor.0),
        shown.columns.get(cursor.1),
    );
    let label = match column {
        Some(Column::Epsilon) => Some(None),
        Some(Column::Letters(letters)) if letters.len() == 1 => {
            Some(Some(nfa.alphabet.symbol(letters[0]).to_owned()))
        }
        _ => None,
    };
    let targets: Vec<_> = column
        .into_iter()
        .flat_map(|column| shown.targets(state, column))
        .map(|to| nfa.name(to))
        .collect();
    Ok(Selection {
        draft: Draft::of(nfa),
        state: nfa.name(state).into(),
        label,
        targets: targets.join(" "),
    })
}

fn edit(
    app: &mut App,
    change: impl FnOnce(&mut Draft, &Selection) -> Result<(), Problem>,
) -> Result<()> {
    let mut selection = selection(app)?;
    let mut draft = std::mem::take(&mut selection.draft);
    change(&mut draft, &selection)?;
    crate::tui::commands::moving::place(app, |_| Ok(None))?;
    let has_more_columns = app
        .document()?
        .source()
        .text
        .lines()
        .any(|row| !row.starts_with('#') && row.split_whitespace().count() > 3);
    app.document_mut()?.edit(|source| draft.write_into(source));
    if has_more_columns {
        app.say(format!(
            "the rows were rewritten without their output and weight columns; {} undoes this",
            app.key("undo")
        ));
    }
    Ok(())
}

fn add_edge(app: &mut App, text: &str) -> Result<()> {
    let [from, symbol, to] = text.split_whitespace().collect::<Vec<_>>()[..] else {
        bail!("give FROM SYMBOL TO")
    };
    edit(app, |draft, _| {
        draft.add_edge(
            from,
            Some(typed(symbol)).filter(|&symbol| symbol != EMPTY_WORD),
            to,
        )
    })
}
