//! Lines, circles and their parts, as plain values.

use bezout::{Arc, Circle, Curve, Line, Ray, Segment};

use crate::error::{CError, Result};

/// A shape's `kind`: see bezout_segment.
pub const BEZOUT_SHAPE_SEGMENT: i32 = 1;
/// A shape's `kind`: see bezout_ray.
pub const BEZOUT_SHAPE_RAY: i32 = 2;
/// A shape's `kind`: see bezout_line.
pub const BEZOUT_SHAPE_LINE: i32 = 3;
/// A shape's `kind`: see bezout_circle.
pub const BEZOUT_SHAPE_CIRCLE: i32 = 4;
/// A shape's `kind`: see bezout_arc_through.
pub const BEZOUT_SHAPE_ARC_THROUGH: i32 = 5;
/// A shape's `kind`: see bezout_arc_with_bulge.
pub const BEZOUT_SHAPE_ARC_WITH_BULGE: i32 = 6;
/// A shape's `kind`: see bezout_arc_around.
pub const BEZOUT_SHAPE_ARC_AROUND: i32 = 7;

/// A line, a circle or a part of one. It owns nothing, and is checked where it is used.
/// Make it with bezout_segment or one of its siblings, or fill it in yourself.
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub struct CShape {
    /// One of BEZOUT_SHAPE_*.
    pub kind: i32,
    /// The arguments of the function that makes that kind, in order. The rest are ignored.
    pub numbers: [f64; 8],
}

impl CShape {
    fn new<const N: usize>(kind: i32, given: [f64; N]) -> Self {
        let mut numbers = [0.0; 8];
        numbers[..N].copy_from_slice(&given);
        Self { kind, numbers }
    }

    /// The segment, if this is one. The kernel has a faster path where it knows both kinds.
    #[inline(always)]
    pub(crate) fn segment(&self) -> Option<Segment> {
        let point = |at: usize| [self.numbers[at], self.numbers[at + 1]];
        (self.kind == BEZOUT_SHAPE_SEGMENT).then(|| Segment::new(point(0), point(2)).ok())?
    }

    pub(crate) fn curve(&self) -> Result<Curve> {
        let number = |at: usize| self.numbers[at];
        let pair = |at: usize| [number(at), number(at + 1)];
        Ok(match self.kind {
            BEZOUT_SHAPE_SEGMENT => Segment::new(pair(0), pair(2))?.into(),
            BEZOUT_SHAPE_RAY => Ray::new(pair(0), pair(2))?.into(),
            BEZOUT_SHAPE_LINE => Line::through(pair(0), pair(2))?.into(),
            BEZOUT_SHAPE_CIRCLE => Circle::new(pair(0), number(2))?.into(),
            BEZOUT_SHAPE_ARC_THROUGH => Arc::through(pair(0), pair(2), pair(4))?.into(),
            BEZOUT_SHAPE_ARC_WITH_BULGE => Arc::with_bulge(pair(0), pair(2), number(4))?.into(),
            BEZOUT_SHAPE_ARC_AROUND => Arc::around(pair(0), number(2), pair(3), pair(5))?.into(),
            _ => return Err(CError::UnknownValue),
        })
    }
}

/// The segment from (x0, y0), at t = 0, to (x1, y1), at t = 1. Equal ends give that point.
#[unsafe(no_mangle)]
pub extern "C" fn bezout_segment(x0: f64, y0: f64, x1: f64, y1: f64) -> CShape {
    CShape::new(BEZOUT_SHAPE_SEGMENT, [x0, y0, x1, y1])
}

/// The points (x, y) + t (dx, dy), for t from 0 up.
#[unsafe(no_mangle)]
pub extern "C" fn bezout_ray(x: f64, y: f64, dx: f64, dy: f64) -> CShape {
    CShape::new(BEZOUT_SHAPE_RAY, [x, y, dx, dy])
}

/// The whole line through (x0, y0), at t = 0, and (x1, y1), at t = 1.
#[unsafe(no_mangle)]
pub extern "C" fn bezout_line(x0: f64, y0: f64, x1: f64, y1: f64) -> CShape {
    CShape::new(BEZOUT_SHAPE_LINE, [x0, y0, x1, y1])
}

/// The circle around (x, y). It has no ends, and t is the angle from +x, counter-clockwise, in [0, 2 pi).
#[unsafe(no_mangle)]
pub extern "C" fn bezout_circle(x: f64, y: f64, radius: f64) -> CShape {
    CShape::new(BEZOUT_SHAPE_CIRCLE, [x, y, radius])
}

/// The arc from (x0, y0) over (xm, ym) to (x1, y1), as in WKT. On any arc, t is the share of the sweep.
/// Points in a row give a segment, and equal ends give the full turn whose diameter runs to (xm, ym).
#[unsafe(no_mangle)]
pub extern "C" fn bezout_arc_through(x0: f64, y0: f64, xm: f64, ym: f64, x1: f64, y1: f64) -> CShape {
    CShape::new(BEZOUT_SHAPE_ARC_THROUGH, [x0, y0, xm, ym, x1, y1])
}

/// The arc from (x0, y0) to (x1, y1) with bulge = tan(sweep / 4), positive counter-clockwise, as in DXF.
#[unsafe(no_mangle)]
pub extern "C" fn bezout_arc_with_bulge(x0: f64, y0: f64, x1: f64, y1: f64, bulge: f64) -> CShape {
    CShape::new(BEZOUT_SHAPE_ARC_WITH_BULGE, [x0, y0, x1, y1, bulge])
}

/// The arc around (x, y), counter-clockwise from the direction (dx0, dy0) to (dx1, dy1).
/// Equal directions give a full turn.
#[unsafe(no_mangle)]
pub extern "C" fn bezout_arc_around(x: f64, y: f64, radius: f64, dx0: f64, dy0: f64, dx1: f64, dy1: f64) -> CShape {
    CShape::new(BEZOUT_SHAPE_ARC_AROUND, [x, y, radius, dx0, dy0, dx1, dy1])
}
