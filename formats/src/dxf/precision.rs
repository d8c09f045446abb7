//! How far a file's printing may have moved the ends of its curves.

use super::records::{DxfRecord, Group};
use crate::exact::{DrawingVector, ExactTransform};

/// Programs compute with about 16 digits, and lose the last few of them.
const MOST_DIGITS: i32 = 12;

/// Short numbers may be so because they are round. So two printed points are taken to have at least this many
/// places and digits: 3.99 is not 4.
const LEAST_PLACES: i32 = 6;

/// The last place of the most precise of some numbers.
#[derive(Clone, Copy, Default)]
struct Digits {
    places: i32,
    significant: i32,
    /// Whether a number with all those places ends in 0, which shows that they are the file's format.
    is_padded: bool,
    largest: f64,
}

impl Digits {
    fn add(&mut self, text: &str) {
        let Some(value) = text.parse::<f64>().ok().filter(|value| value.is_finite()) else { return };
        let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
        let count = |digits: &str| digits.bytes().filter(u8::is_ascii_digit).count().min(99) as i32;
        let places = mantissa
            .split_once('.')
            .map_or(0, |(_, places)| count(places))
            .saturating_sub(exponent.parse().unwrap_or(0));
        self.is_padded =
            (self.is_padded && places <= self.places) || (places >= self.places && mantissa.ends_with('0'));
        self.places = self.places.max(places);
        self.significant = self.significant.max(count(mantissa.trim_start_matches(['-', '+', '0', '.'])));
        self.largest = self.largest.max(value.abs());
    }

    /// One unit in the last place of a number of this `size`, with at least `least_places`.
    fn unit(self, size: f64, least_places: i32) -> f64 {
        let magnitude = |size: f64| libm::log10(size.max(f64::MIN_POSITIVE)).floor() + 1.0;
        let by_places = -f64::from(self.places.max(least_places));
        let by_digits =
            magnitude(size) - f64::from(self.significant.max(LEAST_PLACES + i32::from(self.places < 2) * MOST_DIGITS));
        libm::exp10(by_places.max(by_digits).max(magnitude(self.largest) - f64::from(MOST_DIGITS)))
    }
}

/// The precision of a file's coordinates and angles.
#[derive(Clone, Copy, Default)]
pub struct PrintedPrecision {
    lengths: Digits,
    angles: Digits,
}

fn is_length(group: &Group<'_>) -> bool {
    matches!(group.code, 10 | 11 | 20 | 21)
}

impl PrintedPrecision {
    pub fn of(records: &[DxfRecord<'_>]) -> Self {
        const CURVES: [&str; 8] = ["LINE", "ARC", "CIRCLE", "ELLIPSE", "SPLINE", "LWPOLYLINE", "VERTEX", "HATCH"];
        let mut precision = Self::default();
        let curves = records.iter().filter(|record| CURVES.iter().any(|kind| record.is(kind)));
        for group in curves.flat_map(|record| record.groups()) {
            if is_length(group) {
                precision.lengths.add(group.value);
            } else if matches!(group.code, 50 | 51) {
                precision.angles.add(group.value);
            }
        }
        precision
    }

    /// The slack of the ends of an entity or of a hatch's edge, in the drawing.
    ///
    /// Two printed points that differ by a unit in x and in y are √2 units apart, so each has 0.75. The end of an arc
    /// is off by √2/2 units for its centre, 1/2 for its radius and half an angle's unit along it, and must reach a
    /// point that is off by √2/2.
    pub fn slack(self, record: DxfRecord<'_>, world: &ExactTransform) -> f64 {
        let number = |code| record.text(code).and_then(|text| text.parse::<f64>().ok()).unwrap_or(0.0);
        let sizes =
            record.groups().iter().filter(|group| is_length(group)).filter_map(|group| group.value.parse::<f64>().ok());
        let size = sizes.fold(0.0, |size: f64, value| size.max(value.abs()));
        let is_elliptic = record.is("ELLIPSE") || (record.text(50).is_some() && record.text(11).is_some());
        let local = if is_elliptic || record.text(50).is_some() {
            let radius = if is_elliptic { libm::hypot(number(11), number(21)) } else { number(40).abs() };
            let unit = self.lengths.unit(size + radius, if self.lengths.is_padded { 2 } else { 3 });
            let turn = match () {
                () if record.is("ELLIPSE") => self.lengths.unit(1.0, 4),
                () if [50, 51].iter().all(|&code| number(code) % 90.0 == 0.0) => 0.0,
                () => self.angles.unit(360.0, 2).to_radians() / 2.0,
            };
            2.0 * unit + radius * turn
        } else {
            0.75 * self.lengths.unit(size, LEAST_PLACES)
        };
        let length = |DrawingVector(x, y): &DrawingVector| libm::hypot(x.nearest(), y.nearest());
        let slack = local * length(&world.axes.u).max(length(&world.axes.v));
        if slack.is_finite() { slack } else { 0.0 }
    }
}
