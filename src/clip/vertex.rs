//! Exact points in the order of the sweep: by x, and then by y.

use std::cmp::Ordering;
use std::sync::OnceLock;

use crate::{Axis, Place, Point, Scalar, Shape};

/// Two pieces, the lower number first, and which hit of their curves is meant.
pub type CrossingName = ([usize; 2], usize);

#[derive(Debug)]
pub struct Vertex<'a, S> {
    /// Rounding is monotone, so where two of these differ they give the exact order.
    pub rounded: Point,
    source: Source<'a, S>,
}

#[derive(Debug)]
enum Source<'a, S> {
    Given { point: &'a Point<S>, is_float: bool },
    Computed(Box<Computed<'a, S>>),
}

#[derive(Debug)]
struct Computed<'a, S> {
    place: Place<'a, S>,
    /// The sweep finds a crossing again and again, and proving it equal to itself would be dear.
    name: Option<CrossingName>,
    /// How each coordinate compares with its rounding, once a tie has made that matter.
    residues: [OnceLock<Ordering>; 2],
}

#[inline(always)]
fn place_at<S: Scalar>(point: &Point<S>) -> Place<'_, S> {
    point.start().expect("a finite point is its own start")
}

impl<'a, S: Scalar> Vertex<'a, S> {
    #[inline]
    pub fn given(point: &'a Point<S>) -> Self {
        let place = place_at(point);
        let is_float = place.compare_to_rounded(Axis::X).is_eq() && place.compare_to_rounded(Axis::Y).is_eq();
        Self { rounded: place.point(), source: Source::Given { point, is_float } }
    }

    pub fn computed(place: Place<'a, S>, name: Option<CrossingName>) -> Self {
        // Adding zero drops the sign of what underflowed.
        let rounded = place.point().map(|coordinate| coordinate + 0.0);
        Self { rounded, source: Source::Computed(Box::new(Computed { place, name, residues: Default::default() })) }
    }

    #[inline]
    pub fn place(&self) -> Place<'a, S> {
        match &self.source {
            Source::Given { point, .. } => place_at(point),
            Source::Computed(computed) => computed.place.clone(),
        }
    }

    #[inline(always)]
    pub fn as_given(&self) -> Option<&'a Point<S>> {
        if let Source::Given { point, .. } = self.source { Some(point) } else { None }
    }

    /// The two pieces that this is a crossing or touch of, if it is one.
    pub fn crossing_pieces(&self) -> Option<[usize; 2]> {
        if let Source::Computed(computed) = &self.source { Some(computed.name?.0) } else { None }
    }

    /// Whether this is an input point made of `f64`s.
    #[inline(always)]
    pub fn is_given_float(&self) -> bool {
        matches!(self.source, Source::Given { is_float: true, .. })
    }

    /// Whether rounding lost nothing.
    pub fn is_float(&self) -> bool {
        self.residue(Axis::X).is_eq() && self.residue(Axis::Y).is_eq()
    }

    #[inline(always)]
    pub fn compare_along(&self, axis: Axis, other: &Self) -> Ordering {
        match axis.of(&self.rounded).partial_cmp(axis.of(&other.rounded)) {
            Some(order) if order.is_ne() || (self.is_given_float() && other.is_given_float()) => order,
            _ => self.break_tie(axis, other),
        }
    }

    #[inline(always)]
    pub fn compare(&self, other: &Self) -> Ordering {
        self.compare_along(Axis::X, other).then_with(|| self.compare_along(Axis::Y, other))
    }

    #[inline(never)]
    fn break_tie(&self, axis: Axis, other: &Self) -> Ordering {
        match (&self.source, &other.source) {
            (Source::Computed(a), Source::Computed(b)) if a.name.is_some() && a.name == b.name => Ordering::Equal,
            (Source::Given { .. }, Source::Given { .. }) => self.place().compare_along(axis, &other.place()),
            _ => match (self.residue(axis), other.residue(axis)) {
                (mine, theirs) if mine != theirs || mine.is_eq() => mine.cmp(&theirs),
                _ => self.place().compare_along(axis, &other.place()),
            },
        }
    }

    #[inline]
    fn residue(&self, axis: Axis) -> Ordering {
        match &self.source {
            Source::Given { is_float: true, .. } => Ordering::Equal,
            Source::Given { point, .. } => place_at(point).compare_to_rounded(axis),
            Source::Computed(own) => *own.residues[axis as usize].get_or_init(|| own.place.compare_to_rounded(axis)),
        }
    }
}
