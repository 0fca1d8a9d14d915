//! A line of an explanation, with the thing that the user can follow it to.

use crate::engine::semigroup::term::Pattern;

#[derive(Clone, Debug)]
pub(crate) struct Statement {
    pub text: String,
    pub about: About,
}

#[derive(Clone, Debug)]
pub(crate) enum About {
    Nothing,
    /// An element of the semigroup.
    Element(Pattern),
    /// A word, with its pumped parts repeated this often.
    Word(Pattern, usize),
}

impl<S: Into<String>> From<S> for Statement {
    fn from(text: S) -> Self {
        Self {
            text: text.into(),
            about: About::Nothing,
        }
    }
}
