//! Points and parameters in space, as JSON.

use bezout::space::{Feature, Place, Point3};
use bezout::{Operand, Real};
use bezout_formats::InputScalar;
use bezout_formats::internal::json::JsonWriter;

use crate::wire::forms::NumberForm;

/// A point of a hit, as far as it has been computed.
pub enum HitPoint {
    Nearest(Point3),
    Exact(Box<Point3<Real>>),
}

pub fn feature_name(feature: Feature) -> &'static str {
    match feature {
        Feature::Face => "face",
        Feature::Edge(_) => "edge",
        Feature::Vertex(_) => "vertex",
    }
}

/// The `linear` operand's item in its place, and nothing for the other.
pub fn in_order<T: Default>(linear: Operand, item: T) -> [T; 2] {
    match linear {
        Operand::A => [item, T::default()],
        Operand::B => [T::default(), item],
    }
}

/// Computes only what `form` needs.
pub fn points_in(
    form: NumberForm,
    nearest: impl FnOnce() -> Vec<Point3>,
    exact: impl FnOnce() -> Vec<Point3<Real>>,
) -> Vec<HitPoint> {
    match form {
        NumberForm::Nearest => nearest().into_iter().map(HitPoint::Nearest).collect(),
        _ => exact().into_iter().map(Box::new).map(HitPoint::Exact).collect(),
    }
}

/// Writes `point`, `from` and `to`, or `points`, by how many there are.
pub fn write_points(json: &mut JsonWriter<'_>, form: NumberForm, points: &[HitPoint]) {
    let write = |json: &mut JsonWriter<'_>, point: &HitPoint| match point {
        HitPoint::Nearest(point) => json.array(<[f64; 3]>::from(*point), JsonWriter::float),
        HitPoint::Exact(point) => write_exact_point(json, form, point),
    };
    match points {
        [point] => write(json.key("point"), point),
        [from, to] => {
            write(json.key("from"), from);
            write(json.key("to"), to);
        }
        _ => json.key("points").array(points, write),
    }
}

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
