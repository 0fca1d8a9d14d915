//! The state of the workbench, and how an action changes it.

use std::path::PathBuf;
use std::time::{Duration, Instant};

use anyhow::{Result, anyhow};
use crossterm::event::KeyCode;
use ratatui::layout::Rect;

use super::commands::{self, Command, Run};
use super::config::Config;
use super::dialog::{self, Dialog};
use super::glyphs::Glyphs;
use super::keys::Key;
use super::link::Link;
use super::panes::source::{self, editor};
use super::text::{Role, Text};
use super::theme::Theme;
use crate::engine::budget::Budget;
use crate::engine::random::Random;
use crate::formats::{Failure, Source};
use crate::session::autosave::Autosave;
use crate::session::files::Opener;
use crate::session::jobs::{Answer, Job, Jobs, Unavailable};
use crate::session::stored::StoredSession;
use crate::session::view::{Pane, View};
use crate::session::{Document, Session};

const PROGRESS_EVERY: Duration = Duration::from_millis(100);
const LONGEST_TRAIL: usize = 100;

#[derive(Clone, Debug)]
pub(crate) enum Action {
    Key(Key),
    Paste(String),
    Resize(u16, u16),
    /// Time has passed, or a job has ended.
    Tick(Instant),
}

/// What only the terminal can do.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Effect {
    Quit,
    Suspend,
    Redraw,
    Copy(String),
    ExternalEditor,
}

/// What a task hands back.
pub(crate) enum Finished {
    /// With a remark on it.
    Document(Source, Option<String>),
    Message(String),
    /// Something to do with the state, which a worker cannot reach.
    Then(Continuation),
}

type Continuation = Box<dyn Fn(&mut App) -> Result<()> + Send + Sync>;

pub(crate) struct App {
    pub session: Session,
    pub jobs: Jobs,
    pub autosave: Autosave,
    /// A file outside the data folder that saving also writes.
    pub saved_copy: Option<PathBuf>,
    /// The existing file that the user has just been asked about replacing.
    pub replacing: Option<PathBuf>,
    pub opener: Opener,
    pub config: Config,
    pub theme: Theme,
    pub colour: bool,
    pub glyphs: Glyphs,
    pub size: Rect,
    pub now: Instant,
    pub dialog: Option<Dialog>,
    pub message: Option<Text>,
    /// The command before the one being run, for those that ask to be repeated.
    pub last_command: &'static str,
    pub last_search: String,
    /// What was last cut in the editor.
    pub cut_text: String,
    /// When what is being typed goes to analysis.
    pub settle_at: Option<Instant>,
    /// When the stepper next moves by itself.
    pub playing: Option<Instant>,
    pub steps_per_second: u32,
    pub random: Random,
    pub effects: Vec<Effect>,
    /// Where Backspace returns to: a document's name, a pane and its view.
    pub trail: Vec<(String, Pane, View)>,
    pub tasks: Vec<Job<Finished>>,
}

impl App {
    pub(crate) fn new(jobs: Jobs, autosave: Autosave) -> Self {
        Self {
            session: Session::default(),
            jobs,
            autosave,
            saved_copy: None,
            replacing: None,
            opener: Opener::default(),
            config: Config::default(),
            theme: Theme::default(),
            colour: true,
            glyphs: Glyphs::Unicode,
            size: Rect::new(0, 0, 80, 24),
            now: Instant::now(),
            dialog: None,
            message: None,
            last_command: "",
            last_search: String::new(),
            cut_text: String::new(),
            settle_at: None,
            playing: None,
            steps_per_second: 4,
            random: Random::new(0),
            effects: Vec::new(),
            trail: Vec::new(),
            tasks: Vec::new(),
        }
    }

    pub(crate) fn update(&mut self, action: Action) {
        let outcome = match action {
            Action::Key(key) => self.press(key),
            Action::Paste(text) => self.paste(&text),
            Action::Resize(width, height) => {
                self.size = Rect::new(0, 0, width, height);
                dialog::fit_to_screen(self);
                Ok(())
            }
            Action::Tick(now) => {
                self.now = now;
                if self.settle_at.is_some_and(|due| due <= now) {
                    editor::settle(self);
                }
                source::files::notice_change(self);
                commands::stepping::play_on(self)
            }
        };
        commands::corpora::fetch_needed(self);
        super::tour::follow_user(self);
        // A new document must not take the place of the one that an open prompt is about.
        if let Err(error) = outcome.and_then(|()| {
            if self.dialog.is_none() {
                self.collect_tasks()
            } else {
                Ok(())
            }
        }) {
            self.complain(&error);
        }
    }

    fn press(&mut self, key: Key) -> Result<()> {
        self.message = None;
        let command = self.config.keymap.command(key, self.session.pane);
        let is_urgent = key.control
            && command.is_some_and(|command| {
                ["quit", "suspend", "redraw", "save"].contains(&command.name)
            });
        match command {
            _ if self.dialog.is_some() && !is_urgent => dialog::press(self, key),
            _ if editor::is_active(self) && !is_urgent => editor::press(self, key),
            Some(command) => self.run(command),
            None if matches!(key.code, KeyCode::Char(_)) => {
                self.say(format!(
                    "{key} does nothing here; {} lists the keys",
                    self.key("help")
                ));
                Ok(())
            }
            None => Ok(()),
        }
    }

