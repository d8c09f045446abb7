//! What a linear shape and a surface share.

use super::linear::Linear;
use super::place::{Place, Site};
use super::surface::{Triangle, normal};
use crate::algebra::Real;
use crate::intersect::Ends;
use crate::number::tier::outlined;
use crate::number::{Exact, Num, RingNumber, Scalar, Surd, construct};
use crate::primitive::{Contact, Point3};

/// The hits of a linear shape on a surface, in order along it. There are at most two.
#[derive(Clone, Debug)]
pub struct Hits<'a, S = f64>(
    /// The first is filled first.
    [Option<Hit<'a, S>>; 2],
);

/// One connected piece of what a linear shape and a surface share.
#[derive(Clone, Debug)]
pub enum Hit<'a, S = f64> {
    /// An isolated common point.
    Point(PointHit<'a, S>),
    /// A stretch of a shape that lies in the plane or triangle.
    Overlap(Overlap<'a, S>),
}

/// The smallest part of a triangle that holds a point.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize), serde(rename_all = "snake_case"))]
pub enum Feature {
    /// The interior.
    Face,
    /// The edge from the corner of this index to the next, without its ends.
    Edge(u8),
    /// The corner of this index.
    Vertex(u8),
}

/// How a linear shape arrives at a common point.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum PointKind {
    Crossing,
    /// It grazes a sphere.
    Touch,
    /// Its line lies in the triangle's plane.
    Flush,
    /// One of the shapes is a point.
    Dot,
}

/// An isolated common point. Its numbers are computed on request.
#[derive(Clone, Debug)]
pub struct PointHit<'a, S = f64> {
    pub(super) place: Place<'a, S>,
    pub(super) ends: Ends,
    pub(super) kind: PointKind,
    pub(super) on_triangle: Option<(&'a Triangle<S>, Feature)>,
}

/// A stretch of a linear shape that lies in a plane or triangle.
#[derive(Clone, Debug)]
pub struct Overlap<'a, S = f64>(pub(super) [Option<Place<'a, S>>; 2]);

impl<'a, S: Scalar> Hits<'a, S> {
    #[inline(always)]
    pub(super) fn one(hit: Option<Hit<'a, S>>) -> Self {
        Self([hit, None])
    }

    pub(super) fn two([first, second]: [Option<Hit<'a, S>>; 2]) -> Self {
        Self(if first.is_some() { [first, second] } else { [second, None] })
    }

    /// Whether no hit is left.
    #[inline(always)]
    pub fn is_empty(&self) -> bool {
        self.0[0].is_none()
    }

    /// The isolated points alone.
    #[inline(always)]
    pub fn points(self) -> impl Iterator<Item = PointHit<'a, S>> {
        self.filter_map(|hit| if let Hit::Point(hit) = hit { Some(hit) } else { None })
    }
}

impl<'a, S> Iterator for Hits<'a, S> {
    type Item = Hit<'a, S>;

    #[inline(always)]
    fn next(&mut self) -> Option<Hit<'a, S>> {
        // Shifting, since choosing a slot by reference would keep both in memory.
        let second = self.0[1].take();
        std::mem::replace(&mut self.0[0], second)
    }
}

impl<'a, S: Scalar> PointHit<'a, S> {
    /// The nearest `f64`s to the exact coordinates.
    #[inline(always)]
    pub fn point(&self) -> Point3 {
        self.place.point()
    }

    /// The nearest `f64` to the parameter on the linear shape.
    pub fn parameter(&self) -> f64 {
        self.place.parameter()
    }

