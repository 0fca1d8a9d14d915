//! The pane as a whole: the text on the left, and the learners above the page on show.

use ratatui::layout::Constraint::{Fill, Length};

use super::parts::NOTICE;
use super::run::Run;
use super::{banner, charts, grammar, lists, summary};
use crate::session::jobs::Unavailable;
use crate::session::learner_view::{LearnerPage, TEXT_CURSOR};
use crate::session::view::Pane;
use crate::tui::command::Command;
use crate::tui::link::Link;
use crate::tui::panes::context::{Built, Context};
use crate::tui::panes::notices::why_not;
use crate::tui::scene::{Node, Scene};

pub(crate) const ABOUT: &str = "Learners read a text word by word: a word list, or words drawn from the open language. The cursor in the text is \
the current word, and + marks the words that added to the selected learner's grammar. In the charts the selected learner is filled and \
the others are drawn in their numbers. Before it converges, a learner that finds its tier may reject a word that it has seen.";

const NARROWEST_TEXT: u16 = 22;
const MOST_LEARNERS_IN_VIEW: usize = 5;
const FRAME_AND_HEADER: u16 = 3;
const HINTS: &[Command] = &[
    Command::Play,
    Command::NextChange,
    Command::NextLearnerView,
    Command::AddLearner,
    Command::TryWord,
    Command::Bottom,
    Command::OpenHypothesis,
    Command::Find,
];

pub(crate) fn scene(context: Context) -> Built {
    let run = Run::of(context)?;
    let page = page(&run).unwrap_or_else(|unavailable| {
        let lines = why_not(context, &unavailable);
        Node::prose(NOTICE, "Grammar", context.view, lines)
    });
    let mut scene = Scene::new(banner::lines(&run), arrange(&run, page), HINTS);
    scene.stepper = Some(TEXT_CURSOR);
    if context.answers.language().is_ok() {
        scene.companion = Some(Link::Pane(Pane::Classes));
    }
    Ok(scene)
}

fn page<'a>(run: &Run<'a>) -> Result<Node<'a>, Unavailable> {
    let hypothesis = run.hypothesis(run.selected)?;
    Ok(match run.context.view.learner.page {
        LearnerPage::Progress => {
            let summary = summary::part(run, &hypothesis);
            Node::Down(vec![(Fill(1), charts::parts(run)), (Fill(1), summary)])
        }
        LearnerPage::Tier => grammar::tier(run, &hypothesis),
        LearnerPage::Permitted => grammar::permitted(run, hypothesis),
        LearnerPage::Forbidden => grammar::forbidden(run, &hypothesis)?,
    })
}

fn arrange<'a>(run: &Run<'a>, page: Node<'a>) -> Node<'a> {
    let learner_rows = run.learners.len().clamp(1, MOST_LEARNERS_IN_VIEW) as u16;
    let right = Node::Down(vec![
        (
            Length(FRAME_AND_HEADER + learner_rows),
            lists::learners(run),
        ),
        (Fill(1), page),
    ]);
    let text_width = NARROWEST_TEXT.max(run.context.area.width / 4);
    Node::Across(vec![
        (Length(text_width), lists::text(run)),
        (Fill(1), right),
    ])
}
