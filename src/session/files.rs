//! Reading the user's files, and writing them without ever leaving half of one.

use std::fs::File;
use std::io::{Read, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use encoding_rs::Encoding;
use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};

use super::{Document, bundled};
use crate::engine::budget::Limit;
use crate::formats::stream::TextStream;
use crate::formats::{Failure, Format, Problem, ReadOptions, Source, att, decode};

pub(crate) const STANDARD_INPUT: &str = "-";
pub(crate) const USUAL_LARGEST_FILE: usize = 256 << 20;

/// A SHA-256 digest in hexadecimal.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(transparent)]
pub(crate) struct Fingerprint(String);

impl Fingerprint {
    pub(crate) fn of(bytes: &[u8]) -> Self {
        Self(
            Sha256::digest(bytes)
                .iter()
                .map(|byte| format!("{byte:02x}"))
                .collect(),
        )
    }
}

/// The file that a document came from.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Origin {
    pub path: PathBuf,
    /// The file's decoded text when it was last read or written.
    pub text: Fingerprint,
    /// How the file looked then.
    #[serde(default)]
    pub stamp: Option<Stamp>,
    /// The encoding that the user named for it.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    encoding: Option<String>,
}

/// A file's size and its time of change in nanoseconds. While they stay the same, there is no need to read it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Stamp(u64, u64);

impl Stamp {
    pub(crate) fn of(path: &Path) -> Option<Self> {
        let metadata = path.metadata().ok().filter(|metadata| metadata.is_file())?;
        Some(Self(
            metadata.len(),
            metadata
                .modified()
                .ok()?
                .duration_since(std::time::UNIX_EPOCH)
                .ok()?
                .as_nanos() as u64,
        ))
    }
}

impl Origin {
    /// `None` for a path that a session file could not hold.
    pub(crate) fn new(
        path: &Path,
        text: &str,
        encoding: Option<&'static Encoding>,
    ) -> Option<Self> {
        let path = std::path::absolute(path)
            .ok()
            .filter(|path| path.to_str().is_some())?;
        Some(Self {
            text: Fingerprint::of(text.as_bytes()),
            stamp: Stamp::of(&path),
            encoding: encoding.map(|encoding| encoding.name().into()),
            path,
        })
    }

    pub(crate) fn encoding(&self) -> Option<&'static Encoding> {
        Encoding::for_label_no_replacement(self.encoding.as_ref()?.as_bytes())
    }
}

/// How files are to be opened.
#[derive(Clone, Debug)]
pub(crate) struct Opener {
    pub format: Option<Format>,
    pub encoding: Option<&'static Encoding>,
    pub options: ReadOptions,
    pub largest_file: usize,
}

impl Default for Opener {
    fn default() -> Self {
        Self {
            format: None,
            encoding: None,
            options: ReadOptions::default(),
            largest_file: USUAL_LARGEST_FILE,
        }
    }
}

pub(crate) struct Opened {
    /// One for each machine in the file.
    pub sources: Vec<Source>,
    pub note: Option<String>,
}

pub(crate) fn unreadable(error: &std::io::Error) -> Failure {
    let remedy = match error.kind() {
        std::io::ErrorKind::IsADirectory => "name a file inside it",
        std::io::ErrorKind::PermissionDenied => "ask its owner for access",
        _ => "check the path",
    };
    Problem::new(format!("cannot read it: {error}"), remedy).into()
}

/// A file, standard input for `-`, or a bundled example for `@name`.
pub(crate) fn reader(path: &Path) -> Result<Box<dyn Read + Send>, Failure> {
    if path == Path::new(STANDARD_INPUT) {
        return Ok(Box::new(std::io::stdin()));
    }
    match bundled::named_by(path)? {
        Some(example) => Ok(Box::new(example.text.as_bytes())),
        None => Ok(Box::new(
            File::open(path).map_err(|error| unreadable(&error))?,
        )),
    }
}

impl Opener {
    pub(crate) fn text(&self, path: &Path) -> Result<(String, Option<String>), Failure> {
        let too_large = Limit::Fixed {
            what: "a file's size in bytes",
            most: self.largest_file,
            remedy: "raise it with --max-file-size",
        };
        let size = path
            .metadata()
            .map_or(0, |metadata| metadata.len() as usize);
        if size > self.largest_file {
            return Err(too_large.into());
        }
        let mut bytes = Vec::with_capacity(size + 1);
        reader(path)?
            .take((self.largest_file as u64).saturating_add(1))
            .read_to_end(&mut bytes)
            .map_err(|error| unreadable(&error))?;
        if bytes.len() > self.largest_file {
            return Err(too_large.into());
        }
        Ok(decode::decode(&bytes, self.encoding)?)
    }

    pub(crate) fn stream(&self, path: &Path) -> Result<TextStream, Failure> {
        Ok(TextStream::new(reader(path)?, self.encoding))
    }

