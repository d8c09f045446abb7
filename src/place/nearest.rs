//! The nearest floats to a place on a line or circle, by the cheapest arithmetic that can prove them.

use std::hint::select_unpredictable;

use super::known_pairs::{Meets, with_known_pair};
use super::one_root::{Pass, Site, carriers_meet, linear_parameter, locate};
use super::radical_axis;
use crate::number::tier::{Tier, cold_path, counted, is_tiered, outlined, with_best_product};
use crate::number::{
    DoubleDouble, Fused, Grid, Maybe, Num, Product, RingNumber, Scalar, Sparse, Split, Surd, TripleDouble, Vec2,
    construct, exactly,
};
use crate::predicate::Carrier;
use crate::primitive::{Point, Vector};
use crate::shape::{Circle, Form, View};

#[inline(always)]
pub fn round<'a, S: Scalar>(curve: Form<'a, S>, site: Site<'a, S>) -> Point {
    match (curve, site) {
        (_, Site::Vertex(vertex)) => vertex.nearest(),
        (Form::Segment(p, q), Site::Crossing(Form::Segment(r, s), _)) => round_segments([p, q], [r, s]),
        (_, Site::Crossing(other, pass)) => round_any_crossing(curve, other, pass),
        (_, Site::Rim(circle, direction)) => round_rim(circle, direction),
        (_, Site::Extreme(axis)) => round_extreme(curve, axis),
    }
}

#[inline(always)]
fn crossing<R: RingNumber, S: Scalar>(curve: Form<'_, S>, other: Form<'_, S>, pass: Pass) -> Surd<R, 2> {
    carriers_meet(&Carrier::new(curve), &Carrier::new(other), pass).coordinates()
}

/// This is [`carriers_meet`] written out, since every crate that intersects segments compiles it.
#[inline(always)]
fn round_segments<S: Scalar>(a: [&Point<S>; 2], b: [&Point<S>; 2]) -> Point {
    if const { is_tiered::<S>() }
        && let Some(point) = with_best_product(
            #[inline(always)]
            move || in_floats::<Fused, S>(a, b),
            move || in_floats::<Split, S>(a, b),
        )
    {
        return point.into();
    }
    outlined(move || exactly!(S, R => along_segment::<R, S>(a[0], steps_to_segment(a, b)))).into()
}

/// The first segment's direction, and the fraction of it that reaches the second one's line.
#[inline(always)]
fn steps_to_segment<R: RingNumber, S: Scalar>([p, q]: [&Point<S>; 2], [r, s]: [&Point<S>; 2]) -> [Num<R>; 4] {
    let (mine, theirs) = (p.to::<R>(q), r.to::<R>(s));
    let (steps, weight) = (theirs.cross(&r.to(p)), mine.cross(&theirs));
    [mine.x, mine.y, steps, weight]
}

#[inline(always)]
fn along_segment<R: RingNumber, S: Scalar>(start: &Point<S>, [x, y, steps, weight]: [Num<R>; 4]) -> Maybe<R, [f64; 2]> {
    Surd::quotient(Vec2::new(x, y) * steps, weight).with_offset(start.load()).round()
}

/// Segments that were meant to overlap often cross at an angle of an ulp. Only the cross products cancel then,
/// so only they need triple-doubles.
#[inline(always)]
fn in_floats<P: Product, S: Scalar>(a: [&Point<S>; 2], b: [&Point<S>; 2]) -> Option<[f64; 2]> {
    if let Some(point) = counted(Tier::Pair, along_segment(a[0], steps_to_segment::<DoubleDouble<P>, S>(a, b))) {
        return Some(point);
    }
    cold_path();
    let [_, _, steps, weight] = steps_to_segment::<TripleDouble<P>, S>(a, b);
    let Vec2 { x, y } = a[0].to(a[1]);
    counted(Tier::Triple, along_segment(a[0], [x, y, Num(steps.0.collapsed()), Num(weight.0.collapsed())]))
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn round_any_crossing<S: Scalar>(curve: Form<'_, S>, other: Form<'_, S>, pass: Pass) -> Point {
    with_known_pair!(S, round_crossing(curve, other, pass))
}

#[inline(never)]
fn round_crossing<'a, S: Scalar + 'a, A: Meets<'a, S, B>, B: View<'a, S>>(curve: A, other: B, pass: Pass) -> Point {
    if const { A::IS_KNOWN } && pass == Pass::Touch {
        return round_touch(curve, other);
    }
    construct!(S, known A::IS_KNOWN, R => if const { A::IS_KNOWN } {
        // Where the formula sees that there is always a root, its error bounds fold into constants.
        let across = if pass == Pass::Leftward { Pass::Leftward } else { Pass::Rightward };
        curve.meet::<R>(other, across).coordinates().round()
    } else {
        crossing::<R, S>(curve.view(), other.view(), pass).round()
    }, else radical_axis::round(curve, other, pass).unwrap_or_else(|| round_exactly(curve.view(), other.view(), pass)))
    .into()
}

#[inline(never)]
fn round_exactly<S: Scalar>(curve: Form<'_, S>, other: Form<'_, S>, pass: Pass) -> [f64; 2] {
    exactly!(S, R => crossing::<R, S>(curve, other, pass).round())
}

/// Exact touches are rare but on integers, and their points have no root.
#[inline(never)]
fn round_touch<'a, S: Scalar + 'a, B: View<'a, S>>(curve: impl Meets<'a, S, B>, other: B) -> Point {
    match counted(Tier::Grid, curve.meet::<Sparse<Grid>>(other, Pass::Touch).coordinates().round()) {
        Some(point) => point.into(),
        None => round_crossing(curve.view(), other.view(), Pass::Touch),
    }
}

/// Both points where two curves cross, first the one where `curve` makes this pass.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn round_both<S: Scalar>(curve: Form<'_, S>, other: Form<'_, S>, pass: Pass) -> [Point; 2] {
    with_known_pair!(S, round_conjugates(curve, other, pass))
}

#[inline(never)]
fn round_conjugates<'a, S: Scalar + 'a, A: Meets<'a, S, B>, B: View<'a, S>>(
    curve: A,
    other: B,
    pass: Pass,
) -> [Point; 2] {
    let [x, y, u, v] = construct!(S, known A::IS_KNOWN, R => {
        curve.meet::<R>(other, Pass::Leftward).coordinates().with_conjugate().round()
    }, else round_both_exactly(curve.view(), other.view()));
    select_unpredictable(pass == Pass::Leftward, [[x, y], [u, v]], [[u, v], [x, y]]).map(Point::from)
}

#[inline(never)]
fn round_both_exactly<S: Scalar>(curve: Form<'_, S>, other: Form<'_, S>) -> [f64; 4] {
    exactly!(S, R => crossing::<R, S>(curve, other, Pass::Leftward).with_conjugate().round())
}

#[inline(never)]
fn round_rim<S: Scalar>(circle: &Circle<S>, direction: &Vector<S>) -> Point {
    construct!(S, R => locate::<R, S>(Form::Circle(circle), Site::Rim(circle, direction)).coordinates().round()).into()
}

#[inline(never)]
pub fn round_extreme<S: Scalar>(curve: Form<'_, S>, axis: &'static Vector<i32>) -> Point {
    construct!(S, R => locate::<R, S>(curve, Site::Extreme(axis)).coordinates().round()).into()
}

/// The parameter of a site on a linear shape.
#[inline(never)]
pub fn round_parameter<S: Scalar>(curve: Form<'_, S>, site: Site<'_, S>) -> f64 {
    construct!(S, R => linear_parameter::<R, S>(curve, site).round())[0]
}
