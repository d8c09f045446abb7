//! Intervals of radii, with exact ends.

use std::cmp::Ordering;
use std::fmt;
use std::ops::Bound::{self, Excluded, Included, Unbounded};
use std::ops::RangeBounds;

use crate::algebra::Real;
use crate::number::Scalar;

/// The radii for which a [`Case`](super::Case) exists. It is never empty.
///
/// An included end is a limit radius. An excluded one is zero, or the radius of a given circle.
/// It displays with rounded ends, as in `0 < r <= 1.5`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct RadiusRange {
    lower: Bound<Real>,
    upper: Bound<Real>,
}

impl RadiusRange {
    pub(super) const ALL: Self = Self { lower: Unbounded, upper: Unbounded };

    pub(super) fn closed(least: Real, most: Real) -> Self {
        Self { lower: Included(least), upper: Included(most) }
    }

    pub(super) fn at_least(least: Real) -> Self {
        Self { lower: Included(least), upper: Unbounded }
    }

    pub(super) fn at_most(most: Real) -> Self {
        Self { lower: Unbounded, upper: Included(most) }
    }

    pub(super) fn above(limit: Real) -> Self {
        Self { lower: Excluded(limit), upper: Unbounded }
    }

    pub(super) fn open(lower: Real, upper: Real) -> Self {
        Self { lower: Excluded(lower), upper: Excluded(upper) }
    }

    /// The radii in both, unless there are none.
    pub(super) fn intersection(self, other: Self) -> Option<Self> {
        let lower = tighter(self.lower, other.lower, Ordering::Greater);
        let upper = tighter(self.upper, other.upper, Ordering::Less);
        let is_empty = match (&lower, &upper) {
            (Included(least), Included(most)) => least > most,
            (Included(least) | Excluded(least), Included(most) | Excluded(most)) => least >= most,
            _ => false,
        };
        (!is_empty).then_some(Self { lower, upper })
    }

    /// Whether `radius` is in this range. The answer is exact.
    pub fn holds(&self, radius: &impl Scalar) -> bool {
        radius.to_rational().is_some_and(|radius| self.contains(&Real::from(radius)))
    }

    /// The least and the greatest finite `f64` in this range, unless it holds none.
    pub fn floats(&self) -> Option<[f64; 2]> {
        let inward = |end: &Bound<Real>, step: fn(f64) -> f64| {
            let nearest = value(end).map_or(f64::MAX, Real::to_f64);
            [nearest, step(nearest)].into_iter().find(|radius| self.holds(radius))
        };
        Some([inward(&self.lower, f64::next_up)?, inward(&self.upper, f64::next_down)?])
    }
}

fn value(end: &Bound<Real>) -> Option<&Real> {
    match end {
        Included(value) | Excluded(value) => Some(value),
        Unbounded => None,
    }
}

/// The end that lies further `inward`.
fn tighter(first: Bound<Real>, second: Bound<Real>, inward: Ordering) -> Bound<Real> {
    let keeps_first = match (value(&first), value(&second)) {
        (Some(a), Some(b)) => match a.cmp(b) {
            Ordering::Equal => matches!(first, Excluded(_)),
            order => order == inward,
        },
        (first, _) => first.is_some(),
    };
    if keeps_first { first } else { second }
}

impl RangeBounds<Real> for RadiusRange {
    fn start_bound(&self) -> Bound<&Real> {
        self.lower.as_ref()
    }

    fn end_bound(&self) -> Bound<&Real> {
        self.upper.as_ref()
    }
}

impl fmt::Display for RadiusRange {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let number = |end: &Real| format!("{:?}", end.to_f64()).trim_end_matches(".0").to_owned();
        let relation = |end: &Bound<Real>| if matches!(end, Included(_)) { "<=" } else { "<" };
        let (least, most) = (value(&self.lower), value(&self.upper));
        if let Some(only) = least.filter(|_| least == most) {
            return f.pad(&format!("r = {}", number(only)));
        }
        let before = least.map(|least| format!("{} {} ", number(least), relation(&self.lower)));
        let after = most.map(|most| format!(" {} {}", relation(&self.upper), number(most)));
        f.pad(&format!("{}r{}", before.unwrap_or_default(), after.unwrap_or_default()))
    }
}
