//! From the plane to pixels. Viewers compute in single precision, so no transform is left to them.

use super::points::Xy;
use crate::drawing::YAxis;

/// The width of every picture, and the most that its drawing is high, in pixels.
pub const SIDE: f64 = 1000.0;
/// The space round the drawing, in pixels.
pub const MARGIN: f64 = 30.0;

/// Maps an extent onto the picture, with both axes at one scale.
#[derive(Clone, Debug)]
pub struct Viewport {
    /// The top left corner of the extent, times `shrink`.
    corner: Xy,
    /// 1 or -1: which way each coordinate runs as that of the pixel grows.
    signs: Xy,
    /// A half where a difference of two coordinates could overflow, and otherwise 1.
    shrink: f64,
    /// The longer side of the extent, times `shrink`.
    span: f64,
    /// The pixel of the corner.
    offset: Xy,
    /// The height of the drawing with its margins, in pixels.
    pub height: f64,
}

impl Viewport {
    pub fn new([low, high]: [Xy; 2], y_axis: YAxis) -> Self {
        const LEAST_HEIGHT: f64 = 100.0;
        let shrink = if (0..2).all(|i| (high[i] - low[i]).is_finite()) { 1.0 } else { 0.5 };
        let size = [0, 1].map(|i| high[i] * shrink - low[i] * shrink);
        let span = Some(size[0].max(size[1])).filter(|&span| span > 0.0).unwrap_or(1.0);
        let [width, used_height] = size.map(|length| Self::pixels(length, span));
        let height = used_height.max(LEAST_HEIGHT).ceil() + 2.0 * MARGIN;
        let offset = [(SIDE - width) / 2.0, (height - used_height) / 2.0];
        let (top, sign) = if y_axis == YAxis::Up { (high[1], -1.0) } else { (low[1], 1.0) };
        Self { corner: [low[0] * shrink, top * shrink], signs: [1.0, sign], shrink, span, offset, height }
    }

    /// The pixel of `point`, unless it is past the range of f64.
    pub fn pixel(&self, point: Xy) -> Option<Xy> {
        let from_corner = self.direction([0, 1].map(|i| point[i] * self.shrink - self.corner[i]));
        let pixel = [0, 1].map(|i| self.offset[i] + Self::pixels(from_corner[i], self.span));
        pixel.iter().all(|coordinate| coordinate.is_finite()).then_some(pixel)
    }

    /// The point at `pixel`.
    pub fn point(&self, pixel: Xy) -> Xy {
        let from_corner =
            self.direction([0, 1].map(|i| (pixel[i] - self.offset[i]) / Self::pixels(1.0, 1.0) * self.span));
        [0, 1].map(|i| (self.corner[i] + from_corner[i]) / self.shrink)
    }

    /// A direction of the plane as one of the picture, or the reverse.
    pub fn direction(&self, vector: Xy) -> Xy {
        [0, 1].map(|i| vector[i] * self.signs[i])
    }

    /// Dividing first keeps the quotient near 1, whatever the magnitude.
    fn pixels(length: f64, span: f64) -> f64 {
        length / span * (SIDE - 2.0 * MARGIN)
    }
}
