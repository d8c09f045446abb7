//! What `bezout query` answers.

use serde_json::{Value, json};

use crate::run::bezout;

fn ask(options: &[&str], query: &Value) -> Value {
    bezout(&[&["query"], options].concat(), query.to_string()).lines().remove(0)
}

fn intersect(a: Value, b: Value) -> Value {
    json!({"op": "intersect", "a": a, "b": b})
}

#[test]
fn a_point_hit_and_an_overlap_have_the_documented_keys() {
    let base = json!({"segment": [[0, 0], [2, 0]]});
    assert_eq!(
        ask(&[], &intersect(base.clone(), json!({"segment": [[1, 0], [1, 4]]}))),
        json!({"lines": "crossing", "hits": [{"kind": "point", "point": [1.0, 0.0], "t": [0.5, 0.0],
            "contact": "transversal", "multiplicity": 1, "ends": ["b_start"], "class": "T"}]})
    );
    assert_eq!(
        ask(&[], &intersect(base, json!({"segment": [[5, 0], [1, 0]]}))),
        json!({"lines": "same", "hits": [{"kind": "overlap", "from": [1.0, 0.0], "to": [2.0, 0.0],
            "t": [[0.5, 1.0], [1.0, 0.75]], "direction": "opposite"}]})
    );
}

#[test]
fn infinity_is_null_at_an_end_and_a_string_past_the_range() {
    let axis = json!({"line": {"coefficients": [0, 1, 0]}});
    let ray = json!({"ray": {"origin": [3, 0], "direction": [1, 0]}});
    let overlap = &ask(&[], &intersect(axis.clone(), ray))["hits"][0];
    assert_eq!((&overlap["to"], &overlap["t"]), (&Value::Null, &json!([[3.0, null], [0.0, null]])));
    let far = json!({"line": {"origin": [0, 1e300], "direction": [-1, -1e-300]}});
    assert_eq!(ask(&[], &intersect(axis, far))["hits"][0]["point"], json!(["-inf", 0.0]));
}

#[test]
fn every_form_of_shape_is_read() {
    let probe = json!({"segment": [[-3, 0], [-3, 9]]});
    for shape in [
        json!({"point": [-3, 4]}),
        json!({"ray": {"origin": [0, 4], "direction": [-1, 0]}}),
        json!({"line": {"origin": [0, 4], "direction": [1, 0]}}),
        json!({"line": {"through": [[0, 0], [3, -4]]}}),
        json!({"line": {"coefficients": [0, 1, -4]}}),
        json!({"circle": {"center": [0, 0], "radius": 5}}),
        json!({"arc": {"through": [[5, 0], [0, 5], [-5, 0]]}}),
        json!({"arc": {"ends": [[5, 0], [-5, 0]], "bulge": 1}}),
        json!({"arc": {"center": [0, 0], "radius": 5, "from": [0, 1], "to": [-1, 0]}}),
    ] {
        let answer = ask(&[], &intersect(shape, probe.clone()));
        assert_eq!(answer["hits"].as_array().map(Vec::len), Some(1), "{answer}");
        assert_eq!(answer["hits"][0]["point"], json!([-3.0, 4.0]));
    }
}

#[test]
fn predicates_have_their_signs() {
    for (op, points, sign) in [
        ("orient2d", json!([[0, 0], [1, 0], [0, 1]]), 1),
        ("orient2d", json!([[0, 0], [1, 3], [0.1, 0.3]]), -1),
        ("orient2d", json!([[0, 0], [1, 3], ["0.1", "0.3"]]), 0),
        ("orient3d", json!([[0, 0, 0], [1, 0, 0], [0, 1, 0], [0, 0, 1]]), -1),
        ("incircle", json!([[1, 0], [0, 1], [-1, 0], [0, 0]]), 1),
        ("insphere", json!([[1, 0, 0], [0, 1, 0], [-1, 0, 0], [0, 0, -1], [0, 0, 0]]), 1),
    ] {
        assert_eq!(ask(&[], &json!({"op": op, "points": points})), json!({"sign": sign}), "{op}");
    }
}

