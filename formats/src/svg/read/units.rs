//! Lengths, and the viewports that they are measured in.

use roxmltree::Node;

use super::scanner::Scanner;
use super::xml::attribute;
use crate::error::{InputError, Result};
use crate::exact::{DrawingVector, ExactNumber, ExactTransform};
use crate::text::quote;

/// What a percentage is a share of.
#[derive(Clone, Copy)]
pub enum Along {
    Width,
    Height,
    Diagonal,
    Font,
}

/// What relative lengths refer to.
#[derive(Clone)]
pub struct Units {
    pub viewport: DrawingVector,
    pub font_size: ExactNumber,
    pub root_font_size: ExactNumber,
}

/// The rectangle of a `viewBox`.
pub struct ViewBox {
    corner: DrawingVector,
    pub size: DrawingVector,
}

const FONT_SIZE: i32 = 16;

/// As in a browser that is told no size.
impl Default for Units {
    fn default() -> Self {
        Self {
            viewport: DrawingVector(300.into(), 150.into()),
            font_size: FONT_SIZE.into(),
            root_font_size: FONT_SIZE.into(),
        }
    }
}

impl Units {
    /// A quantity in user units, of which an inch has 96.
    pub fn convert(&self, (number, unit): &(ExactNumber, String), along: Along) -> Result<ExactNumber> {
        let size = match &**unit {
            "" | "px" => return Ok(number.clone()),
            "in" => 96.into(),
            "cm" => ExactNumber::ratio(9600, 254),
            "mm" => ExactNumber::ratio(960, 254),
            "q" => ExactNumber::ratio(240, 254),
            "pt" => ExactNumber::ratio(4, 3),
            "pc" => 16.into(),
            "rem" => self.root_font_size.clone(),
            "em" => self.font_size.clone(),
            "ex" | "ch" => &self.font_size * ExactNumber::ratio(5, 10),
            "%" => self.whole(along) * ExactNumber::ratio(1, 100),
            _ => return Err(InputError::unsupported(format!("the unit {} is not supported", quote(unit)))),
        };
        Ok(number * size)
    }

    fn whole(&self, along: Along) -> ExactNumber {
        match along {
            Along::Width => self.viewport.0.clone(),
            Along::Height => self.viewport.1.clone(),
            Along::Diagonal => (self.viewport.dot(&self.viewport) * ExactNumber::ratio(5, 10)).sqrt(),
            Along::Font => self.font_size.clone(),
        }
    }

    pub fn parse(&self, text: &str, along: Along) -> Result<ExactNumber> {
        let mut scanner = Scanner::new(text);
        let quantity = scanner.quantity()?;
        scanner.finish()?;
        self.convert(&quantity, along)
    }

    /// The value of `font-size`, with the keywords of CSS Fonts 4 as browsers size them.
    pub fn parse_font_size(&self, text: &str) -> Option<ExactNumber> {
        Some(match &*text.to_ascii_lowercase() {
            "inherit" | "unset" | "revert" | "revert-layer" => self.font_size.clone(),
            "xx-small" => 9.into(),
            "x-small" => 10.into(),
            "small" => 13.into(),
            "medium" | "initial" => FONT_SIZE.into(),
            "large" => 18.into(),
            "x-large" => 24.into(),
            "xx-large" => 32.into(),
            "xxx-large" => 48.into(),
            "larger" => &self.font_size * ExactNumber::ratio(12, 10),
            "smaller" => &self.font_size * ExactNumber::ratio(10, 12),
            _ => self.parse(text, Along::Font).ok().filter(|size| !size.is_negative())?,
        })
    }

    /// The length in an attribute, unless that is missing or `auto`.
    pub fn length(&self, node: Node<'_, '_>, name: &str, along: Along) -> Result<Option<ExactNumber>> {
        let read = |text: &str| (text.trim() != "auto").then(|| self.parse(text, along)).transpose();
        Ok(attribute(node, name, read)?.flatten())
    }

