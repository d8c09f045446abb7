//! Bounded curves, sampled in floats from their Bézier pieces.

use bezout::{Bezier, Curve, Scalar, Shape};

use crate::svg::picture::points::{Vertices, Xy, xy};

/// The pieces of all of `curve`, unless it has no end or reaches past the range of f64.
pub fn pieces<S: Scalar>(curve: &Curve<S>) -> Option<Vec<Bezier>> {
    let [from, to] = curve.domain();
    (from.is_finite() && to.is_finite() && curve.bounds().is_finite()).then(|| curve.beziers(from, to).ok())?
}

/// De Casteljau's algorithm, with each point kept in the plane so that large weights cannot overflow
/// (Farin, "Algorithms for rational Bézier curves", Computer-Aided Design, 1983).
pub fn point(piece: &Bezier, t: f64) -> Xy {
    let weight = |index: usize| piece.weights().map_or(1.0, |weights| weights[index]);
    let mut row: Vec<_> = piece.points().iter().enumerate().map(|(index, point)| (xy(point), weight(index))).collect();
    for length in (1..row.len()).rev() {
        for index in 0..length {
            let ((p, v), (q, w)) = (row[index], row[index + 1]);
            let weight = (1.0 - t) * v + t * w;
            let share = t * w / weight;
            row[index] = ([0, 1].map(|i| (1.0 - share) * p[i] + share * q[i]), weight);
        }
    }
    row[0].0
}

/// The ends of `chords` equal steps along each piece.
pub fn samples(pieces: &[Bezier], chords: usize) -> Vertices {
    let steps = pieces.iter().flat_map(|piece| (1..=chords).map(move |step| point(piece, step as f64 / chords as f64)));
    pieces.first().map(|piece| point(piece, 0.0)).into_iter().chain(steps).collect()
}
