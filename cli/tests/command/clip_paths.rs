//! Path data in `bezout clip` and `bezout query`.

use serde_json::{Value, json};

use crate::clip::{SQUARE, ask};
use crate::run::bezout;

const DOME: &str = r#"<svg><path d="M12 0Q6 12 0 0"/></svg>"#;

fn combined(operation: &str, a: &str, b: &str) -> Value {
    ask(&json!({"op": "clip", "operation": operation, "a": {"svg": a}, "b": {"svg": b}}))
}

#[test]
fn path_data_goes_in_and_comes_out() {
    assert_eq!(
        combined("difference", "m12 0q-6 12-12 0", "M6-1H13V9H6Z"),
        json!({"svg": "M0 0L6 0L6 6Q3 6 0 0Z", "area": 24.0, "valid": true})
    );
    let mixed =
        ask(&json!({"op": "clip", "operation": "intersection", "a": {"svg": "M4 2H2V0H4"}, "b": {"wkt": SQUARE}}));
    assert_eq!(
        (&mixed["svg"], &mixed["wkt"]),
        (&json!("M4 2L2 2L2 0L4 0Z"), &json!("MULTIPOLYGON (((4 2, 2 2, 2 0, 4 0, 4 2)))"))
    );
    assert_eq!(combined("union", "", "")["svg"], "");
    let error = &combined("union", "M0 0L1 x", "")["error"];
    assert!(error["code"] == "syntax" && error["message"].as_str().unwrap().contains("column 8"), "{error}");
    assert_eq!(ask(&json!({"op": "has_overlaps", "a": {"svg": "M0 0L2 2V0L0 2Z"}})), json!({"overlaps": true}));
}

#[test]
fn arcs_stay_arcs_and_apart() {
    assert_eq!(combined("union", "M5 0A5 5 0 0 1 0 5V0Z", "")["svg"], "M5 0A5 5 0 0 1 0 5L0 0Z");
    // Each arc is tangent to the frame, in cusps.
    for (rx, ry) in [(0.7, 0.7), (1.3, 1.3), (0.9, 0.3)] {
        let oval = format!("M{rx} 0A{rx} {ry} 0 0 1 -{rx} 0A{rx} {ry} 0 0 1 {rx} 0");
        let corners = combined("difference", &format!("M-{rx} -{ry}H{rx}V{ry}H-{rx}Z"), &oval);
        let data = corners["svg"].as_str().unwrap();
        assert!(
            data.contains('A') && ask(&json!({"op": "has_overlaps", "a": {"svg": data}}))["overlaps"] == false,
            "{data}"
        );
        let again = combined("union", data, "")["area"].as_f64().unwrap();
        assert!((again - (4.0 - std::f64::consts::PI) * rx * ry).abs() < 1e-11, "{data}");
    }
}

#[test]
fn many_cusps_leave_the_arcs_as_arcs() {
    let tile =
        |index| format!(r#"<rect x="{}" y="{}" width="10" height="10" rx="2.3"/>"#, index % 8 * 10, index / 8 * 10);
    let floor = format!("<svg>{}</svg>", (0..64).map(tile).collect::<String>());
    let data = bezout(&["clip", "union", "-", "-f", "path"], floor).ok().stdout;
    assert!(!data.contains('C') && data.matches('A').count() >= 4 * 64, "{data}");
    assert_eq!(ask(&json!({"op": "has_overlaps", "a": {"svg": data.trim()}}))["overlaps"], false);
}

#[test]
fn slivers_between_arcs_read_back_wound_as_asked() {
    let pairs = [
        [
            "M1 0A1 1 0 1 0 -2 -1A1 1 0 1 0 1 -2Z",
            "M1.0000000000000002 0A1 1 0 1 0 -2 -1A1 1 0 1 0 0.9999999999999999 -1.9999999999999998Z",
        ]
        .map(String::from),
        ["1.2517882674292036", "1.2517882674292033"].map(|y| {
            format!("M0.3512245867698609 -0.6574167971720042A1 2.333333333333333 0 0 1 -3.0349306270991385 {y}Z")
        }),
    ];
    for [a, b] in pairs {
        for (winding, inside_out) in [("counter-clockwise", "negative"), ("clockwise", "positive")] {
            let slivers = ask(
                &json!({"op": "clip", "operation": "xor", "fill": "even-odd", "winding": winding, "a": {"svg": a}, "b": {"svg": b}}),
            );
            let filled = |fill| {
                ask(&json!({"op": "clip", "operation": "union", "fill": fill, "operands": [{"svg": slivers["svg"]}]}))["area"].clone()
            };
            assert!(filled(inside_out) == 0.0 && filled("nonzero").as_f64() > Some(0.0), "{slivers}");
        }
    }
}

#[test]
fn each_format_holds_the_curves_or_says_what_to_do() {
    let union = |options: &[&str]| bezout(&[&["clip", "union", "-"], options].concat(), DOME);
    let plain = union(&[]).ok();
    assert!(plain.stdout == "M12 0Q6 12 0 0Z\n" && plain.stderr.contains("closed 1 open subpath"));
    assert_eq!(union(&["-f", "path", "--winding", "clockwise"]).ok().stdout, "M12 0L0 0Q6 12 12 0Z\n");
    let outline = union(&["-f", "outline"]).ok().stdout;
    assert_eq!(bezout(&["clip", "union", "-", "-f", "area"], outline).ok().stdout, "48.0\n");
    union(&["-f", "wkt"]).assert_fails(2, "--flatten");
    union(&["-f", "geojson"]).assert_fails(2, "--flatten");
    assert_eq!(union(&["-f", "wkt", "--flatten", "3"]).ok().stdout, "MULTIPOLYGON (((0 0, 12 0, 6 6, 0 0)))\n");
    let quartic = r#"{"bezier":{"points":[[0,0],[4,0],[4,4],[0,4],[0,0]]}}"#;
    bezout(&["clip", "union", "-"], quartic).assert_fails(2, "--flatten");
    bezout(&["clip", "union", "-"], r#"{"ray":{"origin":[0,0],"direction":[1,0]}}"#)
        .assert_fails(1, "a ray is unbounded");
}
