//! The coordinates of a place, as formulas in the input.

use crate::number::{Maybe, Num, RingNumber, Scalar, Sign, Surd, Vec2, copy_for_any_scalar, scoped, shared};
use crate::predicate::{Carrier, CarrierKind, Conic, Separation, squared_half_chord};
use crate::primitive::{At, Point, Vector};
use crate::shape::{Circle, Form};

/// How a curve goes through another's line or circle. It also names the point: two circles cross
/// once each way.
///
/// With the values of [`Sign`], converting from that takes no branch, which random data would mispredict.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(i8)]
pub enum Pass {
    /// From its right to its left.
    Leftward = 1,
    Rightward = -1,
    Touch = 0,
}

impl Pass {
    /// The pass that ends on the side of this sign.
    #[inline(always)]
    pub fn toward(side: Sign) -> Self {
        match side {
            Sign::Positive => Self::Leftward,
            Sign::Zero => Self::Touch,
            Sign::Negative => Self::Rightward,
        }
    }

    /// The same event as the other curve has it.
    #[inline(always)]
    pub fn mirrored(self) -> Self {
        match self {
            Self::Leftward => Self::Rightward,
            Self::Rightward => Self::Leftward,
            Self::Touch => Self::Touch,
        }
    }
}

/// What defines a place on a curve.
#[derive(Debug)]
pub enum Site<'a, S> {
    Vertex(&'a Point<S>),
    /// The point of a circle in a direction from its centre.
    Rim(&'a Circle<S>, &'a Vector<S>),
    /// Where the curve makes this pass through another.
    Crossing(Form<'a, S>, Pass),
    /// The point of a round curve's circle that is farthest along a unit vector.
    Extreme(&'static Vector<i32>),
}

/// A site with the curve that it is defined on.
pub type Pin<'a, S> = (Form<'a, S>, Site<'a, S>);

copy_for_any_scalar!(Site);

impl<'a, S: Scalar> Site<'a, S> {
    #[inline(always)]
    pub fn at(curve: Form<'a, S>, at: At) -> Option<Self> {
        let end = at.end()?;
        match curve.vertex(end) {
            Some(vertex) => Some(Self::Vertex(vertex)),
            None => curve.spoke(end).map(|(circle, direction)| Self::Rim(circle, direction)),
        }
    }
}

/// The point `anchor + (rational + factor * sqrt(radicand)) / weight`.
pub struct OneRootPoint<'a, R, S> {
    /// An input point nearby; `None` stands for the origin.
    anchor: Option<&'a Point<S>>,
    rational: Vec2<R>,
    root: Option<(Vec2<R>, Num<R>)>,
    weight: Num<R>,
}

impl<R: RingNumber, S: Scalar> OneRootPoint<'_, R, S> {
    #[inline(always)]
    pub fn coordinates(self) -> Surd<R, 2> {
        scoped!({
            let mut surd = Surd::quotient(self.rational, self.weight);
            if let Some((factor, radicand)) = self.root {
                surd = surd.with_root(factor, radicand);
            }
            match self.anchor {
                Some(anchor) => surd.with_offset(anchor.load()),
                None => surd,
            }
        })
    }

    #[inline(always)]
    fn anchor_from(&self, base: Option<&Point<S>>) -> Vec2<R> {
        match (base, self.anchor) {
            (Some(base), Some(anchor)) => base.to(anchor),
            (Some(base), None) => -base.load(),
            (None, Some(anchor)) => anchor.load(),
            (None, None) => Vec2::zero(),
        }
    }

    /// `self - base` as a vector over a weight. This takes the root, which not every tier can.
    #[inline(always)]
    pub fn offset_from(self, base: Option<&Point<S>>) -> Maybe<R, (Vec2<R>, Num<R>)> {
        let rational = self.anchor_from(base) * &self.weight + self.rational;
        Ok(match self.root {
            Some((factor, radicand)) => (rational + factor * radicand.sqrt()?, self.weight),
            None => (rational, self.weight),
        })
    }

    /// The number `(constant + along . (self - base)) / divisor`, where no base is the origin.
    #[inline(always)]
    pub fn measure(
        &self,
        base: Option<&Point<S>>,
        along: &Vec2<R>,
        constant: Option<&Num<R>>,
        divisor: &Num<R>,
    ) -> Surd<R> {
        scoped!({
            let mut fixed = along.dot(&self.anchor_from(base));
            if let Some(constant) = constant {
                fixed = fixed + constant;
            }
            let surd = Surd::quotient([fixed * &self.weight + along.dot(&self.rational)], &self.weight * divisor);
            match &self.root {
                Some((factor, radicand)) => surd.with_root([along.dot(factor)], radicand.clone()),
                None => surd,
            }
        })
    }
}

