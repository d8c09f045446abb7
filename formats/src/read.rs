//! Reading a drawing, whatever its format.

use crate::builder::DrawingBuilder;
use crate::drawing::{Drawing, YAxis};
use crate::error::Result;
use crate::format::Format;
use crate::number::Decimals;
use crate::scalar::InputScalar;
use crate::{decode, dxf, exact, shapes, svg, wkt};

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

    /// Reads the content of a file. A number that `S` cannot hold is an error, and is never rounded to fit.
    pub fn read<S: InputScalar>(&self, content: &[u8]) -> Result<Drawing<S>> {
        self.read_str(&decode::text_of(content)?)
    }

    /// As [`read`](Self::read), for text that is decoded already.
    // Not inlined, so that crates downstream use the copy that one upstream has compiled.
    #[inline(never)]
    pub fn read_str<S: InputScalar>(&self, text: &str) -> Result<Drawing<S>> {
        let mut builder = DrawingBuilder::new(text, self.decimals);
        let read = match self.format.unwrap_or_else(|| detect(text)) {
            Format::Wkt => wkt::read::read(text, &mut builder),
            Format::Json => shapes::read::read(text, &mut builder),
            Format::Svg => svg::read::read(text, &mut builder),
            Format::Dxf => dxf::read(text, &mut builder),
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

fn detect(text: &str) -> Format {
    match text {
        _ if shapes::read::recognises(text) => Format::Json,
        _ if svg::read::recognises(text) => Format::Svg,
        _ if dxf::recognises(text.as_bytes()) => Format::Dxf,
        _ => Format::Wkt,
    }
}
