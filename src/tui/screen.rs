//! The whole screen: title, tabs, the pane and its companion, messages and the footer.

use std::time::Duration;

use ratatui::buffer::Buffer;
use ratatui::layout::{Constraint, Layout, Margin, Rect};

use super::app::App;
use super::commands;
use super::painter::{Painter, columns_of, row_of};
use super::panes::{self, title};
use super::scene::Arranged;
use super::text::{Role, Text};
use crate::report::explain::number;
use crate::session::view::{Pane, View};

/// From this width on a second pane sits beside the focused one.
const WIDE: u16 = 120;
/// Quicker jobs come and go unannounced.
const NOTICEABLE: Duration = Duration::from_millis(80);

pub(crate) struct Regions {
    title: Rect,
    tabs: Rect,
    pub pane_and_companion: Rect,
    pane: Rect,
    companion: Rect,
    notices: Rect,
    footer: Rect,
}

impl App {
    /// What stays on show until it is dealt with.
    fn notices(&self) -> Vec<Text> {
        let unsaved = self.autosave.failure().map(|failure| {
            Role::No.on("Not saved: ")
                + format!("{failure}. {} saves elsewhere.", self.key("save as"))
        });
        let notices: Vec<Text> = unsaved
            .into_iter()
            .chain(panes::notices(self))
            .chain(super::tour::advice(self))
            .collect();
        self.glyphs.wrap_all(
            &notices,
            usize::from(self.size.width).saturating_sub(2),
            usize::from(self.size.height) / 5,
        )
    }

    pub(crate) fn regions(&self) -> Regions {
        let sizes = [
            Constraint::Length(1),
            Constraint::Length(1),
            Constraint::Fill(1),
            Constraint::Length(self.notices().len() as u16),
            Constraint::Length(1),
        ];
        let [title, tabs, body, notices, footer] = Layout::vertical(sizes).areas(self.size);
        let width = if body.width < WIDE {
            body.width
        } else {
            80.max(body.width / 5 * 3)
        };
        let (pane, companion) = (
            columns_of(body, 0, width.into()),
            columns_of(body, width.into(), usize::MAX),
        );
        Regions {
            title,
            tabs,
            pane_and_companion: body,
            pane,
            companion,
            notices,
            footer,
        }
    }

    /// The focused pane, laid out as it is on the screen.
    pub(crate) fn arranged(&self) -> Arranged<'_> {
        static NO_VIEW: std::sync::LazyLock<View> = std::sync::LazyLock::new(View::default);
        let (view, regions) = (
            self.session
                .document()
                .map_or(&*NO_VIEW, |document| &document.view),
            self.regions(),
        );
        let scene = panes::scene(self, self.session.pane, view, regions.pane);
        let area = if scene.companion.is_some() {
            regions.pane
        } else {
            regions.pane_and_companion
        };
        scene.arrange(area, self.glyphs, self.session.pane, view)
    }
}

pub(crate) fn render(app: &App, buffer: &mut Buffer) {
    let (regions, arranged) = (app.regions(), app.arranged());
    let painter = &mut Painter {
        buffer,
        theme: &app.theme,
        glyphs: app.glyphs,
    };
    painter.clear(app.size);
    arranged.draw(painter, app.dialog.is_none());
    if let (Some(link), Some(document), false) = (
        arranged.companion.clone(),
        app.session.document(),
        regions.companion.is_empty(),
    ) {
        let (mut pane, mut view) = (app.session.pane, document.view.clone());
        link.follow(&mut pane, &mut view);
        panes::scene(app, pane, &view, regions.companion)
            .arrange(regions.companion, app.glyphs, pane, &view)
            .draw(painter, false);
    }
    title_line(app, painter, regions.title);
    painter.line(regions.tabs, &tabs(app));
    painter.lines(regions.notices.inner(Margin::new(1, 0)), &app.notices());
    painter.line(regions.footer, &footer(app, &arranged.hints));
    // A message covers the footer, and grows upwards if it is long.
    let room = usize::from(app.size.width).saturating_sub(2);
    let message = app.glyphs.wrap_all(
        app.message.as_slice(),
        room,
        usize::from(app.size.height).div_ceil(3),
    );
    let covered = Rect {
        y: app.size.height - message.len() as u16,
        height: message.len() as u16,
        ..app.size
    };
    if let Some(dialog) = &app.dialog {
        let body = regions.pane_and_companion;
        dialog.draw(
            painter,
            Rect {
                height: body.height.min(covered.y.saturating_sub(body.y)),
                ..body
            },
            app,
        );
    }
    painter.clear(covered);
    painter.lines(covered.inner(Margin::new(1, 0)), &message);
}

