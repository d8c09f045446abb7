//! Files that release 0.1.0 stored must open, whole, in every later one. They are never written again.
//!
//! `cases.jsonl` is from `bezout generate`. `queries.jsonl` has every operation and shape, and
//! `answers.jsonl` is what `bezout query` gave for it.

use crate::run::bezout;

const CASES: &str = include_str!("../released/cases.jsonl");
const QUERIES: &str = include_str!("../released/queries.jsonl");
const ANSWERS: &str = include_str!("../released/answers.jsonl");

#[test]
fn every_stored_case_gets_its_stored_answer() {
    let answers = bezout(&["query"], CASES).ok().lines();
    assert_eq!(answers.len(), CASES.lines().count());
    for (line, answer) in CASES.lines().zip(answers) {
        let mut case: serde_json::Value = serde_json::from_str(line).unwrap();
        case["expect"]["id"] = case["id"].clone();
        assert_eq!(answer, case["expect"]);
    }
}

#[test]
fn every_stored_case_can_be_asked_of_a_program() {
    let report = bezout(&["check", "--timeout", "600", "--", env!("CARGO_BIN_EXE_bezout"), "query"], CASES).ok();
    assert_eq!(report.stdout, format!("{0} of {0} agree, 0 wrong\n", CASES.lines().count()));
}

#[test]
fn every_stored_query_gets_its_stored_answer() {
    let answers = bezout(&["query"], QUERIES).ok().stdout;
    assert_eq!(answers.lines().collect::<Vec<_>>(), ANSWERS.lines().collect::<Vec<_>>());
}
