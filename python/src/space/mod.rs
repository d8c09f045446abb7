//! Three dimensions.

// Each module imports only from those above it.
mod definition;

mod shape;

mod hits;

mod mesh;

use pyo3::prelude::*;

pub fn register(module: &Bound<'_, PyModule>) -> PyResult<()> {
    module.add_class::<shape::SpaceHandle>()?;
    hits::register(module)?;
    mesh::register(module)
}
