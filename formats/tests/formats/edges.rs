//! Comparing what was read.

/// The edges of a file.
#[track_caller]
pub fn edges(text: &str) -> Vec<bezout::Curve> {
    bezout_formats::read(text).unwrap().edges
}

/// Checks that a file has the same edges as some shapes of the wire format.
#[track_caller]
pub fn assert_edges(text: &str, shapes: &str) {
    assert_eq!(edges(text), edges(shapes), "{text}");
}

/// Checks where a curve is at some parameters, where an angle or a root keeps that from being exact.
#[track_caller]
pub fn assert_passes(curve: &bezout::Curve, stations: &[(f64, [f64; 2])]) {
    for &(t, [x, y]) in stations {
        let point = bezout::Shape::point_at(curve, t).unwrap();
        assert!((point.x - x).hypot(point.y - y) < 1e-12, "{point:?} at {t} on {curve:?}");
    }
}
