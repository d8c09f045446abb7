//! The circle of an arc between two points.

use num_rational::BigRational;
use num_traits::One;

use super::rational::{Accuracy, close_root};
use crate::error::Error;
use crate::number::Sign;
use crate::primitive::{Point, Vector};
use crate::shape::{Arc, ArcDefinition, Ellipse};

/// An arc by its centre, which is rational although its radius need not be.
pub struct CenteredArc {
    pub center: Point<BigRational>,
    pub ends: [Point<BigRational>; 2],
    pub turn: Sign,
}

impl CenteredArc {
    /// `None` for an arc that is given by its centre already. It is not straight.
    pub fn of(arc: &Arc<BigRational>) -> Option<Self> {
        debug_assert!(!arc.turn().is_zero(), "converting a straight arc gives a segment");
        let two = BigRational::from_integer(2.into());
        let (start, end, rise) = match arc.definition() {
            ArcDefinition::Around(..) => return None,
            ArcDefinition::Through([start, opposite, end]) if start == end => {
                let center = start + (opposite - start) / two;
                return Some(Self { center, ends: [start.clone(), end.clone()], turn: arc.turn() });
            }
            // The centre is left of the chord's middle by half the chord times the cotangent of half the sweep.
            ArcDefinition::Through([start, middle, end]) => {
                let (before, after) = (middle - start, end - middle);
                (start, end, before.dot(&after) / before.cross(&after))
            }
            ArcDefinition::Bulge([start, end], bulge) => {
                (start, end, (BigRational::one() - bulge * bulge) / (bulge * &two))
            }
        };
        let half = (end - start) / two;
        let center = start + &half + half.perpendicular() * rise;
        Some(Self { center, ends: [start.clone(), end.clone()], turn: arc.turn() })
    }

    /// The radius to the start, and the tangent there, which is as long.
    fn axes(&self) -> [Vector<BigRational>; 2] {
        let radius = &self.ends[0] - &self.center;
        let left = radius.perpendicular();
        [radius, if self.turn == Sign::Positive { left } else { -left }]
    }

    /// The same arc with the same parameter.
    pub fn ellipse(&self, accuracy: Accuracy) -> Result<Ellipse<BigRational>, Error> {
        let [u, v] = self.axes();
        let [from, to] = self.ends.each_ref().map(|end| end - &self.center);
        let [from, to] = [from, to].map(|radius| accuracy.direction(Vector::new(radius.dot(&u), radius.dot(&v))));
        Ellipse::arc(&self.center, u, v, from, to)
    }

    /// The same arc through a rational point near its middle. Its ends differ.
    #[inline]
    pub fn through(&self) -> Result<Arc<BigRational>, Error> {
        let ([radius, tangent], [start, end]) = (self.axes(), &self.ends);
        debug_assert!(start != end);
        // Every line from the start between the tangent and the chord meets the arc again, and their
        // bisector does so at its middle.
        let unit = |vector: Vector<BigRational>| &vector / close_root(&vector.dot(&vector));
        let way = unit(tangent) + unit(end - start);
        let steps = -radius.dot(&way) / way.dot(&way);
        Arc::through(start, start + way * (&steps + &steps), end)
    }
}
