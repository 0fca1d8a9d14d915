//! What the workbench opens with.

use std::path::PathBuf;

use anyhow::{Context, Result, bail};

use super::app::App;
use super::commands::{appearance, documents, sessions};
use super::config::Config;
use super::glyphs::Glyphs;
use super::terminal;
use crate::engine::budget::Limits;
use crate::formats::Source;
use crate::session::Document;
use crate::session::autosave::Autosave;
use crate::session::files::Opener;
use crate::session::jobs::Jobs;
use crate::session::store::{self, Store};

pub(crate) struct Start {
    pub files: Vec<PathBuf>,
    pub typed: Vec<Source>,
    pub opener: Opener,
    pub limits: Limits,
    pub ascii: bool,
    pub theme: Option<String>,
}

impl Start {
    pub(super) fn into_app(self, jobs: Jobs) -> Result<App> {
        let mut app = App::new(jobs, Autosave::new(Store::in_data_folder()));
        let (config, mistake) = store::folders()
            .map(|folders| Config::load(folders.config_dir()))
            .unwrap_or_default();
        app.glyphs = if self.ascii || config.ascii {
            Glyphs::Ascii
        } else {
            Glyphs::of_environment()
        };
        (app.config, app.colour, app.opener) = (config, terminal::has_colour(), self.opener);
        app.random = crate::engine::random::Random::new(
            std::time::UNIX_EPOCH
                .elapsed()
                .unwrap_or_default()
                .as_nanos() as u64,
        );
        app.autosave.redirect(None, "session");
        let (saved, files): (Vec<_>, Vec<_>) =
            self.files.iter().partition(|path| store::is_session(path));
        match saved[..] {
            [] if files.is_empty() && self.typed.is_empty() => sessions::resume(&mut app)?,
            [] => {}
            [path] => sessions::open(&mut app, path)?,
            _ => bail!("only one session can be open at a time; name one"),
        }
        let first = app.session.documents.len();
        for path in files {
            documents::open_file(&mut app, path).with_context(|| path.display().to_string())?;
        }
        self.typed
            .into_iter()
            .for_each(|source| app.add_document(Document::new(source)));
        if app.session.documents.len() > first {
            app.session.select(first);
            app.session.pane = super::panes::first_for(app.document()?.source().format);
        }
        app.trail.clear();
        // Flags about one file's contents must not carry over to files that are opened later.
        app.opener = Opener {
            largest_file: app.opener.largest_file,
            ..Opener::default()
        };
        if let Some(name) = &self.theme {
            appearance::choose_theme(&mut app, name)?;
        }
        if let Some(error) = appearance::apply_theme(&mut app)
            .err()
            .into_iter()
            .chain(mistake)
            .next_back()
        {
            app.complain(&error);
        }
        Ok(app)
    }
}
