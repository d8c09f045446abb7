//! Rings, and ways of rounding them, as Python gives them.

use bezout::clip::{Ring, Rounding, Winding};
use bezout_formats::InputScalar;
use pyo3::prelude::*;
use pyo3::types::PyTuple;

use crate::curve::{CurveHandle, SharedCurve, copies, cost_of_all};
use crate::failure::Result;
use crate::names::Named;
use crate::number::Number;
use crate::rows::Rows;
use crate::work::Cost;

/// A tuple of curves, or anything else that holds points.
pub enum GivenRing {
    Edges(Vec<SharedCurve>),
    Corners(Rows<2>),
}

impl<'py> FromPyObject<'_, 'py> for GivenRing {
    type Error = PyErr;

    fn extract(object: Borrowed<'_, 'py, PyAny>) -> PyResult<Self> {
        let first = object.cast::<PyTuple>().ok().and_then(|items| items.get_item(0).ok());
        let is_of_curves = first.is_some_and(|first| first.is_instance_of::<CurveHandle>());
        if is_of_curves { object.extract().map(Self::Edges) } else { object.extract().map(Self::Corners) }
    }
}

impl GivenRing {
    pub fn cost(&self) -> Cost {
        match self {
            Self::Edges(edges) => cost_of_all(edges),
            Self::Corners(corners) => corners.cost().times(corners.len() / 100),
        }
    }

    pub fn ring<S: InputScalar>(&self) -> Result<Ring<S>> {
        Ok(match self {
            Self::Edges(edges) => Ring::new(copies::<S>(edges)?)?,
            Self::Corners(corners) => Ring::from_points(corners.all::<S>()?)?,
        })
    }
}

/// The grid, the distance of chords, whether to count steps, the winding, and whether to keep starts.
#[derive(FromPyObject)]
pub struct GivenRounding(Option<Number>, Option<f64>, bool, String, bool);

impl GivenRounding {
    pub fn rounding(&self) -> Result<Rounding> {
        let Self(grid, flatten, is_in_steps, winding, keeps_starts) = self;
        let mut rounding = Rounding::new().wound(Winding::named(winding)?);
        if let Some(grid) = grid {
            rounding = rounding.to_grid(grid.exact())?;
        }
        if let Some(distance) = flatten {
            rounding = rounding.flattened(*distance)?;
        }
        rounding = if *is_in_steps { rounding.in_steps() } else { rounding };
        Ok(if *keeps_starts { rounding.keeping_starts() } else { rounding })
    }

    /// Flattening makes any number of chords.
    pub fn cost(&self) -> Cost {
        if self.1.is_some() { Cost::Long } else { Cost::Instant }
    }
}
