//! One run of the other program.

use std::ffi::OsString;
use std::io::{self, Read, Write};
use std::process::{Child, Command, ExitStatus, Stdio};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::thread;
use std::time::{Duration, Instant};

use bezout_formats::internal::text::{self, LineReader, counted, excerpt, quote};
use bezout_oracle::{Query, Reply};

use crate::failure::Failure;

/// How much of the end of standard error is kept.
const LAST_WORDS: usize = 2000;

/// How long a program that has ended may take to close standard error.
const GRACE: Duration = Duration::from_millis(200);

/// A program that has been started. It is stopped when this is dropped.
///
/// The threads are not joined: they end with the program's pipes, which a process that it started
/// may hold open.
pub struct Process {
    child: Child,
    input: Option<Sender<String>>,
    /// The lines that it writes.
    pub output: Receiver<String>,
    last_words: Receiver<String>,
}

impl Process {
    pub fn start(command: &[OsString]) -> Result<Self, Failure> {
        let mut child = spawn(command)
            .map_err(|error| Failure::Usage(format!("cannot run {}: {error}", quote(&command[0].to_string_lossy()))))?;
        let (Some(mut stdin), Some(stdout), Some(stderr)) =
            (child.stdin.take(), child.stdout.take(), child.stderr.take())
        else {
            unreachable!("all three streams are piped");
        };
        let (input, texts) = mpsc::channel::<String>();
        thread::spawn(move || texts.iter().try_for_each(|text| stdin.write_all(text.as_bytes())));
        Ok(Self { child, input: Some(input), output: lines_of(stdout), last_words: end_of(stderr) })
    }

    /// Never waits. A program that stops reading shows that by its answers.
    pub fn send<'a>(&self, queries: impl IntoIterator<Item = &'a Query>) {
        let text = queries.into_iter().flat_map(|query| [query.as_str(), "\n"]).collect();
        let _ = self.input.as_ref().map(|input| input.send(text));
    }

    /// The program's status once it has given no line for this reason, or `None` if it has not ended.
    pub fn status(&mut self, reason: RecvTimeoutError, timeout: Duration) -> Option<ExitStatus> {
        self.input = None;
        wait(&mut self.child, if reason == RecvTimeoutError::Disconnected { timeout } else { Duration::ZERO })
    }

    /// What it means that the program has this `status` with only so many `answers` given.
    pub fn failure(&self, status: Option<ExitStatus>, answers: usize, timeout: Duration) -> Reply {
        match status {
            None => Reply::Hang(format!("the program wrote nothing for {} s", timeout.as_secs_f64())),
            Some(status) if status.success() => {
                Reply::Silence(format!("the program ended after {}", counted(answers, "answer")))
            }
            Some(status) => {
                let said = self.last_words.recv_timeout(GRACE).unwrap_or_default();
                let said: Vec<_> = said.lines().map(str::trim).filter(|line| !line.is_empty()).collect();
                let said: String = said[said.len().saturating_sub(3)..].iter().flat_map(|line| ["; ", line]).collect();
                Reply::Crash(format!("the program ended with {status}{}", excerpt(&said, 400)))
            }
        }
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        if let Ok(None) = self.child.try_wait() {
            stop(&mut self.child);
        }
    }
}

/// The failure of a program that wrote `extra` after all the `lines` that it owed.
pub fn excess(lines: &[String], extra: &str) -> Reply {
    let shown = if let [only] = lines { format!("{} and {}", quote(only), quote(extra)) } else { quote(extra) };
    Reply::Excess(format!("the program wrote more lines than it got: {shown}"))
}

/// The lines that `command` writes for `queries`, and what went wrong unless it is one for each.
pub fn run(
    command: &[OsString],
    queries: &[Query],
    timeout: Duration,
) -> Result<(Vec<String>, Option<Reply>), Failure> {
    let mut process = Process::start(command)?;
    process.send(queries);
    process.input = None;
    let mut lines = Vec::new();
    let reason = loop {
        match process.output.recv_timeout(timeout) {
            Ok(line) if lines.len() < queries.len() => lines.push(line),
            Ok(extra) => {
                stop(&mut process.child);
                let failure = excess(&lines, &extra);
                return Ok((lines, Some(failure)));
            }
            Err(reason) => break reason,
        }
    };
    let status = process.status(reason, timeout);
    // Status 1 is how a program says that a line was bad.
    let is_done = lines.len() == queries.len() && status.is_none_or(|status| matches!(status.code(), Some(0 | 1)));
    let failure = (!is_done).then(|| process.failure(status, lines.len(), timeout));
    Ok((lines, failure))
}

fn spawn(command: &[OsString]) -> io::Result<Child> {
    let mut builder = Command::new(&command[0]);
    builder.args(&command[1..]).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    // Python holds back what it prints to a pipe, and is the slowest to be made to let go of it.
    builder.env("PYTHONUNBUFFERED", "1");
    // In a group of its own, a program that hangs behind a script can be stopped with the script.
    #[cfg(unix)]
    std::os::unix::process::CommandExt::process_group(&mut builder, 0);
    builder.spawn()
}

/// The program's status, or `None` if it had to be stopped after `patience`.
fn wait(child: &mut Child, patience: Duration) -> Option<ExitStatus> {
    let start = Instant::now();
    loop {
        match child.try_wait() {
            Ok(Some(status)) => return Some(status),
            Ok(None) if start.elapsed() < patience => thread::sleep(start.elapsed().min(GRACE) / 4),
            _ => {
                stop(child);
                return None;
            }
        }
    }
}

/// Each step fails only if the program has ended already.
fn stop(child: &mut Child) {
    #[cfg(unix)]
    let _ = rustix::process::kill_process_group(rustix::process::Pid::from_child(child), rustix::process::Signal::KILL);
    let _ = child.kill();
    let _ = child.wait();
}

/// The lines of `stream` that are not blank. One that is too long comes as the error's text.
fn lines_of(stream: impl Read + Send + 'static) -> Receiver<String> {
    let (sender, receiver) = mpsc::sync_channel(64);
    thread::spawn(move || {
        let mut lines = LineReader::new(stream);
        loop {
            let batch = match lines.next_batch().ok()? {
                Ok(batch) if batch.is_empty() => return Some(()),
                Ok(batch) => batch.into_iter().map(|line| String::from_utf8_lossy(line).into_owned()).collect(),
                Err(error) => vec![error.to_string()],
            };
            for line in batch.iter().map(|line| line.trim_start_matches(text::BOM).trim()) {
                if !line.is_empty() {
                    sender.send(line.to_owned()).ok()?;
                }
            }
        }
    });
    receiver
}

/// The last bytes of `stream`, once it is closed.
fn end_of(mut stream: impl Read + Send + 'static) -> Receiver<String> {
    let (sender, receiver) = mpsc::channel();
    thread::spawn(move || {
        let mut kept = Vec::new();
        while let Ok(1..) = stream.by_ref().take(1 << 16).read_to_end(&mut kept) {
            kept.drain(..kept.len().saturating_sub(LAST_WORDS));
        }
        sender.send(String::from_utf8_lossy(&kept).into_owned())
    });
    receiver
}
