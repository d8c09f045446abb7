//! The four signs, for points and for arrays of them.

use bezout::{Error, Sign, incircle, insphere, orient2d, orient2d_batch, orient3d};
use bezout_formats::InputScalar;
use pyo3::prelude::*;

use crate::failure::Result;
use crate::number::{Coordinates, any_scalar, try_map};
use crate::rows::{Rows, Signs, common_length, in_row};
use crate::work::{Cost, in_blocks, run};

exports!(sign, signs);

/// Rows between two looks at the clock. Much shorter runs read main memory more slowly.
const BLOCK: usize = 1 << 15;

/// A sign of `COUNT` points with `N` coordinates.
trait Predicate<const N: usize, const COUNT: usize> {
    fn sign<S: InputScalar>(points: [[S; N]; COUNT]) -> std::result::Result<Sign, Error>;
}

macro_rules! predicates {
    ($($type:ident $function:ident $n:literal $count:literal ($($point:ident),+);)+) => {
        $(struct $type;

        impl Predicate<$n, $count> for $type {
            fn sign<S: InputScalar>([$($point),+]: [[S; $n]; $count]) -> std::result::Result<Sign, Error> {
                $function($($point),+)
            }
        })+
    };
}

predicates! {
    Orient2d orient2d 2 3 (a, b, c);
    Orient3d orient3d 3 4 (a, b, c, d);
    Incircle incircle 2 4 (a, b, c, d);
    Insphere insphere 3 5 (a, b, c, d, e);
}

#[pyfunction]
fn sign(py: Python<'_>, name: &str, points: &Bound<'_, PyAny>) -> Result<i8> {
    match name {
        "orient2d" => of_points::<Orient2d, _, _>(py, points.extract()?),
        "orient3d" => of_points::<Orient3d, _, _>(py, points.extract()?),
        "incircle" => of_points::<Incircle, _, _>(py, points.extract()?),
        _ => of_points::<Insphere, _, _>(py, points.extract()?),
    }
}

#[pyfunction]
fn signs(py: Python<'_>, name: &str, columns: &Bound<'_, PyAny>, mut out: Signs) -> Result<()> {
    match name {
        "orient2d" => orientations(py, &columns.extract()?, out.slots()),
        "orient3d" => of_rows::<Orient3d, _, _>(py, &columns.extract()?, out.slots()),
        "incircle" => of_rows::<Incircle, _, _>(py, &columns.extract()?, out.slots()),
        _ => of_rows::<Insphere, _, _>(py, &columns.extract()?, out.slots()),
    }
}

fn of_points<P: Predicate<N, COUNT>, const N: usize, const COUNT: usize>(
    py: Python<'_>,
    points: [Coordinates<N>; COUNT],
) -> Result<i8> {
    run(
        py,
        Cost::most(points.iter().map(Coordinates::cost)),
        move || any_scalar!(S => Ok(P::sign(try_map(&points, Coordinates::get::<S>)?)? as i8)),
    )
}

fn of_row<P: Predicate<N, COUNT>, const N: usize, const COUNT: usize>(
    columns: &[Rows<N>; COUNT],
    row: usize,
) -> Result<i8> {
    any_scalar!(S => {
        let points = try_map(columns, |column| column.row::<S>(row))?;
        Ok(P::sign(points).map_err(|error| in_row(row, error))? as i8)
    })
}

fn of_rows<P: Predicate<N, COUNT>, const N: usize, const COUNT: usize>(
    py: Python<'_>,
    columns: &[Rows<N>; COUNT],
    signs: &mut [i8],
) -> Result<()> {
    in_blocks(py, common_length(columns)?, 64, |mut rows| {
        rows.try_for_each(|row| of_row::<P, _, _>(columns, row).map(|sign| signs[row] = sign))
    })
}

/// Through the kernel's SIMD loop, but for blocks with a rational or a NaN in them.
fn orientations(py: Python<'_>, columns: &[Rows<2>; 3], signs: &mut [i8]) -> Result<()> {
    let (mut block, mut scratch) = ([Sign::Zero; BLOCK], [const { Vec::new() }; 3]);
    in_blocks(py, common_length(columns)?, BLOCK, |mut rows| {
        let ([a, b, c], [for_a, for_b, for_c], block) = (columns, &mut scratch, &mut block[..rows.len()]);
        let points = (a.points(rows.clone(), for_a), b.points(rows.clone(), for_b), c.points(rows.clone(), for_c));
        if let (Ok(a), Ok(b), Ok(c)) = points
            && orient2d_batch(a, b, c, block).is_ok()
        {
            signs[rows].iter_mut().zip(&*block).for_each(|(out, &sign)| *out = sign as i8);
            return Ok(());
        }
        rows.try_for_each(|row| of_row::<Orient2d, _, _>(columns, row).map(|sign| signs[row] = sign))
    })
}
