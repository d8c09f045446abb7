//! The directed line or circle that a shape lies on.
//!
//! Each is the zero set of `F(x) = bend * |x|^2 + gradient . x + value`, which is positive on the
//! shape's left. A line is the case `bend = 0`, so a nearly flat arc is as well conditioned as a
//! segment, and no formula ever needs a centre.

use crate::number::{Interval, Maybe, Num, RingNumber, Scalar, Sign, Vec2, scoped, zero_if};
use crate::primitive::{End, Point};
use crate::shape::{Form, Sweep};

pub struct Carrier<'a, R, S> {
    pub form: Form<'a, S>,
    pub kind: CarrierKind<'a, R, S>,
}

pub enum CarrierKind<'a, R, S> {
    Straight {
        origin: &'a Point<S>,
        direction: Vec2<R>,
    },
    Equation {
        normal: Vec2<R>,
        constant: Num<R>,
    },
    /// The circle through both ends of a chord, on which the arc between them sweeps twice the
    /// angle of `half_sweep`.
    Chord {
        start: &'a Point<S>,
        end: &'a Point<S>,
        chord: Vec2<R>,
        half_sweep: Vec2<R>,
    },
    Centered {
        center: &'a Point<S>,
        radius: Num<R>,
    },
}

/// The coefficients of `F` with `x` measured from some point.
pub struct Conic<R> {
    pub bend: Num<R>,
    pub gradient: Vec2<R>,
    pub value: Num<R>,
    /// `|gradient|^2 - 4 * bend * value`: the squared length of the gradient anywhere on the curve.
    pub norm: Num<R>,
}

impl<R: RingNumber> Conic<R> {
    /// The dot product of the two gradients where the curves meet. Both need one origin.
    #[inline(always)]
    pub fn gradients_dot(&self, other: &Self) -> Num<R> {
        scoped!(self.gradient.dot(&other.gradient) - (&self.bend * &other.value + &other.bend * &self.value).doubled())
    }

    /// Their squared cross product: positive if the curves cross, zero if they touch or are one,
    /// negative if they miss.
    #[inline(always)]
    pub fn discriminant(&self, other: &Self) -> Num<R> {
        &self.norm * &other.norm - self.gradients_dot(other).squared()
    }

    /// The normal and the height of the radical axis `normal . x + height = 0`, which is what cancelling
    /// the squares leaves: the line through the common points. On this curve it is `-bend` times the other's `F`.
    #[inline(always)]
    pub fn radical_axis(&self, other: &Self) -> (Vec2<R>, Num<R>) {
        (
            &self.gradient * &other.bend - &other.gradient * &self.bend,
            &self.value * &other.bend - &other.value * &self.bend,
        )
    }

    /// The sign of [`Self::discriminant`].
    ///
    /// For circles that nearly coincide it is as small as the square of their radical axis, and lost. But
    /// that axis has the same discriminant with this circle, times `bend^2`, and is itself well known.
    #[inline(always)]
    pub fn discriminant_sign(&self, other: &Self) -> Maybe<R, Sign> {
        let sign = self.discriminant(other).sign();
        if sign.is_ok() || self.bend.0.interval().is_none() {
            return sign;
        }
        self.discriminant_on_axis(other).map_or(sign, Ok)
    }

    /// As a closure this might not be inlined, which would keep the caller's terms in memory.
    #[inline(always)]
    fn discriminant_on_axis(&self, other: &Self) -> Option<Sign> {
        let (Self { bend, gradient, norm, .. }, (normal, height)) = (self, self.radical_axis(other));
        discriminant_with_line(
            [bend.0.interval()?, gradient.x.0.interval()?, gradient.y.0.interval()?, norm.0.interval()?],
            [normal.x.0.interval()?, normal.y.0.interval()?, height.0.interval()?],
        )
    }
}

