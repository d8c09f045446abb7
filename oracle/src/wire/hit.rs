//! A hit as JSON.

use bezout::{Class, Contact, Direction, Ends, Hit, Operand, Overlap, PointHit, Scalar};
use bezout_formats::internal::json::JsonWriter;

use super::forms::NumberForms;

const OPERANDS: [Operand; 2] = [Operand::A, Operand::B];

/// Writes the members of `hit` into an open object.
#[inline(never)]
pub fn write<S: Scalar>(json: &mut JsonWriter<'_>, hit: &Hit<'_, S>, forms: NumberForms) {
    match hit {
        Hit::Point(hit) => point(json, hit, forms),
        Hit::Overlap(hit) => overlap(json, hit, forms),
    }
}

/// What the wire format calls a class.
pub fn class_name(class: Class) -> &'static str {
    match class {
        Class::X => "X",
        Class::T => "T",
        Class::V => "V",
    }
}

fn point<S: Scalar>(json: &mut JsonWriter<'_>, hit: &PointHit<'_, S>, forms: NumberForms) {
    json.key("kind").word("point");
    let places = OPERANDS.map(|operand| hit.place(operand));
    forms.write(json, |json, form| {
        form.point_of(json.key("point"), places.first());
        json.key("t").array(&places, |json, place| form.parameter_of(json, Some(place)));
    });
    write_contact(json, hit.contact(), hit.multiplicity(), hit.ends());
    json.key("class").word(class_name(hit.class()));
}

/// Writes what a point hit has besides its numbers, in the plane and in space.
pub fn write_contact(json: &mut JsonWriter<'_>, contact: Contact, multiplicity: Option<u32>, ends: Ends) {
    json.key("contact").word(match contact {
        Contact::Transversal => "transversal",
        Contact::Tangent => "tangent",
        Contact::None => "none",
    });
    json.key("multiplicity").optional(multiplicity, JsonWriter::integer);
    let Ends { a_start, a_end, b_start, b_end } = ends;
    let ends = [(a_start, "a_start"), (a_end, "a_end"), (b_start, "b_start"), (b_end, "b_end")];
    json.key("ends").array(ends.into_iter().filter_map(|(holds, name)| holds.then_some(name)), JsonWriter::word);
}

fn overlap<S: Scalar>(json: &mut JsonWriter<'_>, hit: &Overlap<'_, S>, forms: NumberForms) {
    json.key("kind").word("overlap");
    let places = OPERANDS.map(|operand| hit.places(operand));
    forms.write(json, |json, form| {
        let [from, to] = &places[0];
        form.point_of(json.key("from"), from.as_ref());
        form.point_of(json.key("to"), to.as_ref());
        json.key("t").array(&places, |json, ends| json.array(ends, |json, end| form.parameter_of(json, end.as_ref())));
    });
    json.key("direction").word(match hit.direction() {
        Direction::Same => "same",
        Direction::Opposite => "opposite",
    });
}
