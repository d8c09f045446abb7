//! Cases in space. Shapes are built on the floor of a frame, around its origin.

use std::str::FromStr;
use std::{array, fmt};

use super::body::Body;
use super::case::Case;
use super::choice::{UnknownChoice, named};
use super::coordinates::Xyz;
use super::dice::Dice;
use super::plane::Incidence;
use super::recipe::Family;
use super::stage::Stage;

named! {
    /// A part of a line.
    pub LinearKind as "shape" {
        Point = "point",
        Segment = "segment",
        Ray = "ray",
        Line = "line",
    }
}

named! {
    /// What a line can meet.
    pub SurfaceKind as "surface" {
        Plane = "plane",
        Triangle = "triangle",
        Sphere = "sphere",
    }
}

named! {
    /// What has an inside.
    pub SolidKind as "solid" {
        Sphere = "sphere",
        Capsule = "capsule",
        Cylinder = "cylinder",
        Polyhedron = "polyhedron",
        Box = "box",
    }
}

/// Three perpendicular lattice vectors of one whole length. The first two span the floor.
#[derive(Clone, Copy)]
struct Frame {
    origin: Xyz,
    axes: [Xyz; 3],
    unit: f64,
}

impl Frame {
    /// The rotation matrix of an integer quaternion, times its norm.
    fn any(dice: &mut Dice<'_>) -> Self {
        let (w, reach) = (dice.size(2), dice.pick(&[0, 1, 2, 2]));
        let [x, y, z] = array::from_fn(|_| dice.offset(reach));
        let axes = [
            [w * w + x * x - y * y - z * z, 2.0 * (x * y + w * z), 2.0 * (x * z - w * y)],
            [2.0 * (x * y - w * z), w * w - x * x + y * y - z * z, 2.0 * (y * z + w * x)],
            [2.0 * (x * z + w * y), 2.0 * (y * z - w * x), w * w - x * x - y * y + z * z],
        ];
        Self { origin: array::from_fn(|_| dice.offset(9)), axes, unit: w * w + x * x + y * y + z * z }
    }

    /// One in which these solids can rest on the floor.
    fn fitting(dice: &mut Dice<'_>, solids: &[SolidKind]) -> Self {
        let frame = Self::any(dice);
        let upright = Self { axes: [[1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]], unit: 1.0, ..frame };
        if solids.contains(&SolidKind::Box) { upright } else { frame }
    }

    /// The frame on the other side of the floor, turned by a fifth of `[cosine, sine]`.
    fn opposite(self, [cosine, sine]: [f64; 2]) -> Self {
        let axes = [[cosine, sine, 0.0], [-sine, cosine, 0.0], [0.0, 0.0, -5.0]].map(|axis| self.vector(axis));
        Self { axes, unit: 5.0 * self.unit, ..self }
    }

    fn vector(self, [s, t, h]: Xyz) -> Xyz {
        array::from_fn(|k| s * self.axes[0][k] + t * self.axes[1][k] + h * self.axes[2][k])
    }

    fn point(self, local: Xyz) -> Xyz {
        let step = self.vector(local);
        array::from_fn(|k| self.origin[k] + step[k])
    }

    fn moved(self, local: Xyz) -> Self {
        Self { origin: self.point(local), ..self }
    }
}

fn times(vector: Xyz, factor: f64) -> Xyz {
    vector.map(|part| part * factor)
}

/// A linear shape through the origin of `frame`, along the local vector `along`.
fn linear(stage: &mut Stage<'_, '_>, shape: LinearKind, frame: Frame, along: Xyz, incidence: Incidence) -> Body {
    let incidence = if shape == LinearKind::Ray && incidence == Incidence::End { Incidence::Start } else { incidence };
    let [first, last] = incidence.range(stage.dice, 6);
    let ends = [first, last].map(|end| frame.point(times(along, end)));
    let step = frame.vector(times(along, last - first));
    match shape {
        LinearKind::Point => Body::Point(stage.point(frame.origin)),
        LinearKind::Segment => Body::Segment(ends.map(|end| stage.point(end))),
        LinearKind::Ray => Body::Ray { origin: stage.point(ends[0]), direction: stage.vector(step) },
        LinearKind::Line if stage.dice.one_in(2) => Body::LineThrough(ends.map(|end| stage.point(end))),
        LinearKind::Line => Body::Line { origin: stage.point(ends[0]), direction: stage.vector(step) },
    }
}

/// A triangle on the floor, with the origin inside it, on an edge or at a vertex.
fn triangle(dice: &mut Dice<'_>, family: Family) -> [Xyz; 3] {
    let [left, right, far] = array::from_fn(|_| dice.size(5));
    let features = [Family::Crossing, Family::T, Family::V];
    let feature = if features.contains(&family) { family } else { dice.pick(&features) };
    let mut corners = match feature {
        Family::T => [[-left, 0.0], [right, 0.0], [dice.offset(3), far]],
        Family::V => [[0.0, 0.0], [right, 0.0], [dice.offset(3), far]],
        _ => [[-left, -1.0], [right, -1.0], [0.0, far]],
    };
    corners.rotate_left(dice.below(3) as usize);
    corners.map(|[s, t]| [s, t, 0.0])
}

