//! The Learner pane: a text read word by word, and the grammars that it builds.

pub(crate) mod commands;
mod grammar;
mod progress;
mod typed;

use std::sync::Arc;

use ratatui::layout::Constraint::{Fill, Length};

use crate::engine::automaton::Canonical;
use crate::engine::ids::{END, Letter, START, Word};
use crate::engine::learner::{Corpus, Hypothesis, Learner};
use crate::formats::word::Speller;
use crate::report::explain::{learner as explain, number};
use crate::session::DocumentId;
use crate::session::answers::Answers;
use crate::session::answers::learner::TestSet;
use crate::session::jobs::{Answer, Unavailable};
use crate::session::learner_view::{LearnerPage, TEXT_CURSOR};
use crate::session::view::{Cursor, Pane};
use crate::tui::cell::cell;
use crate::tui::command::Command;
use crate::tui::link::Link;
use crate::tui::panes::context::{Built, Context};
use crate::tui::panes::notices::{why_not, why_not_in_brief};
use crate::tui::panes::pages::choices;
use crate::tui::scene::{Node, Scene};
use crate::tui::text::{Role, Text};
use crate::tui::widgets::{Selects, Table};

const LEARNERS: &str = "learner.learners";
const GAUGE_WIDTH: usize = 16;

pub(crate) const ABOUT: &str = "Learners read a text word by word: a word list, or words drawn from the open language. The cursor in the text is \
the current word, and + marks the words that added to the selected learner's grammar. In the charts the selected learner is filled and \
the others are drawn in their numbers. Before it converges, a learner that finds its tier may reject a word that it has seen.";

const PAGES: [(LearnerPage, &str); 4] = [
    (LearnerPage::Progress, "progress"),
    (LearnerPage::Tier, "tier"),
    (LearnerPage::Permitted, "permitted"),
    (LearnerPage::Forbidden, "forbidden"),
];

/// The text, the learners and the current step.
#[derive(Clone)]
struct Run<'a> {
    context: Context<'a>,
    text: Arc<Corpus>,
    speller: Speller,
    learners: Vec<Answer<Learner>>,
    selected: usize,
    /// The number of words seen.
    position: usize,
}

impl<'a> Run<'a> {
    fn of(context: Context<'a>) -> Result<Self, Unavailable> {
        let view = &context.view.learner;
        let text = context.answers.text(view)?;
        let learners: Vec<_> = view
            .learners
            .iter()
            .enumerate()
            .map(|(lane, choice)| context.answers.learner(lane, &text, choice))
            .collect();
        let position = context
            .view
            .cursor(TEXT_CURSOR)
            .0
            .min(text.len())
            .min(context.document.words_available());
        let selected = context.view.cursor(LEARNERS).within(learners.len(), 1).0;
        Ok(Self {
            context,
            speller: Speller::new(&text.alphabet),
            text,
            learners,
            selected,
            position,
        })
    }

    fn learner(&self, lane: usize) -> Answer<Learner> {
        let none = || {
            Err(crate::formats::Failure::Unfit(format!(
                "there is no learner; {} adds one",
                self.context.key(Command::AddLearner)
            ))
            .into())
        };
        self.learners.get(lane).cloned().unwrap_or_else(none)
    }

    fn hypothesis(&self, lane: usize) -> Answer<Hypothesis> {
        self.context
            .answers
            .hypothesis(lane, &self.learner(lane)?, self.position)
    }

