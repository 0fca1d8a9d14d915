//! Editing an acceptor in its table.

use anyhow::{Result, bail};
use itertools::Itertools;

use super::acceptor;
use super::state_grid::{Column, StateGrid};
use crate::engine::alphabet::Alphabet;
use crate::engine::ids::State;
use crate::formats::decode::normalise;
use crate::formats::word::{is_empty_word, shown, token_symbol};
use crate::formats::{Format, Problem};
use crate::session::table_edit::Draft;
use crate::session::view::TableKind;
use crate::tui::command::Command;
use crate::tui::panes::context::{Context, ready};
use crate::tui::request::{Reply, Request};

pub(crate) const CELL_ADVICE: &str = "The target states, with spaces between them. A new name adds a state. An empty line deletes the edges.";
pub(crate) const EDGE_ADVICE: &str =
    "FROM TO SYMBOL, as in the text. For an ε edge, which reads nothing, type <eps> as the symbol.";
/// The fields of an AT&T row that an edit keeps: the source, the target and the symbol.
const FIELDS_KEPT: usize = 3;

/// The cell under the cursor.
struct Selection {
    grid: StateGrid,
    state: State,
    column: usize,
}

impl Selection {
    fn of(context: Context) -> Result<Self> {
        check(context)?;
        let states = ready(context.answers.state_table(TableKind::Written))?;
        let grid = StateGrid::new(states, &context.view.automaton);
        let cursor = ready(acceptor::edited_cell(context, &grid))?;
        Ok(Self {
            grid,
            state: State::new(cursor.0),
            column: cursor.1,
        })
    }

    fn state(&self) -> String {
        self.grid.table.nfa.name(self.state).into()
    }

    /// The column's symbol, or `None` for epsilon.
    fn label(&self) -> Result<Option<&str>, Problem> {
        match self.grid.columns.get(self.column) {
            Some(Column::Epsilon) => Ok(None),
            Some(Column::Letters(letters)) if letters.len() == 1 => {
                Ok(Some(self.grid.table.nfa.alphabet.symbol(letters[0])))
            }
            _ => Err(Problem::new(
                "this column is not one symbol's",
                "unfold the table, or add a symbol",
            )),
        }
    }

    fn symbol(&self) -> Result<&str, Problem> {
        self.label()?.ok_or_else(|| {
            Problem::new(
                "this column is for edges without a symbol",
                "choose another column",
            )
        })
    }
}

/// Fails, with the way out, unless the table on show can be edited.
pub(crate) fn check(context: Context) -> Result<()> {
    let is_rows = context.document.source().format == Format::Att;
    if !is_rows
        || ready(context.answers.reading())?
            .content
            .acceptor()
            .is_err()
    {
        bail!(
            "only an acceptor's rows can be edited here; {} edits this text, and {} makes rows of a language",
            context.key(Command::ShowSource),
            context.key(Command::Minimise)
        );
    }
    if context.view.automaton.table != TableKind::Written {
        bail!(
            "only the machine as written can be edited; {} changes the view",
            context.key(Command::NextView)
        );
    }
    if context.document.is_stale(context.jobs) {
        bail!(
            "the text has an error, which an edit here would lose; {} shows it",
            context.key(Command::ShowSource)
        );
    }
    Ok(())
}

/// `what` names the edit when it is undone.
fn edit(
    context: Context,
    what: &str,
    change: impl FnOnce(&mut Draft, &Selection) -> Result<(), Problem>,
) -> Reply {
    let selection = Selection::of(context)?;
    let mut draft = Draft::of(&selection.grid.table.nfa);
    change(&mut draft, &selection)?;
    let mut source = context.document.source().clone();
    let loses_fields = source.text.lines().any(has_more_fields);
    draft.write_into(&mut source);
    let revise = Request::KeepCursors.and(Request::Revise(what.to_owned(), Box::new(source)));
    if !loses_fields {
        return Ok(revise);
    }
    let undo = context.key(Command::Undo);
    let warning = format!(
        "the rows were rewritten without their output and weight columns; {undo} undoes this"
    );
    Ok(revise.and(Request::say(warning)))
}

