//! The other program, kept running while it is asked one query after another.
//!
//! Each query is followed by a marker: a query whose answer is known, so that a missing or an extra
//! line shows at once. A program that holds its answers in a buffer gets more markers, as padding,
//! until the buffer is full.

use std::ffi::OsString;
use std::iter::repeat_n;
use std::slice;
use std::sync::mpsc::RecvTimeoutError;
use std::time::{Duration, Instant};

use bezout_oracle::{Query, Reply};

use super::process::{self, Process};
use crate::failure::Failure;

/// What C's and Python's buffers hold at most. A larger one gets as much again after each pause.
const BUFFER_BYTES: usize = 8192;
const PAUSE: Duration = Duration::from_millis(100);

/// Padding is worth its cost only if a start takes as long as a pause, and as so many padded queries.
const PADDED_PER_START: u32 = 10;

/// What a busy machine may add to the time of a start.
const SLACK: Duration = Duration::from_millis(500);

/// When the program writes its answers.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Flushing {
    EachLine,
    WhenFull,
}

pub struct RunningProgram {
    command: Vec<OsString>,
    timeout: Duration,
    marker: Query,
    marker_answer: String,
    /// Whether that answer has the marker's id, so that no other query can get it.
    is_answer_unique: bool,
    flushing: Flushing,
    process: Option<Process>,
    /// The markers whose answers are still to be read.
    owed: usize,
    time_starting: Duration,
}

impl RunningProgram {
    /// Starts the program, unless it answers only at the end of its input, or not always alike, or needs
    /// padding that costs more than it saves.
    pub fn start(command: &[OsString], timeout: Duration, harmless: &Query) -> Result<Option<Self>, Failure> {
        let (marker, start) = (harmless.with_id("padding"), Instant::now());
        let (lines, None) = process::run(command, slice::from_ref(&marker), timeout)? else { return Ok(None) };
        let (time_of_a_run, marker_answer) = (start.elapsed(), lines.concat());
        let mut running = Self {
            command: command.to_vec(),
            timeout,
            is_answer_unique: Query::parse(&marker_answer).is_ok_and(|answer| answer.id() == marker.id()),
            marker,
            marker_answer,
            flushing: Flushing::EachLine,
            process: None,
            owed: 0,
            time_starting: Duration::ZERO,
        };
        let process = Process::start(command)?;
        process.send([&running.marker]);
        running.owed = 1;
        let mut first = running.next_line(&process, time_of_a_run * 3 / 2 + SLACK);
        if first.is_err() && time_of_a_run >= PAUSE {
            running.flushing = Flushing::WhenFull;
            running.send_marker(&process);
            first = running.next_line(&process, time_of_a_run + SLACK);
        }
        if first.as_ref() != Ok(&running.marker_answer) {
            return Ok(None);
        }
        (running.process, running.owed) = (Some(process), running.owed - 1);
        Ok(running.is_worth_keeping(time_of_a_run)?.then_some(running))
    }

    /// It gets three tries, since the machine may be busy.
    fn is_worth_keeping(&mut self, time_of_a_run: Duration) -> Result<bool, Failure> {
        let query = self.marker.with_id("trial");
        for _ in 0..3 {
            let start = Instant::now();
            let is_answered = matches!(self.ask(&query)?, Some(Reply::Line(_)));
            if !is_answered || self.flushing == Flushing::EachLine || start.elapsed() * PADDED_PER_START < time_of_a_run
            {
                return Ok(is_answered);
            }
        }
        Ok(false)
    }

    /// The time that has gone into starting it again.
    pub fn time_starting(&self) -> Duration {
        self.time_starting
    }

    pub fn stop(&mut self) {
        self.process = None;
    }

    /// The reply, or `None` if the program has fallen out of step for another reason than this query.
    pub fn ask(&mut self, query: &Query) -> Result<Option<Reply>, Failure> {
        let Some(mut process) = self.running()? else { return Ok(None) };
        let mut earlier = self.owed;
        process.send([query]);
        self.send_marker(&process);
        let mut answer = None;
        loop {
            let line = match self.next_line(&process, self.timeout) {
                Ok(line) => line,
                Err(reason) => {
                    let status = process.status(reason, self.timeout);
                    return Ok(Some(process.failure(status, usize::from(answer.is_some()), self.timeout)));
                }
            };
            let is_marker = line == self.marker_answer && (earlier > 0 || answer.is_some() || self.is_answer_unique);
            self.owed -= usize::from(is_marker);
            match (is_marker, earlier, answer.take()) {
                (true, 1.., _) => earlier -= 1,
                (false, 1.., _) => return Ok(None),
                (false, 0, None) => answer = Some(line),
                (false, 0, Some(first)) => return Ok(Some(process::excess(&[first], &line))),
                (true, 0, answer) => {
                    self.process = Some(process);
                    return Ok(Some(
                        answer.map_or_else(|| Reply::Silence("the program passed over it".into()), Reply::Line),
                    ));
                }
            }
        }
    }

    /// The process, which is started and waited for if the last one has failed.
    fn running(&mut self) -> Result<Option<Process>, Failure> {
        if let Some(process) = self.process.take() {
            return Ok(Some(process));
        }
        let (start, process) = (Instant::now(), Process::start(&self.command)?);
        self.owed = 0;
        self.send_marker(&process);
        let is_ready = self.next_line(&process, self.timeout).is_ok_and(|line| line == self.marker_answer);
        self.owed -= 1;
        self.time_starting += start.elapsed();
        Ok(is_ready.then_some(process))
    }

    /// Sends a marker, with the padding that its answer needs to come out.
    fn send_marker(&mut self, process: &Process) {
        let padding = if self.flushing == Flushing::WhenFull { BUFFER_BYTES / self.marker_answer.len() + 1 } else { 0 };
        process.send(repeat_n(&self.marker, 1 + padding));
        self.owed += 1 + padding;
    }

    fn next_line(&mut self, process: &Process, patience: Duration) -> Result<String, RecvTimeoutError> {
        let start = Instant::now();
        while self.flushing == Flushing::WhenFull && start.elapsed() + PAUSE < patience {
            match process.output.recv_timeout(PAUSE) {
                Err(RecvTimeoutError::Timeout) => self.send_marker(process),
                ended => return ended,
            }
        }
        process.output.recv_timeout(patience.saturating_sub(start.elapsed()))
    }
}
