//! Circular arcs.

use super::circle::Circle;
use crate::error::Error;
use crate::number::{Maybe, RingNumber, Scalar, Sign, decide};
use crate::primitive::{Point, Vector, validated};

/// A circular arc of any sweep up to a full turn. Its parameter is the share of the sweep, 0 to 1.
///
/// Three floats are almost never on a circle given by centre and radius, so an arc keeps the
/// numbers that it was given: each of the three forms defines exactly one arc.
///
/// An arc of a full turn is closed: a hit at its seam comes once, at parameter 0, and is at both
/// its start and its end.
///
/// ```
/// use bezout::{Arc, Shape};
///
/// let dome = Arc::through([5.0, 0.0], [0.0, 5.0], [-5.0, 0.0])?;
/// assert!(dome.contains([3.0, 4.0])?);
/// assert!(Arc::with_bulge([5.0, 0.0], [-5.0, 0.0], 1.0)?.contains([3.0, 4.0])?);
/// # Ok::<(), bezout::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[doc(alias("CircularString", "Circular_arc_2"))]
pub struct Arc<S = f64> {
    definition: ArcDefinition<S>,
    pub(super) sweep: Sweep,
}

/// The numbers that an [`Arc`] was made from.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum ArcDefinition<S = f64> {
    /// See [`Arc::through`].
    Through([Point<S>; 3]),
    /// See [`Arc::with_bulge`].
    Bulge([Point<S>; 2], S),
    /// See [`Arc::around`].
    Around(Circle<S>, [Vector<S>; 2]),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Sweep {
    Straight,
    /// Positive counter-clockwise.
    Partial(Sign),
    Full,
}

impl Sweep {
    #[inline(always)]
    pub fn turn(self) -> Sign {
        match self {
            Self::Straight => Sign::Zero,
            Self::Partial(turn) => turn,
            Self::Full => Sign::Positive,
        }
    }

    #[inline(always)]
    fn turning(turn: Sign) -> Self {
        if turn.is_zero() { Self::Straight } else { Self::Partial(turn) }
    }
}

impl<S: Scalar> Arc<S> {
    /// From `start` through `middle` to `end`, as in WKT.
    ///
    /// Three points in a row give the segment from `start` to `end`. If `end` is `start`, it is
    /// the counter-clockwise circle whose diameter runs from there to `middle`.
    pub fn through(
        start: impl Into<Point<S>>,
        middle: impl Into<Point<S>>,
        end: impl Into<Point<S>>,
    ) -> Result<Self, Error> {
        let points = validated([start.into(), middle.into(), end.into()])?;
        let [start, middle, end] = &points;
        let sweep = if start == end && start != middle {
            Sweep::Full
        } else {
            Sweep::turning(decide!(S, R => start.to::<R>(middle).cross(&middle.to(end)).sign()))
        };
        Ok(Self { definition: ArcDefinition::Through(points), sweep })
    }

    /// From `start` to `end` with `bulge = tan(sweep / 4)`, positive counter-clockwise, as in DXF.
    ///
    /// A bulge of zero gives the segment between the ends, and equal ends give that point.
    #[inline(always)]
    pub fn with_bulge(start: impl Into<Point<S>>, end: impl Into<Point<S>>, bulge: S) -> Result<Self, Error> {
        let ends = validated([start.into(), end.into()])?;
        bulge.validate()?;
        let sweep = if ends[0] == ends[1] { Sweep::Straight } else { Sweep::turning(bulge.signum_exact()) };
        Ok(Self { definition: ArcDefinition::Bulge(ends, bulge), sweep })
    }

    /// Counter-clockwise around `center`, from one direction to another. Equal directions give a
    /// full turn.
    pub fn around(
        center: impl Into<Point<S>>,
        radius: S,
        from: impl Into<Vector<S>>,
        to: impl Into<Vector<S>>,
    ) -> Result<Self, Error> {
        let circle = Circle::new(center, radius)?;
        let directions = [from.into(), to.into()];
        let [from, to] = &directions;
        from.validate_direction()?;
        to.validate_direction()?;
        let is_full = from.signs() == to.signs() && decide!(S, R => are_parallel::<R, S>(from, to));
        let sweep = if is_full { Sweep::Full } else { Sweep::Partial(Sign::Positive) };
        Ok(Self { definition: ArcDefinition::Around(circle, directions), sweep })
    }

    /// The numbers that this arc was made from.
    #[inline(always)]
    pub fn definition(&self) -> &ArcDefinition<S> {
        &self.definition
    }

    /// Positive if the arc runs counter-clockwise, negative if clockwise, zero if it is straight.
    #[inline(always)]
    pub fn turn(&self) -> Sign {
        self.sweep.turn()
    }
}

#[inline(always)]
fn are_parallel<R: RingNumber, S: Scalar>(a: &Vector<S>, b: &Vector<S>) -> Maybe<R, bool> {
    Ok(a.load::<R>().cross(&b.load()).sign()?.is_zero())
}
