//! From a draft to a valid result, with the least change that works.
//!
//! 1. The plain rounding, if it is valid.
//! 2. A few passes that clip the draft again, and first bend the cut curves that cross.
//! 3. The last resort, which is sure to end.
//!
//! # How far a boundary moves
//!
//! Let a unit be `2^-52` of the largest coordinate, which is at least an ulp. A draft is within 100
//! units of the exact result that it is drawn from, and there are at most 7. The bends add up to under
//! `2 * 4 * 2^6` units, which an arc's middle can magnify by under 2, and flattening an arc adds at most
//! 256 times its bulge, which is under 2.5. The last resort adds 256 for a chord, and under 600 for 24
//! halvings and a snap. That is under `2^12` units in all. Each step moves the rings continuously, so a
//! point that is farther than that from the exact boundary stays on its side.

use super::check::{Checked, Goal, check};
use super::draft::{self, Draft, State};
use super::grid::SnapGrid;
use super::last_resort;
use super::options::Validity;
use super::partition::in_parts;
use super::reshape::{self, Stroke};
use crate::error::Error;
use crate::operations::Shape;
use crate::shape::Curve;

const PASSES: usize = 6;
/// On a grid each pass can move a curve by a step or two, which shows.
const PASSES_ON_A_GRID: usize = 2;
/// The first bend, in ulps. Each pass doubles it.
const FIRST_BEND: f64 = 4.0;
/// Arcs that cross are first made flatter, by the first of these ulps that parts them.
const CLEARANCES: [f64; 3] = [2.0, 16.0, 256.0];

struct Mender<'a> {
    goal: Goal,
    grid: Option<&'a SnapGrid>,
}

enum CheckedDraft {
    Valid(Draft),
    /// The draft, its redrawing, and its edges that were cut.
    Invalid(Draft, Draft, Vec<usize>),
}

/// `counts` are the exact result's numbers of groups and paths.
pub fn mend(draft: Draft, counts: [usize; 2], goal: Goal, grid: Option<&SnapGrid>) -> Result<(Draft, Validity), Error> {
    let is_checked = goal == Goal::Area && (grid.is_some() || !draft.is_lossless);
    let whole = |draft| mend_whole(draft, goal, grid);
    let parts = is_checked.then(|| in_parts(&draft, grid, &whole)).flatten();
    let (draft, validity) = parts.unwrap_or_else(|| whole(draft))?;
    let has_all = draft.counts()[1] == counts[1] && (goal != Goal::Area || draft.counts() == counts);
    Ok((draft, if has_all { validity } else { Validity::Mended }))
}

fn mend_whole(draft: Draft, goal: Goal, grid: Option<&SnapGrid>) -> Result<(Draft, Validity), Error> {
    let (mender, mut unrounded) = (Mender { goal, grid }, None);
    let plain = match grid {
        Some(grid) => unrounded.insert(draft).on(grid)?,
        None => draft,
    };
    let mut outcome =
        if plain.is_lossless || goal == Goal::Loose { CheckedDraft::Valid(plain) } else { mender.check(plain)? };
    if let CheckedDraft::Valid(draft) = outcome {
        return Ok((draft, Validity::Valid));
    }
    // Snap rounding moves a segment the least if it starts from where that was.
    let has_curves = |draft: &Draft| draft.edges().any(|edge| edge.as_segment().is_none());
    let passes = unrounded.as_ref().map_or(PASSES, |draft| if has_curves(draft) { PASSES_ON_A_GRID } else { 0 });
    for pass in 0..passes {
        let CheckedDraft::Invalid(draft, redrawn, offenders) = outcome else { break };
        outcome = mender.pass(pass, draft, redrawn, &offenders)?;
    }
    let mended = match outcome {
        CheckedDraft::Valid(draft) => draft,
        CheckedDraft::Invalid(draft, ..) => last_resort::mend(unrounded.as_ref().unwrap_or(&draft), goal, grid)?,
    };
    Ok((mended, Validity::Mended))
}

