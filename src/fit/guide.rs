//! One of the two shapes that a circle must touch.
//!
//! The centres of the circles of radius `r` that touch a shape lie on its two *offsets*, one for
//! each sign `s`: the line moved `s r` to its left, or the circle with the signed radius `R + s r`.

use std::cmp::Ordering;

use super::side::Side;
use crate::number::{Maybe, Num, RingNumber, Scalar, Sign, Surd, Vec2, copy_for_any_scalar, scoped};
use crate::predicate::{Carrier, Conic, side_of};
use crate::primitive::Point;
use crate::shape::{Circle, Form};

/// The centre `anchor + (foot + axis * sqrt(radicand)) / weight`, where two offsets meet.
pub struct Center<'a, R, S> {
    /// An input point nearby, so that nothing is lost far from the origin. `None` is the origin.
    pub anchor: Option<&'a Point<S>>,
    pub foot: Vec2<R>,
    /// The axis and the radicand, unless the centre has no mirror image.
    pub root: Option<(Vec2<R>, Num<R>)>,
    pub weight: Num<R>,
}

impl<R: RingNumber, S: Scalar> Center<'_, R, S> {
    /// This centre for a positive sign, its mirror image for a negative one, and their midpoint for zero.
    #[inline(always)]
    pub fn toward(self, branch: Sign) -> Self {
        let root = match self.root {
            Some((axis, radicand)) if !branch.is_zero() => Some((axis.signed(branch), radicand)),
            _ => None,
        };
        Self { root, ..self }
    }

    #[inline(always)]
    pub fn surd(&self) -> Surd<R, 2> {
        let mut surd = Surd::quotient(self.foot.clone(), self.weight.clone());
        if let Some((axis, radicand)) = &self.root {
            surd = surd.with_root(axis.clone(), radicand.clone());
        }
        // An offset of zero costs less than a branch in each component.
        surd.with_offset(match self.anchor {
            Some(anchor) => anchor.load(),
            None => Vec2::zero(),
        })
    }

    /// With the distance from the anchor multiplied by `numerator / denominator`.
    #[inline(always)]
    fn scaled(&self, numerator: &Num<R>, denominator: &Num<R>) -> Self {
        let mut root = None;
        if let Some((axis, radicand)) = &self.root {
            root = Some((axis * numerator, radicand.clone()));
        }
        Self { anchor: self.anchor, foot: &self.foot * numerator, root, weight: &self.weight * denominator }
    }

    /// With the root taken, so that the foot alone says where the centre is.
    #[inline(always)]
    pub fn resolved(self) -> Maybe<R, Self> {
        let Some((axis, radicand)) = &self.root else { return Ok(self) };
        Ok(Self { foot: &self.foot + axis * radicand.sqrt()?, root: None, ..self })
    }
}

/// A line's equation, measured from the anchor. It is loaded once, so that its root is taken once.
pub struct LineEquation<R> {
    pub line: Conic<R>,
    /// The length of the gradient.
    pub length: Num<R>,
}

/// How far a shape is offset.
pub struct Offset<'g, R> {
    /// The fitted radius, with the offset's sign.
    pub distance: Num<R>,
    pub sign: Sign,
    pub equation: &'g LineEquation<R>,
}

impl<'g, R: RingNumber> Offset<'g, R> {
    #[inline(always)]
    pub fn new(radius: &Num<R>, sign: Sign, equation: &'g LineEquation<R>) -> Self {
        Self { distance: radius.clone().signed(sign), sign, equation }
    }

    /// For a line: the gradient's product with a step from the anchor to the offset.
    #[inline(always)]
    pub fn rise(&self) -> Num<R> {
        &self.distance * &self.equation.length - &self.equation.line.value
    }
}

pub trait Guide<S: Scalar>: Copy {
    /// Every side that a circle of some radius can be on.
    fn sides(self) -> &'static [Side];

    /// The side of the circles centred on an offset, unless that offset gives none.
    fn side(self, offset: Sign, radius: &S) -> Option<Side>;

    /// The side that a pick point stands for.
    fn side_of(self, pick: &Point<S>) -> Side;

    /// The radius that parts `Inside` from `Around`.
    fn radius(&self) -> Option<&S> {
        None
    }

    /// Whether all of an offset has one x.
    fn is_vertical(self) -> bool {
        false
    }

    /// A round shape has no use for one.
    #[inline(always)]
    fn equation<R: RingNumber>(self, _anchor: Option<&Point<S>>) -> Maybe<R, LineEquation<R>> {
        let line = Conic { bend: Num::zero(), gradient: Vec2::zero(), value: Num::zero(), norm: Num::zero() };
        Ok(LineEquation { line, length: Num::zero() })
    }

    /// The point of tangency of the circle around `center`.
    fn touch<R: RingNumber>(self, center: &Center<'_, R, S>, offset: &Offset<R>) -> Surd<R, 2>;

    /// The unit vector from there toward a resolved centre, as a vector and its divisor.
    fn normal<R: RingNumber>(self, center: &Center<'_, R, S>, offset: &Offset<R>) -> (Vec2<R>, Num<R>);
}

/// A line.
#[derive(Debug)]
pub struct Straight<'a, S>(pub Form<'a, S>);

/// A circle, or a point as a circle of radius zero.
#[derive(Debug)]
pub struct RoundGuide<'a, S> {
    pub center: &'a Point<S>,
    pub circle: Option<&'a Circle<S>>,
}

