//! Where work runs, so that other Python threads go on and Ctrl-C is heard.

use std::ops::Range;
use std::panic::resume_unwind;
use std::sync::atomic::{AtomicBool, AtomicU32, Ordering};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::sync::{Arc, Mutex, PoisonError};
use std::time::{Duration, Instant};
use std::{process, thread};

use pyo3::exceptions::PyRuntimeError;
use pyo3::prelude::*;
use rayon::{ThreadPool, ThreadPoolBuilder};

use crate::failure::Result;

/// How long a signal may wait.
const LATENCY: Duration = Duration::from_millis(40);

/// As much as a main thread has.
const STACK_BYTES: usize = 8 << 20;

/// How long some work may take.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Cost {
    /// Microseconds, and no thread pool. To get the GIL back would take longer.
    Instant,
    /// Milliseconds. The GIL is released.
    Short,
    /// Any time. It runs on a thread of its own.
    Long,
}

impl Cost {
    pub fn most(costs: impl IntoIterator<Item = Self>) -> Self {
        costs.into_iter().max().unwrap_or(Self::Instant)
    }

    /// Of work on `count` things together, of which the worst has this cost alone.
    pub fn times(self, count: usize) -> Self {
        if count > 200 { Self::Long } else { self.max(Self::Short) }
    }
}

/// Says that nobody waits for the result any more.
#[derive(Clone, Default)]
pub struct Abandoned(Arc<AtomicBool>);

impl Abandoned {
    pub fn check(&self) -> Result<()> {
        if self.0.load(Ordering::Relaxed) { Err(PyRuntimeError::new_err("abandoned").into()) } else { Ok(()) }
    }
}

/// Runs `work`. After Ctrl-C this returns at once, and long work goes on to its end unobserved.
pub fn run<T: Send + 'static>(
    py: Python<'_>,
    cost: Cost,
    work: impl FnOnce() -> Result<T> + Send + 'static,
) -> Result<T> {
    match cost {
        Cost::Instant => work(),
        Cost::Short => detached(py, work),
        Cost::Long => run_stoppable(py, |_| work()),
    }
}

/// Runs work that borrows, without the GIL.
pub fn detached<T: Send>(py: Python<'_>, work: impl FnOnce() -> Result<T> + Send) -> Result<T> {
    let pool = Pool::current(py)?;
    py.detach(|| pool.install(work))
}

/// Runs long work, which should end early once it is abandoned.
pub fn run_stoppable<T: Send + 'static>(
    py: Python<'_>,
    work: impl FnOnce(&Abandoned) -> Result<T> + Send + 'static,
) -> Result<T> {
    let (pool, abandoned, (sender, mut receiver)) = (Pool::current(py)?, Abandoned::default(), mpsc::channel());
    let seen = abandoned.clone();
    let body = move || drop(sender.send(pool.install(|| work(&seen))));
    let worker = thread::Builder::new().stack_size(STACK_BYTES).spawn(body).map_err(PyErr::from)?;
    loop {
        let receiver = &mut receiver;
        match py.detach(move || receiver.recv_timeout(LATENCY)) {
            Ok(result) => return result,
            Err(RecvTimeoutError::Timeout) => {
                py.check_signals().inspect_err(|_| abandoned.0.store(true, Ordering::Relaxed))?;
            }
            Err(RecvTimeoutError::Disconnected) => resume_unwind(worker.join().expect_err("it sent no result")),
        }
    }
}

/// Calls `work` on each block of `count` rows in turn, without the GIL. Ctrl-C stops it between two.
pub fn in_blocks(
    py: Python<'_>,
    count: usize,
    block: usize,
    mut work: impl FnMut(Range<usize>) -> Result<()> + Send,
) -> Result<()> {
    let mut done = 0;
    while done < count {
        py.detach(|| -> Result<()> {
            let start = Instant::now();
            while done < count && start.elapsed() < LATENCY {
                let rows = done..count.min(done + block);
                done = rows.end;
                work(rows)?;
            }
            Ok(())
        })?;
        py.check_signals()?;
    }
    Ok(())
}

/// The process that imported the module.
static FIRST_PROCESS: AtomicU32 = AtomicU32::new(0);

pub fn note_process() {
    FIRST_PROCESS.store(process::id(), Ordering::Relaxed);
}

/// Rayon's global pool; or in a forked child, which has none of that pool's threads, one of its own.
struct Pool(Option<&'static ThreadPool>);

impl Pool {
    /// With the GIL held, no fork can copy the mutex while it is locked.
    fn current(_py: Python<'_>) -> Result<Self> {
        static OF_CHILD: Mutex<Option<(u32, &'static ThreadPool)>> = Mutex::new(None);
        let process = process::id();
        if process == FIRST_PROCESS.load(Ordering::Relaxed) {
            return Ok(Self(None));
        }
        let mut known = OF_CHILD.lock().unwrap_or_else(PoisonError::into_inner);
        if known.is_none_or(|(owner, _)| owner != process) {
            // While an example shrinks, one thread is in Python, which may wait for another.
            let pool = ThreadPoolBuilder::new()
                .num_threads(rayon::current_num_threads().max(2))
                .stack_size(STACK_BYTES)
                .build();
            let pool = pool.map_err(|error| PyRuntimeError::new_err(error.to_string()))?;
            *known = Some((process, Box::leak(Box::new(pool))));
        }
        Ok(Self(known.map(|(_, pool)| pool)))
    }

    fn install<T: Send>(&self, work: impl FnOnce() -> T + Send) -> T {
        // Through `dyn`, rayon's machinery is compiled once and not for each caller.
        let (mut work, mut result) = (Some(work), None);
        let call: &mut (dyn FnMut() + Send) = &mut || result = work.take().map(|work| work());
        match self.0 {
            Some(pool) => pool.install(call),
            None => call(),
        }
        result.expect("it was called")
    }
}
