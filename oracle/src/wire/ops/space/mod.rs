//! The operations on shapes in space.

pub mod distance;
pub mod intersect;
mod numbers;
pub mod pairs;
pub mod project;
pub mod relate;
mod section;

use bezout_formats::Result;
use bezout_formats::internal::json::JsonWriter;

use crate::wire::request::{Handler, Request};

/// Answers a query that has a meaning in the plane and one in space. The plane goes first, so that
/// it pays nothing for the choice; it refuses a shape in space before it writes anything.
pub fn by_dimension(request: Request<'_>, json: &mut JsonWriter<'_>, plane: Handler, space: Handler) -> Result<()> {
    plane(request, json).or_else(|error| if request.is_spatial() { space(request, json) } else { Err(error) })
}
