//! Saves the session on its own thread, shortly after every change.

use std::path::PathBuf;
use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use anyhow::{Result, bail};

use super::store::{Claim, Extent, Store};
use super::stored::StoredSession;

/// The most that a crash can lose, apart from the time that a write takes.
const DELAY: Duration = Duration::from_millis(400);
/// A disk that has failed is tried less often.
const DELAY_AFTER_FAILURE: Duration = Duration::from_secs(2);

/// Any thread can flush it, so a signal need not wait for the interface.
#[derive(Clone)]
pub(crate) struct Autosave(Arc<Shared>);

struct Shared {
    store: Option<Store>,
    state: Mutex<State>,
    changed: Condvar,
    /// Held while writing, so that writes happen in order. It is always locked before `state`.
    claim: Mutex<Option<Claim>>,
}

#[derive(Default)]
struct State {
    latest: Option<Arc<StoredSession>>,
    unsaved: bool,
    /// The session's name, or the one to start from if it has no file yet.
    name: String,
    has_file: bool,
    /// Whether the last save left the session's own file behind.
    is_in_two_files: bool,
    is_finished: bool,
    failure: Option<String>,
}

fn locked<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Autosave {
    pub(crate) fn new(store: Option<Store>) -> Self {
        Self(Arc::new(Shared {
            store,
            state: Mutex::default(),
            changed: Condvar::new(),
            claim: Mutex::default(),
        }))
    }

    /// Saves after every change from now on. `wake` is called when saving starts to fail or works again.
    pub(crate) fn start(&self, wake: impl Fn() + Send + 'static) -> std::io::Result<()> {
        let autosave = self.clone();
        let builder = std::thread::Builder::new().name("eggbox autosave".into());
        builder.spawn(move || autosave.keep_saving(wake))?;
        Ok(())
    }

    fn keep_saving(&self, wake: impl Fn()) {
        while !locked(&self.0.state).is_finished {
            self.wait_for_a_change();
            let last_failure = self.failure();
            std::thread::sleep(match last_failure {
                Some(_) => DELAY_AFTER_FAILURE,
                None => DELAY,
            });
            let failure = self
                .save(Extent::Changes)
                .err()
                .map(|error| format!("{error:#}"));
            if failure != last_failure {
                wake();
            }
        }
    }

    fn wait_for_a_change(&self) {
        let state = locked(&self.0.state);
        drop(self.0.changed.wait_while(state, |state| !state.unsaved));
    }

    pub(crate) fn store(&self) -> Option<&Store> {
        self.0.store.as_ref()
    }

    pub(crate) fn name(&self) -> String {
        locked(&self.0.state).name.clone()
    }

    pub(crate) fn has_file(&self) -> bool {
        locked(&self.0.state).has_file
    }

    /// The file that it saves to, once it has one.
    pub(crate) fn file(&self) -> Option<PathBuf> {
        locked(&self.0.claim)
            .as_ref()
            .map(|claim| claim.path.clone())
    }

    /// Why the last save failed, if it did.
    pub(crate) fn failure(&self) -> Option<String> {
        locked(&self.0.state).failure.clone()
    }

    /// From now on saves to `claim`, or else to a new session with a name like `name`. Returns the claim it had.
    pub(crate) fn redirect(&self, claim: Option<Claim>, name: &str) -> Option<Claim> {
        let mut held = locked(&self.0.claim);
        let name = match &claim {
            Some(claim) => &claim.name,
            None => name,
        };
        *locked(&self.0.state) = State {
            name: name.to_owned(),
            has_file: claim.is_some(),
            ..State::default()
        };
        std::mem::replace(&mut held, claim)
    }

    pub(crate) fn offer(&self, session: StoredSession) {
        let mut state = locked(&self.0.state);
        if state.latest.as_deref() != Some(&session) {
            state.latest = Some(Arc::new(session));
            state.unsaved = true;
            self.0.changed.notify_all();
        }
    }

    /// Brings the session's own file up to date.
    pub(crate) fn flush(&self) -> Result<()> {
        self.save(Extent::Whole)
    }

    fn save(&self, least: Extent) -> Result<()> {
        let mut claim = locked(&self.0.claim);
        if locked(&self.0.state).is_finished {
            bail!("the session is closed");
        }
        let Some(session) = self.take_unsaved(least) else {
            return Ok(());
        };
        if claim.is_none() && session.is_blank() {
            return Ok(());
        }
        let outcome = self
            .claimed(&mut claim)
            .and_then(|claim| Ok((claim.write(&session, least)?, claim.name.clone())));
        let mut state = locked(&self.0.state);
        match outcome {
            Ok((written, name)) => {
                state.is_in_two_files = written == Extent::Changes;
                state.name = name;
                state.has_file = true;
                state.failure = None;
                Ok(())
            }
            Err(error) => {
                state.unsaved = true;
                state.failure = Some(format!("{error:#}"));
                Err(error)
            }
        }
    }

    /// Saves for the last time, and lets other instances have the session.
    pub(crate) fn finish(&self) -> Result<()> {
        let outcome = self.flush();
        let mut claim = locked(&self.0.claim);
        locked(&self.0.state).is_finished = true;
        *claim = None;
        outcome
    }

    fn take_unsaved(&self, least: Extent) -> Option<Arc<StoredSession>> {
        let mut state = locked(&self.0.state);
        let must_join = state.is_in_two_files && least == Extent::Whole;
        let is_due = state.unsaved || must_join;
        state.unsaved = false;
        if !is_due {
            return None;
        }
        state.latest.clone()
    }

    /// Claims a file if there is none yet.
    fn claimed<'a>(&self, claim: &'a mut Option<Claim>) -> Result<&'a mut Claim> {
        let Some(store) = self.store() else {
            bail!("there is no home folder to keep sessions in");
        };
        Ok(match claim {
            Some(claim) => claim,
            None => claim.insert(store.claim_new(&self.name())?),
        })
    }
}

