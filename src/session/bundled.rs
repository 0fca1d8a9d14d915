//! The examples and sessions that are embedded in the binary. `@name` names one wherever a file is expected.

use std::path::Path;

use crate::formats::Problem;

pub struct Example {
    pub file: &'static str,
    pub about: &'static str,
    pub text: &'static str,
}

macro_rules! examples {
    ($($folder:literal / $file:literal => $about:literal,)*) => {
        &[$(Example { file: $file, about: $about, text: include_str!(concat!("../../", $folder, "/", $file)) },)*]
    };
}

pub const EXAMPLES: &[Example] = examples! {
    "assets" / "no-ab.att" => "No a is directly followed by b: strictly local",
    "assets" / "even-a.att" => "An even number of a's: a group, so not star-free",
    "assets" / "latin-liquids.att" => "Latin liquid dissimilation: local only on the tier of l, r and k",
    "assets" / "sibilant-harmony.att" => "No word has both s and ʃ: piecewise, and local on a tier",
    "assets" / "figure-7-machine.att" => "A 2-predictable machine with two initial states",
    "sessions" / "figure-7.ron" => "A predictor run that branches only in its last two steps",
    "sessions" / "minimal-stops-early.ron" => "A word on which minimal simulation stops before maximal does",
    "assets" / "latin-words.txt" => "Thirteen words that show Latin liquid dissimilation, for a learner",
    "sessions" / "learning-latin.ron" => "Three learners on Latin liquid dissimilation; one converges",
};

impl Example {
    pub fn name(&self) -> &'static str {
        self.file.rsplit_once('.').map_or(self.file, |(stem, _)| stem)
    }
}

/// The example that a path such as `@no-ab` names, unless a file has that name.
pub fn named_by(path: &Path) -> Result<Option<&'static Example>, Problem> {
    let Some(name) = path.to_str().and_then(|path| path.strip_prefix('@')).filter(|_| !path.exists()) else {
        return Ok(None);
    };
    let found = EXAMPLES.iter().find(|example| example.name() == name || example.file == name);
    found.map(Some).ok_or_else(|| Problem::new("there is no such bundled example", "\"eggbox examples\" lists them"))
}
