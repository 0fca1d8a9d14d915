//! The pane as a whole: the pairs and the summary on the left, and the learners above the page on show.

use ratatui::layout::Constraint::{Fill, Length, Min};

use super::run::Run;
use super::{charts, lists, summary};
use crate::report::explain::number;
use crate::report::picture::Marks;
use crate::session::jobs::Unavailable;
use crate::session::learner_view::{FunctionPage, TEXT_CURSOR};
use crate::tui::cell::cell;
use crate::tui::command::Command;
use crate::tui::panes::context::{Built, Context};
use crate::tui::panes::diagram::Explorer;
use crate::tui::panes::frame::FRAME_AND_HEADER;
use crate::tui::panes::learner::parts::{MACHINE, NOTICE};
use crate::tui::panes::notices::why_not_in_brief;
use crate::tui::panes::pages::choices;
use crate::tui::scene::{Node, Scene};
use crate::tui::text::{Role, Text};

const PAGES: [(FunctionPage, &str); 2] = [
    (FunctionPage::Progress, "progress"),
    (FunctionPage::Machine, "machine"),
];
const GAUGE_WIDTH: usize = 16;
const NARROWEST_LEFT: u16 = 27;
const LOWEST_PAIRS: u16 = 5;
const SUMMARY_HEIGHT: u16 = 9;
/// In a lower area, the charts stand side by side.
const LOWEST_FOR_STACKED_CHARTS: u16 = 36;
const MOST_LEARNERS_IN_VIEW: usize = 5;
const HINTS: &[Command] = &[
    Command::Play,
    Command::NextChange,
    Command::NextLearnerView,
    Command::NextLearner,
    Command::AddLearner,
    Command::Bottom,
    Command::OpenHypothesis,
    Command::TryWord,
];

pub(crate) fn scene(context: Context) -> Built {
    let run = Run::of(context)?;
    let left = Node::Down(vec![
        (Min(LOWEST_PAIRS), lists::pairs(&run)),
        (Length(SUMMARY_HEIGHT), summary::part(&run)),
    ]);
    let learner_rows = run.learners.len().clamp(1, MOST_LEARNERS_IN_VIEW) as u16;
    let right = Node::Down(vec![
        (
            Length(FRAME_AND_HEADER + learner_rows),
            lists::learners(&run),
        ),
        (Fill(1), page(&run)),
    ]);
    let left_width = NARROWEST_LEFT.max(context.area.width / 3);
    let root = Node::Across(vec![(Length(left_width), left), (Fill(1), right)]);
    let mut scene = Scene::new(banner(&run), root, HINTS);
    scene.stepper = Some(TEXT_CURSOR);
    Ok(scene)
}

fn page<'a>(run: &Run<'a>) -> Node<'a> {
    let view = run.context.view;
    match view.learner.functions.page {
        FunctionPage::Progress => progress(run),
        FunctionPage::Machine => machine(run).unwrap_or_else(|unavailable| {
            let reason = cell(why_not_in_brief(&unavailable));
            Node::prose(NOTICE, "machine", view, vec![reason])
        }),
    }
}

fn progress<'a>(run: &Run) -> Node<'a> {
    let charts = vec![
        (Fill(1), charts::size(run)),
        (Fill(1), charts::accuracy(run)),
    ];
    if run.context.area.height >= LOWEST_FOR_STACKED_CHARTS {
        Node::Down(charts)
    } else {
        Node::Across(charts)
    }
}

fn machine<'a>(run: &Run) -> Result<Node<'a>, Unavailable> {
    let context = run.context;
    let learned = run.hypothesis(run.selected)?;
    if learned.states == 0 {
        let offer = context.offer(Command::NextChange, "reads the first pair");
        return Ok(Node::prose(NOTICE, "machine", context.view, vec![offer]));
    }
    let explorer = Explorer {
        diagram: context.answers.learned_diagram(&learned, context.glyphs)?,
        marks: Marks::default(),
        part: MACHINE,
        table: None,
    };
    let cursor = context.view.cursor(MACHINE);
    Ok(Node::figure(MACHINE, "machine", cursor, explorer))
}

fn banner(run: &Run) -> Vec<Text> {
    let page = run.context.view.learner.functions.page;
    let pages = choices(PAGES.map(|(known, name)| (name, known == page)));
    vec![pages, gauge(run), current_pair(run)]
}

fn gauge(run: &Run) -> Text {
    let length = run.examples.pairs.len();
    let filled = run.position * GAUGE_WIDTH / length.max(1);
    let mut words = format!(" pair {} of {}", number(run.position), number(length));
    if let Ok(progress) = run.progress(run.selected)
        && let Some(place) = progress.surprises_within(run.position).last()
    {
        words += &format!(" · last surprise at pair {}", number(place + 1));
    }
    Role::Accent.on("█".repeat(filled)) + Role::Faint.on("░".repeat(GAUGE_WIDTH - filled)) + words
}

fn current_pair(run: &Run) -> Text {
    let Some(place) = run.position.checked_sub(1) else {
        return Role::Faint.on(format!(
            "No pair has been read yet; {} plays them, and {} reads them all.",
            run.context.key(Command::Play),
            run.context.key(Command::Bottom)
        ));
    };
    Role::Strong.on(run.written(&run.examples.pairs[place]))
}
