//! How two shapes meet, in plain structs.

use std::ffi::c_int;
use std::ptr::NonNull;

use bezout::{Class, Contact, Direction, Ends, Hit, Hits, Operand, Overlap, Point, PointHit, intersect, intersects};

use crate::boundary::{borrow, guarded};
use crate::error::CError;
use crate::shape::CShape;

/// The most hits that two shapes can have.
pub const BEZOUT_MAX_HITS: usize = 2;

/// A bit of a hit's `ends`: it is at the start of a.
pub const BEZOUT_AT_A_START: u32 = 1;
/// A bit of a hit's `ends`: it is at the end of a.
pub const BEZOUT_AT_A_END: u32 = 2;
/// A bit of a hit's `ends`: it is at the start of b.
pub const BEZOUT_AT_B_START: u32 = 4;
/// A bit of a hit's `ends`: it is at the end of b.
pub const BEZOUT_AT_B_END: u32 = 8;

/// What two shapes share at a hit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(i32)]
pub enum CHitKind {
    /// An isolated point.
    Point = 1,
    /// A stretch. Its ends are not given again as points.
    Overlap = 2,
}

/// How the tangents lie at a point.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(i32)]
pub enum CContact {
    /// A shape is a single point, or the hit is an overlap.
    None = 0,
    /// They are not parallel.
    Transversal = 1,
    /// They are parallel, as they also are for collinear segments that meet end to end.
    Tangent = 2,
}

/// Whose ends a point is at.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(i32)]
pub enum CClass {
    /// The hit is an overlap.
    None = 0,
    /// Neither shape's.
    X = 1,
    /// One shape's.
    T = 2,
    /// Both shapes'.
    V = 3,
}

/// How b runs along an overlap, compared with a.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(i32)]
pub enum CDirection {
    /// The hit is a point.
    None = 0,
    /// Both parameters grow together.
    Same = 1,
    /// One falls as the other grows.
    Opposite = 2,
}

/// One connected piece of what two shapes share. Each number is the nearest double to the exact value,
/// except that a parameter on a circle or arc is within a few ulps.
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub struct CHit {
    /// The point, or where an overlap starts along a. NaN if that is at infinity, or on a whole circle.
    pub point: [f64; 2],
    /// The parameters of `point` on a and on b, or NaN likewise.
    pub t: [f64; 2],
    /// Where an overlap ends, or NaN likewise. For a point, `point` again.
    pub end_point: [f64; 2],
    /// The parameters of `end_point` on a and on b, or NaN likewise.
    pub end_t: [f64; 2],
    /// A point or an overlap.
    pub kind: CHitKind,
    /// For a point, how the tangents lie.
    pub contact: CContact,
    /// For a point, whose ends it is at.
    pub hit_class: CClass,
    /// For an overlap, how b runs.
    pub direction: CDirection,
    /// For a point, the BEZOUT_AT_* bits of the ends that it is at. For an overlap, 0.
    pub ends: u32,
    /// 1 for a crossing and 2 for a touch. 0 if a shape is a point, or both are on one line or circle.
    pub multiplicity: u32,
    /// Set to 0. A later release may give these a meaning.
    pub reserved: [u32; 4],
}

#[inline(always)]
fn coordinates(point: Option<Point>) -> [f64; 2] {
    point.map_or([f64::NAN; 2], |Point { x, y }| [x, y])
}

#[inline(always)]
fn or_nan([on_a, on_b]: [Option<f64>; 2]) -> [f64; 2] {
    [on_a.unwrap_or(f64::NAN), on_b.unwrap_or(f64::NAN)]
}

impl CHit {
    #[inline(always)]
    fn of_point(hit: &PointHit<'_>) -> Self {
        let (point, t) = (coordinates(Some(hit.point())), or_nan(hit.parameters()));
        let Ends { a_start, a_end, b_start, b_end } = hit.ends();
        let bit = |holds, bit| if holds { bit } else { 0 };
        Self {
            point,
            t,
            end_point: point,
            end_t: t,
            kind: CHitKind::Point,
            contact: match hit.contact() {
                Contact::None => CContact::None,
                Contact::Transversal => CContact::Transversal,
                Contact::Tangent => CContact::Tangent,
            },
            hit_class: match hit.class() {
                Class::X => CClass::X,
                Class::T => CClass::T,
                Class::V => CClass::V,
            },
            direction: CDirection::None,
            ends: bit(a_start, BEZOUT_AT_A_START)
                | bit(a_end, BEZOUT_AT_A_END)
                | bit(b_start, BEZOUT_AT_B_START)
                | bit(b_end, BEZOUT_AT_B_END),
            multiplicity: hit.multiplicity().unwrap_or(0),
            reserved: [0; 4],
        }
    }

    #[inline(never)]
    fn of_overlap(overlap: &Overlap<'_>) -> Self {
        let [point, end_point] = overlap.points().map(coordinates);
        let [on_a, on_b] = [Operand::A, Operand::B].map(|operand| overlap.parameters(operand));
        Self {
            point,
            t: or_nan([on_a[0], on_b[0]]),
            end_point,
            end_t: or_nan([on_a[1], on_b[1]]),
            kind: CHitKind::Overlap,
            contact: CContact::None,
            hit_class: CClass::None,
            direction: match overlap.direction() {
                Direction::Same => CDirection::Same,
                Direction::Opposite => CDirection::Opposite,
            },
            ends: 0,
            multiplicity: 0,
            reserved: [0; 4],
        }
    }
}

/// # Safety
///
/// `out` is good for writing `BEZOUT_MAX_HITS` items.
#[inline(always)]
unsafe fn write(hits: Hits<'_>, out: NonNull<CHit>) -> c_int {
    let count = hits.len();
    assert!(count <= BEZOUT_MAX_HITS, "lines and circles meet in at most two pieces");
    for (index, hit) in hits.enumerate() {
        let hit = match &hit {
            Hit::Point(hit) => CHit::of_point(hit),
            Hit::Overlap(overlap) => CHit::of_overlap(overlap),
        };
        // SAFETY: there is room, as was just asserted.
        unsafe { out.add(index).write(hit) };
    }
    count as c_int
}

/// Writes the hits of two shapes, in exact order along a. Returns how many there are, or an error.
/// There is nothing to free.
/// cbindgen:ptrs-as-arrays=[[hits; BEZOUT_MAX_HITS]]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bezout_intersect(a: *const CShape, b: *const CShape, hits: *mut CHit) -> c_int {
    // SAFETY: the header's rules for pointers.
    guarded(|| unsafe {
        let (a, b, out) = (borrow(a)?, borrow(b)?, NonNull::new(hits).ok_or(CError::NullPointer)?);
        Ok(match (a.segment(), b.segment()) {
            (Some(a), Some(b)) => write(intersect(&a, &b), out),
            _ => write(intersect(&a.curve()?, &b.curve()?), out),
        })
    })
}

/// 1 if two shapes have a common point, 0 if not; or an error. No point is computed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bezout_intersects(a: *const CShape, b: *const CShape) -> c_int {
    guarded(|| {
        // SAFETY: the header's rules for pointers.
        let (a, b) = unsafe { (borrow(a)?, borrow(b)?) };
        Ok(c_int::from(match (a.segment(), b.segment()) {
            (Some(a), Some(b)) => intersects(&a, &b),
            _ => intersects(&a.curve()?, &b.curve()?),
        }))
    })
}
