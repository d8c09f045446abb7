//! Two triangles, two linear shapes, and a linear shape against a solid.

use bezout::space::{
    LineRelation, Linear, LinearHit, Place, Solid, Triangle, TriangleHit, TriangleHitKind, intersect_linear,
    intersect_solid, intersect_triangles, line_relation,
};
use bezout::{Contact, Direction, Operand};
use bezout_formats::InputScalar;
use bezout_formats::internal::json::JsonWriter;

use super::numbers::{feature_name, in_order, points_in, write_parameter, write_point, write_points};
use super::section::write_planes;
use crate::wire::forms::{NumberForm, NumberForms};
use crate::wire::hit;

pub fn triangles<S: InputScalar>(json: &mut JsonWriter<'_>, a: &Triangle<S>, b: &Triangle<S>, forms: NumberForms) {
    json.key("hits")
        .array(intersect_triangles(a, b), |json, hit| json.object(|json| write_triangle_hit(json, &hit, forms)));
    if let Some((a, b)) = a.plane().zip(b.plane()) {
        write_planes(json, a.relation(&b));
    }
}

/// Writes the members of `hit` into an open object.
#[inline(never)]
pub fn write_triangle_hit<S: InputScalar>(json: &mut JsonWriter<'_>, hit: &TriangleHit<S>, forms: NumberForms) {
    json.key("kind").word(match hit.kind() {
        TriangleHitKind::Point => "point",
        TriangleHitKind::Segment => "overlap",
        TriangleHitKind::Polygon => "area",
    });
    forms.write(json, |json, form| {
        write_points(json, form, &points_in(form, || hit.points().collect(), || hit.exact_points()));
    });
    json.key("features").array(hit.features().map(feature_name), JsonWriter::word);
}

pub fn solid<S: InputScalar>(
    json: &mut JsonWriter<'_>,
    (shape, solid): (Linear<'_, S>, Solid<'_, S>),
    linear: Operand,
    forms: NumberForms,
) {
    json.key("hits").array(intersect_solid(shape, solid), |json, hit| {
        let count = if hit.is_point() { 1 } else { 2 };
        let parameter = |json: &mut JsonWriter<'_>, form: NumberForm, end: Option<usize>| {
            form.number(json, || Some(hit.parameters()[end?]), || Some(hit.exact_parameters()[end?].clone()));
        };
        json.object(|json| {
            json.key("kind").word(if hit.is_point() { "point" } else { "overlap" });
            forms.write(json, |json, form| {
                write_points(
                    json,
                    form,
                    &points_in(form, || hit.points().into(), || hit.exact_points().into())[..count],
                );
                json.key("t").array(in_order(linear, [Some(0), Some(1)]), |json, ends| match count {
                    1 => parameter(json, form, ends[0]),
                    _ => json.array(ends, |json, end| parameter(json, form, end)),
                });
            });
            json.key("enters").boolean(hit.enters());
        });
    });
}

pub fn lines<S: InputScalar>(json: &mut JsonWriter<'_>, a: Linear<'_, S>, b: Linear<'_, S>, forms: NumberForms) {
    json.key("hits").array(intersect_linear(a, b), |json, hit| json.object(|json| linear_hit(json, hit, forms)));
    if let Some(lines) = line_relation(a, b) {
        json.key("lines").word(match lines {
            LineRelation::Crossing => "crossing",
            LineRelation::Parallel => "parallel",
            LineRelation::Same => "same",
            LineRelation::Skew => "skew",
        });
    }
}

fn linear_hit<S: InputScalar>(json: &mut JsonWriter<'_>, hit: LinearHit<'_, S>, forms: NumberForms) {
    match hit {
        LinearHit::Point { places, ends, contact, .. } => {
            json.key("kind").word("point");
            forms.write(json, |json, form| {
                write_point(json.key("point"), form, Some(places[0]));
                json.key("t").array(places, |json, place| write_parameter(json, form, Some(place)));
            });
            hit::write_contact(json, contact, (contact == Contact::Transversal).then_some(1), ends);
        }
        LinearHit::Overlap { from, to, direction, .. } => {
            let on = |shape: usize| [from, to].map(|places: Option<[Place<'_, S>; 2]>| Some(places?[shape]));
            json.key("kind").word("overlap");
            forms.write(json, |json, form| {
                write_point(json.key("from"), form, on(0)[0]);
                write_point(json.key("to"), form, on(0)[1]);
                json.key("t")
                    .array([0, 1], |json, shape| json.array(on(shape), |json, end| write_parameter(json, form, end)));
            });
            json.key("direction").word(if direction == Direction::Same { "same" } else { "opposite" });
        }
    }
}