    /// This point as a place on the linear shape, which has the exact forms.
    pub fn place(&self) -> Place<'a, S> {
        self.place
    }

    /// Whether the line passes through the surface or runs along it.
    #[inline]
    pub fn contact(&self) -> Contact {
        match self.kind {
            PointKind::Crossing => Contact::Transversal,
            PointKind::Touch | PointKind::Flush => Contact::Tangent,
            PointKind::Dot => Contact::None,
        }
    }

    /// 1 for a crossing and 2 for a touch on a sphere. `None` where the line lies in the
    /// triangle's plane, or a shape is a point.
    #[inline]
    pub fn multiplicity(&self) -> Option<u32> {
        match self.kind {
            PointKind::Crossing => Some(1),
            PointKind::Touch => Some(2),
            PointKind::Flush | PointKind::Dot => None,
        }
    }

    /// Which ends of the linear shape this point is at. A surface has no ends.
    #[inline]
    pub fn ends(&self) -> Ends {
        self.ends
    }

    /// The part of the triangle that was hit, or `None` on another surface.
    #[inline]
    pub fn feature(&self) -> Option<Feature> {
        self.on_triangle.map(|(_, feature)| feature)
    }

    /// The nearest `f64`s to the weights of the triangle's corners, or `None` on another surface.
    ///
    /// The exact weights sum to one, and are zero for corners that are not of [`Self::feature`].
    pub fn barycentric(&self) -> Option<[f64; 3]> {
        let (triangle, feature) = self.on_triangle?;
        Some(construct!(S, R => self.weights::<R>(triangle, feature).round()))
    }

    /// The exact weights of the triangle's corners.
    pub fn exact_barycentric(&self) -> Option<[Real; 3]> {
        let (triangle, feature) = self.on_triangle?;
        Some(Real::components(&self.weights::<Exact>(triangle, feature)))
    }

    #[inline(always)]
    fn weights<R: RingNumber>(&self, triangle: &Triangle<S>, feature: Feature) -> Surd<R, 3> {
        let (origin, step) = (self.place.carrier.origin(), self.place.carrier.step::<R>());
        let (mut weights, total, first) = match feature {
            Feature::Face => {
                let step = if self.kind == PointKind::Crossing { step } else { normal(triangle.corners().each_ref()) };
                let piercing = triangle.pierce(origin, &step);
                (piercing.weights, piercing.total, 0)
            }
            Feature::Edge(index) => {
                let ([from, to], steps) = (triangle.edge(index), self.place.steps::<R>());
                let edge = from.to(to);
                let along = (from.to(origin) * &steps.weight + step * &steps.rational[0]).dot(&edge);
                let total = edge.norm() * steps.weight;
                ([&total - &along, along, Num::zero()], total, index)
            }
            Feature::Vertex(index) => ([Num::one(), Num::zero(), Num::zero()], Num::one(), index),
        };
        weights.rotate_right(first.into());
        Surd::quotient(weights, total)
    }
}

impl<'a, S: Scalar> Overlap<'a, S> {
    /// The two ends, in order along the linear shape. An end at infinity is `None`.
    pub fn places(&self) -> [Option<Place<'a, S>>; 2] {
        self.0
    }

    /// The rounded points at [`Self::places`].
    #[inline(always)]
    pub fn points(&self) -> [Option<Point3>; 2] {
        // A copy that the compiler cannot drop, so that the hit that holds this may stay in registers.
        let places = std::hint::black_box(self.0);
        outlined(move || places.map(|place| Some(place?.point())))
    }

    /// The rounded parameters at [`Self::places`].
    pub fn parameters(&self) -> [Option<f64>; 2] {
        self.0.map(|place| Some(place?.parameter()))
    }
}

/// The hit of a shape that is a single point.
pub(super) fn dot<'a, S: Scalar>(shape: Linear<'a, S>, on_triangle: Option<(&'a Triangle<S>, Feature)>) -> Hit<'a, S> {
    let place = Place { carrier: shape.carrier(), site: Site::Start };
    let ends = Ends { a_start: true, a_end: true, ..Ends::default() };
    Hit::Point(PointHit { place, ends, kind: PointKind::Dot, on_triangle })
}

/// The start and the end, where the shape has them.
pub(super) fn end_places<S: Scalar>(shape: Linear<'_, S>) -> [Option<Place<'_, S>>; 2] {
    [shape.start().map(|_| Site::Start), shape.end().map(Site::End)]
        .map(|site| Some(Place { carrier: shape.carrier(), site: site? }))
}
