//! Judging closures and recorded answers.

use std::time::Duration;

use bezout::generate::Generator;
use bezout_oracle::internal::{restore, save};
use bezout_oracle::{Campaign, FlawKind, Implementation, Oracle, Query, RecordedAnswers, Reply, Tolerance};

const CROSSING: &str =
    r#"{"id":1,"op":"intersect","a":{"segment":[[10.25,10],[31.5,47]]},"b":{"segment":[[7,30.125],[53,21]]}}"#;

fn run(implementation: &mut impl Implementation, queries: &[Query], tolerance: Tolerance) -> Campaign {
    let mut campaign = Campaign::new(tolerance);
    assert!(campaign.check(implementation, queries).is_ok());
    campaign
}

fn kinds(campaign: &Campaign) -> Vec<FlawKind> {
    campaign.flaws().map(|group| group.kind()).collect()
}

#[test]
fn the_filtered_oracle_passes() {
    let generator = Generator::new("segment-arc".parse().unwrap());
    let queries: Vec<_> = (0..50).map(|index| Query::from(&generator.case(1, index))).collect();
    let campaign = run(&mut |query: &str| Oracle::new().answer(query), &queries, Tolerance::EXACT);
    assert!(campaign.passes());
    assert_eq!(campaign.to_string(), "50 of 50 agree, 0 wrong");
}

#[test]
fn generated_grids_suit_the_size_of_their_arcs() {
    let generator = Generator::new("grid-curvepolygon".parse().unwrap());
    for case in (0..40).map(|index| generator.case(0, index).to_string()) {
        let answer = Oracle::new().answer(&case);
        assert!(answer.contains(r#""valid":true"#) && answer.len() < 1 << 20, "{case}");
    }
}

#[test]
fn an_example_shrinks_and_keeps_its_flaw() {
    let mut blind = |_: &str| r#"{"hits":[]}"#.to_owned();
    let mut campaign = run(&mut blind, &[Query::parse(CROSSING).unwrap()], Tolerance::EXACT);
    let Ok(()) = campaign.shrink(&mut blind, Duration::MAX);
    let shrunk = campaign.flaws().next().unwrap().simplest();
    assert_eq!(shrunk.flaw.kind, FlawKind::MissedHit);
    assert!(
        shrunk.query.as_str().ends_with(r#"{"segment":[[0,0],[0,0]]},"b":{"segment":[[0,0],[0,0]]}}"#),
        "{campaign}"
    );
    assert!(shrunk.picture().unwrap().contains("missed hit"));
}

#[test]
fn merged_parts_give_the_report_of_the_whole() {
    let generator = Generator::new("segment-segment".parse().unwrap());
    let queries: Vec<_> = (0..60).map(|index| Query::from(&generator.case(1, index))).collect();
    let mut one_hit = |_: &str| r#"{"hits":[{"kind":"point"}]}"#.to_owned();
    let (mut whole, mut merged) = (run(&mut one_hit, &queries, Tolerance::EXACT), Campaign::new(Tolerance::EXACT));
    for part in queries.chunks(7) {
        merged.merge(restore(&save(&run(&mut one_hit, part, Tolerance::EXACT)), Tolerance::EXACT).unwrap());
    }
    let [Ok(()), Ok(())] = [&mut whole, &mut merged].map(|campaign| campaign.shrink_repeatably(&mut one_hit, 50));
    assert_eq!(kinds(&whole), [FlawKind::PhantomHit, FlawKind::WrongClass]);
    assert_eq!(merged.to_json(), whole.to_json());
    assert_eq!(restore(&save(&whole), Tolerance::EXACT).unwrap().to_json(), whole.to_json());
}

#[test]
fn a_failure_that_needs_the_queries_before_it_is_no_shrunk_example() {
    struct Tiring;
    impl Implementation for Tiring {
        type Error = ();

        fn ask(&mut self, queries: &[Query]) -> Result<Vec<Reply>, ()> {
            let reply = |query: &Query| match query.as_str() {
                CROSSING => Reply::Crash("a real one".into()),
                _ => Reply::Line(query.exact_answer()),
            };
            Ok(queries.iter().map(reply).collect())
        }

        fn ask_running(&mut self, _: &Query) -> Result<Option<Reply>, ()> {
            Ok(Some(Reply::Crash("worn out".into())))
        }
    }
    let mut campaign = run(&mut Tiring, &[Query::parse(CROSSING).unwrap()], Tolerance::EXACT);
    campaign.shrink(&mut Tiring, Duration::MAX).unwrap();
    assert_eq!(campaign.flaws().next().unwrap().simplest().query.as_str(), CROSSING);
}

#[test]
fn a_panic_is_a_crash() {
    let campaign =
        run(&mut |_: &str| -> String { panic!("no room") }, &[Query::parse(CROSSING).unwrap()], Tolerance::EXACT);
    assert_eq!(campaign.flaws().next().unwrap().example.reply, Reply::Crash("the function panicked: no room".into()));
}

#[test]
fn a_tolerance_lets_numbers_pass() {
    let queries = [Query::parse(r#"{"op":"closest","a":{"point":[0,1]},"b":{"segment":[[0,0],[1,0]]}}"#).unwrap()];
    let mut off = |_: &str| r#"{"distance":1.0000000000000004}"#.to_owned();
    assert_eq!(kinds(&run(&mut off, &queries, Tolerance::EXACT.with_ulps(1))), [FlawKind::Inexact]);
    assert!(run(&mut off, &queries, Tolerance::EXACT.with_ulps(2)).passes());
    assert!(run(&mut off, &queries, Tolerance::EXACT.with_distance(1e-15)).passes());
}

#[test]
fn to_decline_everything_is_not_to_pass() {
    let mut shy = |_: &str| r#"{"error":{"code":"unsupported"}}"#.to_owned();
    let campaign = run(&mut shy, &[Query::parse(CROSSING).unwrap()], Tolerance::EXACT);
    assert_eq!((campaign.passes(), campaign.counts().declined), (false, 1));
}

#[test]
fn recorded_answers_go_by_id() {
    let queries = [CROSSING, &CROSSING.replace(":1,", ":2,")].map(|line| Query::parse(line).unwrap());
    let mut answers = RecordedAnswers::new("log", "{\"id\":9}\n{\"id\":2,\"intersects\":true}\n");
    let campaign = run(&mut answers, &queries, Tolerance::EXACT);
    assert_eq!((kinds(&campaign), campaign.counts().agreed, answers.unused()), (vec![FlawKind::NoAnswer], 1, 1));
}
