//! Plain, validated value types.

mod arc;
mod bounds;
mod circle;
mod curve;
mod form;
mod homogeneous;
mod linear;
mod point;

pub use arc::{Arc, ArcDefinition};
pub use bounds::Bounds;
pub use circle::Circle;
pub use curve::Curve;
pub(crate) use form::{At, End, Form, Formed};
pub use homogeneous::{HomogeneousLine, HomogeneousPoint};
pub use linear::{Line, LineDefinition, Ray, Segment};
pub use point::{Point, Point3, Vector};
