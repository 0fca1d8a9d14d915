//! What the workbench opens with.

use std::path::PathBuf;
use std::time::UNIX_EPOCH;

use anyhow::{Context, Result, bail};

use super::commands::{appearance, documents, limits};
use super::state::App;
use crate::engine::budget::Limits;
use crate::engine::random::Random;
use crate::formats::Source;
use crate::report::picture::Glyphs;
use crate::session::Document;
use crate::session::autosave::Autosave;
use crate::session::files::Opener;
use crate::session::jobs::Jobs;
use crate::session::limits::ChosenLimits;
use crate::session::store::{self, Store};
use crate::tui::command::Command;
use crate::tui::config::Config;
use crate::tui::request::Request;
use crate::tui::{panes, terminal, tour};

pub(crate) struct Start {
    pub files: Vec<PathBuf>,
    /// Expressions from the command line.
    pub typed: Vec<Source>,
    pub opener: Opener,
    pub limits: Limits,
    /// Those of the limits that flags have set. They go before a resumed session's.
    pub chosen_limits: ChosenLimits,
    pub ascii: bool,
    pub theme: Option<String>,
}

impl Start {
    pub(crate) fn into_app(self, jobs: Jobs) -> Result<App> {
        let mut app = App::new(jobs, Autosave::new(Store::in_data_folder()));
        let config_mistake = load_config(&mut app).err();
        app.look.glyphs = if self.ascii || app.config.ascii {
            Glyphs::Ascii
        } else {
            terminal::glyphs()
        };
        app.look.has_colour = terminal::has_colour();
        app.random = Random::new(UNIX_EPOCH.elapsed().unwrap_or_default().as_nanos() as u64);
        app.usual_limits.largest_file = Some(self.opener.largest_file);
        app.opener = self.opener;
        app.autosave.redirect(None, "session");

        let (sessions, files): (Vec<_>, Vec<_>) = self
            .files
            .into_iter()
            .partition(|path| store::is_session(path));
        match &sessions[..] {
            [] if files.is_empty() && self.typed.is_empty() => resume(&mut app)?,
            [] => {}
            [path] => app.perform(Request::OpenSession(path.clone()))?,
            _ => bail!("only one session can be open at a time; name one"),
        }
        app.session.limits = self.chosen_limits.over(app.session.limits);
        limits::apply(&mut app);
        open_documents(&mut app, &files, self.typed)?;
        // Flags about one file's contents must not carry over to files that are opened later.
        app.opener = Opener {
            largest_file: app.opener.largest_file,
            ..Opener::default()
        };

        if let Some(name) = self.theme {
            app.perform(Request::SetTheme(name))?;
        }
        let theme_mistake = appearance::apply_theme(&mut app).err();
        if let Some(mistake) = config_mistake.or(theme_mistake) {
            app.complain(&mistake);
        }
        Ok(app)
    }
}

/// Settings that hold a mistake leave the usual ones in force.
fn load_config(app: &mut App) -> Result<()> {
    if let Some(folders) = store::folders() {
        app.config = Config::usual(folders.config_dir());
        app.config = Config::load(folders.config_dir())?;
    }
    Ok(())
}

/// Opens the session that was saved last, or the tour if there is none. If that fails, says why and lists the sessions.
fn resume(app: &mut App) -> Result<()> {
    let saved = app.autosave.store().map(Store::list).unwrap_or_default();
    let Some(last) = saved.into_iter().next() else {
        return app.perform(Request::Open(tour::SESSION.into()));
    };
    if let Err(error) = app.perform(Request::OpenSession(last.path)) {
        app.perform(Request::Run(Command::Sessions))?;
        app.complain(&error);
    }
    Ok(())
}

/// Shows the first of them.
fn open_documents(app: &mut App, files: &[PathBuf], typed: Vec<Source>) -> Result<()> {
    let first = app.session.documents.len();
    for path in files {
        documents::open_file(app, path).with_context(|| path.display().to_string())?;
    }
    for source in typed {
        app.add_document(Document::new(source));
    }
    if app.session.documents.len() > first {
        app.session.select(first);
        app.session.pane = panes::first_for(app.document()?.source().format);
    }
    app.trail.clear();
    Ok(())
}
