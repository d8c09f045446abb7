//! How two shapes in space meet: the dispatch, and a linear shape against a surface.

use bezout::space::{Hit, Overlap, PointHit, intersect};
use bezout::{Ends, Operand};
use bezout_formats::internal::json::JsonWriter;
use bezout_formats::internal::shapes::SpaceShape;
use bezout_formats::{InputError, InputScalar, Result};

use super::numbers::{feature_name, in_order, write_parameter, write_point, write_reals};
use super::{pairs, section};
use crate::wire::forms::{NumberForm, NumberForms};
use crate::wire::hit;
use crate::wire::request::Request;

pub fn answer<S: InputScalar>(request: Request<'_>, json: &mut JsonWriter<'_>) -> Result<()> {
    let [a, b] = request.space_shapes::<S>()?;
    use SpaceShape::{Plane, Sphere, Triangle};
    let forms = request.forms;
    if let (Triangle(a), Triangle(b)) = (&a, &b) {
        pairs::triangles(json, a, b, forms);
        return Ok(());
    }
    for (first, second, operand) in [(&a, &b, Operand::A), (&b, &a, Operand::B)] {
        match (first.as_linear(), first, second) {
            (Some(shape), ..) => match (second.as_surface(), second.as_solid(), second.as_linear()) {
                (Some(surface), ..) => json.key("hits").array(intersect(shape, surface), |json, found| {
                    json.object(|json| match found {
                        Hit::Point(hit) => point(json, &hit, operand, forms),
                        Hit::Overlap(hit) => overlap(json, &hit, operand, forms),
                    });
                }),
                (_, Some(solid), _) => pairs::solid(json, (shape, solid), operand, forms),
                (.., Some(other)) => pairs::lines(json, shape, other, forms),
                _ => continue,
            },
            (_, Plane(plane), Plane(other)) => section::planes(json, plane, other, forms),
            (_, Plane(plane), Sphere(sphere)) => section::sphere(json, plane, sphere, forms),
            (_, Plane(plane), Triangle(triangle)) => section::triangle(json, (plane, triangle), operand, forms),
            _ => continue,
        }
        return Ok(());
    }
    Err(InputError::unsupported(
        "in space, intersect takes a point, segment, ray or line with any shape, a plane with a plane, sphere or \
        triangle, or two triangles; relate takes two solids",
    ))
}

fn point<S: InputScalar>(json: &mut JsonWriter<'_>, hit: &PointHit<'_, S>, linear: Operand, forms: NumberForms) {
    json.key("kind").word("point");
    forms.write(json, |json, form| {
        write_point(json.key("point"), form, Some(hit.place()));
        json.key("t").array(in_order(linear, Some(hit.place())), |json, place| write_parameter(json, form, place));
        if form != NumberForm::Nearest {
            hit.exact_barycentric().inspect(|weights| write_reals(json.key("barycentric"), form, weights));
        } else if let Some(weights) = hit.barycentric() {
            json.key("barycentric").array(weights, JsonWriter::float);
        }
    });
    let [(a_start, a_end), (b_start, b_end)] = in_order(linear, (hit.ends().a_start, hit.ends().a_end));
    hit::write_contact(json, hit.contact(), hit.multiplicity(), Ends { a_start, a_end, b_start, b_end });
    if let Some(feature) = hit.feature() {
        json.key("feature").word(feature_name(feature));
    }
}

fn overlap<S: InputScalar>(json: &mut JsonWriter<'_>, hit: &Overlap<'_, S>, linear: Operand, forms: NumberForms) {
    json.key("kind").word("overlap");
    let [from, to] = hit.places();
    forms.write(json, |json, form| {
        write_point(json.key("from"), form, from);
        write_point(json.key("to"), form, to);
        json.key("t").array(in_order(linear, [from, to]), |json, ends| {
            json.array(ends, |json, end| write_parameter(json, form, end));
        });
    });
}
