//! The [`bezout`] kernel as a C library. `docs/c.md` in the repository is its manual.
//!
//! cbindgen turns the public items into `include/bezout.h`, so their comments are written for C.
//! What C passes in is a plain integer, since it may hold any value. What it gets back is an enum.

use std::ffi::c_char;

// Each module imports only from those above it.
pub mod error;

mod float_mode;
mod pool;

mod boundary;

pub mod predicates;
pub mod shape;

pub mod hit;

pub mod region;

pub mod clip;
pub mod query;

/// The library's version, such as "0.1.0". The string is static.
#[unsafe(no_mangle)]
pub extern "C" fn bezout_version() -> *const c_char {
    concat!(env!("CARGO_PKG_VERSION"), "\0").as_ptr().cast()
}
