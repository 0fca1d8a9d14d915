//! The places that Backspace returns to.

use std::collections::VecDeque;

use crate::session::view::{Pane, View};
use crate::session::{DocumentId, Session};

const LONGEST: usize = 100;

struct Place {
    document: DocumentId,
    pane: Pane,
    view: View,
}

#[derive(Default)]
pub(super) struct Trail(VecDeque<Place>);

impl Trail {
    pub(super) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub(super) fn clear(&mut self) {
        self.0.clear();
    }

    /// Notes the present place.
    pub(super) fn mark(&mut self, session: &Session) {
        let Some(document) = session.document() else {
            return;
        };
        if self.0.len() == LONGEST {
            self.0.pop_front();
        }
        self.0.push_back(Place {
            document: document.id(),
            pane: session.pane,
            view: document.view.clone(),
        });
    }

    /// Goes to the last place whose document is still open. Returns whether there was one.
    pub(super) fn go_back(&mut self, session: &mut Session) -> bool {
        while let Some(place) = self.0.pop_back() {
            if let Some(document) = session.get_mut(place.document) {
                document.view.return_to(place.view);
                session.select_id(place.document);
                session.pane = place.pane;
                return true;
            }
        }
        false
    }
}
