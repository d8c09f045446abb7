//! `bezout clip`, and `clip` in `bezout query`.

use serde_json::{Value, json};

use crate::run::bezout;

pub const SQUARE: &str = "POLYGON ((0 0, 4 0, 4 4, 0 4, 0 0))";
pub const DISC: &str = "CURVEPOLYGON (CIRCULARSTRING (-5 0, 5 0, -5 0))";

pub fn ask(query: &Value) -> Value {
    let [float, rational] = ["f64", "rational"].map(|scalar| bezout(&["query", "--scalar", scalar], query.to_string()));
    assert_eq!(float.stdout, rational.stdout);
    float.lines().remove(0)
}

fn query(operation: &str, a: &str, b: &str) -> Value {
    json!({"op": "clip", "operation": operation, "a": {"wkt": a}, "b": {"wkt": b}})
}

#[test]
fn answers_with_wkt_area_and_validity() {
    let holed = ask(&query("difference", SQUARE, "POLYGON ((1 1, 2 1, 1 2, 1 1))"));
    let wkt = "MULTIPOLYGON (((0 0, 4 0, 4 4, 0 4, 0 0), (1 1, 1 2, 2 1, 1 1)))";
    assert_eq!(holed, json!({"wkt": wkt, "area": 15.5, "valid": true}));
    let empty = ask(&query("intersection", SQUARE, "POLYGON EMPTY"));
    assert_eq!(empty, json!({"wkt": "MULTIPOLYGON EMPTY", "area": 0.0, "valid": true}));
}

#[test]
fn arcs_stay_arcs() {
    let half = ask(&query("intersection", DISC, "POLYGON ((-9 0, 9 0, 0 20, -9 0))"));
    let wkt = "MULTISURFACE (CURVEPOLYGON (COMPOUNDCURVE ((-5 0, 5 0), CIRCULARSTRING (5 0, 0 5, -5 0))))";
    assert_eq!(half, json!({"wkt": wkt, "area": 39.269908169872416, "valid": true}));
}

#[test]
fn the_fill_rule_is_for_both_operands_or_for_one() {
    let overlapping = "MULTIPOLYGON (((0 0, 2 0, 2 1, 0 1, 0 0)), ((1 0, 1 1, 3 1, 3 0, 1 0)))";
    let mut query = query("union", overlapping, "POLYGON EMPTY");
    assert_eq!(ask(&query)["area"], 3.0);
    query["fill"] = "nonzero".into();
    assert_eq!(ask(&query)["area"], 2.0);
    query["a"]["fill"] = "positive".into();
    assert_eq!(ask(&query)["area"], 1.0);
}

#[test]
fn says_what_rounding_did() {
    let steep = "POLYGON ((1 0, 1.0000000000000002 8, 0 8, 1 0))";
    let sliver = ask(&query("intersection", steep, "POLYGON ((1 0, 2 0, 2 1, 1 1, 1 0))"));
    assert_eq!(
        sliver,
        json!({"wkt": "MULTIPOLYGON EMPTY", "area": f64::EPSILON / 16.0, "valid": true, "mended": true})
    );

    // Circles that are ten floats across.
    let a = "MULTISURFACE (CURVEPOLYGON (CIRCULARSTRING (-3.5e-323 0, 1.5e-323 0, -3.5e-323 0), \
        (-1e-323 -2e-323, -1.5e-323 -2e-323, -1.5e-323 -1e-323, -1e-323 -1e-323, -1e-323 -2e-323)), \
        CURVEPOLYGON (CIRCULARSTRING (-4e-323 1e-323, 1e-323 1e-323, -4e-323 1e-323), \
        (1.5e-323 1.5e-323, -1e-323 1.5e-323, -1e-323 -1e-323, 1.5e-323 -1e-323, 1.5e-323 1.5e-323)))";
    let b = "MULTISURFACE (CURVEPOLYGON (CIRCULARSTRING (0 -1.5e-323, 1e-323 -1.5e-323, 0 -1.5e-323)), \
        ((1e-323 -2e-323, 1.5e-323 -2e-323, 1.5e-323 -1e-323, 1e-323 -1e-323, 1e-323 -2e-323), \
        (-5e-324 0, -1.5e-323 0, -1.5e-323 2e-323, -5e-324 2e-323, -5e-324 0)))";
    let crossed = ask(&query("intersection", a, b));
    assert!(crossed["valid"] == true && crossed["mended"] == true, "{crossed}");
    assert_eq!(ask(&json!({"op": "validate", "a": {"wkt": crossed["wkt"]}})), json!({"valid": true}));
}

