//! Plain, validated value types.

mod algebraic;
mod arc;
mod bezier;
mod circle;
mod control;
mod convert;
mod curve;
mod ellipse;
mod form;
mod homogeneous;
mod known;
mod linear;
mod owned;
mod spans;

pub use algebraic::{Implicit, Parametric};
pub(crate) use arc::Sweep;
pub use arc::{Arc, ArcDefinition};
pub use bezier::{Bezier, Nurbs};
pub use circle::Circle;
pub(crate) use convert::{Convert, nearest};
pub use curve::{Curve, Path};
pub use ellipse::Ellipse;
pub(crate) use form::{Form, Formed};
pub use homogeneous::{HomogeneousLine, HomogeneousPoint};
pub(crate) use known::{Bulge, View};
pub use linear::{Line, LineDefinition, Ray, Segment};
pub(crate) use owned::OwnedForm;
pub(crate) use spans::fractions;
