//! Points and lines of the projective plane.

use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{Signed, Zero};

use super::linear::Line;
use crate::error::Error;
use crate::number::Scalar;
use crate::primitive::Point;

/// Three coprime integers whose last that is not zero is positive: one name for each class.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
struct Homogeneous([BigInt; 3]);

impl Homogeneous {
    fn reduced(values: [BigInt; 3]) -> Option<Self> {
        let sign = values.iter().rfind(|value| !value.is_zero())?.signum();
        let divisor = values[0].gcd(&values[1]).gcd(&values[2]) * sign;
        Some(Self(values.map(|value| value / &divisor)))
    }

    fn from_rationals(values: [BigRational; 3]) -> Result<Self, Error> {
        let common: BigInt = values.iter().map(BigRational::denom).product();
        Self::reduced(values.map(|value| value.numer() * (&common / value.denom()))).ok_or(Error::AllCoordinatesZero)
    }

    fn cross(&self, other: &Self) -> Option<Self> {
        let (a, b) = (&self.0, &other.0);
        Self::reduced([(1, 2), (2, 0), (0, 1)].map(|(i, j)| &a[i] * &b[j] - &a[j] * &b[i]))
    }
}

fn exact(value: &impl Scalar) -> Result<BigRational, Error> {
    value.validate()?;
    value.to_rational().ok_or(Error::NotFinite)
}

/// The point `(x / w, y / w)`, or a direction if `w` is zero.
///
/// It is made from any scalar and held as big integers, so joins and meets can be chained without
/// ever rounding. Multiples of one triple are equal.
///
/// ```
/// use bezout::{HomogeneousLine, HomogeneousPoint};
///
/// let rail = HomogeneousPoint::new(0, 0, 1)?.join(&HomogeneousPoint::new(2, 1, 1)?).unwrap();
/// let other_rail = HomogeneousLine::new(1, -2, 7)?;
/// let horizon = rail.meet(&other_rail).unwrap();
/// assert_eq!(horizon, HomogeneousPoint::new(2, 1, 0)?);
/// assert!(horizon.is_at_infinity() && rail.contains(&horizon));
/// # Ok::<(), bezout::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct HomogeneousPoint(Homogeneous);

/// The undirected line `a x + b y + c w = 0`. See [`HomogeneousPoint`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct HomogeneousLine(Homogeneous);

impl HomogeneousPoint {
    /// From three coordinates that are not all zero.
    pub fn new<S: Scalar>(x: S, y: S, w: S) -> Result<Self, Error> {
        Homogeneous::from_rationals([exact(&x)?, exact(&y)?, exact(&w)?]).map(Self)
    }

    /// From an ordinary point.
    pub fn from_point<S: Scalar>(point: impl Into<Point<S>>) -> Result<Self, Error> {
        let point = point.into();
        Self::new(exact(&point.x)?, exact(&point.y)?, exact(&1)?)
    }

    /// `x`, `y` and `w` in lowest terms.
    pub fn coordinates(&self) -> &[BigInt; 3] {
        &self.0.0
    }

    /// The line through both points, unless they are one.
    pub fn join(&self, other: &Self) -> Option<HomogeneousLine> {
        self.0.cross(&other.0).map(HomogeneousLine)
    }

    /// Whether this is the common point of parallel lines.
    pub fn is_at_infinity(&self) -> bool {
        self.coordinates()[2].is_zero()
    }

    /// The exact ordinary point, unless it is at infinity. [`Scalar::nearest_f64`] rounds it.
    pub fn to_point(&self) -> Option<Point<BigRational>> {
        let [x, y, w] = self.coordinates().clone();
        (!w.is_zero()).then(|| Point::new(BigRational::new(x, w.clone()), BigRational::new(y, w)))
    }
}

impl HomogeneousLine {
    /// From three coefficients that are not all zero.
    pub fn new<S: Scalar>(a: S, b: S, c: S) -> Result<Self, Error> {
        HomogeneousPoint::new(a, b, c).map(|dual| Self(dual.0))
    }

    /// `a`, `b` and `c` in lowest terms.
    pub fn coefficients(&self) -> &[BigInt; 3] {
        &self.0.0
    }

    /// The common point, which is at infinity for parallels, unless the lines are one.
    pub fn meet(&self, other: &Self) -> Option<HomogeneousPoint> {
        self.0.cross(&other.0).map(HomogeneousPoint)
    }

    /// Whether `point` is on this line.
    pub fn contains(&self, point: &HomogeneousPoint) -> bool {
        self.coefficients().iter().zip(point.coordinates()).map(|(a, b)| a * b).sum::<BigInt>().is_zero()
    }

    /// The exact ordinary line, unless this is the line at infinity.
    pub fn to_line(&self) -> Option<Line<BigRational>> {
        let [a, b, c] = self.coefficients().clone().map(BigRational::from);
        Line::from_coefficients(a, b, c).ok()
    }
}
