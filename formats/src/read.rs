//! Reading a drawing, whatever its format.

use crate::areas::{AreaOptions, Areas, assemble};
use crate::builder::{DrawingBuilder, Purpose};
use crate::content::{ASSUMED_ENCODING, Content, Wanted, table_in};
use crate::drawing::{Drawing, YAxis};
use crate::error::{InputError, Result};
use crate::format::Format;
use crate::number::Decimals;
use crate::scalar::InputScalar;
use crate::shapefile::Sidecars;
use crate::{dxf, exact, shapefile, shapes, svg, wkb, wkt};

/// Reads the shapes in the content of a file, with each number as the nearest `f64`.
///
/// The content says what format and encoding it has. [`ReadOptions`] has the other choices.
///
/// ```
/// let drawing = bezout_formats::read("POLYGON ((0 0, 4 0, 0 3, 0 0))")?;
/// assert_eq!((drawing.features.len(), drawing.edges.len()), (1, 3));
///
/// let error = bezout_formats::read("LINESTRING (0 0,\n 1 x)").unwrap_err();
/// assert_eq!(error.to_string(), "line 2, column 4: `x` is not a finite number");
/// # Ok::<(), bezout_formats::InputError>(())
/// ```
pub fn read(content: impl AsRef<[u8]>) -> Result<Drawing> {
    // Not generic, so the readers are compiled for f64 here, fully optimised, and once for all who use them.
    #[inline(never)]
    fn read_bytes(content: &[u8]) -> Result<Drawing> {
        ReadOptions::new().read(content)
    }
    read_bytes(content.as_ref())
}

/// How a drawing is read.
///
/// ```
/// use bezout::{BigRational, Shape};
/// use bezout_formats::{Decimals, Format, ReadOptions};
///
/// let options = ReadOptions::new().format(Format::Wkt).decimals(Decimals::Exact);
/// let drawing = options.read::<BigRational>(b"LINESTRING (0 0, 0.1 1)")?;
/// let [_, end] = drawing.edges[0].as_segment().unwrap();
/// assert_eq!(end.x.to_string(), "1/10");
/// assert!(options.read::<BigRational>(b"<svg/>").is_err());
/// # Ok::<(), bezout_formats::InputError>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct ReadOptions {
    decimals: Decimals,
    format: Option<Format>,
    join: Option<f64>,
}

impl ReadOptions {
    /// Any format, with each decimal standing for the nearest `f64`.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets what a decimal stands for.
    #[must_use]
    pub fn decimals(self, decimals: Decimals) -> Self {
        Self { decimals, ..self }
    }

    /// Reads this format and no other.
    #[must_use]
    pub fn format(self, format: Format) -> Self {
        Self { format: Some(format), ..self }
    }

    /// Closes gaps up to this `width` with a segment, and says so in a note: those in a ring, and for
    /// [`read_areas`](Self::read_areas), those between loose lines.
    #[must_use]
    pub fn join(self, width: f64) -> Self {
        Self { join: Some(width), ..self }
    }

    /// Reads the content of a file. A number that `S` cannot hold is an error, and is never rounded to fit.
    pub fn read<S: InputScalar>(&self, content: &[u8]) -> Result<Drawing<S>> {
        self.read_content(&Content::of(content, Wanted::Shapes)?)
    }

    /// As [`read`](Self::read), for text that is decoded already.
    pub fn read_str<S: InputScalar>(&self, text: &str) -> Result<Drawing<S>> {
        self.read_content(&Content::Text(text.into()))
    }

    /// As [`read`](Self::read), for a `.shp` file with the attributes and coordinate system beside it.
    pub fn read_shapefile<S: InputScalar>(&self, shp: Vec<u8>, sidecars: Sidecars) -> Result<Drawing<S>> {
        self.read_content(&Content::Shapefile(shp, sidecars))
    }