#[test]
fn a_bad_query_names_its_cause() {
    for (operation, a, code, cause) in [
        ("merge", SQUARE, "unsupported", "none of intersection, union"),
        ("union", "POLYGON ((0 0, 1 0, 1 1))", "invalid_shape", "not closed"),
        ("union", "LINESTRING (0 0, 1 0)", "invalid_shape", "a line has no area"),
        ("union", "POINT (0 0)", "invalid_shape", "a point has no area"),
        ("union", " ", "invalid_shape", "no geometry"),
        (
            "union",
            "CURVEPOLYGON (CIRCULARSTRING (1.7e308 1.7e308, 1.7e308 0, 1.7e308 1.7e308), \
            (1.7e308 1e308, 1.7e308 1.1e308, 1.6e308 1e308, 1.7e308 1e308), CIRCULARSTRING (1.75e308 0, 1.75e308 1.7e308, 1.75e308 0))",
            "limit",
            "range of f64",
        ),
    ] {
        let error = &ask(&query(operation, a, SQUARE))["error"];
        assert!(error["code"] == code && error["message"].as_str().unwrap().contains(cause), "{a}: {error}");
    }
}

#[test]
fn the_subcommand_writes_each_format() {
    let clip = |options: &[&str]| bezout(&[&["clip", "difference", "-", "pond.wkt"], options].concat(), SQUARE);
    assert!(clip(&[]).ok().stdout.starts_with("MULTISURFACE (CURVEPOLYGON (COMPOUNDCURVE ("));
    assert_eq!(clip(&["--format", "area"]).ok().stdout, "12.858407346410207\n");
    let picture = clip(&["--format", "svg"]).ok().stdout;
    let picture = roxmltree::Document::parse(&picture).unwrap();
    assert!(picture.descendants().any(|node| node.text() == Some("polygon 0, with 0 holes")));
    clip(&["--format", "geojson"]).assert_fails(2, "arcs, which GeoJSON cannot hold");
}

#[test]
fn geojson_goes_round_trip() {
    let written = bezout(&["clip", "union", "-", "-f", "geojson"], SQUARE).ok();
    assert_eq!(written.lines()[0]["properties"], json!({"area": 16.0, "valid": true}));
    assert_eq!(
        bezout(&["clip", "union", "-"], written.stdout).ok().stdout,
        "MULTIPOLYGON (((0 0, 4 0, 4 4, 0 4, 0 0)))\n"
    );
}

