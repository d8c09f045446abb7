//! Which operation a case asks for, and on which shapes.

use std::fmt;
use std::str::FromStr;

use super::case::Case;
use super::choice::UnknownChoice;
use super::dice::Dice;
use super::plane::{self, ShapeKind};
use super::recipe::{Digits, Family, Recipe};
use super::space::{self, LinearKind, SolidKind, SurfaceKind};
use super::stage::{ExponentRange, Stage};
use crate::number::power_of_two;

/// An operation with its shapes, parsed from a name.
///
/// | Name | Operation |
/// |---|---|
/// | two of `point`, `segment`, `ray`, `line`, `circle`, `arc`, `ellipse`, `quadratic`, `cubic`, `bezier`, `nurbs`, `parametric`, `implicit`, `polyline`, `path`, as in `segment-circle` | `intersect` |
/// | one of `point`, `segment`, `ray`, `line` and one of `plane`, `triangle`, `sphere`, `capsule`, `cylinder`, `polyhedron`, `box` | `intersect` in space |
/// | `intersect3d-` and two of `point`, `segment`, `ray`, `line` | `intersect` in space |
/// | `triangle-triangle`; `plane` and one of `plane`, `triangle`, `sphere` | `intersect` in space |
/// | two of `sphere`, `capsule`, `cylinder`, `polyhedron`, `box` | `relate` |
/// | two of `polygon`, `curvepolygon`, `outline` | `clip` |
/// | `many-`, `grid-`, `lines-`, `node-`, `polygonize-`, `locate-`, `relate-`, `validate-` or `overlaps-` and one of those | the clipper's other queries |
/// | `fit-` and two of `line`, `circle` | `fit_circle` |
/// | `closest-` or `closest3d-` and `segment`, `ray` or `line` | `closest` |
/// | `orient2d`, `orient3d`, `incircle`, `insphere` | that predicate |
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Kind(Plan);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Plan {
    Orient2d,
    Orient3d,
    Incircle,
    Insphere,
    Plane([ShapeKind; 2]),
    Closest(ShapeKind),
    Fit([ShapeKind; 2]),
    Clip([plane::Border; 2]),
    Regions(plane::RegionTask, plane::Border),
    LineFirst(LinearKind, SurfaceKind),
    SurfaceFirst(SurfaceKind, LinearKind),
    ClosestInSpace(LinearKind),
    Solids([SolidKind; 2]),
    LineAndSolid(LinearKind, SolidKind),
    SolidAndLine(SolidKind, LinearKind),
    Lines([LinearKind; 2]),
    Surfaces([SurfaceKind; 2]),
}

impl Kind {
    /// Every kind.
    pub fn all() -> impl Iterator<Item = Self> {
        use Plan::*;
        let mut plans = vec![Orient2d, Orient3d, Incircle, Insphere];
        for_pairs(ShapeKind::ALL, ShapeKind::ALL, |a, b| plans.push(Plane([a, b])));
        plans.extend([Closest(ShapeKind::Segment), Closest(ShapeKind::Ray), Closest(ShapeKind::Line)]);
        let guides = [ShapeKind::Line, ShapeKind::Circle];
        for_pairs(&guides, &guides, |a, b| plans.push(Fit([a, b])));
        for_pairs(plane::Border::ALL, plane::Border::ALL, |a, b| plans.push(Clip([a, b])));
        for_pairs(LinearKind::ALL, SurfaceKind::ALL, |a, b| plans.extend([LineFirst(a, b), SurfaceFirst(b, a)]));
        plans.extend([LinearKind::Segment, LinearKind::Ray, LinearKind::Line].map(ClosestInSpace));
        for_pairs(SolidKind::ALL, SolidKind::ALL, |a, b| plans.push(Solids([a, b])));
        for_pairs(LinearKind::ALL, SolidKind::ALL, |line, solid| {
            // A sphere is a surface to a line.
            if solid != SolidKind::Sphere {
                plans.extend([LineAndSolid(line, solid), SolidAndLine(solid, line)]);
            }
        });
        for_pairs(LinearKind::ALL, LinearKind::ALL, |a, b| plans.push(Lines([a, b])));
        for_pairs(SurfaceKind::ALL, SurfaceKind::ALL, |a, b| {
            if [a, b].contains(&SurfaceKind::Plane) || ![a, b].contains(&SurfaceKind::Sphere) {
                plans.push(Surfaces([a, b]));
            }
        });
        for_pairs(plane::RegionTask::ALL, plane::Border::ALL, |task, border| {
            if task.takes(border) {
                plans.push(Regions(task, border));
            }
        });
        plans.into_iter().map(Self)
    }

