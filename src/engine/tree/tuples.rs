//! The ways to choose the children of a node.

use std::cmp::Ordering;

use crate::engine::budget::Limited;

/// Visits every way to take one item from each list. The last list turns fastest, as in an odometer.
pub(super) fn for_each_tuple<T: Copy>(
    lists: &[&[T]],
    mut visit: impl FnMut(&[T]) -> Limited<()>,
) -> Limited<()> {
    if lists.iter().any(|list| list.is_empty()) {
        return Ok(());
    }
    let mut tuple: Vec<T> = lists.iter().map(|list| list[0]).collect();
    let mut chosen = vec![0; lists.len()];
    loop {
        visit(&tuple)?;
        let can_turn = |&position: &usize| chosen[position] + 1 < lists[position].len();
        let Some(turning) = (0..lists.len()).rfind(can_turn) else {
            return Ok(());
        };
        chosen[turning] += 1;
        tuple[turning] = lists[turning][chosen[turning]];
        for later in turning + 1..lists.len() {
            chosen[later] = 0;
            tuple[later] = lists[later][0];
        }
    }
}

/// Narrows the lists to the tuples in which `newest` first occurs at `position`. Where a list has `newest`, it is the last item.
///
/// When lists grow an item at a time, the new tuples are those with the newest item. Taking each position in turn gives each of
/// them just once.
pub(super) fn first_using<'a>(
    newest: &'a usize,
    position: usize,
    lists: impl Iterator<Item = &'a Vec<usize>>,
) -> Vec<&'a [usize]> {
    let newest = std::slice::from_ref(newest);
    let narrow = |(index, list): (usize, &'a Vec<usize>)| match index.cmp(&position) {
        Ordering::Less => list.strip_suffix(newest).unwrap_or(list),
        Ordering::Equal => newest,
        Ordering::Greater => list,
    };
    lists.enumerate().map(narrow).collect()
}
