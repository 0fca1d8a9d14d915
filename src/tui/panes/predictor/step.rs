//! The explanation of one step: each choice in it, and why each candidate is kept or dropped.

use std::sync::Arc;

use super::look_ahead::LookAhead;
use super::parts::STEP;
use crate::engine::ids::{Letter, State};
use crate::engine::predictor::{Core, Decision, Ending, Mode, Origin, Predictor};
use crate::formats::word::{Speller, shown};
use crate::report::explain::{number, predictor as explain};
use crate::session::answers::predictor::Runs;
use crate::session::view::SharedWord;
use crate::tui::cell::{Cell, cell};
use crate::tui::command::Command;
use crate::tui::link::Link;
use crate::tui::panes::context::Context;
use crate::tui::scene::Node;
use crate::tui::text::{Role, Text};

const MOST_CHOICES: usize = 12;
const MOST_CANDIDATES: usize = 48;
const MOST_SELECTORS: usize = 3;
/// Selectors that take this many bytes would crowd out the reason beside them.
const TOO_LONG_SELECTORS: usize = 60;

pub(super) struct Step<'scene, 'run> {
    pub context: Context<'scene>,
    pub predictor: &'run Arc<Predictor>,
    pub runs: &'run Arc<Runs>,
    pub word: &'scene SharedWord,
    pub mode: Mode,
    pub number: usize,
    /// The branch that is followed, if there are several.
    pub followed: Option<usize>,
}

struct Choice {
    origin: Origin,
    /// `None` if there is no edge to take.
    decision: Option<Decision>,
}

impl Choice {
    /// The key, and the letter after it if no candidate could read that.
    fn letters_seen(&self) -> usize {
        match &self.decision {
            Some(decision) if decision.ending == Ending::NoReader => decision.key_length + 1,
            Some(decision) => decision.key_length,
            None => 0,
        }
    }
}

impl<'scene> Step<'scene, '_> {
    pub(super) fn part(&self) -> Node<'scene> {
        let mode = explain::mode_name(self.mode);
        let title = format!(
            "step {} of {} · {mode}",
            number(self.number),
            number(self.word.len())
        );
        Node::prose(STEP, title, self.context.view, self.explanation())
    }

    fn explanation(&self) -> Vec<Cell> {
        let choices = self.choices();
        let speller = Speller::new(&self.predictor.nfa.alphabet);
        let mut lines = self.look_ahead(&choices).lines(self.context.area);
        for choice in &choices {
            match &choice.decision {
                Some(decision) => lines.extend(self.decided(choice.origin, decision, &speller)),
                None => lines.extend(self.missing_edge(choice.origin)),
            }
        }
        let trace = &self.runs.chosen;
        if self.mode == Mode::Optimal && trace.outcome.first_without_handle == Some(self.number) {
            let warning = Role::Warning.on("No handle: maximal simulation takes over.");
            lines.push(warning.cell());
        }
        if self.number >= trace.len() || self.number == self.word.len() {
            lines.push(self.why_it_stops());
        }
        lines
    }

    fn letters_ahead(&self) -> &[Letter] {
        &self.runs.letters[self.number..]
    }

    /// The state that the followed branch leaves in this step.
    fn followed_state(&self) -> Option<State> {
        let branch = &self.runs.branches[self.followed?];
        branch.get(self.number.checked_sub(1)?).copied()
    }

    /// The followed branch's choice comes first.
    fn choices(&self) -> Vec<Choice> {
        let followed = self.followed_state();
        let is_followed =
            |origin: Origin| matches!(origin, Origin::Fork(from, _) if Some(from) == followed);
        let mut origins = Origin::at_step(&self.runs.chosen, &self.runs.letters, self.number);
        origins.sort_by_key(|&origin| !is_followed(origin));
        origins.truncate(MOST_CHOICES);
        let choice = |origin| Choice {
            origin,
            decision: self.predictor.decide(origin, self.letters_ahead()),
        };
        origins.into_iter().map(choice).collect()
    }

    fn look_ahead(&self, choices: &[Choice]) -> LookAhead<'_> {
        let length = match self.mode {
            Mode::Subset => 0,
            _ => choices.iter().map(Choice::letters_seen).max().unwrap_or(0),
        };
        LookAhead {
            word: self.word,
            alphabet: &self.predictor.nfa.alphabet,
            step: self.number,
            length,
            glyphs: self.context.glyphs,
        }
    }

    fn missing_edge(&self, origin: Origin) -> Option<Cell> {
        let Origin::Fork(from, _) = origin else {
            return None;
        };
        let state = self.predictor.nfa.name(from);
        let symbol = shown(&self.word[self.number - 1]);
        Some(cell(format!("{state} has no edge on {symbol}")))
    }

    /// A heading, and at a fork a line for each candidate.
    fn decided(&self, origin: Origin, decision: &Decision, speller: &Speller) -> Vec<Cell> {
        let heading = self.heading(origin, decision, speller);
        let Some(set) = decision.set else {
            return vec![heading.cell()];
        };
        let core = self.core_if_predictable(set);
        let mut lines = vec![heading.linked(Link::Command(Command::Core))];
        for place in 0..decision.candidates.len().min(MOST_CANDIDATES) {
            lines.push(self.candidate(decision, place, core.as_deref(), speller));
        }
        lines
    }

    fn core_if_predictable(&self, set: usize) -> Option<Arc<Core>> {
        match self.predictor.sets[set].k {
            Some(_) => self.context.answers.core(set).ok(),
            None => None,
        }
    }

    fn heading(&self, origin: Origin, decision: &Decision, speller: &Speller) -> Text {
        let states: Vec<State> = decision
            .candidates
            .iter()
            .map(|&(state, _)| state)
            .collect();
        let origin = explain::origin(self.predictor, origin);
        let candidates = explain::states(self.predictor, &states);
        let key = explain::key(decision, self.mode, speller, self.letters_ahead());
        Role::Strong.on(format!("{origin} {candidates}")) + "   " + Role::Accent.on(key)
    }

    fn candidate(
        &self,
        decision: &Decision,
        place: usize,
        core: Option<&Core>,
        speller: &Speller,
    ) -> Cell {
        let (state, _) = decision.candidates[place];
        let (is_kept, reason) = explain::candidate(decision, place, self.mode);
        let sign = if is_kept {
            Role::Yes.on("✓ ")
        } else {
            Role::No.on("✗ ")
        };
        let mut line = Text::from("  ") + sign + self.predictor.nfa.name(state) + "  ";
        if let Some(core) = core {
            let selectors = explain::annotations(core, place, speller, MOST_SELECTORS);
            if selectors.len() < TOO_LONG_SELECTORS {
                line = line + selectors + "  ";
            }
        }
        cell(line + Role::Faint.when(!is_kept).on(reason))
    }

    fn why_it_stops(&self) -> Cell {
        let outcome = &self.runs.chosen.outcome;
        let next = self.word.get(outcome.read).map(|symbol| shown(symbol));
        let reason = explain::stop(self.predictor, outcome, next);
        cell(Role::Strong.on(format!("It stops: {reason}.")))
    }
}
