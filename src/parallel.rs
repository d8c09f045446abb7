//! Work on the current rayon pool. It goes through `dyn`, since each use of rayon's own functions compiles dozens more.
//!
//! Shared with this workspace's other packages, which depend on one exact version. It is no stable interface.

use std::sync::{Mutex, PoisonError};

use rayon::prelude::*;

/// Whether some work is worth more than one thread.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Threads {
    /// Only this one.
    One,
    /// All of the pool.
    All,
}

impl Threads {
    /// For work of this `size`, where that of `least` is worth sharing.
    #[inline]
    pub fn by_size(size: usize, least: usize) -> Self {
        if size < least { Self::One } else { Self::All }
    }

    /// The results of two tasks.
    pub fn join<T: Send>(self, first: impl FnOnce() -> T + Send, second: impl FnOnce() -> T + Send) -> (T, T) {
        if self == Self::One {
            return (first(), second());
        }
        let (mut first, mut second, mut results) = (Some(first), Some(second), (None, None));
        run_both(&mut || results.0 = first.take().map(|task| task()), &mut || {
            results.1 = second.take().map(|task| task())
        });
        results.0.zip(results.1).expect("each task ran once")
    }
}

/// The results of the tasks with the numbers below `count`, in order. Each should take much longer than a lock.
pub fn tasks<T: Send>(count: usize, task: &(dyn Fn(usize) -> T + Sync)) -> Vec<T> {
    let mut slots = Vec::new();
    slots.resize_with(count, || Mutex::new(None));
    run_each(count, &|number| *slots[number].lock().unwrap_or_else(PoisonError::into_inner) = Some(task(number)));
    let mut results = Vec::with_capacity(count);
    for slot in slots {
        results.push(slot.into_inner().ok().flatten().expect("each task ran"));
    }
    results
}

/// As [`tasks`], for items that take little time each. It is compiled again for each type of item.
pub(crate) fn tabulate<T: Send>(count: usize, threads: Threads, item: &(dyn Fn(usize) -> T + Sync)) -> Vec<T> {
    let mut items = Vec::with_capacity(count);
    match threads {
        Threads::One => items.extend((0..count).map(item)),
        Threads::All => (0..count).into_par_iter().map(item).collect_into_vec(&mut items),
    }
    items
}

#[inline(never)]
fn run_both(first: &mut (dyn FnMut() + Send), second: &mut (dyn FnMut() + Send)) {
    rayon::join(first, second);
}

#[inline(never)]
fn run_each(count: usize, task: &(dyn Fn(usize) + Sync)) {
    if count == 1 { task(0) } else { (0..count).into_par_iter().for_each(task) }
}
