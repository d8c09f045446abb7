//! The path of a fitted circle's centre.

use std::f64::consts::FRAC_PI_2;

use super::between::dispatch;
use super::case::Case;
use super::locus_kind::LocusKind;
use super::pairing::{OffsetIntersection, Pairing, Signs, offsets};
use super::side::Branch;
use super::solve::signs_of;
use crate::number::{Exact, Num, Scalar};
use crate::primitive::Point;

/// The path that the centre of a [`Case`] follows. Its parameter is the radius.
///
/// Its two branches are mirror images, which join at a limit radius. For two lines, and for shapes
/// that touch each other, they are one.
///
/// ```
/// use bezout::fit::{Between, Branch, LocusKind};
/// use bezout::{Line, Point};
///
/// let (floor, focus) = (Line::through([0, 0], [1, 0])?, Point::new(0, 2));
/// let cases = Between::new(&floor, &focus)?.cases();
/// let locus = cases[0].locus().unwrap();
/// assert_eq!(locus.kind(), LocusKind::Parabola);
/// assert_eq!(locus.sample(Branch::Right, 5.0, 1), [(1.0, Point::new(0.0, 1.0)), (5.0, Point::new(4.0, 5.0))]);
/// # Ok::<(), bezout::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Locus<'a, S = f64> {
    case: &'a Case<'a, S>,
    kind: LocusKind,
}

impl<S: Scalar> Case<'_, S> {
    /// The path that the centre follows as the radius varies. It is `None` if each radius has a
    /// continuous family of circles: for parallel lines, and for shapes with one centre.
    pub fn locus(&self) -> Option<Locus<'_, S>> {
        Some(Locus { case: self, kind: self.kind? })
    }
}

impl<S: Scalar> Locus<'_, S> {
    /// The kind of curve.
    pub fn kind(&self) -> LocusKind {
        self.kind
    }

    /// The nearest `f64`s to the centre for `radius`, if that is in the case's range.
    pub fn center_at(&self, radius: f64, branch: Branch) -> Option<Point> {
        let between = self.case.between;
        let signs = signs_of(between.reordered(self.case.sides()));
        let center = || dispatch!(between, pairing => center(pairing, radius, signs, branch));
        self.case.radii().holds(&radius).then(center)
    }

    /// Radii and their centres, for a polyline of at most `chords` chords along one branch. They run
    /// from the least `f64` in the case's range to the greatest that does not exceed `largest`.
    ///
    /// They crowd toward both ends, since near a limit the centre moves as the root of the radius.
    pub fn sample(&self, branch: Branch, largest: f64, chords: u16) -> Vec<(f64, Point)> {
        let Some([first, last]) = self.case.radii().floats().filter(|[first, _]| *first <= largest) else {
            return Vec::new();
        };
        let last = last.min(largest);
        let share = |step: u16| libm::sin(FRAC_PI_2 * f64::from(step) / f64::from(chords));
        let before_last = (0..chords).map(share).map(|sine| (first + (last - first) * (sine * sine)).min(last));
        let mut radii: Vec<_> = before_last.chain([last]).collect();
        radii.dedup();
        radii.into_iter().filter_map(|radius| Some((radius, self.center_at(radius, branch)?))).collect()
    }
}

/// In exact arithmetic alone, which holds both the radius and any scalar.
fn center<'a, S: Scalar>(pairing: impl Pairing<'a, S>, radius: f64, signs: Signs, branch: Branch) -> Point {
    let radius = Num::<Exact>::load(&radius);
    let (Ok(equations), Ok(meeting)) = (pairing.equations(), pairing.meeting(&radius, signs));
    let toward = if meeting == OffsetIntersection::Mirrored { branch.sign() } else { crate::Sign::Zero };
    let Ok(center) = pairing.center(&offsets(&radius, signs, &equations)).toward(toward).surd().round();
    center.into()
}
