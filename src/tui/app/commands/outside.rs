//! Editing a text in the user's own editor, and getting it back even after a hang-up.

use std::os::unix::process::ExitStatusExt;
use std::process::{self, ExitStatus};

use anyhow::{Context, Result, bail};

use crate::session::store::Draft;
use crate::tui::app::state::App;
use crate::tui::command::Command;
use crate::tui::terminal;

impl App {
    /// The terminal must have been given back. The editor works on a copy, so the user's file is not touched.
    pub(crate) fn run_external_editor(&mut self) -> Result<()> {
        // A draft is found again by the saved session. Without one it can only be temporary.
        self.offer_for_saving();
        let mut temporary = None;
        let session_file = match (self.autosave.flush(), self.autosave.file()) {
            (Ok(()), Some(file)) => file,
            _ => temporary.insert(tempfile::tempdir()?).path().join("eggbox"),
        };
        let draft = Draft::of(&self.session, &session_file).context("no document is open")?;
        draft
            .write(&self.document()?.source().text)
            .context("cannot make a copy to edit")?;

        let editor = editor_command();
        let status = run(&editor, &draft);
        let was_cut_off = |status: &ExitStatus| was_killed(*status) || terminal::has_hung_up();
        if status
            .as_ref()
            .is_ok_and(|status| status.success() || was_cut_off(status))
        {
            take(self, &draft)?;
            return Ok(());
        }
        draft.remove();
        status?;
        bail!("{editor} reported a failure, so the text is as it was")
    }
}

fn editor_command() -> String {
    let settings = ["VISUAL", "EDITOR"].map(std::env::var);
    let chosen = settings
        .into_iter()
        .flatten()
        .find(|value| !value.trim().is_empty());
    chosen.unwrap_or_else(|| "vi".to_owned())
}

fn run(editor: &str, draft: &Draft) -> Result<ExitStatus> {
    let words = shlex::split(editor).unwrap_or_default();
    let Some((program, arguments)) = words.split_first() else {
        bail!("$EDITOR is no command: {editor}");
    };
    process::Command::new(program)
        .args(arguments)
        .arg(draft.path())
        .stdin(terminal::keyboard()?)
        .status()
        .with_context(|| format!("cannot run {editor}; set $EDITOR"))
}

/// A shell between eggbox and the editor reports a signal as an exit code above 128.
fn was_killed(status: ExitStatus) -> bool {
    status.signal().is_some() || status.code().is_some_and(|code| code > 128)
}

/// What became of a draft.
#[derive(Default)]
struct Taken {
    has_changed: bool,
    has_recovery_files: bool,
}

/// Makes the draft the current document's text. The draft goes only once the session that holds it is saved.
fn take(app: &mut App, draft: &Draft) -> Result<Taken> {
    let Some(path) = draft.newest() else {
        return Ok(Taken::default());
    };
    let (text, _) = app
        .opener
        .text(&path)
        .with_context(|| path.display().to_string())?;
    let has_changed = *app.document()?.source().text != text;
    if has_changed {
        app.session
            .replace_text("the outside edit", text.into(), &app.opener);
    }
    app.offer_for_saving();
    let has_recovery_files = app.autosave.flush().is_ok() && draft.remove();
    Ok(Taken {
        has_changed,
        has_recovery_files,
    })
}

/// Takes what an editor had written when this session last ended.
pub(crate) fn recover(app: &mut App) -> Result<()> {
    let Some(draft) = app
        .autosave
        .file()
        .and_then(|file| Draft::of(&app.session, &file))
    else {
        return Ok(());
    };
    let taken = take(app, &draft)?;
    let mut remarks = Vec::new();
    if taken.has_changed {
        let undo = app.key(Command::Undo);
        remarks.push(format!(
            "The text is as your editor last wrote it; {undo} undoes that."
        ));
    }
    if taken.has_recovery_files {
        let (folder, key) = (draft.folder().display(), app.key(Command::ExternalEditor));
        remarks.push(format!(
            "Your editor left files in {folder}; {key} lets it recover them."
        ));
    }
    if !remarks.is_empty() {
        app.say(remarks.join(" "));
    }
    Ok(())
}