fn title_line(app: &App, painter: &mut Painter, area: Rect) {
    let saving = if app.autosave.failure().is_some() {
        Role::No.on(" not saved ")
    } else {
        Role::Faint.on(" autosaved ")
    };
    let mut line = Role::Accent.on(" eggbox");
    if let Some(document) = app.session.document() {
        let count = app.session.documents.len();
        let place = if count > 1 {
            format!(" ({}/{count})", app.session.current() + 1)
        } else {
            String::new()
        };
        let stale = Role::Warning.on(if document.is_stale(&app.jobs) {
            "  stale"
        } else {
            ""
        });
        let edited = Role::Warning.on(if document.is_edited() { " edited" } else { "" });
        let about = document
            .answers(&app.jobs)
            .reading()
            .map(|reading| crate::report::explain::content(&reading.content));
        line = line
            + "  "
            + Role::Strong.on(document.name())
            + Role::Faint.on(place)
            + edited
            + stale
            + "  "
            + about.unwrap_or_default();
        painter.line_at_right(area, &saving);
    }
    painter.line(
        columns_of(
            row_of(area, 0),
            0,
            usize::from(area.width).saturating_sub(painter.glyphs.width(&saving)),
        ),
        &line,
    );
}

fn tabs(app: &App) -> Text {
    let tab = |pane: Pane| {
        let label = format!("{} {}", app.key(&title(pane).to_lowercase()), title(pane));
        if pane == app.session.pane {
            Role::Cursor.on(format!("[{label}]"))
        } else {
            format!(" {label} ").into()
        }
    };
    Text::joined(Pane::ALL.map(tab), "")
}

/// As many hints as fit, and always the way to the glossary, the palette and the help.
fn footer(app: &App, hints: &[&'static str]) -> Text {
    let hint =
        |key: &str, label: &str| Text::from(" ") + Role::Accent.on(key) + format!(" {label} ");
    let typing = panes::source::editor::is_active(app).then_some(panes::source::editor::HINTS);
    if let Some(hints) = app.dialog.as_ref().map(|dialog| dialog.hints()).or(typing) {
        return Text::joined(hints.iter().map(|(key, label)| hint(key, label)), "");
    }
    let of = |name: &&str| {
        hint(
            &app.key(name),
            commands::find(name).map_or("", |command| command.label),
        )
    };
    let mut line = match app
        .jobs
        .progress()
        .filter(|progress| progress.elapsed > NOTICEABLE)
    {
        Some(progress) => {
            let count = if progress.count > 0 {
                format!(": {}", number(progress.count))
            } else {
                String::new()
            };
            Role::Warning.on(format!(
                " {}{count} ({} s) ",
                progress.stage,
                progress.elapsed.as_secs()
            )) + hint(&app.key("cancel"), "stop")
        }
        None => Text::default(),
    };
    let always = Text::joined(["explain", "palette", "help"].iter().map(of), "");
    let back = (!app.trail.is_empty()).then_some(&"back");
    for next in hints
        .iter()
        .take(3)
        .chain(back)
        .chain(hints.iter().skip(3))
        .chain(&["quit"])
        .map(of)
    {
        if app.glyphs.width(&line) + app.glyphs.width(&next) + app.glyphs.width(&always)
            <= app.size.width.into()
        {
            line = line + next;
        }
    }
    line + always
}