    fn other(&self, id: DocumentId) -> Result<Answers<'a>, Unavailable> {
        let Context { session, jobs, .. } = self.context;
        Ok(session.referent(id)?.answers(jobs))
    }

    fn target_document(&self) -> Option<Result<Answers<'a>, Unavailable>> {
        let own = self.context.answers;
        match self.context.view.learner.target {
            Some(id) => Some(self.other(id)),
            None if own.language().is_ok() => Some(Ok(own)),
            None => None,
        }
    }

    fn target(&self) -> Option<Answer<Canonical>> {
        self.target_document().map(|target| target?.language())
    }

    fn tests(&self) -> Option<Answer<TestSet>> {
        let document = match self.context.view.learner.held_out {
            Some(id) => self.other(id),
            None => self.target_document()?,
        };
        Some(document.and_then(|document| document.test_set()))
    }

    fn gauge(&self) -> Text {
        let filled = (self.position * GAUGE_WIDTH)
            .checked_div(self.text.len())
            .unwrap_or(0);
        let last_change = self.learner(self.selected).ok().and_then(|learner| {
            Some(
                learner.lessons[..learner.lessons_within(self.position)]
                    .last()?
                    .place
                    + 1,
            )
        });
        let change = last_change
            .map(|word| format!(" · last change at word {}", number(word)))
            .unwrap_or_default();
        Role::Accent.on("█".repeat(filled))
            + Role::Faint.on("░".repeat(GAUGE_WIDTH - filled))
            + format!(
                " word {} of {}{change}",
                number(self.position),
                number(self.text.len())
            )
    }

    /// The current word with its new factors marked, and those factors.
    fn current_word(&self) -> Text {
        const MOST_NEW_FACTORS: usize = 200;
        let Some(place) = self.position.checked_sub(1) else {
            return Role::Faint.on(format!(
                "No word has been read yet; {} plays the text, and {} reads it all.",
                self.context.key(Command::Play),
                self.context.key(Command::Bottom)
            ));
        };
        let Some(word) = self.text.word(place) else {
            return Role::Faint.on("This word added nothing, so the session did not keep it.");
        };
        let learner = self.learner(self.selected).ok();
        let new = learner
            .as_ref()
            .and_then(|learner| learner.new_factors(place))
            .map(|kinds| {
                kinds.map(|factors| factors.take(MOST_NEW_FACTORS).collect::<Vec<Word>>())
            });
        let framed: Word = [START]
            .into_iter()
            .chain(word.iter().copied().take(MOST_NEW_FACTORS))
            .chain([END])
            .collect();
        let [substrings, subsequences] = new.clone().unwrap_or_default();
        let mut marked = vec![false; framed.len()];
        for factor in &substrings {
            let start = framed
                .windows(factor.len())
                .position(|window| window == factor);
            start
                .into_iter()
                .for_each(|start| marked[start..start + factor.len()].fill(true));
        }
        for factor in &subsequences {
            let mut rest = framed.iter().zip(&mut marked);
            factor
                .iter()
                .filter_map(|letter| rest.find(|(other, _)| *other == letter))
                .for_each(|(_, mark)| *mark = true);
        }
        let symbol = |(&letter, &is_new): (&Letter, &bool)| {
            if is_new { Role::Marked } else { Role::Faint }.on(self.speller.letter(letter))
        };
        let listed: Vec<String> = substrings
            .iter()
            .chain(&subsequences)
            .take(12)
            .map(|factor| self.speller.word(factor))
            .collect();
        let news = match (new, listed.len() < substrings.len() + subsequences.len()) {
            (None, _) => Role::Faint.on("nothing new"),
            _ if listed.is_empty() => "no new factor, but a new combination".into(),
            (_, is_cut) => {
                Text::from("new: ")
                    + Role::Marked.on(listed.join(", "))
                    + if is_cut { ", …" } else { "" }
            }
        };
        Text::joined(framed.iter().zip(&marked).map(symbol), " ") + "   " + news
    }

    fn text_part(&self) -> Node<'a> {
        let (text, speller, learner) = (
            self.text.clone(),
            self.speller.clone(),
            self.learner(self.selected).ok(),
        );
        let (position, rows) = (self.position, self.text.len() + 1);
        let entry = move |row: usize, column: usize| match (row.checked_sub(1), column) {
            (_, 0) => cell(Role::Faint.on(number(row))),
            (None, _) => cell(Role::Faint.on(" start")),
            (Some(place), _) => {
                let is_lesson = row <= position
                    && learner
                        .as_ref()
                        .is_some_and(|learner| learner.new_factors(place).is_some());
                let word = text
                    .word(place)
                    .map_or("…".into(), |word| speller.word(word));
                cell(
                    Role::Marked.on(if is_lesson { "+" } else { " " })
                        + Role::Faint.when(row > position).on(word),
                )
            }
        };
        Node::table(
            TEXT_CURSOR,
            "text",
            Cursor(position, 0),
            Table::new(rows, 0, 2, entry).selecting(Selects::Row),
        )
    }

    fn learners_part(&self) -> Node<'a> {
        let (run, alphabet) = (self.clone(), self.text.alphabet.clone());
        let entry = move |lane: usize, column: usize| {
            let (answers, hypothesis) = (run.context.answers, run.hypothesis(lane));
            let text = match column {
                0 => Ok(Role::Strong.on(format!(
                    "{} {}",
                    lane + 1,
                    explain::name(&run.context.view.learner.learners[lane].spec_over(&alphabet))
                ))),
                1 => run
                    .learner(lane)
                    .map(|learner| number(learner.grammar_size(run.position)).into()),
                2 => run.tests().map_or(Ok(Text::default()), |tests| {
                    Ok(explain::percent(
                        answers
                            .score(lane, &hypothesis?, &alphabet, &tests?)?
                            .accuracy(),
                    )
                    .into())
                }),
                _ => run.target().map_or(Ok(Text::default()), |target| {
                    let comparison =
                        answers.convergence(lane, &hypothesis?, &alphabet, &target?)?;
                    Ok(Role::Yes
                        .when(comparison.is_equal())
                        .on(explain::convergence(&comparison)))
                }),
            };
            text.unwrap_or_else(|unavailable| {
                if matches!(unavailable, Unavailable::Working) || column < 3 {
                    "…".into()
                } else {
                    why_not_in_brief(&unavailable)
                }
            })
            .linked(Link::Command(Command::OpenHypothesis))
        };
        let table = Table::list(
            self.learners.len(),
            &["learner", "size", "right", "target"],
            entry,
        );
        Node::table(LEARNERS, "", Cursor(self.selected, 0), table)
    }
}

