//! Boxes around shapes, rounded outward.

use std::cmp::Ordering;

use super::Place;
use super::nearest::round_extreme;
use crate::number::{Scalar, Sign, decide};
use crate::predicate::{Carrier, sweep_order};
use crate::primitive::{Bounds, End, Point, Vector};
use crate::shape::Form;

pub static AXES: [Vector<i32>; 4] = [Vector::new(1, 0), Vector::new(0, 1), Vector::new(-1, 0), Vector::new(0, -1)];

#[inline]
pub fn bounds<S: Scalar>(form: Form<'_, S>) -> Bounds {
    match form {
        Form::Nothing => Bounds::EMPTY,
        Form::Chain(chain) => chain.bounds(),
        Form::Implicit(_) => Bounds::ALL,
        Form::Segment(start, end) => of_point(start).union(&of_point(end)),
        _ if form.is_round() => of_round(form),
        _ => of_unbounded(form),
    }
}

#[inline(always)]
pub fn of_point<S: Scalar>(point: &Point<S>) -> Bounds {
    let exact = point.map(S::exact_f64);
    if exact.validate().is_ok() { Bounds::at(exact) } else { Bounds::at(point.nearest()).widened() }
}

fn of_unbounded<S: Scalar>(form: Form<'_, S>) -> Bounds {
    let mut bounds = match form {
        Form::Ray(origin, _) | Form::LineAlong(origin, _) | Form::LineThrough(origin, _) => of_point(origin),
        _ => super::point_at(form, 0.0).map_or(Bounds::EMPTY, |point| Bounds::at(point).widened()),
    };
    let sides = [(&mut bounds.min.x, &mut bounds.max.x), (&mut bounds.min.y, &mut bounds.max.y)];
    for ((min, max), heading) in sides.into_iter().zip(form.heading()) {
        let both_ways = form.is_line() && !heading.is_zero();
        if both_ways || heading == Sign::Negative {
            *min = f64::NEG_INFINITY;
        }
        if both_ways || heading == Sign::Positive {
            *max = f64::INFINITY;
        }
    }
    bounds
}

/// The ends, and those of the circle's four extremes that the shape passes.
fn of_round<S: Scalar>(form: Form<'_, S>) -> Bounds {
    let mut bounds = Bounds::EMPTY;
    let mut include = |point| bounds = bounds.union(&Bounds::at(point));
    [End::First, End::Last].iter().filter_map(|&end| Place::at_end(form, end)).for_each(|end| include(end.point()));
    AXES.iter().filter(|axis| passes(form, axis)).for_each(|axis| include(round_extreme(form, axis)));
    bounds.widened()
}

#[inline(never)]
pub fn passes<S: Scalar>(form: Form<'_, S>, axis: &Vector<i32>) -> bool {
    form.is_full_turn()
        || Ordering::Less
            == decide!(S, R => {
                let carrier = Carrier::<R, S>::new(form);
                sweep_order(&carrier.spoke(End::First), &axis.load(), &carrier.spoke(End::Last), form.turn())
            })
}
