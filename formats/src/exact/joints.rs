//! Keeps the ends of arcs that are given by a centre on the vertices that they share.
//!
//! With its centre and radius rounded, such an arc keeps its circle but may end a hair from the
//! vertex of its neighbour: 0.1 + 0.2 is not 0.3 in f64. Then it is redrawn between its rounded ends.

use std::collections::{HashMap, HashSet};

use bezout::{Curve, Point, Shape};

use super::arc::{CenterArc, EndpointArc};
use super::round::Rounder;
use super::transform::DrawingVector;
use crate::error::Result;
use crate::scalar::InputScalar;

/// The bits of a rounded point or vector.
type PointKey = [u64; 2];

/// An edge that is an arc about a centre.
pub struct LooseArc {
    edge: usize,
    by_ends: EndpointArc,
    ends: [PointKey; 2],
    center: PointKey,
}

impl LooseArc {
    pub fn new(edge: usize, arc: &CenterArc) -> Result<Option<Self>> {
        let key = |DrawingVector(x, y): &DrawingVector| [x, y].map(|coordinate| coordinate.nearest().to_bits());
        Ok(arc.by_ends()?.map(|by_ends| Self {
            edge,
            ends: by_ends.ends.each_ref().map(key),
            center: key(&arc.center),
            by_ends,
        }))
    }
}

/// Redraws each of `arcs` that misses an end which it shares with another of the `edges`.
#[inline(never)]
pub fn close<S: InputScalar>(arcs: &[LooseArc], edges: &mut [Curve<S>], rounder: Rounder) -> Result<()> {
    if arcs.is_empty() {
        return Ok(());
    }
    let mut ending_at = HashMap::<PointKey, Vec<(&LooseArc, &DrawingVector)>>::new();
    for arc in arcs {
        for (key, end) in arc.ends.into_iter().zip(&arc.by_ends.ends) {
            ending_at.entry(key).or_default().push((arc, end));
        }
    }
    // Arcs about one centre meet without help.
    let joins_circles =
        |arcs: &[(&LooseArc, &DrawingVector)]| arcs.iter().any(|(arc, _)| arc.center != arcs[0].0.center);
    let mut shared: Vec<PointKey> =
        ending_at.iter().filter(|(_, arcs)| joins_circles(arcs)).map(|(key, _)| *key).collect();
    let mut loose: HashSet<usize> = arcs.iter().map(|arc| arc.edge).collect();
    for (_, edge) in edges.iter().enumerate().filter(|(index, _)| !loose.contains(index)) {
        let key = |end: Point| [(end.x + 0.0).to_bits(), (end.y + 0.0).to_bits()];
        for end in [edge.start(), edge.end()] {
            shared.extend(end.map(|end| key(end.point())).filter(|key| ending_at.contains_key(key)));
        }
    }
    while let Some(key) = shared.pop() {
        for (arc, end) in ending_at.remove(&key).unwrap_or_default() {
            if loose.contains(&arc.edge)
                && arc.ends[0] != arc.ends[1]
                && !edges[arc.edge].contains(rounder.point::<S>(end)?)?
            {
                loose.remove(&arc.edge);
                edges[arc.edge] = rounder.endpoint_arc(&arc.by_ends)?;
                // Its other end has moved too, and its neighbours there must follow.
                shared.extend(arc.ends);
            }
        }
    }
    Ok(())
}