/// A linear shape that passes the origin as its family says. Unless the target `has_edges`, an end is put there for `T`.
fn approaching(stage: &mut Stage<'_, '_>, shape: LinearKind, frame: Frame, has_edges: bool) -> Body {
    let family = stage.recipe.family;
    let [s, t] = stage.dice.pick(&[[1.0, 0.0], [0.0, 1.0], [1.0, 1.0], [2.0, -1.0], [0.0, 0.0]]);
    let is_flat = matches!(family, Family::Tangent | Family::Parallel | Family::Overlap);
    let along = if is_flat { [if t == 0.0 { 1.0 } else { s }, t, 0.0] } else { [s, t, stage.dice.size(3)] };
    let incidence = match family {
        Family::V => Incidence::end(stage.dice),
        Family::T if !has_edges => Incidence::end(stage.dice),
        Family::Parallel | Family::Overlap => Incidence::any(stage.dice),
        _ => Incidence::Inside,
    };
    let height = if family == Family::Parallel { stage.dice.sign() } else { 0.0 };
    linear(stage, shape, frame.moved([0.0, 0.0, height]), along, incidence)
}

/// A surface that lies on the floor or touches it.
fn surface(stage: &mut Stage<'_, '_>, surface: SurfaceKind, frame: Frame) -> Body {
    let corners = triangle(stage.dice, stage.recipe.family).map(|corner| frame.point(corner));
    match surface {
        SurfaceKind::Triangle => Body::Triangle(corners.map(|corner| stage.point(corner))),
        SurfaceKind::Sphere => solid(stage, SolidKind::Sphere, frame),
        SurfaceKind::Plane if stage.dice.one_in(2) => Body::PlaneThrough(corners.map(|corner| stage.point(corner))),
        SurfaceKind::Plane => {
            let ([a, b, c], [x, y, z]) = (frame.axes[2], stage.point(frame.origin));
            Body::PlaneCoefficients([a, b, c, -(a * x + b * y + c * z)].map(|number| stage.ratio(number)))
        }
    }
}

/// A linear shape, and a surface that lies on the floor or touches it.
pub fn pierced(stage: &mut Stage<'_, '_>, shape: LinearKind, target: SurfaceKind) -> [Body; 2] {
    let frame = Frame::any(stage.dice);
    [approaching(stage, shape, frame, target == SurfaceKind::Triangle), surface(stage, target, frame)]
}

/// A linear shape, and a solid that rests on the floor, or for a crossing is sunk into it.
pub fn grazed(stage: &mut Stage<'_, '_>, shape: LinearKind, target: SolidKind) -> [Body; 2] {
    let frame = Frame::fitting(stage.dice, &[target]);
    let depth = if stage.recipe.family == Family::Crossing { 1.0 } else { 0.0 };
    [approaching(stage, shape, frame, false), solid(stage, target, frame.moved([0.0, 0.0, -depth]))]
}

/// Two linear shapes. The second lies on the floor, and the first passes it as it would a surface there.
pub fn two_lines(stage: &mut Stage<'_, '_>, [a, b]: [LinearKind; 2]) -> Case {
    let frame = Frame::any(stage.dice);
    let incidence = if stage.recipe.family == Family::V { Incidence::end(stage.dice) } else { Incidence::Inside };
    Case::IntersectInSpace(approaching(stage, a, frame, false), linear(stage, b, frame, [1.0, 0.0, 0.0], incidence))
}

/// Two surfaces round the origin. A sphere rests on the other, or is cut by it. One triangle in eight has no area.
pub fn two_surfaces(stage: &mut Stage<'_, '_>, kinds: [SurfaceKind; 2]) -> Case {
    let (frame, family) = (Frame::any(stage.dice), stage.recipe.family);
    let turn = stage.dice.pick(&[[5.0, 0.0], [0.0, 5.0], [3.0, 4.0], [-4.0, 3.0]]);
    let mut other = frame.opposite(turn);
    match family {
        Family::Parallel => other = other.moved([0.0, 0.0, 1.0]),
        Family::Overlap => {}
        Family::Tangent if kinds.contains(&SurfaceKind::Sphere) => {}
        _ => other.axes.rotate_left(1 + stage.dice.below(2) as usize),
    }
    let [a, b] = [(kinds[0], frame), (kinds[1], other)].map(|(kind, frame)| match surface(stage, kind, frame) {
        Body::Triangle(_) if stage.dice.one_in(8) && kinds[0] == kinds[1] => Body::Triangle(array::from_fn(|_| {
            let corner = frame.point([stage.dice.offset(2), 0.0, 0.0]);
            stage.point(corner)
        })),
        body => body,
    });
    Case::IntersectInSpace(a, b)
}

