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
    /// There is no test for two solids of these kinds. Nothing returns it: every pair has one.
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
    /// The operation needs a whole line, a whole circle or a point.
    NotWholeLineOrCircle,
    /// The corners are not those of a convex polygon with an area, in order.
    NotConvex,
    /// A core does not lie within its duct.
    CoreOutsideDuct,
    /// The result cannot be held as a shape in the scalar type.
    NotRepresentable,
    /// A curve has too few points.
    TooFewPoints {
        /// How many it needs.
        least: usize,
    },
    /// A weight is zero or negative.
    WeightNotPositive,
    /// There is not one weight for each control point.
    WeightCount {
        /// How many there should be.
        expected: usize,
        /// How many there are.
        found: usize,
    },
    /// There are not `degree + 1` more knots than control points.
    KnotCount {
        /// How many there should be.
        expected: usize,
        /// How many there are.
        found: usize,
    },
    /// A knot is smaller than the one before.
    KnotsDecrease,
    /// A knot stands more than `degree + 1` times.
    KnotRepeatedTooOften,
    /// A part of a spline that a jump cuts off from the rest is a single point.
    DetachedPoint,
    /// A spline's degree is zero.
    DegreeZero,
    /// A curve's first parameter is not below its last.
    EmptyDomain,
    /// A rational curve's denominator is the zero polynomial.
    ZeroDenominator,
    /// A curve's polynomials do not depend on their variables.
    Constant,
    /// An ellipse's two axes are parallel.
    FlatEllipse,
    /// A path has no pieces.
    EmptyPath,
    /// A piece of a path does not start exactly where the one before ends.
    PathBroken {
        /// Its index.
        piece: usize,
    },
    /// A piece of a path lacks a start or an end.
    PieceWithoutEnds {
        /// Its index.
        piece: usize,
    },
    /// The operation needs a parameter, which an implicit curve has not.
    NoParameter,
    /// The operation needs a line, a circle or a part of one, and places where such shapes meet.
    NotLineOrCircle,
    /// The operation needs a shape that lies on one curve: not a point, nor a spline or path of
    /// several pieces.
    NotOneCurve,
    /// A point is not on the curve.
    NotOnCurve,
    /// A ring has a gap between two of its edges.
    RingNotClosed,
    /// An edge of a ring or line is unbounded or implicit.
    NotSegmentOrArc,
    /// The input is past a stated limit.
    Limit {
        /// What is too large.
        what: &'static str,
        /// The most that is accepted.
        most: usize,
    },
    /// An affine map's matrix is singular.
    SingularMap,
    /// The shape is round, and the map does not scale all lengths alike.
    NotSimilarity,
    /// A ray was to be reversed, but no shape comes from infinity to an end.
    RayNotReversible,
    /// The operation needs the exact point at a parameter that is an angle.
    ParameterIsAngle,
    /// A grid's spacing is not positive, or is outside the normal range of `f64`.
    GridNotPositive,
    /// A grid is too fine for `f64` to tell its points apart where it must.
    GridTooFine,
    /// A flattening distance is not positive.
    DistanceNotPositive,
    /// A circular arc cannot stay an arc on a grid.
    ArcOffGrid,
    /// A vertex of a mesh has a coordinate that is NaN or infinite.
    VertexNotFinite {
        /// Its index.
        vertex: usize,
    },
    /// A face of a mesh has an index that no vertex has.
    IndexOutOfRange {
        /// The index of the face.
        face: usize,
        /// How many vertices there are.
        vertices: usize,
    },
    /// The inside of a mesh was asked for, but it is not closed.
    OpenMesh {
        /// The indices of the vertices at the ends of a boundary edge.
        edge: [usize; 2],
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
            Self::UnsupportedPair => "there is no test for this pair of solids",
            Self::AllCoordinatesZero => "all homogeneous coordinates are zero",
            Self::LengthsDiffer => "slices that go together have different lengths",
            Self::ParameterOutOfRange => "a parameter is outside the curve's range",
            Self::NoTangent => "a single point has no tangent",
            Self::NotLinear => "the shape is not a point, segment, ray or line",
            Self::NotWholeLineOrCircle => "the shape is not a whole line, a whole circle or a point",
            Self::NotConvex => "the corners do not go once round a convex polygon that has an area",
            Self::CoreOutsideDuct => "the core does not lie within the hole or duct",
            Self::NotRepresentable => "the result cannot be held in the scalar type",
            Self::TooFewPoints { least } => {
                return write!(f, "the curve has too few points: it needs at least {least}");
            }
            Self::WeightNotPositive => "a weight is not positive",
            Self::WeightCount { expected, found } => {
                return write!(f, "{expected} control points need {expected} weights, not {found}");
            }
            Self::KnotCount { expected, found } => {
                return write!(f, "this degree and these control points need {expected} knots, not {found}");
            }
            Self::KnotsDecrease => "the knots decrease",
            Self::KnotRepeatedTooOften => "a knot stands more than degree + 1 times",
            Self::DetachedPoint => "a part of the spline that a jump cuts off is a single point",
            Self::DegreeZero => "a spline's degree is zero",
            Self::EmptyDomain => "the domain, or the range of the knots, is empty",
            Self::ZeroDenominator => "the denominator w is zero",
            Self::Constant => "the polynomials are constant, so they give no curve",
            Self::FlatEllipse => "an ellipse's axes are zero or parallel",
            Self::EmptyPath => "a path has no pieces",
            Self::PathBroken { piece } => {
                return write!(f, "the path's piece at index {piece} does not start exactly where the one before ends");
            }
            Self::PieceWithoutEnds { piece } => {
                return write!(f, "the path's piece at index {piece} does not have two ends");
            }
            Self::NoParameter => "an implicit curve has no parameter",
            Self::NotLineOrCircle => "the operation needs lines, circles or parts of them",
            Self::NotOneCurve => "the shape is a point or has several pieces, so it is not one curve",
            Self::NotOnCurve => "the point is not on the curve",
            Self::RingNotClosed => "the ring is not closed: an edge does not start where the one before it ends",
            Self::NotSegmentOrArc => "an edge is a ray, a whole line, an unbounded rational curve or an implicit curve, which cannot be clipped",
            Self::SingularMap => "the map's matrix is singular, so it would flatten shapes",
            Self::NotSimilarity => "the shape is round, and the map does not scale all lengths alike",
            Self::RayNotReversible => "a ray cannot be reversed: no shape comes from infinity to an end",
            Self::ParameterIsAngle => {
                "the parameter is an angle, which gives no exact point: use `split_at_point` or `sub_curve`"
            }
            Self::GridNotPositive => "the grid's spacing is not a positive number in the normal range of f64",
            Self::GridTooFine => "the grid is too fine: a coordinate is more than 2^48 of its steps from zero",
            Self::DistanceNotPositive => "the flattening distance is not positive",
            Self::ArcOffGrid => "an arc cannot stay an arc on this grid, unless it is flattened",
            Self::VertexNotFinite { vertex } => return write!(f, "the vertex at index {vertex} is NaN or infinite"),
            Self::IndexOutOfRange { face, vertices } => {
                return write!(f, "the face at index {face} has an index out of range: there are {vertices} vertices");
            }
            Self::OpenMesh { edge: [from, to] } => {
                return write!(f, "the mesh is open, so it has no inside: the edge from vertex {from} to {to} is on its boundary");
            }
            Self::Limit { what, most } => return write!(f, "{what} is past the limit of {most}"),
        })
    }
}

impl std::error::Error for Error {}