    pub(crate) fn open(&self, path: &Path) -> Result<Opened, Failure> {
        let (text, note) = self.text(path)?;
        let name = match bundled::named_by(path)? {
            Some(example) => example.file.into(),
            None => path
                .file_name()
                .unwrap_or(path.as_os_str())
                .to_string_lossy(),
        };
        let format = self.format.unwrap_or_else(|| Format::detect(&name, &text));
        let source = |name: String, text: &str| Source {
            options: self.options.clone(),
            ..Source::new(name, format, text)
        };
        let parts = if format == Format::Att {
            att::machines(&text)
        } else {
            vec![(0, text.as_str())]
        };
        let mut sources = match parts[..] {
            [(_, only)] => vec![source(name.into(), only)],
            _ => {
                let part = |(&(lines_before, text), n): (&(usize, &str), usize)| Source {
                    lines_before,
                    ..source(format!("{name}#{n}"), text)
                };
                parts.iter().zip(1..).map(part).collect()
            }
        };
        sources
            .iter_mut()
            .for_each(|source| self.gather_imports(source, path.parent().unwrap_or(Path::new(""))));
        Ok(Opened { sources, note })
    }

    pub(crate) fn documents(&self, path: &Path) -> Result<Vec<Document>, Failure> {
        let Opened { sources, note } = self.open(path)?;
        // One machine of several must never be written back over the whole file.
        let has_own_file = sources.len() == 1 && path.is_file();
        let document = |source: Source| {
            let origin = Origin::new(path, &source.text, self.encoding).filter(|_| has_own_file);
            let mut document = Document::new(Source {
                lines_before: 0,
                ..source
            });
            (document.origin, document.note) = (origin, note.clone());
            document
        };
        Ok(sources.into_iter().map(document).collect())
    }
}

/// Replaces a file in one step, so that a failure leaves the old one whole.
pub(crate) fn write_atomically(path: &Path, contents: &[u8]) -> Result<()> {
    let attempt = || -> std::io::Result<()> {
        let target = path.canonicalize().unwrap_or_else(|_| path.to_owned());
        let existing = target.metadata().ok();
        if existing
            .as_ref()
            .is_some_and(|metadata| !metadata.is_file())
        {
            return std::fs::write(&target, contents);
        }
        let folder = target
            .parent()
            .filter(|folder| !folder.as_os_str().is_empty())
            .unwrap_or(Path::new("."));
        let usual = std::os::unix::fs::PermissionsExt::from_mode(0o666);
        // The library's own message would name the temporary file.
        let plainly = |error: std::io::Error| match error.kind() {
            std::io::ErrorKind::NotFound => {
                std::io::Error::other("its folder does not exist; make it, or give another path")
            }
            kind => std::io::Error::other(format!("{kind}; give another path")),
        };
        let mut file = tempfile::Builder::new()
            .prefix(".eggbox")
            .permissions(usual)
            .tempfile_in(folder)
            .map_err(plainly)?;
        if let Some(metadata) = existing {
            // Replacing the file would get round its write protection.
            File::options().append(true).open(&target)?;
            file.as_file().set_permissions(metadata.permissions())?;
        }
        file.as_file_mut().write_all(contents)?;
        file.as_file().sync_all()?;
        file.persist(&target)
            .map(drop)
            .map_err(|failure| failure.error)
    };
    attempt().with_context(|| format!("cannot write {}", path.display()))
}

/// A typed path, with `~` for the home folder.
pub(crate) fn typed_path(text: &str) -> PathBuf {
    match (text.strip_prefix("~/"), std::env::home_dir()) {
        (Some(rest), Some(home)) => home.join(rest),
        _ => PathBuf::from(text),
    }
}

/// The paths that begin like `text`. Folders end in a slash.
pub(crate) fn completions(text: &str) -> Vec<String> {
    let (folder, start) = text.split_at(text.rfind('/').map_or(0, |slash| slash + 1));
    let entries = typed_path(if folder.is_empty() { "." } else { folder })
        .read_dir()
        .into_iter()
        .flatten()
        .flatten();
    let completion = |entry: std::fs::DirEntry| {
        let name = entry.file_name().into_string().ok()?;
        let fits = name.starts_with(start) && (!name.starts_with('.') || !start.is_empty());
        fits.then(|| {
            format!(
                "{folder}{name}{}",
                if entry.path().is_dir() { "/" } else { "" }
            )
        })
    };
    let bundled = bundled::EXAMPLES
        .iter()
        .map(|example| format!("@{}", example.name()));
    let mut paths: Vec<String> = entries
        .filter_map(completion)
        .chain(bundled.filter(|name| !text.is_empty() && name.starts_with(text)))
        .collect();
    paths.sort();
    paths
}
