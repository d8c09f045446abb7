//! Affine maps of the plane and of space.

use bezout::space::Affine3;
use bezout::{Affine, BigRational};
use pyo3::prelude::*;

use crate::failure::{Failure, Result};
use crate::number::Coordinates;

#[derive(Clone)]
enum Map {
    Plane(Box<Affine>),
    Space(Box<Affine3>),
}

/// Evaluates a body for a map of either dimension.
macro_rules! either {
    ($map:expr, $name:ident => $body:expr) => {
        match $map {
            Map::Plane($name) => $body,
            Map::Space($name) => $body,
        }
    };
}

#[pyclass(frozen, name = "Map", module = "bezout._native")]
pub struct MapHandle(Map);

impl MapHandle {
    pub fn plane(&self) -> Result<Affine> {
        let Map::Plane(map) = &self.0 else {
            return Err(Failure::invalid("a map of space cannot move what is in the plane"));
        };
        Ok((**map).clone())
    }

    pub fn space(&self) -> Result<Affine3> {
        let Map::Space(map) = &self.0 else {
            return Err(Failure::invalid("a map of the plane cannot move what is in space"));
        };
        Ok((**map).clone())
    }
}

fn rows<const N: usize>(matrix: &Bound<'_, PyAny>) -> Result<[[BigRational; N]; N]> {
    Ok(matrix.extract::<[Coordinates<N>; N]>()?.each_ref().map(Coordinates::exact))
}

fn exact<const N: usize>(point: &Bound<'_, PyAny>) -> Result<[BigRational; N]> {
    Ok(point.extract::<Coordinates<N>>()?.exact())
}

#[pymethods]
impl MapHandle {
    #[new]
    fn new(matrix: &Bound<'_, PyAny>, offset: &Bound<'_, PyAny>) -> Result<Self> {
        Ok(Self(match matrix.len()? {
            2 => Map::Plane(Box::new(Affine::new(rows(matrix)?, exact::<2>(offset)?)?)),
            3 => Map::Space(Box::new(Affine3::new(rows(matrix)?, exact::<3>(offset)?)?)),
            count => return Err(Failure::invalid(format!("a matrix has 2 or 3 rows, not {count}"))),
        }))
    }

    fn matrix(&self) -> Vec<Vec<BigRational>> {
        either!(&self.0, map => map.matrix().iter().map(|row| row.to_vec()).collect())
    }

    fn then(&self, next: &Self) -> Result<Self> {
        Ok(Self(match &self.0 {
            Map::Plane(map) => Map::Plane(Box::new(map.then(&next.plane()?))),
            Map::Space(map) => Map::Space(Box::new(map.then(&next.space()?))),
        }))
    }

    fn inverse(&self) -> Self {
        let mut inverse = self.0.clone();
        either!(&mut inverse, map => **map = map.inverse());
        Self(inverse)
    }

    fn is_mirror(&self) -> bool {
        either!(&self.0, map => map.is_mirror())
    }

    fn is_similarity(&self) -> bool {
        either!(&self.0, map => map.is_similarity())
    }

    fn point(&self, point: &Bound<'_, PyAny>) -> Result<Vec<BigRational>> {
        Ok(match &self.0 {
            Map::Plane(map) => <[_; 2]>::from(map.map_point(exact::<2>(point)?)?).into(),
            Map::Space(map) => <[_; 3]>::from(map.map_point(exact::<3>(point)?)?).into(),
        })
    }
}
