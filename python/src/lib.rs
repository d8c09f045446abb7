//! `bezout._native`, which the Python package wraps. It is no interface: `python/bezout/` is.
//!
//! A shape is held in `f64`s if all its numbers are such, and otherwise in rationals. Each call is tried in
//! `f64`, and again in rationals if some argument needs them.

// A body under `any_scalar!` is compiled for `f64` too, which is `Copy`.
#![allow(clippy::clone_on_copy)]

/// Defines `register`, which adds these classes and functions to the module.
macro_rules! exports {
    ($($function:ident),* $(; $($class:ty),+)?) => {
        pub fn register(module: &pyo3::Bound<'_, pyo3::types::PyModule>) -> pyo3::PyResult<()> {
            $(module.add_function(pyo3::wrap_pyfunction!($function, module)?)?;)*
            $($(module.add_class::<$class>()?;)+)?
            Ok(())
        }
    };
}

// Each module imports only from those above it.
mod failure;
mod names;
mod number;
mod work;

mod dual;
mod real;
mod rows;

mod affine;
mod definition;
mod predicates;
mod projective;

mod curve;

mod given;

mod edges;
mod fit;
mod hits;
mod picture;
mod place;
mod region;

mod clip;
mod files;
mod graph;
mod pen;

mod oracle;
mod space;

use pyo3::prelude::*;

#[pymodule]
fn _native(module: &Bound<'_, PyModule>) -> PyResult<()> {
    work::note_process();
    module.add("VERSION", env!("CARGO_PKG_VERSION"))?;
    module.add("TooNarrow", module.py().get_type::<failure::TooNarrow>())?;
    module.add_class::<real::Irrational>()?;
    module.add_class::<affine::MapHandle>()?;
    module.add_class::<curve::CurveHandle>()?;
    module.add_class::<hits::HitsHandle>()?;
    module.add_class::<region::RegionHandle>()?;
    module.add_class::<pen::Pen>()?;
    let parts = [
        predicates::register,
        projective::register,
        edges::register,
        fit::register,
        picture::register,
        place::register,
        clip::register,
        files::register,
        graph::register,
        pen::register,
        oracle::register,
        space::register,
    ];
    parts.iter().try_for_each(|register| register(module))?;
    // Nothing imports * from here, and the stubs would have to repeat the list.
    module.delattr("__all__")
}