    /// Reads what a file fills, by the rules of its format: each SVG shape by its own `fill-rule`, and in DXF, loose
    /// lines chained into outlines, of which one inside another is a hole.
    ///
    /// ```
    /// use bezout_formats::{AreaOptions, ReadOptions};
    ///
    /// let frame = br#"<svg><path fill-rule="evenodd" d="M0 0H10V10H0Z M2 2H8V8H2Z"/><rect width="3" height="3"/></svg>"#;
    /// assert_eq!(ReadOptions::new().read_areas::<f64>(frame, AreaOptions::default())?.union().area(), 65.0);
    /// # Ok::<(), bezout_formats::InputError>(())
    /// ```
    pub fn read_areas<S: InputScalar>(&self, content: &[u8], options: AreaOptions) -> Result<Areas<S>> {
        self.read_content_areas(&Content::of(content, Wanted::Shapes)?, options)
    }

    #[doc(hidden)]
    #[inline(never)]
    pub fn read_content_areas<S: InputScalar>(&self, content: &Content<'_>, options: AreaOptions) -> Result<Areas<S>> {
        assemble(self.read_for(Purpose::Areas, content)?, options, self.join)
    }

    #[doc(hidden)]
    pub fn read_content<S: InputScalar>(&self, content: &Content<'_>) -> Result<Drawing<S>> {
        self.read_for(Purpose::Edges, content)
    }

    // Not inlined, so that crates downstream use the copy that one upstream has compiled.
    #[inline(never)]
    fn read_for<S: InputScalar>(&self, purpose: Purpose, content: &Content<'_>) -> Result<Drawing<S>> {
        let text = content.text().unwrap_or_default();
        let mut builder = DrawingBuilder::new(text, self.decimals);
        (builder.purpose, builder.gaps.limit) = (purpose, self.join);
        if let Content::Windows1252(_) = content {
            builder.note(ASSUMED_ENCODING);
        }
        let other = |format| InputError::syntax(format!("the file is not in the format {format:?}"));
        let read = match (content, self.format.unwrap_or_else(|| detect(content))) {
            (Content::Mesh(_), _) => {
                Err(InputError::unsupported("this is a mesh in space, where shapes in the plane are needed"))
            }
            (Content::Wkb(bytes), Format::Wkb) => wkb::read::read(bytes, &mut builder),
            (Content::Shapefile(shp, sidecars), Format::Shapefile) => shapefile::read(shp, sidecars, &mut builder),
            (Content::Wkb(_) | Content::Shapefile(..), format) | (_, format @ Format::Shapefile) => Err(other(format)),
            (_, Format::Wkt) => wkt::read::read(text, &mut builder),
            (_, Format::Json) => shapes::read::read(text, &mut builder),
            (_, Format::Svg) => svg::read::read(text, &mut builder),
            (_, Format::Dxf) => dxf::read(text, &mut builder),
            (_, Format::Wkb) => wkb::hex::read(text, &mut builder),
            (_, Format::Csv) => table_in(text).ok_or_else(|| other(Format::Csv))?.read(&mut builder),
        };
        read.map(|()| builder.finish()).map_err(|error| error.located(text))
    }

    /// Reads SVG path data by itself, as in a `d` attribute. It may be empty.
    #[inline(never)]
    pub fn read_path<S: InputScalar>(&self, data: &str) -> Result<Drawing<S>> {
        let mut builder = DrawingBuilder::new(data, self.decimals);
        builder.set_y_axis(YAxis::Down);
        let read = exact::build(&mut builder, |drawing| svg::read::draw_path(data, drawing));
        read.map(|()| builder.finish()).map_err(|error| error.located(data))
    }
}

fn detect(content: &Content<'_>) -> Format {
    match content {
        Content::Wkb(_) => Format::Wkb,
        Content::Shapefile(..) => Format::Shapefile,
        Content::Windows1252(_) => Format::Csv,
        Content::Text(text) if shapes::read::recognises(text) => Format::Json,
        Content::Text(text) if svg::read::recognises(text) => Format::Svg,
        Content::Text(text) if dxf::recognises(text.as_bytes()) => Format::Dxf,
        Content::Text(text) if wkb::hex::recognises(text) => Format::Wkb,
        Content::Text(text) if table_in(text).is_some() => Format::Csv,
        Content::Text(_) | Content::Mesh(_) => Format::Wkt,
    }
}
