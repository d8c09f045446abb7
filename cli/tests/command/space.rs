//! Queries in space.

use serde_json::{Value, json};

use crate::run::bezout;

fn ask(options: &[&str], op: &str, a: &Value, b: &Value) -> Value {
    let query = json!({"op": op, "a": a, "b": b, "axis": [0, 0, 1]});
    bezout(&[&["query"], options].concat(), query.to_string()).lines().remove(0)
}

fn drum() -> Value {
    json!({"cylinder": {"ends": [[0, 0, 0], [0, 0, 2]], "radius": 3}})
}

fn ball(height: Value) -> Value {
    json!({"sphere": {"center": [0, 0, height], "radius": 1}})
}

#[test]
fn a_hit_names_the_linear_operand_in_either_order() {
    let (segment, triangle) =
        (json!({"segment": [[1, 0, 5], [1, 0, 0]]}), json!({"triangle": [[0, 0, 0], [3, 0, 0], [0, 3, 0]]}));
    let hit = &ask(&["--exact"], "intersect", &segment, &triangle)["hits"][0];
    assert_eq!((&hit["t"], &hit["ends"], &hit["feature"]), (&json!([1.0, null]), &json!(["a_end"]), &json!("edge")));
    assert_eq!(hit["exact"], json!({"point": ["1", "0", "0"], "t": ["1", null], "barycentric": ["2/3", "1/3", "0"]}));
    let hit = &ask(&[], "intersect", &triangle, &segment)["hits"][0];
    assert_eq!((&hit["t"], &hit["ends"]), (&json!([null, 1.0]), &json!(["b_end"])));

    let overlap =
        json!({"kind": "overlap", "from": [1.0, 0.0, 5.0], "to": [1.0, 0.0, 0.0], "t": [[null, null], [0.0, 1.0]]});
    assert_eq!(
        ask(&[], "intersect", &json!({"plane": {"coefficients": [0, 1, 0, 0]}}), &segment)["hits"],
        json!([overlap])
    );
}

#[test]
fn each_new_pair_has_its_keys() {
    let (rod, cube) = (json!({"segment": [[0, 0, 1], [9, 0, 1]]}), json!({"box": [[3, 3, 3], [1, 0, 0]]}));
    let (floor, wall) =
        (json!({"plane": {"coefficients": [0, 0, 1, 0]}}), json!({"plane": {"coefficients": [3, 0, 0, -6]}}));
    let (fin, ray) = (
        json!({"triangle": [[0, 0, -1], [4, 0, 1], [0, 0, 1]]}),
        json!({"ray": {"origin": [3, 0, 1], "direction": [-1, 0, 0]}}),
    );
    let (from, to) = (json!([0.0, 0.0, 1.0]), json!([3.0, 0.0, 1.0]));
    for (a, b, answer) in [
        (
            &drum(),
            &ray,
            json!({"hits": [{"kind": "overlap", "from": to, "to": [-3.0, 0.0, 1.0], "t": [[null, null], [0.0, 6.0]], "enters": true}]}),
        ),
        (
            &json!({"point": [1, 0, 0]}),
            &cube,
            json!({"hits": [{"kind": "point", "point": [1.0, 0.0, 0.0], "t": [0.0, null], "enters": false}]}),
        ),
        (
            &rod,
            &ray,
            json!({"hits": [{"kind": "overlap", "from": from, "to": to, "t": [[0.0, 1.0 / 3.0], [3.0, 0.0]], "direction": "opposite"}], "lines": "same"}),
        ),
        (
            &floor,
            &wall,
            json!({"hits": [{"kind": "line", "origin": [2.0, 0.0, 0.0], "direction": [0.0, 1.0, 0.0]}], "planes": "crossing"}),
        ),
        (&floor, &floor, json!({"hits": [{"kind": "plane"}], "planes": "same"})),
        (&ball(json!(0)), &floor, json!({"hits": [{"kind": "circle", "center": [0.0, 0.0, 0.0], "radius": 1.0}]})),
        (&floor, &ball(json!(1)), json!({"hits": [{"kind": "point", "point": [0.0, 0.0, 0.0]}]})),
        (
            &fin,
            &floor,
            json!({"hits": [{"kind": "overlap", "from": [0.0, 0.0, 0.0], "to": [2.0, 0.0, 0.0], "features": ["face", "face"]}], "planes": "crossing"}),
        ),
    ] {
        assert_eq!(ask(&[], "intersect", a, b), answer);
    }
    assert_eq!(ask(&[], "relate", &cube, &drum())["relation"], "overlapping");
    assert_eq!(ask(&[], "relate", &json!({"polyhedron": [[0, 0, 0]], "box": 7}), &drum())["relation"], "touching");
}

