//! A linear shape against a plane, sphere or triangle.

use bezout::space::{Feature, Hit, Overlap, PointHit, intersect};
use bezout::{Ends, Operand};
use bezout_formats::internal::json::JsonWriter;
use bezout_formats::{InputError, InputScalar, Result};

use super::numbers::{write_parameter, write_point, write_reals};
use crate::wire::forms::{NumberForm, NumberForms};
use crate::wire::hit;
use crate::wire::request::Request;

pub fn answer<S: InputScalar>(request: Request<'_>, json: &mut JsonWriter<'_>) -> Result<()> {
    let [a, b] = request.space_shapes::<S>()?;
    let (hits, linear) = match (a.as_linear().zip(b.as_surface()), b.as_linear().zip(a.as_surface())) {
        (Some((shape, surface)), _) => (intersect(shape, surface), Operand::A),
        (_, Some((shape, surface))) => (intersect(shape, surface), Operand::B),
        _ => {
            let message = "in space, intersect needs a point, segment, ray or line, and a plane, sphere or triangle";
            return Err(InputError::unsupported(message));
        }
    };
    json.key("hits").array(hits, |json, found| {
        json.object(|json| match found {
            Hit::Point(hit) => point(json, &hit, linear, request.forms),
            Hit::Overlap(hit) => overlap(json, &hit, linear, request.forms),
        });
    });
    Ok(())
}

/// The `linear` operand's item in its place, and nothing for the surface.
fn in_order<T: Default>(linear: Operand, item: T) -> [T; 2] {
    match linear {
        Operand::A => [item, T::default()],
        Operand::B => [T::default(), item],
    }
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
        json.key("feature").word(match feature {
            Feature::Face => "face",
            Feature::Edge(_) => "edge",
            Feature::Vertex(_) => "vertex",
        });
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
