//! One word, step by step, under several simulations at once.

use std::sync::Arc;

use ratatui::layout::Constraint::{Fill, Length, Min};

use crate::engine::ids::State;
use crate::engine::predictor::{Decision, Ending, Mode, Origin, Predictor};
use crate::formats::word::{Speller, shown};
use crate::report::explain::{number, predictor as explain};
use crate::session::answers::predictor::{MOST_BRANCHES, Runs};
use crate::session::view::{Cursor, SharedWord};
use crate::tui::cell::{Cell, cell};
use crate::tui::command::Command;
use crate::tui::link::Link;
use crate::tui::panes::automaton::tape::tape;
use crate::tui::panes::context::{Built, Context};
use crate::tui::scene::{Node, Scene};
use crate::tui::text::{Role, Text};
use crate::tui::widgets::Table;

pub(crate) const TRACE: &str = "predictor.trace";
pub(crate) const BRANCHES: &str = "predictor.branches";
const DETAIL: &str = "predictor.step";
const MOST_EXPLAINED: usize = 12;
const TALLEST_EXPLANATION: u16 = 20;

/// One step of one run.
struct Step<'a> {
    context: Context<'a>,
    predictor: &'a Predictor,
    runs: &'a Runs,
    word: &'a SharedWord,
    speller: Speller,
    mode: Mode,
    number: usize,
    /// The branch that is followed, if there are several.
    branch: Option<&'a [State]>,
}

pub(crate) fn scene<'a>(context: Context<'a>, predictor: &Arc<Predictor>) -> Built<'a> {
    let view = context.view;
    let Some(word) = &view.predictor.word else {
        let offers = [
            (Command::PredictWord, "types or pastes a word"),
            (Command::RandomAcceptedWord, "draws a word of the language"),
            (Command::RandomRejectedWord, "draws a word outside it"),
            (
                Command::NextPredictorView,
                "shows the critical sets and their selectors",
            ),
        ];
        let lines = [cell("There is no word to simulate yet."), cell("")]
            .into_iter()
            .chain(offers.map(|(command, text)| context.offer(command, text)));
        let root = Node::prose("notice", "Run", view, lines.collect());
        return Ok(Scene::new(
            Vec::new(),
            root,
            &offers.map(|(command, _)| command),
        ));
    };
    let mode = Mode::from(view.predictor.mode);
    let runs = context.answers.runs(word, mode)?;
    let steps = runs.maximal.len().min(word.len()) + 1;
    let (number, followed) = (
        view.cursor(TRACE).1.min(steps - 1),
        view.cursor(BRANCHES).within(runs.branches.len(), 1).0,
    );
    let branch = runs
        .branches
        .get(followed)
        .filter(|_| runs.branches.len() > 1)
        .map(Vec::as_slice);
    let step = Step {
        context,
        predictor,
        runs: &runs,
        word,
        speller: Speller::new(&predictor.nfa.alphabet),
        mode,
        number,
        branch,
    };
    let title = format!(
        "step {} of {} · {}",
        self::number(number),
        self::number(word.len()),
        explain::mode_name(mode)
    );
    let (banner, detail) = (
        step.summary(),
        Node::prose(DETAIL, title, view, step.explanation()),
    );
    let trace = trace_table(
        predictor,
        &runs,
        word,
        mode,
        steps,
        branch.map(|_| followed),
    );
    let height = trace.rows as u16 + 3;
    let has_branched = runs.first_branching.is_some_and(|first| first <= number);
    let branches = if has_branched {
        branch_list(predictor, &runs, followed)
    } else {
        Node::Nothing
    };
    let lower = Node::Across(vec![
        (
            Fill(3),
            Node::table(TRACE, "side by side", Cursor(0, number), trace),
        ),
        (Fill(1), branches),
    ]);
    let hints = [
        Command::Right,
        Command::PredictWord,
        Command::Parting,
        Command::NextMode,
        Command::Play,
        Command::NextBranching,
        Command::Core,
        Command::NextPredictorView,
        Command::End,
    ];
    let root = Node::Down(vec![
        (
            Length(
                context
                    .area
                    .height
                    .saturating_sub(height + 2)
                    .min(TALLEST_EXPLANATION),
            ),
            detail,
        ),
        (Min(height), lower),
    ]);
    let companion = Some(Link::StepTo(word.clone(), number));
    Ok(Scene {
        home: TRACE,
        stepper: Some(TRACE),
        companion,
        ..Scene::new(vec![banner], root, &hints)
    })
}

