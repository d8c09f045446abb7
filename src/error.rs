//! Why an input was refused.

use std::fmt;

/// Why an input was refused. Its `Display` text names the cause.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// A number is NaN or infinite.
    NotFinite,
    /// A direction is the zero vector.
    ZeroDirection,
    /// The two points that should define a line are one.
    CoincidentPoints,
    /// A radius is zero or negative.
    RadiusNotPositive,
    /// A cylinder's height is zero or negative.
    HeightNotPositive,
    /// A cylinder's axis is the zero vector, or its ends are one point.
    ZeroAxis,
    /// A plane's normal is the zero vector.
    ZeroNormal,
    /// The three points that should define a plane are in a row.
    CollinearPoints,
    /// A polyhedron was given no points.
    NoPoints,
    /// There is no test for two solids of these kinds.
    UnsupportedPair,
    /// All three homogeneous coordinates are zero.
    AllCoordinatesZero,
    /// Slices that go together have different lengths.
    LengthsDiffer,
    /// A parameter lies outside the curve's range.
    ParameterOutOfRange,
    /// A tangent was asked of a shape that is a single point.
    NoTangent,
    /// The operation needs a point, segment, ray or line.
    NotLinear,
    /// The result cannot be held as a shape in the scalar type.
    NotRepresentable,
    /// The input is past a stated limit.
    Limit {
        /// What is too large.
        what: &'static str,
        /// The most that is accepted.
        most: usize,
    },
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::NotFinite => "a number is NaN or infinite",
            Self::ZeroDirection => "a direction is zero",
            Self::CoincidentPoints => "a line needs two different points",
            Self::RadiusNotPositive => "a radius is not positive",
            Self::HeightNotPositive => "a height is not positive",
            Self::ZeroAxis => "a cylinder's axis is zero",
            Self::ZeroNormal => "a plane's normal is zero",
            Self::CollinearPoints => "a plane needs three points that are not in a row",
            Self::NoPoints => "a polyhedron needs at least one point",
            Self::UnsupportedPair => {
                "there is no test for this pair of solids: a cylinder goes with a cylinder or sphere, \
                 a capsule with a capsule or sphere, and a polyhedron with a polyhedron"
            }
            Self::AllCoordinatesZero => "all homogeneous coordinates are zero",
            Self::LengthsDiffer => "slices that go together have different lengths",
            Self::ParameterOutOfRange => "a parameter is outside the curve's range",
            Self::NoTangent => "a single point has no tangent",
            Self::NotLinear => "the shape is not a point, segment, ray or line",
            Self::NotRepresentable => "the result cannot be held in the scalar type",
            Self::Limit { what, most } => return write!(f, "{what} is past the limit of {most}"),
        })
    }
}

impl std::error::Error for Error {}
