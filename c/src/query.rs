//! The wire format, for everything that has no function of its own.

use std::ffi::{CStr, c_char, c_int};
use std::ptr::NonNull;

use bezout_oracle::internal::refuse_line;
use bezout_oracle::{InputError, NumberForms, Oracle, Outcome};

use crate::boundary::{cleared, guarded};
use crate::error::{BEZOUT_OK, CError, Result};
use crate::pool;

/// A flag of bezout_query_with: adds the key "exact", with each number's exact form.
pub const BEZOUT_QUERY_EXACT: u32 = 1;
/// A flag of bezout_query_with: adds the key "digits", with each number to that many decimals.
pub const BEZOUT_QUERY_DIGITS: u32 = 2;

/// The most decimals that a query may ask for.
pub const BEZOUT_MAX_DIGITS: u16 = 10000;

fn forms(flags: u32, digits: u32) -> Result<NumberForms> {
    if flags & !(BEZOUT_QUERY_EXACT | BEZOUT_QUERY_DIGITS) != 0 {
        return Err(CError::UnknownValue);
    }
    let places = u16::try_from(digits).ok().filter(|&places| places <= BEZOUT_MAX_DIGITS).ok_or(CError::Limit);
    let digits = (flags & BEZOUT_QUERY_DIGITS != 0).then_some(places).transpose()?;
    Ok(NumberForms::NEAREST.with_exact(flags & BEZOUT_QUERY_EXACT != 0).with_digits(digits))
}

/// A copy from `malloc`. Unlike a `CString`, it can still be freed once C has written into it.
fn string(text: &[u8]) -> Result<*mut c_char> {
    // SAFETY: the block is new, and has room for the text and a zero.
    unsafe {
        let block = NonNull::new(libc::malloc(text.len() + 1).cast::<u8>()).ok_or(CError::Internal)?;
        block.as_ptr().copy_from_nonoverlapping(text.as_ptr(), text.len());
        block.add(text.len()).write(0);
        Ok(block.as_ptr().cast())
    }
}

/// Answers one query in the JSON of docs/wire-format.md. Both strings are UTF-8, and end with a zero byte.
/// Returns BEZOUT_OK or an error. After BEZOUT_ERROR_BAD_QUERY, *answer is JSON that names the cause, and
/// after any other error it is null. Pass it to bezout_string_free in every case.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bezout_query(query: *const c_char, answer: *mut *mut c_char) -> c_int {
    // SAFETY: the header's rules for pointers.
    unsafe { bezout_query_with(query, 0, 0, answer) }
}

/// As bezout_query, with any of the BEZOUT_QUERY_* flags. `digits` counts only with BEZOUT_QUERY_DIGITS.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bezout_query_with(
    query: *const c_char,
    flags: u32,
    digits: u32,
    answer: *mut *mut c_char,
) -> c_int {
    guarded(|| {
        // SAFETY: the header's rules for pointers.
        let out = unsafe { cleared(answer)? };
        // SAFETY: likewise.
        let query = (!query.is_null()).then(|| unsafe { CStr::from_ptr(query) }).ok_or(CError::NullPointer)?;
        let (oracle, mut line) = (Oracle::new().with_forms(forms(flags, digits)?), Vec::new());
        let outcome = pool::run(|| Ok(oracle.answer_line(query.to_bytes(), 1, &mut line)))?;
        if outcome == Outcome::Blank {
            refuse_line(&InputError::syntax("the query is empty"), 1, &mut line);
        }
        // SAFETY: `out` was written to above.
        unsafe { out.write(string(line.trim_ascii_end())?) };
        if outcome == Outcome::Answered { Ok(BEZOUT_OK) } else { Err(CError::BadQuery) }
    })
}

/// Frees the answer to a query, on any thread. Null is passed over.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bezout_string_free(string: *mut c_char) {
    // SAFETY: every answer is from `malloc`, and the caller gives this one up.
    unsafe { libc::free(string.cast()) };
}