fn trace_table<'a>(
    predictor: &Arc<Predictor>,
    runs: &Arc<Runs>,
    word: &'a SharedWord,
    mode: Mode,
    steps: usize,
    followed: Option<usize>,
) -> Table<'a> {
    let extra = matches!(mode, Mode::Optimal | Mode::Deterministic).then_some(mode);
    let modes: Vec<Mode> = [Mode::Maximal, Mode::Minimal]
        .into_iter()
        .chain(extra)
        .chain([Mode::Subset])
        .collect();
    let names = modes
        .iter()
        .map(|&mode| explain::mode_name(mode).to_owned());
    let labels = ["step".to_owned()]
        .into_iter()
        .chain(names)
        .chain(followed.map(|index| format!("branch {}", index + 1)))
        .collect();
    let (predictor, runs) = (predictor.clone(), runs.clone());
    tape(word, steps, labels, move |row, step| {
        let states = match row.checked_sub(1).map(|index| modes.get(index)) {
            None if runs.parting == Some(step) => return cell(Role::No.on(format!("{step}≠"))),
            None => return cell(Role::Faint.on(step.to_string())),
            Some(Some(Mode::Maximal)) => runs.maximal.states(step),
            Some(Some(Mode::Minimal)) => runs.minimal.states(step),
            Some(Some(Mode::Subset)) => runs.subset.states(step),
            Some(Some(_)) => runs.chosen.states(step),
            Some(None) => followed
                .and_then(|index| runs.branches[index].get(step).copied())
                .into_iter()
                .collect(),
        };
        let role = if states.is_empty() {
            Role::Faint
        } else {
            Role::Warning.when(states.len() > 1)
        };
        cell(role.on(explain::states(&predictor, &states)))
    })
}

fn branch_list<'a>(predictor: &Arc<Predictor>, runs: &Arc<Runs>, followed: usize) -> Node<'a> {
    let (count, predictor, runs) = (runs.branches.len(), predictor.clone(), runs.clone());
    if count < 2 {
        return Node::Nothing;
    }
    let entry = move |row: usize, _| {
        let (path, from) = (&runs.branches[row], runs.first_branching.unwrap_or(0));
        let names: Vec<_> = path
            .iter()
            .skip(from)
            .take(40)
            .map(|&state| predictor.nfa.name(state))
            .collect();
        Text::from(names.join(" ")).linked(Link::Place(TRACE, Cursor(0, from)))
    };
    let title = if count == MOST_BRANCHES {
        format!("first {count} branches")
    } else {
        format!("{count} branches")
    };
    Node::table(
        BRANCHES,
        title,
        Cursor(followed, 0),
        Table::list(count, &[], entry),
    )
}

