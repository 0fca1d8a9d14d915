//! Choosing a theme.

use anyhow::Result;

use crate::tui::app::state::App;
use crate::tui::choice::Choice;
use crate::tui::request::{Reply, Request};
use crate::tui::theme::{BUNDLED, Theme};

/// The session's theme goes before the config file's. A theme that cannot be loaded leaves the default.
pub(crate) fn apply_theme(app: &mut App) -> Result<()> {
    if !app.look.has_colour {
        app.look.theme = Theme::without_colour();
        return Ok(());
    }
    app.look.theme = Theme::default();
    if let Some(name) = app.session.theme.as_ref().or(app.config.theme.as_ref()) {
        app.look.theme = Theme::named(name, app.config.theme_folder.as_deref())?;
    }
    Ok(())
}

pub(crate) fn choose_theme(app: &mut App, name: String) -> Reply {
    Theme::named(&name, app.config.theme_folder.as_deref())?;
    app.session.theme = Some(name);
    apply_theme(app)?;
    if app.look.has_colour {
        return Ok(Request::Nothing);
    }
    Ok(Request::say(
        "colour is off, by NO_COLOR or for this terminal, so the theme will show elsewhere",
    ))
}

pub(crate) fn themes(app: &App) -> Vec<Choice> {
    let choice =
        |name: String| Choice::new(&name, description(&name), Request::SetTheme(name.clone()));
    let names = Theme::names(app.config.theme_folder.as_deref());
    names.into_iter().map(choice).collect()
}

/// A bundled theme describes itself in a comment on its first line.
fn description(name: &str) -> &'static str {
    let Some((_, text)) = BUNDLED.iter().find(|(known, _)| *known == name) else {
        return "Your own";
    };
    text.lines()
        .next()
        .unwrap_or_default()
        .trim_start_matches("// ")
}
