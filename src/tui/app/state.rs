//! The state of the workbench.

use std::path::PathBuf;
use std::time::{Duration, Instant};

use anyhow::{Context as _, Result};
use ratatui::layout::Rect;

use super::corpora::Fetches;
use super::k_watch::KWatch;
use super::look::Look;
use super::parked::Parked;
use super::player::Player;
use super::trail::Trail;
use crate::engine::random::Random;
use crate::session::autosave::Autosave;
use crate::session::files::Opener;
use crate::session::jobs::{Job, Jobs};
use crate::session::limits::ChosenLimits;
use crate::session::stored::StoredSession;
use crate::session::view::View;
use crate::session::{Document, Session};
use crate::tui::command::Command;
use crate::tui::config::Config;
use crate::tui::dialog::Dialog;
use crate::tui::panes::source::Editor;
use crate::tui::panes::{Context, Surroundings};
use crate::tui::remedies::Reworded;
use crate::tui::request::{Effect, Question, Reply, Request};
use crate::tui::text::{Role, Text};

const PROGRESS_EVERY: Duration = Duration::from_millis(100);

/// What a dialog is about, where that is neither the open session nor the current document.
pub(super) enum Subject {
    SavedSession(String),
    /// A file that could not be opened, and may be with another encoding or limit.
    UnopenedFile(PathBuf),
}

pub(crate) struct App {
    // What is open, and where it is kept.
    pub(super) session: Session,
    pub(super) autosave: Autosave,
    /// A file outside the data folder that saving also writes.
    pub(super) saved_copy: Option<PathBuf>,
    pub(super) opener: Opener,
    /// The session that was left for the tour.
    pub(super) parked: Option<Parked>,

    // Work on other threads.
    pub(super) jobs: Jobs,
    /// Those that it was started with, which hold wherever the session has chosen no others.
    pub(super) usual_limits: ChosenLimits,
    pub(super) tasks: Vec<Job<Request>>,
    pub(super) fetches: Fetches,

    // The terminal and the user's settings.
    pub(super) config: Config,
    pub(super) look: Look,
    pub(super) size: Rect,
    pub(super) now: Instant,
    pub(super) effects: Vec<Effect>,

    // What stands over the pane, from the bottom up.
    pub(super) dialog: Option<Dialog>,
    /// It lasts as long as some dialog is open.
    pub(super) subject: Option<Subject>,
    pub(super) question: Option<Question>,
    pub(super) message: Option<Reworded>,

    // What commands remember from one key to the next.
    pub(super) editor: Editor,
    pub(super) player: Player,
    pub(super) trail: Trail,
    pub(super) k_watch: KWatch,
    pub(super) last_search: String,
    pub(super) random: Random,
}

impl App {
    pub(crate) fn new(jobs: Jobs, autosave: Autosave) -> Self {
        Self {
            session: Session::default(),
            autosave,
            saved_copy: None,
            opener: Opener::default(),
            parked: None,
            usual_limits: ChosenLimits {
                memory: Some(jobs.limits.memory),
                states: Some(jobs.limits.states),
                largest_file: Some(Opener::default().largest_file),
            },
            jobs,
            tasks: Vec::new(),
            fetches: Fetches::default(),
            config: Config::default(),
            look: Look::default(),
            size: Rect::new(0, 0, 80, 24),
            now: Instant::now(),
            effects: Vec::new(),
            dialog: None,
            subject: None,
            question: None,
            message: None,
            editor: Editor::default(),
            player: Player::default(),
            trail: Trail::default(),
            k_watch: KWatch::default(),
            last_search: String::new(),
            random: Random::new(0),
        }
    }

    pub(crate) fn session(&self) -> &Session {
        &self.session
    }

    pub(crate) fn jobs(&self) -> &Jobs {
        &self.jobs
    }

    pub(crate) fn autosave(&mut self) -> &mut Autosave {
        &mut self.autosave
    }

    pub(crate) fn size(&self) -> Rect {
        self.size
    }

