//! One run of the other program.

use std::ffi::OsString;
use std::io::{self, Read, Write};
use std::process::{Child, Command, ExitStatus, Stdio};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::thread;
use std::time::{Duration, Instant};

use bezout_formats::internal::text::{self, LineReader, counted, excerpt, quote};
use bezout_oracle::{Query, Reply};

use crate::failure::Failure;

/// How much of the end of standard error is kept.
const LAST_WORDS: usize = 2000;

/// How long a program that has ended may take to close standard error.
const GRACE: Duration = Duration::from_millis(200);

/// The lines that `command` writes for `queries`, and what went wrong unless it is one for each.
///
/// The threads are not joined: they end with the program's pipes, which a process that it started
/// may hold open.
pub fn run(
    command: &[OsString],
    queries: &[Query],
    timeout: Duration,
) -> Result<(Vec<String>, Option<Reply>), Failure> {
    let mut child = spawn(command)
        .map_err(|error| Failure::Usage(format!("cannot run {}: {error}", quote(&command[0].to_string_lossy()))))?;
    let (Some(mut stdin), Some(stdout), Some(stderr)) = (child.stdin.take(), child.stdout.take(), child.stderr.take())
    else {
        unreachable!("all three streams are piped");
    };
    let input: String = queries.iter().flat_map(|query| [query.as_str(), "\n"]).collect();
    // A program that stops reading shows that by its answers.
    thread::spawn(move || stdin.write_all(input.as_bytes()));
    let (output, last_words) = (lines_of(stdout), end_of(stderr));

    let mut lines = Vec::new();
    let is_closed = loop {
        match output.recv_timeout(timeout) {
            Ok(line) if lines.len() < queries.len() => lines.push(line),
            Ok(extra) => {
                stop(&mut child);
                let shown = if lines.len() == 1 {
                    format!("{} and {}", quote(&lines[0]), quote(&extra))
                } else {
                    quote(&extra)
                };
                return Ok((lines, Some(Reply::Excess(format!("the program wrote more lines than it got: {shown}")))));
            }
            Err(error) => break error == RecvTimeoutError::Disconnected,
        }
    };
    let status = wait(&mut child, if is_closed { timeout } else { Duration::ZERO });
    let failure = match status {
        // Status 1 is how a program says that a line was bad.
        _ if lines.len() == queries.len() && status.is_none_or(|status| matches!(status.code(), Some(0 | 1))) => None,
        None => Some(Reply::Hang(format!("the program wrote nothing for {} s", timeout.as_secs_f64()))),
        Some(status) if status.success() => {
            Some(Reply::Silence(format!("the program ended after {}", counted(lines.len(), "answer"))))
        }
        Some(status) => {
            let said = last_words.recv_timeout(GRACE).unwrap_or_default();
            let said: Vec<_> = said.lines().map(str::trim).filter(|line| !line.is_empty()).collect();
            let said: String = said[said.len().saturating_sub(3)..].iter().flat_map(|line| ["; ", line]).collect();
            Some(Reply::Crash(format!("the program ended with {status}{}", excerpt(&said, 400))))
        }
    };
    Ok((lines, failure))
}

fn spawn(command: &[OsString]) -> io::Result<Child> {
    let mut builder = Command::new(&command[0]);
    builder.args(&command[1..]).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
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
