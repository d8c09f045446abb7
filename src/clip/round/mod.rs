//! From an exact result to floats that are still valid.

// Each module imports only from those above it.
mod grid;
mod reshape;

mod clearance;
mod draft;
mod options;
mod snap;

mod check;
mod flatten;
mod partition;

mod last_resort;

mod mend;

mod finish;

pub use check::Goal;
pub use finish::{faces, lines, region};
pub use flatten::MAX_CHORDS;
pub use options::{Rounded, RoundedFaces, RoundedLines, Rounding, Validity, Winding};
