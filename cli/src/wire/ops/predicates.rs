//! The signs of the four classic determinants.

use bezout::{Error, Sign};

use super::Query;
use crate::fault::Result;
use crate::json::JsonWriter;
use crate::number::Decimals;
use crate::scalar::InputScalar;
use crate::wire::shapes;

pub fn orient2d<S: InputScalar>(query: Query<'_>, json: &mut JsonWriter<'_>) -> Result<()> {
    sign(query, json, |[a, b, c]: [[S; 2]; 3]| bezout::orient2d(a, b, c))
}

pub fn orient3d<S: InputScalar>(query: Query<'_>, json: &mut JsonWriter<'_>) -> Result<()> {
    sign(query, json, |[a, b, c, d]: [[S; 3]; 4]| bezout::orient3d(a, b, c, d))
}

pub fn incircle<S: InputScalar>(query: Query<'_>, json: &mut JsonWriter<'_>) -> Result<()> {
    sign(query, json, |[a, b, c, d]: [[S; 2]; 4]| bezout::incircle(a, b, c, d))
}

pub fn insphere<S: InputScalar>(query: Query<'_>, json: &mut JsonWriter<'_>) -> Result<()> {
    sign(query, json, |[a, b, c, d, e]: [[S; 3]; 5]| bezout::insphere(a, b, c, d, e))
}

fn sign<S: InputScalar, const N: usize, const COUNT: usize>(
    query: Query<'_>,
    json: &mut JsonWriter<'_>,
    predicate: impl FnOnce([[S; N]; COUNT]) -> Result<Sign, Error>,
) -> Result<()> {
    let points = query.read("points", |points| shapes::points(points, Decimals::Nearest))?;
    json.key("sign").integer(predicate(points)? as i8);
    Ok(())
}
