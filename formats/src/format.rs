//! The formats that hold drawings.

/// A format of files of shapes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Format {
    /// Well-known text, with the curves of SQL/MM.
    Wkt,
    /// GeoJSON and the shapes of the wire format, which one file may mix.
    #[doc(alias = "GeoJSON", alias = "JSON Lines")]
    Json,
    /// The outlines of the shapes that a viewer would show.
    Svg,
    /// Model space seen from above, from text or binary files.
    Dxf,
}

/// What to tell someone whose file has none of the formats.
pub const FORMATS: &str = "WKT, GeoJSON, SVG, DXF or JSON Lines of shapes";
