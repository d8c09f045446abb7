//! The control points and weights of Bézier curves and NURBS.

use std::fmt;
use std::ops::Deref;

use crate::error::Error;
use crate::number::{Scalar, Sign};
use crate::primitive::{Point, validated};

/// Finite points. Those of a quadratic or cubic take no allocation of their own.
#[derive(Clone, PartialEq)]
pub enum ControlPoints<S> {
    Three([Point<S>; 3]),
    Four([Point<S>; 4]),
    Other(Box<[Point<S>]>),
}

impl<S: Scalar> ControlPoints<S> {
    #[inline(always)]
    pub fn new(points: impl IntoIterator<Item = impl Into<Point<S>>>) -> Result<Self, Error> {
        let mut rest = points.into_iter().map(Into::into).fuse();
        Ok(match (rest.next(), rest.next(), rest.next(), rest.next(), rest.next()) {
            (Some(p), Some(q), Some(r), None, _) => Self::Three(validated([p, q, r])?),
            (Some(p), Some(q), Some(r), Some(s), None) => Self::Four(validated([p, q, r, s])?),
            first => Self::other(<[_; 5]>::from(first), rest.collect())?,
        })
    }

    #[inline(never)]
    fn other(first: [Option<Point<S>>; 5], rest: Vec<Point<S>>) -> Result<Self, Error> {
        let points: Box<[_]> = first.into_iter().flatten().chain(rest).collect();
        points.iter().try_for_each(Point::validate)?;
        Ok(Self::Other(points))
    }

    fn reverse(&mut self) {
        match self {
            Self::Three(points) => points.reverse(),
            Self::Four(points) => points.reverse(),
            Self::Other(points) => points.reverse(),
        }
    }
}

impl<S> Deref for ControlPoints<S> {
    type Target = [Point<S>];

    #[inline(always)]
    fn deref(&self) -> &[Point<S>] {
        match self {
            Self::Three(points) => points,
            Self::Four(points) => points,
            Self::Other(points) => points,
        }
    }
}

impl<S: fmt::Debug> fmt::Debug for ControlPoints<S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.deref().fmt(f)
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct ControlPolygon<S> {
    pub points: ControlPoints<S>,
    pub weights: Option<Box<[S]>>,
}

impl<S: Scalar> ControlPolygon<S> {
    #[inline(always)]
    pub fn new(points: impl IntoIterator<Item = impl Into<Point<S>>>, weights: Option<Vec<S>>) -> Result<Self, Error> {
        let points = ControlPoints::new(points)?;
        if let Some(weights) = &weights {
            weights.iter().try_for_each(S::validate)?;
            if weights.len() != points.len() {
                return Err(Error::WeightCount { expected: points.len(), found: weights.len() });
            }
            if weights.iter().any(|weight| weight.signum_exact() != Sign::Positive) {
                return Err(Error::WeightNotPositive);
            }
        }
        Ok(Self { points, weights: weights.map(Vec::into_boxed_slice) })
    }

    #[inline(never)]
    pub fn try_map<T: Scalar>(&self, number: &dyn Fn(&S) -> Result<T, Error>) -> Result<ControlPolygon<T>, Error> {
        let points: Vec<_> = self.points.iter().map(|point| point.try_map(number)).collect::<Result<_, _>>()?;
        ControlPolygon::new(
            points,
            self.weights.as_ref().map(|weights| weights.iter().map(number).collect()).transpose()?,
        )
    }

    pub fn reversed(&self) -> Self {
        let mut polygon = self.clone();
        polygon.points.reverse();
        polygon.weights.iter_mut().for_each(|weights| weights.reverse());
        polygon
    }
}

#[test]
fn any_number_of_points_is_kept_in_order_and_checked() {
    for count in 0..8 {
        let given: Vec<_> = (0..count).map(|index| Point::new(index as f64, 1.0)).collect();
        let polygon = ControlPolygon::<f64>::new(&given, None).unwrap();
        assert_eq!(*polygon.points, *given);
        assert!(polygon.reversed().points.iter().eq(given.iter().rev()));
        for index in 0..count {
            let mut spoiled = given.clone();
            spoiled[index].y = f64::INFINITY;
            assert_eq!(ControlPolygon::<f64>::new(spoiled, None), Err(Error::NotFinite));
        }
    }
}