impl Step<'_> {
    fn summary(&self) -> Text {
        let outcome = &self.runs.chosen.outcome;
        let is_good = outcome.is_member() && outcome.accepted != Some(false);
        let parting = self
            .runs
            .parting
            .map_or("maximal and minimal agree".into(), |step| {
                format!("maximal and minimal part at step {}", number(step))
            });
        let foreign = (!self.runs.foreign.is_empty())
            .then(|| format!(" · not in the alphabet: {}", self.runs.foreign.join(" ")));
        (if is_good { Role::Yes } else { Role::No }).on(explain::membership(outcome))
            + format!(" · {parting}")
            + Role::Warning.on(foreign.unwrap_or_default())
    }

    /// The choices of this step, the followed branch's first.
    fn decisions(&self) -> Vec<(Origin, Option<Decision>)> {
        let mut origins = Origin::at_step(&self.runs.chosen, &self.runs.letters, self.number);
        let followed = self
            .branch
            .zip(self.number.checked_sub(1))
            .and_then(|(path, before)| path.get(before));
        origins.sort_by_key(
            |origin| !matches!(origin, Origin::Fork(from, _) if Some(from) == followed),
        );
        origins
            .into_iter()
            .take(MOST_EXPLAINED)
            .map(|origin| {
                (
                    origin,
                    self.predictor
                        .decide(origin, &self.runs.letters[self.number..]),
                )
            })
            .collect()
    }

    fn explanation(&self) -> Vec<Cell> {
        let (decisions, trace) = (self.decisions(), &self.runs.chosen);
        let seen = |decision: &Decision| {
            decision.key_length + usize::from(decision.ending == Ending::NoReader)
        };
        let looked = decisions
            .iter()
            .filter_map(|(_, decision)| decision.as_ref().map(seen))
            .max()
            .filter(|_| self.mode != Mode::Subset);
        let mut lines = self.tape(looked.unwrap_or(0));
        for (origin, decision) in &decisions {
            lines.extend(self.choice(*origin, decision.as_ref()));
        }
        if self.mode == Mode::Optimal && trace.outcome.first_without_handle == Some(self.number) {
            lines.push(cell(
                Role::Warning.on("No handle: maximal simulation takes over."),
            ));
        }
        if self.number >= trace.len() || self.number == self.word.len() {
            let next = self
                .word
                .get(trace.outcome.read)
                .map(|symbol| shown(symbol));
            lines.push(cell(Role::Strong.on(format!(
                "It stops: {}.",
                explain::stop(self.predictor, &trace.outcome, next)
            ))));
        }
        lines
    }

    /// The word around the current letter, and under it the look-ahead that was used.
    fn tape(&self, looked: usize) -> Vec<Cell> {
        let (glyphs, room, step) = (
            self.context.glyphs,
            usize::from(self.context.area.width).saturating_sub(10),
            self.number,
        );
        let symbol = |at: usize| match at + 1 {
            place if place < step => Role::Faint.on(shown(&self.word[at])),
            place if place == step => Role::Marked.on(format!("[{}]", shown(&self.word[at]))),
            place => Role::Accent
                .when(place <= step + looked)
                .on(shown(&self.word[at])),
        };
        let fitting = |places: &mut dyn Iterator<Item = usize>, room: usize| {
            places
                .scan(0, |used, at| {
                    *used += glyphs.width(&symbol(at)) + 1;
                    Some(*used)
                })
                .take_while(|&used| used <= room)
                .count()
        };
        let first = step - fitting(&mut (0..step).rev(), room / 2);
        let last = first + fitting(&mut (first..self.word.len()), room);
        let (mut tape, mut under) = (
            Text::from(if first > 0 { "… " } else { "" }),
            String::from(if first > 0 { "  " } else { "" }),
        );
        for at in first..last {
            let (width, is_ahead) = (
                glyphs.width(&symbol(at)),
                (step..step + looked).contains(&at),
            );
            under += &match () {
                () if at + 1 == step => format!("{:^width$} ", "▲"),
                () if is_ahead => {
                    "─".repeat(width) + if at + 1 < step + looked { "─" } else { " " }
                }
                () => " ".repeat(width + 1),
            };
            tape = tape + symbol(at) + " ";
        }
        let tape = if self.word.is_empty() {
            "ε".into()
        } else {
            tape + if last < self.word.len() { "…" } else { "" }
        };
        let ahead = self.word[step..step + looked]
            .iter()
            .take(20)
            .map(|symbol| shown(symbol))
            .collect::<Vec<_>>()
            .join(" ")
            + if looked > 20 { " …" } else { "" };
        let current = step
            .checked_sub(1)
            .map_or("none yet", |read| shown(&self.word[read]));
        let facts = format!(
            "read {} · current {current} · look-ahead {}",
            number(step.saturating_sub(1)),
            if looked == 0 { "none" } else { &ahead }
        );
        vec![
            tape.cell(),
            cell(Role::Accent.on(under)),
            cell(Role::Faint.on(facts)),
        ]
    }

    fn choice(&self, origin: Origin, decision: Option<&Decision>) -> Vec<Cell> {
        let (predictor, ahead) = (self.predictor, &self.runs.letters[self.number..]);
        let Some(decision) = decision else {
            let Origin::Fork(from, _) = origin else {
                return Vec::new();
            };
            return vec![cell(format!(
                "{} has no edge on {}",
                predictor.nfa.name(from),
                shown(&self.word[self.number - 1])
            ))];
        };
        let among: Vec<State> = decision
            .candidates
            .iter()
            .map(|candidate| candidate.0)
            .collect();
        let key = Role::Accent.on(explain::key(decision, self.mode, &self.speller, ahead));
        let heading = Role::Strong.on(format!(
            "{} {}",
            explain::origin(predictor, origin),
            explain::states(predictor, &among)
        )) + "   "
            + key;
        let core = decision
            .set
            .filter(|&set| predictor.sets[set].k.is_some())
            .and_then(|set| self.context.answers.core(set).ok());
        let candidate = |place: usize| {
            let (kept, why) = explain::candidate(decision, place, self.mode);
            let words = core
                .as_ref()
                .map(|core| explain::annotations(core, place, &self.speller, 3))
                .filter(|words| words.len() < 60);
            let sign = if kept {
                Role::Yes.on("✓ ")
            } else {
                Role::No.on("✗ ")
            };
            cell(
                Text::from("  ")
                    + sign
                    + predictor.nfa.name(among[place])
                    + "  "
                    + words.map(|words| words + "  ").unwrap_or_default()
                    + Role::Faint.when(!kept).on(why),
            )
        };
        let listed = if decision.set.is_some() {
            among.len().min(4 * MOST_EXPLAINED)
        } else {
            0
        };
        [heading.linked(decision.set.map(|_| Link::Command(Command::Core)))]
            .into_iter()
            .chain((0..listed).map(candidate))
            .collect()
    }
}
