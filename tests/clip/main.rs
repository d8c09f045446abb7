//! The clipper, and the parts of the kernel that it stands on.

mod areas;
mod chains;
mod curves;
mod fonts;
#[cfg(feature = "geo-types")]
mod geo;
mod graph;
mod laws;
mod lines;
mod oracle;
mod places;
mod predicates;
mod rounding;
mod scenes;
mod structure;

#[path = "../../examples/greiner_hormann.rs"]
#[expect(dead_code, reason = "the example's own main")]
mod greiner_hormann;
