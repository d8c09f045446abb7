//! Béziers, NURBS, algebraic curves and paths, in queries and in pictures.

use serde_json::{Value, json};

use crate::run::bezout;

fn ask(query: Value) -> Value {
    bezout(&["query"], query.to_string()).lines().remove(0)
}

#[test]
fn every_form_of_a_parabola_touches_its_tangent() {
    let points = json!([[-1, 1], [0, -1], [1, 1]]);
    for (shape, t) in [
        (json!({"bezier": {"points": points}}), json!(0.5)),
        (json!({"bezier": {"points": points, "weights": ["1/3", "1/3", "1/3"]}}), json!(0.5)),
        (json!({"nurbs": {"degree": 2, "points": points, "knots": [2, 2, 2, 4, 4, 4], "weights": null}}), json!(3.0)),
        (json!({"parametric": {"x": [0, 1], "y": [0, 0, 1]}}), json!(0.0)),
        (json!({"parametric": {"x": [0, 2], "y": [0, 0, 2], "w": [2], "domain": [-1, 5]}}), json!(0.0)),
        (json!({"implicit": [[2, 0, 1], [0, 1, -1]]}), Value::Null),
        (json!({"path": [{"segment": [[-2, 1], [-1, 1]]}, {"bezier": {"points": points}}]}), json!(1.5)),
    ] {
        let hits = &ask(json!({"op": "intersect", "a": shape, "b": {"polyline": [[-1, 0], [1, 0]]}}))["hits"];
        let expected = json!([{
            "kind": "point", "point": [0.0, 0.0], "t": [t, 0.5], "contact": "tangent", "multiplicity": 2, "ends": [], "class": "X"
        }]);
        assert_eq!(*hits, expected, "{shape}");
    }
}

#[test]
fn a_loop_crosses_itself() {
    let hits =
        &ask(json!({"op": "self_intersect", "a": {"parametric": {"x": [-1, 0, 1], "y": [0, -1, 0, 1]}}}))["hits"];
    assert_eq!((hits.as_array().unwrap().len(), &hits[0]["t"]), (1, &json!([-1.0, 1.0])));
}

#[test]
fn an_equation_is_a_shape_that_holds_its_curve() {
    let ellipse = json!({"ellipse": {"center": [1, 0], "u": [2, 1], "v": [0, "1/3"]}});
    let equation = ask(json!({"op": "implicitize", "a": ellipse}));
    assert_eq!(ask(json!({"op": "intersect", "a": ellipse, "b": equation}))["hits"][0]["kind"], "overlap");
    assert_eq!(ask(json!({"op": "bezout_count", "a": ellipse, "b": equation})), json!({"count": null}));
}

#[test]
fn bezouts_count() {
    let (parabola, cubic) =
        (json!({"parametric": {"x": [0, 1], "y": [0, 0, 1]}}), json!({"implicit": [[3, 0, 1], [0, 0, -1]]}));
    for (a, b) in [(&parabola, &cubic), (&cubic, &parabola)] {
        let count = &ask(json!({"op": "bezout_count", "a": a, "b": b}))["count"];
        assert_eq!(*count, json!({"real": 1, "complex": 2, "at_infinity": 3}));
    }
    assert_eq!(ask(json!({"op": "bezout_count", "a": parabola, "b": parabola}))["error"]["code"], "unsupported");
}

#[test]
fn bad_curves_name_their_cause() {
    let (two, many) = (json!([[0, 0], [1, 1]]), (0..18).map(|x| [x, x * x]).collect::<Vec<_>>());
    for (shape, code, cause) in [
        (json!({"bezier": {"points": many}}), "limit", "16"),
        (json!({"implicit": [[4e9, 4e9, 1]]}), "limit", "degree"),
        (json!({"implicit": [[0.5, 0, 1]]}), "invalid_shape", "whole number"),
        (json!({"bezier": {"points": two, "weights": [1, 0]}}), "invalid_shape", "weight"),
        (json!({"bezier": {"points": two, "weight": [1, 2]}}), "syntax", "optionally weights"),
        (json!({"nurbs": {"degree": 1, "points": two, "knots": [0, 1, 0, 1]}}), "invalid_shape", "knot"),
        (json!({"nurbs": {"degree": 1, "points": two}}), "syntax", "degree, points, knots"),
        (json!({"path": [{"segment": two}, {"segment": two}]}), "invalid_shape", "piece"),
    ] {
        let error = &ask(json!({"op": "self_intersect", "a": shape}))["error"];
        assert!(error["code"] == code && error["message"].as_str().unwrap().contains(cause), "{error}");
    }
}

/// The points of the stroke that a picture has for `shape`, where a frame from -20 to 20 sets the scale.
fn drawn(shape: Value) -> Vec<[f64; 2]> {
    let frame = json!({"polyline": [[-20, -20], [20, -20], [20, 20], [-20, 20], [-20, -20]]});
    let picture = bezout(&["intersect", "-", "--format", "svg"], format!("{shape}\n{frame}")).ok().stdout;
    let line = picture.lines().find(|line| line.contains("<title>#0 (line 1)</title>")).unwrap();
    let pixels = line.split('"').nth(1).unwrap().split(['M', 'L']).filter_map(|pixel| pixel.split_once(' '));
    let plane = |pixel: &str| (pixel.parse::<f64>().unwrap() - 500.0) / 23.5;
    pixels.map(|(x, y)| [plane(x), -plane(y)]).collect()
}

#[test]
fn unbounded_curves_are_drawn_up_to_the_border() {
    let doubled = json!({"implicit": [[2, 2, 1], [1, 1, -8], [0, 0, 16]]});
    for hyperbola in [
        json!({"parametric": {"x": [0, 0, 2], "y": [2], "w": [0, 1]}}),
        json!({"implicit": [[1, 1, 1], [0, 0, -4]]}),
        doubled,
    ] {
        let points = drawn(hyperbola);
        assert!(points.iter().all(|[x, y]| (x * y - 4.0).abs() < 0.1 * x.hypot(*y) && x.abs().max(y.abs()) < 21.3));
        for (axis, sign) in [(0, 1.0), (0, -1.0), (1, 1.0), (1, -1.0)] {
            assert!(points.iter().any(|point| point[axis] * sign > 21.0));
        }
    }
}

#[test]
fn bounded_curves_are_drawn_whole() {
    let round = json!({"parametric": {"x": [9, 0, -9], "y": [0, 18], "w": [1, 0, 1]}});
    for circle in [round, json!({"ellipse": {"center": [0, 0], "u": [0, 9], "v": [9, 0]}})] {
        let points = drawn(circle);
        assert!(points.iter().all(|[x, y]| (x.hypot(*y) - 9.0).abs() < 0.001));
        let length: f64 = points.windows(2).map(|ends| (ends[0][0] - ends[1][0]).hypot(ends[0][1] - ends[1][1])).sum();
        assert!((length / 9.0 - std::f64::consts::TAU).abs() < 0.01, "{length}");
    }
}

#[test]
fn a_curve_past_the_range_of_f64_is_noted() {
    let curve = json!({"bezier": {"points": [[0, 0], ["1e400", 1], [2, 0]]}});
    let notes = bezout(&["intersect", "-", "--format", "svg"], curve.to_string()).ok().stderr;
    assert!(notes.contains("the picture lacks 1 item"), "{notes}");
}