#[test]
fn closest_gives_point_parameter_distance_and_side() {
    let query = json!({"op": "closest", "a": {"point": [7, -4]}, "b": {"segment": [[0, 0], [4, 0]]}});
    assert_eq!(ask(&[], &query), json!({"point": [4.0, 0.0], "t": 1.0, "distance": 5.0, "side": "right"}));
}

#[test]
fn exact_forms_and_digits_mirror_the_numbers() {
    let thirds = intersect(json!({"segment": [[0, 0], [1, 1]]}), json!({"segment": [[0, 1], [1, -1]]}));
    let hit = &ask(&["--exact", "--digits", "3"], &thirds)["hits"][0];
    assert_eq!(hit["exact"], json!({"point": ["1/3", "1/3"], "t": ["1/3", "1/3"]}));
    assert_eq!(hit["digits"], json!({"point": ["0.333", "0.333"], "t": ["0.333", "0.333"]}));

    let ray = json!({"ray": {"origin": [0, 0], "direction": [1, 1]}});
    let root = intersect(ray, json!({"circle": {"center": [0, 0], "radius": 2}}));
    let hit = &ask(&["--digits", "30"], &root)["hits"][0];
    assert_eq!(hit["digits"]["t"], json!(["1.414213562373095048801688724210", null]));
}

#[test]
fn every_scalar_that_holds_the_input_agrees() {
    let query =
        intersect(json!({"arc": {"through": [[5, 0], [0, 5], [-5, -0.0]]}}), json!({"segment": [[-7, 1], [8, 2]]}));
    let expected = ask(&["--exact"], &query);
    assert_eq!(expected["hits"].as_array().map(Vec::len), Some(2));
    let with_rug: &[_] = if cfg!(feature = "rug") { &["gmp", "mpfr"] } else { &[] };
    for scalar in ["f64", "rational"].iter().chain(with_rug) {
        assert_eq!(ask(&["--exact", "--scalar", scalar], &query), expected, "{scalar}");
    }
}

#[test]
fn a_narrow_scalar_names_the_number() {
    let error = &ask(&["--scalar", "f64"], &json!({"op": "orient2d", "points": [[0, 0], [1, "1/3"], [3, 1]]}))["error"];
    assert_eq!(error["code"], "unsupported");
    assert!(error["message"].as_str().unwrap().ends_with("the scalar f64 cannot hold `1/3` exactly"));
}

#[test]
#[cfg(not(feature = "rug"))]
fn a_scalar_that_is_not_built_says_how_to_build_it() {
    bezout(&["query", "--scalar", "gmp"], "").assert_fails(2, "--features rug");
}

#[test]
fn bad_shapes_get_a_code_and_a_cause() {
    for (shape, code, cause) in [
        (json!({"circle": {"center": [0, 0], "radius": 0}}), "invalid_shape", "radius"),
        (json!({"ray": {"origin": [0, 0], "direction": [0, 0]}}), "invalid_shape", "direction"),
        (json!({"segment": [[0, 0], [1, 1], [2, 2]]}), "invalid_shape", "expected 2 points, found 3"),
        (json!({"segment": [[0, 0], [1]]}), "invalid_shape", "expected 2 coordinates, found 1"),
        (json!({"point": [0, null]}), "syntax", "expected a number, found `null`"),
        (json!({"point": [0, "1e999999999"]}), "limit", "exponent"),
        (json!({"circle": {"centre": [0, 0], "radius": 1}}), "syntax", "center and radius"),
        (json!({"arc": {"through": [[0, 0], [1, 1], [2, 0]], "bulge": 1}}), "syntax", "ends and bulge"),
        (json!({"point": [0, 0], "segment": [[0, 0], [1, 1]]}), "syntax", "two shapes"),
        (json!({"blob": 1}), "unsupported", "unknown shape `blob`"),
        (json!([0, 0]), "syntax", "expected a JSON object"),
    ] {
        let error = &ask(&[], &intersect(json!({"point": [0, 0]}), shape))["error"];
        let message = error["message"].as_str().unwrap();
        assert!(message.contains(cause) && message.contains("in \"b\""), "{message}");
        assert_eq!(error["code"], code, "{message}");
    }
}
