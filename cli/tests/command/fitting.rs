//! `fit_circle`, `fit_cases`, `bezout fit` and `bezout pack`.

use serde_json::{Value, json};

use crate::run::{bezout, encodings};

/// The answer for two circles that touch, with the members of `more` in the query.
fn ask(more: Value, options: &[&str]) -> Value {
    let circle = |x| json!({"circle": {"center": [x, 0], "radius": 3}});
    let mut query = json!({"op": "fit_circle", "a": circle(0), "b": circle(6), "radius": 2});
    query.as_object_mut().unwrap().extend(more.as_object().unwrap().clone());
    bezout(&[&["query"], options].concat(), query.to_string()).lines().remove(0)
}

fn centers(more: Value) -> Value {
    ask(more, &[])["circles"].as_array().unwrap().iter().map(|circle| circle["center"].clone()).collect()
}

#[test]
fn circles_can_be_narrowed_down() {
    assert_eq!(centers(json!({})), json!([[1.0, 0.0], [3.0, -4.0], [3.0, 4.0], [5.0, 0.0]]));
    assert_eq!(centers(json!({"pick": [3, -9]})), json!([[3.0, -4.0]]));
    assert_eq!(centers(json!({"sides": ["inside", "outside"]})), json!([[1.0, 0.0]]));
    assert_eq!(centers(json!({"sides": ["outside", "outside"], "branch": "left"})), json!([[3.0, 4.0]]));
}

#[test]
fn a_circle_comes_in_every_form() {
    let answer = ask(json!({"pick": [3, 9], "radius": 1}), &["--exact", "--digits", "20"]);
    let circle = &answer["circles"][0];
    assert_eq!(circle["exact"]["center"], json!(["3", "0 + 1*sqrt(7)"]));
    assert_eq!(circle["exact"]["velocity"], json!(["0", "0 + 4/7*sqrt(7)"]));
    assert_eq!(circle["digits"]["touch"][0], json!(["2.25000000000000000000", "1.98431348329844294288"]));
}

#[test]
fn cases_have_ranges_and_paths() {
    let (floor, point) = (json!({"line": {"coefficients": [0, 1, 0]}}), json!({"point": [0, 2]}));
    let answer = ask(json!({"op": "fit_cases", "a": floor, "b": point, "up_to": 5, "chords": 1}), &[]);
    let path = json!({"left": [[0.0, 1.0, 1.0], [-4.0, 5.0, 5.0]], "right": [[0.0, 1.0, 1.0], [4.0, 5.0, 5.0]]});
    let case = json!({
        "sides": ["left", "through"], "radii": [1.0, null], "included": [true, false], "locus": "parabola", "path": path
    });
    assert_eq!(answer["cases"], json!([case]));
}

#[test]
fn bad_queries_name_their_cause() {
    for (more, code, cause) in [
        (json!({"radius": 0}), "invalid_shape", "in \"radius\""),
        (json!({"b": {"segment": [[0, 0], [1, 1]]}}), "unsupported", "in \"b\": the shape is not a whole line"),
        (json!({"sides": ["left", "outside"]}), "syntax", "outside or inside or around"),
        (json!({"op": "fit_cases", "chords": 4}), "syntax", "needs \"up_to\""),
    ] {
        let error = &ask(more, &[])["error"];
        assert!(error["code"] == code && error["message"].as_str().unwrap().contains(cause), "{error}");
    }
}

#[test]
fn fit_lists_and_draws() {
    let arguments = ["fit", r#"{"point":[0,0]}"#, r#"{"point":[6,0]}"#, "--radius", "5"];
    let table = bezout(&arguments, "").ok().stdout;
    assert!(table.contains("3 <= r") && table.contains("(3, -4)  (0, -1.25)"), "{table}");
    let picture = bezout(&[&arguments[..], &["--svg", "-"]].concat(), "").ok().stdout;
    assert!(roxmltree::Document::parse(&picture).is_ok() && picture.contains("fitted circles (2)"));
}

fn radii(file: impl AsRef<[u8]>) -> Vec<f64> {
    let packing = &bezout(&["pack", "--wires", "-", "--hole", "9", "--json"], file).ok().lines()[0];
    packing["wires"].as_array().unwrap().iter().map(|wire| wire["radius"].as_f64().unwrap()).collect()
}

#[test]
fn wires_are_read_as_people_save_them() {
    for text in [
        "1.5\r\n1.5\r\n\r\n# spare\r\n2",
        "2x1.5, 2\n",
        "radius\r3/2\r1,5\r2\r",
        "Loom 7\n\nName;Outer diameter (mm);Qty\n\"a; b\";3,0;2\n;;\nc;4;\n",
        "R\tcount\t\n1.5\t2.0\t\n2\t1\t\n",
    ] {
        encodings(text).into_iter().for_each(|bytes| assert_eq!(radii(bytes), [1.5, 1.5, 2.0], "{text}"));
    }
}

#[test]
fn doubtful_wires_are_refused() {
    for (text, cause) in [
        ("1\n1,5\n", "line 2, column 1: a list has one radius a line"),
        ("1,5\n", "may be one radius or two"),
        ("1.5 4\n2.5 3\n", "needs a header"),
        ("name,radius\na,1,5\n", "line 2, column 1: the row has more cells"),
        ("name,radius\na,1\nb,\n", "line 3, column 1: the row has no radius"),
        ("radius,name\n1,\"a\n2,b\n", "closing quote"),
        ("radius\n1,234\n", "ambiguous"),
        ("radius,diameter\n1,2\n", "more than one size"),
        ("name,radius\na,1\nTotal,1\n", "row of totals"),
        ("radius\n-1\n", "not positive"),
        ("99999999999999999999999x1\n", "limit of 10000"),
    ] {
        bezout(&["pack", "--wires", "-", "--smallest"], text).assert_fails(1, cause);
    }
}

#[test]
fn wires_without_room_are_listed() {
    let ended = bezout(&["pack", "3", "3x1", "--duct", "0,0 4,0 4,2 0,2", "--json"], "").ok();
    let packing = &ended.lines()[0];
    assert_eq!((&packing["unplaced"], &packing["wires"][2]["center"]), (&json!([1, 4]), &json!([3.0, 1.0])));
    assert!(ended.stderr.contains("no room for 2 of 4 wires"));
    let table = bezout(&["pack", "3", "1", "--duct-file", "-"], "POLYGON ((0 0, 4 0, 4 2, 0 2, 0 0))").ok().stdout;
    assert!(table.contains("1     3       no room") && table.contains("placed: 1 of 2 wires"), "{table}");
}

#[test]
fn bad_ducts_are_refused() {
    bezout(&["pack", "1"], "").assert_fails(2, "--hole");
    bezout(&["pack", "1", "--duct", "0,0 4,0 1,1 0,4"], "").assert_fails(2, "convex");
    bezout(&["pack", "1", "--hole", "2", "--core", "1", "--core-at", "-1.5,0"], "").assert_fails(2, "core");
    bezout(&["pack", "1", "--duct-file", "-"], "LINESTRING (0 0, 4 0, 0 4)").assert_fails(1, "not closed");
}

#[test]
fn names_stay_text_in_the_picture() {
    let picture = bezout(&["pack", "-w", "-", "--smallest", "--svg", "-"], "name,radius\n</title>&,1\n").ok().stdout;
    let document = roxmltree::Document::parse(&picture).unwrap();
    assert!(document.descendants().any(|node| node.text() == Some("wire 1 (</title>&): radius 1 at (0, 0)")));
}
