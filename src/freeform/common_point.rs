//! What is found: common points, and overlaps between them.

use super::certified::Certified;
use super::multiplicity::multiplicity;
use super::parameter::{AlgebraicParameter, Position, Seam};
use crate::algebra::{Algebraic, AlgebraicPoint, Bivariate, IntPoly};
use crate::number::{Fraction, Sign};
use crate::predicate::Side;
use crate::primitive::{At, Contact, Point};

/// A common point, with its parameter on each shape that is a chain.
#[derive(Clone, Debug)]
pub struct CommonPoint {
    pub parameters: [Option<AlgebraicParameter>; 2],
    /// The coordinates, if there is no parameter.
    free: Option<Box<AlgebraicPoint>>,
}

/// How two curves lie at a common point.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct LocalContact {
    pub contact: Contact,
    pub multiplicity: Multiplicity,
}

/// In the order in which what two pairs of spans found at one point takes precedence.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Multiplicity {
    /// Computed on request.
    Deferred,
    Known(u32),
    None,
}

impl LocalContact {
    pub const NONE: Self = Self { contact: Contact::None, multiplicity: Multiplicity::None };
    pub const CROSSING: Self = Self { contact: Contact::Transversal, multiplicity: Multiplicity::Known(1) };

    #[inline]
    pub fn of(point: &Certified) -> Self {
        let contact = if point.turn.is_zero() { Contact::Tangent } else { Contact::Transversal };
        Self { contact, multiplicity: Multiplicity::Known(point.multiplicity) }
    }
}

impl CommonPoint {
    pub fn new(a: AlgebraicParameter, b: AlgebraicParameter) -> Self {
        Self { parameters: [Some(a), Some(b)], free: None }
    }

    pub fn one_sided(parameter: AlgebraicParameter, side: usize) -> Self {
        Self { parameters: if side == 0 { [Some(parameter), None] } else { [None, Some(parameter)] }, free: None }
    }

    pub fn at_rational([x, y]: &[Fraction; 2]) -> Self {
        Self::free(AlgebraicPoint {
            at: Algebraic::whole(0),
            polys: Fraction::whole_multiples([x, y, &Fraction::whole(1)]).map(IntPoly::constant),
        })
    }

    pub(super) fn free(point: AlgebraicPoint) -> Self {
        Self { parameters: [None, None], free: Some(Box::new(point)) }
    }

    pub(super) fn canonical(self, seam: Seam) -> Self {
        Self { parameters: self.parameters.map(|parameter| Some(parameter?.canonical(seam))), ..self }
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
        self.parameters
            .each_ref()
            .map(|parameter| parameter.as_ref().map_or(At::Interior, |parameter| parameter.at(seam)))
    }

    /// The parameter whose coordinates are cheapest to compute.
    fn simplest(&self) -> Option<&AlgebraicParameter> {
        self.parameters.iter().flatten().min_by_key(|parameter| match &parameter.position {
            Position::Limit(_) => 0,
            Position::Crossing(..) | Position::Inside(Algebraic::Rational(_)) => 1,
            Position::Inside(Algebraic::Root(_)) => 2,
            Position::Inside(Algebraic::Value(..)) => 3,
        })
    }

    pub fn point(&self) -> Point {
        self.simplest()
            .map_or_else(|| self.exact_point().each_ref().map(Algebraic::to_f64).into(), AlgebraicParameter::point)
    }

    fn algebraic_point(&self) -> AlgebraicPoint {
        match (self.simplest(), self.free.as_deref()) {
            (Some(parameter), _) => AlgebraicPoint { at: parameter.local(), polys: parameter.span.polys().clone() },
            (None, free) => free.expect("a common has a parameter or coordinates").clone(),
        }
    }

    pub fn exact_point(&self) -> [Algebraic; 2] {
        self.algebraic_point().coordinates()
    }

    pub fn sign_of(&self, equation: &Bivariate) -> Sign {
        self.algebraic_point().sign_of(equation)
    }

    /// Where spans join, that is the lowest among the pairs of them.
    pub fn multiplicity(&self, local: LocalContact) -> Option<u32> {
        match (local.multiplicity, &self.parameters) {
            (Multiplicity::Known(multiplicity), _) => Some(multiplicity),
            (Multiplicity::Deferred, [Some(a), Some(b)]) => {
                let (mut found, on_b) = (Vec::new(), b.on_each_span());
                for (a, s) in a.on_each_span() {
                    found.extend(
                        on_b.iter().filter_map(|(b, t)| multiplicity([a.clone(), b.clone()], [s.clone(), t.clone()])),
                    );
                }
                found.into_iter().min()
            }
            _ => None,
        }
    }

    /// The side of the other shape, which may be `implicit`, that the one on side `moving` goes to.
    pub fn side(&self, moving: usize, sense: Sign, implicit: Option<&Bivariate>) -> Option<Side> {
        let parameter = self.parameters[moving].as_ref()?;
        if let [Some(Position::Crossing(crossing, side)), Some(Position::Crossing(..))] =
            [moving, 1 - moving].map(|side| self.parameters[side].as_ref().map(|at| &at.position))
            && !crossing.certified().turn.is_zero()
        {
            return Some((crossing.certified().turn * Sign::of_nonzero(*side == 0) * sense).into());
        }
        let germ = parameter.continued(sense);
        if let Some(equation) = implicit {
            return Some(germ.sign_along(equation).into());
        }
        let [ahead, behind] =
            [Sign::Positive, Sign::Negative].map(|sense| Some(self.parameters[1 - moving].as_ref()?.continued(sense)));
        let (ahead, behind) = (ahead?, behind?);
        // The left is what lies counter-clockwise from the way ahead to the way back.
        match [ahead.cmp(&germ), germ.cmp(&behind), behind.cmp(&ahead)].map(Sign::from) {
            [Sign::Zero, ..] | [_, Sign::Zero, _] => Some(Side::On),
            [.., Sign::Zero] => None,
            [first, second, third] => Some((first * second * third).into()),
        }
    }
}
