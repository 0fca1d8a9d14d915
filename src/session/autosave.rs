//! Saves the session on its own thread, shortly after every change.

use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use anyhow::{Result, anyhow};

use super::store::{Claim, Store};
use super::stored::StoredSession;

/// The most that a crash can lose, apart from the time that a write takes.
const DELAY: Duration = Duration::from_millis(400);

/// Any thread can flush it, so a signal need not wait for the interface.
#[derive(Clone)]
pub(crate) struct Autosave(Arc<Shared>);

struct Shared {
    store: Option<Store>,
    state: Mutex<State>,
    changed: Condvar,
    /// Held while writing, so that writes happen in order.
    claim: Mutex<Option<Claim>>,
}

#[derive(Default)]
struct State {
    latest: Option<Arc<StoredSession>>,
    unsaved: bool,
    /// The session's name, or the one to start from if it has no file yet.
    name: String,
    has_file: bool,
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
        let this = self.clone();
        let keep_saving = move || {
            loop {
                let state = this
                    .0
                    .changed
                    .wait_while(locked(&this.0.state), |state| !state.unsaved);
                let failure = state
                    .unwrap_or_else(PoisonError::into_inner)
                    .failure
                    .clone();
                std::thread::sleep(if failure.is_some() { 5 * DELAY } else { DELAY });
                if this.flush().err().map(|error| format!("{error:#}")) != failure {
                    wake();
                }
            }
        };
        std::thread::Builder::new()
            .name("eggbox autosave".into())
            .spawn(keep_saving)
            .map(drop)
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

    /// Why the last save failed, if it did.
    pub(crate) fn failure(&self) -> Option<String> {
        locked(&self.0.state).failure.clone()
    }

    /// From now on saves to `claim`, or else to a new session with a name like `name`.
    pub(crate) fn redirect(&self, claim: Option<Claim>, name: &str) {
        let mut held = locked(&self.0.claim);
        *locked(&self.0.state) = State {
            name: claim.as_ref().map_or(name, |claim| &claim.name).to_owned(),
            has_file: claim.is_some(),
            ..State::default()
        };
        *held = claim;
    }

    pub(crate) fn offer(&self, session: StoredSession) {
        let mut state = locked(&self.0.state);
        if state.latest.as_deref() != Some(&session) {
            (state.latest, state.unsaved) = (Some(Arc::new(session)), true);
            self.0.changed.notify_all();
        }
    }

    /// Writes what has not been written yet.
    pub(crate) fn flush(&self) -> Result<()> {
        let mut claim = locked(&self.0.claim);
        let (session, name) = {
            let mut state = locked(&self.0.state);
            (
                state
                    .latest
                    .clone()
                    .filter(|_| std::mem::take(&mut state.unsaved)),
                state.name.clone(),
            )
        };
        let Some(session) = session.filter(|session| claim.is_some() || !session.is_blank()) else {
            return Ok(());
        };
        let mut write = || -> Result<String> {
            let store = self
                .store()
                .ok_or_else(|| anyhow!("there is no home folder to keep sessions in"))?;
            let claim = match &mut *claim {
                Some(claim) => claim,
                none => none.insert(store.claim_new(&name)?),
            };
            claim.write(&session).map(|()| claim.name.clone())
        };
        let outcome = write();
        let mut state = locked(&self.0.state);
        state.failure = outcome.as_ref().err().map(|error| format!("{error:#}"));
        state.unsaved |= outcome.is_err();
        outcome.map(|name| (state.name, state.has_file) = (name, true))
    }
}
