//! The first face along a ray. Floats only prune the tree; hits and their order are exact.

use super::faces::Faces;
use super::tree::{Branch, FaceTree, LANES};
use super::volume::Bounds3;
use crate::number::{ROUNDOFF, Sign, least, most, power_of_two};
use crate::space::triangle::first_point;
use crate::space::{Linear, OwnedPointHit};

/// Where a ray first meets a mesh. See [`Mesh::first_hit`](super::Mesh::first_hit).
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct FirstHit {
    /// The index of the face: the lowest, of those that have the point.
    pub face: usize,
    /// The point, with its parameter, and its feature and barycentric weights on that face.
    pub hit: OwnedPointHit,
}

/// The ranges of the parameter between the sides of boxes (Kay and Kajiya, "Ray tracing complex scenes",
/// SIGGRAPH 1986).
///
/// A parameter `(side - origin) * (1 / step)` takes four roundings, with that of the step. Differences do not
/// underflow inexactly, and the reciprocal is normal. So it is off by under `5u` of itself, and by `2^-1075`
/// if the product underflows; a rounded hit is off by less. The greatest and least of several such are off by
/// no more. A box is dropped only if it is left before it is entered by `16u` of both and `2^-1000`. An overflow
/// either widens a range or makes that margin infinite or NaN, and then nothing is dropped.
struct Slabs {
    origin: [f64; 3],
    step: [f64; 3],
    inverse: [f64; 3],
    range: [f64; 2],
}

impl Slabs {
    fn new(shape: Linear<'_>) -> Self {
        let carrier = shape.carrier();
        let step = carrier.step::<crate::number::Filter>();
        let step = [step.x.0.value(), step.y.0.value(), step.z.0.value()];
        let range = [shape.start().map_or(f64::NEG_INFINITY, |_| 0.0), shape.end().map_or(f64::INFINITY, |_| 1.0)];
        Self { origin: (*carrier.origin()).into(), step, inverse: step.map(|step| 1.0 / step), range }
    }

    /// About where a box is entered, unless it is surely missed.
    #[inline]
    fn entry(&self, bounds: &Bounds3) -> Option<f64> {
        let [mut near, mut far] = self.range;
        for axis in 0..3 {
            let (low, high) = (bounds.min[axis] - self.origin[axis], bounds.max[axis] - self.origin[axis]);
            if self.inverse[axis].is_normal() {
                let (low, high) = (low * self.inverse[axis], high * self.inverse[axis]);
                (near, far) = (most(near, least(low, high)), least(far, most(low, high)));
            } else if self.step[axis] == 0.0 && (low > 0.0 || high < 0.0) {
                return None;
            }
        }
        let is_missed = near > far + (16.0 * ROUNDOFF * (near.abs() + far.abs()) + power_of_two(-1000));
        (!is_missed && bounds.min[0] <= bounds.max[0]).then_some(near)
    }
}

struct Cast<'a> {
    faces: &'a Faces,
    tree: &'a FaceTree,
    shape: Linear<'a>,
    /// Its range ends at the best hit.
    slabs: Slabs,
    best: Option<FirstHit>,
}

pub fn first_hit(faces: &Faces, tree: &FaceTree, shape: Linear<'_>) -> Option<FirstHit> {
    let mut cast = Cast { faces, tree, shape, slabs: Slabs::new(shape), best: None };
    cast.visit(tree.root());
    cast.best
}

impl Cast<'_> {
    fn visit(&mut self, branch: Branch) {
        let Some(children) = branch.children() else {
            let leaf = &self.tree.leaves[branch.start];
            for lane in 0..LANES {
                if self.slabs.entry(&leaf.bounds(lane)).is_some() {
                    self.try_face(leaf.faces[lane]);
                }
            }
            return;
        };
        let entry = |cast: &Self, child: Branch| cast.slabs.entry(&cast.tree.nodes[child.node].bounds);
        match children.map(|child| (entry(self, child), child)) {
            [(Some(first), left), (Some(second), right)] => {
                let (nearer, farther) = if first <= second { (left, right) } else { (right, left) };
                self.visit(nearer);
                if entry(self, farther).is_some() {
                    self.visit(farther);
                }
            }
            [(Some(_), only), _] | [_, (Some(_), only)] => self.visit(only),
            _ => {}
        }
    }

    fn try_face(&mut self, face: u32) {
        let triangle = self.faces.triangle(face);
        let Some(hit) = first_point(self.shape, &triangle) else { return };
        let face = face as usize;
        let is_better = self.best.as_ref().is_none_or(|best| match hit.place().compare(&best.hit.place()) {
            Sign::Zero => face < best.face,
            order => order == Sign::Negative,
        });
        if is_better {
            self.slabs.range[1] = hit.parameter();
            self.best = Some(FirstHit { face, hit: hit.into_owned() });
        }
    }
}
