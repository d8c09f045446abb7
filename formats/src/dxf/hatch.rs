//! The boundaries of a `HATCH`. Its pattern plays no part.

use super::curves::{EntityGeometry, arc, chain};
use super::records::{DxfRecord, code};
use super::space::object_space;
use super::spline;
use crate::drawing::HatchStyle;
use crate::error::{InputError, Result};
use crate::exact::{Axes, DrawingVector, ExactCurve, ExactNumber, ExactTransform};

const BOUNDARY_COUNT: i32 = 91;
const BOUNDARY: i32 = 92;
const EDGE_COUNT: i32 = 93;
const EDGE: i32 = 72;
const STYLE: i32 = 75;

/// An edge of a boundary, or the whole of one that is a polyline.
pub struct HatchEdge<'a> {
    pub boundary: usize,
    pub record: DxfRecord<'a>,
    pub geometry: EntityGeometry,
}

pub fn style(hatch: DxfRecord<'_>) -> Result<HatchStyle> {
    Ok(match hatch.integer(STYLE)? {
        1 => HatchStyle::Outer,
        2 => HatchStyle::Ignore,
        _ => HatchStyle::Normal,
    })
}

/// The edges keep neither their order nor their direction, which files often have wrong.
pub fn edges<'a>(hatch: DxfRecord<'a>, world: &ExactTransform) -> Result<Vec<HatchEdge<'a>>> {
    const POLYLINE: i32 = 2;
    // The pattern and the seed points, which come after the boundaries, use the same codes.
    let (head, body) = (hatch.before(&[BOUNDARY]), hatch.before(&[STYLE, 76, 98]));
    let space = object_space(head, world)?;
    let space = space.with_origin(space.point_in_space(&[0.into(), 0.into(), head.number_or(30, 0)?]));
    let mut edges = Vec::new();
    for (boundary, record) in counted(head, BOUNDARY_COUNT, body.parts(BOUNDARY), "boundaries")?.into_iter().enumerate()
    {
        if record.integer(BOUNDARY)? & POLYLINE != 0 {
            let vertices = counted(record, EDGE_COUNT, record.parts(code::POINT), "vertices")?;
            let geometry = chain(true, &vertices, &space.axes, |point| space.point_in_space(&point))?;
            edges.push(HatchEdge { boundary, record, geometry });
        } else {
            for record in counted(record, EDGE_COUNT, record.parts(EDGE), "edges")? {
                edges.push(HatchEdge { boundary, record, geometry: edge(record, &space)? });
            }
        }
    }
    Ok(edges)
}

fn counted<'a>(
    record: DxfRecord<'_>,
    code: i32,
    parts: impl Iterator<Item = DxfRecord<'a>>,
    things: &str,
) -> Result<Vec<DxfRecord<'a>>> {
    let (parts, count): (Vec<_>, _) = (parts.collect(), record.integer(code)?);
    if usize::try_from(count).is_ok_and(|count| count > parts.len()) {
        return Err(InputError::syntax(format!("the hatch announces {count} {things} and has {}", parts.len())));
    }
    Ok(parts)
}

fn edge(record: DxfRecord<'_>, space: &ExactTransform) -> Result<EntityGeometry> {
    let point = |code| record.point(code).map(|point| space.point_in_space(&point));
    Ok(match record.integer(EDGE)? {
        1 => EntityGeometry::Path(vec![ExactCurve::Segment([point(code::POINT)?, point(code::SECOND_POINT)?])]),
        2 => {
            let radius = record.number(40)?.abs();
            arc(point(code::POINT)?, space.axes.scaled(&radius, &radius), angles(record)?)
        }
        3 => {
            let ([x, y, _], ratio) = (record.point(code::SECOND_POINT)?, record.number(40)?);
            let minor = space.axes.apply(&DrawingVector(-&y, x.clone())) * &ratio;
            let parameters = angles(record)?.map(|angles| angles.map(|angle| parameter(angle, ratio.nearest())));
            let parameters = parameters.map(|[from, to]| Ok::<_, InputError>([from?, to?])).transpose()?;
            arc(point(code::POINT)?, Axes { u: space.axes.apply(&DrawingVector(x, y)), v: minor }, parameters)
        }
        4 => EntityGeometry::Path(vec![spline::curve(record, spline::IN_HATCH, space)?]),
        other => return Err(InputError::syntax(format!("{other} is not a type of hatch edge")).at(record.kind())),
    })
}

/// Counter-clockwise from the first to the second, or `None` for a whole turn. A clockwise edge has its angles
/// measured clockwise.
fn angles(record: DxfRecord<'_>) -> Result<Option<[ExactNumber; 2]>> {
    const COUNTER_CLOCKWISE: i32 = 73;
    let (from, to) = (record.number(50)?, record.number(51)?);
    let is_clockwise = record.text(COUNTER_CLOCKWISE).is_some() && record.integer(COUNTER_CLOCKWISE)? == 0;
    // Programs add 360 in floats, so a whole turn may come out a hair more.
    let is_whole = (&to - &from).abs() >= 360.into() && (&to - &from).abs() < 361.into();
    Ok((!is_whole).then(|| if is_clockwise { [-&to, -&from] } else { [from, to] }))
}

/// Unlike an `ELLIPSE`, an edge gives the true angles of its ends.
fn parameter(degrees: ExactNumber, ratio: f64) -> Result<ExactNumber> {
    if degrees.modulo(90).is_zero() {
        return Ok(degrees);
    }
    let radians = degrees.nearest().to_radians();
    ExactNumber::from_f64(libm::atan2(libm::sin(radians), libm::cos(radians) * ratio.abs()).to_degrees())
}
