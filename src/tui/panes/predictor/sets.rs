//! The critical sets with their selectors, cores and products, and the predictor's edges.

use std::sync::Arc;

use ratatui::layout::Constraint::{Fill, Length};

use crate::engine::ids::{Letter, State};
use crate::engine::predictor::{Origin, Predictor, Product};
use crate::engine::word_dag::WordDag;
use crate::formats::word::Speller;
use crate::report::explain::{count, number, predictor as explain};
use crate::session::jobs::{Answer, Unavailable};
use crate::session::view::{Cursor, Pane, PredictorPage};
use crate::tui::cell::cell;
use crate::tui::command::Command;
use crate::tui::link::Link;
use crate::tui::panes::context::Context;
use crate::tui::panes::notices::{why_not, why_not_in_brief};
use crate::tui::scene::{Node, Scene};
use crate::tui::text::{Role, Text};
use crate::tui::widgets::Table;

pub(crate) const LIST: &str = "predictor.sets";
const KINDS: &str = "predictor.kinds";
const WORDS: &str = "predictor.words";
const GRAPH: &str = "predictor.graph";
const EDGES: &str = "predictor.edges";
const HINTS: [Command; 5] = [
    Command::NextPredictorView,
    Command::NextPart,
    Command::PredictWord,
    Command::Core,
    Command::Follow,
];

pub(crate) fn scene<'a>(
    context: Context<'a>,
    predictor: &Arc<Predictor>,
    page: PredictorPage,
) -> Scene<'a> {
    let (view, sets) = (context.view, predictor.sets.len());
    if sets == 0 {
        let lines = vec![
            cell(
                "The machine is deterministic, so it has no critical set and needs no look-ahead.",
            ),
            cell(""),
            context.offer(Command::PredictWord, "runs a word"),
            context.offer(Command::Examples, "opens an example with forks"),
        ];
        return Scene::new(
            Vec::new(),
            Node::prose("notice", "Critical sets", view, lines),
            &HINTS,
        );
    }
    let (set, listed) = (view.cursor(LIST).0.min(sets - 1), predictor.clone());
    let entry = move |row: usize, column: usize| {
        let set = &listed.sets[row];
        let origins: Vec<String> = set
            .origins
            .iter()
            .take(8)
            .map(|&origin| explain::origin(&listed, origin))
            .collect();
        match column {
            0 => cell(explain::states(&listed, &set.states)),
            1 => set
                .k
                .map_or(Role::No.on("none"), |k| Role::Yes.on(number(k)))
                .cell(),
            _ => cell(
                Role::Warning.on(if set.reachable { "" } else { "unreachable: " })
                    + origins.join(", ")
                    + if set.origins.len() > 8 { ", …" } else { "" },
            ),
        }
    };
    let list = Node::table(
        LIST,
        count(sets, "critical set"),
        Cursor(set, 0),
        Table::list(sets, &["states", "k", "at"], entry),
    );
    let detail = match page {
        PredictorPage::Core => graph(
            context,
            predictor,
            set,
            "core",
            context.answers.core(set),
            |core| &core.graph,
        ),
        PredictorPage::Product => graph(
            context,
            predictor,
            set,
            "product",
            context.answers.product(set),
            |product| product,
        ),
        _ => words(context, predictor, set),
    };
    let detail = detail.unwrap_or_else(|unavailable| {
        Node::prose(GRAPH, "Critical set", view, why_not(context, &unavailable))
    });
    let speller = Speller::new(&predictor.nfa.alphabet);
    let endless = context.answers.endless_word(set).ok().and_then(|lasso| {
        Some(explain::endless(
            predictor,
            &speller,
            lasso.as_ref().as_ref()?,
        ))
    });
    let banner = endless
        .map(|reason| Role::No.on("Unpredictable: ") + reason + ".")
        .into_iter()
        .collect();
    let root = Node::Down(vec![
        (
            Length(3 + sets.min(usize::from(context.area.height) / 5) as u16),
            list,
        ),
        (Fill(1), detail),
    ]);
    Scene {
        companion: Some(Link::Pane(Pane::Automaton)),
        ..Scene::new(banner, root, &HINTS)
    }
}

