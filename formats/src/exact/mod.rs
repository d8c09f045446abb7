//! Exact drawings, which SVG and DXF share. A reader places its curves in exact arithmetic on the
//! file's decimals, and each coordinate is rounded once. So ends that are equal in the file stay
//! equal, through whichever relative steps and transforms they are reached.

mod arc;
mod curve;
mod drawing;
mod joints;
mod number;
mod round;
mod transform;

pub use arc::{CenterArc, EndpointArc};
pub use curve::ExactCurve;
pub use drawing::{ExactDrawing, build, check_copies, check_depth};
pub use number::ExactNumber;
pub use transform::{Axes, DrawingVector, DrawingVector3, ExactTransform};
