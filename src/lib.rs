//! An exact geometry kernel: how two shapes meet, never wrong, at close to the speed of float code.
//!
//! 1. **Decisions are exact** for every finite input. There is no tolerance and no "unknown".
//! 2. **Numbers out are the nearest `f64`** to the exact value, on every machine and for every
//!    [`Scalar`]. Angles are good to a few ulps.
//! 3. **Only close calls pay** for exactness.
//! 4. **Nothing panics.** Constructors refuse bad input with an [`Error`].
//!
//! Start with [`intersect()`] for two shapes, [`EdgeIndex`] for many, and [`Shape`] for what else a
//! shape can do. [`clip`] has Boolean operations on regions, [`fit`] tangent circles, [`space`]
//! three dimensions, and [`mesh`] triangle meshes. [`OwnedHit`] keeps a hit, and [`Affine`] moves a shape.
//!
//! | Feature | Adds |
//! |---|---|
//! | `rug` | GMP and MPFR numbers as scalars and as results; links LGPL code, and needs `m4` |
//! | `geo-types`, `kurbo`, `mint` | conversions to and from those crates |
//! | `serde` | `Serialize` and `Deserialize` for shapes, regions, maps and plain results; reading validates |
//! | `generate`, `proptest`, `arbitrary` | degenerate cases for testing other code |
//! | `portable` | no FMA and no run-time choice of SIMD; the results are the same |
//! | `tier-counts` | counts of the evaluations that each tier decides |

// Each module imports only from those above it.
mod error;

#[cfg(feature = "json-writer")]
mod json;

mod number;
#[doc(hidden)]
pub mod parallel;
#[doc(hidden)]
pub mod sort;

mod algebra;

mod primitive;

mod span;

mod shape;

mod predicate;

mod freeform;

mod place;

mod intersect;

mod transform;

mod operations;

pub mod fit;
pub mod space;

mod index;

#[cfg(feature = "generate")]
pub mod generate;

pub mod clip;

pub mod mesh;

mod interop;

pub use algebra::Real;
pub use error::Error;
pub use freeform::BezoutCount;
pub use index::{EdgeIndex, Pairs};
pub use intersect::{
    Class, Ends, Hit, Hits, LineRelation, Operand, Overlap, OwnedHit, OwnedOverlap, OwnedPointHit, PointHit, RawHit,
    RawPoint, Sides,
};
#[cfg(feature = "json-writer")]
#[doc(hidden)]
pub use json::JsonWriter;
pub use num_bigint::BigInt;
pub use num_rational::BigRational;
#[doc(hidden)]
pub use number::Fraction;
#[cfg(feature = "tier-counts")]
pub use number::tier::{Tier, count_tiers};
pub use number::{Scalar, Sign};
pub use operations::{Shape, intersect, intersect_into, intersects, self_intersect};
pub use place::{Closest, Departure, Heading, Leg, Place, signed_area};
pub use predicate::{CircleRelation, Side, circle_relation, incircle, insphere, orient2d, orient2d_batch, orient3d};
pub use primitive::{Axis, Bounds, Contact, Direction, Point, Point3, Vector};
#[cfg(feature = "rug")]
pub use rug;
pub use shape::{
    Arc, ArcDefinition, Bezier, Circle, Curve, Ellipse, HomogeneousLine, HomogeneousPoint, Implicit, Line,
    LineDefinition, Nurbs, Parametric, Path, Ray, Segment,
};
pub use span::MAX_DEGREE;
pub use transform::Affine;

/// Keeps the examples in the manual true.
#[cfg(doctest)]
#[doc = include_str!("../README.md")]
#[doc = include_str!("../docs/curves.md")]
#[doc = include_str!("../docs/backends.md")]
#[doc = include_str!("../docs/clipping.md")]
#[doc = include_str!("../docs/meshes.md")]
#[doc = include_str!("../docs/rounding.md")]
#[doc = include_str!("../docs/shapes.md")]
struct Manual;