pub(crate) fn scene(context: Context) -> Built {
    let (run, page) = (Run::of(context)?, context.view.learner.page);
    let detail = run
        .hypothesis(run.selected)
        .and_then(|hypothesis| match page {
            LearnerPage::Progress => Ok(progress::parts(&run, &hypothesis)),
            LearnerPage::Tier => Ok(grammar::tier(&run, hypothesis)),
            LearnerPage::Permitted => Ok(grammar::permitted(&run, hypothesis)),
            LearnerPage::Forbidden => grammar::forbidden(&run, &hypothesis),
        });
    let detail = detail.unwrap_or_else(|unavailable| {
        Node::prose(
            "learner.notice",
            "Grammar",
            context.view,
            why_not(context, &unavailable),
        )
    });
    let right = Node::Down(vec![
        (
            Length(3 + run.learners.len().clamp(1, 5) as u16),
            run.learners_part(),
        ),
        (Fill(1), detail),
    ]);
    let root = Node::Across(vec![
        (Length(22.max(context.area.width / 4)), run.text_part()),
        (Fill(1), right),
    ]);
    let banner = vec![
        choices(PAGES.map(|(known, name)| (name, known == page))),
        run.gauge(),
        run.current_word(),
    ];
    let hints = [
        Command::Play,
        Command::NextChange,
        Command::NextLearnerView,
        Command::AddLearner,
        Command::TryWord,
        Command::Bottom,
        Command::OpenHypothesis,
        Command::Find,
    ];
    let companion = context
        .answers
        .language()
        .is_ok()
        .then_some(Link::Pane(Pane::Classes));
    Ok(Scene {
        stepper: Some(TEXT_CURSOR),
        companion,
        ..Scene::new(banner, root, &hints)
    })
}
