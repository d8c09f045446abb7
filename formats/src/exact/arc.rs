//! Arcs of circles and ellipses, exactly, in the two parametrisations of SVG.

use super::number::ExactNumber;
use super::transform::{Axes, DrawingVector};
use crate::error::Result;

/// An arc that is given by its ends.
#[derive(Clone, Debug)]
pub struct EndpointArc {
    pub ends: [DrawingVector; 2],
    /// The shape of the ellipse, at any size. The arc turns from `u` towards `v`.
    pub axes: Axes,
    /// The cotangent of half the sweep: 1 for a quarter turn, 0 for a half, -1 for three quarters.
    pub cotangent: ExactNumber,
}

/// An arc that is given by its centre.
#[derive(Clone, Debug)]
pub struct CenterArc {
    pub center: DrawingVector,
    pub axes: Axes,
    /// Where it starts and ends, in degrees from `u` towards `v`; `None` for the whole curve.
    pub angles: Option<[ExactNumber; 2]>,
}

/// A rational quadratic Bézier curve with the weights 1, 1 and `last_weight`.
pub struct RationalQuadratic {
    pub points: [DrawingVector; 3],
    pub last_weight: ExactNumber,
}

impl EndpointArc {
    /// `bulge` is the tangent of a quarter of the sweep, and is not zero.
    pub fn with_bulge(ends: [DrawingVector; 2], axes: &Axes, bulge: &ExactNumber) -> Self {
        let cotangent = (ExactNumber::from(1) - bulge * bulge) / (bulge.abs() * ExactNumber::from(2));
        Self { ends, axes: if bulge.is_negative() { axes.reversed() } else { axes.clone() }, cotangent }
    }

    /// The bulge in the drawing's plane, for a circular arc.
    pub fn bulge(&self) -> ExactNumber {
        // Of the two forms of tan(h/2) in cot h, each is taken where it does not cancel.
        let sum = (ExactNumber::from(1) + &self.cotangent * &self.cotangent).sqrt() + self.cotangent.abs();
        let size = if self.cotangent.is_positive() { ExactNumber::from(1) / sum } else { sum };
        if self.axes.area().is_negative() { -&size } else { size }
    }

    pub fn center(&self) -> DrawingVector {
        self.beside_chord(&self.ends[0], &self.cotangent)
    }

    /// The arc in pieces, with no further rounding: quarter turns, and then a last one. That may
    /// sweep up to 127°, so that no sliver is left over.
    pub fn conics(&self) -> Vec<RationalQuadratic> {
        let (one, center) = (ExactNumber::from(1), self.center());
        let (mut start, mut cotangent, mut conics) = (self.ends[0].clone(), self.cotangent.clone(), Vec::new());
        while cotangent < ExactNumber::ratio(1, 2) {
            let radius = self.quarter_turn(&(&start - &center));
            let (corner, end) = (&start + &radius, &center + &radius);
            conics.push(RationalQuadratic { points: [start, corner, end.clone()], last_weight: 2.into() });
            (start, cotangent) = (end, (&one + &cotangent) / (&one - &cotangent));
        }
        let tangent = &one / &cotangent;
        let corner = self.beside_chord(&start, &-&tangent);
        conics.push(RationalQuadratic {
            points: [start, corner, self.ends[1].clone()],
            last_weight: &one + &tangent * &tangent,
        });
        conics
    }

    /// The point that lies `half_chords` to the inner side of the middle of the chord from `start`.
    fn beside_chord(&self, start: &DrawingVector, half_chords: &ExactNumber) -> DrawingVector {
        let half = (&self.ends[1] - start) * ExactNumber::ratio(5, 10);
        start + &half + self.quarter_turn(&half) * half_chords
    }

    /// The conjugate of `vector`: on a circle, the vector at a right angle to it.
    fn quarter_turn(&self, vector: &DrawingVector) -> DrawingVector {
        let DrawingVector(x, y) = self.axes.invert(vector);
        self.axes.apply(&DrawingVector(-&y, x))
    }
}

impl CenterArc {
    /// The same arc by its ends, unless they are too close together to fix its circle.
    pub fn by_ends(&self) -> Result<Option<EndpointArc>> {
        let Some([from, to]) = &self.angles else { return Ok(None) };
        let sweep = (to - from).modulo(360);
        if sweep.is_zero() || sweep > 359.into() {
            return Ok(None);
        }
        let DrawingVector(cosine, sine) = DrawingVector::direction(&(sweep * ExactNumber::ratio(5, 10)))?;
        let end = |angle| DrawingVector::direction(angle).map(|direction| &self.center + self.axes.apply(&direction));
        let (ends, axes) = ([end(from)?, end(to)?], self.axes.clone());
        Ok((!sine.is_zero()).then(|| EndpointArc { ends, axes, cotangent: cosine / sine }))
    }
}
