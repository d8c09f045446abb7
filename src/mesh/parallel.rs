//! Work on all threads where there is enough of it. It comes as `dyn`, so that little of rayon is compiled again.

use rayon::prelude::*;

/// Fewer faces are not worth another thread.
const PARALLEL_FACES: usize = 2048;

/// The items for the numbers up to `count`, each of which takes as much work as this many `faces`.
pub fn tabulate<T: Send>(count: usize, faces: usize, item: &(dyn Fn(usize) -> T + Sync)) -> Vec<T> {
    let mut items = Vec::with_capacity(count);
    if count * faces < PARALLEL_FACES {
        items.extend((0..count).map(item));
    } else {
        (0..count).into_par_iter().map(item).collect_into_vec(&mut items);
    }
    items
}

/// Runs two tasks that have this many `faces` between them.
pub fn both(faces: usize, left: &mut (dyn FnMut() + Send), right: &mut (dyn FnMut() + Send)) {
    if faces < PARALLEL_FACES {
        left();
        right();
    } else {
        rayon::join(left, right);
    }
}
