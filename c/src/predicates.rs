//! The signs of the four classic determinants.

use std::ffi::c_int;

use crate::boundary::{borrow, guarded};
use crate::error::Result;

/// # Safety
///
/// `coordinates` is null, or good for reading `N` numbers.
#[inline(always)]
unsafe fn point<const N: usize>(coordinates: *const f64) -> Result<[f64; N]> {
    // SAFETY: as the caller promises.
    unsafe { borrow(coordinates.cast()) }.copied()
}

/// 1 if a, b, c turn counter-clockwise, -1 if clockwise, 0 if they are in a row; or an error.
/// cbindgen:ptrs-as-arrays=[[a; 2], [b; 2], [c; 2]]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bezout_orient2d(a: *const f64, b: *const f64, c: *const f64) -> c_int {
    // SAFETY: the header's rules for pointers.
    let point = |coordinates| unsafe { point::<2>(coordinates) };
    guarded(|| Ok(bezout::orient2d(point(a)?, point(b)?, point(c)?)? as c_int))
}

/// 1 if a, b, c turn clockwise as seen from d, -1 if counter-clockwise, 0 if all are in a plane; or an error.
/// cbindgen:ptrs-as-arrays=[[a; 3], [b; 3], [c; 3], [d; 3]]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bezout_orient3d(a: *const f64, b: *const f64, c: *const f64, d: *const f64) -> c_int {
    // SAFETY: the header's rules for pointers.
    let point = |coordinates| unsafe { point::<3>(coordinates) };
    guarded(|| Ok(bezout::orient3d(point(a)?, point(b)?, point(c)?, point(d)?)? as c_int))
}

/// 1 if d is inside the circle through a, b, c, -1 if outside, 0 if on it; or an error.
/// The sign is the opposite if a, b, c turn clockwise.
/// cbindgen:ptrs-as-arrays=[[a; 2], [b; 2], [c; 2], [d; 2]]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bezout_incircle(a: *const f64, b: *const f64, c: *const f64, d: *const f64) -> c_int {
    // SAFETY: the header's rules for pointers.
    let point = |coordinates| unsafe { point::<2>(coordinates) };
    guarded(|| Ok(bezout::incircle(point(a)?, point(b)?, point(c)?, point(d)?)? as c_int))
}

/// 1 if e is inside the sphere through a, b, c, d, -1 if outside, 0 if on it; or an error.
/// The sign is the opposite if the orient3d of a, b, c, d is -1.
/// cbindgen:ptrs-as-arrays=[[a; 3], [b; 3], [c; 3], [d; 3], [e; 3]]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bezout_insphere(
    a: *const f64,
    b: *const f64,
    c: *const f64,
    d: *const f64,
    e: *const f64,
) -> c_int {
    // SAFETY: the header's rules for pointers.
    let point = |coordinates| unsafe { point::<3>(coordinates) };
    guarded(|| Ok(bezout::insphere(point(a)?, point(b)?, point(c)?, point(d)?, point(e)?)? as c_int))
}
