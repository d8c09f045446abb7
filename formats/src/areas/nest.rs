//! Outlines inside outlines: holes, and the islands in those.

use std::cell::OnceCell;
use std::cmp::{Ordering, Reverse};

use bezout::clip::{Location, Polygon, PreparedRegion, Region, relate};
use bezout::sort::{sort_by, sort_by_key};
use bezout::{Bounds, EdgeIndex, Point, Segment, Shape};

use super::gaps::diagonals;
use crate::binary::vertex;
use crate::scalar::InputScalar;

/// Where an outline stands among the others.
#[derive(Clone, Default)]
pub struct Nesting {
    /// The most outlines that it is inside, each inside the next.
    pub depth: usize,
    /// The outlines that it is inside, of those that are one less deep.
    pub parents: Vec<usize>,
}

/// Each outline is rings that are filled even-odd. One is inside another if it is a proper subset of that.
pub fn nestings<S: InputScalar>(outlines: &[Polygon<S>]) -> Vec<Nesting> {
    let regions: Vec<_> = outlines.iter().map(|outline| Region::from(outline.clone())).collect();
    let edges: Vec<_> = regions.iter().map(|region| diagonals(region.edges().map(Shape::bounds))).collect();
    let union = |edges: &Vec<Segment>| edges.iter().map(Shape::bounds).reduce(|all, one| all.union(&one));
    let nowhere = Bounds { min: Point::new(0.0, 0.0), max: Point::new(0.0, 0.0) };
    let boxes: Vec<_> = edges.iter().map(|edges| union(edges).unwrap_or(nowhere)).collect();
    let all = diagonals(boxes.iter().copied());
    let index = EdgeIndex::new(&all);
    let around = |inner: usize| {
        let Some(point) = regions[inner].edges().find_map(|edge| edge.point_at(edge.domain()[0]).ok()) else {
            return Vec::new();
        };
        let mut found = index.query(&Bounds { min: point, max: point }).unwrap_or_default();
        found.retain(|&outer| outer != inner);
        found
    };

    // An outline is placed after all that can hold it.
    let areas: Vec<_> = regions.iter().map(|region| if regions.len() > 1 { region.area() } else { 0.0 }).collect();
    let mut order: Vec<_> = (0..regions.len()).collect();
    sort_by(&mut order, |&a, &b| areas[b].total_cmp(&areas[a]));

    let prepared: Vec<_> = regions.iter().map(|_| OnceCell::new()).collect();
    let holds = |outer: usize, inner: usize| {
        let (near, locator) = prepared[outer].get_or_init(|| (EdgeIndex::new(&edges[outer]), OnceCell::new()));
        // If no edge of the outer comes into the inner's box, any point of that box tells.
        if near.query(&boxes[inner]).is_ok_and(|found| found.is_empty())
            && let Ok(corner) = vertex::<S>([boxes[inner].min.x, boxes[inner].min.y])
        {
            return locator.get_or_init(|| PreparedRegion::new(&regions[outer])).locate(corner) == Ok(Location::Inside);
        }
        let relation = relate(&regions[outer], &regions[inner]);
        relation.contains() && !relation.is_equal()
    };
    let mut placed: Vec<Option<Nesting>> = vec![None; regions.len()];
    let (mut greatest_depth, mut deepest) = (0, Vec::new());
    for inner in order {
        // Concentric outlines are each inside the last, and have boxes that all overlap.
        if let [last] = deepest[..]
            && boxes[inner].overlaps(&boxes[last])
            && holds(last, inner)
        {
            (greatest_depth, deepest) = (greatest_depth + 1, vec![inner]);
            placed[inner] = Some(Nesting { depth: greatest_depth, parents: vec![last] });
            continue;
        }
        let depth_of = |outer: usize| Some((placed[outer].as_ref()?.depth + 1, outer));
        let mut candidates: Vec<_> = around(inner).into_iter().filter_map(depth_of).collect();
        sort_by_key(&mut candidates, |&(depth, outer)| (Reverse(depth), outer));
        let nesting = candidates.chunk_by(|a, b| a.0 == b.0).find_map(|level| {
            let parents: Vec<_> = level.iter().map(|&(_, outer)| outer).filter(|&outer| holds(outer, inner)).collect();
            (!parents.is_empty()).then_some(Nesting { depth: level[0].0, parents })
        });
        let nesting = nesting.unwrap_or_default();
        match nesting.depth.cmp(&greatest_depth) {
            Ordering::Less => {}
            Ordering::Equal => deepest.push(inner),
            Ordering::Greater => (greatest_depth, deepest) = (nesting.depth, vec![inner]),
        }
        placed[inner] = Some(nesting);
    }
    placed.into_iter().flatten().collect()
}
