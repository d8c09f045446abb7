//! A stable sort that is compiled once. The standard one adds over 10 kB for each type and order.
//!
//! Shared with this workspace's other packages, which depend on one exact version. It is no stable interface.

use std::cmp::Ordering;

/// Up to here, the standard sort goes by insertion too.
const FEW: usize = 20;

/// For items whose comparison costs more than an indirect call, or that are seldom many.
pub fn sort_by<T>(items: &mut [T], order: impl Fn(&T, &T) -> Ordering) {
    if items.len() <= FEW {
        return insertion_sort(items, order);
    }
    let mut sources = sorted_indices(items.len(), &|a, b| order(&items[a], &items[b]));
    // Each cycle of the permutation is followed once, and left as fixed points.
    for start in 0..items.len() {
        let mut place = start;
        loop {
            let source = std::mem::replace(&mut sources[place], place);
            if source == start {
                break;
            }
            items.swap(place, source);
            place = source;
        }
    }
}

/// For a few items. It needs no heap.
pub(crate) fn insertion_sort<T>(items: &mut [T], order: impl Fn(&T, &T) -> Ordering) {
    for next in 1..items.len() {
        let mut place = next;
        while place > 0 && order(&items[place - 1], &items[place]).is_gt() {
            items.swap(place - 1, place);
            place -= 1;
        }
    }
}

/// By the order of a key, which is computed for each comparison.
pub fn sort_by_key<T, K: Ord>(items: &mut [T], key: impl Fn(&T) -> K) {
    sort_by(items, |a, b| key(a).cmp(&key(b)));
}

/// By the items' own order.
pub fn sort<T: Ord>(items: &mut [T]) {
    sort_by(items, T::cmp);
}

/// The numbers below `count`, in this order.
#[inline(never)]
pub(crate) fn sorted_indices(count: usize, order: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let mut indices: Vec<_> = (0..count).collect();
    indices.sort_by(|&a, &b| order(a, b));
    indices
}

#[test]
fn it_sorts_as_the_standard_sort_does() {
    for (count, step) in (0..60).flat_map(|count| (1..11).map(move |step| (count, step))) {
        let mut items: Vec<_> = (0..count).map(|index| (index * index * step % 11, index)).collect();
        let mut expected = items.clone();
        expected.sort_by_key(|item| item.0);
        sort_by(&mut items, |a, b| a.0.cmp(&b.0));
        assert_eq!(items, expected);
    }
}
