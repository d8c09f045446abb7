//! Coordinate reference systems, which are carried from input to output and never applied.

use std::fmt;

use crate::json::{JsonValue, JsonWriter};
use crate::text::excerpt;

const WGS_84: u32 = 4326;

/// The coordinate reference system that a file names.
#[derive(Clone, Debug, PartialEq, Eq)]
#[doc(alias("SRID", "SRS", "projection"))]
pub struct Crs {
    srid: Option<u32>,
    name: String,
    statement: CrsNotation,
}

/// How the file put it.
#[derive(Clone, Debug, PartialEq, Eq)]
enum CrsNotation {
    Srid,
    /// The value of GeoJSON's `crs`.
    GeoJson(String),
    /// The well-known text of a `.prj` file.
    Prj(String),
}

impl Crs {
    /// The system with this EPSG code. PostGIS has 0 and below for an unknown one.
    pub fn from_srid(srid: i64) -> Option<Self> {
        let srid = u32::try_from(srid).ok().filter(|&srid| srid > 0)?;
        Some(Self { srid: Some(srid), name: format!("EPSG:{srid}"), statement: CrsNotation::Srid })
    }

    /// From the `crs` member of the 2008 GeoJSON specification.
    pub(crate) fn from_geojson(crs: JsonValue<'_>) -> Option<Self> {
        let named = || crs.object().ok()?.get("properties").ok()??.object().ok()?.label(&["name", "code", "href"]);
        let name = named().or_else(|| crs.label())?;
        let upper = name.to_ascii_uppercase();
        let srid = match upper.rsplit([':', '/', '#']).next() {
            Some("CRS84") => Some(WGS_84),
            Some(code) if upper.contains("EPSG") || code == upper => code.parse().ok(),
            _ => None,
        };
        Some(Self { srid, name, statement: CrsNotation::GeoJson(crs.compact()) })
    }

    pub(crate) fn from_prj(text: &str) -> Option<Self> {
        let text = text.trim();
        let name = text.split('"').nth(1)?;
        let srid = outermost_code(text).or_else(|| esri_code(name));
        Some(Self { srid, name: name.into(), statement: CrsNotation::Prj(text.into()) })
    }

    /// Its EPSG code, if the file gives one or a name that is known.
    pub fn srid(&self) -> Option<u32> {
        self.srid
    }

    /// Whether the file gave it as an SRID, as EWKT and EWKB do.
    pub fn is_srid(&self) -> bool {
        self.statement == CrsNotation::Srid
    }

    /// Whether both have one code, or else one name.
    pub fn matches(&self, other: &Self) -> bool {
        self.srid.zip(other.srid).map_or_else(|| self.name.eq_ignore_ascii_case(&other.name), |(a, b)| a == b)
    }

    /// The value for GeoJSON's `crs`: the one that was read, if any was.
    pub fn to_geojson(&self) -> String {
        let name = match (&self.statement, self.srid) {
            (CrsNotation::GeoJson(json), _) => return json.clone(),
            (CrsNotation::Prj(text), None) => text.clone(),
            (_, srid) => format!("urn:ogc:def:crs:EPSG::{}", srid.unwrap_or_default()),
        };
        JsonWriter::text(|json| {
            json.object(|json| {
                json.key("type").word("name");
                json.key("properties").object(|json| json.key("name").string(&name));
            });
        })
    }
}

/// `EPSG:32633`, or else its name.
impl fmt::Display for Crs {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.srid {
            Some(srid) => write!(f, "EPSG:{srid}"),
            None => f.write_str(&excerpt(&self.name, 80)),
        }
    }
}

/// The code in a last member such as `AUTHORITY["EPSG","32633"]]`. One bracket deeper, it is a unit's.
fn outermost_code(text: &str) -> Option<u32> {
    let (_, rest) = text.rsplit_once("\"EPSG\"")?;
    let (code, after) = rest.split_once(']')?;
    (after.trim() == "]").then(|| code.trim_matches([',', ' ', '"']).parse().ok())?
}

/// Esri's files have no codes.
fn esri_code(name: &str) -> Option<u32> {
    let zone = |prefix, suffix, first: u32, last: u32| {
        let zone: u32 = name.strip_prefix(prefix)?.strip_suffix(suffix)?.parse().ok()?;
        (1..=last).contains(&zone).then(|| first + zone)
    };
    match name {
        "GCS_WGS_1984" => Some(WGS_84),
        "GCS_North_American_1983" => Some(4269),
        "GCS_ETRS_1989" => Some(4258),
        "WGS_1984_Web_Mercator_Auxiliary_Sphere" => Some(3857),
        "British_National_Grid" => Some(27700),
        _ => zone("WGS_1984_UTM_Zone_", "N", 32600, 60)
            .or_else(|| zone("WGS_1984_UTM_Zone_", "S", 32700, 60))
            .or_else(|| zone("NAD_1983_UTM_Zone_", "N", 26900, 23))
            .or_else(|| zone("ETRS_1989_UTM_Zone_", "N", 25800, 37)),
    }
}
