//! Points and parameters in space, as JSON.

use bezout::Real;
use bezout::space::{Place, Point3};
use bezout_formats::InputScalar;
use bezout_formats::internal::json::JsonWriter;

use crate::wire::forms::NumberForm;

pub fn write_point<S: InputScalar>(json: &mut JsonWriter<'_>, form: NumberForm, place: Option<Place<'_, S>>) {
    json.optional(place, |json, place| match form {
        NumberForm::Nearest => json.array(<[f64; 3]>::from(place.point()), JsonWriter::float),
        _ => write_exact_point(json, form, &place.exact_point()),
    });
}

pub fn write_parameter<S: InputScalar>(json: &mut JsonWriter<'_>, form: NumberForm, place: Option<Place<'_, S>>) {
    form.number(json, || Some(place?.parameter()), || Some(place?.exact_parameter()));
}

pub fn write_exact_point(json: &mut JsonWriter<'_>, form: NumberForm, Point3 { x, y, z }: &Point3<Real>) {
    write_reals(json, form, [x, y, z]);
}

pub fn write_reals<'a>(json: &mut JsonWriter<'_>, form: NumberForm, values: impl IntoIterator<Item = &'a Real>) {
    json.array(values, |json, value| form.real(json, value.clone()));
}
