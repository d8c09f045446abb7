//! The byte order, type and SRID before a geometry.

use crate::binary::{ByteOrder, ByteReader};
use crate::error::Result;
use crate::wkt::header::GeometryType;

/// The flags of EWKB. ISO adds 1000 to the code for Z, and 2000 for M.
const HAS_Z: u32 = 1 << 31;
const HAS_M: u32 = 1 << 30;
pub const HAS_SRID: u32 = 1 << 29;

const CODES: [(u32, GeometryType); 15] = [
    (1, GeometryType::Point),
    (2, GeometryType::LineString),
    (3, GeometryType::Polygon),
    (4, GeometryType::MultiPoint),
    (5, GeometryType::MultiLineString),
    (6, GeometryType::MultiPolygon),
    (7, GeometryType::Collection),
    (8, GeometryType::CircularString),
    (9, GeometryType::CompoundCurve),
    (10, GeometryType::CurvePolygon),
    (11, GeometryType::MultiCurve),
    (12, GeometryType::MultiSurface),
    // A polyhedral surface, a TIN and a triangle.
    (15, GeometryType::MultiPolygon),
    (16, GeometryType::MultiPolygon),
    (17, GeometryType::Polygon),
];

#[derive(Clone, Copy)]
pub struct WkbHeader {
    pub order: ByteOrder,
    pub kind: GeometryType,
    /// The bytes of Z and M after each x and y.
    pub extra_bytes: usize,
    pub srid: Option<i32>,
}

impl WkbHeader {
    pub fn read(bytes: &mut ByteReader<'_>) -> Result<Self> {
        let order = match bytes.byte()? {
            0 => ByteOrder::Big,
            1 => ByteOrder::Little,
            other => return Err(bytes.error(format_args!("a WKB geometry starts with 0 or 1, found {other}"))),
        };
        let word = bytes.u32(order)?;
        let code = word & !(HAS_Z | HAS_M | HAS_SRID);
        let Some(&(_, kind)) = CODES.iter().find(|(known, _)| *known == code % 1000 && code < 4000) else {
            return Err(bytes.error(format_args!("{code} is not a type of WKB geometry")));
        };
        let extras = [(HAS_Z, 1), (HAS_M, 2)].map(|(flag, bit)| word & flag != 0 || (code / 1000) & bit != 0);
        let srid = (word & HAS_SRID != 0).then(|| bytes.u32(order)).transpose()?.map(u32::cast_signed);
        Ok(Self { order, kind, extra_bytes: 8 * extras.into_iter().filter(|&has| has).count(), srid })
    }
}

pub fn code_of(kind: GeometryType) -> u32 {
    CODES.iter().find(|(_, known)| *known == kind).map_or(0, |&(code, _)| code)
}

/// Whether a file that starts with `head` is WKB. No text starts with the byte 1, but UTF-16 may with 0.
pub fn recognises(head: &[u8]) -> bool {
    head.first() == Some(&1) || WkbHeader::read(&mut ByteReader::new(head, "")).is_ok()
}
