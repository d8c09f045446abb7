//! Exact results: a `Fraction` where the number is rational.

use std::sync::Arc;

use bezout::space::Point3;
use bezout::{BigRational, Real, Scalar};
use pyo3::basic::CompareOp;
use pyo3::prelude::*;
use pyo3::types::{PyBool, PyFloat};

use crate::failure::{Failure, Result};
use crate::number::Number;
use crate::work::{Cost, run};

/// As in the wire format.
pub const MOST_PLACES: usize = 10_000;

#[derive(IntoPyObject)]
pub enum Exact {
    Rational(BigRational),
    Irrational(Irrational),
}

impl From<Real> for Exact {
    fn from(real: Real) -> Self {
        let irrational = |real: Real| Self::Irrational(Irrational { nearest: real.to_f64(), real: Arc::new(real) });
        real.to_rational().map_or_else(|| irrational(real), Self::Rational)
    }
}

pub type ExactXy = (Exact, Exact);

pub fn exact_xy(point: impl Into<[Real; 2]>) -> ExactXy {
    point.into().map(Exact::from).into()
}

/// How the numbers of a result are wanted. It comes in as the keyword `exact`.
#[derive(Clone, Copy)]
pub enum Form {
    Nearest,
    Exact,
}

#[derive(IntoPyObject)]
pub enum Measure {
    Nearest(f64),
    Exact(Exact),
}

pub type Position = (Measure, Measure, Measure);

impl Form {
    pub fn of(self, real: Real) -> Measure {
        self.measure(|| real.to_f64(), || real.clone())
    }

    pub fn of_all(self, point: impl Into<[Real; 3]>) -> Position {
        point.into().map(|real| self.of(real)).into()
    }

    pub fn measure(self, nearest: impl FnOnce() -> f64, exact: impl FnOnce() -> Real) -> Measure {
        match self {
            Self::Nearest => Measure::Nearest(nearest()),
            Self::Exact => Measure::Exact(exact().into()),
        }
    }

    pub fn position(self, nearest: impl FnOnce() -> Point3, exact: impl FnOnce() -> Point3<Real>) -> Position {
        match self {
            Self::Nearest => <[f64; 3]>::from(nearest()).map(Measure::Nearest).into(),
            Self::Exact => self.of_all(exact()),
        }
    }
}

impl<'py> FromPyObject<'_, 'py> for Form {
    type Error = PyErr;

    fn extract(object: Borrowed<'_, 'py, PyAny>) -> PyResult<Self> {
        Ok(if object.is_truthy()? { Self::Exact } else { Self::Nearest })
    }
}

/// An irrational result. It compares exactly with any number, and rounds to a float or to decimals.
#[pyclass(frozen, module = "bezout")]
pub struct Irrational {
    real: Arc<Real>,
    nearest: f64,
}

#[pymethods]
impl Irrational {
    /// The nearest `Decimal` with this many digits after the point.
    fn to_decimal<'py>(&self, py: Python<'py>, places: i64) -> Result<Bound<'py, PyAny>> {
        let places = usize::try_from(places).ok().filter(|&places| places <= MOST_PLACES);
        let places = places.ok_or_else(|| Failure::invalid(format!("places must be from 0 to {MOST_PLACES}")))?;
        let real = self.real.clone();
        let text = run(py, Cost::Long, move || Ok(real.to_decimal(places)))?;
        Ok(py.import("decimal")?.call_method1("Decimal", (text,))?)
    }

    fn __float__(&self) -> f64 {
        self.nearest
    }

    fn __str__(&self, py: Python<'_>) -> Result<String> {
        let real = self.real.clone();
        run(py, Cost::Long, move || Ok(real.to_string()))
    }

    fn __repr__(&self, py: Python<'_>) -> Result<String> {
        Ok(format!("<Irrational {}, about {:?}>", self.__str__(py)?, self.nearest))
    }

    fn __hash__(&self) -> u64 {
        (self.nearest + 0.0).to_bits()
    }

    fn __richcmp__(&self, py: Python<'_>, other: &Bound<'_, PyAny>, comparison: CompareOp) -> Result<Py<PyAny>> {
        let answer = |holds: bool| Ok(PyBool::new(py, holds).to_owned().into_any().unbind());
        let (theirs, nearest) = if let Ok(other) = other.cast::<Self>() {
            (other.get().real.clone(), other.get().nearest)
        } else if let Ok(number) = other.extract::<Number>() {
            (Arc::new(number.exact().into()), number.exact().nearest_f64())
        } else if let Ok(not_finite) = other.cast::<PyFloat>() {
            let order = 0.0.partial_cmp(&not_finite.value());
            return answer(order.map_or(matches!(comparison, CompareOp::Ne), |order| comparison.matches(order)));
        } else {
            return Ok(py.NotImplemented());
        };
        // Rounding is monotone, so only a tie needs the exact numbers.
        let mine = self.real.clone();
        let order = match self.nearest.partial_cmp(&nearest).filter(|order| order.is_ne()) {
            Some(order) => order,
            None => run(py, Cost::Long, move || Ok(mine.cmp(&theirs)))?,
        };
        answer(comparison.matches(order))
    }
}
