//! Answering one query.

use bezout_oracle::{NumberForms, Oracle, Outcome, Query, ScalarChoice};

const THIRD: &str = r#"{"op":"closest","a":{"point":["1/3",1]},"b":{"segment":[[0,0],[1,0]]}}"#;

#[test]
fn a_wider_scalar_is_taken_only_if_none_is_named() {
    assert!(Oracle::new().answer(THIRD).starts_with(r#"{"point":[0.3333333333333333,0.0]"#));
    assert!(Oracle::new().with_scalar(ScalarChoice::F64).answer(THIRD).contains("cannot hold `1/3`"));
}

#[test]
fn further_forms_come_on_request() {
    let answer = Oracle::new().with_forms(NumberForms::NEAREST.with_exact(true).with_digits(Some(3))).answer(THIRD);
    assert!(answer.contains(r#""exact":{"point":["1/3","0"]"#), "{answer}");
    assert!(answer.contains(r#""digits":{"point":["0.333","0.000"]"#), "{answer}");
}

#[test]
fn a_stream_gets_one_line_for_each_that_is_not_blank() {
    let mut out = Vec::new();
    let lines = [(THIRD.as_bytes(), Outcome::Answered), (b" ", Outcome::Blank), (b"{\xff", Outcome::Refused)];
    for ((line, outcome), number) in lines.into_iter().zip(1..) {
        assert_eq!(Oracle::new().answer_line(line, number, &mut out), outcome);
    }
    let out = String::from_utf8(out).unwrap();
    assert_eq!(out.lines().count(), 2);
    assert!(out.contains("line 3, column 2: "), "{out}");
}

#[test]
fn a_query_is_one_line_without_its_expected_answer() {
    let query = Query::parse("{ \"id\": \"\\u0061\",\n \"points\": [1,\n2], \"expect\": {} }").unwrap();
    assert_eq!((query.as_str(), query.id()), (r#"{"id":"\u0061","points":[1,2]}"#, Some("\"a\"")));
    assert_eq!(Query::parse("{\n\"op\" 1}").unwrap_err().position().map(|at| at.line), Some(2));
}
