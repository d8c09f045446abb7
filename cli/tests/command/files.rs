//! What is read from files, and what counts as a hit.

use crate::run::{bezout, encodings, totals};

/// A ring of four edges that crosses itself once.
const BOW_TIE: [u64; 5] = [4, 1, 0, 0, 0];

#[test]
fn every_spelling_of_one_ring_gives_one_result() {
    let ring = "[[0,0],[2,2],[2,0],[0,2],[0,0]]";
    for text in [
        "POLYGON((0 0,2 2,2 0,0 2,0 0))".to_owned(),
        "\n\n  polygon (\n(0 0,\n\t2e0 +2.,\n\n2 0, 0 2, -0 .0)\n)\n\n".into(),
        "srid=4326;MultiPolygon(EMPTY, ((0 0, 2 2, 2 2, 2 0, 0 2, 0 0)));".into(),
        "POLYGON Z ((0 0 1, 2 2 2, 2 0 3, 0 2 4, 0 0 5))".into(),
        "LINESTRINGM(0 0 NaN, 2 2 2, 2 0 3, 0 2 4, 0 0 5)".into(),
        "MULTILINESTRING ZM ((0 0 1 1, 2 2 1 1, 2 0 1 1, 0 2 1 1, 0 0 1 1))".into(),
        "LINESTRING(0 0 7, 2 2 7, 2 0 7, 0 2 7, 0 0 7)".into(),
        "# Note\nPOINT EMPTY\nGEOMETRYCOLLECTION(LINESTRING Z EMPTY, GEOMETRYCOLLECTION(LINEARRING(0 0,2 2,2 0,0 2,0 0)))".into(),
        "MULTISURFACE(CURVEPOLYGON(COMPOUNDCURVE(CIRCULARSTRING(0 0,1 1,2 2),(2 2,2 0),LINESTRING(2 0,0 2,0 0))))".into(),
        "MULTICURVE(CIRCULARSTRING EMPTY, (0 0,2 2,2 0,0 2,0 0))".into(),
        format!(r#"{{"coordinates":[{ring}],"TYPE":"POLYGON"}}"#),
        format!("\u{1e}{{\"type\":\"Feature\",\"geometry\":null}}\n\u{1e}{{\"type\":\"MultiPolygon\",\"coordinates\":[[],[{ring}]]}}"),
        format!(r#"[{{"type":"GeometryCollection","geometries":[{{"type":"LineString","coordinates":{ring}}}]}}]"#),
        r#"{"type":"LineString","coordinates":[[0,0,1],[2,2,1,null],[2,0],[0,2],[0,0,9]]}"#.into(),
        format!("\n{{\"type\":\"fence\",\n\"polyline\":{ring}}}\n"),
        r#"{"path":[{"segment":[[0,0],["4/2",2]]},{"polyline":[[2,2],[2,0],[0,2],[0,0]]}]}"#.into(),
    ] {
        assert_eq!(totals(&[], &text), BOW_TIE, "{text}");
    }
}

#[test]
fn encodings_and_line_ends_change_nothing() {
    for sample in [include_str!("../../../samples/park.wkt"), include_str!("../../../samples/shapes.jsonl")] {
        let text = format!("{sample}{}", sample.replace("wheel", "Räder 🌍"));
        let hits = |bytes: &[u8]| bezout(&["intersect", "-", "-f", "jsonl"], bytes).ok().stdout;
        let expected = hits(text.as_bytes());
        assert!(!expected.is_empty());
        for bytes in ["\r\n", "\r"].iter().flat_map(|end| encodings(&text.replace('\n', end))) {
            assert_eq!(hits(&bytes), expected);
        }
    }
}

#[test]
fn the_extension_is_ignored() {
    let folder = tempfile::tempdir().unwrap();
    for name in ["ring", "ring.geojson"] {
        let path = folder.path().join(name);
        std::fs::write(&path, "POLYGON((0 0,2 2,2 0,0 2,0 0))").unwrap();
        let ended = bezout(&["intersect", path.to_str().unwrap(), "--summary"], "").ok();
        assert_eq!(ended.stdout, "{\"edges\":4,\"X\":1,\"T\":0,\"V\":0,\"overlaps\":0}\n");
    }
}

#[test]
fn only_joints_are_passed_over() {
    for (text, expected) in [
        ("LINESTRING(0 0, 1 0, 1 0, 2 0)", [2, 0, 0, 0, 0]),
        ("MULTILINESTRING((0 0, 1 0), (1 0, 2 0))", [2, 0, 0, 1, 0]),
        ("LINESTRING(0 0, 2 0, 1 0)", [2, 0, 0, 0, 1]),
        ("LINESTRING(0 0, 2 0, 2 2, 1 0)", [3, 0, 1, 0, 0]),
        ("LINESTRING(0 0, 2 0, 2 2, 0 0, -1 -5)", [4, 0, 0, 2, 0]),
        ("CIRCULARSTRING(0 0, 1 1, 2 0, 1 -1, 0 0)", [2, 0, 0, 0, 0]),
        ("COMPOUNDCURVE(CIRCULARSTRING(5 0, 0 5, -5 0), (-5 0, 1 6))", [2, 1, 0, 0, 0]),
        ("COMPOUNDCURVE((-1 0, 0 0), CIRCULARSTRING(0 0, 0 2, 0 0))", [2, 0, 0, 0, 0]),
    ] {
        assert_eq!(totals(&[], text), expected, "{text}");
    }
}

#[test]
fn decimals_can_be_taken_as_written() {
    let wkt = "LINESTRING(0 0, 1 3) LINESTRING(0.1 0.3, 5 0)";
    let geojson = r#"{"type":"MultiLineString","coordinates":[[[0,0],[1,3]],[[0.1,0.3],[5,0]]]}"#;
    for text in [wkt, geojson] {
        assert_eq!(totals(&[], text), [2, 0, 0, 0, 0]);
        assert_eq!(totals(&["--exact-decimals"], text), [2, 0, 1, 0, 0]);
    }
}

#[test]
fn what_has_no_edge_is_reported() {
    let ended = bezout(&["intersect", "-"], "MULTIPOINT(1 2, (3 4), EMPTY) POINT Z(1 2 3) LINESTRING(1 1, 1 1)").ok();
    assert!(ended.stderr.contains("left out 4 points"), "{}", ended.stderr);
    assert!(bezout(&["intersect", "-"], "").ok().stderr.contains("holds no shapes"));
}