/// Each state's selectors and nonselectors, and then the nullary words.
fn words<'a>(
    context: Context<'a>,
    predictor: &Arc<Predictor>,
    set: usize,
) -> Result<Node<'a>, Unavailable> {
    let (core, speller) = (
        context.answers.core(set)?,
        Speller::new(&predictor.nfa.alphabet),
    );
    let nullary_row = 2 * predictor.sets[set].states.len();
    let cursor = context.view.cursor(KINDS).within(nullary_row + 1, 1);
    let nullary = (cursor.0 == nullary_row)
        .then(|| context.answers.nullary_words(set))
        .transpose()?;
    let (lists, names) = (Arc::new((core, nullary)), predictor.clone());
    fn list_in(
        lists: &(
            Arc<crate::engine::predictor::Core>,
            Option<Arc<Option<WordDag>>>,
        ),
        row: usize,
    ) -> Option<&Option<WordDag>> {
        [&lists.0.selectors, &lists.0.nonselectors][row % 2]
            .get(row / 2)
            .or(lists.1.as_deref())
    }
    let counted = lists.clone();
    let kind = move |row: usize, column: usize| match (column, names.sets[set].states.get(row / 2))
    {
        (0, Some(&state)) => cell(
            Role::Strong.on(names.nfa.name(state))
                + [" minimal selectors", " maximal nonselectors"][row % 2],
        ),
        (0, None) => cell("nullary words"),
        _ => cell(
            list_in(&counted, row)
                .map(|words| {
                    words
                        .as_ref()
                        .map_or("infinitely many".into(), |words| number(words.count()))
                })
                .unwrap_or_default(),
        ),
    };
    let shown = list_in(&lists, cursor.0).and_then(Option::as_ref);
    let (rows, when_empty) = shown.map_or(
        (0, "Infinitely many: the core shows them as paths."),
        |words| (words.len(), "none"),
    );
    let word = move |row: usize, _| {
        let word = list_in(&lists, cursor.0)
            .and_then(|words| words.as_ref()?.get(row))
            .unwrap_or_default();
        Text::from(speller.word(&word)).linked(Link::Predict(speller.symbols(&word)))
    };
    let kinds =
        Table::new(nullary_row + 1, 0, 2, kind).selecting(crate::tui::widgets::Selects::Row);
    Ok(Node::Across(vec![
        (Fill(3), Node::table(KINDS, "lists", cursor, kinds)),
        (
            Fill(2),
            Node::table(
                WORDS,
                "words",
                context.view.cursor(WORDS),
                Table::list(rows, &[], word).or_else(when_empty),
            ),
        ),
    ]))
}

fn graph<'a, T: 'a>(
    context: Context<'a>,
    predictor: &Arc<Predictor>,
    set: usize,
    name: &str,
    built: Answer<T>,
    of: fn(&T) -> &Product,
) -> Result<Node<'a>, Unavailable> {
    let (built, predictor, speller) = (
        built?,
        predictor.clone(),
        Speller::new(&predictor.nfa.alphabet),
    );
    let (nodes, letters) = (of(&built).tuples.len(), speller.alphabet.len());
    let entry = move |row: usize, column: usize| {
        let (graph, node) = (of(&built), State::new(row));
        match column {
            0 => cell(Role::Strong.on(format!("γ{row}"))),
            1 => cell(explain::tuple(&predictor, set, graph, node)),
            2 => cell(
                Role::Marked
                    .when(graph.primary[node])
                    .on(explain::tuple_kind(&predictor, set, graph, node)),
            ),
            _ => match graph.next(node, Letter::new(column - 3)) {
                None => cell(Role::Faint.on("·")),
                Some(to) => Text::from(format!("γ{}", to.0))
                    .linked(Link::Place(GRAPH, Cursor(to.index(), column - 1))),
            },
        }
    };
    let header = move |column: usize| {
        Text::from(
            column
                .checked_sub(3)
                .map_or(["", "can be in", "kind"][column.min(2)], |letter| {
                    speller.letter(Letter::new(letter))
                }),
        )
    };
    let table = Table::new(nodes, 1, letters + 2, entry).headed(header);
    Ok(Node::table(
        GRAPH,
        format!("{name} · {}", count(nodes, "state")),
        context.view.cursor(GRAPH),
        table,
    ))
}

/// The predictor: every edge with the look-ahead that chooses it.
pub(crate) fn edges<'a>(context: Context<'a>, predictor: &Arc<Predictor>) -> Scene<'a> {
    let (predictor, speller) = (predictor.clone(), Speller::new(&predictor.nfa.alphabet));
    let rows = predictor.nfa.initial.len() + predictor.nfa.edges().len();
    let entry = move |row: usize, column: usize| {
        let (origin, to) = match row
            .checked_sub(predictor.nfa.initial.len())
            .map(|index| predictor.nfa.edges()[index])
        {
            None => (Origin::Initial, predictor.nfa.initial[row]),
            Some(edge) => (
                Origin::Fork(edge.from, edge.label.unwrap_or_default()),
                edge.to,
            ),
        };
        match (column, predictor.set_at(origin)) {
            (0, _) => cell(explain::origin(&predictor, origin)),
            (1, _) => cell(predictor.nfa.name(to)),
            (_, None) => cell(Role::Faint.on("[ε]")),
            (_, Some(set)) if predictor.sets[set].k.is_none() => {
                cell(Role::No.on("unpredictable: always kept"))
            }
            (_, Some(set)) => {
                let place = predictor.sets[set]
                    .states
                    .partition_point(|&state| state < to);
                let words = context
                    .answers
                    .core(set)
                    .map(|core| Role::Accent.on(explain::annotations(&core, place, &speller, 6)));
                words
                    .unwrap_or_else(|unavailable| why_not_in_brief(&unavailable))
                    .cell()
            }
        }
    };
    let table = Table::list(
        rows,
        &["from", "to", "[minimal selectors]  ⌊maximal nonselectors⌋"],
        entry,
    );
    let root = Node::table(
        EDGES,
        "the predictor's edges",
        context.view.cursor(EDGES),
        table,
    );
    Scene {
        companion: Some(Link::Pane(Pane::Automaton)),
        ..Scene::new(Vec::new(), root, &HINTS)
    }
}
