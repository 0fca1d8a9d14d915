//! The tier with its reasons, and the permitted and forbidden factors.

use std::sync::Arc;

use super::Run;
use crate::engine::learner::Hypothesis;
use crate::report::explain::{count, learner as explain, number};
use crate::session::jobs::Unavailable;
use crate::session::learner_view::TEXT_CURSOR;
use crate::session::view::Cursor;
use crate::tui::cell::{Cell, cell};
use crate::tui::command::Command;
use crate::tui::link::Link;
use crate::tui::scene::Node;
use crate::tui::text::{Role, Text};
use crate::tui::widgets::Table;

pub(crate) const TIER: &str = "learner.tier";
pub(crate) const PERMITTED: &str = "learner.permitted";
pub(crate) const FORBIDDEN: &str = "learner.forbidden";
const MOST_SYMBOLS_EXPLAINED: usize = 500;

pub(crate) fn tier<'a>(run: &Run<'a>, hypothesis: Arc<Hypothesis>) -> Node<'a> {
    let (speller, view) = (&run.speller, run.context.view);
    let Some(tier) = &hypothesis.tier else {
        return Node::prose(
            TIER,
            "tier",
            view,
            vec![
                cell("This learner has no one tier."),
                cell(""),
                run.context
                    .offer(Command::AddLearner, "adds one that has, such as tsl 2"),
            ],
        );
    };
    let line = |&symbol: &_| {
        let sign = if tier.contains(&symbol) {
            Role::Yes.on("✓ ")
        } else {
            Role::Faint.on("· ")
        };
        cell(
            sign + Role::Strong.on(speller.letter(symbol))
                + format!("  {}", explain::salience(&hypothesis, speller, symbol)),
        )
    };
    let mut lines: Vec<Cell> = hypothesis
        .symbols
        .iter()
        .take(MOST_SYMBOLS_EXPLAINED)
        .map(line)
        .collect();
    lines.extend(
        hypothesis
            .symbols
            .get(MOST_SYMBOLS_EXPLAINED)
            .map(|_| cell("… eggbox learn lists the rest")),
    );
    if tier.len() == hypothesis.symbols.len()
        && !tier.is_empty()
        && hypothesis.learner.spec.finds_tier()
    {
        let advice = [
            cell(
                "A symbol leaves the tier once the text has shown that adding or dropping it never matters. That takes many \
                  words, and with boundaries the empty one, ε.",
            ),
            run.context.offer(
                Command::AddLearner,
                "then tsl 2 unanchored needs fewer words, and tsl 2 tier l r is given its tier",
            ),
            run.context
                .offer(Command::TeachWord, "adds a word that is missing"),
            cell(""),
        ];
        lines.splice(0..0, advice);
    }
    lines.extend(
        lines
            .is_empty()
            .then(|| cell("No symbol has been seen yet.")),
    );
    Node::prose(
        TIER,
        format!("tier {}", speller.set(tier.clone())),
        view,
        lines,
    )
}

pub(crate) fn permitted<'a>(run: &Run<'a>, hypothesis: Arc<Hypothesis>) -> Node<'a> {
    let (speller, rows) = (run.speller.clone(), hypothesis.permitted_count());
    let title = count(
        rows,
        &format!(
            "permitted {}",
            explain::entry_noun(&hypothesis.learner.spec)
        ),
    );
    let entry = move |row: usize, column: usize| {
        let entry = hypothesis.permitted(row);
        let lesson = entry.first_shown_by;
        match column {
            0 => Text::from(explain::permitted(&speller, &entry))
                .linked(Link::Place(TEXT_CURSOR, Cursor(lesson.place + 1, 0))),
            1 => cell(speller.word(&lesson.word)),
            _ => cell(Role::Faint.on(number(lesson.place + 1))),
        }
    };
    Node::table(
        PERMITTED,
        title,
        run.context.view.cursor(PERMITTED),
        Table::list(rows, &["factor", "first shown by", "word"], entry),
    )
}

pub(crate) fn forbidden<'a>(
    run: &Run<'a>,
    hypothesis: &Arc<Hypothesis>,
) -> Result<Node<'a>, Unavailable> {
    let (found, speller) = (
        run.context
            .answers
            .forbidden(hypothesis, &run.text.alphabet)?,
        run.speller.clone(),
    );
    let rows = found.1.len();
    let table = Table::list(rows, &[], move |row, _| {
        cell(speller.word(&found.0.factor_word(found.1[row])))
    });
    Ok(Node::table(
        FORBIDDEN,
        count(rows, "minimal forbidden factor"),
        run.context.view.cursor(FORBIDDEN),
        table,
    ))
}
