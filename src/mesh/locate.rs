//! Inside or outside, by the parity of the faces that a ray along x passes through.
//!
//! The ray is moved by `e` in y and by `e^2` in z, for an infinitely small `e`, so it meets no edge
//! (Edelsbrunner and Mücke, "Simulation of simplicity", ACM Transactions on Graphics 9, 1990).

use super::faces::Faces;
use super::tree::{FaceTree, Hub, Window};
use super::volume::Bounds3;
use crate::clip::Location;
use crate::number::Sign;
use crate::primitive::Point3;
use crate::space::orientation::{Axis3, facing, side, turn};

pub fn locate(faces: &Faces, tree: &FaceTree, point: &Point3) -> Location {
    let bounds = Bounds3 { min: (*point).into(), max: [tree.nodes[0].bounds.max[0].max(point.x), point.y, point.z] };
    let (mut leaves, mut is_inside) = (Vec::new(), false);
    tree.collect(tree.root(), &Window { bounds, pyramid: None, hub: Hub::NONE, first: 0 }, &mut leaves);
    for leaf in leaves.into_iter().map(|leaf| &tree.leaves[leaf.start]) {
        for lane in leaf.overlapping(&bounds) {
            let triangle = faces.triangle(leaf.faces[lane]);
            let corners @ [a, b, c] = triangle.corners().each_ref();
            let edges = [[a, b], [b, c], [c, a]];
            let side = side(corners, point);
            if !side.is_zero() {
                // The ray runs toward the plane if the normal's x has the other sign.
                is_inside ^= edges.iter().all(|&edge| moved_turn(edge, point) == -side);
            } else if let Some((axis, way)) = facing(corners)
                && edges.iter().all(|&[from, to]| turn([from, to, point], axis) != -way)
            {
                return Location::Boundary;
            }
        }
    }
    if is_inside { Location::Inside } else { Location::Outside }
}

/// The turn from an edge to the moved point, seen along x. It is zero only for an edge along x.
fn moved_turn([from, to]: [&Point3; 2], point: &Point3) -> Sign {
    let terms = [turn([from, to, point], Axis3::X), Sign::between(&from.z, &to.z), Sign::between(&to.y, &from.y)];
    terms.into_iter().find(|term| !term.is_zero()).unwrap_or(Sign::Zero)
}
