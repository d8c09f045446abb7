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
    /// Well-known binary and EWKB, as bytes or in hexadecimal.
    #[doc(alias = "EWKB")]
    Wkb,
    /// The `.shp` file of an Esri Shapefile.
    Shapefile,
    /// A table with a column of WKT or hexadecimal WKB.
    Csv,
}

/// What to tell someone whose file has none of the formats.
pub const FORMATS: &str =
    "WKT, GeoJSON, SVG, DXF, WKB, a Shapefile, a table with a WKT column, or JSON Lines of shapes";
