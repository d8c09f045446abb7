//! Reading geometries from bytes.

use super::header::WkbHeader;
use crate::binary::{ByteReader, vertex, vertices};
use crate::builder::{DrawingBuilder, SubpathBuilder};
use crate::crs::Crs;
use crate::drawing::PathRole;
use crate::error::{ErrorCode, InputError, Result};
use crate::limits;
use crate::scalar::InputScalar;
use crate::wkt::header::GeometryType;

/// A byte order, a type and a count.
const LEAST_GEOMETRY: usize = 9;

pub const WHOLE: &str = "the WKB";

/// Reads geometries that follow one another. Each is a feature.
pub fn read<S: InputScalar>(content: &[u8], builder: &mut DrawingBuilder<'_, S>) -> Result<()> {
    let (mut bytes, mut number) = (ByteReader::new(content, WHOLE), 0);
    // Tools that print a geometry may add a line end.
    while !bytes.rest().trim_ascii_start().is_empty() {
        number += 1;
        builder.begin_record(None, number);
        geometry(&mut bytes, builder)?;
    }
    Ok(())
}

/// Adds one geometry to the feature that was begun last.
pub fn geometry<S: InputScalar>(bytes: &mut ByteReader<'_>, builder: &mut DrawingBuilder<'_, S>) -> Result<()> {
    member(bytes, GeometryType::Collection, 0, builder)
}

fn member_header(bytes: &mut ByteReader<'_>, parent: GeometryType) -> Result<WkbHeader> {
    let header = WkbHeader::read(bytes)?;
    if parent.members().is_some_and(|members| !members.contains(&header.kind)) {
        return Err(bytes.error(format_args!("a {} cannot hold a {}", parent.keyword(), header.kind.keyword())));
    }
    Ok(header)
}

fn member<S: InputScalar>(
    bytes: &mut ByteReader<'_>,
    parent: GeometryType,
    depth: usize,
    builder: &mut DrawingBuilder<'_, S>,
) -> Result<()> {
    if depth == limits::NESTING {
        return Err(InputError::limit(format!("geometries are nested deeper than the limit of {depth}")));
    }
    let header = member_header(bytes, parent)?;
    builder.set_crs(header.srid.and_then(|srid| Crs::from_srid(srid.into())));
    match header.kind {
        GeometryType::Point => {
            let mut point = bytes.part(16 + header.extra_bytes, WHOLE)?;
            // An empty point is written as NaNs.
            if !point.clone().f64(header.order)?.is_nan() {
                builder.point(vertex(point.xy(header.order)?)?);
            }
            Ok(())
        }
        GeometryType::LineString | GeometryType::CircularString | GeometryType::CompoundCurve => {
            path(bytes, header, PathRole::Line, builder)
        }
        GeometryType::Polygon => (0..bytes.count(header.order, "rings", 4)?).try_for_each(|index| {
            path(bytes, WkbHeader { kind: GeometryType::LineString, ..header }, PathRole::of_ring(index), builder)
        }),
        GeometryType::CurvePolygon => (0..bytes.count(header.order, "rings", LEAST_GEOMETRY)?).try_for_each(|index| {
            let ring = member_header(bytes, header.kind)?;
            path(bytes, ring, PathRole::of_ring(index), builder)
        }),
        _ => (0..bytes.count(header.order, "geometries", LEAST_GEOMETRY)?)
            .try_for_each(|_| member(bytes, header.kind, depth + 1, builder)),
    }
}

fn path<S: InputScalar>(
    bytes: &mut ByteReader<'_>,
    header: WkbHeader,
    role: PathRole,
    builder: &mut DrawingBuilder<'_, S>,
) -> Result<()> {
    let start = bytes.offset();
    builder.path(role, |path| curve(bytes, header, path)).map_err(|error| match error.code() {
        ErrorCode::InvalidShape => error.within(format_args!("byte {start}")),
        _ => error,
    })
}

fn curve<S: InputScalar>(
    bytes: &mut ByteReader<'_>,
    header: WkbHeader,
    path: &mut SubpathBuilder<'_, S>,
) -> Result<()> {
    match header.kind {
        GeometryType::CompoundCurve => (0..bytes.count(header.order, "curves", LEAST_GEOMETRY)?).try_for_each(|_| {
            let part = member_header(bytes, header.kind)?;
            curve(bytes, part, path)
        }),
        GeometryType::CircularString => path.arcs(&vertices(&points(bytes, header)?)?),
        _ => path.segments(&vertices(&points(bytes, header)?)?),
    }
}

fn points(bytes: &mut ByteReader<'_>, header: WkbHeader) -> Result<Vec<[f64; 2]>> {
    let count = bytes.count(header.order, "points", 16 + header.extra_bytes)?;
    (0..count).map(|_| bytes.xy(header.order).and_then(|xy| bytes.take(header.extra_bytes).map(|_| xy))).collect()
}