    fn paste(&mut self, text: &str) -> Result<()> {
        match self.dialog.is_some() {
            true => dialog::paste(self, text),
            false if self.session.pane == Pane::Source => return editor::paste(self, text),
            false => self.say("there is nowhere to paste; open a prompt or the editor first"),
        }
        Ok(())
    }

    pub(crate) fn run(&mut self, command: &'static Command) -> Result<()> {
        if !command.works_in(self.session.pane) {
            self.session.pane = command.panes[0];
        }
        if !["play", "faster", "slower"].contains(&command.name) {
            self.playing = None;
        }
        let outcome = match command.run {
            Run::Now(action) => action(self),
            _ => Dialog::open(self, command).map(|dialog| self.dialog = Some(dialog)),
        };
        self.last_command = command.name;
        outcome
    }

    pub(crate) fn run_named(&mut self, name: &str) -> Result<()> {
        self.run(commands::find(name).ok_or_else(|| anyhow!("there is no command {name}"))?)
    }

    /// Starts work whose result arrives later.
    pub(crate) fn start_task(
        &mut self,
        work: impl FnOnce(&Budget) -> Result<Finished, Failure> + Send + 'static,
    ) {
        self.tasks
            .push(self.jobs.spawn(|worker| work(worker.budget())));
    }

    pub(crate) fn collect_tasks(&mut self) -> Result<()> {
        while let Some(index) = self
            .tasks
            .iter()
            .position(|task| !matches!(task.answer(), Err(Unavailable::Working)))
        {
            match &*ready(self.tasks.remove(index).answer())? {
                Finished::Document(source, remark) => {
                    let mut document = Document::new(source.clone());
                    document.note.clone_from(remark);
                    self.add_document(document);
                }
                Finished::Message(text) => self.say(text),
                Finished::Then(action) => action(self)?,
            }
        }
        Ok(())
    }

    pub(crate) fn add_document(&mut self, document: Document) {
        if self.session.documents.is_empty() && !self.autosave.has_file() {
            self.autosave.redirect(None, document.source().stem());
        }
        self.leave_trail();
        self.session.add(document);
    }

    /// When the next [`Action::Tick`] is due, if nothing else happens first.
    pub(crate) fn next_tick(&self) -> Option<Instant> {
        self.playing
            .into_iter()
            .chain(self.settle_at)
            .chain(self.jobs.progress().map(|_| self.now + PROGRESS_EVERY))
            .min()
    }

    pub(crate) fn snapshot(&mut self) -> StoredSession {
        self.session.dialog = self.dialog.as_ref().map(Dialog::stored);
        StoredSession::of(&self.session)
    }

    pub(crate) fn say(&mut self, text: impl Into<String>) {
        self.message = Some(text.into().into());
    }

    pub(crate) fn complain(&mut self, error: &anyhow::Error) {
        self.message = Some(Role::No.on("✗ ") + format!("{error:#}"));
    }

    /// The key that runs a command, for messages.
    pub(crate) fn key(&self, command: &str) -> String {
        self.config.keymap.hint(command)
    }

    pub(crate) fn document(&self) -> Result<&Document> {
        self.session
            .document()
            .ok_or_else(|| anyhow!("no document is open; {} opens one", self.key("open")))
    }

    pub(crate) fn document_mut(&mut self) -> Result<&mut Document> {
        self.document()?;
        Ok(self.session.document_mut().expect("there is a document"))
    }

    pub(crate) fn view(&mut self) -> Result<&mut View> {
        Ok(&mut self.document_mut()?.view)
    }

    pub(crate) fn answers(&self) -> Result<crate::session::answers::Answers<'_>> {
        Ok(self.document()?.answers(&self.jobs))
    }

    /// Notes the present place, for Backspace to return to.
    pub(crate) fn leave_trail(&mut self) {
        if let Some(document) = self.session.document() {
            self.trail.push((
                document.name().to_owned(),
                self.session.pane,
                document.view.clone(),
            ));
            self.trail
                .drain(..self.trail.len().saturating_sub(LONGEST_TRAIL));
        }
    }

    pub(crate) fn follow(&mut self, link: Link) -> Result<()> {
        if let Link::Command(name) = link {
            return self.run_named(name);
        }
        self.leave_trail();
        if let Link::Document(index, _) = link {
            self.session.select(index);
        }
        let mut pane = self.session.pane;
        link.follow(&mut pane, self.view()?);
        self.session.pane = pane;
        Ok(())
    }
}

/// An answer that a command cannot go on without.
pub(crate) fn ready<V>(answer: Answer<V>) -> Result<std::sync::Arc<V>> {
    answer.map_err(|unavailable| match unavailable {
        Unavailable::Working => anyhow!("this is still being worked out; try again in a moment"),
        Unavailable::Failed(failure) => failure.into(),
    })
}
