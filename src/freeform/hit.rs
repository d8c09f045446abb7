//! What two shapes are found to share, where one is free-form.

use std::sync::Arc;

use super::certified::Certified;
use super::common_point::{CommonPoint, LocalContact};
use crate::primitive::{Direction, Point};
use crate::span::Reparametrization;

#[derive(Clone, Debug)]
pub enum FreeformHit {
    Point(Box<FreeformPoint>),
    Overlap([Option<Arc<CommonPoint>>; 2], Direction),
    /// All of two curves that have control polygons, from end to end. It needs no chains.
    Everything(Direction),
}

impl FreeformHit {
    pub fn point(common: Arc<CommonPoint>, local: LocalContact) -> Self {
        Self::Point(Box::new(FreeformPoint::Common(common, local)))
    }

    pub fn certified(point: Certified) -> Self {
        Self::Point(Box::new(FreeformPoint::Certified(point)))
    }
}

#[derive(Clone, Debug)]
pub enum FreeformPoint {
    Common(Arc<CommonPoint>, LocalContact),
    /// Inside two curves that have control polygons, with its point rounded. It needs no chains.
    Certified(Certified),
}

impl FreeformPoint {
    #[inline]
    pub fn local(&self) -> LocalContact {
        match self {
            Self::Common(_, local) => *local,
            Self::Certified(point) => LocalContact::of(point),
        }
    }

    #[inline]
    pub fn point(&self) -> Point {
        match self {
            Self::Common(common, _) => common.point(),
            Self::Certified(point) => point.rounded_point().expect("it was rounded"),
        }
    }

    /// Both rounded parameters, if that takes no chains.
    pub fn parameters(&self) -> Option<[Option<f64>; 2]> {
        let Self::Certified(point) = self else { return None };
        let [s, t] = point.parameters.map(|at| Reparametrization::UNIT.read_near(at));
        s.and(t).map(|_| [s, t])
    }
}