/// Where `bend` is zero this is exactly zero, which no interval shows.
#[inline(never)]
fn discriminant_with_line([bend, dx, dy, norm]: [Interval; 4], [x, y, height]: [Interval; 3]) -> Option<Sign> {
    let dot = dx * x + dy * y - bend * height * 2.0;
    (norm * (x * x + y * y) - dot * dot).sign()
}

impl<'a, R: RingNumber, S: Scalar> Carrier<'a, R, S> {
    #[inline(always)]
    pub fn new(form: Form<'a, S>) -> Self {
        scoped!({
            let kind = match form {
                Form::Segment(origin, next) | Form::LineThrough(origin, next) => {
                    CarrierKind::Straight { origin, direction: origin.to(next) }
                }
                Form::Ray(origin, direction) | Form::LineAlong(origin, direction) => {
                    CarrierKind::Straight { origin, direction: direction.load() }
                }
                Form::Equation([a, b, c]) => {
                    CarrierKind::Equation { normal: Vec2::new(Num::load(a), Num::load(b)), constant: Num::load(c) }
                }
                Form::Circle(circle) | Form::Around(circle, ..) => {
                    CarrierKind::Centered { center: circle.center(), radius: Num::load(circle.radius()) }
                }
                Form::Bulge([start, end], _)
                | Form::Through([start, end, _], Sweep::Full)
                | Form::Through([start, _, end], _) => {
                    CarrierKind::Chord { start, end, chord: start.to(end), half_sweep: form.half_sweep() }
                }
                // These have no line or circle, so they get the equation 1 = 0.
                Form::Nothing | Form::Chain(_) | Form::Implicit(_) => {
                    CarrierKind::Equation { normal: Vec2::zero(), constant: Num::one() }
                }
            };
            Self { form, kind }
        })
    }

