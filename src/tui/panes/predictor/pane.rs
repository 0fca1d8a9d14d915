//! The pane as a whole: the page on show, under a banner that says how predictable the machine is.

use super::parts::PAGES;
use super::{edges, sets, stepper};
use crate::report::explain::predictor as explain;
use crate::session::view::PredictorPage;
use crate::tui::panes::context::{Built, Context};
use crate::tui::panes::notices::sentence;
use crate::tui::panes::pages::choices;
use crate::tui::scene::Scene;
use crate::tui::text::Role;

pub(crate) const ABOUT: &str = "A nondeterministic machine is k-predictable if the next k letters always show which way to go. [ab] is a \
minimal selector: only one state of the critical set can read it. ⌊a⌋ is a maximal nonselector. Maximal simulation goes on as far as the \
machine can read; minimal simulation stops as soon as it sees that the word cannot be finished. ≠ marks the step where they part. \
Under the diagram, each branch of a fork reads into the look-ahead, and is kept (✓) or cut (✗). In a core, a double border marks the \
end of a minimal selector, and a letter without an arrow is one that no state can read.";

pub(crate) fn scene(context: Context) -> Built {
    let predictor = context.answers.predictor()?;
    let page = context.view.predictor.page;
    let scene = match page {
        PredictorPage::Run => stepper::scene(context, &predictor)?,
        PredictorPage::Sets | PredictorPage::Core | PredictorPage::Product => {
            sets::scene(context, &predictor)
        }
        PredictorPage::Edges => edges::scene(context, &predictor),
    };
    let pages = choices(PAGES.map(|(known, name)| (name, known == page)));
    let mut banner = vec![pages + "   " + Role::Strong.on(explain::headline(&predictor))];
    // The run needs the lines, and says it in brief.
    if predictor.had_epsilon && page != PredictorPage::Run {
        banner.push(Role::Warning.on(sentence(explain::EPSILON_NOTE)));
    }
    banner.extend(scene.banner);
    Ok(Scene { banner, ..scene })
}
