//! Bad input gets its file, line and cause.

use std::fs;

use crate::run::bezout;

#[track_caller]
fn assert_refused(good_line: &str, bad_line: impl AsRef<[u8]>, cause: &str) {
    let ended = bezout(&["intersect", "-"], [good_line.as_bytes(), b"\r\n\r\n", bad_line.as_ref(), b"\n"].concat());
    ended.assert_fails(1, cause);
    ended.assert_fails(1, "standard input: line 3, column ");
    assert!(ended.stderr.len() < 300, "{}", ended.stderr);
}

#[test]
fn bad_wkt() {
    for (text, cause) in [
        ("LINESTRING(0 0, 1 1", "the text ends"),
        ("LINESTRING(0 0, 1 1))", "expected a WKT geometry"),
        ("LINESTRING(0 0, 1 1 2 2, 3 3)", "expected a point of 2 numbers, found 4"),
        ("LINESTRING Z(0 0, 1 1)", "expected a point of 3 numbers, found 2"),
        ("LINESTRING(0,5 0,5, 1 1)", "expected a number"),
        ("LINESTRING(0 0, NaN 1)", "`NaN` is not a finite number"),
        ("LINESTRING(0 0, 1e999 1)", "past the range of f64"),
        ("LINESTRING(0 0)", "at least 2 points"),
        ("POINT(0 0, 1 1)", "one point"),
        ("POLYGON((0 0, 1 0, 1 1))", "not closed"),
        ("POLYGON(CIRCULARSTRING(0 0, 1 0, 0 0))", "cannot hold"),
        ("CIRCULARSTRING(0 0, 1 1, 2 0, 3 3)", "odd number of points"),
        ("COMPOUNDCURVE((0 0, 1 1), (2 2, 3 3))", "does not start where"),
        ("SRID=x;POINT(0 0)", "SRID=4326;"),
        ("SPIRAL(0 0)", "found `SPIRAL(0 0)`"),
        (&"GEOMETRYCOLLECTION(".repeat(100_000), "limit of 128"),
        (&format!("POINT(0 0.{})", "1".repeat(100_000)), "limit of 2000"),
        ("\0", "zero byte"),
    ] {
        assert_refused("LINESTRING(0 0, 1 1)", text, cause);
    }
    assert_refused("LINESTRING(0 0, 1 1)", b"# caf\xe9", "save it as UTF-8");
}

#[test]
fn another_format_is_told_which_are_read() {
    bezout(&["intersect", "-"], "<html/>")
        .assert_fails(1, "expected WKT, GeoJSON, SVG, DXF, WKB, a Shapefile, a table with a WKT column, or JSON Lines of shapes, found `<html/>`");
}

#[test]
fn bad_json() {
    for (text, cause) in [
        (r#"{"type":"LineString","coordinates":[[0,0],[1,1],]}"#, "not valid JSON"),
        (r#"{"type":"LineString","coordinates":[[0,0]"#, "the text ends"),
        (r#"{"type":"LineString","coordinates":[[0,0],[1,null]]}"#, "expected a position"),
        (r#"{"type":"LineString","coordinates":[[0,0],[1,1,[2,2]]]}"#, "expected a position"),
        (r#"{"type":"Polygon","coordinates":[[0,0],[1,1]]}"#, "expected a position"),
        (r#"{"type":"Polygon","coordinates":[[[0,0],[1,1],[1,0]]]}"#, "not closed"),
        (r#"{"type":"Point","coordinates":[0,0],"coordinates":[1,1]}"#, "stands twice"),
        (r#"{"type":"Feature","properties":{}}"#, "\"geometry\" is missing"),
        (r#"{"type":"Topology"}"#, "`Topology` is not a GeoJSON type"),
        (r#"{"circle":{"center":[0,0],"radius":-1}}"#, "radius"),
        (r#"{"polyline":[[0,0],[1,1]],"point":[0,0]}"#, "two shapes"),
        (r#"{"name":"n","blob":[]}"#, "unknown shape `blob`"),
        (r#"{"point":[NaN,0]}"#, "not valid JSON: expected value, at `NaN,0]}`"),
        ("7", "expected a JSON object"),
        (&r#"{"path":["#.repeat(100_000), "limit of 128"),
    ] {
        assert_refused(r#"{"segment":[[0,0],[1,1]]}"#, text, cause);
    }
}

#[test]
fn a_failed_run_leaves_the_output_as_it_was() {
    let folder = tempfile::tempdir().unwrap();
    let [old, new] = ["old.svg", "new.svg"].map(|name| folder.path().join(name).display().to_string());
    fs::write(&old, "before").unwrap();
    for path in [&old, &new] {
        bezout(&["intersect", "-", "-o", path], "LINESTRING(").assert_fails(1, "line 1");
    }
    bezout(&["intersect", &old, "-o", &old], "").assert_fails(2, "would be overwritten");
    assert_eq!(fs::read_to_string(&old).unwrap(), "before");
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 1);
}

#[test]
fn wrong_usage() {
    for (arguments, cause) in [
        (&["absent.wkt"][..], "cannot read absent.wkt"),
        (&["."], "cannot read ."),
        (&["-", "-"], "standard input"),
        (&["park.wkt", "-o", "absent/hits.svg"], "cannot write absent/hits.svg"),
        (&["park.wkt", "--exact"], "--format jsonl"),
    ] {
        bezout(&[&["intersect"], arguments].concat(), "").assert_fails(2, cause);
    }
}
