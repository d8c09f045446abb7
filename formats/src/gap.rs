//! Ends that should meet and do not.

use std::fmt;

use bezout::Point;

use crate::number::shortest;
use crate::text::counted;

/// Two loose ends. It displays as `0.01 between (4, 0) and (3.99, 0)`.
#[derive(Clone, Copy, Debug)]
pub struct Gap(pub [Point; 2]);

pub fn distance(a: Point, b: Point) -> f64 {
    libm::hypot(a.x - b.x, a.y - b.y)
}

/// A width to three digits, for a message.
pub fn roughly(width: f64) -> String {
    shortest(format!("{width:.2e}").parse().unwrap_or(width))
}

impl Gap {
    pub fn width(self) -> f64 {
        distance(self.0[0], self.0[1])
    }

    /// Whether it is within `limit`, as its decimals would be before they were rounded.
    pub fn is_within(self, limit: f64) -> bool {
        self.width() <= limit + self.0.into_iter().map(rounding_of).sum::<f64>()
    }
}

/// More than rounding to f64 can have moved a point.
pub fn rounding_of(point: Point) -> f64 {
    2.0 * f64::EPSILON * point.x.abs().max(point.y.abs())
}

impl fmt::Display for Gap {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [from, to] = self.0.map(|point| format!("({}, {})", shortest(point.x), shortest(point.y)));
        write!(f, "{} between {from} and {to}", roughly(self.width()))
    }
}

/// What to say of the gaps that were closed, if any were.
pub fn joined_note(widths: &[f64]) -> Option<String> {
    let widest = widths.iter().copied().reduce(f64::max)?;
    Some(format!("joined {}, of which the widest was {}", counted(widths.len(), "gap"), roughly(widest)))
}
