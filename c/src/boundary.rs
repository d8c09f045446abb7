//! What every call from C goes through: no panic gets out, and no null pointer gets in.

use std::ffi::c_int;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::ptr::{self, NonNull};
use std::slice;

use crate::error::{CError, Result};
use crate::float_mode;

/// Runs the body of an exported function.
#[inline(always)]
pub fn guarded(body: impl Fn() -> Result<c_int>) -> c_int {
    float_mode::with_default(|| {
        // Calls share no data that a panic could leave half changed.
        let result = catch_unwind(AssertUnwindSafe(&body)).unwrap_or(Err(CError::Internal));
        result.unwrap_or_else(|error| error as c_int)
    })
}

/// # Safety
///
/// `pointer` is null, or good for reading during `'a`.
#[inline(always)]
pub unsafe fn borrow<'a, T>(pointer: *const T) -> Result<&'a T> {
    // SAFETY: as the caller promises.
    unsafe { pointer.as_ref() }.ok_or(CError::NullPointer)
}

/// # Safety
///
/// `first` is null, or good for reading `count` items during `'a`.
pub unsafe fn borrow_array<'a, T>(first: *const T, count: usize) -> Result<&'a [T]> {
    if count == 0 {
        Ok(&[])
    } else if first.is_null() {
        Err(CError::NullPointer)
    } else if count > isize::MAX as usize / size_of::<T>() {
        // No array is that long. It is what becomes of a negative count.
        Err(CError::Limit)
    } else {
        // SAFETY: as the caller promises.
        Ok(unsafe { slice::from_raw_parts(first, count) })
    }
}

/// Sets an out-parameter to null, so that it can be freed whatever happens next.
///
/// # Safety
///
/// `out` is null, or good for writing.
pub unsafe fn cleared<T>(out: *mut *mut T) -> Result<NonNull<*mut T>> {
    let out = NonNull::new(out).ok_or(CError::NullPointer)?;
    // SAFETY: as the caller promises.
    unsafe { out.write(ptr::null_mut()) };
    Ok(out)
}