    /// As [`length`](Self::length), for one that cannot be negative.
    pub fn size(&self, node: Node<'_, '_>, name: &str, along: Along) -> Result<Option<ExactNumber>> {
        match self.length(node, name, along)? {
            Some(size) if size.is_negative() => Err(InputError::invalid_shape(format!("\"{name}\" is negative"))),
            size => Ok(size),
        }
    }

    /// The sizes in two attributes, along the width and the height.
    pub fn sizes(&self, node: Node<'_, '_>, [x, y]: [&str; 2]) -> Result<[Option<ExactNumber>; 2]> {
        Ok([self.size(node, x, Along::Width)?, self.size(node, y, Along::Height)?])
    }

    /// The point in two attributes, each 0 if it is missing.
    pub fn point(&self, node: Node<'_, '_>, [x, y]: [&str; 2]) -> Result<DrawingVector> {
        let (x, y) = (self.length(node, x, Along::Width)?, self.length(node, y, Along::Height)?);
        Ok(DrawingVector(x.unwrap_or_default(), y.unwrap_or_default()))
    }
}

impl ViewBox {
    pub fn of(node: Node<'_, '_>) -> Result<Option<Self>> {
        attribute(node, "viewBox", |text| {
            let mut scanner = Scanner::new(text);
            let (corner, size) = (scanner.pair()?, scanner.pair()?);
            if size.0.is_negative() || size.1.is_negative() {
                return Err(InputError::invalid_shape("the size is negative"));
            }
            scanner.finish().map(|()| Self { corner, size })
        })
    }

    /// Fits the box into a viewport of `size` at the origin of `outer`, as `node` asks.
    pub fn fit(&self, node: Node<'_, '_>, size: &DrawingVector, outer: &ExactTransform) -> Result<ExactTransform> {
        let ratio =
            |port: &ExactNumber, own: &ExactNumber| if own.is_zero() { ExactNumber::default() } else { port / own };
        let (x, y) = (ratio(&size.0, &self.size.0), ratio(&size.1, &self.size.1));
        let fit = attribute(node, "preserveAspectRatio", AspectRatio::parse)?.unwrap_or(AspectRatio::Meet([1, 1]));
        let ([x, y], halves) = match fit {
            AspectRatio::Stretch => ([x, y], [0, 0]),
            AspectRatio::Meet(halves) => ([(); 2].map(|()| (&x).min(&y).clone()), halves),
            AspectRatio::Slice(halves) => ([(); 2].map(|()| (&x).max(&y).clone()), halves),
        };
        let slack = size - DrawingVector(&self.size.0 * &x, &self.size.1 * &y);
        let placed = outer.translated(&DrawingVector(
            slack.0 * ExactNumber::ratio(halves[0], 2),
            slack.1 * ExactNumber::ratio(halves[1], 2),
        ));
        placed.with_axes(placed.axes.scaled(&x, &y)).translated(&-&self.corner).shortened()
    }
}

/// A `preserveAspectRatio`, with how many halves of the spare width and height come before the box.
enum AspectRatio {
    Stretch,
    Meet([i32; 2]),
    Slice([i32; 2]),
}

impl AspectRatio {
    fn parse(text: &str) -> Result<Self> {
        let halves = |word: &str| {
            let (x, y) = word.strip_prefix('x')?.split_once('Y')?;
            let half = |name| (0..).zip(["Min", "Mid", "Max"]).find(|(_, known)| *known == name).map(|(half, _)| half);
            Some([half(x)?, half(y)?])
        };
        let words: Vec<_> = text.split_ascii_whitespace().filter(|&word| word != "defer").collect();
        let fit = match words[..] {
            ["none", ..] => Some(Self::Stretch),
            [alignment] | [alignment, "meet"] => halves(alignment).map(Self::Meet),
            [alignment, "slice"] => halves(alignment).map(Self::Slice),
            _ => None,
        };
        fit.ok_or_else(|| Scanner::new(text).expected("`none` or a value such as `xMidYMid meet`"))
    }
}