    /// The input point that [`Self::at_anchor`] measures from; `None` stands for the origin.
    #[inline(always)]
    pub fn anchor(&self) -> Option<&'a Point<S>> {
        match self.kind {
            CarrierKind::Straight { origin: anchor, .. }
            | CarrierKind::Chord { start: anchor, .. }
            | CarrierKind::Centered { center: anchor, .. } => Some(anchor),
            CarrierKind::Equation { .. } => None,
        }
    }

    #[inline(always)]
    pub fn bend(&self) -> Num<R> {
        match &self.kind {
            CarrierKind::Straight { .. } | CarrierKind::Equation { .. } => Num::zero(),
            CarrierKind::Chord { half_sweep, .. } => -&half_sweep.y,
            CarrierKind::Centered { .. } => -Num::one(),
        }
    }

    #[inline(always)]
    pub fn value(&self, point: &Point<S>) -> Num<R> {
        scoped!(match &self.kind {
            CarrierKind::Straight { origin, direction } => direction.cross(&origin.to(point)),
            CarrierKind::Equation { normal, constant } => normal.dot(&point.load()) + constant,
            CarrierKind::Chord { start, end, chord, half_sweep } => {
                let from_start = start.to(point);
                &half_sweep.x * chord.cross(&from_start) - &half_sweep.y * from_start.dot(&end.to(point))
            }
            CarrierKind::Centered { center, radius } => radius.squared() - center.to(point).norm(),
        })
    }

    #[inline(always)]
    pub fn gradient(&self, point: &Point<S>) -> Vec2<R> {
        scoped!(match &self.kind {
            CarrierKind::Straight { direction, .. } => direction.left(),
            CarrierKind::Equation { normal, .. } => normal.clone(),
            CarrierKind::Chord { start, end, chord, half_sweep } => {
                chord.left() * &half_sweep.x - (start.to(point) + end.to(point)) * &half_sweep.y
            }
            CarrierKind::Centered { center, .. } => point.to(center).doubled(),
        })
    }

    #[inline(always)]
    pub fn norm(&self) -> Num<R> {
        scoped!(match &self.kind {
            CarrierKind::Straight { direction, .. } => direction.norm(),
            CarrierKind::Equation { normal, .. } => normal.norm(),
            CarrierKind::Chord { chord, half_sweep, .. } => chord.norm() * half_sweep.norm(),
            CarrierKind::Centered { radius, .. } => radius.doubled().squared(),
        })
    }

    #[inline(always)]
    pub fn at(&self, point: &Point<S>) -> Conic<R> {
        Conic { bend: self.bend(), gradient: self.gradient(point), value: self.value(point), norm: self.norm() }
    }

    /// [`Self::at`] the anchor, where most terms vanish.
    #[inline(always)]
    pub fn at_anchor(&self) -> Conic<R> {
        let value = match &self.kind {
            CarrierKind::Straight { .. } | CarrierKind::Chord { .. } => Num::zero(),
            CarrierKind::Equation { constant, .. } => constant.clone(),
            CarrierKind::Centered { radius, .. } => radius.squared(),
        };
        Conic { bend: self.bend(), gradient: self.tangent().left(), value, norm: self.norm() }
    }

    /// The direction of travel at the anchor, which is zero for a centre.
    #[inline(always)]
    pub fn tangent(&self) -> Vec2<R> {
        scoped!(match &self.kind {
            CarrierKind::Straight { direction, .. } => direction.clone(),
            CarrierKind::Equation { normal, .. } => normal.right(),
            CarrierKind::Chord { chord, half_sweep, .. } => chord * &half_sweep.x + chord.right() * &half_sweep.y,
            CarrierKind::Centered { .. } => Vec2::zero(),
        })
    }

    /// Both carriers measured from one anchor, and that anchor.
    #[inline(always)]
    pub fn beside(&self, other: &Self) -> (Conic<R>, Conic<R>, Option<&'a Point<S>>) {
        scoped!({
            let (mut own, anchor) = (self.at_anchor(), self.anchor().or(other.anchor()));
            let Some(point) = anchor else { return (own, other.at_anchor(), None) };
            if let CarrierKind::Equation { .. } = self.kind {
                own.value = self.value(point);
            }
            (own, other.at(point), anchor)
        })
    }

    /// The sign of `F`. Real data is full of shared vertices, which need no arithmetic.
    #[inline(always)]
    pub fn sign_at(&self, point: &Point<S>) -> Maybe<R, Sign> {
        if !R::APPROXIMATE && self.form.has_vertex(point) {
            return Ok(Sign::Zero);
        }
        self.sign_of(&self.value(point), point)
    }

    /// As [`Self::sign_at`], given the value there.
    #[inline(always)]
    pub fn sign_of(&self, value: &Num<R>, point: &Point<S>) -> Maybe<R, Sign> {
        zero_if(value.sign(), || self.form.has_vertex(point))
    }

    /// The side of `line` that this line, which is parallel to it, lies on.
    #[inline(always)]
    pub fn side_of_parallel(&self, line: &Self) -> Maybe<R, Sign> {
        match &self.kind {
            CarrierKind::Straight { origin, .. } => line.sign_at(origin),
            // At this line's point nearest the anchor, times its norm.
            _ => {
                let (own, line, _) = self.beside(line);
                (line.value * own.norm - own.value * line.gradient.dot(&own.gradient)).sign()
            }
        }
    }

    /// A vector from the centre of a round shape toward a point on its circle.
    #[inline(always)]
    pub fn outward(&self, point: &Point<S>) -> Vec2<R> {
        self.gradient(point).signed(-self.form.turn())
    }

    /// A vector from the centre of a round shape toward an end; a circle starts at angle 0.
    #[inline(always)]
    pub fn spoke(&self, end: End) -> Vec2<R> {
        scoped!(match self.form.vertex(end) {
            Some(vertex) => self.outward(vertex),
            None => self.given_spoke(end),
        })
    }

    /// [`Self::spoke`] for a shape that is given by its centre.
    #[inline(always)]
    pub fn given_spoke(&self, end: End) -> Vec2<R> {
        match self.form.spoke(end) {
            Some((_, direction)) => direction.load(),
            None => Vec2::new(Num::one(), Num::zero()),
        }
    }
}