impl Mender<'_> {
    fn check(&self, draft: Draft) -> Result<CheckedDraft, Error> {
        let Checked { redrawn, offenders } = check(&draft, self.goal)?;
        Ok(match redrawn {
            None => CheckedDraft::Valid(draft),
            Some(redrawn) if redrawn.is_lossless && self.grid.is_none_or(|grid| redrawn.is_on(grid)) => {
                CheckedDraft::Valid(redrawn)
            }
            Some(redrawn) => CheckedDraft::Invalid(draft, redrawn, offenders),
        })
    }

    fn pass(&self, pass: usize, draft: Draft, mut redrawn: Draft, offenders: &[usize]) -> Result<CheckedDraft, Error> {
        let edges: Vec<_> = draft.edges().collect();
        let size = |&number: &usize| edges[number].bounds();
        let size = reshape::size(offenders.iter().map(size).flat_map(|bounds| [bounds.min, bounds.max])).min(f64::MAX);
        let ulp = size - size.next_down();
        let is_arc = |number: usize| matches!(edges[number], Curve::Arc(_));
        let arcs: Vec<_> = offenders.iter().copied().filter(|&number| is_arc(number)).collect();
        for clearance in CLEARANCES.into_iter().filter(|_| pass == 0 && self.grid.is_none() && !arcs.is_empty()) {
            if let valid @ CheckedDraft::Valid(_) =
                self.attempt(&draft, &arcs, &|_, stroke| stroke.flatter(clearance * ulp))?
            {
                return Ok(valid);
            }
        }
        let may_bend = |&number: &usize| draft.states[number] == State::Rounded && edges[number].as_segment().is_none();
        let curves: Vec<_> = offenders.iter().copied().filter(may_bend).collect();
        // Two boundaries that run close together run opposite ways. So bending both to one side parts
        // them, or else takes them right past each other, and clipping then drops the sliver between.
        for sense in [-1.0, 1.0].into_iter().filter(|_| !curves.is_empty()) {
            let bend = |number: usize, stroke: &Stroke| {
                // Curves that run the same way must not all move alike.
                let share = 1.0 + (number as f64 * std::f64::consts::FRAC_1_SQRT_2).fract();
                let distance = self.grid.map_or(share * FIRST_BEND * f64::from(1 << pass) * ulp, |grid| grid.step);
                let is_small = stroke.extent() <= 2.0 * distance && stroke.deviation() <= distance;
                if is_small && (self.grid.is_none() || stroke.turn().is_zero()) {
                    Stroke::chord(stroke.ends())
                } else {
                    stroke.bent(sense * distance)
                }
            };
            match self.attempt(&draft, &curves, &bend) {
                Ok(valid @ CheckedDraft::Valid(_)) => return Ok(valid),
                Ok(CheckedDraft::Invalid(_, bent, _)) if sense > 0.0 => redrawn = bent,
                Ok(CheckedDraft::Invalid(..)) | Err(Error::ArcOffGrid) => {}
                Err(error) => return Err(error),
            }
        }
        match self.grid.map(|grid| redrawn.on(grid)) {
            None => self.check(redrawn),
            // The last resort may do without cutting that arc.
            Some(Err(Error::ArcOffGrid)) => self.check(draft),
            Some(on_grid) => self.check(on_grid?),
        }
    }

    /// Checks the draft with the edges of these numbers changed.
    fn attempt(
        &self,
        draft: &Draft,
        numbers: &[usize],
        change: &dyn Fn(usize, &Stroke) -> Stroke,
    ) -> Result<CheckedDraft, Error> {
        self.check(draft.changed(|number, edge, edges| {
            if numbers.binary_search(&number).is_err() {
                return Ok(false);
            }
            for stroke in Stroke::all(edge)? {
                let changed = change(number, &stroke);
                edges.extend(match self.grid {
                    Some(_) if changed.turn() != stroke.turn() => return Err(Error::ArcOffGrid),
                    Some(grid) => draft::on_grid(&changed, grid)?,
                    None => changed.curve(changed.turn())?,
                });
            }
            Ok(true)
        })?)
    }
}