#[inline(always)]
pub fn locate<'a, R: RingNumber, S: Scalar>(curve: Form<'a, S>, site: Site<'a, S>) -> OneRootPoint<'a, R, S> {
    shared!(match site {
        Site::Vertex(vertex) =>
            OneRootPoint { anchor: Some(vertex), rational: Vec2::zero(), root: None, weight: Num::one() },
        Site::Rim(circle, direction) => rim(circle.center(), &Num::load(circle.radius()), direction.load()),
        Site::Extreme(axis) => farthest(&Carrier::new(curve), axis.load()),
        Site::Crossing(other, pass) => carriers_meet(&Carrier::new(curve), &Carrier::new(other), pass),
    })
}

#[inline(always)]
pub fn rim<'a, R: RingNumber, S: Scalar>(
    center: &'a Point<S>,
    radius: &Num<R>,
    direction: Vec2<R>,
) -> OneRootPoint<'a, R, S> {
    let norm = direction.norm();
    let root = Some((direction * radius, norm.clone()));
    OneRootPoint { anchor: Some(center), rational: Vec2::zero(), root, weight: norm }
}

/// The point of a circle that is farthest along `direction`. The centre is `-gradient / (2 bend)`
/// from the anchor, and the radius is `sqrt(norm) / |2 bend|`.
#[inline(always)]
pub fn farthest<'a, R: RingNumber, S: Scalar>(
    carrier: &Carrier<'a, R, S>,
    direction: Vec2<R>,
) -> OneRootPoint<'a, R, S> {
    let (circle, size) = (carrier.at_anchor(), direction.norm());
    let root = Some((direction.signed(carrier.form.turn()), circle.norm * &size));
    OneRootPoint {
        anchor: carrier.anchor(),
        rational: circle.gradient * &size,
        root,
        weight: -circle.bend.doubled() * size,
    }
}

#[inline(always)]
pub fn carriers_meet<'a, R: RingNumber, S: Scalar>(
    a: &Carrier<'a, R, S>,
    b: &Carrier<'a, R, S>,
    pass: Pass,
) -> OneRootPoint<'a, R, S> {
    scoped!(if a.form.is_linear() && b.form.is_linear() { lines_meet(a, b) } else { circles_meet(a, b, pass) })
}

#[inline(always)]
fn lines_meet<'a, R: RingNumber, S: Scalar>(a: &Carrier<'a, R, S>, b: &Carrier<'a, R, S>) -> OneRootPoint<'a, R, S> {
    if let CarrierKind::Straight { origin, direction } = &a.kind {
        return along_to_line(origin, direction, b);
    }
    if let CarrierKind::Straight { origin, direction } = &b.kind {
        return along_to_line(origin, direction, a);
    }
    let (a, b) = (a.at_anchor(), b.at_anchor());
    let rational = (&a.gradient * &b.value - &b.gradient * &a.value).right();
    OneRootPoint { anchor: None, rational, root: None, weight: a.gradient.cross(&b.gradient) }
}

#[inline(always)]
fn along_to_line<'a, R: RingNumber, S: Scalar>(
    origin: &'a Point<S>,
    direction: &Vec2<R>,
    line: &Carrier<'_, R, S>,
) -> OneRootPoint<'a, R, S> {
    let (numerator, weight) = steps_to_line(origin, direction, line);
    OneRootPoint { anchor: Some(origin), rational: direction * numerator, root: None, weight }
}