#[cfg(test)]
mod tests {
    use std::fs;
    use std::os::unix::fs::PermissionsExt;

    use super::*;
    use crate::formats::{Format, Source};
    use crate::session::view::Cursor;
    use crate::session::{Document, Session, store};

    #[test]
    fn a_move_in_a_large_document_is_saved_without_its_text() {
        let folder = tempfile::tempdir().unwrap();
        let file = folder.path().join("work.ron");
        let autosave = Autosave::new(Some(Store::at(folder.path().into())));
        autosave.redirect(None, "work");
        let save = |session: &Session| {
            autosave.offer(StoredSession::of(session));
            autosave.save(Extent::Changes).unwrap();
            assert!(store::load(&file).unwrap() == StoredSession::of(session));
            fs::read_to_string(&file).unwrap()
        };
        let mut session = Session::default();
        session.add(Document::new(Source::new(
            "large",
            Format::Att,
            "0 0 a\n".repeat(20_000),
        )));
        let first = save(&session);

        session.documents[0].view.set_cursor("moved", Cursor(7, 0));
        assert!(save(&session) == first);
        let places = folder.path().join("work.place");
        assert!(places.metadata().unwrap().len() < 1000);

        autosave.flush().unwrap();
        assert!(fs::read_to_string(&file).unwrap().contains("moved"));
        assert!(!places.exists());

        session.type_text("0 0 typed\n".repeat(20_000).into());
        assert!(save(&session).contains("typed"));
    }

    #[test]
    fn only_the_owner_can_read_what_is_saved() {
        let home = tempfile::tempdir().unwrap();
        let folder = home.path().join("sessions");
        fs::create_dir(&folder).unwrap();
        let autosave = Autosave::new(Some(Store::at(folder.clone())));
        let mut session = Session::default();
        for notes in ["first", "second"] {
            session.set_notes(notes.into());
            autosave.offer(StoredSession::of(&session));
            autosave.flush().unwrap();
        }
        let mut paths: Vec<_> = folder
            .read_dir()
            .unwrap()
            .map(|entry| entry.unwrap().path())
            .collect();
        assert_eq!(
            paths.len(),
            3,
            "the session, its previous copy and its lock"
        );
        paths.push(folder);
        for path in paths {
            assert_eq!(
                path.metadata().unwrap().permissions().mode() & 0o077,
                0,
                "{path:?}"
            );
        }
    }
}
