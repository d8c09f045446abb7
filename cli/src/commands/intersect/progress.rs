//! A progress bar on standard error, where that is a terminal and the run is long.

use std::sync::mpsc::{self, RecvTimeoutError, Sender};
use std::thread::{self, JoinHandle};
use std::time::Duration;

use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};

/// A run that is over sooner shows nothing.
const DELAY: Duration = Duration::from_millis(500);
const TICK: Duration = Duration::from_millis(100);
const STEPS: u32 = 1000;

pub struct Progress {
    bar: ProgressBar,
    /// The thread that shows the bar. It ends when the sender is dropped.
    ticker: Option<(Sender<()>, JoinHandle<()>)>,
}

impl Progress {
    /// Starts with the files being read. Hits that scroll by on the terminal need no bar.
    pub fn start(hits_scroll_by: bool) -> Self {
        let bar = ProgressBar::hidden().with_style(style("{spinner} reading and indexing, {elapsed}"));
        let target = ProgressDrawTarget::stderr();
        let ticker = (!hits_scroll_by && !target.is_hidden()).then(|| {
            let (stop, stopped) = mpsc::channel();
            let bar = bar.clone();
            let runs_on = move |time| stopped.recv_timeout(time) == Err(RecvTimeoutError::Timeout);
            let thread = thread::spawn(move || {
                if runs_on(DELAY) {
                    bar.set_draw_target(target);
                    while runs_on(TICK) {
                        bar.tick();
                    }
                }
            });
            (stop, thread)
        });
        Self { bar, ticker }
    }

    pub fn begin_search(&self) {
        self.bar.set_length(STEPS.into());
        self.bar.set_style(style("{spinner} searching {wide_bar} {percent:>3}%, {elapsed}"));
    }

    /// Shows that `share` of the search, from 0 to 1, is done.
    pub fn advance(&self, share: f64) {
        self.bar.set_position((share * f64::from(STEPS)) as u64);
    }

    /// Takes the bar away while `print` writes to the terminal.
    pub fn suspend(&self, print: impl FnOnce()) {
        self.bar.suspend(print);
    }

    pub fn clear(&self) {
        self.bar.finish_and_clear();
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        if let Some((stop, thread)) = self.ticker.take() {
            drop(stop);
            // A thread that failed has cost only the bar.
            let _ = thread.join();
        }
        self.clear();
    }
}

fn style(template: &str) -> ProgressStyle {
    ProgressStyle::with_template(template).unwrap_or_else(|_| ProgressStyle::default_bar())
}
