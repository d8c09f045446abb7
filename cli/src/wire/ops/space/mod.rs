//! The operations on shapes in space.

pub mod distance;
pub mod intersect;
pub mod project;
pub mod relate;

use bezout::Real;
use bezout::space::{Place, Point3};

use super::{Operation, Query};
use crate::fault::Result;
use crate::json::JsonWriter;
use crate::scalar::InputScalar;
use crate::wire::shapes::space::{self, Body};
use crate::wire::values::Form;

/// Answers a query that has a meaning in the plane and one in space. The plane goes first, so that
/// it pays nothing for the choice; it refuses a shape in space before it writes anything.
pub fn by_dimension(query: Query<'_>, json: &mut JsonWriter<'_>, plane: Operation, space: Operation) -> Result<()> {
    plane(query, json).or_else(|fault| if query.is_spatial() { space(query, json) } else { Err(fault) })
}

impl Query<'_> {
    /// Whether `a` or `b` is meant to be in space.
    fn is_spatial(self) -> bool {
        ["a", "b"].iter().any(|key| self.read(key, |shape| Ok(space::is_spatial(&shape.object()?))).unwrap_or(false))
    }

    /// Reads `a` and `b`.
    fn bodies<S: InputScalar>(self) -> Result<[Body<S>; 2]> {
        let read = |key| {
            self.read(key, |shape| {
                space::body(&shape.object()?).map_err(|fault| match self.curve::<S>(key) {
                    Ok(_) => space::in_the_plane(shape),
                    Err(_) => fault,
                })
            })
        };
        Ok([read("a")?, read("b")?])
    }
}

fn write_point<S: InputScalar>(json: &mut JsonWriter<'_>, form: Form, place: Option<Place<'_, S>>) {
    json.optional(place, |json, place| match form {
        Form::Nearest => json.array(<[f64; 3]>::from(place.point()), JsonWriter::float),
        _ => write_exact_point(json, form, &place.exact_point()),
    });
}

fn write_parameter<S: InputScalar>(json: &mut JsonWriter<'_>, form: Form, place: Option<Place<'_, S>>) {
    form.number(json, || Some(place?.parameter()), || Some(place?.exact_parameter()));
}

fn write_exact_point(json: &mut JsonWriter<'_>, form: Form, Point3 { x, y, z }: &Point3<Real>) {
    write_reals(json, form, [x, y, z]);
}

fn write_reals<'a>(json: &mut JsonWriter<'_>, form: Form, values: impl IntoIterator<Item = &'a Real>) {
    json.array(values, |json, value| form.real(json, value.clone()));
}
