//! Hits print what they say, and not the internals that it is computed from.

use std::fmt::{Debug, Formatter, Result};

use super::hit::{Hit, Operand, Overlap, PointHit};
use super::hits::Hits;
use crate::number::Scalar;

impl<S: Scalar> Debug for Hits<'_, S> {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        f.debug_list().entries(self.clone()).finish()
    }
}

impl<S: Scalar> Debug for Hit<'_, S> {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        match self {
            Self::Point(hit) => hit.fmt(f),
            Self::Overlap(overlap) => overlap.fmt(f),
        }
    }
}

impl<S: Scalar> Debug for PointHit<'_, S> {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        f.debug_struct("PointHit")
            .field("point", &self.point())
            .field("parameters", &self.parameters())
            .field("contact", &self.contact())
            .field("multiplicity", &self.multiplicity())
            .field("class", &self.class())
            .finish()
    }
}

impl<S: Scalar> Debug for Overlap<'_, S> {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        f.debug_struct("Overlap")
            .field("points", &self.points())
            .field("parameters", &[Operand::A, Operand::B].map(|operand| self.parameters(operand)))
            .field("direction", &self.direction())
            .finish()
    }
}
