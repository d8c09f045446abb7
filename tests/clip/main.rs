//! The clipper, and the parts of the kernel that it stands on.

mod areas;
#[cfg(feature = "geo-types")]
mod geo;
mod laws;
mod oracle;
mod places;
mod scenes;
mod structure;

#[path = "../../examples/greiner_hormann.rs"]
#[expect(dead_code, reason = "the example's own main")]
mod greiner_hormann;

// Out here the clipper compiles only as long as it needs nothing but the public API.
use bezout::*;
#[path = "../../src/clip/mod.rs"]
#[allow(dead_code, unused_imports)]
mod clipper_as_a_backend;
