//! Boolean operations on polygons.

use std::ffi::c_int;

use bezout::clip::{Operation, Rounding, Validity, combine};

use crate::boundary::{borrow, borrow_array, cleared, guarded};
use crate::error::{BEZOUT_OK, CError, Result};
use crate::pool;
use crate::region::{CRegion, RegionArrays};

/// An operation: what is in all operands.
pub const BEZOUT_INTERSECTION: i32 = 1;
/// An operation: what is in any operand.
pub const BEZOUT_UNION: i32 = 2;
/// An operation: what is in the first operand and in no other.
pub const BEZOUT_DIFFERENCE: i32 = 3;
/// An operation: what is in an odd number of operands.
pub const BEZOUT_XOR: i32 = 4;

/// The result of an operation. Only the library makes one, so a later release may add members at the end.
#[derive(Debug)]
#[repr(C)]
pub struct CClipped {
    /// Valid polygons, each a counter-clockwise shell and then its clockwise holes. The offsets are always
    /// there, and no ring repeats its first point. The arrays last until bezout_clipped_free.
    pub region: CRegion,
    /// The nearest double to the area of the exact result, before its vertices were rounded.
    pub area: f64,
    /// 1 if plain rounding was not valid, so that slivers were dropped or edges snapped. Otherwise 0.
    pub mended: i32,
}

/// A result and what it points into. C sees the first member, which has the address of the whole.
#[repr(C)]
struct OwnedClipped {
    shown: CClipped,
    arrays: RegionArrays,
}

/// # Safety
///
/// The operands' pointers are as [`CRegion::read`] needs them.
unsafe fn clipped(operation: i32, operands: &[CRegion], grid: f64) -> Result<*mut CClipped> {
    let operation = match operation {
        BEZOUT_INTERSECTION => Operation::Intersection,
        BEZOUT_UNION => Operation::Union,
        BEZOUT_DIFFERENCE => Operation::Difference,
        BEZOUT_XOR => Operation::Xor,
        _ => return Err(CError::UnknownValue),
    };
    let rounding = match grid {
        0.0 => Rounding::new(),
        _ if grid.is_finite() => Rounding::new().to_grid(grid)?,
        _ => return Err(CError::NotFinite),
    };
    // SAFETY: as the caller promises.
    let regions = operands.iter().map(|operand| unsafe { operand.read() }).collect::<Result<Vec<_>>>()?;
    let (rounded, area) = pool::run(|| {
        let overlay = combine(operation, &regions);
        Ok((overlay.round_with(&rounding)?, overlay.area()))
    })?;
    let arrays = RegionArrays::new(&rounded.region);
    let shown = CClipped { region: arrays.view(), area, mended: (rounded.validity == Validity::Mended).into() };
    Ok(Box::into_raw(Box::new(OwnedClipped { shown, arrays })).cast())
}

/// Combines two regions exactly, and rounds the vertices to doubles. Returns BEZOUT_OK or an error.
/// Pass *result to bezout_clipped_free. After an error it is null.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bezout_clip(
    operation: i32,
    a: *const CRegion,
    b: *const CRegion,
    result: *mut *mut CClipped,
) -> c_int {
    // SAFETY: the header's rules for pointers.
    guarded(|| unsafe {
        let out = cleared(result)?;
        out.write(clipped(operation, &[*borrow(a)?, *borrow(b)?], 0.0)?);
        Ok(BEZOUT_OK)
    })
}

/// As bezout_clip, for `count` operands, with one rounding at the end. One operand is made valid, and none
/// give the empty region. Unless `grid` is 0, each coordinate is the nearest double to a multiple of it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bezout_combine(
    operation: i32,
    operands: *const CRegion,
    count: usize,
    grid: f64,
    result: *mut *mut CClipped,
) -> c_int {
    // SAFETY: the header's rules for pointers.
    guarded(|| unsafe {
        let out = cleared(result)?;
        out.write(clipped(operation, borrow_array(operands, count)?, grid)?);
        Ok(BEZOUT_OK)
    })
}

/// Frees a result and its arrays, on any thread. Null is passed over.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bezout_clipped_free(clipped: *mut CClipped) {
    if !clipped.is_null() {
        // SAFETY: every `CClipped` is the start of a boxed `OwnedClipped`, and the caller gives this one up.
        drop(unsafe { Box::from_raw(clipped.cast::<OwnedClipped>()) });
    }
}
