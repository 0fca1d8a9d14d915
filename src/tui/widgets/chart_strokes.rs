//! How the curves of a chart are told apart without colour: by their dashes, or in ASCII by their characters.

use crate::report::picture::Glyphs;
use crate::tui::text::{Role, Text};

const ROLES: [Role; 5] = [
    Role::Accent,
    Role::Warning,
    Role::Yes,
    Role::No,
    Role::Plain,
];
const ASCII_MARKS: [&str; 9] = ["*", "o", "x", "#", "@", "%", "&", "=", "~"];

struct Dashes {
    /// Of every `period` dots along the curve, the first `drawn` are drawn.
    drawn: usize,
    period: usize,
    sample: &'static str,
}

#[rustfmt::skip]
const DASHES: [Dashes; 4] = [
    Dashes { drawn: 1, period: 1, sample: "⠒⠒⠒" },
    Dashes { drawn: 1, period: 2, sample: "⠂⠂⠂" },
    Dashes { drawn: 2, period: 4, sample: "⠒ ⠒" },
    Dashes { drawn: 1, period: 4, sample: "⠂ ⠂" },
];

/// The look of the curve with this index.
#[derive(Clone, Copy)]
pub(crate) struct Stroke(pub usize);

impl Stroke {
    pub(super) fn role(self) -> Role {
        ROLES[self.0 % ROLES.len()]
    }

    pub(super) fn ascii_mark(self) -> &'static str {
        ASCII_MARKS[self.0 % ASCII_MARKS.len()]
    }

    /// Whether the dot that lies this many dots along the curve is drawn.
    pub(super) fn draws(self, dot: usize) -> bool {
        let dashes = self.dashes();
        dot % dashes.period < dashes.drawn
    }

    /// A short piece of the curve, for a legend.
    pub(crate) fn sample(self, glyphs: Glyphs) -> Text {
        match glyphs {
            Glyphs::Unicode => self.role().on(self.dashes().sample),
            Glyphs::Ascii => self.role().on(self.ascii_mark().repeat(3)),
        }
    }

    fn dashes(self) -> &'static Dashes {
        &DASHES[self.0 % DASHES.len()]
    }
}