fn has_more_fields(row: &str) -> bool {
    !row.starts_with('#') && row.split_whitespace().count() > FIELDS_KEPT
}

fn typed_symbol(text: &str) -> String {
    token_symbol(&Alphabet::default(), &normalise(text)).to_owned()
}

pub(crate) fn state(context: Context) -> Result<String> {
    Ok(Selection::of(context)?.state())
}

pub(crate) fn symbol(context: Context) -> Result<String> {
    Ok(shown(Selection::of(context)?.symbol()?).into())
}

pub(crate) fn targets(context: Context) -> Result<String> {
    let Selection {
        grid,
        state,
        column,
    } = Selection::of(context)?;
    let Some(column) = grid.columns.get(column) else {
        return Ok(String::new());
    };
    let targets = grid.targets(state, column);
    Ok(targets
        .into_iter()
        .map(|to| grid.table.nfa.name(to))
        .join(" "))
}

/// The selected state and symbol, for the target to be typed after them.
pub(crate) fn start_of_edge(context: Context) -> Result<String> {
    Ok(Selection::of(context)?.state() + " ")
}

pub(crate) fn add_epsilon_edges(context: Context, targets: &str) -> Reply {
    if targets.is_empty() {
        bail!("type the target state");
    }
    edit(context, "adding an ε edge", |draft, at| {
        for target in targets.split_whitespace() {
            draft.add_edge(&at.state(), None, target)?;
        }
        Ok(())
    })
}

pub(crate) fn set_targets(context: Context, names: &str) -> Reply {
    edit(context, "the change of edges", |draft, at| {
        draft.set_targets(&at.state(), at.label()?, names.split_whitespace())
    })
}

pub(crate) fn add_edge(context: Context, text: &str) -> Reply {
    let Some((from, to, symbol)) = text.split_whitespace().collect_tuple() else {
        bail!("give FROM TO SYMBOL")
    };
    edit(context, "adding an edge", |draft, at| {
        let nfa = &at.grid.table.nfa;
        let is_state = nfa.states().any(|state| nfa.name(state) == to);
        let is_symbol = |text| nfa.alphabet.letter(text).is_some();
        if !is_state && is_symbol(to) && !is_symbol(symbol) {
            return Err(Problem::new(
                format!("{to} is a symbol, and no state"),
                "give FROM TO SYMBOL",
            ));
        }
        if is_empty_word(&at.grid.table.nfa.alphabet, symbol) {
            draft.add_edge(from, None, to)
        } else {
            draft.add_edge(from, Some(&typed_symbol(symbol)), to)
        }
    })
}

pub(crate) fn add_state(context: Context, name: &str) -> Reply {
    edit(context, "adding a state", |draft, _| draft.add_state(name))
}

pub(crate) fn add_symbol(context: Context, text: &str) -> Reply {
    edit(context, "adding a symbol", |draft, _| {
        draft.add_symbol(&typed_symbol(text))
    })
}

pub(crate) fn rename_state(context: Context, name: &str) -> Reply {
    edit(context, "renaming a state", |draft, at| {
        draft.rename_state(&at.state(), name)
    })
}

pub(crate) fn rename_symbol(context: Context, text: &str) -> Reply {
    edit(context, "renaming a symbol", |draft, at| {
        draft.rename_symbol(at.symbol()?, &typed_symbol(text))
    })
}

pub(crate) fn delete_state(context: Context) -> Reply {
    edit(context, "deleting a state", |draft, at| {
        draft.delete_state(&at.state())
    })
}

pub(crate) fn delete_symbol(context: Context) -> Reply {
    edit(context, "deleting a symbol", |draft, at| {
        draft.delete_symbol(at.symbol()?)
    })
}

pub(crate) fn toggle_final(context: Context) -> Reply {
    edit(context, "the change of final states", |draft, at| {
        draft.toggle_final(&at.state())
    })
}

pub(crate) fn toggle_initial(context: Context) -> Reply {
    edit(context, "the change of initial states", |draft, at| {
        draft.toggle_initial(&at.state())
    })
}