/// The fraction `t` for which `origin + t * direction` is on `line`.
#[inline(always)]
fn steps_to_line<R: RingNumber, S: Scalar>(
    origin: &Point<S>,
    direction: &Vec2<R>,
    line: &Carrier<'_, R, S>,
) -> (Num<R>, Num<R>) {
    (line.value(origin), direction.cross(&line.tangent()))
}

#[inline(always)]
pub fn circles_meet<'a, R: RingNumber, S: Scalar>(
    a: &Carrier<'a, R, S>,
    b: &Carrier<'a, R, S>,
    pass: Pass,
) -> OneRootPoint<'a, R, S> {
    let (a, b, anchor) = a.beside(b);
    conics_meet(&a, &b, anchor, pass)
}

/// [`circles_meet`] for two whole circles, in fewer steps.
///
/// The two centres and the point make a triangle. The law of cosines gives the foot of its height, and by
/// Heron's formula the root is four times its area.
#[inline(always)]
pub fn whole_circles_meet<'a, R: RingNumber, S: Scalar>(
    a: &'a Circle<S>,
    b: &Circle<S>,
    pass: Pass,
) -> OneRootPoint<'a, R, S> {
    let Separation { offset, norm, outer, inner, excess } = Separation::of(a, b);
    let root = root_of_pass(pass, offset.right(), outer * inner);
    OneRootPoint { anchor: Some(a.center()), rational: offset * (&norm + excess), root, weight: norm.doubled() }
}

/// [`circles_meet`] for a segment and a whole circle. The point is half a chord from the foot of the centre.
#[inline(always)]
pub fn segment_meets_circle<'a, R: RingNumber, S: Scalar>(
    [p, q]: [&'a Point<S>; 2],
    circle: &Circle<S>,
    pass: Pass,
) -> OneRootPoint<'a, R, S> {
    let (direction, inward) = (p.to::<R>(q), p.to::<R>(circle.center()));
    let radicand = squared_half_chord(&direction, &inward, &Num::load(circle.radius()).squared());
    let (rational, weight) = (&direction * direction.dot(&inward), direction.norm());
    OneRootPoint { anchor: Some(p), rational, root: root_of_pass(pass, -direction, radicand), weight }
}

/// From the factor that the leftward pass has.
#[inline(always)]
fn root_of_pass<R: RingNumber>(pass: Pass, factor: Vec2<R>, radicand: Num<R>) -> Option<(Vec2<R>, Num<R>)> {
    if pass == Pass::Touch { None } else { Some((factor.signed(Sign::of_nonzero(pass == Pass::Rightward)), radicand)) }
}

/// Where two circles meet, or a circle and a line.
///
/// At a common point, which is on the radical axis, the two gradients have the cross product
/// `a x b + 2 normal x x` of their coefficients, and that is plus or minus the root of the discriminant.
#[inline(always)]
pub fn conics_meet<'a, R: RingNumber, S: Scalar>(
    a: &Conic<R>,
    b: &Conic<R>,
    anchor: Option<&'a Point<S>>,
    pass: Pass,
) -> OneRootPoint<'a, R, S> {
    let (normal, height) = a.radical_axis(b);
    let rational = normal.right() * a.gradient.cross(&b.gradient) - &normal * height.doubled();
    let root = match pass {
        Pass::Touch => None,
        _ => Some((normal.right().signed(Sign::of_nonzero(pass == Pass::Rightward)), a.discriminant(b))),
    };
    OneRootPoint { anchor, rational, root, weight: normal.norm().doubled() }
}

/// The parameter of a linear shape at the foot of the perpendicular from the site.
#[inline(always)]
pub fn linear_parameter<R: RingNumber, S: Scalar>(curve: Form<'_, S>, site: Site<'_, S>) -> Surd<R> {
    let carrier = Carrier::<R, S>::new(curve);
    match (&carrier.kind, site) {
        (CarrierKind::Straight { origin, direction }, Site::Crossing(other, _)) if other.is_linear() => {
            let (numerator, weight) = steps_to_line(origin, direction, &Carrier::new(other));
            Surd::quotient([numerator], weight)
        }
        _ => locate(curve, site).measure(carrier.anchor(), &carrier.tangent(), None, &carrier.norm()),
    }
}