#[test]
fn distances_come_in_every_form() {
    let (point, segment) = (json!({"point": [1, 1, 1]}), json!({"segment": [[0, 0, 0], [3, 0, 0]]}));
    let closest = ask(&["--digits", "3"], "closest", &point, &segment);
    assert_eq!(closest["digits"], json!({"point": ["1.000", "0.000", "0.000"], "t": "0.333", "distance": "1.414"}));
    assert_eq!(ask(&["--exact"], "distance", &point, &segment)["exact"]["distance"], "0 + 1*sqrt(2)");
    let plane = json!({"plane": {"through": [[0, 0, 3], [1, 0, 3], [0, 1, 3]]}});
    assert_eq!(ask(&[], "side", &point, &plane), json!({"sign": -1, "distance": -2.0}));
}

#[test]
fn solids_are_related_separated_and_projected() {
    let relate = |height| ask(&[], "relate", &drum(), &ball(height));
    assert_eq!(relate(json!(4)), json!({"relation": "disjoint", "axis": ["0", "0", "1"]}));
    assert_eq!(relate(json!(3)), json!({"relation": "touching"}));
    assert_eq!(relate(json!("1/3"))["relation"], "overlapping");
    assert_eq!([3, 4].map(|z| ask(&[], "separates", &drum(), &ball(json!(z)))["separates"].clone()), [false, true]);

    let line = json!({"line": {"origin": [1, 0, 0], "direction": [2, 0, 0]}});
    assert_eq!(ask(&[], "project", &drum(), &line), json!({"interval": [-2.0, 1.0]}));
    let floor = json!({"plane": {"coefficients": [0, 0, 1, 1]}});
    assert_eq!(
        ask(&[], "project", &drum(), &floor),
        json!({"kind": "disk", "center": [0.0, 0.0, -1.0], "radius": 3.0})
    );
}

#[test]
fn errors_name_their_cause() {
    let centered = |axis: [i32; 3], height| json!({"cylinder": {"center": [0, 0, 0], "axis": axis, "radius": 1, "height": height}});
    let (flat, tall) = (json!({"segment": [[0, 0], [1, 1]]}), json!({"segment": [[0, 0, 0], [1, 1, 1]]}));
    let circle = json!({"circle": {"center": [0, 0], "radius": 1}});
    for (op, a, b, code, cause) in [
        ("relate", drum(), centered([0, 0, 0], 1), "invalid_shape", "in \"b\": a cylinder's axis is zero"),
        ("relate", centered([0, 0, 1], -1), drum(), "invalid_shape", "in \"a\": a height is not positive"),
        ("relate", drum(), json!({"polyhedron": []}), "invalid_shape", "at least one point"),
        ("relate", drum(), tall.clone(), "unsupported", "\"b\" is not a sphere"),
        ("relate", drum(), json!({"cone": 1}), "unsupported", "capsule, cylinder, polyhedron"),
        ("relate", drum(), json!({"cylinder": {"radius": 1}}), "syntax", "takes the keys ends and radius"),
        ("intersect", flat.clone(), ball(json!(0)), "invalid_shape", "in \"a\": mixed dimensions"),
        ("intersect", tall, circle, "invalid_shape", "in \"b\": mixed dimensions"),
        ("closest", json!({"point": [0, 0, 0]}), flat, "invalid_shape", "in \"b\": mixed dimensions"),
        ("intersect", drum(), drum(), "unsupported", "relate takes two solids"),
    ] {
        let error = &ask(&[], op, &a, &b)["error"];
        assert!(error["code"] == code && error["message"].as_str().unwrap().contains(cause), "{error}");
    }
}
