//! What a reader draws on, and the limits of a drawing.

use std::borrow::Cow;

use super::curve::ExactCurve;
use super::joints::{self, LooseArc};
use super::round::Rounder;
use crate::builder::DrawingBuilder;
use crate::drawing::{Interior, PathRole};
use crate::error::{InputError, Result};
use crate::limits;
use crate::number::Decimals;
use crate::scalar::InputScalar;

/// Where a reader puts what it finds. It hides the scalar, so that each reader is compiled once.
pub trait ExactDrawing {
    /// As [`DrawingBuilder::begin_feature`].
    fn begin_feature(&mut self, name: Option<String>, start: &str);

    /// As [`DrawingBuilder::leave_out`].
    fn leave_out(&mut self, kind: Cow<'static, str>);

    /// As [`DrawingBuilder::note`].
    fn note(&mut self, note: String);

    /// Says how the paths that come next are filled, and how far printing may have moved their ends.
    fn set_interior(&mut self, interior: Interior, slack: f64);

    /// Adds a path of curves that follow one another.
    fn path(&mut self, curves: &[ExactCurve]) -> Result<()>;
}

/// Adds to `builder` what `draw` draws.
pub fn build<S: InputScalar>(
    builder: &mut DrawingBuilder<'_, S>,
    draw: impl FnOnce(&mut dyn ExactDrawing) -> Result<()>,
) -> Result<()> {
    let rounder = Rounder(builder.decimals, builder.purpose);
    let mut rounded = RoundedDrawing { builder, rounder, loose: Vec::new() };
    draw(&mut rounded)?;
    joints::close(&rounded.loose, rounded.builder.edges(), rounder)
}

struct RoundedDrawing<'b, 'a, S> {
    builder: &'b mut DrawingBuilder<'a, S>,
    rounder: Rounder,
    loose: Vec<LooseArc>,
}

impl<S: InputScalar> ExactDrawing for RoundedDrawing<'_, '_, S> {
    fn begin_feature(&mut self, name: Option<String>, start: &str) {
        self.builder.begin_feature(name, start);
    }

    fn leave_out(&mut self, kind: Cow<'static, str>) {
        self.builder.leave_out(kind);
    }

    fn set_interior(&mut self, interior: Interior, slack: f64) {
        self.builder.interior = (interior, slack);
    }

    fn note(&mut self, note: String) {
        self.builder.note(note);
    }

    fn path(&mut self, curves: &[ExactCurve]) -> Result<()> {
        let (rounder, edge) = (self.rounder, self.builder.edges().len());
        self.builder.path(PathRole::Line, |path| {
            curves.iter().try_for_each(|curve| rounder.curve(curve).map(|curve| path.curve(curve)))
        })?;
        if let ([ExactCurve::CenterArc(arc)], Decimals::Nearest) = (curves, rounder.0)
            && self.builder.edges().len() > edge
        {
            self.loose.extend(LooseArc::new(edge, arc)?);
        }
        Ok(())
    }
}

/// Refuses `things` that lie `depth` deep in others, if that is past the limit.
pub fn check_depth(depth: usize, things: &str) -> Result<()> {
    match limits::DRAWING_DEPTH {
        limit if depth > limit => {
            Err(InputError::limit(format!("{things} are nested deeper than the limit of {limit}")))
        }
        _ => Ok(()),
    }
}

/// Refuses a drawing into which `copier` has put `count` things, if that is past the limit.
pub fn check_copies(count: u64, copier: &str) -> Result<()> {
    match limits::COPIES {
        limit if count > limit => {
            Err(InputError::limit(format!("{copier} copies more shapes and points than the limit of {limit}")))
        }
        _ => Ok(()),
    }
}
