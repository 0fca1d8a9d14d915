//! The critical sets in the report of `predict`.

use std::cell::Cell;

use serde_json::{Map, Value, json};

use super::json::{self, JsonWord};
use super::output::{Lines, Outcome, note};
use super::paging::Paging;
use super::predict::names;
use crate::engine::budget::{Budget, Limit, Limited};
use crate::engine::ids::State;
use crate::engine::predictor::{Core, Origin, Predictor, Product};
use crate::engine::word_dag::WordDag;
use crate::formats::word::Speller;
use crate::report::explain::{number, predictor as explain};

/// Unless cores were asked for, one that needs more than this is left out.
const UNASKED_CORE_MEMORY: usize = 128 << 20;
const SELECTORS_PRINTED: usize = 8;

pub(crate) struct SetReport<'a> {
    predictor: &'a Predictor,
    speller: Speller,
    with_core: bool,
    with_product: bool,
    paging: &'a Paging,
    budget: &'a Budget,
    hit_limit: Cell<bool>,
}

impl<'a> SetReport<'a> {
    pub(crate) fn new(
        predictor: &'a Predictor,
        with_core: bool,
        with_product: bool,
        paging: &'a Paging,
        budget: &'a Budget,
    ) -> Self {
        Self {
            predictor,
            speller: Speller::new(&predictor.nfa.alphabet),
            with_core,
            with_product,
            paging,
            budget,
            hit_limit: Cell::new(false),
        }
    }

    pub(crate) fn outcome(&self) -> Outcome {
        if self.hit_limit.get() {
            Outcome::LimitReached
        } else {
            Outcome::Answered
        }
    }

    /// Notes a limit, so that the rest of the report can still be given.
    fn unless_too_large<T>(&self, set: usize, asked: bool, built: Limited<T>) -> Option<T> {
        let among = explain::states(self.predictor, &self.predictor.sets[set].states);
        let remark = |limit: &Limit| match asked {
            true => format!("{among}: {limit}"),
            false => format!(
                "the core of {among} is large, so its selectors are left out; --core builds it"
            ),
        };
        self.hit_limit
            .set(self.hit_limit.get() || (asked && built.is_err()));
        built.inspect_err(|limit| note(&remark(limit))).ok()
    }

    fn core(&self, set: usize) -> Option<Core> {
        let budget = if self.with_core {
            self.budget.clone()
        } else {
            self.budget.at_most(UNASKED_CORE_MEMORY)
        };
        let is_wanted = self.with_core || self.predictor.sets[set].k.is_some();
        is_wanted.then(|| {
            self.unless_too_large(set, self.with_core, Core::of(self.predictor, set, &budget))
        })?
    }

    fn nullary(&self, set: usize, core: &Core) -> Option<Option<WordDag>> {
        self.with_core.then(|| {
            self.unless_too_large(
                set,
                true,
                core.nullary_words(self.speller.alphabet.len(), self.budget),
            )
        })?
    }

    fn product(&self, set: usize) -> Option<Product> {
        self.with_product.then(|| {
            self.unless_too_large(set, true, Product::whole(self.predictor, set, self.budget))
        })?
    }

    pub(crate) fn json(&self) -> Limited<Vec<Value>> {
        (0..self.predictor.sets.len())
            .map(|set| self.set_json(set))
            .collect()
    }

    fn set_json(&self, index: usize) -> Limited<Value> {
        let (predictor, set, speller) =
            (self.predictor, &self.predictor.sets[index], &self.speller);
        let fork = |origin: &Origin| match *origin {
            Origin::Initial => None,
            Origin::Fork(from, letter) => {
                Some(json!({"from": predictor.nfa.name(from), "symbol": speller.symbol(letter)}))
            }
        };
        let mut report = json!({
            "states": names(predictor, &set.states), "k": set.k, "initial": set.origins.contains(&Origin::Initial),
            "forks": set.origins.iter().filter_map(fork).collect::<Vec<_>>(), "reachable": set.reachable,
        });
        if let Some(lasso) = predictor.endless_word(index, self.budget)? {
            let pair = names(predictor, &<[_; 2]>::from(lasso.stem.from));
            report["endless"] = json!({"states": pair, "u": JsonWord(speller, lasso.stem.word), "v": JsonWord(speller, lasso.cycle)});
        }
        let page = |words: &Option<WordDag>| {
            json!(words.as_ref().map(|words| {
                self.paging
                    .page(words)
                    .into_iter()
                    .map(|word| JsonWord(speller, word))
                    .collect::<Vec<_>>()
            }))
        };
        let total =
            |words: &Option<WordDag>| json!(words.as_ref().map(|words| json::count(words.count())));
        if let Some(core) = self.core(index) {
            for (field, lists) in [
                ("selector", &core.selectors),
                ("nonselector", &core.nonselectors),
            ] {
                let filled = || {
                    set.states
                        .iter()
                        .zip(lists)
                        .filter(|(_, words)| words.as_ref().is_none_or(|words| words.len() > 0))
                };
                let by_state = |value: &dyn Fn(&Option<WordDag>) -> Value| {
                    filled()
                        .map(|(&q, words)| (predictor.nfa.name(q).into(), value(words)))
                        .collect::<Map<_, _>>()
                };
                report[format!("{field}s")] = by_state(&page).into();
                report[format!("{field}_counts")] = by_state(&total).into();
            }
            if let Some(nullary) = self.nullary(index, &core) {
                (report["nullary"], report["nullary_count"], report["core"]) = (
                    page(&nullary),
                    total(&nullary),
                    self.graph_json(index, &core.graph),
                );
            }
        }
        self.product(index)
            .iter()
            .for_each(|product| report["product"] = self.graph_json(index, product));
        Ok(report)
    }

