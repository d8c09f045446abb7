//! The signs of the four classic determinants.

use bezout::{Error, Sign};
use bezout_formats::internal::json::JsonWriter;
use bezout_formats::internal::shapes;
use bezout_formats::{Decimals, InputScalar, Result};

use crate::wire::request::Request;

pub fn orient2d<S: InputScalar>(request: Request<'_>, json: &mut JsonWriter<'_>) -> Result<()> {
    sign(request, json, |[a, b, c]: [[S; 2]; 3]| bezout::orient2d(a, b, c))
}

pub fn orient3d<S: InputScalar>(request: Request<'_>, json: &mut JsonWriter<'_>) -> Result<()> {
    sign(request, json, |[a, b, c, d]: [[S; 3]; 4]| bezout::orient3d(a, b, c, d))
}

pub fn incircle<S: InputScalar>(request: Request<'_>, json: &mut JsonWriter<'_>) -> Result<()> {
    sign(request, json, |[a, b, c, d]: [[S; 2]; 4]| bezout::incircle(a, b, c, d))
}

pub fn insphere<S: InputScalar>(request: Request<'_>, json: &mut JsonWriter<'_>) -> Result<()> {
    sign(request, json, |[a, b, c, d, e]: [[S; 3]; 5]| bezout::insphere(a, b, c, d, e))
}

fn sign<S: InputScalar, const N: usize, const COUNT: usize>(
    request: Request<'_>,
    json: &mut JsonWriter<'_>,
    predicate: impl FnOnce([[S; N]; COUNT]) -> Result<Sign, Error>,
) -> Result<()> {
    let points = request.read("points", |points| shapes::points(points, Decimals::Nearest))?;
    json.key("sign").integer(predicate(points)? as i8);
    Ok(())
}
