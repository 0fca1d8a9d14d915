//! Themes, and requests to the terminal.

use anyhow::Result;

use super::Choice;
use crate::tui::app::{App, Effect};
use crate::tui::theme::{BUNDLED, Theme};

pub(crate) fn request(app: &mut App, effect: Effect) -> Result<()> {
    app.effects.push(effect);
    Ok(())
}

/// The session's theme goes before the config file's. A theme that cannot be loaded leaves the default.
pub(crate) fn apply_theme(app: &mut App) -> Result<()> {
    app.theme = if app.colour {
        Theme::default()
    } else {
        Theme::without_colour()
    };
    if let Some(name) = app
        .session
        .theme
        .as_ref()
        .or(app.config.theme.as_ref())
        .filter(|_| app.colour)
    {
        app.theme = Theme::named(name, app.config.theme_folder.as_deref())?;
    }
    Ok(())
}

pub(crate) fn choose_theme(app: &mut App, name: &str) -> Result<()> {
    Theme::named(name, app.config.theme_folder.as_deref())?;
    app.session.theme = Some(name.to_owned());
    if !app.colour {
        app.say(
            "colour is off, by NO_COLOR or for this terminal, so the theme will show elsewhere",
        );
    }
    apply_theme(app)
}

pub(crate) fn themes(app: &App) -> Result<Vec<Choice>> {
    let choice = |name: String| {
        let first_line = BUNDLED
            .iter()
            .find(|(known, _)| *known == name)
            .and_then(|(_, text)| text.lines().next());
        Choice::new(
            name.clone(),
            first_line.map_or("Your own", |line| line.trim_start_matches("// ")),
            move |app| choose_theme(app, &name),
        )
    };
    Ok(Theme::names(app.config.theme_folder.as_deref())
        .into_iter()
        .map(choice)
        .collect())
}
