//! What a decision leaves behind: a few bytes, from which every number can be computed.

use crate::place::Pass;
use crate::primitive::{At, Direction};

/// Where a point is on `a` and on `b`.
pub type Station = [At; 2];

/// An overlap's end that is on neither shape's end does not exist: the overlap goes on for ever.
pub const OPEN: Station = [At::Interior; 2];

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum PointKind {
    /// As `a` has it.
    Pass(Pass),
    /// End to end on one line or circle.
    Abutting,
    /// One of the shapes is a single point.
    Dot,
    /// An end of both, one of them free-form, where they cross with multiplicity one.
    SimpleJoint,
    /// Likewise with tangents that differ, but a control point is repeated there.
    SingularJoint,
    /// Likewise with parallel tangents.
    TangentJoint,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Record {
    Point(Station, PointKind),
    Overlap([Station; 2]),
}

impl Record {
    /// The overlap of two shapes from end to end.
    #[inline(always)]
    pub fn everything(direction: Direction) -> Self {
        let [early, late] = if direction == Direction::Same { [At::Start, At::End] } else { [At::End, At::Start] };
        Self::Overlap([[At::Start, early], [At::End, late]])
    }
}

/// Lines, circles and their parts meet in at most two pieces. These are in order along `a`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Records(pub [Option<Record>; 2]);

// A register holds them. In memory, their bytes would be written one way and read another, which stalls the processor.
const _: () = assert!(size_of::<Records>() == 8);

impl Records {
    pub const NONE: Self = Self([None; 2]);

    #[inline(always)]
    pub fn only(record: Option<Record>) -> Self {
        Self([record, None])
    }

    #[inline(always)]
    pub fn gather(first: Option<Record>, second: Option<Record>) -> Self {
        Self(if first.is_some() { [first, second] } else { [second, None] })
    }

    #[inline(always)]
    pub fn len(&self) -> usize {
        usize::from(self.0[0].is_some()) + usize::from(self.0[1].is_some())
    }

    #[inline(always)]
    pub fn pop_front(&mut self) -> Option<Record> {
        let first = self.0[0];
        self.0 = [self.0[1], None];
        first
    }
}
