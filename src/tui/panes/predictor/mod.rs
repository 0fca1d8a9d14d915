//! The Predictor pane: critical sets, their cores, and a word stepping through with look-ahead.

pub(crate) mod commands;
mod sets;
mod stepper;

pub(crate) use sets::LIST as SETS;
pub(crate) use stepper::TRACE;

use crate::report::explain::predictor as explain;
use crate::session::view::PredictorPage;
use crate::tui::panes::context::{Built, Context};
use crate::tui::panes::notices::sentence;
use crate::tui::panes::pages::choices;
use crate::tui::text::Role;

pub(crate) const ABOUT: &str = "A nondeterministic machine is k-predictable if the next k letters always show which way to go. [ab] is a \
minimal selector: only one state of the critical set can read it. ⌊a⌋ is a maximal nonselector. Maximal simulation goes on as far as the \
machine can read; minimal simulation stops as soon as it sees that the word cannot be finished. ≠ marks the step where they part.";

const PAGES: [(PredictorPage, &str); 5] = [
    (PredictorPage::Run, "run"),
    (PredictorPage::Sets, "sets"),
    (PredictorPage::Core, "core"),
    (PredictorPage::Product, "product"),
    (PredictorPage::Edges, "edges"),
];

pub(crate) fn scene(context: Context) -> Built {
    let (predictor, page) = (context.answers.predictor()?, context.view.predictor.page);
    let mut scene = match page {
        PredictorPage::Run => stepper::scene(context, &predictor)?,
        PredictorPage::Edges => sets::edges(context, &predictor),
        _ => sets::scene(context, &predictor, page),
    };
    let heading = choices(PAGES.map(|(known, name)| (name, known == page)))
        + "   "
        + Role::Strong.on(explain::headline(&predictor));
    let epsilon = predictor
        .had_epsilon
        .then(|| Role::Warning.on(sentence(explain::EPSILON_NOTE)));
    scene
        .banner
        .splice(0..0, [heading].into_iter().chain(epsilon));
    Ok(scene)
}