/// A point on a linear shape's line or straight above it, often at an end.
pub fn closest(stage: &mut Stage<'_, '_>, shape: LinearKind) -> Case {
    let frame = Frame::any(stage.dice);
    let height = if stage.recipe.family == Family::Overlap { 0.0 } else { stage.dice.offset(3) };
    let is_at_end = matches!(stage.recipe.family, Family::T | Family::V);
    let incidence = if is_at_end { Incidence::end(stage.dice) } else { Incidence::any(stage.dice) };
    let point = Body::Point(stage.point(frame.point([0.0, 0.0, height])));
    Case::ClosestInSpace(point, linear(stage, shape, frame, [1.0, 0.0, 0.0], incidence))
}

/// One solid on each side of the floor, both touching its origin.
pub fn solids(stage: &mut Stage<'_, '_>, [a, b]: [SolidKind; 2]) -> Case {
    let frame = Frame::fitting(stage.dice, &[a, b]);
    let turns = [[5.0, 0.0], [0.0, 5.0], [3.0, 4.0], [-4.0, 3.0]];
    let below =
        frame.opposite(if stage.recipe.family == Family::Parallel { turns[0] } else { stage.dice.pick(&turns) });
    let depth = if stage.recipe.family == Family::Crossing { 1.0 } else { 0.0 };
    Case::Relate(solid(stage, a, frame.moved([0.0, 0.0, -depth])), solid(stage, b, below))
}

/// A solid that rests on the floor, and touches it at the origin.
fn solid(stage: &mut Stage<'_, '_>, solid: SolidKind, frame: Frame) -> Body {
    let size = stage.dice.size(4);
    if solid == SolidKind::Sphere {
        let center = stage.point(frame.point([0.0, 0.0, size]));
        return Body::Sphere { center, radius: stage.length(size * frame.unit) };
    }
    if solid == SolidKind::Box {
        let corners =
            [[-stage.dice.pick(&[0.0, 2.0]), -stage.dice.pick(&[0.0, 1.0]), 0.0], [3.0, 2.0, size * frame.axes[2][2]]];
        return Body::Box(corners.map(|step| stage.point(array::from_fn(|k| frame.origin[k] + step[k]))));
    }
    if solid == SolidKind::Polyhedron {
        let mut corners = triangle(stage.dice, Family::Tangent).to_vec();
        // Lifting the far corner leaves it standing on an edge.
        if corners.iter().any(|corner| corner[1] == 0.0) && stage.dice.one_in(2) {
            corners.iter_mut().filter(|corner| corner[1] != 0.0).for_each(|corner| corner[2] = 1.0);
        }
        for _ in 0..stage.dice.between(1, 3) {
            corners.push([stage.dice.offset(3), stage.dice.offset(3), 1.0 + stage.dice.size(4)]);
        }
        return Body::Polyhedron(corners.into_iter().map(|corner| stage.point(frame.point(corner))).collect());
    }
    // The centre of one end, the axis and its length, and the radius.
    let length = stage.dice.size(4);
    let pose = if stage.recipe.family == Family::Parallel { 0 } else { stage.dice.below(3) };
    let (base, axis, span, radius) = match (pose, solid) {
        (0, _) => ([-stage.dice.pick(&[1.0, 0.0, 2.0]) * length, 0.0, size], [2.0, 0.0, 0.0], 2.0, size),
        (_, SolidKind::Capsule) => ([0.0, 0.0, size], [3.0, 0.0, 4.0], 5.0, size),
        (1, _) => ([stage.dice.pick(&[0.0, 1.0, size]), 0.0, 0.0], [0.0, 0.0, 2.0], 2.0, size),
        _ => ([-4.0 * size, 0.0, 3.0 * size], [3.0, 0.0, 4.0], 5.0, 5.0 * size),
    };
    let (base, radius) = (frame.moved(base), stage.length(radius * frame.unit));
    if solid == SolidKind::Cylinder && stage.dice.one_in(3) {
        let (center, height) = (base.point(times(axis, length / 2.0)), stage.length(length * span * frame.unit));
        return Body::CenteredCylinder {
            center: stage.point(center),
            axis: stage.vector(frame.vector(axis)),
            radius,
            height,
        };
    }
    let ends = [base.origin, base.point(times(axis, length))].map(|end| stage.point(end));
    if solid == SolidKind::Capsule { Body::Capsule { ends, radius } } else { Body::Cylinder { ends, radius } }
}

pub fn on_a_plane(dice: &mut Dice<'_>) -> [Xyz; 4] {
    let frame = Frame::any(dice);
    array::from_fn(|_| frame.point([dice.offset(20), dice.offset(20), 0.0]))
}

pub fn on_a_sphere(dice: &mut Dice<'_>) -> [Xyz; 5] {
    let frame = Frame::any(dice);
    array::from_fn(|_| {
        let mut spoke = dice.pick(&[[9.0, 0.0, 0.0], [8.0, 4.0, 1.0], [7.0, 4.0, 4.0], [6.0, 6.0, 3.0]]);
        spoke.rotate_left(dice.below(3) as usize);
        frame.point(spoke.map(|part| part * dice.sign()))
    })
}
