//! Sorting lists that are nearly always short. The standard sort is long, and would be compiled
//! anew for each type and order.

use std::cmp::Ordering;

/// Up to this length, insertion is the quickest.
const SHORT: usize = 12;

/// A stable sort.
pub fn sort_by<T>(items: &mut [T], order: impl Fn(&T, &T) -> Ordering) {
    if items.len() <= SHORT {
        for end in 1..items.len() {
            let mut i = end;
            while i > 0 && order(&items[i - 1], &items[i]).is_gt() {
                items.swap(i - 1, i);
                i -= 1;
            }
        }
        return;
    }
    let mut sources = sorted_indices(items.len(), &|i, j| order(&items[i], &items[j]));
    // Round each cycle of the permutation once.
    for start in 0..items.len() {
        let mut i = start;
        loop {
            let source = std::mem::replace(&mut sources[i], i);
            if source == start {
                break;
            }
            items.swap(i, source);
            i = source;
        }
    }
}

#[inline(never)]
fn sorted_indices(count: usize, order: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let mut indices: Vec<_> = (0..count).collect();
    indices.sort_by(|&i, &j| order(i, j));
    indices
}

#[test]
fn short_and_long_lists_are_sorted_stably() {
    for length in 0..4 * SHORT {
        let mut items: Vec<_> = (0..length).map(|i| (i * 37 % 11, i)).collect();
        let mut want = items.clone();
        want.sort();
        sort_by(&mut items, |a, b| a.0.cmp(&b.0));
        assert_eq!(items, want);
    }
}
