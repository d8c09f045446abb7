//! Open lines and curves: clipped by a region, noded, and made into the faces that they enclose.

use std::ops::Range;

use super::catalog::{Catalog, Origin};
use super::engine::arrangement::{Arrangement, Meetings};
use super::engine::extract::Outline;
use super::engine::kernel::Kernel;
use super::engine::linework::WindingLayer;
use super::input::Input;
use super::locate::Location;
use super::operands::Operands;
use super::paths;
use super::region::{for_each_piece, is_bounded};
use super::round::{self, Goal, RoundedFaces, RoundedLines, Rounding};
use super::source::Source;
use super::stretches::Stretches;
use crate::error::Error;
use crate::number::Scalar;
use crate::place::Leg;
use crate::shape::Curve;

/// Exact lines, each a part of one input line and running as that does.
#[derive(Debug)]
pub struct Lines<'a, S = f64> {
    catalog: Catalog<'a, S>,
    result: Stretches,
    goal: Goal,
}

/// The parts of lines that are in the `wanted` locations with respect to a region.
///
/// A line is a slice of bounded curves, and is taken to break wherever one does not start at the end
/// of the last. Each part is as long as it can be. What has no length is no part, so a line that only
/// touches the boundary is not cut there. An unbounded or implicit curve gives
/// [`Error::NotSegmentOrArc`].
///
/// ```
/// use bezout::clip::{Location, Region, clip_lines};
/// use bezout::{Circle, Curve, Segment};
///
/// let (road, pond) = ([Curve::from(Segment::new([-9, 3], [9, 3])?)], Region::from(Circle::new([0, 0], 5)?));
/// let bridge = clip_lines([&road[..]], &pond, &[Location::Inside])?.round()?;
/// assert_eq!(bridge.lines, [[Segment::new([-4.0, 3.0], [4.0, 3.0])?.into()]]);
/// # Ok::<(), bezout::Error>(())
/// ```
#[doc(alias("trim", "clip_by"))]
pub fn clip_lines<'a, S: Scalar>(
    lines: impl IntoIterator<Item = &'a [Curve<S>]>,
    region: impl Into<Input<'a, S>>,
    wanted: &[Location],
) -> Result<Lines<'a, S>, Error> {
    let ((mut catalog, lines), mut operands) = (Catalog::of_lines(&mut lines.into_iter())?, Operands::default());
    catalog.add_operand(&region.into(), &mut operands);
    let outline = clipped(&catalog.geometry(), &lines, &operands, wanted);
    Ok(Lines { result: Stretches::of_lines(&catalog.entries, outline), catalog, goal: Goal::Loose })
}

fn clipped(kernel: &dyn Kernel, lines: &[Range<usize>], operands: &Operands, wanted: &[Location]) -> Outline {
    let (mut linework, lines) = paths::edges(kernel, lines);
    let fill = operands.add_layer(kernel, &operands.list, WindingLayer::First, &mut linework);
    let arrangement = Arrangement::new(kernel, linework, 1);
    let is_inside = arrangement.select(|windings| fill.holds(windings[0]));
    let keeps = |edge| {
        let half = arrangement.way_of(edge);
        let [left, right] = [half, half.twin()].map(|half| is_inside[arrangement.face(half)]);
        wanted.contains(&if left == right { Location::of(left) } else { Location::Boundary })
    };
    paths::chains(&arrangement.noded, &lines, &keeps, &|_| true)
}

