//! Where everything goes on the screen. Commands need this too, since a page is as long as its part is high.

use std::sync::LazyLock;

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Rect};

use super::state::App;
use crate::session::view::View;
use crate::tui::command::Command;
use crate::tui::painter::columns_of;
use crate::tui::scene::Arranged;
use crate::tui::text::{Role, Text};
use crate::tui::{panes, tour};

/// From this width on a second pane sits beside the focused one.
const WIDE: u16 = 120;
/// A companion never leaves the focused pane less than this.
const NARROWEST_PANE: u16 = 80;

pub(super) struct Regions {
    pub title: Rect,
    pub tabs: Rect,
    /// The pane and its companion together.
    pub body: Rect,
    pub pane: Rect,
    pub companion: Rect,
    pub notices: Rect,
    pub footer: Rect,
}

/// The lines that stay on show until they are dealt with.
pub(super) fn notices(app: &App) -> Vec<Text> {
    let mut notices = Vec::new();
    if let Some(failure) = app.autosave.failure() {
        let key = app.key(Command::SaveAs);
        notices.push(Role::No.on("Not saved: ") + format!("{failure}. {key} saves elsewhere."));
    }
    if let Ok(context) = app.context() {
        notices.extend(panes::notices(context));
    }
    notices.extend(tour::advice(&app.session, &app.config.keymap));
    let width = usize::from(app.size.width).saturating_sub(2);
    app.look
        .glyphs
        .wrap_all(&notices, width, usize::from(app.size.height) / 5)
}

pub(super) fn regions(app: &App) -> Regions {
    let notice_lines = notices(app).len() as u16;
    let heights = [
        Length(1),
        Length(1),
        Fill(1),
        Length(notice_lines),
        Length(1),
    ];
    let [title, tabs, body, notices, footer] = Layout::vertical(heights).areas(app.size);
    let pane_width = if body.width < WIDE {
        body.width
    } else {
        NARROWEST_PANE.max(body.width / 5 * 3)
    };
    Regions {
        title,
        tabs,
        body,
        pane: columns_of(body, 0, pane_width.into()),
        companion: columns_of(body, pane_width.into(), usize::MAX),
        notices,
        footer,
    }
}

/// The focused pane, laid out as it is on the screen.
pub(super) fn arranged(app: &App) -> Arranged<'_> {
    static NO_VIEW: LazyLock<View> = LazyLock::new(View::default);
    let regions = regions(app);
    let pane = app.session.pane;
    let Some(document) = app.session.document() else {
        let welcome = panes::welcome(app.surroundings(), &NO_VIEW);
        return welcome.arrange(regions.body, app.look.glyphs, pane, &NO_VIEW);
    };
    let scene = panes::scene(
        pane,
        app.surroundings()
            .of(document, &document.view, regions.pane),
    );
    let area = if scene.companion.is_some() {
        regions.pane
    } else {
        regions.body
    };
    scene.arrange(area, app.look.glyphs, pane, &document.view)
}
