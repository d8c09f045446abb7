//! Every parametric shape as a chain of rational curves over the parameters 0 to 1.
//!
//! Nothing here is generic over the scalar, so the algorithms for curves are compiled once.

mod chain;
mod conic;
mod control;
mod enclosure;
mod endpoint;
mod float_arc;
mod lazy;
mod lazy_chain;
mod net;
mod polygon;
mod power_basis;
mod rational_span;
mod reparametrization;
mod spline;
mod window;

pub use chain::{Chain, Closure, SpanRef};
pub use control::control;
pub use enclosure::{Enclosure, SPARE};
pub use endpoint::Endpoint;
pub use lazy::Lazy;
pub use lazy_chain::LazyChain;
pub use net::Net;
pub use polygon::FloatPolygon;
pub use power_basis::Domain;
pub use rational_span::{Floats, Link, MAX_DEGREE, Span};
pub use reparametrization::Reparametrization;
pub use window::{Window, foot_and_direction};
