//! What the search gives its hits to.

use crate::commands::intersect::reported::{Detail, ReportedHit, Totals};
use crate::failure::Failure;
use crate::output::Output;

/// Takes the hits in order, then the totals.
pub trait HitReport {
    /// What it needs to know of each hit.
    fn detail(&self) -> Detail;

    fn add(&mut self, found: ReportedHit, output: &mut Output) -> Result<(), Failure>;

    fn finish(&mut self, totals: &Totals, output: &mut Output) -> Result<(), Failure>;
}
