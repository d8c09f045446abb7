//! Running the binary.

use std::io::Write;
use std::process::{Child, Command, Stdio};
use std::thread;

use serde_json::Value;

pub struct Ended {
    pub status: i32,
    pub stdout: String,
    pub stderr: String,
}

/// The command in the folder of samples, with all three streams piped.
pub fn command(arguments: &[&str]) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_bezout"));
    command.args(arguments).current_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/../samples"));
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command
}

pub fn bezout(arguments: &[&str], input: impl AsRef<[u8]>) -> Ended {
    feed(command(arguments).spawn().unwrap(), input.as_ref())
}

pub fn feed(mut child: Child, input: &[u8]) -> Ended {
    let mut stdin = child.stdin.take().unwrap();
    let output = thread::scope(|scope| {
        // A command that refuses its input need not read all of it.
        scope.spawn(move || stdin.write_all(input));
        child.wait_with_output().unwrap()
    });
    let [stdout, stderr] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    Ended { status: output.status.code().unwrap(), stdout, stderr }
}

impl Ended {
    #[track_caller]
    pub fn ok(self) -> Self {
        assert_eq!(self.status, 0, "{}", self.stderr);
        self
    }

    pub fn lines(&self) -> Vec<Value> {
        self.stdout.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
    }

    #[track_caller]
    pub fn assert_fails(&self, status: i32, cause: &str) {
        assert!(self.stderr.contains(cause), "wanted {cause:?} in {:?}", self.stderr);
        assert_eq!((self.status, &*self.stdout), (status, ""), "{}", self.stderr);
    }
}

/// The counts of edges, X, T, V and overlaps in a file.
#[track_caller]
pub fn totals(options: &[&str], file: impl AsRef<[u8]>) -> [u64; 5] {
    let summary = &bezout(&[&["intersect", "-", "--summary"], options].concat(), file).ok().lines()[0];
    ["edges", "X", "T", "V", "overlaps"].map(|key| summary[key].as_u64().unwrap())
}

/// `text` in each encoding that the command reads.
pub fn encodings(text: &str) -> Vec<Vec<u8>> {
    let mut all = Vec::new();
    for text in [text.to_owned(), format!("\u{feff}{text}")] {
        for order in [u16::to_le_bytes, u16::to_be_bytes] {
            all.push(text.encode_utf16().flat_map(order).collect());
        }
        all.push(text.into_bytes());
    }
    all
}
