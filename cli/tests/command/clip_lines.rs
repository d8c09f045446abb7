//! Lines in `bezout clip` and `bezout query`.

use serde_json::json;

use crate::clip::{DISC, SQUARE, ask};
use crate::run::bezout;

const CROSS: &str = "MULTILINESTRING ((0 0, 2 2, 2 0), (0 2, 2 0))";

#[test]
fn lines_are_clipped() {
    let clip =
        |keep, line, region| ask(&json!({"op": "clip_lines", "keep": keep, "a": {"wkt": line}, "b": {"wkt": region}}));
    let inside = json!({"lines": 1, "wkt": "MULTILINESTRING ((-4 3, 4 3))", "valid": true});
    assert_eq!(clip(json!("inside"), "LINESTRING (-9 3, 9 3)", DISC), inside);
    assert_eq!(
        clip(json!(["boundary", "inside"]), "LINESTRING (-1 0, 2 0, 2 9)", SQUARE)["wkt"],
        "MULTILINESTRING ((0 0, 2 0, 2 4))"
    );
    assert_eq!(
        clip(json!("boundary"), "CIRCULARSTRING (3 4, 0 5, -3 4)", DISC)["wkt"],
        "MULTICURVE (CIRCULARSTRING (3 4, 0 5, -3 4))"
    );
    assert_eq!(clip(json!("outside"), "LINESTRING (1 1, 2 2)", SQUARE)["wkt"], "MULTILINESTRING EMPTY");
    assert_eq!(clip(json!("inside"), "POINT (1 1)", SQUARE)["error"]["code"], "invalid_shape");
    assert_eq!(
        bezout(&["clip", "outside", "-", "pond.wkt"], "LINESTRING (0 0, 9 0)").ok().stdout,
        "MULTILINESTRING ((2 0, 9 0))\n"
    );
}

#[test]
fn lines_are_noded_and_their_faces_built() {
    let noded = "MULTILINESTRING ((0 0, 1 1), (1 1, 2 2, 2 0), (0 2, 1 1), (1 1, 2 0))";
    assert_eq!(ask(&json!({"op": "node", "a": {"wkt": CROSS}})), json!({"lines": 4, "wkt": noded, "valid": true}));
    let faces = "GEOMETRYCOLLECTION (POLYGON ((1 1, 2 0, 2 2, 1 1)))";
    assert_eq!(
        ask(&json!({"op": "polygonize", "a": {"wkt": CROSS}})),
        json!({"faces": 1, "wkt": faces, "valid": true})
    );
    assert_eq!(bezout(&["clip", "node", "-"], CROSS).ok().stdout.trim(), noded);
    let feature = &bezout(&["clip", "faces", "-", "-f", "geojson"], CROSS).ok().lines()[0];
    assert_eq!(feature["geometry"]["geometries"][0]["type"], "Polygon");
    bezout(&["clip", "node", "-", "-f", "area"], CROSS).assert_fails(2, "has an area");
}