copy_for_any_scalar!(Straight, RoundGuide);

impl<'a, S: Scalar> Straight<'a, S> {
    #[inline(always)]
    pub fn carrier<R: RingNumber>(self) -> Carrier<'a, R, S> {
        Carrier::new(self.0)
    }

    /// A normal that points to the left.
    #[inline(always)]
    pub fn gradient<R: RingNumber>(self) -> Vec2<R> {
        self.carrier().tangent().left()
    }
}

impl<S: Scalar> Guide<S> for Straight<'_, S> {
    fn sides(self) -> &'static [Side] {
        &[Side::Left, Side::Right]
    }

    #[inline(always)]
    fn side(self, offset: Sign, _: &S) -> Option<Side> {
        Some(if offset == Sign::Negative { Side::Right } else { Side::Left })
    }

    fn side_of(self, pick: &Point<S>) -> Side {
        if side_of(self.0, pick) == crate::Side::Right { Side::Right } else { Side::Left }
    }

    fn is_vertical(self) -> bool {
        self.0.heading()[0].is_zero()
    }

    /// Along an axis no root is needed, which keeps such lines, and their many ties, off the heap.
    #[inline(always)]
    fn equation<R: RingNumber>(self, anchor: Option<&Point<S>>) -> Maybe<R, LineEquation<R>> {
        scoped!({
            let line = match anchor {
                Some(anchor) => self.carrier::<R>().at(anchor),
                None => self.carrier().at_anchor(),
            };
            let length = match self.0.heading() {
                [Sign::Zero, upward] if !R::APPROXIMATE => line.gradient.x.clone().signed(-upward),
                [rightward, Sign::Zero] if !R::APPROXIMATE => line.gradient.y.clone().signed(rightward),
                _ => line.norm.sqrt()?,
            };
            Ok(LineEquation { line, length })
        })
    }

    #[inline(always)]
    fn touch<R: RingNumber>(self, center: &Center<'_, R, S>, offset: &Offset<R>) -> Surd<R, 2> {
        scoped!({
            let LineEquation { line, length } = offset.equation;
            let mut touch = center.scaled(length, length);
            // The sign comes last, so that solutions which differ in it share the products.
            let step = &line.gradient * (offset.distance.clone().signed(offset.sign) * &center.weight);
            touch.foot = touch.foot - step.signed(offset.sign);
            touch.surd()
        })
    }

    #[inline(always)]
    fn normal<R: RingNumber>(self, _: &Center<'_, R, S>, offset: &Offset<R>) -> (Vec2<R>, Num<R>) {
        (offset.equation.line.gradient.clone().signed(offset.sign), offset.equation.length.clone())
    }
}

impl<'a, S: Scalar> RoundGuide<'a, S> {
    #[inline(always)]
    pub fn size<R: RingNumber>(self) -> Num<R> {
        match self.circle {
            Some(circle) => Num::load(circle.radius()),
            None => Num::zero(),
        }
    }

    /// The same centre, measured from this shape's.
    #[inline(always)]
    fn anchoring<R: RingNumber>(self, center: &Center<'_, R, S>) -> Center<'a, R, S> {
        let foot = match center.anchor {
            Some(anchor) if std::ptr::eq(anchor, self.center) => center.foot.clone(),
            Some(anchor) => &center.foot + self.center.to(anchor) * &center.weight,
            None => &center.foot - self.center.load() * &center.weight,
        };
        Center { anchor: Some(self.center), foot, root: center.root.clone(), weight: center.weight.clone() }
    }
}

impl<S: Scalar> Guide<S> for RoundGuide<'_, S> {
    fn sides(self) -> &'static [Side] {
        if self.circle.is_some() { &[Side::Outside, Side::Inside, Side::Around] } else { &[Side::Through] }
    }

    #[inline(always)]
    fn side(self, offset: Sign, radius: &S) -> Option<Side> {
        match (self.circle, offset) {
            (None, Sign::Positive) => Some(Side::Through),
            (Some(_), Sign::Positive) => Some(Side::Outside),
            // A point's two offsets are one.
            (None, _) => None,
            (Some(circle), _) => match radius.partial_cmp(circle.radius())? {
                Ordering::Less => Some(Side::Inside),
                // The offset has shrunk to the centre, and a circle is not its own solution.
                Ordering::Equal => None,
                Ordering::Greater => Some(Side::Around),
            },
        }
    }

    fn side_of(self, pick: &Point<S>) -> Side {
        match self.circle {
            None => Side::Through,
            Some(circle) if side_of(Form::Circle(circle), pick) == crate::Side::Left => Side::Inside,
            Some(_) => Side::Outside,
        }
    }

    fn radius(&self) -> Option<&S> {
        self.circle.map(Circle::radius)
    }

    #[inline(always)]
    fn touch<R: RingNumber>(self, center: &Center<'_, R, S>, offset: &Offset<R>) -> Surd<R, 2> {
        scoped!(self.anchoring(center).scaled(&self.size(), &(self.size() + &offset.distance)).surd())
    }

    #[inline(always)]
    fn normal<R: RingNumber>(self, center: &Center<'_, R, S>, offset: &Offset<R>) -> (Vec2<R>, Num<R>) {
        (self.anchoring(center).foot.signed(offset.sign), &center.weight * (self.size() + &offset.distance))
    }
}
