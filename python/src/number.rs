//! Python's numbers and points, taken exactly.

use bezout::{BigRational, Error, Point, Scalar};
use bezout_formats::InputScalar;
use pyo3::prelude::*;
use pyo3::sync::PyOnceLock;
use pyo3::types::{PyFloat, PyInt, PyList, PyTuple};

use crate::failure::{Failure, Result};
use crate::work::Cost;

/// Evaluates a body with this name for `f64`, and for `BigRational` if that is too narrow.
macro_rules! any_scalar {
    ($scalar:ident => $body:expr) => {
        $crate::number::or_wider(
            || {
                type $scalar = f64;
                $body
            },
            || {
                type $scalar = bezout::BigRational;
                $body
            },
        )
    };
}
pub(crate) use any_scalar;

#[inline(always)]
pub fn or_wider<T>(in_floats: impl FnOnce() -> Result<T>, in_rationals: impl FnOnce() -> Result<T>) -> Result<T> {
    match in_floats() {
        Err(Failure::Narrow) => in_rationals(),
        settled => settled,
    }
}

/// A finite number.
#[derive(Clone, Debug, PartialEq)]
pub enum Number {
    Float(f64),
    /// One that no float is.
    Rational(Box<BigRational>),
}

impl Number {
    pub fn new(value: BigRational) -> Self {
        f64::from_rational(&value).map_or_else(|| Self::Rational(Box::new(value)), Self::Float)
    }

    #[inline]
    pub fn get<S: InputScalar>(&self) -> Result<S> {
        match self {
            Self::Float(value) => S::from_float(*value),
            Self::Rational(value) => S::from_rational(value),
        }
        .ok_or(Failure::Narrow)
    }

    pub fn exact(&self) -> BigRational {
        match self {
            Self::Float(value) => value.to_rational().expect("it is finite"),
            Self::Rational(value) => (**value).clone(),
        }
    }

    /// Of a formula of low degree in such numbers.
    pub fn cost(&self) -> Cost {
        match self {
            Self::Float(_) => Cost::Instant,
            Self::Rational(value) if value.numer().bits() + value.denom().bits() < 512 => Cost::Short,
            Self::Rational(_) => Cost::Long,
        }
    }
}

impl<'py> FromPyObject<'_, 'py> for Number {
    type Error = PyErr;

    #[inline]
    fn extract(object: Borrowed<'_, 'py, PyAny>) -> PyResult<Self> {
        static FRACTION: PyOnceLock<Py<PyAny>> = PyOnceLock::new();
        if let Ok(float) = object.cast::<PyFloat>() {
            let value = float.value();
            return if value.is_finite() {
                Ok(Self::Float(value))
            } else {
                Err(Failure::from(Error::NotFinite).into())
            };
        }
        if object.is_instance_of::<PyInt>()
            && let Ok(small) = object.extract::<i64>()
            && small.unsigned_abs() <= 1 << 53
        {
            return Ok(Self::Float(small as f64));
        }
        let fraction = FRACTION.import(object.py(), "bezout._numbers", "fraction")?.call1((object,))?;
        // A `Fraction` is in lowest terms.
        let [numerator, denominator] = ["numerator", "denominator"].map(|part| fraction.getattr(part)?.extract());
        Ok(Self::new(BigRational::new_raw(numerator?, denominator?)))
    }
}

/// A point or a vector.
#[derive(Clone, Debug, PartialEq)]
pub struct Coordinates<const N: usize>(pub [Number; N]);

impl<const N: usize> Coordinates<N> {
    #[inline]
    pub fn get<S: InputScalar>(&self) -> Result<[S; N]> {
        try_map(&self.0, Number::get)
    }

    pub fn exact(&self) -> [BigRational; N] {
        self.0.each_ref().map(Number::exact)
    }

    pub fn cost(&self) -> Cost {
        Cost::most(self.0.iter().map(Number::cost))
    }
}

impl<'py, const N: usize> FromPyObject<'_, 'py> for Coordinates<N> {
    type Error = PyErr;

    fn extract(object: Borrowed<'_, 'py, PyAny>) -> PyResult<Self> {
        static COORDINATES: PyOnceLock<Py<PyAny>> = PyOnceLock::new();
        let tuple = match (object.cast::<PyTuple>(), object.cast::<PyList>()) {
            (Ok(tuple), _) => tuple.to_owned(),
            (_, Ok(list)) => list.to_tuple(),
            _ => COORDINATES.import(object.py(), "bezout._numbers", "coordinates")?.call1((object,))?.cast_into()?,
        };
        if tuple.len() != N {
            return Err(Failure::invalid(format!("expected {N} coordinates, found {}", tuple.len())).into());
        }
        let mut numbers = [const { Number::Float(0.0) }; N];
        for (number, item) in numbers.iter_mut().zip(tuple.iter_borrowed()) {
            *number = item.extract()?;
        }
        Ok(Self(numbers))
    }
}

/// The numbers of any iterable.
pub struct Numbers(pub Vec<Number>);

impl Numbers {
    pub fn get<S: InputScalar>(&self) -> Result<Vec<S>> {
        self.0.iter().map(Number::get).collect()
    }
}

impl<'py> FromPyObject<'_, 'py> for Numbers {
    type Error = PyErr;

    fn extract(object: Borrowed<'_, 'py, PyAny>) -> PyResult<Self> {
        object.try_iter()?.map(|item| item?.extract()).collect::<PyResult<_>>().map(Self)
    }
}

#[inline]
pub fn try_map<'a, T, U, const N: usize>(items: &'a [T; N], mut map: impl FnMut(&'a T) -> Result<U>) -> Result<[U; N]> {
    let mut results = [const { None }; N];
    for (result, item) in results.iter_mut().zip(items) {
        *result = Some(map(item)?);
    }
    Ok(results.map(|result| result.expect("each was set")))
}

/// Points go out as tuples.
pub type Xy = (f64, f64);

pub fn xy(point: impl Into<[f64; 2]>) -> Xy {
    point.into().into()
}

/// The nearest floats.
pub fn nearest<S: Scalar>(point: &Point<S>) -> Xy {
    xy(point.map(Scalar::nearest_f64))
}
