//! The structs say what the wire format says, for every pair of kinds and every degenerate family.

use bezout::generate::Generator;
use bezout_c::hit::*;
use bezout_c::shape::*;
use bezout_oracle::{Oracle, Query};
use serde_json::{Value, json};

const KINDS: [&str; 6] = ["point", "segment", "ray", "line", "circle", "arc"];

fn queries(kinds: &[&str], generator: impl Fn(Generator) -> Generator) -> Vec<Value> {
    let mut queries = Vec::new();
    for (a, b) in kinds.iter().flat_map(|a| kinds.iter().map(move |b| (a, b))) {
        let generator = generator(Generator::new(format!("{a}-{b}").parse().unwrap()));
        let query = |index| serde_json::from_str(&Query::from(&generator.case(1, index)).to_string()).unwrap();
        queries.extend((0..150).map(query));
    }
    queries
}

/// `None` for the forms of a line that only a query has.
fn shape(shape: &Value) -> Option<CShape> {
    fn numbers(value: &Value) -> Vec<f64> {
        value.as_array().map_or_else(|| Vec::from_iter(value.as_f64()), |all| all.iter().flat_map(numbers).collect())
    }
    let (kind, body) = shape.as_object()?.iter().next()?;
    let keys = ["through", "ends", "bulge", "center", "radius", "from", "to", "origin", "direction"];
    let given =
        if body.is_array() { numbers(body) } else { keys.iter().flat_map(|&key| numbers(&body[key])).collect() };
    Some(match (kind.as_str(), &given[..]) {
        ("point", &[x, y]) => bezout_segment(x, y, x, y),
        ("segment", &[x0, y0, x1, y1]) => bezout_segment(x0, y0, x1, y1),
        ("ray", &[x, y, dx, dy]) => bezout_ray(x, y, dx, dy),
        ("line", &[x0, y0, x1, y1]) if body["through"].is_array() => bezout_line(x0, y0, x1, y1),
        ("line", _) => return None,
        ("circle", &[x, y, radius]) => bezout_circle(x, y, radius),
        ("arc", &[x0, y0, x1, y1, bulge]) => bezout_arc_with_bulge(x0, y0, x1, y1, bulge),
        ("arc", &[x0, y0, xm, ym, x1, y1]) => bezout_arc_through(x0, y0, xm, ym, x1, y1),
        ("arc", &[x, y, radius, dx0, dy0, dx1, dy1]) => bezout_arc_around(x, y, radius, dx0, dy0, dx1, dy1),
        _ => panic!("{shape} is unknown"),
    })
}

fn hits(a: &CShape, b: &CShape) -> impl Iterator<Item = CHit> {
    let mut room = [std::mem::MaybeUninit::<CHit>::uninit(); BEZOUT_MAX_HITS];
    // SAFETY: the pointers are from references.
    let (count, meets) = unsafe { (bezout_intersect(a, b, room.as_mut_ptr().cast()), bezout_intersects(a, b)) };
    assert_eq!(meets, count.min(1));
    // SAFETY: that many were written.
    room.into_iter().take(count.try_into().unwrap()).map(|hit| unsafe { hit.assume_init() })
}

fn on_the_wire(hit: CHit) -> Value {
    let number = |number: f64| if number.is_infinite() { json!(number.to_string()) } else { json!(number) };
    let point = |point: [f64; 2]| if point.iter().all(|x| x.is_nan()) { Value::Null } else { json!(point.map(number)) };
    let word = |value: &dyn std::fmt::Debug| format!("{value:?}").to_lowercase();
    if hit.kind == CHitKind::Overlap {
        assert_eq!((hit.contact, hit.hit_class, hit.ends, hit.multiplicity), (CContact::None, CClass::None, 0, 0));
        let t = [0, 1].map(|side| [hit.t[side], hit.end_t[side]].map(number));
        let (from, to) = (point(hit.point), point(hit.end_point));
        return json!({"kind": "overlap", "from": from, "to": to, "t": t, "direction": word(&hit.direction)});
    }
    assert_eq!((hit.end_point, hit.end_t, hit.direction), (hit.point, hit.t, CDirection::None));
    let bits = [BEZOUT_AT_A_START, BEZOUT_AT_A_END, BEZOUT_AT_B_START, BEZOUT_AT_B_END];
    let ends = bits.into_iter().zip(["a_start", "a_end", "b_start", "b_end"]).filter(|(bit, _)| hit.ends & bit != 0);
    json!({
        "kind": "point",
        "point": point(hit.point),
        "t": hit.t.map(number),
        "contact": word(&hit.contact),
        "multiplicity": (hit.multiplicity > 0).then_some(hit.multiplicity),
        "ends": ends.map(|(_, name)| name).collect::<Vec<_>>(),
        "class": format!("{:?}", hit.hit_class),
    })
}

#[test]
fn hits_are_those_of_the_wire_format() {
    let mut overlaps = 0;
    for query in queries(&KINDS, |all| all) {
        let (Some(a), Some(b)) = (shape(&query["a"]), shape(&query["b"])) else { continue };
        let answer: Value = serde_json::from_str(&Oracle::new().answer(&query.to_string())).unwrap();
        assert_eq!(Value::from_iter(hits(&a, &b).map(on_the_wire)), answer["hits"], "{query}");
        overlaps += hits(&a, &b).filter(|hit| hit.kind == CHitKind::Overlap).count();
    }
    assert!(overlaps > 20, "{overlaps}");
}

#[test]
fn hits_need_no_heap_for_straight_shapes_or_short_numbers() {
    let mut found = 0;
    let (short, unit) = (["short".parse().unwrap()], ["unit".parse().unwrap()]);
    let straight = queries(&KINDS[..4], |all| all.magnitudes(&unit));
    for query in straight.into_iter().chain(queries(&KINDS, |all| all.digits(&short).magnitudes(&unit))) {
        let (Some(a), Some(b)) = (shape(&query["a"]), shape(&query["b"])) else { continue };
        assert_eq!(allocation_counter::measure(|| found += hits(&a, &b).count()).count_total, 0, "{query}");
    }
    assert!(found > 1_000, "{found}");
}
