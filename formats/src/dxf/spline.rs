//! Splines, given by control points or by points to pass through.

use std::array::from_fn;
use std::iter::repeat_n;

use super::records::{CLOSED, DxfRecord, code};
use crate::error::{InputError, Result};
use crate::exact::{DrawingVector3, ExactCurve, ExactNumber, ExactTransform};

/// The coordinates of a vector in space, rounded.
type Xyz = [f64; 3];

/// The group codes of a spline's degree and weights.
#[derive(Clone, Copy)]
pub struct SplineCodes {
    degree: i32,
    weight: i32,
}

pub const IN_ENTITY: SplineCodes = SplineCodes { degree: 71, weight: 41 };
pub const IN_HATCH: SplineCodes = SplineCodes { degree: 94, weight: 42 };

pub fn curve(record: DxfRecord<'_>, codes: SplineCodes, world: &ExactTransform) -> Result<ExactCurve> {
    const KNOT: i32 = 40;
    let points = record.points(code::POINT)?;
    if points.is_empty() {
        return through_fit_points(record, world);
    }
    let degree = if record.text(codes.degree).is_some() { record.integer(codes.degree)? } else { 3 };
    let degree = usize::try_from(degree).map_err(|_| InputError::invalid_shape("the degree is negative"))?;
    let mut knots = record.numbers(KNOT)?;
    if knots.is_empty() && degree < points.len() {
        knots = clamped_knots(degree, points.len() - degree, 1);
    }
    let points = points.iter().map(|point| world.point_in_space(point)).collect();
    Ok(ExactCurve::Spline { degree, points, knots, weights: record.numbers(codes.weight)? })
}

/// The whole numbers from 0 to `spans`, with each inner one `repeats` times.
fn clamped_knots(degree: usize, spans: usize, repeats: usize) -> Vec<ExactNumber> {
    let times = |index| if index == 0 || index == spans { degree + 1 } else { repeats };
    (0..=spans).zip(0..).flat_map(|(index, knot)| repeat_n(ExactNumber::from(knot), times(index))).collect()
}

/// The cubic with continuous curvature whose parameter grows by the chord from each point to the
/// next. It is stored as one Bézier piece a chord, so that it passes exactly through every point.
fn through_fit_points(record: DxfRecord<'_>, world: &ExactTransform) -> Result<ExactCurve> {
    let (mut fit, is_closed) = (record.points(code::SECOND_POINT)?, record.has_flag(CLOSED)?);
    if is_closed {
        fit.extend(fit.first().cloned());
    }
    fit.dedup_by(|next, last| rounded(next) == rounded(last));
    if fit.len() < 2 {
        return Err(InputError::invalid_shape("a spline needs control points, or two different fit points"));
    }
    let chords: Vec<_> =
        fit.windows(2).map(|ends| FitChord::new(rounded(&from_fn(|i| &ends[1][i] - &ends[0][i])))).collect();
    let tangent = |code| {
        let given = FitChord::new(rounded(&record.point_or(code, [0; 3])?));
        Ok::<_, InputError>((given.length > 0.0).then_some(given.direction))
    };
    let ends = match [tangent(12)?, tangent(13)?] {
        [None, None] if is_closed => EndConditions::Periodic,
        tangents => EndConditions::Open(tangents),
    };
    let velocities = velocities(&chords, ends);
    let mut points = vec![world.point_in_space(&fit[0])];
    for (index, chord) in chords.iter().enumerate() {
        for (at, step) in [(index, chord.length / 3.0), (index + 1, -chord.length / 3.0)] {
            let [x, y, z] = velocities[at].map(|component| ExactNumber::from_f64(component * step));
            points.push(world.point_in_space(&fit[at]) + world.vector_in_space(&[x?, y?, z?]));
        }
        points.push(world.point_in_space(&fit[index + 1]));
    }
    Ok(ExactCurve::Spline { degree: 3, points, knots: clamped_knots(3, chords.len(), 3), weights: Vec::new() })
}

fn rounded(vector: &DrawingVector3) -> Xyz {
    vector.each_ref().map(ExactNumber::nearest)
}

struct FitChord {
    length: f64,
    direction: Xyz,
}

impl FitChord {
    fn new(vector: Xyz) -> Self {
        let length = vector.into_iter().fold(0.0, libm::hypot);
        Self { length, direction: vector.map(|component| component / length) }
    }

    /// The velocity at one end that leaves no curvature there, given that at the `other`.
    fn relaxed(&self, other: Xyz) -> Xyz {
        from_fn(|i| (3.0 * self.direction[i] - other[i]) / 2.0)
    }
}

#[derive(Clone, Copy)]
enum EndConditions {
    Periodic,
    /// The unit tangents that are given. An end without one has no curvature.
    Open([Option<Xyz>; 2]),
}

/// The derivative at each fit point. Each is a weighted mean of what its two chords ask for, and
/// depends on its neighbours by a half in all. So a sweep halves the error, and 64 leave none.
fn velocities(chords: &[FitChord], ends: EndConditions) -> Vec<Xyz> {
    const SWEEPS: usize = 64;
    let last = chords.len();
    let mut velocities = vec![[0.0; 3]; last + 1];
    for index in (0..SWEEPS).flat_map(|_| 0..=last) {
        let (before, after) = ((index + last - 1) % last, index % last);
        let (from_before, from_after) =
            (chords[before].relaxed(velocities[before]), chords[after].relaxed(velocities[after + 1]));
        let share = chords[before].length / (chords[before].length + chords[after].length);
        velocities[index] = match ends {
            EndConditions::Open([start, _]) if index == 0 => start.unwrap_or(from_after),
            EndConditions::Open([_, end]) if index == last => end.unwrap_or(from_before),
            _ => from_fn(|i| from_before[i] + share * (from_after[i] - from_before[i])),
        };
    }
    velocities
}
