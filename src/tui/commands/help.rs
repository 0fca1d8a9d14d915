//! The palette, the help page and the glossary.

use anyhow::Result;
use ratatui::buffer::Buffer;

use super::{Choice, Command};
use crate::tui::app::App;
use crate::tui::text::{Role, Text};
use crate::tui::{panes, screen};

const GLOSSARY: &str = include_str!("../../../docs/glossary.md");

fn keys_of(app: &App, command: &Command) -> String {
    app.config
        .keymap
        .keys(command.name)
        .map(|key| key.to_string())
        .collect::<Vec<_>>()
        .join(" ")
}

/// This pane's commands lead, and the other panes' come last.
pub(crate) fn palette(app: &App) -> Result<Vec<Choice>> {
    let mut commands: Vec<&Command> = super::all()
        .filter(|command| command.name != "palette")
        .collect();
    commands.sort_by_key(|command| {
        (
            !command.works_in(app.session.pane),
            command.panes.is_empty(),
            !command.keys.is_empty() && command.panes.is_empty(),
        )
    });
    let choice = |command: &'static Command| {
        let elsewhere = if command.works_in(app.session.pane) {
            String::new()
        } else {
            format!("{}: ", panes::title(command.panes[0]))
        };
        let key = app
            .config
            .keymap
            .keys(command.name)
            .next()
            .map(|key| key.to_string())
            .unwrap_or_default();
        Choice {
            key,
            ..Choice::new(command.name, elsewhere + command.about, move |app| {
                app.run(command)
            })
        }
    };
    Ok(commands.into_iter().map(choice).collect())
}

pub(crate) fn page(app: &App) -> Result<Vec<Text>> {
    let pane = app.session.pane;
    let mut page = vec![
        Role::Strong.on(panes::title(pane)),
        panes::about(pane).into(),
    ];
    let mut groups: Vec<_> = super::groups()
        .filter(|(_, commands)| commands[0].works_in(pane))
        .collect();
    groups.sort_by_key(|(_, commands)| commands[0].panes.is_empty());
    for (heading, commands) in groups {
        page.extend([Text::default(), Role::Strong.on(heading)]);
        page.extend(commands.iter().map(|command| {
            let keys = Some(keys_of(app, command))
                .filter(|keys| !keys.is_empty())
                .unwrap_or_else(|| format!(":{}", command.name));
            let gap = 19usize.saturating_sub(app.glyphs.width(&keys.as_str().into()));
            Text::from("  ")
                + Role::Accent.on(keys)
                + format!("{} {}", " ".repeat(gap), command.about)
        }));
    }
    Ok(page)
}

/// The glossary's entries: the names of a term, and its explanation.
pub(crate) fn terms() -> impl Iterator<Item = (&'static str, &'static str)> {
    GLOSSARY
        .lines()
        .filter_map(|line| line.strip_prefix("- **")?.split_once("**: "))
}

/// The terms that are on the screen come first.
pub(crate) fn glossary(app: &App) -> Result<Vec<Text>> {
    let mut buffer = Buffer::empty(app.size);
    screen::render(app, &mut buffer);
    let body = app.regions().pane_and_companion;
    let shown: String = body
        .rows()
        .flat_map(|row| {
            row.positions()
                .map(|place| buffer[place].symbol())
                .chain([" "])
        })
        .collect();
    let words = |text: &str| {
        format!(
            " {} ",
            text.split(|c: char| !c.is_alphanumeric() && c != '-')
                .collect::<Vec<_>>()
                .join(" ")
        )
    };
    let shown = words(&shown);
    let occurs = |name: &str| {
        let (text, name) = if name.len() > 3 {
            (shown.to_lowercase(), name.to_lowercase())
        } else {
            (shown.clone(), name.to_owned())
        };
        ["", "s", "es"]
            .iter()
            .any(|ending| text.contains(&words(&format!("{name}{ending}"))))
    };
    let (present, others): (Vec<_>, Vec<_>) =
        terms().partition(|(names, _)| names.split(", ").any(occurs));
    let entry = |(names, meaning): (&str, &str)| {
        Text::from("  ") + Role::Accent.on(names) + format!(": {}", meaning.replace('`', ""))
    };
    let section = |heading: &str, entries: Vec<_>| {
        [Role::Strong.on(heading)]
            .into_iter()
            .chain(entries.into_iter().map(entry))
            .collect::<Vec<_>>()
    };
    Ok([
        section("On this screen", present),
        vec![Text::default()],
        section("Other terms", others),
    ]
    .concat())
}
