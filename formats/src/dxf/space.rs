//! The coordinate system that an entity's extrusion direction sets up.

use std::borrow::Cow;

use super::records::{DxfRecord, code};
use crate::error::{InputError, Result};
use crate::exact::{Axes, DrawingVector3, ExactNumber, ExactTransform};

/// The map from the entity's own coordinates, by the format's "arbitrary axis" rule. It is exact
/// for a direction along an axis, such as the (0, 0, -1) of a mirrored entity.
pub fn object_space<'a>(record: DxfRecord<'_>, world: &'a ExactTransform) -> Result<Cow<'a, ExactTransform>> {
    let extrusion = record.point_or(code::EXTRUSION, [0, 0, 1])?;
    if extrusion[0].is_zero() && extrusion[1].is_zero() && extrusion[2].is_positive() {
        return Ok(Cow::Borrowed(world));
    }
    let z = unit(&extrusion)?;
    let is_near_pole = z[..2].iter().all(|component| component.abs() < ExactNumber::ratio(1, 64));
    let x = unit(&cross(&if is_near_pole { [0, 1, 0] } else { [0, 0, 1] }.map(ExactNumber::from), &z))?;
    let axes = Axes { u: world.vector_in_space(&x), v: world.vector_in_space(&cross(&z, &x)) };
    Ok(Cow::Owned(ExactTransform { axes, up: world.vector_in_space(&z), origin: world.origin.clone() }))
}

pub fn cross(a: &DrawingVector3, b: &DrawingVector3) -> DrawingVector3 {
    [(1, 2), (2, 0), (0, 1)].map(|(i, j)| &a[i] * &b[j] - &a[j] * &b[i])
}

/// Exact along an axis, and otherwise rounded to f64.
pub fn unit(vector: &DrawingVector3) -> Result<DrawingVector3> {
    let length = vector.iter().fold(ExactNumber::default(), |sum, component| sum + component * component).sqrt();
    if length.is_zero() {
        return Err(InputError::invalid_shape("the extrusion direction is zero"));
    }
    let [x, y, z] = vector.each_ref().map(|component| ExactNumber::from_f64((component / &length).nearest()));
    Ok([x?, y?, z?])
}
