//! Which segment a matrix of the replacement changes: the one with its index, or the one in its place.

use itertools::Itertools;

use super::slot::Slot;
use crate::formats::problem::Problem;

const NUMBER_THEM: &str = "number the positions, as in [+syl]1 [+nasal]2 -> [+long]1";

/// The partner of the matrix at `place` in the replacement, among the target's slots and then the context's.
/// `None` if it has none, and itself describes the one segment to write.
pub(super) fn partner(
    target: &[Slot],
    context: &[Slot],
    replacement: &[Slot],
    place: usize,
) -> Result<Option<usize>, Problem> {
    let slot = &replacement[place];
    let sources = [target, context].concat();
    let found = match slot.index {
        Some(_) => Some(by_index(slot, &sources)?),
        None => by_place(target, replacement, place)?,
    };
    let has_class = slot.matrix.iter().any(|matrix| matrix.class.is_some());
    match found {
        Some(found) if has_class && sources[found].matrix != slot.matrix => Err(Problem::new(
            "a matrix that changes a segment cannot hold a class",
            "list only the values that change",
        )),
        None if slot.words.len() > 1 => Err(Problem::new(
            format!(
                "the matrix changes no segment of the target, and describes {} segments",
                slot.words.len()
            ),
            format!("add values until one is left, or {NUMBER_THEM}"),
        )),
        _ => Ok(found),
    }
}

fn by_index(slot: &Slot, sources: &[Slot]) -> Result<usize, Problem> {
    let same = sources.iter().position(|other| other == slot);
    let first = sources.iter().position(|other| other.index == slot.index);
    let mut indexed = sources.iter().filter(|other| other.index == slot.index);
    match (same, first) {
        (Some(same), _) => Ok(same),
        (None, Some(first)) if indexed.all_equal() => Ok(first),
        _ => Err(Problem::new("no one position has this index", NUMBER_THEM)),
    }
}

fn by_place(target: &[Slot], replacement: &[Slot], place: usize) -> Result<Option<usize>, Problem> {
    let found = if target.len() == 1 {
        0
    } else if target.len() == replacement.len() {
        if moves_a_position(target, replacement) {
            let cause = "positions move, and it is not said which one the matrix changes";
            return Err(Problem::new(cause, NUMBER_THEM));
        }
        place
    } else {
        return Ok(copy_in_order(target, replacement, place));
    };
    Ok(Some(found).filter(|&found| !target[found].is_nothing()))
}

/// The two sides have the same length.
fn moves_a_position(target: &[Slot], replacement: &[Slot]) -> bool {
    let pairs = replacement.iter().zip(target);
    let displaced = pairs.filter(|(written, read)| written != read && target.contains(written));
    let displaced: Vec<&Slot> = displaced.map(|(written, _)| written).collect();
    // One matrix on its own may be the change, as in `[+syl] [+nasal] -> [+nasal] 0`.
    let is_copy = |slot: &&Slot| slot.matrix.is_none() || slot.index.is_some();
    displaced.len() > 1 || displaced.iter().any(is_copy)
}

/// As in `[-syl] [-syl] -> [-syl] ə [-syl]`, where the same matrices stand on both sides in the same order.
fn copy_in_order(target: &[Slot], replacement: &[Slot], place: usize) -> Option<usize> {
    let is_matrix = |slot: &Slot| slot.matrix.is_some();
    let read = target.iter().filter(|slot| is_matrix(slot));
    if !read.eq(replacement.iter().filter(|slot| is_matrix(slot))) {
        return None;
    }
    let earlier = replacement[..place].iter().positions(is_matrix).count();
    target.iter().positions(is_matrix).nth(earlier)
}
