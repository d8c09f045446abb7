//! The `.shp` file and its index.

use std::ops::Range;

use crate::binary::ByteOrder::{Big, Little};
use crate::binary::{ByteReader, vertices};
use crate::builder::DrawingBuilder;
use crate::drawing::PathRole;
use crate::error::{InputError, Result};
use crate::scalar::InputScalar;

const FILE_CODE: [u8; 4] = 9994_u32.to_be_bytes();
const HEADER_BYTES: usize = 100;
const BOX_BYTES: usize = 32;

pub fn recognises(head: &[u8]) -> bool {
    head.starts_with(&FILE_CODE)
}

/// A length or an offset, which the format counts in 16-bit words.
fn length(bytes: &mut ByteReader<'_>) -> Result<usize> {
    Ok((bytes.u32(Big)? as usize).saturating_mul(2))
}

/// What follows the header, which the shapes and their index share.
fn body<'a>(file: &'a [u8], what: &'static str) -> Result<ByteReader<'a>> {
    let mut bytes = ByteReader::new(file, what);
    let mut header = bytes.part(HEADER_BYTES, what)?;
    header.take(24)?;
    let (claimed, held) = (length(&mut header)?, file.len());
    let is_padding = |rest: &[u8]| rest.iter().all(|&byte| byte == 0);
    if !recognises(file) || claimed < HEADER_BYTES || !file.get(claimed..).is_some_and(is_padding) {
        let cause = format!("{what} is truncated or damaged: its header claims {claimed} bytes, and it has {held}");
        return Err(InputError::syntax(cause));
    }
    bytes.part(claimed - HEADER_BYTES, what)
}

/// The content of each record. Editing may leave dead records in the file, which only the index tells.
pub fn records<'a>(shp: &'a [u8], shx: Option<&[u8]>) -> Result<Vec<ByteReader<'a>>> {
    const SHAPES: &str = "the Shapefile";
    let record = |bytes: &mut ByteReader<'a>| {
        bytes.take(4)?;
        let length = length(bytes)?;
        bytes.part(length, "the record")
    };
    let (mut bytes, mut records) = (body(shp, SHAPES)?, Vec::new());
    let Some(shx) = shx else {
        while !bytes.rest().is_empty() {
            records.push(record(&mut bytes)?);
        }
        return Ok(records);
    };
    if shp == shx && !bytes.rest().is_empty() {
        return Err(InputError::unsupported("this is the index of a Shapefile; name its .shp file"));
    }
    let (mut index, mut total) = (body(shx, "its .shx file")?, 0);
    while !index.rest().is_empty() {
        let (offset, claimed) = (length(&mut index)?, length(&mut index)?);
        let mut bytes = ByteReader::new(shp, SHAPES);
        let found = bytes.take(offset).and_then(|_| record(&mut bytes))?;
        // Records that overlap could make a small file stand for any number of points.
        total += found.rest().len();
        if offset < HEADER_BYTES || found.rest().len() != claimed || total > shp.len() {
            return Err(InputError::syntax(format!("record {} does not match the .shx file", records.len() + 1)));
        }
        records.push(found);
    }
    Ok(records)
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum PartKind {
    Line,
    Ring,
    TriangleStrip,
    TriangleFan,
    /// A ring of a multipatch that starts a polygon.
    OuterRing,
}

/// One shape, seen from above.
pub struct ShapeRecord {
    points: Vec<[f64; 2]>,
    /// A shape of points has none.
    parts: Vec<(PartKind, Range<usize>)>,
}

impl ShapeRecord {
    pub fn read(bytes: &mut ByteReader<'_>) -> Result<Self> {
        let points = |bytes: &mut ByteReader<'_>, count| (0..count).map(|_| bytes.xy(Little)).collect::<Result<_>>();
        // Ten more has Z, and twenty more has M. Those come after all the points.
        let kind = match bytes.u32(Little)? {
            0 => return Ok(Self { points: Vec::new(), parts: Vec::new() }),
            1 | 11 | 21 => return Ok(Self { points: points(bytes, 1)?, parts: Vec::new() }),
            8 | 18 | 28 => {
                let count = bytes.take(BOX_BYTES).and_then(|_| bytes.count(Little, "points", 16))?;
                return Ok(Self { points: points(bytes, count)?, parts: Vec::new() });
            }
            3 | 13 | 23 => Some(PartKind::Line),
            5 | 15 | 25 => Some(PartKind::Ring),
            31 => None,
            other => return Err(bytes.error(format_args!("{other} is not a type of shape"))),
        };
        bytes.take(BOX_BYTES)?;
        let (parts, count) = (bytes.count(Little, "parts", 4)?, bytes.count(Little, "points", 16)?);
        let mut starts = (0..parts).map(|_| Ok(bytes.u32(Little)? as usize)).collect::<Result<Vec<_>>>()?;
        starts.push(count);
        if starts[0] != 0 || !starts.is_sorted() {
            return Err(bytes.error("the parts do not divide the points in order"));
        }
        let part = |ends: &[usize]| Ok((kind.map_or_else(|| patch_kind(bytes), Ok)?, ends[0]..ends[1]));
        let parts = starts.windows(2).map(part).collect::<Result<_>>()?;
        Ok(Self { points: points(bytes, count)?, parts })
    }

    /// The rings of a polygon record come in any order, and writers often wind them wrongly. So they are
    /// one polygon here, which the even-odd rule fills rightly whichever are its shells.
    pub fn add_to<S: InputScalar>(&self, builder: &mut DrawingBuilder<'_, S>) -> Result<()> {
        if self.parts.is_empty() {
            vertices(&self.points)?.into_iter().for_each(|point| builder.point(point));
        }
        let mut add = |role, points: &[[f64; 2]]| builder.path(role, |path| path.segments(&vertices(points)?));
        for (index, (kind, range)) in self.parts.iter().enumerate() {
            let points = &self.points[range.clone()];
            match kind {
                PartKind::Line => add(PathRole::Line, points)?,
                PartKind::OuterRing => add(PathRole::Shell, points)?,
                PartKind::Ring => add(PathRole::of_ring(index), points)?,
                PartKind::TriangleStrip | PartKind::TriangleFan => {
                    for corners in points.windows(3) {
                        let first = if *kind == PartKind::TriangleFan { points[0] } else { corners[0] };
                        add(PathRole::Shell, &[first, corners[1], corners[2], first])?;
                    }
                }
            }
        }
        Ok(())
    }
}

fn patch_kind(bytes: &mut ByteReader<'_>) -> Result<PartKind> {
    Ok(match bytes.u32(Little)? {
        0 => PartKind::TriangleStrip,
        1 => PartKind::TriangleFan,
        2 | 4 => PartKind::OuterRing,
        3 | 5 => PartKind::Ring,
        other => return Err(bytes.error(format_args!("{other} is not a type of part"))),
    })
}
