//! What an edit did to the look-ahead that a machine needs. Like any message, it is no part of a session.

use std::sync::Arc;

use crate::formats::Format;
use crate::report::explain::predictor as explain;
use crate::session::DocumentId;
use crate::session::view::Pane;
use crate::tui::panes::Context;

/// Outside the Predictor pane nobody has asked for k, so it is only worked out for a machine up to this size.
const MOST_EDGES_UNASKED: usize = 500;

/// The k of one text of a document.
#[derive(Clone)]
struct Sighting {
    document: DocumentId,
    text: Arc<str>,
    k: Option<usize>,
}

#[derive(Default)]
pub(super) struct KWatch {
    latest: Option<Sighting>,
    /// On a return to the Predictor pane, all the edits since it was left are summed up.
    in_predictor: Option<Sighting>,
}

impl KWatch {
    /// Looks at the document on show. Returns what to say, if it has been edited since the last look.
    pub(super) fn news(&mut self, context: Context) -> Option<String> {
        let is_in_predictor = context.session.pane == Pane::Predictor;
        if !is_in_predictor && !self.follows_elsewhere(context) {
            return None;
        }
        let present = Sighting {
            document: context.document.id(),
            text: context.answers.source().text.clone(),
            k: context.answers.predictor().ok()?.k(),
        };
        let mut earlier = self.latest.replace(present.clone());
        if is_in_predictor {
            let left = self.in_predictor.replace(present.clone());
            let of_this_document = left.filter(|left| left.document == present.document);
            earlier = of_this_document.or(earlier);
        }
        let earlier = earlier?;
        if earlier.document != present.document || Arc::ptr_eq(&earlier.text, &present.text) {
            return None;
        }
        explain::change_of_k(earlier.k, present.k)
    }

    /// The forks of an expression's machine are not the user's own, and only matter to one who has looked at them.
    fn follows_elsewhere(&self, context: Context) -> bool {
        let was_in_predictor = self
            .in_predictor
            .as_ref()
            .is_some_and(|left| left.document == context.document.id());
        if !was_in_predictor && context.answers.source().format != Format::Att {
            return false;
        }
        let Ok(reading) = context.answers.reading() else {
            return false;
        };
        let acceptor = reading.content.acceptor();
        acceptor.is_ok_and(|nfa| nfa.len().max(nfa.edges().len()) <= MOST_EDGES_UNASKED)
    }
}
