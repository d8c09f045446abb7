//! What two shapes in space share, in one record for all the kernel's kinds of hit.

use bezout::space::{
    Feature, Hit, LinearHit, Place, PlaneRelation, PointHit, SolidHit, Triangle, TriangleHit, TriangleHitKind,
    TriangleSection, intersect, intersect_linear, intersect_solid, intersect_triangles,
};
use bezout::{Real, Sign};
use bezout_formats::InputScalar;
use bezout_formats::internal::shapes::SpaceShape;
use pyo3::prelude::*;

use super::shape::{SharedShape, class_name};
use crate::failure::{Failure, Result};
use crate::hits::end_names;
use crate::names::Named;
use crate::number::any_scalar;
use crate::real::{Form, Measure, Position};
use crate::work::run;

exports!(space_hits, triangles_intersect);

type FeatureFields = (&'static str, Option<u8>);

/// It goes out as a dict.
#[derive(Default, IntoPyObject)]
pub struct HitRecord {
    kind: &'static str,
    /// `None` at infinity.
    points: Vec<Option<Position>>,
    /// On each shape, for each of the points.
    parameters: [Vec<Option<Measure>>; 2],
    features: [Option<FeatureFields>; 2],
    contact: Option<&'static str>,
    multiplicity: Option<u32>,
    ends: Vec<&'static str>,
    barycentric: Option<Position>,
    enters: Option<bool>,
    direction: Option<&'static str>,
    radius: Option<Measure>,
}

fn feature_fields(feature: Feature) -> FeatureFields {
    match feature {
        Feature::Face => ("face", None),
        Feature::Edge(index) => ("edge", Some(index)),
        Feature::Vertex(index) => ("vertex", Some(index)),
    }
}

fn position<S: InputScalar>(place: &Place<'_, S>, form: Form) -> Position {
    form.position(|| place.point(), || place.exact_point())
}

fn parameter<S: InputScalar>(place: &Place<'_, S>, form: Form) -> Measure {
    form.measure(|| place.parameter(), || place.exact_parameter())
}

impl HitRecord {
    /// A point or a stretch, from its places on the first shape.
    fn along<S: InputScalar>(places: &[Option<Place<'_, S>>], form: Form) -> Self {
        let parameters = places.iter().map(|place| place.as_ref().map(|place| parameter(place, form))).collect();
        Self {
            kind: if places.len() == 1 { "point" } else { "overlap" },
            points: places.iter().map(|place| place.as_ref().map(|place| position(place, form))).collect(),
            parameters: [parameters, Vec::new()],
            ..Self::default()
        }
    }

    pub fn on_surface<S: InputScalar>(hit: &PointHit<'_, S>, form: Form) -> Self {
        let barycentric = match form {
            Form::Nearest => hit.barycentric().map(|weights| weights.map(Measure::Nearest).into()),
            Form::Exact => hit.exact_barycentric().map(|weights| weights.map(|weight| form.of(weight)).into()),
        };
        Self {
            features: [None, hit.feature().map(feature_fields)],
            contact: Some(hit.contact().name()),
            multiplicity: hit.multiplicity(),
            ends: end_names(hit.ends()),
            barycentric,
            ..Self::along(&[Some(hit.place())], form)
        }
    }

    fn of_lines<S: InputScalar>(hit: LinearHit<'_, S>, form: Form) -> Self {
        let both = |places: &[Option<[Place<'_, S>; 2]>]| {
            let on = |shape: usize| places.iter().map(|pair| pair.as_ref().map(|pair| pair[shape])).collect::<Vec<_>>();
            let mut record = Self::along(&on(0), form);
            record.parameters[1] =
                on(1).iter().map(|place| place.as_ref().map(|place| parameter(place, form))).collect();
            record
        };
        match hit {
            LinearHit::Point { places, ends, contact, .. } => {
                Self { contact: Some(contact.name()), ends: end_names(ends), ..both(&[Some(places)]) }
            }
            LinearHit::Overlap { from, to, direction, .. } => {
                Self { direction: Some(direction.name()), ..both(&[from, to]) }
            }
        }
    }

    fn in_solid<S: InputScalar>(hit: SolidHit<'_, S>, form: Form) -> Self {
        let ends = 0..if hit.is_point() { 1 } else { 2 };
        let point = |end: usize| Some(form.position(|| hit.points()[end], || hit.exact_points()[end].clone()));
        let parameter =
            |end: usize| Some(form.measure(|| hit.parameters()[end], || hit.exact_parameters()[end].clone()));
        Self {
            kind: if hit.is_point() { "point" } else { "overlap" },
            points: ends.clone().map(point).collect(),
            parameters: [ends.map(parameter).collect(), Vec::new()],
            enters: Some(hit.enters()),
            ..Self::default()
        }
    }

    fn of_triangles<S: InputScalar>(hit: TriangleHit<S>, form: Form) -> Self {
        let kind = match hit.kind() {
            TriangleHitKind::Point => "point",
            TriangleHitKind::Segment => "overlap",
            TriangleHitKind::Polygon => "area",
        };
        let points = match form {
            Form::Nearest => {
                hit.points().map(|point| Some(<[f64; 3]>::from(point).map(Measure::Nearest).into())).collect()
            }
            Form::Exact => hit.exact_points().into_iter().map(|point| Some(form.of_all(point))).collect(),
        };
        Self { kind, points, features: hit.features().map(|feature| Some(feature_fields(feature))), ..Self::default() }
    }

    fn of_section<S: InputScalar>(section: TriangleSection<'_, S>, whole: &Triangle<S>, form: Form) -> Option<Self> {
        let (record, feature) = match section {
            TriangleSection::Point(place, feature) => (Self::along(&[Some(place)], form), feature),
            TriangleSection::Segment(places, feature) => (Self::along(&places.map(Some), form), feature),
            TriangleSection::Whole => {
                let record = Self::of_triangles(intersect_triangles(whole, whole)?, form);
                return Some(Self { features: [record.features[0], None], ..record });
            }
        };
        Some(Self { features: [Some(feature_fields(feature)), None], parameters: Default::default(), ..record })
    }

    fn of_points(kind: &'static str, points: impl IntoIterator<Item = [Real; 3]>, form: Form) -> Self {
        Self { kind, points: points.into_iter().map(|point| Some(form.of_all(point))).collect(), ..Self::default() }
    }

    /// For the shapes in the other order.
    fn swapped(mut self) -> Self {
        self.parameters.reverse();
        self.features.reverse();
        for end in &mut self.ends {
            *end = if end.ends_with("start") { "b_start" } else { "b_end" };
        }
        self
    }
}

/// `None` unless the kernel takes such shapes in this order.
fn hits<S: InputScalar>(a: &SpaceShape<S>, b: &SpaceShape<S>, is_solid: bool, form: Form) -> Option<Vec<HitRecord>> {
    let surface = b.as_surface().filter(|_| !is_solid || b.as_solid().is_none());
    let hit = match (a.as_linear(), surface, a, b) {
        (Some(line), Some(surface), ..) => {
            let record = |hit| match hit {
                Hit::Point(hit) => HitRecord::on_surface(&hit, form),
                Hit::Overlap(overlap) => HitRecord::along(&overlap.places(), form),
            };
            return Some(intersect(line, surface).map(record).collect());
        }
        (Some(line), ..) => match b.as_linear() {
            Some(other) => intersect_linear(line, other).map(|hit| HitRecord::of_lines(hit, form)),
            None => intersect_solid(line, b.as_solid()?).map(|hit| HitRecord::in_solid(hit, form)),
        },
        (.., SpaceShape::Triangle(a), SpaceShape::Triangle(b)) => {
            intersect_triangles(a, b).map(|hit| HitRecord::of_triangles(hit, form))
        }
        (.., SpaceShape::Triangle(triangle), SpaceShape::Plane(plane)) => {
            triangle.section(plane).and_then(|section| HitRecord::of_section(section, triangle, form))
        }
        (.., SpaceShape::Sphere(sphere), SpaceShape::Plane(plane)) => sphere.section(plane).map(|circle| {
            if circle.radius.sign() == Sign::Zero {
                return HitRecord {
                    contact: Some("tangent"),
                    ..HitRecord::of_points("point", [circle.center.into()], form)
                };
            }
            HitRecord {
                radius: Some(form.of(circle.radius)),
                ..HitRecord::of_points("circle", [circle.center.into()], form)
            }
        }),
        (.., SpaceShape::Plane(a), SpaceShape::Plane(b)) => match a.section(b) {
            Some(line) => Some(HitRecord::of_points("line", [line.origin.into(), line.direction.into()], form)),
            None => (a.relation(b) == PlaneRelation::Same).then(|| HitRecord::of_points("area", [], form)),
        },
        _ => return None,
    };
    Some(hit.into_iter().collect())
}

/// With `is_solid`, a line meets a sphere as a ball.
#[pyfunction]
fn space_hits(py: Python<'_>, a: SharedShape, b: SharedShape, is_solid: bool, form: Form) -> Result<Vec<HitRecord>> {
    run(py, a.get().cost.max(b.get().cost), move || {
        any_scalar!(S => {
            let (a, b) = (a.get().shape::<S>()?, b.get().shape::<S>()?);
            let reversed = || Some(hits(b, a, is_solid, form)?.into_iter().map(HitRecord::swapped).collect());
            hits(a, b, is_solid, form).or_else(reversed).ok_or_else(|| {
                let [a, b] = [a, b].map(class_name);
                Failure::of_type(format!("what a {a} and a {b} share is not constructed; relate says how two solids lie"))
            })
        })
    })
}

/// `None` unless both are triangles.
#[pyfunction]
fn triangles_intersect(py: Python<'_>, a: SharedShape, b: SharedShape) -> Result<Option<bool>> {
    run(py, a.get().cost.max(b.get().cost), move || {
        any_scalar!(S => Ok(match (a.get().shape::<S>()?, b.get().shape::<S>()?) {
            (SpaceShape::Triangle(a), SpaceShape::Triangle(b)) => Some(a.intersects(b)),
            _ => None,
        }))
    })
}
