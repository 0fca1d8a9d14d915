//! How an action changes the state: who gets a key, and how a request is carried out.

use std::time::Instant;

use anyhow::Result;
use crossterm::event::KeyCode;
use ratatui::layout::Rect;

use super::behaviour::{Behaviour, behaviour};
use super::commands::{
    appearance, documents, editing, exporting, files, making, moving, outside, session_list,
    sessions, stepping,
};
use super::layout::regions;
use super::state::{App, Subject};
use crate::session::Document;
use crate::session::jobs::Unavailable;
use crate::session::view::{OpenDialog, Pane};
use crate::tui::command::Command;
use crate::tui::dialog::{Dialog, Response, question};
use crate::tui::keys::Key;
use crate::tui::panes::{predictor, ready, source};
use crate::tui::request::{Reply, Request};
use crate::tui::text::Role;
use crate::tui::tour;

/// On a Ctrl key, these work even in a dialog or the editor, except that Ctrl-C cancels a dialog.
const URGENT: [Command; 5] = [
    Command::Quit,
    Command::Suspend,
    Command::Redraw,
    Command::Save,
    Command::Tour,
];
/// Any other command stops the stepper from playing.
const PLAYING: [Command; 3] = [Command::Play, Command::Faster, Command::Slower];

#[derive(Clone, Debug)]
pub(crate) enum Action {
    Key(Key),
    Paste(String),
    Resize(u16, u16),
    /// Time has passed, or a job has ended.
    Tick(Instant),
}

impl App {
    pub(crate) fn update(&mut self, action: Action) {
        let outcome = match action {
            Action::Key(key) => self.press(key),
            Action::Paste(text) => self.paste(&text),
            Action::Resize(width, height) => {
                self.resize(width, height);
                Ok(())
            }
            Action::Tick(now) => self.tick(now),
        };
        if !self.has_dialog() {
            self.subject = None;
        }
        self.fetches
            .start_needed(&mut self.session, &self.opener, &self.jobs);
        self.fetches.collect(&mut self.session);
        tour::follow_user(&mut self.session);
        if let Err(error) = outcome.and_then(|()| self.collect_tasks()) {
            self.complain(&error);
        }
        self.report_change_of_k();
    }

    /// It follows whatever the edit itself had to say.
    fn report_change_of_k(&mut self) {
        let mut watch = std::mem::take(&mut self.k_watch);
        let news = self.context().ok().and_then(|context| watch.news(context));
        self.k_watch = watch;
        let Some(news) = news else { return };
        match &mut self.message {
            Some(message) => message.text.append(Role::Plain, &format!(" · {news}")),
            None => self.say(news),
        }
    }

    /// Notes the time at which the next action happens, and does nothing that has come due.
    pub(crate) fn set_time(&mut self, now: Instant) {
        self.now = now;
    }

    /// After a panic, resuming on the same screen could meet the same bug at once.
    pub(crate) fn retreat_to_source(&mut self) {
        self.session.pane = Pane::Source;
        self.dialog = None;
    }

    fn tick(&mut self, now: Instant) -> Result<()> {
        self.now = now;
        if self.editor.due().is_some_and(|due| due <= now) {
            self.editor.settle(&mut self.session, &self.opener);
        }
        files::notice_change(self);
        stepping::play_on(self)
    }

    fn resize(&mut self, width: u16, height: u16) {
        self.size = Rect::new(0, 0, width, height);
        // A page can depend on what the screen has room for.
        if let Some(page) = self.dialog.take_if(|dialog| dialog.is_page()) {
            self.dialog = self.resumed_dialog(&page.stored());
        }
    }

