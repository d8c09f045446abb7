//! Reading SVG.

use bezout::{Point, Shape};
use bezout_formats::read;

use crate::run::{bezout, encodings, totals};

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
fn ends_that_are_equal_as_decimals_stay_equal() {
    // In f64, 0.1 + 0.2 - 0.2 is not 0.1, and would leave a tiny fourth edge.
    assert_eq!(totals(&[], path("m.1 .1h.2v.2l-.2-.2z")), [3, 0, 0, 0, 0]);
    let body = r#"<g transform="rotate(17)"><path transform="translate(.1)" d="M0 1l.2-1"/><path d="M.3 0a1 2 5 0 1 3 1"/></g>"#;
    for options in [&[][..], &["--exact-decimals"], &["--scalar", "rational"]] {
        assert_eq!(totals(options, svg(body)), [2, 0, 0, 1, 0]);
    }
}

#[test]
fn quarter_turns_lie_on_their_circle_or_ellipse() {
    for data in ["M1 0A1 1 0 0 1 0 1", "M0 1A1 1 0 0 0 1 0", "M1 0A1 1 0 1 0 0 1", "M1 0A1 1 0 0 0-1 0"] {
        for transform in ["", "scale(2 3)"] {
            let body = format!(r#"<g transform="{transform}"><circle r="1"/><path d="{data}"/></g>"#);
            assert_eq!(totals(&[], svg(&body)), [2, 0, 0, 0, 1], "{body}");
        }
    }
}

#[test]
fn rounded_corners() {
    assert_eq!(totals(&[], svg(r#"<rect width="9" height="7" rx="2" ry="1"/>"#)), [8, 0, 0, 0, 0]);
    assert_eq!(
        totals(&[], svg(r#"<rect width="2" height="2" ry="5"/><circle cx="1" cy="1" r="1"/>"#)),
        [5, 0, 0, 0, 4]
    );
}

#[test]
fn what_gives_no_edge_is_counted() {
    let body = r##"<style>g > .off { display: none } #on { display: inline }</style>
        <defs><line x2="1"/></defs><clipPath id="c"><line x2="1"/></clipPath><n:line xmlns:n="urn:n" x2="1"/>
        <g><line class="off" x2="1"/><line class="off" id="on" x2="2" clip-path="url(#c)"/></g>
        <g style="fill:red; display : none"><line x2="1"/></g><line x2="1" transform="scale(0)"/>
        <g visibility="hidden"><line x2="1"/><line x2="3" visibility="visible"/></g>
        <switch><foreignObject requiredExtensions="x"/><line x2="4"/><line x2="1"/></switch>
        <text>a</text><text>b</text><image/><circle r="0"/><use href="other.svg#a"/>"##;
    let ends: Vec<_> = read(svg(body)).unwrap().edges.iter().map(|edge| edge.end().unwrap().point()).collect();
    assert_eq!(ends, [2.0, 3.0, 4.0].map(|x| Point::new(x, 0.0)));
    let notes = bezout(&["intersect", "-"], svg(body)).ok().stderr;
    for count in ["6 hidden elements", "2 <text> elements", "1 <image>", "1 clip path", "1 empty shape", "1 unresolved"]
    {
        assert!(notes.contains(count), "{count} in {notes}");
    }
}

#[test]
fn geometry_set_by_css_is_reported() {
    let body = r#"<style>.wide { width: 9px } g { height: 1px }</style>
        <g><circle r="1" style="r: 5px"/><rect class="wide" width="1" height="1"/><circle r="2"/></g>"#;
    let notes = bezout(&["intersect", "-"], svg(body)).ok().stderr;
    assert!(notes.contains("2 CSS geometry overrides"), "{notes}");
}

#[test]
fn every_encoding() {
    let hits = |bytes: &[u8]| bezout(&["intersect", "-", "--format", "jsonl"], bytes).ok().stdout;
    let expected = hits(BADGE.as_bytes());
    assert!(expected.contains("rivière"));
    let latin: Vec<u8> = BADGE.replace("UTF-8", "ISO-8859-1").chars().map(|c| c as u8).collect();
    for bytes in encodings(BADGE).into_iter().chain([latin]) {
        assert_eq!(hits(&bytes), expected);
    }
}

#[test]
fn bad_files_name_their_cause() {
    let doubling: String =
        (1..60).map(|n| format!(r##"<g id="g{n}"><use href="#g{0}"/><use href="#g{0}"/></g>"##, n - 1)).collect();
    let chain: String = (1..5000).map(|n| format!(r##"<use id="g{n}" href="#g{}"/>"##, n - 1)).collect();
    let nested = |depth, inner: &str| format!("{}{inner}{}", "<g>".repeat(depth), "</g>".repeat(depth));
    for (body, cause) in [
        (r#"<path d="M0 0L1"/>"#, "line 2, column 7: in \"d\": expected a number, found the end"),
        (r#"<path d="L1 1"/>"#, "expected the command M"),
        (r#"<path d="M0 0z1 1"/>"#, "expected a command"),
        (r#"<path d="M0 0A1 1 0 2 0 1 1"/>"#, "expected a flag"),
        (r#"<path d="M0 0 1e999 0"/>"#, "past the range of f64"),
        (r#"<circle r="-1"/>"#, "\"r\" is negative"),
        (r#"<circle r="1ell"/>"#, "the unit `ell`"),
        (r#"<g transform="rotate(1 2)"/>"#, "no transform `rotate` of 2 numbers"),
        (r#"<g transform="skewX(90)"/>"#, "right angle"),
        ("<g>", "not valid XML"),
        (r##"<g id="a"><use href="#a"/></g>"##, "<use> of itself"),
        (r##"<use id="a" href="#b"/><use id="b" href="#a"/>"##, "<use> of itself"),
        (&format!(r##"<defs><line id="g0" x2="1"/>{doubling}</defs><use href="#g59"/>"##), "limit of 10000000"),
        (&format!(r##"<defs>{chain}</defs><use href="#g4999"/>"##), "limit of 200"),
        (&nested(100_000, ""), "limit of 200"),
        (&format!("<style>a {}{{display:none}}</style>{}", "g ".repeat(20), nested(60, "")), "style sheet"),
    ] {
        let ended = bezout(&["intersect", "-"], svg(&format!("\n{body}")));
        ended.assert_fails(1, cause);
        ended.assert_fails(1, "line 2");
    }
    assert_eq!(totals(&[], svg(&nested(198, r#"<line x2="1"/>"#)))[0], 1);
    let laughs = format!(r#"<!DOCTYPE svg [<!ENTITY a "{}">]><svg>{}</svg>"#, "a".repeat(50_000), "&a;".repeat(50_000));
    bezout(&["intersect", "-"], laughs).assert_fails(1, "entities could expand");
}

#[test]
fn the_picture_is_the_right_way_up() {
    let picture = |text: &str| bezout(&["intersect", "-", "--format", "svg"], text).ok().stdout;
    assert!(picture(&path("M0 0 1 1")).contains("M30.00 30.00L970.00 970.00"));
    assert!(picture("LINESTRING(0 0, 1 1)").contains("M30.00 970.00L970.00 30.00"));
}
