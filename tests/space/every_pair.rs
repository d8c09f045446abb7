//! The pairs of faces by their definition, with no index and no shortcut. The fuzzers use it too.

use bezout::mesh::{FacePair, Mesh, PairKind};
use bezout::space::{Feature, TriangleHitKind, intersect_triangles};

pub fn by_every_pair(a: &Mesh, b: Option<&Mesh>) -> Vec<([usize; 2], PairKind)> {
    let other = b.unwrap_or(a);
    let all = (0..a.face_count()).flat_map(|i| (0..other.face_count()).map(move |j| [i, j]));
    let kind = |[i, j]: [usize; 2]| {
        let (ours, theirs) =
            (a.triangle(i).filter(|face| face.has_area())?, other.triangle(j).filter(|face| face.has_area())?);
        let hit = intersect_triangles(&ours, &theirs)?;
        let shared = ours.corners().iter().filter(|corner| b.is_none() && theirs.corners().contains(corner)).count();
        match (hit.kind(), hit.features(), shared) {
            (TriangleHitKind::Polygon, ..) => Some(PairKind::Coplanar),
            (TriangleHitKind::Segment, [Feature::Face, Feature::Face], _) => Some(PairKind::Crossing),
            (TriangleHitKind::Segment, _, 2) | (TriangleHitKind::Point, _, 1) => None,
            _ => Some(PairKind::Contact),
        }
    };
    all.filter(|[i, j]| b.is_some() || i < j).filter_map(|faces| Some((faces, kind(faces)?))).collect()
}

pub fn sorted(pairs: impl Iterator<Item = FacePair>) -> Vec<([usize; 2], PairKind)> {
    let mut pairs: Vec<_> = pairs.map(|pair| (pair.faces, pair.kind)).collect();
    pairs.sort();
    pairs
}
