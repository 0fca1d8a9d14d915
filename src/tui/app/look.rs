//! The colours and characters that the screen is drawn with.

use crate::report::picture::Glyphs;
use crate::tui::theme::Theme;

pub(super) struct Look {
    pub theme: Theme,
    /// Without colour, the chosen theme is kept in the session but not shown.
    pub has_colour: bool,
    pub glyphs: Glyphs,
}

impl Default for Look {
    fn default() -> Self {
        Self {
            theme: Theme::default(),
            has_colour: true,
            glyphs: Glyphs::Unicode,
        }
    }
}