    /// Whether a dialog or a question has the keyboard.
    pub(super) fn has_dialog(&self) -> bool {
        self.dialog.is_some() || self.question.is_some()
    }

    pub(crate) fn has_effects(&self) -> bool {
        !self.effects.is_empty()
    }

    pub(crate) fn take_effects(&mut self) -> Vec<Effect> {
        std::mem::take(&mut self.effects)
    }

    /// When the state will next change by itself.
    pub(crate) fn next_tick(&self) -> Option<Instant> {
        let progress = self.jobs.progress().map(|_| self.now + PROGRESS_EVERY);
        [self.player.due(), self.editor.due(), progress]
            .into_iter()
            .flatten()
            .min()
    }

    pub(crate) fn snapshot(&mut self) -> StoredSession {
        self.session.dialog = self.dialog.as_ref().map(Dialog::stored);
        // The subject is not stored, and without it a resumed prompt would change something else.
        if let Some(dialog) = &self.dialog
            && self.subject.is_some()
            && dialog.command() != Command::Open
        {
            self.session.dialog = None;
        }
        StoredSession::of(&self.session)
    }

    /// Hands the session to the thread that saves it.
    pub(crate) fn offer_for_saving(&mut self) {
        let snapshot = self.snapshot();
        self.autosave.offer(snapshot);
    }

    pub(crate) fn complain(&mut self, error: &anyhow::Error) {
        let complaint = Role::No.on("✗ ") + format!("{error:#}");
        self.show_message(Reworded::of(&complaint));
    }

    pub(super) fn say(&mut self, text: impl Into<String>) {
        self.show_message(Reworded::of_remedies(&Text::from(text)));
    }

    fn show_message(&mut self, mut message: Reworded) {
        if let Some(command) = message.command {
            message.text = message.text
                + ". "
                + Role::Accent.on("Enter")
                + format!(" runs :{}.", command.name());
        }
        self.message = Some(message);
    }

    /// The key that runs a command, for messages.
    pub(super) fn key(&self, command: Command) -> String {
        self.config.keymap.hint(command)
    }

    pub(super) fn document(&self) -> Result<&Document> {
        let absent = || format!("no document is open; {} opens one", self.key(Command::Open));
        self.session.document().with_context(absent)
    }

    pub(super) fn document_mut(&mut self) -> Result<&mut Document> {
        self.document()?;
        Ok(self.session.document_mut().expect("there is a document"))
    }

    pub(super) fn view(&mut self) -> Result<&mut View> {
        Ok(&mut self.document_mut()?.view)
    }

    pub(super) fn add_document(&mut self, document: Document) {
        if self.session.documents.is_empty() && !self.autosave.has_file() {
            self.autosave.redirect(None, document.source().stem());
        }
        self.trail.mark(&self.session);
        self.session.add(document);
    }

    pub(super) fn surroundings(&self) -> Surroundings<'_> {
        Surroundings {
            session: &self.session,
            jobs: &self.jobs,
            keymap: &self.config.keymap,
            glyphs: self.look.glyphs,
        }
    }

    /// What a pane's command may read.
    pub(super) fn context(&self) -> Result<Context<'_>> {
        let document = self.document()?;
        Ok(self.surroundings().of(document, &document.view, self.size))
    }

    /// Runs a pane's command. It changes a copy of the view, which is kept only if the command succeeds.
    pub(super) fn in_pane(&mut self, command: impl FnOnce(Context, &mut View) -> Reply) -> Reply {
        let context = self.context()?;
        let mut view = context.view.clone();
        let request = command(context, &mut view)?;
        *self.view()? = view;
        Ok(request)
    }

    /// The same, for the answer to a prompt.
    pub(super) fn answer_in_pane(
        &mut self,
        command: fn(Context, &mut View, &str) -> Reply,
        text: &str,
    ) -> Reply {
        self.in_pane(|context, view| command(context, view, text))
    }

    /// Runs a pane's command that needs nothing but the view.
    pub(super) fn in_view(&mut self, change: impl FnOnce(&mut View)) -> Reply {
        change(self.view()?);
        Ok(Request::Nothing)
    }
}