    fn graph_json(&self, set: usize, graph: &Product) -> Value {
        let node = |node: State| {
            let component = |place| {
                names(
                    self.predictor,
                    &graph.tuples[node.index()]
                        .component(place)
                        .collect::<Vec<_>>(),
                )
            };
            let next = self.speller.alphabet.letters().filter_map(|a| {
                Some((
                    self.speller.symbol(a).to_owned(),
                    graph.next(node, a)?.0.into(),
                ))
            });
            json!({
                "tuple": (0..self.predictor.sets[set].states.len()).map(component).collect::<Vec<_>>(),
                "kind": explain::tuple_kind(self.predictor, set, graph, node), "next": next.collect::<Map<_, _>>(),
            })
        };
        State::all(graph.tuples.len()).map(node).collect()
    }

    pub(crate) fn readable(&self, lines: &mut Lines) -> Limited<()> {
        let (predictor, speller) = (self.predictor, &self.speller);
        for (index, set) in predictor.sets.iter().enumerate() {
            let origins: Vec<String> = set
                .origins
                .iter()
                .map(|&origin| explain::origin(predictor, origin))
                .collect();
            let finding = match predictor.endless_word(index, self.budget)? {
                Some(lasso) => format!(
                    "unpredictable, because {}",
                    explain::endless(predictor, speller, &lasso)
                ),
                None => format!("k = {}", number(set.k.unwrap_or(0))),
            };
            let unreachable = if set.reachable { "" } else { " (unreachable)" };
            lines.push(format!(
                "{} {}{unreachable}: {finding}",
                origins.join(", "),
                explain::states(predictor, &set.states)
            ));
            if let Some(core) = self.core(index) {
                let most = self.paging.limit_or(SELECTORS_PRINTED);
                let row = |(place, &state): (usize, &State)| {
                    vec![
                        predictor.nfa.name(state).into(),
                        explain::annotations(&core, place, speller, most),
                    ]
                };
                lines.table(&set.states.iter().enumerate().map(row).collect::<Vec<_>>());
                if let Some(nullary) = self.nullary(index, &core) {
                    let listed = |words: WordDag| {
                        format!(
                            "({}) {}",
                            number(words.count()),
                            words
                                .words()
                                .take(most)
                                .map(|word| speller.word(&word))
                                .collect::<Vec<_>>()
                                .join(", ")
                        )
                    };
                    lines.push(format!(
                        "  nullary words {}",
                        nullary.map_or("(infinitely many)".into(), listed)
                    ));
                    self.graph_lines(lines, "core", index, &core.graph);
                }
            }
            self.product(index)
                .iter()
                .for_each(|product| self.graph_lines(lines, "product", index, product));
        }
        Ok(())
    }

    fn graph_lines(&self, lines: &mut Lines, title: &str, set: usize, graph: &Product) {
        let letters = self.speller.alphabet.letters();
        let header = [title, "", ""]
            .into_iter()
            .chain(letters.clone().map(|letter| self.speller.letter(letter)))
            .map(String::from)
            .collect();
        let row = |node: State| {
            let about = [
                node.0.to_string(),
                explain::tuple(self.predictor, set, graph, node),
                explain::tuple_kind(self.predictor, set, graph, node),
            ];
            about
                .into_iter()
                .chain(letters.clone().map(|letter| {
                    graph
                        .next(node, letter)
                        .map_or(String::new(), |to| to.0.to_string())
                }))
                .collect()
        };
        lines.table(
            &[header]
                .into_iter()
                .chain(State::all(graph.tuples.len()).map(row))
                .collect::<Vec<_>>(),
        );
    }
}
