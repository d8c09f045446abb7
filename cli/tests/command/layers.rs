//! Map layers: what `bezout clip` keeps of them.

use std::fs;

use serde_json::{Value, json};

use crate::run::{Ended, bezout};

/// Clips `layer` by a file that holds `mask`.
fn clip(operation: &str, layer: &str, mask: &str, options: &[&str]) -> Ended {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("mask");
    fs::write(&path, mask).unwrap();
    bezout(&[&["clip", operation, "-", path.to_str().unwrap()], options].concat(), layer)
}

fn strip(x: i32) -> Value {
    json!({"type": "Polygon", "coordinates": [[[x, 0], [x + 2, 0], [x + 2, 1], [x, 1], [x, 0]]]})
}

const MASK: &str = "POLYGON ((1 0, 3 0, 3 9, 1 9, 1 0)) POLYGON ((20 0, 21 0, 21 1, 20 0))";

#[test]
fn each_feature_keeps_its_properties() {
    let crs = json!({"type": "name", "properties": {"name": "urn:ogc:def:crs:EPSG::32633"}});
    let properties = json!({"owner": "a \" b\\", "big": 12345678901234567890_u64, "tags": [1, null]});
    let road = json!({"type": "LineString", "coordinates": [[0, 5], [9, 5]]});
    let features = [strip(0), strip(9), strip(2), road].into_iter().enumerate();
    let features = features
        .map(|(id, geometry)| json!({"type": "Feature", "id": id, "properties": properties, "geometry": geometry}));
    let layer = json!({"type": "FeatureCollection", "crs": crs, "features": features.collect::<Vec<_>>()});
    let layer = serde_json::to_string_pretty(&layer).unwrap();

    let ended = clip("intersection", &layer, MASK, &["--each"]).ok();
    let result: Value = serde_json::from_str(&ended.stdout).unwrap();
    let kept = result["features"].as_array().unwrap();
    assert_eq!(kept.iter().map(|feature| feature["id"].as_u64().unwrap()).collect::<Vec<_>>(), [0, 2, 3]);
    assert!(kept.iter().all(|feature| feature["properties"] == properties) && result["crs"] == crs);
    assert_eq!(kept[2]["geometry"]["coordinates"], json!([[[1.0, 5.0], [3.0, 5.0]]]));
    assert!(ended.stderr.contains("nothing is left of 1 of 4 features"));
    assert_eq!(clip("difference", &layer, MASK, &["--each", "-f", "area"]).ok().stdout, "1.0\n2.0\n1.0\n0.0\n");
}

#[test]
fn features_are_clipped_together_as_they_are_alone() {
    let tooth = |step: i32| format!("{} {}", f64::from(step) * 0.7, f64::from(step % 2 * 5 + step % 3) * 1.1);
    let saw = (0..=90).map(tooth).collect::<Vec<_>>().join(", ");
    let mask = format!("POLYGON (({saw}, 63 -9, 0 -9, 0 0)) CURVEPOLYGON (CIRCULARSTRING (20 4, 30 4, 20 4))");
    let feature = |index: i32| match (3 * index, index % 7) {
        (x, y) if index % 5 == 4 => format!("LINESTRING ({x} {y}, {} -1)\n", x + 4),
        (x, y) => format!("POLYGON (({x} {y}, {} -1, {} 7, {x} {y}))\n", x + 4, x + 2),
    };
    let features: Vec<_> = (0..22).map(feature).collect();
    for operation in ["intersection", "difference"] {
        let clipped = |layer: &str| clip(operation, layer, &mask, &["--each", "-f", "wkt"]).ok().stdout;
        let together = clipped(&features.concat());
        assert!(together.lines().count() > 18);
        assert_eq!(together, features.iter().map(|feature| clipped(feature)).collect::<String>());
    }
}

#[test]
fn points_are_kept_where_they_lie() {
    let wells = |operation, format| {
        clip(operation, "MULTIPOINT (0 0, 1 5, 2 2) POINT (9 9)", MASK, &["--each", "-f", format]).ok()
    };
    assert_eq!(wells("intersection", "wkt").stdout, "MULTIPOINT ((1 5), (2 2))\n");
    assert!(wells("difference", "geojson").stdout.contains(r#"{"type":"Point","coordinates":[9.0,9.0]}"#));
    let again = clip("intersection", &wells("intersection", "hex").stdout, MASK, &["--each", "-f", "wkt"]).ok();
    assert_eq!((&*again.stdout, &*again.stderr), ("MULTIPOINT ((1 5), (2 2))\n", ""));
    assert!(wells("intersection", "dxf").stderr.contains("left out 4 points"));
}

#[test]
fn rows_and_shapes_keep_their_names() {
    for layer in ["name;WKT\nlot;POLYGON ((0 0, 2 0, 2 1, 0 0))", "<svg><rect id='lot' width='2' height='1'/></svg>"] {
        assert!(clip("intersection", layer, MASK, &["--each"]).ok().stdout.contains(r#""properties":{"name":"lot"}"#));
    }
}

#[test]
fn the_coordinate_system_is_given_back() {
    const LOT: &str = "SRID=2056;POLYGON ((0 0, 2 0, 2 1, 0 0))";
    let union = |file: &str, format| bezout(&["clip", "union", "-", "-f", format], file).ok().stdout;
    assert_eq!(union(LOT, "wkt"), "SRID=2056;MULTIPOLYGON (((0 0, 2 0, 2 1, 0 0)))\n");
    assert_eq!(union(&union(&union(LOT, "geojson"), "hex"), "wkt"), union(LOT, "wkt"));
    let warning = clip("union", LOT, &format!("SRID=4326;{MASK}"), &[]).ok().stderr;
    assert!(warning.starts_with("warning: ") && warning.contains("EPSG:2056") && warning.contains("EPSG:4326"));
    assert_eq!(clip("union", LOT, &format!("SRID=2056;{MASK}"), &[]).ok().stderr, "");
}

#[test]
fn the_extension_of_the_output_is_obeyed_or_refused() {
    let folder = tempfile::tempdir().unwrap();
    let write = |command: &[&str], name: &str| {
        let path = folder.path().join(name);
        (bezout(&[command, &["-", "-o", path.to_str().unwrap()]].concat(), MASK), fs::read(path).ok())
    };
    for command in [&["clip", "union"][..], &["intersect"]] {
        let (ended, file) = write(command, "out.SHP");
        ended.assert_fails(2, "does not write .shp");
        assert_eq!(file, None);
        assert!(write(command, "out.txt").1.is_some());
    }
    assert!(write(&["clip", "union"], "out.wkb").1.unwrap().starts_with(&[1, 6, 0, 0, 0, 2]));
    assert!(write(&["clip", "union", "-f", "wkt"], "out.csv").1.is_some());
}

#[test]
fn a_name_cannot_command_the_terminal() {
    bezout(&["intersect", "a\u{1b}[2J\nb"], "").assert_fails(2, "cannot read a\\u{1b}[2J\\nb:");
    bezout(&["intersect", "a", "b", "c\u{1b}[2J"], "").assert_fails(2, "c\\u{1b}[2J");
}

#[test]
fn a_picture_of_svg_is_the_right_way_up() {
    let picture = |file| bezout(&["clip", "union", "-", "-f", "svg"], file).ok().stdout;
    let outline = |picture: String| picture.lines().rfind(|line| line.contains(" d=")).map(String::from);
    let (down, up) = (picture("<svg><path d='M0 0H4V-1Z'/></svg>"), picture("POLYGON ((0 0, 4 0, 4 1, 0 0))"));
    assert_eq!(outline(down).unwrap(), outline(up).unwrap());
}
