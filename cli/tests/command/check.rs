//! `bezout check`, with programs that are wrong in known ways.

use std::fs;

use serde_json::{Value, json};

use crate::run::{Ended, bezout};

/// It crosses at (-3, 4) and (3, 4), with parameters 0.25 and 0.75 on the segment.
const CHORD: &str =
    r#"{"id":1,"op":"intersect","a":{"segment":[[-6,4],[6,4]]},"b":{"circle":{"center":[0,0],"radius":5}}}"#;

fn with_answers(queries: &str, answers: &str, options: &[&str]) -> Ended {
    let file = tempfile::NamedTempFile::new().unwrap();
    fs::write(&file, answers).unwrap();
    bezout(&[&["check", "--report", "-", "--answers", file.path().to_str().unwrap()], options].concat(), queries)
}

/// The kinds that were found, with their counts.
#[track_caller]
fn findings(ended: &Ended) -> Value {
    let findings = ended.lines()[0]["findings"].as_array().unwrap().clone();
    assert_eq!(ended.status, i32::from(!findings.is_empty()), "{}", ended.stderr);
    findings.iter().map(|finding| (finding["kind"].as_str().unwrap().to_owned(), finding["count"].clone())).collect()
}

#[test]
fn answers_are_sorted_by_what_is_wrong_with_them() {
    let orient = r#"{"op":"orient2d","points":[[0,0],[1,0],[0,1]],"expect":{"sign":-1}}"#;
    let bad = r#"{"op":"intersect","a":{"point":[0,0]},"b":{"circle":{"center":[0,0],"radius":0}}}"#;
    let apart =
        r#"{"op":"relate","a":{"sphere":{"center":[0,0,0],"radius":1}},"b":{"sphere":{"center":[5,0,0],"radius":1}}}"#;
    let triangle = r#"{"wkt":"POLYGON ((0 0, 4 0, 0 4, 0 0))"}"#;
    let union = &*format!(r#"{{"op":"clip","operation":"union","a":{triangle},"b":{triangle}}}"#);
    let cases = [
        (CHORD, r#"{"hits":[{"point":[-3,4]},{"point":["3","8/2"],"class":"X","mine":1}]}"#, None),
        (CHORD, r#"{"intersects":true}"#, None),
        (CHORD, r#"{"intersects":false}"#, Some("missed_hit")),
        (CHORD, r#"{"hits":[{}]}"#, Some("missed_hit")),
        (CHORD, r#"{"hits":[{},{},{}]}"#, Some("phantom_hit")),
        (CHORD, r#"{"hits":[{"point":[3.0000001,4]},{"point":[-3,4]}]}"#, Some("wrong_order")),
        (CHORD, r#"{"hits":[{"point":[-3,4.1]},{"class":"T"}]}"#, Some("wrong_class")),
        (CHORD, r#"{"hits":[{"multiplicity":2},{}]}"#, Some("wrong_class")),
        (CHORD, r#"{"hits":[{"point":[-3,4.000000000000001]},{}]}"#, Some("inexact_number")),
        (CHORD, r#"{"hits":7}"#, Some("garbage")),
        (CHORD, "NaN", Some("garbage")),
        (CHORD, r#"{"id":1}"#, Some("no_answer")),
        (CHORD, "", Some("no_answer")),
        (CHORD, r#"{"error":{"code":"syntax"}}"#, Some("refusal")),
        (orient, r#"{"sign":1}"#, None),
        (orient, r#"{"sign":-1}"#, Some("wrong_sign")),
        (bad, r#"{"error":{"code":"invalid_shape"}}"#, None),
        (bad, r#"{"hits":[]}"#, Some("missed_error")),
        (apart, r#"{"relation":"disjoint","axis":["7","1/3","0"]}"#, None),
        (apart, r#"{"relation":"disjoint","axis":[0,1,0]}"#, Some("wrong_witness")),
        (union, r#"{"wkt":"POLYGON ((4 0, 2 0, 0 0, 0 4, 4 0))","area":8}"#, None),
        (union, r#"{"wkt":"POLYGON ((0 0, 4 0, 0 5, 0 0))"}"#, Some("wrong_region")),
    ];
    for (query, answer, kind) in cases {
        let expected = kind.map_or(json!({}), |kind| json!({kind: 1}));
        assert_eq!(findings(&with_answers(query, answer, &[])), expected, "{answer}");
    }
}

#[test]
fn a_number_may_be_off_by_just_what_is_allowed() {
    let answer = json!({"hits": [{"point": [-3, 4.0_f64.next_up().next_up()]}, {}]}).to_string();
    let status = |options: &[&str]| with_answers(CHORD, &answer, options).status;
    assert_eq!([status(&["--max-ulps", "1"]), status(&["--max-ulps", "2"])], [1, 0]);
    assert_eq!([status(&["--tolerance", "1e-15"]), status(&["--tolerance", "2e-15"])], [1, 0]);
    // Only the parameter on the circle comes from an angle.
    let angle = 4.0_f64.atan2(-3.0);
    let status = |t: [f64; 2]| with_answers(CHORD, &json!({"hits": [{"t": t}, {}]}).to_string(), &[]).status;
    assert_eq!([status([0.25, angle.next_up()]), status([0.25_f64.next_up(), angle])], [0, 1]);
}

#[test]
fn nothing_passes_unjudged() {
    assert_eq!(with_answers(CHORD, r#"{"error":{"code":"unsupported"}}"#, &[]).status, 1);
    with_answers("\n", "", &[]).assert_fails(2, "holds no queries");
    with_answers("\n{\"op\"", "", &[]).assert_fails(2, "line 2");
    bezout(&["check", "--", "./no-such-program"], CHORD).assert_fails(2, "cannot run `./no-such-program`");
    bezout(&["check"], CHORD).assert_fails(2, "COMMAND");
}

#[test]
fn a_picture_shows_the_exact_and_the_claimed_hits() {
    let folder = tempfile::tempdir().unwrap();
    with_answers(CHORD, r#"{"hits":[{"point":[0,4]}]}"#, &["--pictures", folder.path().to_str().unwrap()]);
    let picture = fs::read_to_string(folder.path().join("missed_hit.svg")).unwrap();
    assert!(["[-3.0, 4.0]", "[3.0, 4.0]", "[0.0, 4.0]", "circle"].iter().all(|title| picture.contains(title)));
}

#[cfg(unix)]
mod programs {
    use super::*;

    /// Runs `script` as the other program, with this command as `$0`.
    fn check(queries: &str, options: &[&str], script: &str) -> Ended {
        let command = ["--", "sh", "-c", script, env!("CARGO_BIN_EXE_bezout")];
        bezout(&[&["check", "--report", "-"], options, &command].concat(), queries)
    }

    fn numbered(count: usize) -> String {
        (0..count)
            .map(|id| format!(r#"{{"id":{id},"op":"orient2d","points":[[0,0],[1,0],[0,1]],"expect":0}}"#) + "\n")
            .collect()
    }

    #[test]
    fn the_command_agrees_with_itself_in_any_order_and_never_sees_the_answers() {
        for script in [r#"grep -v expect | "$0" query"#, r#""$0" query | sort -r"#] {
            assert_eq!(check(&numbered(5000), &[], script).ok().lines()[0]["agreed"], 5000);
        }
    }

    #[test]
    fn a_failure_is_pinned_on_its_query_and_the_campaign_goes_on() {
        let failures = [
            ("crash", "echo oops >&2; exit 3"),
            ("hang", "sleep 600"),
            ("no_answer", "continue"),
            ("garbage", "echo '<html>'; continue"),
            ("garbage", "echo debugging"),
            ("garbage", "yes"),
        ];
        for (kind, failure) in failures {
            let each =
                format!(r#"while read -r line; do case $line in *:7,*) {failure};; esac; echo '{{"sign":1}}'; done"#);
            // The second writes nothing until it has read everything.
            let buffered = format!(r#"all=$({each}) && echo "$all""#);
            for script in [each, buffered].iter().take(if failure == "yes" || kind == "hang" { 1 } else { 2 }) {
                let ended = check(&numbered(20), &["--timeout", "2", "--shrink-time", "0"], script);
                assert_eq!(findings(&ended), json!({kind: 1}), "{script}");
                let report = &ended.lines()[0];
                assert_eq!([&report["agreed"], &report["findings"][0]["example"]["query"]["id"]], [19, 7], "{script}");
            }
        }
    }

    #[test]
    fn a_crash_that_no_single_query_causes_is_still_found() {
        let script = r#"n=0; while read -r line; do [ $n = 4 ] && exit 9; n=$((n+1)); echo '{"sign":1}'; done"#;
        assert_eq!(findings(&check(&numbered(20), &["--shrink-time", "0"], script)), json!({"crash": 1}));
    }

    #[test]
    fn a_program_that_never_answers_is_given_up_on() {
        let report = &check(&numbered(250), &["--shrink-time", "0"], "exit 3").lines()[0];
        assert_eq!([&report["wrong"], &report["unasked"]], [200, 50]);
    }

    /// Shrinks against `script`, which finds fault with a 7. Gives the example, and how often it was started.
    fn shrink_sevens(script: &str) -> (Value, usize) {
        let log = tempfile::NamedTempFile::new().unwrap();
        let queries = numbered(1) + r#"{"id":1,"op":"orient2d","points":[[12.53125,3.25],[41.5,7],[-9.125,88.0625]]}"#;
        let script = format!("echo >> '{}'; {script}", log.path().display());
        let report = &check(&queries, &["--shrink-time", "600"], &script).lines()[0];
        (report["findings"][0]["example"].clone(), fs::read(&log).unwrap().len())
    }

    fn digits(example: &Value) -> usize {
        example["query"]["points"].to_string().matches(char::is_numeric).count()
    }

    fn on_sevens(failure: &str) -> String {
        format!(r#"while read -r line; do case $line in *7*) {failure};; esac; echo '{{"sign":1}}'; done"#)
    }

    #[test]
    fn the_program_is_kept_running_while_an_example_shrinks() {
        // The second starts slowly, and writes to a pipe only when its buffer is full.
        for script in [&on_sevens("echo NaN; continue"), r#"sleep 1; sed -e 's/.*7.*/NaN/;t' -e 's/.*/{"sign":1}/'"#] {
            let (example, starts) = shrink_sevens(script);
            assert_eq!((digits(&example), example["got"].as_str()), (6, Some("NaN")), "{script}");
            assert!(starts <= 5, "{starts} starts of {script}");
        }
    }

    #[test]
    fn only_a_crash_makes_shrinking_start_the_program_again() {
        let (example, starts) = shrink_sevens(&on_sevens("exit 3"));
        assert_eq!(digits(&example), 6);
        assert!(starts <= 16, "{starts}");
    }

    #[test]
    fn a_program_that_answers_only_at_the_end_of_its_input_is_still_shrunk() {
        let (example, _) = shrink_sevens(&format!(r#"all=$({}) && echo "$all""#, on_sevens("echo NaN; continue")));
        assert_eq!(digits(&example), 6);
    }

    #[test]
    fn an_example_shrinks_to_few_digits_and_keeps_its_flaw() {
        let generate = "generate --kind line-circle --family tangent --numbers long --magnitude huge --count 9";
        let queries = bezout(&generate.split(' ').collect::<Vec<_>>(), "").ok().stdout;
        let ended = check(&queries, &["--shrink-time", "600"], r#""$0" query | sed s/tangent\",/transversal\",/"#);
        let finding = &ended.lines()[0]["findings"][0];
        assert_eq!([&finding["kind"], &finding["example"]["exact"]["hits"][0]["contact"]], ["wrong_class", "tangent"]);
        let digits = |example: &Value| example["query"]["b"].to_string().matches(char::is_numeric).count();
        assert!(digits(&finding["example"]) <= 10 && digits(&finding["original"]) > 40, "{finding}");
    }
}
