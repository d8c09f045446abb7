//! `bezout query` as a stream and as a co-process.

use std::io::{BufRead, BufReader, Write};
use std::sync::mpsc;
use std::thread;
use std::time::Duration;

use bezout_formats::limits;

use crate::run::{bezout, command, encodings, feed};

const LEFT_TURN: &str = r#""op":"orient2d","points":[[0,0],[1,0],[0,1]]"#;

fn query(id: &str) -> String {
    format!("{{\"id\":{id},{LEFT_TURN}}}\n")
}

fn answer(id: &str) -> String {
    format!("{{\"id\":{id},\"sign\":1}}\n")
}

#[test]
fn ids_come_back_byte_for_byte() {
    let ids =
        ["1.50", "123456789012345678901234567890", "1e999", "null", r#""\u00e9é\ud800""#, r#"{"b": 1, "a": [ ]}"#];
    assert_eq!(bezout(&["query"], ids.map(query).concat()).ok().stdout, ids.map(answer).concat());
}

#[test]
fn blank_lines_unknown_keys_and_encodings_change_nothing() {
    let text = format!("\r\n  \r\n{{\"note\":[1e999],\"id\":\"é🌍\",{LEFT_TURN}}}\r\n\n{}", query("2").trim_end());
    for bytes in encodings(&text) {
        assert_eq!(bezout(&["query"], bytes).ok().stdout, answer("\"é🌍\"") + &answer("2"));
    }
}

#[test]
fn the_stream_goes_on_after_any_bad_line() {
    let deep = format!("{{\"id\":6,\"a\":{}", "[".repeat(100_000));
    let long = vec![b'x'; limits::LINE_BYTES + 9];
    let bad: [(&[u8], _, _, _); 8] = [
        (b"nonsense", None, "syntax", "expected a JSON object"),
        (br#"{"id":2,"op":"#, Some(2), "syntax", "not valid JSON"),
        (b"{\"id\":3,\"op\":\"\xff\"}", Some(3), "syntax", "UTF-8"),
        (br#"{"id":4}"#, Some(4), "syntax", "\"op\" is missing"),
        (br#"{"id":5,"op":"fly"}"#, Some(5), "unsupported", "`fly`"),
        (deep.as_bytes(), Some(6), "limit", "nested"),
        (br#"{"id":7,"op":"orient2d","op":"incircle"}"#, Some(7), "syntax", "twice"),
        (&long, None, "limit", "64 MiB"),
    ];
    let mut input = bad.map(|(line, ..)| line).join(&b'\n');
    input.extend(format!("\n{}", query("9")).bytes());
    let ended = bezout(&["query"], input);
    let lines = ended.lines();
    assert_eq!((ended.status, lines.len()), (1, bad.len() + 1));
    for (index, ((_, id, code, cause), line)) in bad.into_iter().zip(&lines).enumerate() {
        let message = line["error"]["message"].as_str().unwrap();
        assert_eq!((line["id"].as_u64(), line["error"]["code"].as_str()), (id, Some(code)), "{message}");
        assert!(message.starts_with(&format!("line {}", index + 1)) && message.contains(cause), "{message}");
    }
    assert!(ended.stdout.ends_with(&answer("9")));
}

#[test]
fn order_and_line_numbers_hold_across_batches() {
    let is_bad = |number: usize| number.is_multiple_of(997);
    let line = |number| if is_bad(number) { format!("{{\"id\":{number}}}\n") } else { query(&format!("{number}")) };
    let ended = bezout(&["query"], (1..=20_000).map(line).collect::<String>());
    let answers = ended.lines();
    assert_eq!((ended.status, answers.len()), (1, 20_000));
    for (number, answer) in (1..).zip(answers) {
        assert_eq!(answer["id"], number);
        let cited = answer["error"]["message"].as_str().and_then(|message| message.split(',').next());
        assert_eq!(cited, is_bad(number).then(|| format!("line {number}")).as_deref());
    }
}

#[test]
fn an_answer_comes_while_the_next_line_is_unfinished() {
    let mut child = command(&["query"]).spawn().unwrap();
    let (mut stdin, stdout) = (child.stdin.take().unwrap(), child.stdout.take().unwrap());
    let (sender, answers) = mpsc::channel();
    thread::spawn(move || BufReader::new(stdout).lines().try_for_each(|line| sender.send(line.unwrap() + "\n")));
    let second = query("2");
    let (start, rest) = second.split_at(9);
    for (sent, id) in [(query("1") + "\n" + start, "1"), (rest.to_owned(), "2")] {
        stdin.write_all(sent.as_bytes()).unwrap();
        assert_eq!(answers.recv_timeout(Duration::from_secs(60)).unwrap(), answer(id));
    }
    drop(stdin);
    assert!(child.wait().unwrap().success());
}

#[test]
fn a_closed_pipe_ends_either_command_quietly() {
    let cross = "LINESTRING (0 0, 2 2) LINESTRING (0 2, 2 0)";
    for (arguments, input) in [(&["query"][..], &*query("1")), (&["intersect", "-", "-f", "jsonl"], cross)] {
        let mut child = command(arguments).spawn().unwrap();
        drop(child.stdout.take());
        assert_eq!(feed(child, input.as_bytes()).ok().stderr, "");
    }
}

#[test]
fn a_file_is_read_and_a_missing_one_is_wrong_usage() {
    assert_eq!(bezout(&["query", "queries.jsonl"], "").ok().lines().len(), 6);
    bezout(&["query", "absent.jsonl"], "").assert_fails(2, "cannot read absent.jsonl");
    bezout(&["query", "--digits", "10001"], "").assert_fails(2, "--digits");
}