    fn press(&mut self, key: Key) -> Result<()> {
        let offered = self.message.take().and_then(|message| message.command);
        if let Some(command) = offered
            && key.code == KeyCode::Enter
            && self.question.is_none()
        {
            self.dialog = None;
            return self.perform(Request::Run(command));
        }
        let command = self.config.keymap.command(key, self.session.pane);
        let cancels_dialog = key.cancels() && self.has_dialog();
        if let Some(command) = command
            && key.control
            && !cancels_dialog
            && URGENT.contains(&command)
        {
            self.perform(Request::Run(command))
        } else if self.question.is_some() {
            self.answer_question(key)
        } else if self.dialog.is_some() {
            self.press_in_dialog(key)
        } else if source::is_typing(&self.session) {
            let request = self
                .editor
                .press(key, &mut self.session, &self.opener, self.now);
            self.perform(request)
        } else if let Some(command) = command {
            self.perform(Request::Run(command))
        } else {
            if let KeyCode::Char(_) = key.code {
                let help = self.key(Command::Help);
                self.say(format!("{key} does nothing here; {help} lists the keys"));
            }
            Ok(())
        }
    }

    fn paste(&mut self, text: &str) -> Result<()> {
        if self.question.is_some() {
            return Ok(());
        }
        if let Some(dialog) = &mut self.dialog {
            dialog.paste(text);
        } else if self.session.pane == Pane::Source {
            editing::start(self)?;
            self.editor.paste(text, &mut self.session, self.now);
        } else {
            self.say("there is nowhere to paste; open a prompt or the editor first");
        }
        Ok(())
    }

    /// A prompt that raised the question waits behind it, and stays after a no.
    fn answer_question(&mut self, key: Key) -> Result<()> {
        let Some(asked) = &self.question else {
            return Ok(());
        };
        match question::press(asked, key) {
            Response::Stay | Response::Entered(_) | Response::Aside(_) => {}
            Response::Close => self.question = None,
            Response::Chosen(request) => {
                self.question = None;
                let behind = self.dialog.take();
                if let Err(error) = self.perform(request) {
                    self.dialog = behind;
                    return Err(error);
                }
            }
        }
        Ok(())
    }

    fn press_in_dialog(&mut self, key: Key) -> Result<()> {
        let area = regions(self).body;
        let Some(mut dialog) = self.dialog.take() else {
            return Ok(());
        };
        match dialog.press(key, area, self.look.glyphs) {
            Response::Close => Ok(()),
            Response::Chosen(request) => self.perform(request),
            Response::Aside(request) => {
                self.dialog = Some(dialog);
                self.perform(request)
            }
            Response::Stay => {
                self.dialog = Some(dialog);
                Ok(())
            }
            Response::Entered(text) => {
                let outcome = self.enter(dialog.command(), &text);
                // A prompt stays open, with its text, until that text has been taken.
                if outcome.is_err() || self.question.is_some() {
                    self.dialog = Some(dialog);
                }
                outcome
            }
        }
    }

    fn enter(&mut self, command: Command, text: &str) -> Result<()> {
        let Behaviour::Ask(prompt) = behaviour(command) else {
            return Ok(());
        };
        let request = (prompt.then)(self, text)?;
        self.perform(request)
    }

    fn run(&mut self, command: Command) -> Reply {
        if let Some(pane) = command.pane() {
            self.session.pane = pane;
        }
        if !PLAYING.contains(&command) {
            self.player.stop();
        }
        if command == Command::Sessions {
            self.subject = None;
            // The open session may be too new to have a file. If it cannot have one, the list says so.
            let _ = sessions::flush(self);
        }
        let dialog = match behaviour(command) {
            Behaviour::Now(action) => return action(self),
            Behaviour::Ask(prompt) => Dialog::prompt(
                command,
                prompt.wanted,
                prompt.advice,
                &(prompt.start)(self)?,
            ),
            Behaviour::Choose(choices) => Dialog::list(command, choices(self)?),
            Behaviour::Read(page) => Dialog::page(command, page(self)),
        };
        self.dialog = Some(dialog);
        Ok(Request::Nothing)
    }