    /// The families that have a meaning for this kind.
    pub fn families(self) -> &'static [Family] {
        use Family::{Crossing, Overlap, Parallel, Random, Tangent, V};
        match self.0 {
            Plan::Orient2d | Plan::Orient3d | Plan::Incircle | Plan::Insphere => &[Random, Overlap, V],
            Plan::Clip(_) | Plan::Regions(..) => &[Random, Overlap],
            Plan::Solids(_) => &[Random, Crossing, Tangent, Parallel],
            Plan::Fit(_) => &[Random, Crossing, Tangent, Parallel, Overlap],
            _ => Family::ALL,
        }
    }

    pub(super) fn exponent_range(self) -> ExponentRange {
        match self.0 {
            Plan::Clip([plane::Border::Straight, plane::Border::Straight]) => ExponentRange::WholeRange,
            Plan::Clip(_) | Plan::Regions(..) => ExponentRange::Modest,
            _ => ExponentRange::WholeRange,
        }
    }

    pub(super) fn build(self, stage: &mut Stage<'_, '_>) -> Case {
        match self.0 {
            Plan::Orient2d => Case::Orient2d(flat(stage, plane::on_a_line)),
            Plan::Incircle => Case::Incircle(predicate(stage, plane::on_a_circle)),
            Plan::Orient3d => Case::Orient3d(flat(stage, space::on_a_plane)),
            Plan::Insphere => Case::Insphere(predicate(stage, space::on_a_sphere)),
            Plan::Plane(kinds) => {
                let [a, b] = plane::pair(stage, kinds);
                Case::Intersect(a, b)
            }
            Plan::Closest(kind) => {
                let [point, shape] = plane::pair(stage, [ShapeKind::Point, kind]);
                Case::Closest(point, shape)
            }
            Plan::Fit(kinds) => plane::fit(stage, kinds),
            Plan::Clip(borders) => plane::clip(stage, borders),
            Plan::Regions(task, border) => plane::region_task(stage, task, border),
            Plan::LineFirst(line, surface) => {
                let [line, surface] = space::pierced(stage, line, surface);
                Case::IntersectInSpace(line, surface)
            }
            Plan::SurfaceFirst(surface, line) => {
                let [line, surface] = space::pierced(stage, line, surface);
                Case::IntersectInSpace(surface, line)
            }
            Plan::ClosestInSpace(line) => space::closest(stage, line),
            Plan::Solids(solids) => space::solids(stage, solids),
            Plan::LineAndSolid(line, solid) => {
                let [line, solid] = space::grazed(stage, line, solid);
                Case::IntersectInSpace(line, solid)
            }
            Plan::SolidAndLine(solid, line) => {
                let [line, solid] = space::grazed(stage, line, solid);
                Case::IntersectInSpace(solid, line)
            }
            Plan::Lines(lines) => space::two_lines(stage, lines),
            Plan::Surfaces(surfaces) => space::two_surfaces(stage, surfaces),
        }
    }
}

/// A chain of iterators over these pairs would take over a second to compile.
fn for_pairs<A: Copy, B: Copy>(firsts: &[A], seconds: &[B], mut visit: impl FnMut(A, B)) {
    for &first in firsts {
        for &second in seconds {
            visit(first, second);
        }
    }
}

fn predicate<const N: usize, const COUNT: usize>(
    stage: &mut Stage<'_, '_>,
    degenerate: fn(&mut Dice<'_>) -> [[f64; N]; COUNT],
) -> [[f64; N]; COUNT] {
    let mut points = degenerate(stage.dice);
    if stage.recipe.family == Family::V {
        points[0][0] += 1.0;
        let copy = stage.dice.below(COUNT as u64 - 1) as usize + 1;
        points[copy] = points[0];
        points.rotate_left(stage.dice.below(COUNT as u64) as usize);
    }
    points.map(|point| stage.point(point))
}

/// Differences of lattice points are exact. So some long cases are instead powers of two times
/// `N - 1` vectors with full mantissas: just as flat, but with an error in every difference.
fn flat<const N: usize, const COUNT: usize>(
    stage: &mut Stage<'_, '_>,
    degenerate: fn(&mut Dice<'_>) -> [[f64; N]; COUNT],
) -> [[f64; N]; COUNT] {
    let points = predicate(stage, degenerate);
    let Recipe { family: Family::Overlap, digits: Digits::Long, .. } = stage.recipe else { return points };
    if stage.dice.one_in(3) {
        return points;
    }
    let spanning = points.map(|point| point.map(|coordinate| coordinate * (1.0 + stage.dice.fraction())));
    std::array::from_fn(|index| {
        let factor = power_of_two(stage.dice.between(-6, 6)) * stage.dice.sign();
        spanning[index % (N - 1)].map(|coordinate| coordinate * factor + 0.0)
    })
}

impl fmt::Display for Kind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0 {
            Plan::Orient2d => f.write_str("orient2d"),
            Plan::Orient3d => f.write_str("orient3d"),
            Plan::Incircle => f.write_str("incircle"),
            Plan::Insphere => f.write_str("insphere"),
            Plan::Plane([a, b]) => write!(f, "{a}-{b}"),
            Plan::Closest(shape) => write!(f, "closest-{shape}"),
            Plan::Fit([a, b]) => write!(f, "fit-{a}-{b}"),
            Plan::Clip([a, b]) => write!(f, "{a}-{b}"),
            Plan::Regions(task, border) => write!(f, "{task}-{border}"),
            Plan::LineFirst(a, b) => write!(f, "{a}-{b}"),
            Plan::SurfaceFirst(a, b) => write!(f, "{a}-{b}"),
            Plan::ClosestInSpace(shape) => write!(f, "closest3d-{shape}"),
            Plan::Solids([a, b]) => write!(f, "{a}-{b}"),
            Plan::LineAndSolid(a, b) => write!(f, "{a}-{b}"),
            Plan::SolidAndLine(a, b) => write!(f, "{a}-{b}"),
            Plan::Lines([a, b]) => write!(f, "intersect3d-{a}-{b}"),
            Plan::Surfaces([a, b]) => write!(f, "{a}-{b}"),
        }
    }
}

impl FromStr for Kind {
    type Err = UnknownChoice;

    fn from_str(name: &str) -> Result<Self, UnknownChoice> {
        Self::all().find(|kind| kind.to_string().eq_ignore_ascii_case(name.trim())).ok_or_else(|| {
            let examples = ["segment-circle", "ray-triangle", "cylinder-cylinder", "orient2d", "their like"];
            UnknownChoice::new("kind", name, &examples)
        })
    }
}