/// Cuts lines wherever they meet each other or themselves, so that they meet only at their ends.
/// What several share comes once. [`Lines::round`] keeps both true.
///
/// ```
/// use bezout::clip::node;
/// use bezout::{Curve, Segment};
///
/// let cross = [Segment::new([0, 0], [3, 1])?, Segment::new([0, 1], [2, 0])?].map(Curve::from);
/// assert_eq!(node(cross.chunks(1))?.round()?.lines.len(), 4);
/// # Ok::<(), bezout::Error>(())
/// ```
#[doc(alias("planarize", "noding"))]
pub fn node<'a, S: Scalar>(lines: impl IntoIterator<Item = &'a [Curve<S>]>) -> Result<Lines<'a, S>, Error> {
    let (catalog, lines) = Catalog::of_lines(&mut lines.into_iter())?;
    let (linework, lines) = paths::edges(&catalog.geometry(), &lines);
    let (noded, _) = Meetings::new(&catalog.geometry(), linework).noded(&catalog.geometry());
    Ok(Lines {
        result: Stretches::of_lines(&catalog.entries, paths::noded_chains(&noded, &lines)),
        catalog,
        goal: Goal::Noded,
    })
}

/// Each bounded face that lines enclose, as a valid polygon. Neighbours share their edges exactly.
///
/// The lines are [noded](node) and rounded first. One that has the same face on both sides bounds nothing.
///
/// ```
/// use bezout::clip::{Rounding, polygonize};
/// use bezout::{Circle, Curve, Segment};
///
/// let lines: [Curve<i32>; 2] = [Circle::new([0, 0], 5)?.into(), Segment::new([-9, 3], [9, 3])?.into()];
/// assert_eq!(polygonize(lines.chunks(1), &Rounding::new())?.faces.len(), 2);
/// # Ok::<(), bezout::Error>(())
/// ```
#[doc(alias("faces", "Polygonizer"))]
pub fn polygonize<'a, S: Scalar>(
    lines: impl IntoIterator<Item = &'a [Curve<S>]>,
    rounding: &Rounding,
) -> Result<RoundedFaces, Error> {
    round::faces(node(lines)?.round_with(rounding)?, rounding)
}

impl<'a, S: Scalar> Lines<'a, S> {
    /// Whether there are none.
    pub fn is_empty(&self) -> bool {
        self.result.outline.paths.is_empty()
    }

    /// Each line as its exact edges.
    pub fn lines(&self) -> impl ExactSizeIterator<Item = impl ExactSizeIterator<Item = Leg<'a, S>>> + Clone {
        let leg = move |&stretch| self.catalog.geometry().leg(self.catalog.geometry().course(&self.result, stretch));
        self.result.lines().map(move |line| line.iter().map(leg))
    }

    /// Where each edge of [`Self::lines`] came from, in the same order.
    pub fn sources(&self) -> impl ExactSizeIterator<Item = impl ExactSizeIterator<Item = Source<'a, S>>> + Clone {
        let source =
            move |&stretch| self.catalog.geometry().source(self.catalog.geometry().course(&self.result, stretch));
        self.result.lines().map(move |line| line.iter().map(source))
    }

    /// The lines in floats, less any that rounding leaves with no length.
    pub fn round(&self) -> Result<RoundedLines, Error> {
        self.round_with(&Rounding::new())
    }

    /// As [`Self::round`], to a grid or to chords.
    pub fn round_with(&self, rounding: &Rounding) -> Result<RoundedLines, Error> {
        round::lines(&self.catalog.geometry(), &self.catalog.entries, &self.result, self.goal, rounding)
    }
}

impl<'a, S: Scalar> Catalog<'a, S> {
    /// The curves of lines as the first operand, and each line's range of supports.
    #[inline(never)]
    fn of_lines(lines: &mut dyn Iterator<Item = &'a [Curve<S>]>) -> Result<(Self, Vec<Range<usize>>), Error> {
        let (mut catalog, mut ranges) = (Self::with_capacity(0), Vec::new());
        for (line, polygon) in lines.zip(0..) {
            line.iter().all(is_bounded).then_some(()).ok_or(Error::NotSegmentOrArc)?;
            let (start, mut origin) = (catalog.curves.len(), Origin { polygon, ..Origin::default() });
            let mut add = |piece| {
                catalog.add(piece, origin);
                origin.edge += 1;
            };
            line.iter().for_each(|curve| for_each_piece(curve, &mut add));
            ranges.push(start..catalog.curves.len());
        }
        catalog.entries.operands = 1;
        Ok((catalog, ranges))
    }
}
