//! The palette, the help page, the glossary and the tour.

use anyhow::bail;
use itertools::Itertools;
use ratatui::buffer::Buffer;

use crate::session::view::Pane;
use crate::tui::app::layout::regions;
use crate::tui::app::state::App;
use crate::tui::choice::Choice;
use crate::tui::command::{Command, GROUPS};
use crate::tui::request::{Reply, Request};
use crate::tui::text::{Role, Text};
use crate::tui::{glossary, panes, tour};

const KEY_COLUMN: usize = 19;

/// The order of the palette. Commands without a key come early, since it is the only way to them.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Rank {
    OfThisPane,
    WithoutKey,
    WithKey,
    OfAnotherPane,
}

impl Rank {
    fn of(command: Command, shown: Pane) -> Self {
        match command.pane() {
            Some(pane) if pane == shown => Self::OfThisPane,
            Some(_) => Self::OfAnotherPane,
            None if command.default_keys().is_empty() => Self::WithoutKey,
            None => Self::WithKey,
        }
    }
}

pub(crate) fn palette(app: &App) -> Vec<Choice> {
    let shown = app.session.pane;
    let choice = |command: Command| {
        let about = match command.pane() {
            Some(pane) if pane != shown => format!("{}: {}", panes::title(pane), command.about()),
            _ => command.about().to_owned(),
        };
        let key = app.config.keymap.keys(command).take(1).join("");
        Choice::new(command.name(), about, Request::Run(command)).tagged(key)
    };
    Command::all()
        .filter(|&command| command != Command::Palette)
        .sorted_by_key(|&command| Rank::of(command, shown))
        .map(choice)
        .collect()
}

/// What the pane shows, then its own commands, and then those that work everywhere.
pub(crate) fn page(app: &App) -> Vec<Text> {
    let pane = app.session.pane;
    let own = GROUPS.iter().filter(|group| group.pane == Some(pane));
    let general = GROUPS.iter().filter(|group| group.pane.is_none());
    let mut page = vec![
        Role::Strong.on(panes::title(pane)),
        panes::about(pane).into(),
    ];
    for group in own.chain(general) {
        page.extend([Text::default(), Role::Strong.on(group.heading)]);
        page.extend(
            group
                .commands
                .iter()
                .map(|&command| help_line(app, command)),
        );
    }
    page
}

fn help_line(app: &App, command: Command) -> Text {
    let mut keys = app.config.keymap.keys(command).join(" ");
    if keys.is_empty() {
        keys = app.key(command);
    }
    let keys = Role::Accent.on(keys);
    let gap = " ".repeat(KEY_COLUMN.saturating_sub(app.look.glyphs.width(&keys)));
    Text::from("  ") + keys + format!("{gap} {}", command.about())
}

pub(crate) fn glossary(app: &App) -> Vec<Text> {
    let mut buffer = Buffer::empty(app.size);
    app.render(&mut buffer);
    let mut shown = String::new();
    for row in regions(app).body.rows() {
        shown.extend(row.positions().map(|place| buffer[place].symbol()));
        shown.push(' ');
    }
    glossary::page(&shown)
}

pub(crate) fn skip_tour_step(app: &mut App) -> Reply {
    if !tour::is_open(&app.session) {
        bail!("the tour is not open; {} opens it", app.key(Command::Tour));
    }
    tour::advance(&mut app.session);
    Ok(Request::Nothing)
}