    fn resumed_dialog(&self, stored: &OpenDialog) -> Option<Dialog> {
        let command = Command::named(&stored.command)?;
        let dialog = match behaviour(command) {
            Behaviour::Now(_) => return None,
            // Starting a prompt may need an answer that is still being worked out, and the typed text must not wait.
            Behaviour::Ask(prompt) => Dialog::prompt(command, prompt.wanted, prompt.advice, ""),
            Behaviour::Choose(choices) => Dialog::list(command, choices(self).ok()?),
            Behaviour::Read(page) => Dialog::page(command, page(self)),
        };
        Some(dialog.resumed(stored))
    }

    fn resume(&mut self) {
        if let Some(stored) = &self.session.dialog {
            self.dialog = self.resumed_dialog(stored);
        }
        if let Err(error) = outside::recover(self) {
            self.complain(&error);
        }
    }

    /// Carries out a request, and whatever that asks for in turn.
    pub(crate) fn perform(&mut self, mut request: Request) -> Result<()> {
        while !matches!(request, Request::Nothing) {
            request = self.carry_out(request)?;
        }
        Ok(())
    }

    fn carry_out(&mut self, request: Request) -> Reply {
        match request {
            Request::Nothing => {}
            Request::Several(requests) => {
                for request in requests {
                    self.perform(request)?;
                }
            }
            Request::Say(message) => self.say(message),
            Request::Run(command) => return self.run(command),
            Request::Start(task) => self
                .tasks
                .push(self.jobs.spawn(move |worker| task(worker.budget()))),
            Request::Terminal(effect) => self.effects.push(effect),
            Request::Confirm(question) => self.question = Some(*question),

            Request::Follow(link) => return moving::follow_link(self, link),
            Request::MarkPlace => self.trail.mark(&self.session),
            Request::Move(motion) => return moving::go(self, motion),
            Request::Find(text) => return moving::find(self, &text),
            Request::KeepCursors => moving::keep_cursors(self),

            Request::Open(text) => return documents::open(self, &text),
            Request::OpenSession(path) => return sessions::open(self, &path),
            Request::RenameSession(name) => {
                self.subject = Some(Subject::SavedSession(name));
                return self.run(Command::RenameSession);
            }
            Request::DeleteSession(name) => return session_list::delete(self, &name),
            Request::Resume => self.resume(),
            Request::SaveCopy(path) => return sessions::save_copy(self, path),
            Request::SelectDocument(id) => self.session.select_id(id),
            Request::CloseDocument => return documents::close_now(self),
            Request::NewDocument(format) => return making::new_document(self, format),
            Request::AddDocument { source, note } => {
                let mut document = Document::new(source);
                document.note = note;
                self.add_document(document);
            }
            Request::Combine(operation, other) => return making::combine(self, operation, other),
            Request::Compare(other) => return making::compare(self, other),

            Request::Revise(what, source) => self.session.revise(&what, *source),
            Request::ReviseLearners(what, learners) => {
                self.session.revise_learners(&what, learners)
            }
            Request::ReviseIdentities(what, all) => self.session.revise_identities(&what, all),
            Request::RevisePairs(pairs) => self.session.revise_pairs(pairs),
            Request::Reread(how) => return editing::reread(self, how),
            Request::WriteSource(path) => return files::write_now(self, &path),
            Request::FetchCorpus => editing::require_text(self)?,
            Request::Export(export) => return exporting::choose(self, export),
            Request::SetPredictorWord(id, word) => {
                if let Some(document) = self.session.get_mut(id) {
                    predictor::commands::set_word(&mut document.view, word);
                }
            }
            Request::SetTheme(name) => return appearance::choose_theme(self, name),
            #[cfg(test)]
            Request::Panic => panic!("on purpose"),
        }
        Ok(Request::Nothing)
    }

    /// Does what finished tasks ask for.
    fn collect_tasks(&mut self) -> Result<()> {
        // A new document must not take the place of the one that an open dialog is about.
        while !self.has_dialog() {
            let finished = self
                .tasks
                .iter()
                .position(|task| !matches!(task.answer(), Err(Unavailable::Working)));
            let Some(index) = finished else { break };
            let request = ready(self.tasks.remove(index).answer())?;
            self.perform(Request::clone(&request))?;
        }
        Ok(())
    }
}
