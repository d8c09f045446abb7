//! The ends of two segments against each other's lines.

use crate::number::{Filter, Num, RingNumber, Scalar, Sign};
use crate::primitive::Point;

/// Twice the signed area that each end makes with the other segment.
#[inline(always)]
pub fn sides<R: RingNumber, S: Scalar>([p, q]: [&Point<S>; 2], [r, s]: [&Point<S>; 2]) -> [Num<R>; 4] {
    let (mine, theirs) = (p.to::<R>(q), r.to::<R>(s));
    [theirs.cross(&r.to(p)), theirs.cross(&r.to(q)), mine.cross(&p.to(r)), mine.cross(&p.to(s))]
}

/// How two segments meet, where the filter can show it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SureMeeting {
    /// One segment is all on one side of the other's line.
    Miss,
    /// They cross between their ends, the first one toward this side of the second.
    Crossing(Sign),
}

/// With just one branch that random input would mispredict.
///
/// A product of two sure values has its true sign, or else underflows to zero, which decides nothing.
#[inline(always)]
pub fn sure_meeting<S: Scalar>(a: [&Point<S>; 2], b: [&Point<S>; 2]) -> Option<SureMeeting> {
    // Left to itself, the compiler takes twice the instructions. Every x86-64 has SSE2.
    #[cfg(target_arch = "x86_64")]
    if const { !cfg!(feature = "portable") } {
        return in_lanes(a, b);
    }
    let [p, q, r, s] = sides::<Filter, S>(a, b).map(|side| side.0);
    let agreement =
        |start: Filter, end: Filter| if start.is_sure() & end.is_sure() { start.value() * end.value() } else { 0.0 };
    let (mine, theirs) = (agreement(p, q), agreement(r, s));
    if (mine > 0.0) | (theirs > 0.0) {
        return Some(SureMeeting::Miss);
    }
    ((mine < 0.0) & (theirs < 0.0)).then_some(SureMeeting::Crossing(Sign::of_sign_bit(q.value())))
}

/// This trusts a finite value only if [`Filter`] does, whose bound on `left - right` is `3 u (1 + 2^-20)` times
/// the sum of `|left|`, `|right|` and `2^-959`.
///
/// Where the two have one sign, `|left + right|` is that sum but for its last term, whose share `GUARD` exceeds.
/// `SHARE` has enough to spare for the roundings of both bounds. Otherwise the value is `|left| + |right|` in size,
/// and passes the filter once it exceeds `GUARD`. If only the value overflows, both are finite and it has their
/// true sign. If either is infinite or NaN, so is the bound, and no value exceeds it.
#[cfg(target_arch = "x86_64")]
#[inline(always)]
fn in_lanes<S: Scalar>(a: [&Point<S>; 2], b: [&Point<S>; 2]) -> Option<SureMeeting> {
    use safe_arch::{
        bitandnot_m128d, cmp_lt_mask_m128d as less, get_f64_from_m128d_s as first_lane, m128d, move_mask_m128d,
        set_splat_m128d as both, shuffle_abi_f64_all_m128d as shuffle, unpack_high_m128d, unpack_low_m128d,
    };

    use crate::number::{ROUNDOFF, power_of_two};

    const SHARE: f64 = 3.0 * ROUNDOFF * (1.0 + power_of_two(-19));
    const GUARD: f64 = power_of_two(-1000);

    let load = |point: &Point<S>| m128d::from([point.x.exact_f64(), point.y.exact_f64()]);
    let swap = |lanes| shuffle::<0b01>(lanes, lanes);
    let abs = |lanes| bitandnot_m128d(both(-0.0), lanes);
    let (p, q, r, s) = (load(a[0]), load(a[1]), load(b[0]), load(b[1]));
    let (mine, theirs) = (swap(q - p), swap(s - r));
    let crosses = |first, second| {
        let (left, right) = (unpack_high_m128d(first, second), unpack_low_m128d(first, second));
        let values = left - right;
        (values, less(abs(left + right) * both(SHARE) + both(GUARD), abs(values)))
    };
    // Each segment has a lane.
    let (starts, are_starts_sure) = crosses(theirs * (p - r), mine * (r - p));
    let (ends, are_ends_sure) = crosses(theirs * (q - r), mine * (s - p));
    let (are_sure, agreements) = (are_starts_sure & are_ends_sure, starts * ends);
    if move_mask_m128d(are_sure & less(both(0.0), agreements)) != 0 {
        return Some(SureMeeting::Miss);
    }
    let do_both_straddle = move_mask_m128d(are_sure & less(agreements, both(0.0))) == 0b11;
    do_both_straddle.then_some(SureMeeting::Crossing(Sign::of_sign_bit(first_lane(ends))))
}
