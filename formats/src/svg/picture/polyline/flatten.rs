//! Chords that stay within a fraction of a pixel of a curve.

use crate::svg::picture::points::{Vertices, Xy};

/// How far the middle of a stretch may be from the middle of its chord, in pixels.
const SAG: f64 = 0.15;
/// A stretch that is halved less often may bend to both sides and still have its middle in place.
const LEAST_DEPTH: u32 = 2;
/// Enough to follow a curve whose speed is very uneven.
const MOST_DEPTH: u32 = 48;
const MOST_POINTS: usize = 1 << 14;

/// Follows the curve that has the pixel `at(t)` for t from 0 to 1.
pub fn flatten(at: &dyn Fn(f64) -> Option<Xy>) -> Option<Vertices> {
    let (mut stroke, mut t) = (vec![at(0.0)?], 0.0);
    let mut ahead = vec![(1.0, at(1.0)?, 0)];
    while let Some((end_t, end, depth)) = ahead.pop() {
        let (start, middle_t) = (stroke[stroke.len() - 1], f64::midpoint(t, end_t));
        let middle = at(middle_t)?;
        let [dx, dy] = [0, 1].map(|i| middle[i] - f64::midpoint(start[i], end[i]));
        if depth < LEAST_DEPTH || (dx.hypot(dy) > SAG && depth < MOST_DEPTH && stroke.len() < MOST_POINTS) {
            ahead.extend([(end_t, end, depth + 1), (middle_t, middle, depth + 1)]);
        } else {
            stroke.push(end);
            t = end_t;
        }
    }
    Some(stroke)
}
