//! Points, boxes, and the words for how things meet.

mod arithmetic;
mod bounds;
mod packet;
mod point;
mod terms;

pub use bounds::Bounds;
pub(crate) use packet::{BoxPacket, Mask, PACKET_SIZE, all_members, equal_lanes, members};
pub(crate) use point::validated;
pub use point::{Axis, Point, Point3, Vector, Vector3};
pub(crate) use terms::{At, End};
pub use terms::{Contact, Direction};
