//! Ellipses and their arcs.

use super::form::{Form, Formed};
use super::spans::Spans;
use crate::error::Error;
use crate::number::{Fraction, Scalar};
use crate::primitive::{Point, Vector};
use crate::span::{Chain, Floats};

/// The points `center + u cos(angle) + v sin(angle)`, or an arc of them.
///
/// The semi-axes `u` and `v` need not be perpendicular, so every affine image of a circle is exact.
/// The parameter is as on a [`Circle`](crate::Circle) or an [`Arc`](crate::Arc): that angle, or its
/// share of the sweep.
///
/// ```
/// use bezout::{Circle, Ellipse, intersect};
///
/// let (oval, coin) = (Ellipse::new([0, 0], [5, 0], [0, 3])?, Circle::new([0, 0], 3)?);
/// let orders: Vec<_> = intersect(&oval, &coin).points().map(|hit| hit.multiplicity()).collect();
/// assert_eq!(orders, [Some(2), Some(2)]);
/// # Ok::<(), bezout::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Ellipse<S = f64> {
    definition: Box<EllipseDefinition<S>>,
    chain: Spans,
}

#[derive(Clone, Debug, PartialEq)]
struct EllipseDefinition<S> {
    center: Point<S>,
    axes: [Vector<S>; 2],
    directions: Option<[Vector<S>; 2]>,
}

impl<S: Scalar> Ellipse<S> {
    /// The whole ellipse, from its centre and two semi-axes that are not parallel.
    pub fn new(center: impl Into<Point<S>>, u: impl Into<Vector<S>>, v: impl Into<Vector<S>>) -> Result<Self, Error> {
        Self::of(EllipseDefinition { center: center.into(), axes: [u.into(), v.into()], directions: None })
    }

    /// The arc over which the angle grows from that of `from` to that of `to`, each a multiple of
    /// `(cos, sin)`. Equal directions give a full turn.
    pub fn arc(
        center: impl Into<Point<S>>,
        u: impl Into<Vector<S>>,
        v: impl Into<Vector<S>>,
        from: impl Into<Vector<S>>,
        to: impl Into<Vector<S>>,
    ) -> Result<Self, Error> {
        Self::of(EllipseDefinition {
            center: center.into(),
            axes: [u.into(), v.into()],
            directions: Some([from.into(), to.into()]),
        })
    }

    #[inline(never)]
    fn of(definition: EllipseDefinition<S>) -> Result<Self, Error> {
        let EllipseDefinition { center, axes, directions } = &definition;
        center.validate()?;
        axes.iter().try_for_each(Vector::validate)?;
        directions.iter().flatten().try_for_each(Vector::validate_direction)?;
        let exact = |vector: &Vector<S>| <[Fraction; 2]>::from(vector.map(Fraction::of));
        let [u, v] = axes.each_ref().map(exact);
        if &u[0] * &v[1] == &u[1] * &v[0] {
            return Err(Error::FlatEllipse);
        }
        let arc = directions.as_ref().map(|directions| directions.each_ref().map(exact));
        let chain = Chain::ellipse([center.map(Fraction::of).into(), u, v], arc, Floats::of::<S>());
        Ok(Self { definition: Box::new(definition), chain: Some(chain).into() })
    }

    pub(super) fn try_map<T: Scalar>(&self, number: &dyn Fn(&S) -> Result<T, Error>) -> Result<Ellipse<T>, Error> {
        let both = |[first, second]: &[Vector<S>; 2]| Ok([first.try_map(number)?, second.try_map(number)?]);
        let definition = EllipseDefinition {
            center: self.center().try_map(number)?,
            axes: both(self.axes())?,
            directions: self.directions().map(both).transpose()?,
        };
        Ellipse::of(definition)
    }

    /// The centre.
    pub fn center(&self) -> &Point<S> {
        &self.definition.center
    }

    /// The semi-axes `u` and `v`.
    pub fn axes(&self) -> &[Vector<S>; 2] {
        &self.definition.axes
    }

    /// The directions `from` and `to`, if this is an arc.
    pub fn directions(&self) -> Option<&[Vector<S>; 2]> {
        self.definition.directions.as_ref()
    }
}

impl<S: Scalar> Formed<S> for Ellipse<S> {
    fn form(&self) -> Form<'_, S> {
        self.chain.form().unwrap_or(Form::Nothing)
    }
}
