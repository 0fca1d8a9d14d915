//! Spells out `[p t] a -> [b d] e` as the strings that it changes: `pa` to `be`, and `ta` to `de`.
//!
//! Each set of the replacement has a partner in the target. It writes the member that has the same place in it as the
//! matched member has in the partner.

use itertools::Itertools;

use super::vocabulary::Vocabulary;
use crate::engine::budget::Limit;
use crate::engine::ids::{Letter, Word};
use crate::formats::problem::Failure;
use crate::formats::scanner::{Parsed, Scanner};

const MOST_TARGETS: usize = 10_000;
const NUMBER_THEM: &str = "number the classes, as in C1 C2 -> C1";

/// One item of a target or a replacement.
#[derive(Clone, PartialEq, Eq)]
pub(super) struct Slot {
    /// What may stand here, in the order written. Nothing is the empty word.
    pub words: Vec<Word>,
    /// The 1 of `C1`. Equal slots with an index stand for the same member.
    pub index: Option<usize>,
}

/// The two sides of an arrow.
pub(super) struct Sides<'a> {
    pub target: Vec<Slot>,
    pub replacement: Vec<Slot>,
    /// Where the replacement stands in the text.
    pub place: &'a str,
}

/// Every string that has a member of each slot in turn.
pub(super) fn strings(slots: &[Slot]) -> Parsed<Vec<Word>> {
    let choices = choices(slots)?;
    Ok(choices.iter().map(|choice| spell(slots, choice)).collect())
}

/// A choice is the place of one member in each slot.
fn choices(slots: &[Slot]) -> Parsed<Vec<Vec<usize>>> {
    let sizes = slots.iter().map(|slot| slot.words.len());
    if sizes.clone().fold(1, usize::saturating_mul) > MOST_TARGETS {
        return Err(Failure::Limit(Limit::Fixed {
            what: "the strings that a target stands for",
            most: MOST_TARGETS,
            remedy: "move some of it into the context",
        }));
    }
    let agrees = |choice: &Vec<usize>| {
        let indexed = slots.iter().zip(choice);
        let indexed = indexed.filter(|(slot, _)| slot.index.is_some());
        let mut pairs = indexed.array_combinations();
        pairs.all(|[(slot, member), (other, other_member)]| slot != other || member == other_member)
    };
    let choices = sizes.map(|size| 0..size).multi_cartesian_product();
    Ok(choices.filter(agrees).collect())
}

fn spell(slots: &[Slot], choice: &[usize]) -> Word {
    let members = slots.iter().zip(choice);
    let members = members.flat_map(|(slot, &member)| &slot.words[member]);
    members.copied().collect()
}

impl Sides<'_> {
    pub(super) fn has_indices(&self) -> bool {
        self.target.iter().any(|slot| slot.index.is_some())
    }

    /// Each string that the target stands for, with its replacement, as the engine's `Rewrite` holds them.
    pub(super) fn changes(
        &self,
        scanner: &Scanner,
        vocabulary: &mut Vocabulary,
    ) -> Parsed<Vec<(Word, Word)>> {
        if let Some(wildcard) = vocabulary.alphabet.any_other() {
            self.check_complements(wildcard, scanner)?;
        }
        self.doubt_lone_index(vocabulary);
        let partners = self.partners(scanner, vocabulary)?;
        let mut changes = Vec::new();
        for choice in choices(&self.target)? {
            let member = |partner: &Option<usize>| partner.map_or(0, |slot| choice[slot]);
            let written: Vec<usize> = partners.iter().map(member).collect();
            changes.push((
                spell(&self.target, &choice),
                spell(&self.replacement, &written),
            ));
        }
        Ok(changes)
    }

    /// A machine cannot remember a symbol that it does not know: it can only copy it, once, as it reads it.
    fn check_complements(&self, wildcard: Letter, scanner: &Scanner) -> Parsed<()> {
        let is_open = |slot: &&Slot| slot.words.iter().any(|word| word.contains(&wildcard));
        let written: Vec<&Slot> = self.replacement.iter().filter(is_open).collect();
        let is_single = |slot: &Slot| slot.words.iter().all(|word| word.len() == 1);
        let can_write = match (&self.target[..], &written[..]) {
            (_, []) => true,
            ([read], [copy]) => read == *copy && is_single(read),
            _ => false,
        };
        let mut read = self.target.iter().filter(is_open).array_combinations();
        let compares = read.any(|[slot, other]| slot.index.is_some() && slot == other);
        if can_write && !compares {
            return Ok(());
        }
        Err(scanner.problem_at(
            self.place,
            "a complement has symbols without end, which cannot be paired, compared or moved",
            "list the members of the class, or move it into the context",
        ))
    }

    fn doubt_lone_index(&self, vocabulary: &mut Vocabulary) {
        let slots = self.target.iter().chain(&self.replacement);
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
        for (place, slot) in self.replacement.iter().enumerate() {
            if slot.words.len() == 1 {
                continue;
            }
            match slot.index {
                Some(_) => partners[place] = Some(self.partner_by_index(slot, scanner)?),
                None => unindexed.push(place),
            }
        }
        let sets: Vec<&Slot> = unindexed.iter().map(|&at| &self.replacement[at]).collect();
        let found = self.partners_without_index(&sets, scanner, vocabulary)?;
        for (place, partner) in unindexed.into_iter().zip(found) {
            partners[place] = Some(partner);
        }
        Ok(partners)
    }

    /// The same class with the same index, or else the one slot of that size that has the index.
    fn partner_by_index(&self, slot: &Slot, scanner: &Scanner) -> Parsed<usize> {
        let fits =
            |other: &Slot| other.index == slot.index && other.words.len() == slot.words.len();
        let same = self.target.iter().position(|other| other == slot);
        let fitting = self.target.iter().positions(fits).exactly_one().ok();
        same.or(fitting).ok_or_else(|| {
            let cause = "no one set of the target has this index and this size";
            scanner.problem_at(self.place, cause, NUMBER_THEM)
        })
    }

    /// Sets that each stand once in the target are copied from there. Otherwise the n-th set goes with the n-th.
    fn partners_without_index(
        &self,
        sets: &[&Slot],
        scanner: &Scanner,
        vocabulary: &mut Vocabulary,
    ) -> Parsed<Vec<usize>> {
        let is_set = |slot: &Slot| slot.words.len() > 1;
        let candidates: Vec<usize> = self.target.iter().positions(is_set).collect();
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
        let has_indices = self.has_indices();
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
