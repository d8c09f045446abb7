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

use super::check::{Checked, Goal, Offender, check};
use super::draft::{self, Draft};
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
    /// It counts as mended if the check had to cut an edge, or to drop one that ran along another.
    Valid(Draft, Validity),
    /// The draft, its redrawing, and its edges that were cut.
    Invalid(Draft, Draft, Vec<Offender>),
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
    let mut outcome = if plain.is_lossless || goal == Goal::Loose {
        CheckedDraft::Valid(plain, Validity::Valid)
    } else {
        mender.check(plain)?
    };
    if let CheckedDraft::Valid(draft, validity) = outcome {
        return Ok((draft, validity));
    }
    // Snap rounding moves a segment the least if it starts from where that was.
    let has_curves = |draft: &Draft| draft.edges().any(|edge| edge.as_segment().is_none());
    let passes = unrounded.as_ref().map_or(PASSES, |draft| if has_curves(draft) { PASSES_ON_A_GRID } else { 0 });
    for pass in 0..passes {
        let CheckedDraft::Invalid(draft, redrawn, offenders) = outcome else { break };
        outcome = mender.pass(pass, draft, redrawn, &offenders)?;
    }
    let mended = match outcome {
        CheckedDraft::Valid(draft, _) => draft,
        CheckedDraft::Invalid(draft, ..) => last_resort::mend(unrounded.as_ref().unwrap_or(&draft), goal, grid)?,
    };
    Ok((mended, Validity::Mended))
}

impl Mender<'_> {
    fn check(&self, mut draft: Draft) -> Result<CheckedDraft, Error> {
        let Checked { redrawn, offenders, doubles } = check(&draft, self.goal)?;
        Ok(match redrawn {
            None => CheckedDraft::Valid(draft, Validity::Valid),
            Some(redrawn) if redrawn.is_lossless && self.grid.is_none_or(|grid| redrawn.is_on(grid)) => {
                let is_as_it_was = offenders.is_empty() && doubles.is_empty();
                CheckedDraft::Valid(redrawn, if is_as_it_was { Validity::Valid } else { Validity::Mended })
            }
            Some(redrawn) => {
                draft.states.iter_mut().for_each(|state| state.is_noded = true);
                for number in offenders.iter().map(|offender| offender.number).chain(doubles) {
                    draft.states[number].is_noded = false;
                }
                CheckedDraft::Invalid(draft, redrawn, offenders)
            }
        })
    }

    fn pass(
        &self,
        pass: usize,
        draft: Draft,
        mut redrawn: Draft,
        offenders: &[Offender],
    ) -> Result<CheckedDraft, Error> {
        let edges: Vec<_> = draft.edges().collect();
        let size = |offender: &Offender| edges[offender.number].bounds();
        let size = reshape::size(offenders.iter().map(size).flat_map(|bounds| [bounds.min, bounds.max])).min(f64::MAX);
        let ulp = size - size.next_down();
        let is_arc = |offender: &Offender| matches!(edges[offender.number], Curve::Arc(_));
        let arcs: Vec<_> = offenders.iter().copied().filter(is_arc).collect();
        for clearance in CLEARANCES.into_iter().filter(|_| pass == 0 && self.grid.is_none() && !arcs.is_empty()) {
            if let valid @ CheckedDraft::Valid(..) =
                self.attempt(&draft, &arcs, &|_, stroke| stroke.flatter(clearance * ulp))?
            {
                return Ok(valid);
            }
        }
        let may_bend =
            |&Offender { number, .. }: &Offender| !draft.states[number].is_uncut && !reshape::is_chord(edges[number]);
        let curves: Vec<_> = offenders.iter().copied().filter(may_bend).collect();
        // Two boundaries that run close together run opposite ways. So bending both to the right opens a
        // sliver that has turned inside out, and bending both to the left parts an overlap.
        let bend = |offender: Offender, stroke: &Stroke| {
            // Curves that run the same way must not all move alike.
            let share = 1.0 + (offender.number as f64 * std::f64::consts::FRAC_1_SQRT_2).fract();
            let distance = self.grid.map_or(share * FIRST_BEND * f64::from(1 << pass) * ulp, |grid| grid.step);
            let is_small = stroke.extent() <= 2.0 * distance && stroke.deviation() <= distance;
            if is_small && (self.grid.is_none() || stroke.turn().is_zero()) {
                Stroke::chord(stroke.ends())
            } else {
                stroke.bent(if offender.is_inside_out { -distance } else { distance })
            }
        };
        // Unless a bend can spare an input edge, plain cutting comes first, which moves the least.
        let spares = offenders.iter().any(|offender| draft.states[offender.number].is_uncut);
        let is_tried = !curves.is_empty() && (spares || pass > 0 || self.grid.is_some());
        match is_tried.then(|| self.attempt(&draft, &curves, &bend)) {
            Some(Ok(valid @ CheckedDraft::Valid(..))) => return Ok(valid),
            Some(Ok(CheckedDraft::Invalid(_, bent, _))) => redrawn = bent,
            None | Some(Err(Error::ArcOffGrid)) => {}
            Some(Err(error)) => return Err(error),
        }
        match self.grid.map(|grid| redrawn.on(grid)) {
            None => self.check(redrawn),
            // The last resort may do without cutting that arc.
            Some(Err(Error::ArcOffGrid)) => self.check(draft),
            Some(on_grid) => self.check(on_grid?),
        }
    }

    /// Checks the draft with these edges changed.
    fn attempt(
        &self,
        draft: &Draft,
        offenders: &[Offender],
        change: &dyn Fn(Offender, &Stroke) -> Stroke,
    ) -> Result<CheckedDraft, Error> {
        self.check(draft.changed(|number, edge, edges| {
            let Ok(position) = offenders.binary_search_by_key(&number, |offender| offender.number) else {
                return Ok(false);
            };
            for stroke in Stroke::all(edge)? {
                let changed = change(offenders[position], &stroke);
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
