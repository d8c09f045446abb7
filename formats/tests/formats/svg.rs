//! Reading SVG.

use bezout::intersect;
use bezout_formats::read;

use crate::edges::{assert_edges, assert_passes, edges};

const BADGE: &str = include_str!("../../../samples/badge.svg");

fn svg(body: &str) -> String {
    format!(
        r#"<svg xmlns="http://www.w3.org/2000/svg" xmlns:x="http://www.w3.org/1999/xlink" viewBox="0 0 200 100">{body}</svg>"#
    )
}

fn path(data: &str) -> String {
    svg(&format!(r#"<path d="{data}"/>"#))
}

#[test]
fn minified_path_data() {
    assert_edges(&path("M1-.5.5.5 1e1,2E-1h-1v+2."), r#"{"polyline":[[1,-0.5],[0.5,0.5],[10,0.2],[9,0.2],[9,2.2]]}"#);
    assert_edges(&path("m1 1 1 0zl0 1"), r#"{"polyline":[[1,1],[2,1],[1,1],[1,2]]}"#);
    assert_eq!(edges(&path("M0 0a1 1 0 01.5.5")), edges(&path("M 0,0 A 1,1 0 0,1 0.5,0.5")));
    assert_eq!(edges(&path("M0 0c1 1 2 1 3 0s2-1 3 0t1 1")), edges(&path("M0 0C1 1 2 1 3 0C4-1 5-1 6 0Q6 0 7 1")));
    assert_eq!(edges(&path("M0 0q1 1 2 0t2 0 2 0s1 1 2 0")), edges(&path("M0 0Q1 1 2 0 3-1 4 0 5 1 6 0C6 0 7 1 8 0")));
}

#[test]
fn transforms() {
    for (transform, end) in [
        ("rotate(90)", "[-1,3]"),
        ("rotate(-450)", "[1,-3]"),
        ("rotate(30) rotate(60)", "[-1,3]"),
        ("rotate(17),rotate(-17)", "[3,1]"),
        ("translate(1) scale(2,-1) translate(-.5)", "[6,-1]"),
        ("matrix(1 2 3 4 0 0)", "[6,10]"),
        ("skewX(45)", "[4,1]"),
        ("skewY (-45)", "[3,-2]"),
        ("rotate(180 1 2) translate(2 4)", "[-3,-1]"),
        ("rotate(.25turn)", "[-1,3]"),
    ] {
        let text = svg(&format!(r#"<g transform="{transform}"><line x2="3" y2="1"/></g>"#));
        assert_edges(&text, &format!(r#"{{"segment":[[0,0],{end}]}}"#));
    }
    let turned = r#"<line x2="1" transform="scale(5)" style="transform: rotate(180deg); transform-origin: center"/>"#;
    assert_edges(&svg(turned), r#"{"segment":[[200,100],[199,100]]}"#);
    assert_edges(&svg(r#"<circle r=".7" transform="rotate(33)"/>"#), r#"{"circle":{"center":[0,0],"radius":0.7}}"#);
    assert_edges(
        &svg(r#"<circle r="1" transform="skewX(45)"/>"#),
        r#"{"ellipse":{"center":[0,0],"u":[1,0],"v":[1,1]}}"#,
    );
}

#[test]
fn units_and_viewports() {
    assert_edges(
        &svg(r#"<line x1="25.4mm" y1="3pt" x2="50%" y2="2em" font-size="5"/>"#),
        r#"{"segment":[[96,4],[100,10]]}"#,
    );
    for (fit, ends) in
        [("xMidYMid", "[20,0],[40,20]"), ("none", "[10,0],[50,20]"), ("xMinYMax slice", "[10,-20],[50,20]")]
    {
        let inner = format!(r#"viewBox="1 1 2 2" preserveAspectRatio="{fit}"><path d="M1 1 3 3"/>"#);
        let nested = format!(r#"<svg x="10" width="40" height="20" {inner}</svg>"#);
        let symbol = format!(r##"<symbol id="s" {inner}</symbol><use x:href="#s" x="10" width="40" height="20"/>"##);
        for body in [nested, symbol] {
            assert_edges(&svg(&body), &format!(r#"{{"segment":[{ends}]}}"#));
        }
    }
}

#[test]
fn a_file_that_is_cut_short_is_refused() {
    for text in (1..BADGE.trim_end().len()).filter_map(|length| BADGE.get(..length)) {
        let error = read(text).unwrap_err();
        assert!(error.position().is_some(), "{text}");
    }
}

#[test]
fn arcs_take_the_side_that_their_flags_choose() {
    for (flags, middle) in [("0 1", -2.0), ("0 0", 2.0), ("1 1", -8.0), ("1 0", 8.0)] {
        assert_passes(
            &edges(&path(&format!("M-4 0A5 5 0 {flags} 4 0")))[0],
            &[(0.0, [-4.0, 0.0]), (0.5, [0.0, middle])],
        );
        let mirrored = svg(&format!(r#"<path transform="scale(1 -1)" d="M-4 0A5 5 0 {flags} 4 0"/>"#));
        assert_passes(&edges(&mirrored)[0], &[(0.5, [0.0, -middle])]);
        let ellipse = format!(r#"<path d="M-8 0A5 10 90 {flags} 8 0"/><path d="M0 {}v.002"/>"#, middle - 0.001);
        let [arc, probe] = edges(&svg(&ellipse)).try_into().unwrap();
        assert_eq!(intersect(&arc, &probe).points().count(), 1, "{flags}");
    }
    assert_passes(&edges(&path("M0 0A1 1 0 0 1 10 0"))[0], &[(0.5, [5.0, -5.0])]);
    assert_edges(&path("M0 0A0 1 0 0 1 1 0a1 1 0 0 1 0 0"), r#"{"segment":[[0,0],[1,0]]}"#);
}

#[test]
fn basic_shapes() {
    assert_edges(&svg(r#"<rect x="1" width="2" height="3"/>"#), r#"{"polyline":[[1,0],[3,0],[3,3],[1,3],[1,0]]}"#);
    assert_edges(&svg(r#"<polygon points="0,0 1,0 1-1"/>"#), r#"{"polyline":[[0,0],[1,0],[1,-1],[0,0]]}"#);
}

#[test]
fn entities() {
    let entities =
        r#"<!DOCTYPE svg [<!ENTITY ns "http://www.w3.org/2000/svg">]><svg xmlns="&ns;"><line x2="1"/></svg>"#;
    assert_edges(entities, r#"{"segment":[[0,0],[1,0]]}"#);
}
