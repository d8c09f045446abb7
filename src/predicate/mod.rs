//! Signs of polynomials in the input.

mod batch;
mod carrier;
mod circles;
mod incidence;
mod orientation;
mod sides;

pub use batch::orient2d_batch;
pub(crate) use carrier::{Carrier, CarrierKind, Conic};
pub use circles::{CircleRelation, circle_relation};
pub(crate) use circles::{Separation, squared_half_chord};
pub use incidence::Side;
pub(crate) use incidence::{Sector, are_parallel, locate_point, side_of, sweep_order, sweep_sector};
pub use orientation::{incircle, insphere, orient2d, orient3d};
pub(crate) use sides::{SureMeeting, sides, sure_meeting};
