//! Points and lines of the projective plane. The two are dual, so one set of functions serves both.

use bezout::{BigInt, HomogeneousPoint};
use pyo3::prelude::*;

use crate::failure::Result;
use crate::number::Coordinates;

exports!(lowest_terms, join);

type Triple = (BigInt, BigInt, BigInt);

fn point(coordinates: &Coordinates<3>) -> Result<HomogeneousPoint> {
    let [x, y, w] = coordinates.exact();
    Ok(HomogeneousPoint::new(x, y, w)?)
}

#[pyfunction]
fn lowest_terms(coordinates: Coordinates<3>) -> Result<Triple> {
    Ok(point(&coordinates)?.coordinates().clone().into())
}

#[pyfunction]
fn join(a: Coordinates<3>, b: Coordinates<3>) -> Result<Option<Triple>> {
    Ok(point(&a)?.join(&point(&b)?).map(|line| line.coefficients().clone().into()))
}
