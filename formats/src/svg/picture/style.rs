//! How a layer looks.

use std::fmt;

use super::escape::Escaped;

/// A symbol for a point. The shapes differ so that colour is not needed to tell them apart.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Marker {
    /// Two diagonal strokes.
    Cross,
    /// A filled triangle.
    Triangle,
    /// A filled diamond.
    Diamond,
    /// An open circle, wide enough to go round any of the others.
    Ring,
}

impl Marker {
    /// Path data that draws the symbol around the current point.
    pub(super) fn outline(self) -> &'static str {
        match self {
            Self::Cross => "m-4-4l8 8m0-8l-8 8",
            Self::Triangle => "m0-5l4.5 8h-9z",
            Self::Diamond => "m0-4.5l4.5 4.5-4.5 4.5-4.5-4.5z",
            Self::Ring => "m-9 0a9 9 0 0 0 18 0a9 9 0 0 0-18 0z",
        }
    }
}

/// The look of everything in one layer, and of its entry in the legend.
#[derive(Clone, Copy, Debug)]
pub struct Style {
    colour: &'static str,
    width: f64,
    pub(super) marker: Option<Marker>,
    pub(super) fill: Option<&'static str>,
}

impl Style {
    /// Curves in a CSS `colour`, `width` pixels wide.
    pub const fn line(colour: &'static str, width: f64) -> Self {
        Self { colour, width, marker: None, fill: None }
    }

    /// As [`Self::line`], with the inside of each element filled even-odd.
    pub const fn area(colour: &'static str, width: f64, fill: &'static str) -> Self {
        Self { fill: Some(fill), ..Self::line(colour, width) }
    }

    /// Points shown as `marker`, in a CSS `colour`.
    pub const fn marker(colour: &'static str, marker: Marker) -> Self {
        let width = if matches!(marker, Marker::Cross) { 2.0 } else { 1.3 };
        Self { colour, width, marker: Some(marker), fill: None }
    }
}

/// The style as SVG attributes.
impl fmt::Display for Style {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { colour, width, marker, fill } = *self;
        if fill.is_some() {
            f.write_str(r#"fill-rule="evenodd" "#)?;
        }
        let fill =
            if matches!(marker, Some(Marker::Triangle | Marker::Diamond)) { colour } else { fill.unwrap_or("none") };
        let (colour, fill) = (Escaped(colour), Escaped(fill));
        write!(f, r#"stroke="{colour}" stroke-width="{width}" fill="{fill}""#)
    }
}
