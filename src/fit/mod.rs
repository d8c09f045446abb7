//! Circles of a given radius that touch two lines, circles or points, and wires packed with them.
//!
//! - [`fit_circle`] finds all such circles.
//! - [`Between`] finds one of them directly, and lists the [`Case`]s: for which radii each exists,
//!   and the [`Locus`] that its centre follows.
//! - [`pack`] and [`smallest_hole`] place wires in a [`Duct`].

mod between;
mod case;
mod guide;
mod locus;
mod locus_kind;
mod pack;
mod pairing;
mod range;
mod side;
mod solution;
mod solve;

pub use between::Between;
pub use case::Case;
pub use locus::Locus;
pub use locus_kind::LocusKind;
pub use pack::{Duct, MOST_CORNERS, MOST_WIRES, Packing, pack, smallest_hole};
pub use range::RadiusRange;
pub use side::{Branch, Side};
pub use solution::{Fit, Fits, fit_circle};
