//! Hits that outlive their shapes.

use std::fmt;

use super::hit::{Class, Ends, Hit, Operand, Overlap, PointHit, Sides};
use crate::algebra::Real;
use crate::error::Error;
use crate::number::Scalar;
use crate::place::Place;
use crate::primitive::{Contact, Direction, Point};
use crate::shape::{Curve, Form, OwnedForm};

/// A [`Hit`] that borrows nothing, to be stored or sent to another thread.
///
/// It holds a copy of each line or circle and a share of each other curve. So it says all that the
/// borrowed hit did, and still computes a number only when that is asked for.
///
/// ```
/// use bezout::{Circle, Hit, OwnedHit, Segment, intersect};
///
/// let hits: Vec<OwnedHit> = {
///     let (pond, road) = (Circle::new([0.0, 0.0], 2.0)?, Segment::new([0.0, 1.0], [9.0, 1.0])?);
///     intersect(&pond, &road).map(Hit::into_owned).collect()
/// };
/// let OwnedHit::Point(hit) = &hits[0] else { panic!() };
/// assert_eq!(hit.exact_point().x.to_decimal(20), "1.73205080756887729353");
/// # Ok::<(), bezout::Error>(())
/// ```
#[derive(Clone)]
pub enum OwnedHit<S: 'static = f64> {
    /// An isolated common point.
    Point(OwnedPointHit<S>),
    /// A common stretch.
    Overlap(OwnedOverlap<S>),
}

impl<S: Scalar> Hit<'_, S> {
    /// This hit, free of its shapes' lifetime.
    pub fn into_owned(self) -> OwnedHit<S> {
        match self {
            Self::Point(hit) => OwnedHit::Point(hit.into_owned()),
            Self::Overlap(overlap) => OwnedHit::Overlap(overlap.into_owned()),
        }
    }
}

impl<S: Scalar> OwnedHit<S> {
    /// The borrowed hit that this was made from.
    pub fn as_borrowed(&self) -> Hit<'_, S> {
        match self {
            Self::Point(hit) => Hit::Point(hit.as_borrowed()),
            Self::Overlap(overlap) => Hit::Overlap(overlap.as_borrowed()),
        }
    }
}

/// Gives an owned type methods of its borrowed one, and prints it as that.
macro_rules! as_borrowed {
    ($owned:ident as $borrowed:ident { $(fn $method:ident($($argument:ident: $type:ty)?) -> $output:ty;)* }) => {
        impl<S: Scalar> $owned<S> {
            $(#[doc = concat!("See [`", stringify!($borrowed), "::", stringify!($method), "`].")]
            pub fn $method(&self $(, $argument: $type)?) -> $output {
                self.as_borrowed().$method($($argument)?)
            })*
        }

        impl<S: Scalar> fmt::Debug for $owned<S> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                self.as_borrowed().fmt(f)
            }
        }
    };
}
pub(crate) use as_borrowed;

macro_rules! owned {
    ($owned:ident, $borrowed:ident) => {
        #[doc = concat!("A [`", stringify!($borrowed), "`] that borrows nothing. See [`OwnedHit`].")]
        #[derive(Clone)]
        pub struct $owned<S: 'static = f64> {
            shapes: [OwnedForm<S>; 2],
            /// Its own shapes are `Nothing`.
            decision: $borrowed<'static, S>,
        }

        impl<S: Scalar> $borrowed<'_, S> {
            /// This hit, free of its shapes' lifetime.
            pub fn into_owned(self) -> $owned<S> {
                $owned { shapes: self.shapes.map(OwnedForm::new), decision: self.with_shapes([Form::Nothing; 2]) }
            }
        }

        impl<S: Scalar> $owned<S> {
            /// The borrowed hit that this was made from.
            pub fn as_borrowed(&self) -> $borrowed<'_, S> {
                self.decision.clone().with_shapes(self.shapes.each_ref().map(OwnedForm::form))
            }
        }
    };
}

owned!(OwnedPointHit, PointHit);
owned!(OwnedOverlap, Overlap);

as_borrowed!(OwnedHit as Hit {});

as_borrowed!(OwnedPointHit as PointHit {
    fn point() -> Point;
    fn exact_point() -> Point<Real>;
    fn parameters() -> [Option<f64>; 2];
    fn place(operand: Operand) -> Place<'_, S>;
    fn contact() -> Contact;
    fn multiplicity() -> Option<u32>;
    fn ends() -> Ends;
    fn class() -> Class;
    fn sides(moving: Operand) -> Sides;
});

as_borrowed!(OwnedOverlap as Overlap {
    fn places(operand: Operand) -> [Option<Place<'_, S>>; 2];
    fn points() -> [Option<Point>; 2];
    fn parameters(operand: Operand) -> [Option<f64>; 2];
    fn direction() -> Direction;
    fn curve() -> Result<Curve, Error>;
});
