//! Reading well-known text, with the curves of SQL/MM and the `SRID=` prefix of PostGIS.

use super::header::{GeometryTag, GeometryType, tagged};
use super::tokens::Tokens;
use crate::builder::{DrawingBuilder, SubpathBuilder, VertexXy};
use crate::crs::Crs;
use crate::drawing::PathRole;
use crate::error::{InputError, Result};
use crate::format::FORMATS;
use crate::number::Decimals;
use crate::scalar::InputScalar;

/// Reads geometries that follow one another. Each is a feature.
pub fn read<S: InputScalar>(text: &str, builder: &mut DrawingBuilder<'_, S>) -> Result<()> {
    let mut tokens = Tokens::new(text);
    if !tokens.rest().is_empty() && tokens.peek_word().is_empty() {
        // What no other reader recognises ends up here.
        return Err(tokens.expected(FORMATS));
    }
    while !tokens.rest().is_empty() {
        builder.begin_feature(None, tokens.rest());
        builder.set_crs(srid(&mut tokens)?);
        geometry(&mut tokens, GeometryTag::ANY, builder)?;
        let _ = tokens.mark(';') || tokens.mark(',');
    }
    Ok(())
}

/// Adds the one geometry in `text` to the feature that was begun last.
pub fn read_one<S: InputScalar>(text: &str, builder: &mut DrawingBuilder<'_, S>) -> Result<()> {
    let mut tokens = Tokens::new(text);
    builder.set_crs(srid(&mut tokens)?);
    geometry(&mut tokens, GeometryTag::ANY, builder)?;
    if tokens.rest().is_empty() { Ok(()) } else { Err(tokens.expected("the end of the cell")) }
}

/// Whether `text` starts as a geometry does, and not just with a word such as `Polygon`.
pub fn recognises(text: &str) -> bool {
    let mut tokens = Tokens::new(text);
    if srid(&mut tokens).is_err() || tokens.word().and_then(GeometryTag::from_word).is_none() {
        return false;
    }
    while tagged(tokens.peek_word()).is_some() {
        tokens.word();
    }
    let is_part = |word: &str| {
        word.parse::<f64>().is_ok() || word.eq_ignore_ascii_case("EMPTY") || GeometryTag::from_word(word).is_some()
    };
    tokens.keyword("EMPTY") || (tokens.mark('(') && (tokens.mark('(') || is_part(tokens.peek_word())))
}

fn srid(tokens: &mut Tokens<'_>) -> Result<Option<Crs>> {
    if !tokens.keyword("SRID") {
        return Ok(None);
    }
    match tokens.mark('=').then(|| tokens.word()?.parse().ok()).flatten() {
        Some(srid) if tokens.mark(';') => Ok(Crs::from_srid(srid)),
        _ => Err(tokens.expected("a prefix such as `SRID=4326;`")),
    }
}

fn geometry<S: InputScalar>(
    tokens: &mut Tokens<'_>,
    parent: GeometryTag,
    builder: &mut DrawingBuilder<'_, S>,
) -> Result<()> {
    let start = tokens.rest();
    let header = parent.read_member(tokens)?;
    let decimals = builder.decimals;
    let read = match header.kind {
        GeometryType::Point => point(tokens, header, builder),
        GeometryType::LineString | GeometryType::CircularString | GeometryType::CompoundCurve => {
            builder.path(PathRole::Line, |path| curve(tokens, header, decimals, path))
        }
        GeometryType::Polygon | GeometryType::CurvePolygon => polygon(tokens, header, builder),
        GeometryType::MultiPoint => tokens.list(|tokens| match tokens.peek_word().parse::<f64>() {
            // The points of a MULTIPOINT may go without brackets of their own.
            Ok(_) => vertex::<S>(tokens, &mut header.clone(), decimals).map(|point| builder.point(point)),
            Err(_) => geometry(tokens, header, builder),
        }),
        GeometryType::MultiLineString
        | GeometryType::MultiCurve
        | GeometryType::MultiPolygon
        | GeometryType::MultiSurface
        | GeometryType::Collection => tokens.list(|tokens| geometry(tokens, header, builder)),
    };
    read.map_err(|error| error.at(start))
}

fn point<S: InputScalar>(
    tokens: &mut Tokens<'_>,
    header: GeometryTag,
    builder: &mut DrawingBuilder<'_, S>,
) -> Result<()> {
    let mut points = vertices::<S>(tokens, header, builder.decimals)?;
    match points.len() {
        0 => {}
        1 => builder.point(points.remove(0)),
        count => return Err(InputError::invalid_shape(format!("a POINT holds one point, found {count}"))),
    }
    Ok(())
}

fn polygon<S: InputScalar>(
    tokens: &mut Tokens<'_>,
    header: GeometryTag,
    builder: &mut DrawingBuilder<'_, S>,
) -> Result<()> {
    let (mut rings, decimals) = (0, builder.decimals);
    tokens.list(|tokens| {
        let (start, role) = (tokens.rest(), PathRole::of_ring(rings));
        rings += 1;
        let ring = header.read_member(tokens)?;
        builder.path(role, |path| curve(tokens, ring, decimals, path)).map_err(|error| error.at(start))
    })
}

fn curve<S: InputScalar>(
    tokens: &mut Tokens<'_>,
    header: GeometryTag,
    decimals: Decimals,
    path: &mut SubpathBuilder<'_, S>,
) -> Result<()> {
    let start = tokens.rest();
    let read = match header.kind {
        GeometryType::CompoundCurve => tokens.list(|tokens| {
            let part = header.read_member(tokens)?;
            curve(tokens, part, decimals, path)
        }),
        GeometryType::CircularString => path.arcs(&vertices(tokens, header, decimals)?),
        _ => path.segments(&vertices(tokens, header, decimals)?),
    };
    read.map_err(|error| error.at(start))
}

fn vertices<S: InputScalar>(
    tokens: &mut Tokens<'_>,
    mut header: GeometryTag,
    decimals: Decimals,
) -> Result<Vec<VertexXy<S>>> {
    let mut vertices = Vec::new();
    tokens.list(|tokens| vertex(tokens, &mut header, decimals).map(|vertex| vertices.push(vertex)))?;
    Ok(vertices)
}

/// Reads x and y, and passes over Z and M. Where no tag says how many numbers a point has, the
/// first point settles it, so that a missing comma cannot turn a point into a height and a measure.
fn vertex<S: InputScalar>(
    tokens: &mut Tokens<'_>,
    header: &mut GeometryTag,
    decimals: Decimals,
) -> Result<VertexXy<S>> {
    let start = tokens.rest();
    let mut coordinate = || match tokens.word() {
        Some(word) => decimals.parse(word).map_err(|error| error.at(word)),
        None => Err(tokens.expected("a number")),
    };
    let vertex = [coordinate()?, coordinate()?];
    let mut count = 2;
    while count < 4 && tokens.peek_word().parse::<f64>().is_ok() {
        tokens.word();
        count += 1;
    }
    match *header.ordinates.get_or_insert(count) {
        wanted if wanted == count => Ok(vertex),
        wanted => Err(InputError::syntax(format!("expected a point of {wanted} numbers, found {count}")).at(start)),
    }
}
