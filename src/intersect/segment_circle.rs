//! A segment of some length and a whole circle, in floats. The answer is that of `round`, whose formula for all
//! kinds of shape would take seconds to fold into this one.

use super::quadratic;
use super::record::Records;
use super::round::{Passes, paired};
use crate::number::{Maybe, Num, RingNumber, Scalar, Sign, decide};
use crate::place::Pass;
use crate::predicate::squared_half_chord;
use crate::primitive::{At, Point};
use crate::shape::Circle;

#[inline(always)]
pub fn along_segment<S: Scalar>(segment: [&Point<S>; 2], circle: &Circle<S>) -> Records {
    paired(probe(segment, circle), None)
}

#[inline(always)]
pub fn along_circle<S: Scalar>(circle: &Circle<S>, segment: [&Point<S>; 2]) -> Records {
    let on_segment = probe(segment, circle);
    let inner = |pass| Some((At::Interior, pass));
    let on_circle = match on_segment {
        [None, _] => return Records::NONE,
        [Some((_, pass)), None] => [inner(pass.mirrored()), None],
        _ => {
            let first = first_pass(circle, segment);
            [inner(first), inner(first.mirrored())]
        }
    };
    paired(on_circle, Some(on_segment))
}

#[inline(never)]
fn probe<S: Scalar>(segment: [&Point<S>; 2], circle: &Circle<S>) -> Passes {
    decide!(S, known true, R => passes::<R, S>(segment, circle)).unwrap_or_default()
}

/// With `F` positive inside the circle, the middle coefficient is `2 F(p)` plus the slope of `F` at `p`.
#[inline(always)]
fn passes<R: RingNumber, S: Scalar>([p, q]: [&Point<S>; 2], circle: &Circle<S>) -> Maybe<R, Option<Passes>> {
    let (inward, squared_radius) = (p.to::<R>(circle.center()), Num::load(circle.radius()).squared());
    let (first, last) = (&squared_radius - inward.norm(), &squared_radius - q.to::<R>(circle.center()).norm());
    quadratic::passes::<R>(
        [first.sign()?, last.sign()?],
        #[inline(always)]
        || (inward.dot(&p.to(q)) + &first).sign(),
        #[inline(always)]
        || squared_half_chord(&p.to(q), &inward, &squared_radius).sign(),
    )
}

/// The first pass from angle 0 on, of a circle that crosses the segment's line.
#[inline(never)]
fn first_pass<S: Scalar>(circle: &Circle<S>, [p, q]: [&Point<S>; 2]) -> Pass {
    let start = decide!(S, R => {
        let direction = p.to::<R>(q);
        (direction.cross(&p.to(circle.center())) - &direction.y * Num::load(circle.radius())).sign()
    });
    // On the line, it starts straight up.
    Pass::toward(if start.is_zero() { Sign::between(&q.x, &p.x) } else { -start })
}
