//! The entities that are curves, as seen from above.

use std::f64::consts::FRAC_PI_2;

use super::document::Entity;
use super::records::{CLOSED, DxfRecord, code};
use super::space::{cross, object_space, unit};
use super::spline;
use crate::error::{InputError, Result};
use crate::exact::{
    Axes, CenterArc, DrawingVector, DrawingVector3, EndpointArc, ExactCurve, ExactNumber, ExactTransform,
};

/// What an entity comes to.
pub enum EntityGeometry {
    Path(Vec<ExactCurve>),
    /// No edge, and the noun to count it under.
    Nothing(&'static str),
}

const EDGE_ON: EntityGeometry = EntityGeometry::Nothing("edge-on curve");

/// `None` for a kind of entity that is not read.
pub fn outline(entity: Entity<'_>, world: &ExactTransform) -> Result<Option<EntityGeometry>> {
    let record = entity.head;
    let point = |code| record.point(code).map(|point| world.point_in_space(&point));
    let endless = |curve: fn(DrawingVector, DrawingVector) -> ExactCurve| {
        let (origin, direction) = (point(code::POINT)?, world.vector_in_space(&record.point(code::SECOND_POINT)?));
        Ok::<_, InputError>(if direction == DrawingVector::default() {
            EDGE_ON
        } else {
            EntityGeometry::Path(vec![curve(origin, direction)])
        })
    };
    Ok(Some(match &*record.kind().to_ascii_uppercase() {
        "LINE" => EntityGeometry::Path(vec![ExactCurve::Segment([point(code::POINT)?, point(code::SECOND_POINT)?])]),
        "RAY" => endless(|origin, direction| ExactCurve::Ray { origin, direction })?,
        "XLINE" => endless(|origin, direction| ExactCurve::Line { origin, direction })?,
        "CIRCLE" => circular(record, None, world)?,
        "ARC" => circular(record, Some([record.number(50)?, record.number(51)?]), world)?,
        "ELLIPSE" => ellipse(record, world)?,
        "LWPOLYLINE" => light_polyline(record, world)?,
        "POLYLINE" => polyline(entity, world)?,
        "SPLINE" => EntityGeometry::Path(vec![spline::curve(record, spline::IN_ENTITY, world)?]),
        "POINT" => EntityGeometry::Nothing("point"),
        _ => return Ok(None),
    }))
}

fn circular(record: DxfRecord<'_>, angles: Option<[ExactNumber; 2]>, world: &ExactTransform) -> Result<EntityGeometry> {
    let (space, radius) = (object_space(record, world)?, record.number(40)?);
    if radius.is_negative() {
        return Err(InputError::invalid_shape("the radius is negative"));
    } else if radius.is_zero() {
        return Ok(EntityGeometry::Nothing("point"));
    }
    Ok(arc(space.point_in_space(&record.point(code::POINT)?), space.axes.scaled(&radius, &radius), angles))
}

pub fn arc(center: DrawingVector, axes: Axes, angles: Option<[ExactNumber; 2]>) -> EntityGeometry {
    match angles {
        _ if axes.area().is_zero() => EDGE_ON,
        Some([from, to]) if from == to => EntityGeometry::Nothing("point"),
        angles => EntityGeometry::Path(vec![ExactCurve::CenterArc(CenterArc { center, axes, angles })]),
    }
}

fn ellipse(record: DxfRecord<'_>, world: &ExactTransform) -> Result<EntityGeometry> {
    let (major, ratio) = (record.point(code::SECOND_POINT)?, record.number(40)?);
    if major.iter().all(ExactNumber::is_zero) {
        return Ok(EntityGeometry::Nothing("point"));
    }
    let minor = cross(&unit(&record.point_or(code::EXTRUSION, [0, 0, 1])?)?, &major);
    let axes = Axes { u: world.vector_in_space(&major), v: world.vector_in_space(&minor) * ratio };
    let [from, to] = [41, 42].map(|code| record.text(code).unwrap_or("0"));
    let places = [from, to].map(decimal_places).into_iter().max().unwrap_or(0);
    let (from, to) = (record.number_or(41, 0)?, record.number_or(42, 0)?);
    let is_whole = degrees(&(&to - &from), places)?.modulo(360).is_zero();
    let angles = if is_whole { None } else { Some([degrees(&from, places)?, degrees(&to, places)?]) };
    Ok(arc(world.point_in_space(&record.point(code::POINT)?), axes, angles))
}

fn decimal_places(number: &str) -> usize {
    number.split_once('.').map_or(0, |(_, places)| places.bytes().take_while(u8::is_ascii_digit).count())
}

/// No decimal is a multiple of π/2. One that agrees with such a multiple in all the `places` that
/// were written, counting at least 5 and at most 14, is the only way that a file has to name it.
fn degrees(radians: &ExactNumber, places: usize) -> Result<ExactNumber> {
    let radians = radians.nearest();
    let quarters = (radians / FRAC_PI_2).round();
    let names_quarters = (radians - quarters * FRAC_PI_2).abs() < 1.0 / 10_u64.pow(places.clamp(5, 14) as u32) as f64;
    ExactNumber::from_f64(if names_quarters { quarters * 90.0 } else { radians.to_degrees() })
}

fn light_polyline(record: DxfRecord<'_>, world: &ExactTransform) -> Result<EntityGeometry> {
    const VERTEX_COUNT: i32 = 90;
    let (vertices, count): (Vec<_>, _) = (record.parts(code::POINT).collect(), record.integer(VERTEX_COUNT)?);
    if usize::try_from(count).is_ok_and(|count| count > vertices.len()) {
        return Err(InputError::syntax(format!("the polyline announces {count} vertices and has {}", vertices.len())));
    }
    flat_chain(record, &vertices, &record.number_or(38, 0)?, world)
}

fn polyline(Entity { head, tail }: Entity<'_>, world: &ExactTransform) -> Result<EntityGeometry> {
    const IN_SPACE: i32 = 8;
    const MESH: i32 = 16 | 64;
    /// A vertex of the frame that a smoothed polyline was made from.
    const FRAME: i32 = 16;
    if head.has_flag(MESH)? {
        return Ok(EntityGeometry::Nothing("POLYLINE mesh object"));
    }
    let mut vertices = Vec::new();
    for &vertex in tail.iter().filter(|record| record.is("VERTEX")) {
        if !vertex.has_flag(FRAME)? {
            vertices.push(vertex);
        }
    }
    if head.has_flag(IN_SPACE)? {
        return chain(head.has_flag(CLOSED)?, &vertices, &world.axes, |point| world.point_in_space(&point));
    }
    flat_chain(head, &vertices, &head.number_or(30, 0)?, world)
}

fn flat_chain(
    head: DxfRecord<'_>,
    vertices: &[DxfRecord<'_>],
    elevation: &ExactNumber,
    world: &ExactTransform,
) -> Result<EntityGeometry> {
    let space = object_space(head, world)?;
    chain(head.has_flag(CLOSED)?, vertices, &space.axes, |[x, y, _]| space.point_in_space(&[x, y, elevation.clone()]))
}

pub fn chain(
    is_closed: bool,
    vertices: &[DxfRecord<'_>],
    axes: &Axes,
    place: impl Fn(DrawingVector3) -> DrawingVector,
) -> Result<EntityGeometry> {
    const BULGE: i32 = 42;
    if vertices.len() < 2 {
        return Ok(EntityGeometry::Nothing("point"));
    }
    let points = vertices.iter().map(|vertex| vertex.point(code::POINT).map(&place)).collect::<Result<Vec<_>>>()?;
    let count = vertices.len() - usize::from(!is_closed);
    let mut curves = Vec::with_capacity(count);
    for (index, vertex) in vertices[..count].iter().enumerate() {
        let (ends, bulge) =
            ([index, index + 1].map(|at| points[at % points.len()].clone()), vertex.number_or(BULGE, 0)?);
        curves.push(match bulge.is_zero() {
            false if axes.area().is_zero() => return Ok(EDGE_ON),
            false if ends[0] != ends[1] => ExactCurve::EndpointArc(EndpointArc::with_bulge(ends, axes, &bulge)),
            _ => ExactCurve::Segment(ends),
        });
    }
    Ok(EntityGeometry::Path(curves))
}
