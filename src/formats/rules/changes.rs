//! Spells out `[p t] a -> [b d] e` as the strings that it changes: `pa` to `be`, and `ta` to `de`.
//!
//! Each set of the replacement has a partner in the target. It writes the member that has the same place in it as the
//! matched member has in the partner. A matrix writes what it makes of the matched member.

use itertools::Itertools;

use super::slot::{Slot, choices, spell};
use super::variables::Assignment;
use super::vocabulary::Vocabulary;
use super::{matrix_partners, realise};
use crate::engine::ids::{Letter, Word};
use crate::formats::scanner::{Parsed, Scanner};

const NUMBER_THEM: &str = "number the classes, as in C1 C2 -> C1";

/// The two sides of an arrow.
pub(super) struct Sides<'a> {
    pub target: Vec<Slot>,
    pub replacement: Vec<Slot>,
    /// The items of the contexts that have an index. Partners are counted through the target and then through these.
    pub context: Vec<Slot>,
    /// Where the replacement stands in the text.
    pub place: &'a str,
}

pub(super) struct Change {
    pub target: Word,
    pub replacement: Word,
    /// The letter that each indexed item of the contexts must be.
    pub context: Word,
}

/// What one slot of the replacement writes.
struct Writer {
    partner: Option<usize>,
    /// A word for each member of the partner. Without a partner there is one word, or none if no segment fits.
    words: Vec<Word>,
}

impl Writer {
    fn word(&self, choice: &[usize]) -> Option<&[Letter]> {
        let member = match self.partner {
            Some(partner) => choice[partner],
            None => 0,
        };
        self.words.get(member).map(Vec::as_slice)
    }
}

