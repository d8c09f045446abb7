//! Streams the results of a search in waves, so that memory stays bounded.

use std::fmt;
use std::ops::Range;

use crate::parallel::tasks;

/// A wave grows or shrinks toward this many results.
const RESULTS_PER_WAVE: usize = 1 << 16;
const LARGEST_WAVE: usize = 1 << 13;
const TASKS_PER_WAVE: usize = 64;

type Work<'a, T> = Box<dyn Fn(Range<usize>) -> Vec<T> + Sync + 'a>;

/// The results of an [`EdgeIndex`](crate::EdgeIndex) or [`Mesh`](crate::mesh::Mesh) search. They are found
/// in batches on all threads as they are asked for, so dropping the iterator stops the search.
#[must_use = "the search runs only as its results are read"]
pub struct Pairs<'a, T> {
    work: Work<'a, T>,
    units: Range<usize>,
    wave: usize,
    largest_wave: usize,
    ready: std::iter::Flatten<std::vec::IntoIter<Vec<T>>>,
}

impl<'a, T: Send> Pairs<'a, T> {
    pub(crate) fn new(unit_count: usize, work: impl Fn(Range<usize>) -> Vec<T> + Sync + 'a) -> Self {
        Self {
            work: Box::new(work),
            units: 0..unit_count,
            wave: 16,
            largest_wave: LARGEST_WAVE,
            ready: Vec::new().into_iter().flatten(),
        }
    }

    /// For units that are each as much work as `size` of the usual ones.
    pub(crate) fn with_unit_size(self, size: usize) -> Self {
        Self { wave: self.wave.div_ceil(size).max(2), largest_wave: LARGEST_WAVE / size, ..self }
    }

    /// The share of the search that is done, from 0 to 1.
    pub fn progress(&self) -> f64 {
        self.units.start as f64 / self.units.end as f64
    }

    /// The results of a bounded amount of work, which may be none, or `None` once all is done.
    /// Unlike `next`, it returns often enough to show progress.
    pub fn next_batch(&mut self) -> Option<Vec<T>> {
        let ready: Vec<T> = self.ready.by_ref().collect();
        if ready.is_empty() { self.advance().then(|| self.ready.by_ref().collect()) } else { Some(ready) }
    }

    fn advance(&mut self) -> bool {
        if self.units.is_empty() {
            return false;
        }
        let (start, end) = (self.units.start, self.units.end.min(self.units.start + self.wave));
        let (work, step) = (&self.work, self.wave.div_ceil(TASKS_PER_WAVE));
        let first = |task: usize| end.min(start + task * step);
        let results = tasks((end - start).div_ceil(step), &|task| work(first(task)..first(task + 1)));
        let is_sparse = results.iter().map(Vec::len).sum::<usize>() < RESULTS_PER_WAVE;
        self.wave = if is_sparse { self.wave * 2 } else { self.wave / 2 }
            .clamp(rayon::current_num_threads().min(self.largest_wave), self.largest_wave);
        self.units.start = end;
        self.ready = results.into_iter().flatten();
        true
    }
}

impl<T: Send> Iterator for Pairs<'_, T> {
    type Item = T;

    #[inline]
    fn next(&mut self) -> Option<T> {
        loop {
            if let Some(result) = self.ready.next() {
                return Some(result);
            }
            if !self.advance() {
                return None;
            }
        }
    }
}

impl<T> fmt::Debug for Pairs<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Pairs").field("units", &self.units).finish_non_exhaustive()
    }
}
