//! Keeping two instances from writing one session.
//!
//! The operating system's lock is best, because it ends with its process. Some network file systems have none. There
//! the lock is a file that names its owner, and one whose process has ended on this host is taken over. An owner on
//! another host cannot be asked, so it counts as alive, and the session goes on in a copy.

use std::fs::{self, File, TryLockError};
use std::io::{self, ErrorKind, Write};
use std::os::unix::fs::MetadataExt;
use std::path::{Path, PathBuf};

use rustix::io::Errno;
use rustix::process::{Pid, test_kill_process};

use super::private;

#[derive(Debug)]
pub(super) enum Lock {
    System { _open: File },
    Named(PathBuf),
}

impl Lock {
    /// `None` if another instance holds it.
    pub(super) fn take(path: &Path) -> io::Result<Option<Self>> {
        let file = private::options().create(true).append(true).open(path)?;
        match file.try_lock() {
            Ok(()) if is_at(&file, path) => Ok(Some(Self::System { _open: file })),
            // Its holder has just deleted or renamed the session, and a lock on the old file would keep nobody out.
            Ok(()) => Ok(None),
            Err(TryLockError::WouldBlock) => Ok(None),
            Err(TryLockError::Error(_)) => Self::take_by_name(path.with_extension("owner")),
        }
    }

    fn take_by_name(path: PathBuf) -> io::Result<Option<Self>> {
        if fs::read_to_string(&path).is_ok_and(|owner| has_ended(&owner)) {
            fs::remove_file(&path)?;
        }
        let mut file = match private::options().create_new(true).open(&path) {
            Err(error) if error.kind() == ErrorKind::AlreadyExists => return Ok(None),
            opened => opened?,
        };
        let lock = Self::Named(path);
        file.write_all(format!("{} {}", std::process::id(), host()).as_bytes())?;
        Ok(Some(lock))
    }
}

impl Drop for Lock {
    fn drop(&mut self) {
        if let Self::Named(path) = self {
            // One that stays behind is taken over later.
            let _ = fs::remove_file(path);
        }
    }
}

fn is_at(file: &File, path: &Path) -> bool {
    match (file.metadata(), path.metadata()) {
        (Ok(open), Ok(named)) => open.ino() == named.ino(),
        _ => false,
    }
}

fn host() -> String {
    rustix::system::uname()
        .nodename()
        .to_string_lossy()
        .into_owned()
}

/// `owner` is a process's number and its host.
fn has_ended(owner: &str) -> bool {
    let Some((process, its_host)) = owner.split_once(' ') else {
        return false;
    };
    let Some(process) = process
        .parse::<u32>()
        .ok()
        .and_then(|number| Pid::from_raw(number.try_into().ok()?))
    else {
        return false;
    };
    its_host == host() && test_kill_process(process) == Err(Errno::SRCH)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn ended_process() -> u32 {
        let mut child = std::process::Command::new("true").spawn().unwrap();
        child.wait().unwrap();
        child.id()
    }

    #[test]
    fn a_lock_by_name_is_held_until_it_is_dropped() {
        let folder = tempfile::tempdir().unwrap();
        let take = || Lock::take_by_name(folder.path().join("work.owner")).unwrap();
        let first = take();
        assert!(first.is_some());
        assert!(take().is_none());
        drop(first);
        assert!(take().is_some());
    }

    #[test]
    fn only_an_owner_that_has_ended_on_this_host_is_replaced() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("work.owner");
        fs::write(&path, format!("{} not-{}", ended_process(), host())).unwrap();
        assert!(Lock::take_by_name(path.clone()).unwrap().is_none());
        fs::write(&path, format!("{} {}", ended_process(), host())).unwrap();
        assert!(Lock::take_by_name(path).unwrap().is_some());
    }
}
