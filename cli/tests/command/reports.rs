//! The forms of output of `bezout intersect`.

use std::fs;

use roxmltree::Document;
use serde_json::{Value, json};

use crate::run::{bezout, command, feed};

const PARK: [&str; 3] = ["intersect", "park.wkt", "paths.geojson"];

fn park(options: &[&str]) -> String {
    bezout(&[&PARK, options].concat(), "").ok().stdout
}

/// The path data of everything in a picture that has `title` in its title.
fn drawn(picture: &str, title: &str) -> Vec<String> {
    let document = Document::parse(picture).unwrap();
    let titles = document.descendants().filter(|node| node.has_tag_name("title"));
    let titles = titles.filter(|node| node.text().is_some_and(|text| text.contains(title)));
    titles.filter_map(|node| Some(node.parent()?.attribute("d")?.to_owned())).collect()
}

#[test]
fn the_table_lists_the_first_hits_and_the_totals() {
    assert_eq!(park(&["--summary"]), "{\"edges\":15,\"X\":5,\"T\":2,\"V\":2,\"overlaps\":1}\n");
    let table = park(&[]);
    let words = |line: &str| line.split_whitespace().collect::<Vec<_>>().join(" ");
    assert!(
        table.lines().any(|line| words(line) == "X tangent 25 45 #1 (line 3), edge 0 #0 Shore walk, edge 0"),
        "{table}"
    );
    assert!(table.ends_with("\n\n10 hits among 15 edges: 5 X, 2 T, 2 V, 1 overlap\n"), "{table}");
    let short = park(&["--rows", "2"]);
    assert!(short.contains("and 8 more"), "{short}");
    let first: Vec<_> = short.lines().skip(1).take(2).map(words).collect();
    assert!(first.iter().all(|row| row.contains("#0 (line 2), edge 0")), "{short}");
}

#[test]
fn a_hit_names_its_feature_and_edge_as_the_file_counts_them() {
    let text = r#"{"type":"FeatureCollection","features":[
        {"type":"Feature","geometry":null},
        {"type":"Feature","properties":{"NAME":"Two"},"geometry":{"type":"MultiLineString",
            "coordinates":[[[9,9],[9,8]], [[0,0],[0,0],[2,2]]]}},
        {"type":"Feature","id":7,"properties":null,"geometry":{"type":"LineString","coordinates":[[0,2],[2,0]]}}]}"#;
    let hits = bezout(&["intersect", "-", "--format", "jsonl", "--exact"], text).ok().lines();
    let expected = json!({
        "a": {"file": "standard input", "line": 3, "feature": 1, "name": "Two", "path": 1, "edge": 1},
        "b": {"file": "standard input", "line": 5, "feature": 2, "name": "7", "path": 0, "edge": 0},
        "kind": "point", "point": [1.0, 1.0], "t": [0.5, 0.5], "contact": "transversal",
        "multiplicity": 1, "ends": [], "class": "X", "exact": {"point": ["1", "1"], "t": ["1/2", "1/2"]},
    });
    assert_eq!(hits, [expected]);
}

#[test]
fn geojson_holds_the_same_records() {
    let collection: Value = serde_json::from_str(&park(&["-f", "geojson"])).unwrap();
    let features = collection["features"].as_array().unwrap();
    let records = bezout(&[&PARK[..], &["-f", "jsonl"]].concat(), "").lines();
    assert_eq!(features.len(), records.len());
    for (feature, record) in features.iter().zip(&records) {
        assert_eq!(&feature["properties"], record);
        let geometry = match record.get("point") {
            Some(point) => json!({"type": "Point", "coordinates": point}),
            None => json!({"type": "LineString", "coordinates": [[60.0, 10.0], [72.5, 10.0]]}),
        };
        assert_eq!(feature["geometry"], geometry);
    }
}

#[test]
fn geojson_stays_valid_with_no_hits_and_with_curved_or_endless_overlaps() {
    let features = |text: String| {
        let output = bezout(&["intersect", "-", "-f", "geojson"], text).ok().stdout;
        serde_json::from_str::<Value>(&output).unwrap()["features"].take()
    };
    assert_eq!(features("LINESTRING(0 0, 1 1)".into()), json!([]));
    assert_eq!(features(r#"{"line":{"coefficients":[1,1,0]}}"#.repeat(2))[0].get("geometry"), Some(&Value::Null));
    let chords = &features("CIRCULARSTRING(5 0, 0 5, -5 0)".repeat(2))[0]["geometry"]["coordinates"];
    assert_eq!((&chords[0], &chords[64]), (&json!([5.0, 0.0]), &json!([-5.0, 0.0])));
    assert_eq!(chords[32][1].as_f64().map(f64::round), Some(5.0));
}

#[test]
fn the_picture_marks_each_kind_of_hit() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("park.SVG");
    assert_eq!(park(&["--output", path.to_str().unwrap()]), "");
    let picture = fs::read_to_string(path).unwrap();
    assert_eq!(
        ["X: ", "X tangent: ", "T: ", "V: ", "overlap: "].map(|kind| drawn(&picture, kind).len()),
        [4, 2, 1, 2, 1]
    );
    for entry in ["park.wkt", "paths.geojson", "X: inside both edges (5)", "overlap (1)"] {
        assert!(picture.contains(&format!(">{entry}</text>")), "{entry}");
    }
}

#[test]
fn the_picture_is_the_same_at_every_magnitude_and_has_y_up() {
    let far = 2_f64.powi(52);
    for (low, high) in [(0.0, 1.0), (far, far + 1.0), (0.0, 5e-324), (-f64::MAX, f64::MAX)] {
        let text = format!("LINESTRING({low:e} {low:e}, {high:e} {high:e})");
        let picture = bezout(&["intersect", "-", "-f", "svg"], text).ok().stdout;
        assert_eq!(drawn(&picture, "#0"), ["M30.00 970.00L970.00 30.00"]);
    }
}

#[test]
fn names_stay_text() {
    let name = "</title><script>\"&'\u{1b}[2J\u{ffff}";
    let text =
        format!("{}{}", json!({"name": name, "segment": [[0, 0], [2, 2]]}), json!({"segment": [[0, 2], [2, 0]]}));
    let output = |format| bezout(&["intersect", "-", "-f", format], &text).ok();
    assert_eq!(drawn(&output("svg").stdout, "#0 </title><script>\"&'\u{fffd}[2J\u{fffd}").len(), 2);
    assert_eq!(output("jsonl").lines()[0]["a"]["name"], name);
    assert!(output("table").stdout.contains(r#"<script>"&'\u{1b}[2J"#));
}

#[test]
fn the_order_does_not_depend_on_the_threads() {
    let rung = |i| format!("LINESTRING({i} 0, {0} 2) LINESTRING({i} 2, {0} 0)\n", i + 1);
    let text: String = (0..5000).map(rung).collect();
    let [one, three] = ["1", "3"].map(|threads| {
        let child = command(&["intersect", "-", "-f", "jsonl"]).env("RAYON_NUM_THREADS", threads).spawn();
        feed(child.unwrap(), text.as_bytes()).ok().stdout
    });
    assert_eq!(one.lines().count(), 5000 + 2 * 4999);
    assert!(one == three);
}