impl Sides<'_> {
    pub(super) fn indices(&self) -> Vec<usize> {
        let slots = self.target.iter().chain(&self.replacement);
        slots.filter_map(|slot| slot.index).collect()
    }

    /// The slots that are matched.
    fn sources(&self) -> Vec<Slot> {
        [&self.target[..], &self.context].concat()
    }

    /// Each string that the target stands for, with its replacement.
    pub(super) fn changes(
        &self,
        assignment: &Assignment,
        scanner: &Scanner,
        vocabulary: &mut Vocabulary,
    ) -> Parsed<Vec<Change>> {
        if let Some(wildcard) = vocabulary.alphabet.any_other() {
            self.check_complements(wildcard, scanner)?;
        }
        self.doubt_lone_index(vocabulary);
        let sources = self.sources();
        if sources.iter().any(|slot| slot.words.is_empty()) {
            return Ok(Vec::new());
        }
        let writers = self.writers(assignment, scanner, vocabulary)?;
        let mut changes = Vec::new();
        for choice in choices(&sources)? {
            let written = writers.iter().map(|writer| writer.word(&choice));
            if let Some(written) = written.collect::<Option<Vec<_>>>()
                && self.context_agrees(&sources, &choice)
            {
                changes.push(Change {
                    target: spell(&self.target, &choice),
                    replacement: written.concat(),
                    context: spell(&self.context, &choice[self.target.len()..]),
                });
            }
        }
        Ok(changes)
    }

    /// An item of the context that repeats no slot of the target is the same segment as all that have its index.
    fn context_agrees(&self, sources: &[Slot], choice: &[usize]) -> bool {
        let matched = |place: usize| &sources[place].words[choice[place]];
        (self.target.len()..sources.len()).all(|item| {
            let mut linked = sources
                .iter()
                .positions(|slot| slot.index == sources[item].index);
            linked.all(|other| matched(other) == matched(item))
                || self.target.contains(&sources[item])
        })
    }

    fn writers(
        &self,
        assignment: &Assignment,
        scanner: &Scanner,
        vocabulary: &mut Vocabulary,
    ) -> Parsed<Vec<Writer>> {
        let sources = self.sources();
        let partners = self.partners(scanner, vocabulary)?;
        let mut writers = Vec::new();
        for (slot, partner) in self.replacement.iter().zip(partners) {
            let words = match (&slot.matrix, partner) {
                (Some(matrix), Some(partner)) => {
                    let values = matrix.values(assignment);
                    let changed = |word: &Word| realise::word(word, &values, vocabulary);
                    sources[partner].words.iter().map(changed).collect()
                }
                _ => slot.words.clone(),
            };
            writers.push(Writer { partner, words });
        }
        Ok(writers)
    }

    /// A machine cannot remember a symbol that it does not know: it can only copy it, once, as it reads it.
    fn check_complements(&self, wildcard: Letter, scanner: &Scanner) -> Parsed<()> {
        let is_open = |slot: &&Slot| slot.words.iter().any(|word| word.contains(&wildcard));
        let written: Vec<&Slot> = self.replacement.iter().filter(is_open).collect();
        let is_single = |slot: &Slot| slot.words.iter().all(|word| word.len() == 1);
        let has_matrix = self.replacement.iter().any(|slot| slot.matrix.is_some());
        let reads_open = self.target.iter().any(|slot| is_open(&slot));
        let can_write = match (&self.target[..], &written[..]) {
            ([read], []) if has_matrix && reads_open => {
                self.replacement.len() == 1 && is_single(read)
            }
            (_, []) if has_matrix => !reads_open,
            (_, []) => true,
            ([read], [copy]) => read == *copy && is_single(read),
            _ => false,
        };
        let mut read = self.target.iter().filter(is_open).array_combinations();
        let compares = read.any(|[slot, other]| slot.index.is_some() && slot == other);
        let is_linked = self.context.iter().any(|slot| is_open(&slot));
        if can_write && !compares && !is_linked {
            return Ok(());
        }
        Err(scanner.problem_at(
            self.place,
            "a complement has symbols without end, which cannot be paired, compared or moved",
            "list the members of the class, or move it into the context",
        ))
    }

    fn doubt_lone_index(&self, vocabulary: &mut Vocabulary) {
        let slots = self
            .target
            .iter()
            .chain(&self.replacement)
            .chain(&self.context);
        if slots.filter(|slot| slot.index.is_some()).count() == 1 {
            let note = "a number after a class in a target was read as an index, not as a count; write C{2} for two";
            vocabulary.note(note.into());
        }
    }

    /// For each slot of the replacement, its partner in the target. A slot with one member needs none.
    fn partners(
        &self,
        scanner: &Scanner,
        vocabulary: &mut Vocabulary,
    ) -> Parsed<Vec<Option<usize>>> {
        let mut partners = vec![None; self.replacement.len()];
        let mut unindexed = Vec::new();
        let mut changed = Vec::new();
        for (place, slot) in self.replacement.iter().enumerate() {
            if slot.matrix.is_some() {
                let found =
                    matrix_partners::partner(&self.target, &self.context, &self.replacement, place);
                partners[place] = found.map_err(|problem| {
                    scanner.problem_at(self.place, problem.cause, problem.remedy)
                })?;
                changed.extend(partners[place]);
                continue;
            }
            if slot.words.len() == 1 {
                continue;
            }
            match slot.index {
                Some(_) => partners[place] = Some(self.partner_by_index(slot, scanner)?),
                None => unindexed.push(place),
            }
        }
        let sets: Vec<&Slot> = unindexed.iter().map(|&at| &self.replacement[at]).collect();
        let found = self.partners_without_index(&sets, &changed, scanner, vocabulary)?;
        for (place, partner) in unindexed.into_iter().zip(found) {
            partners[place] = Some(partner);
        }
        Ok(partners)
    }

    /// The same class with the same index, or else the one slot of that size that has the index.
    fn partner_by_index(&self, slot: &Slot, scanner: &Scanner) -> Parsed<usize> {
        let fits =
            |other: &Slot| other.index == slot.index && other.words.len() == slot.words.len();
        let same = self.sources().iter().position(|other| other == slot);
        let fitting = self.target.iter().positions(fits).exactly_one().ok();
        let in_context = self
            .context
            .iter()
            .position(fits)
            .map(|at| self.target.len() + at);
        same.or(fitting).or(in_context).ok_or_else(|| {
            let cause = "no one set of the target has this index and this size";
            scanner.problem_at(self.place, cause, NUMBER_THEM)
        })
    }

    /// Sets that each stand once in the target are copied from there. Otherwise the n-th set goes with the n-th
    /// of those that no matrix has `changed`.
    fn partners_without_index(
        &self,
        sets: &[&Slot],
        changed: &[usize],
        scanner: &Scanner,
        vocabulary: &mut Vocabulary,
    ) -> Parsed<Vec<usize>> {
        let is_set = |slot: &Slot| slot.words.len() > 1;
        let mut candidates: Vec<usize> = self.target.iter().positions(is_set).collect();
        candidates.retain(|place| !changed.contains(place));
        let in_order = self.partners_in_order(sets, &candidates);
        let twins = |set: &Slot| -> Vec<usize> {
            let is_twin = |other: &Slot| other.words == set.words;
            self.target.iter().positions(is_twin).collect()
        };
        let twins: Vec<Vec<usize>> = sets.iter().map(|set| twins(set)).collect();
        let copied = twins.concat();
        if twins.iter().all(|places| places.len() == 1) && copied.iter().all_unique() {
            if in_order.is_some_and(|in_order| in_order != copied) {
                vocabulary.note(format!(
                    "a class of the replacement was copied from the same class in the target; to pair it with another, {NUMBER_THEM}"
                ));
            }
            return Ok(copied);
        }
        let is_uneven = sets.len() != candidates.len();
        let has_indices = self.target.iter().any(|slot| slot.index.is_some());
        if (is_uneven || has_indices) && twins.iter().any(|places| places.len() > 1) {
            let cause =
                "the class stands more than once in the target, and it is not said which one stays";
            return Err(scanner.problem_at(self.place, cause, NUMBER_THEM));
        }
        let Some(in_order) = in_order else {
            let size = sets.last().map_or(0, |set| set.words.len());
            return Err(scanner.problem_at(
                self.place,
                format!("a set of {size} symbols replaces no set of that size"),
                "pair sets member by member, as in [p t k] -> [b d g]",
            ));
        };
        if sets.len() < candidates.len() {
            vocabulary.note(format!(
                "the sets of the replacement were paired with the first sets of the target; to say which, {NUMBER_THEM}"
            ));
        }
        Ok(in_order)
    }

    /// `None` unless the sizes agree. The only set of a target is the partner of all, as in `C -> C C`.
    fn partners_in_order(&self, sets: &[&Slot], candidates: &[usize]) -> Option<Vec<usize>> {
        let partners = match candidates {
            [only] => vec![*only; sets.len()],
            _ => candidates.get(..sets.len())?.to_vec(),
        };
        for (set, &partner) in sets.iter().zip(&partners) {
            if set.words.len() != self.target[partner].words.len() {
                return None;
            }
        }
        Some(partners)
    }
}
