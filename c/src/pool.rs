//! Threads for large jobs, also after a `fork`.
//!
//! A child inherits rayon's global pool without its threads, and would wait on them for ever.

use std::process;
use std::sync::{Mutex, OnceLock, PoisonError};

use rayon::{ThreadPool, ThreadPoolBuilder};

use crate::error::{CError, Result};

/// The process that may have started the global pool.
static FIRST_PROCESS: OnceLock<u32> = OnceLock::new();

/// The pool of a later process. It is leaked, since a further child could not stop its threads.
static CHILD_POOL: Mutex<Option<(u32, &ThreadPool)>> = Mutex::new(None);

/// Runs `work` where the current pool's threads belong to this process.
pub fn run<T: Send>(work: impl FnOnce() -> Result<T> + Send) -> Result<T> {
    let process = process::id();
    if *FIRST_PROCESS.get_or_init(|| process) == process { work() } else { child_pool(process)?.install(work) }
}

fn child_pool(process: u32) -> Result<&'static ThreadPool> {
    let mut kept = CHILD_POOL.lock().unwrap_or_else(PoisonError::into_inner);
    match *kept {
        Some((owner, pool)) if owner == process => Ok(pool),
        _ => {
            let pool = ThreadPoolBuilder::new().build().map_err(|_| CError::Internal)?;
            Ok(kept.insert((process, Box::leak(Box::new(pool)))).1)
        }
    }
}
