//! Curves as chords.

use super::draft::Draft;
use super::reshape::{Stroke, segment, size};
use crate::error::Error;
use crate::operations::Shape;

/// The most chords that rounding makes of the curves of one result.
pub const MAX_CHORDS: usize = 1 << 22;

pub const TOO_MANY_CHORDS: Error = Error::Limit { what: "the number of chords", most: MAX_CHORDS };

/// Halves each curve until its control points are within `distance` of its chord. The curve is in
/// their hull, and passes over every point of the chord.
pub fn flattened(draft: &Draft, distance: f64) -> Result<Draft, Error> {
    let curves = draft.edges().filter(|edge| edge.as_segment().is_none());
    let strokes = curves.map(Stroke::all).collect::<Result<Vec<_>, _>>()?;
    // Halving quarters the deviation, so this is about the least that it will take.
    let estimate: f64 =
        strokes.iter().flatten().map(|stroke| (stroke.deviation().min(f64::MAX) / distance).sqrt()).sum();
    if estimate > 2.0 * MAX_CHORDS as f64 {
        return Err(TOO_MANY_CHORDS);
    }
    let (mut strokes, mut count) = (strokes.into_iter(), 0);
    draft.changed(|_, edge, edges| {
        let Some(mut pending) = edge.as_segment().is_none().then(|| strokes.next()).flatten() else { return Ok(false) };
        pending.reverse();
        // Below a few ulps, the deviation is that of rounding alone.
        let noise = 4.0 * (f64::EPSILON * size(pending.iter().flat_map(Stroke::points)) + f64::from_bits(1));
        while let Some(stroke) = pending.pop() {
            if stroke.deviation() <= noise.max(distance - noise) {
                edges.extend(segment(stroke.ends())?);
                count += 1;
            } else {
                pending.extend(stroke.halves().into_iter().rev());
            }
            if count + pending.len() > MAX_CHORDS {
                return Err(TOO_MANY_CHORDS);
            }
        }
        Ok(true)
    })
}