#[test]
fn the_subcommand_says_what_it_cannot_use() {
    let union = |text| bezout(&["clip", "union", "-"], text);
    union("POLYGON ((0 0, 1 0, 1 1))").assert_fails(1, "the ring is not closed");
    union("POLYGON EMPTY\nLINESTRING (0 0, 1 0)").assert_fails(1, "the shape on line 2: a line is not closed");
    assert!(union("POINT (1 1)").ok().stderr.contains("left out 1 point"));
    assert!(union(r#"{"circle":{"center":[0,0],"radius":1}}"#).ok().stderr.contains("1 closed line"));
    bezout(&["clip", "xor", "-"], SQUARE).assert_fails(2, "needs two files");
}

#[test]
fn the_new_fills() {
    let holed = "POLYGON ((0 0, 0 4, 4 4, 4 0, 0 0), (1 1, 3 1, 3 3, 1 3, 1 1), (2 2, 5 2, 5 3, 2 3, 2 2))";
    let area = |fill: &str| {
        ask(&json!({"op": "clip", "operation": "union", "operands": [{"wkt": holed, "fill": fill}]}))["area"].clone()
    };
    assert_eq!(["any", "shell-minus-holes", "negative"].map(area), [13.0, 11.0, 11.0]);
}

#[test]
fn grids_and_chords_leave_the_area_exact() {
    let mut query = query("intersection", SQUARE, "POLYGON ((0 0, 7 0, 0 0.7, 0 0))");
    let area = ask(&query)["area"].clone();
    query["grid"] = "0.1".into();
    assert_eq!(
        ask(&query),
        json!({"wkt": "MULTIPOLYGON (((0 0, 4 0, 4 0.3, 0 0.7, 0 0)))", "area": area, "valid": true})
    );
    query["integers"] = true.into();
    assert_eq!(ask(&query)["wkt"], "MULTIPOLYGON (((0 0, 40 0, 40 3, 0 7, 0 0)))");
    let diamond = bezout(&["clip", "union", "-", "--flatten", "2", "--grid", "1/2"], DISC).ok();
    assert_eq!(diamond.stdout, "MULTIPOLYGON (((-5 0, 0 -5, 5 0, 0 5, -5 0)))\n");
}

#[test]
fn a_bad_grid_or_distance_names_its_cause() {
    let union = |options: &[&str]| bezout(&[&["clip", "union", "-"], options].concat(), DISC);
    union(&["--grid", "0"]).assert_fails(2, "not a positive number");
    union(&["--flatten", "-1"]).assert_fails(2, "not positive");
    union(&["--flatten", "1e-30"]).assert_fails(1, "limit of 4194304");
    union(&["--grid", "20"]).assert_fails(1, "--flatten");
    let mut query = query("union", SQUARE, DISC);
    query["grid"] = (-1).into();
    assert_eq!(ask(&query)["error"]["code"], "invalid_shape");
}

#[test]
fn sources_name_each_edge() {
    let mut query = query("difference", SQUARE, "POLYGON ((2 -1, 5 -1, 5 5, 2 5, 2 -1))");
    query["sources"] = true.into();
    let ring = &ask(&query)["sources"][0][0];
    assert_eq!(
        ring[0],
        json!({"operand": 0, "polygon": 0, "ring": 0, "edge": 0, "direction": "same", "t": [0.0, 0.5]})
    );
    assert_eq!(
        ring[1],
        json!({"operand": 1, "polygon": 0, "ring": 0, "edge": 3, "direction": "opposite", "t": [5.0 / 6.0, 1.0 / 6.0]})
    );
}

#[test]
fn regions_are_tested() {
    let (square, disc) = (json!({"wkt": SQUARE}), json!({"wkt": DISC}));
    let located = ask(&json!({"op": "locate", "a": disc, "points": [[3, 4], [0, 0], [4, 4]]}));
    assert_eq!(located, json!({"locations": ["boundary", "inside", "outside"]}));
    let relation = ask(&json!({"op": "relate_regions", "a": square, "b": disc}));
    assert_eq!(
        relation,
        json!({"intersects": true, "touches": false, "contains": false, "within": false, "equals": false})
    );
    let bow_tie = "POLYGON ((0 0, 2 2, 2 0, 0 2, 0 0))";
    let defect = ask(&json!({"op": "validate", "a": {"wkt": bow_tie}}));
    assert_eq!(
        defect,
        json!({"valid": false, "cause": "crossing", "point": [1.0, 1.0], "polygon": 0, "ring": 0, "edge": 2})
    );
    assert_eq!(bezout(&["clip", "validate", "-"], SQUARE).ok().stdout, "valid\n");
    assert!(bezout(&["clip", "validate", "-"], bow_tie).stdout.starts_with("not valid: edges cross"));
}
