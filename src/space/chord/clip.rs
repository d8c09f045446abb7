//! Cuts the range of a linear shape down by one constraint after another (Cyrus and Beck, "Generalized
//! two- and three-dimensional clipping", Computers & Graphics 3, 1978).

use super::constraint::{Bound, Constraint, Solutions, Toward};
use crate::number::{Scalar, Sign, copy_for_any_scalar};
use crate::space::cylinder::Cap;
use crate::space::linear::{Carrier, Linear};
use crate::space::orientation::{Axis3, facing};
use crate::space::polyhedron::Polyhedron;
use crate::space::solid::Solid;

/// The parameters of the points in a solid.
#[derive(Debug)]
pub struct ParameterRange<'a, S> {
    /// `None` is at infinity.
    pub bounds: [Option<Bound<'a, S>>; 2],
    pub is_point: bool,
    pub enters: bool,
}

copy_for_any_scalar!(ParameterRange);

/// The way inward from the lower bound, and from the upper.
const INWARD: [Sign; 2] = [Sign::Positive, Sign::Negative];

#[inline(never)]
pub fn clip<'a, S: Scalar>(shape: Linear<'a, S>, solid: Solid<'a, S>) -> Option<ParameterRange<'a, S>> {
    match solid {
        Solid::Sphere(sphere) => within(shape, &[Constraint::Ball(sphere.center(), sphere.radius())]),
        Solid::Cylinder(cylinder) => {
            let [first, last] = [Cap::First, Cap::Last].map(|cap| Constraint::Cap(cylinder, cap));
            within(shape, &[Constraint::Tube(cylinder.axis(), cylinder.radius()), first, last])
        }
        Solid::Capsule(capsule) => {
            let ([p, q], radius) = (capsule.ends(), capsule.radius());
            let tube = Constraint::Tube(Carrier::Between(p, q), radius);
            let parts: [&[_]; 3] = [
                &[Constraint::Ball(p, radius)],
                &[Constraint::Ball(q, radius)],
                &[tube, Constraint::Ahead(p, q), Constraint::Ahead(q, p)],
            ];
            let parts = parts[..if p == q { 1 } else { 3 }].iter().filter_map(|part| within(shape, part));
            parts.reduce(|a, b| union(a, b, shape.carrier()))
        }
        Solid::Polyhedron(polyhedron) => within(shape, &half_spaces(polyhedron)),
    }
}

fn within<'a, S: Scalar>(shape: Linear<'a, S>, constraints: &[Constraint<'a, S>]) -> Option<ParameterRange<'a, S>> {
    let carrier = shape.carrier();
    let mut bounds = [shape.start().map(|_| Bound::Start), shape.end().map(|_| Bound::End)];
    let mut is_flush = false;
    for &constraint in constraints {
        let zero = |which| Some(Bound::Zero(constraint, which));
        let limits = match constraint.solutions(carrier) {
            Solutions::Constant(Sign::Positive) | Solutions::Quadratic(Sign::Negative) => return None,
            Solutions::Constant(sign) => {
                is_flush |= sign.is_zero();
                [None, None]
            }
            Solutions::Linear(Sign::Negative) => [zero(Sign::Zero), None],
            Solutions::Linear(_) => [None, zero(Sign::Zero)],
            Solutions::Quadratic(spread) => [zero(-spread), zero(spread)],
        };
        for ((bound, limit), inward) in bounds.iter_mut().zip(limits).zip(INWARD) {
            if limit.is_some_and(|limit| bound.is_none_or(|bound| limit.compare(bound, carrier) == inward)) {
                *bound = limit;
            }
        }
    }
    let length = if let [Some(from), Some(to)] = bounds { to.compare(from, carrier) } else { Sign::Positive };
    // Between its zeros a convex polynomial is negative, unless it is zero throughout.
    let enters = length == Sign::Positive && !is_flush;
    (length != Sign::Negative).then_some(ParameterRange {
        bounds,
        is_point: length.is_zero() || carrier.is_point(),
        enters,
    })
}

/// For two parts of one convex solid.
fn union<'a, S: Scalar>(
    mut a: ParameterRange<'a, S>,
    b: ParameterRange<'a, S>,
    carrier: Carrier<'_, S>,
) -> ParameterRange<'a, S> {
    for ((mine, theirs), inward) in a.bounds.iter_mut().zip(b.bounds).zip(INWARD) {
        let order = mine.zip(theirs).map_or(Sign::Zero, |(mine, theirs)| mine.compare(theirs, carrier));
        a.is_point &= b.is_point && order.is_zero();
        if order == inward {
            *mine = theirs;
        }
    }
    ParameterRange { enters: a.enters || b.enters, ..a }
}

/// A flat polyhedron is between opposite half-spaces, so nothing enters it.
fn half_spaces<S: Scalar>(polyhedron: &Polyhedron<S>) -> Vec<Constraint<'_, S>> {
    let behind = |[a, b, c]: [_; 3]| Constraint::HalfSpace(a, [Toward::Point(b), Toward::Point(c)]);
    let wall = |[from, to]: [_; 2], axis| Constraint::HalfSpace(from, [Toward::Point(to), Toward::Axis(axis)]);
    let mut planes: Vec<_> = polyhedron.facets().map(|facet| behind(facet.plane())).collect();
    match (polyhedron.dimension(), polyhedron.facets().next()) {
        (3, _) => {}
        (_, Some(polygon)) => {
            if let Some((axis, way)) = facing(polygon.plane()) {
                let counter_clockwise =
                    |[from, to]: [_; 2]| if way == Sign::Positive { [from, to] } else { [to, from] };
                planes.extend(polygon.edges().map(|edge| wall(counter_clockwise(edge), axis)));
            }
        }
        (_, None) => {
            let [p, q] = polyhedron.extremes();
            for axis in Axis3::ALL {
                let [u, v] = axis.others().map(Toward::Axis);
                let (low, high) = if axis.of(p) <= axis.of(q) { (p, q) } else { (q, p) };
                planes.extend([Constraint::HalfSpace(high, [u, v]), Constraint::HalfSpace(low, [v, u])]);
                planes.extend([wall([p, q], axis), wall([q, p], axis)]);
            }
        }
    }
    planes
}
