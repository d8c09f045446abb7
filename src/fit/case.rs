//! The circles of all radii that have one pair of sides.

use num_traits::Zero;

use super::between::{Between, dispatch};
use super::guide::Guide;
use super::locus_kind::LocusKind;
use super::pairing::Pairing;
use super::range::RadiusRange;
use super::side::Side;
use super::solve::signs_of;
use crate::number::Scalar;
use num_rational::BigRational;

/// The circles of all radii that have one pair of sides. See [`Between::cases`].
///
/// # Laws
///
/// - [`fit_circle`](super::fit_circle) finds a circle with these sides, or a family of them, just
///   for the radii in [`radii`](Self::radii).
/// - The number of circles changes only at the ends of that range.
///
/// ```
/// use bezout::Circle;
/// use bezout::fit::{Between, LocusKind, Side};
///
/// let (hole, core) = (Circle::new([0, 0], 10)?, Circle::new([2, 0], 3)?);
/// let gap = Between::new(&hole, &core)?.case([Side::Inside, Side::Outside]).unwrap();
/// assert_eq!(gap.radii().to_string(), "2.5 <= r <= 4.5");
/// assert_eq!(gap.locus().unwrap().kind(), LocusKind::Ellipse);
/// # Ok::<(), bezout::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Case<'a, S = f64> {
    pub(super) between: Between<'a, S>,
    sides: [Side; 2],
    radii: RadiusRange,
    pub(super) kind: Option<LocusKind>,
}

impl<'a, S: Scalar> Between<'a, S> {
    /// Each pair of sides that a circle of some radius has.
    pub fn cases(self) -> Vec<Case<'a, S>> {
        let [first, second] = self.possible_sides();
        first.iter().flat_map(|&a| second.iter().filter_map(move |&b| self.case([a, b]))).collect()
    }

    /// The case with these `sides`, if a circle of some radius has them.
    pub fn case(self, sides: [Side; 2]) -> Option<Case<'a, S>> {
        let [first, second] = self.possible_sides();
        (first.contains(&sides[0]) && second.contains(&sides[1])).then(|| Case::new(self, sides))?
    }
}

impl<'a, S: Scalar> Case<'a, S> {
    /// For sides that the two shapes have.
    pub(super) fn new(between: Between<'a, S>, sides: [Side; 2]) -> Option<Self> {
        let [first, second] = between.reordered(sides);
        let (course, allowed) = dispatch!(between, pairing => (
            pairing.course(signs_of([first, second])),
            radii_of_side(pairing.0, first).intersection(radii_of_side(pairing.1, second))?,
        ));
        // Only two circles have two ranges: `w <= -d` and `w >= d`, where `d > |g|`. As `w + g` and
        // `w - g` are twice the offsets' radii up to a fixed sign, the sides allow just one of them.
        let radii = course.ranges.into_iter().find_map(|range| range.intersection(allowed.clone()))?;
        Some(Self { between, sides, radii, kind: course.kind })
    }

    /// How these circles lie with respect to the first shape, and to the second.
    pub fn sides(&self) -> [Side; 2] {
        self.sides
    }

    /// The radii for which such a circle exists.
    pub fn radii(&self) -> &RadiusRange {
        &self.radii
    }
}

fn radii_of_side<S: Scalar>(guide: impl Guide<S>, side: Side) -> RadiusRange {
    let zero = || BigRational::zero().into();
    match (side, guide.radius().and_then(S::to_rational)) {
        (Side::Inside, Some(own)) => RadiusRange::open(zero(), own.into()),
        (Side::Around, Some(own)) => RadiusRange::above(own.into()),
        _ => RadiusRange::above(zero()),
    }
}
