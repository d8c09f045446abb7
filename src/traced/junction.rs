//! What is found: common points, and overlaps between them.

use std::sync::Arc;

use super::mark::{Position, Seam};
use super::{Mark, implicit};
use crate::algebra::{Algebraic, AlgebraicPoint, Bivariate, Fraction, IntPoly};
use crate::primitive::At;
use crate::primitive::{Contact, Direction};
use crate::{Point, Side, Sign};

/// A common point, with its mark on each shape that is a chain.
#[derive(Clone, Debug)]
pub struct Junction {
    pub marks: [Option<Mark>; 2],
    /// The coordinates, if there is no mark.
    free: Option<Box<AlgebraicPoint>>,
}

/// How two curves lie at a common point.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Local {
    pub contact: Contact,
    pub multiplicity: Option<u32>,
}

impl Local {
    pub const NONE: Self = Self { contact: Contact::None, multiplicity: None };
    pub const CROSSING: Self = Self { contact: Contact::Transversal, multiplicity: Some(1) };
}

#[derive(Clone, Debug)]
pub enum Finding {
    Point(Arc<Junction>, Local),
    Overlap([Option<Arc<Junction>>; 2], Direction),
}

impl Junction {
    pub(super) fn new(a: Mark, b: Mark) -> Self {
        Self { marks: [Some(a), Some(b)], free: None }
    }

    pub fn one_sided(mark: Mark, side: usize) -> Self {
        Self { marks: if side == 0 { [Some(mark), None] } else { [None, Some(mark)] }, free: None }
    }

    pub fn at_rational([x, y]: &[Fraction; 2]) -> Self {
        Self::free(AlgebraicPoint {
            at: Algebraic::whole(0),
            polys: Fraction::whole_multiples([x, y, &Fraction::whole(1)]).map(IntPoly::constant),
        })
    }

    pub(super) fn free(point: AlgebraicPoint) -> Self {
        Self { marks: [None, None], free: Some(Box::new(point)) }
    }

    pub(super) fn canonical(self, seam: Seam) -> Self {
        Self { marks: self.marks.map(|mark| Some(mark?.canonical(seam))), ..self }
    }

    /// Which ends of its shapes an isolated point is at.
    pub fn station(&self) -> [At; 2] {
        self.at(Seam::Joins)
    }

    /// Which ends of its shapes an end of an overlap is at.
    pub fn station_of_overlap(&self) -> [At; 2] {
        self.at(Seam::Splits)
    }

    fn at(&self, seam: Seam) -> [At; 2] {
        self.marks.each_ref().map(|mark| mark.as_ref().map_or(At::Interior, |mark| mark.at(seam)))
    }

    /// The mark whose coordinates are cheapest to compute.
    fn simplest(&self) -> Option<&Mark> {
        self.marks.iter().flatten().min_by_key(|mark| match &mark.position {
            Position::Limit(_) => 0,
            Position::Crossing(..) | Position::Inside(Algebraic::Rational(_)) => 1,
            Position::Inside(Algebraic::Root(_)) => 2,
            Position::Inside(Algebraic::Value(..)) => 3,
        })
    }

    pub fn point(&self) -> Point {
        self.simplest().map_or_else(|| self.exact_point().each_ref().map(Algebraic::to_f64).into(), Mark::point)
    }

    fn algebraic_point(&self) -> AlgebraicPoint {
        match (self.simplest(), self.free.as_deref()) {
            (Some(mark), _) => AlgebraicPoint { at: mark.local(), polys: mark.piece.polys().clone() },
            (None, free) => free.expect("a junction has a mark or coordinates").clone(),
        }
    }

    pub fn exact_point(&self) -> [Algebraic; 2] {
        self.algebraic_point().coordinates()
    }

    pub fn sign_of(&self, equation: &Bivariate) -> Sign {
        self.algebraic_point().sign_of(equation)
    }

    /// The side of the other shape, which may be `implicit`, that the one on side `moving` goes to.
    pub fn side(&self, moving: usize, sense: Sign, implicit: Option<&Bivariate>) -> Option<Side> {
        let mark = self.marks[moving].as_ref()?;
        if let Position::Crossing(crossing, side) = &mark.position {
            return Some((crossing.toward(*side) * sense).into());
        }
        let germ = mark.continued(sense);
        if let Some(equation) = implicit {
            return Some(implicit::sign_along(equation, &germ).into());
        }
        let [ahead, behind] =
            [Sign::Positive, Sign::Negative].map(|sense| Some(self.marks[1 - moving].as_ref()?.continued(sense)));
        let (ahead, behind) = (ahead?, behind?);
        // The left is what lies counter-clockwise from the way ahead to the way back.
        match [ahead.cmp(&germ), germ.cmp(&behind), behind.cmp(&ahead)].map(Sign::from) {
            [Sign::Zero, ..] | [_, Sign::Zero, _] => Some(Side::On),
            [.., Sign::Zero] => None,
            [first, second, third] => Some((first * second * third).into()),
        }
    }
}
