//! A plane against a plane, triangle or sphere.

use bezout::space::{Feature, Plane, PlaneRelation, Point3, Sphere, Triangle, TriangleSection, Vector3};
use bezout::{Operand, Real};
use bezout_formats::InputScalar;
use bezout_formats::internal::json::JsonWriter;

use super::numbers::{HitPoint, feature_name, write_exact_point, write_points, write_reals};
use crate::wire::forms::NumberForms;

pub fn write_planes(json: &mut JsonWriter<'_>, relation: PlaneRelation) {
    json.key("planes").word(match relation {
        PlaneRelation::Crossing => "crossing",
        PlaneRelation::Parallel => "parallel",
        PlaneRelation::Same => "same",
    });
}

pub fn planes<S: InputScalar>(json: &mut JsonWriter<'_>, a: &Plane<S>, b: &Plane<S>, forms: NumberForms) {
    let relation = a.relation(b);
    json.key("hits").array((relation != PlaneRelation::Parallel).then(|| a.section(b)), |json, line| {
        json.object(|json| {
            json.key("kind").word(if line.is_some() { "line" } else { "plane" });
            let Some(line) = line else { return };
            let Vector3 { x, y, z } = &line.direction;
            forms.write(json, |json, form| {
                write_exact_point(json.key("origin"), form, &line.origin);
                write_reals(json.key("direction"), form, [x, y, z]);
            });
        });
    });
    write_planes(json, relation);
}

pub fn sphere<S: InputScalar>(json: &mut JsonWriter<'_>, plane: &Plane<S>, sphere: &Sphere<S>, forms: NumberForms) {
    json.key("hits").array(sphere.section(plane), |json, circle| {
        let is_point = circle.radius.sign().is_zero();
        json.object(|json| {
            json.key("kind").word(if is_point { "point" } else { "circle" });
            forms.write(json, |json, form| {
                write_exact_point(json.key(if is_point { "point" } else { "center" }), form, &circle.center);
                if !is_point {
                    form.real(json.key("radius"), circle.radius.clone());
                }
            });
        });
    });
}

/// As for two triangles, of which the plane is all face.
pub fn triangle<S: InputScalar>(
    json: &mut JsonWriter<'_>,
    (plane, triangle): (&Plane<S>, &Triangle<S>),
    flat: Operand,
    forms: NumberForms,
) {
    json.key("hits").array(triangle.section(plane), |json, section| {
        let exact = |corner: &Point3<S>| corner.map(|x| Real::from(x.to_rational().unwrap_or_default()));
        let (kind, mut points, feature) = match section {
            TriangleSection::Point(place, feature) => ("point", vec![place.exact_point()], feature),
            TriangleSection::Segment(ends, feature) => ("overlap", ends.map(|end| end.exact_point()).into(), feature),
            TriangleSection::Whole => ("area", triangle.corners().iter().map(exact).collect(), Feature::Face),
        };
        let least = (0..points.len()).min_by_key(|&index| [&points[index].x, &points[index].y, &points[index].z]);
        points.rotate_left(least.unwrap_or(0));
        let points: Vec<_> = points.into_iter().map(Box::new).map(HitPoint::Exact).collect();
        let features = if flat == Operand::A { [Feature::Face, feature] } else { [feature, Feature::Face] };
        json.object(|json| {
            json.key("kind").word(kind);
            forms.write(json, |json, form| write_points(json, form, &points));
            json.key("features").array(features.map(feature_name), JsonWriter::word);
        });
    });
    if let Some(other) = triangle.plane() {
        write_planes(json, plane.relation(&other));
    }
}
