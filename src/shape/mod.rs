//! Plain, validated value types.

mod arc;
mod bounds;
mod circle;
mod curve;
mod form;
mod homogeneous;
mod known;
mod linear;
mod point;

pub(crate) use arc::Sweep;
pub use arc::{Arc, ArcDefinition};
pub use bounds::Bounds;
pub use circle::Circle;
pub use curve::Curve;
pub(crate) use form::{At, End, Form, Formed};
pub use homogeneous::{HomogeneousLine, HomogeneousPoint};
pub(crate) use known::{View, with_known_round};
pub use linear::{Line, LineDefinition, Ray, Segment};
pub use point::{Point, Point3, Vector, Vector3};
