//! The exact check of a draft, which is the overlay itself.
//!
//! An exact result is always valid. So a draft is clipped again, keeping what its rings wind round
//! counter-clockwise, which drops whatever has collapsed or turned inside out. If that result rounds
//! without loss, it is proved valid.

use std::ops::Range;

use super::draft::{Draft, State};
use crate::clip::catalog::{Catalog, Origin};
use crate::clip::engine::arrangement::{Arrangement, Meetings};
use crate::clip::engine::id::{EdgeId, FaceId, Id, List, VertexId};
use crate::clip::engine::linework::{Linework, WindingLayer};
use crate::clip::engine::node::Noded;
use crate::clip::operands::add_path;
use crate::clip::paths;
use crate::clip::stretches::Stretches;
use crate::error::Error;
use crate::place::Heading;
use crate::primitive::Point;

/// What must hold of a rounded result.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Goal {
    /// The laws of polygons.
    Area,
    /// Lines meet only at their ends.
    Noded,
    /// Nothing.
    Loose,
}

pub struct Checked {
    /// The draft's exact result, rounded again. None if that is the draft itself.
    pub redrawn: Option<Draft>,
    /// The numbers of the draft's edges that had to be cut, in order.
    pub offenders: Vec<usize>,
}

/// A draft's edges, numbered in turn, and each path's range of supports.
pub fn catalog(draft: &Draft) -> (Catalog<'_, f64>, Vec<Range<usize>>) {
    let (mut catalog, mut first) = (Catalog::with_capacity(draft.states.len()), 0);
    let add = |path| {
        let origin = Origin { edge: first, ..Origin::default() };
        first += Vec::len(path) as u32;
        catalog.add_path(path, origin)
    };
    let paths = draft.paths().map(add).collect();
    (catalog, paths)
}

pub fn check(draft: &Draft, goal: Goal) -> Result<Checked, Error> {
    let (catalog, paths) = catalog(draft);
    let (kernel, entries) = (&catalog.geometry(), &catalog.entries);
    let offenders = |noded: &Noded, inputs: usize| {
        let cut = (0..inputs).map(|edge| noded.pieces(EdgeId::new(edge))).filter(|pieces| pieces.len() > 1).flatten();
        let mut numbers: Vec<_> =
            cut.map(|piece| entries.origins[noded.linework.edges[piece].support].edge as usize).collect();
        numbers.dedup();
        numbers
    };
    let (result, offenders) = if goal == Goal::Area {
        let mut linework = Linework::with_capacity(entries.supports.len());
        let add = |supports: &Range<usize>| {
            let start = linework.edges.len();
            add_path(kernel, supports.clone(), WindingLayer(0), &mut linework);
            start..linework.edges.len()
        };
        let rings: Vec<_> = paths.iter().map(add).collect();
        let (inputs, arrangement) = (linework.edges.len(), Arrangement::new(kernel, linework, 1));
        if is_as_drawn(&arrangement, draft, &rings) {
            return Ok(Checked { redrawn: None, offenders: Vec::new() });
        }
        let outline = arrangement.outline(&arrangement.select(|windings| windings[0] > 0));
        (Stretches::of_polygons(entries, outline), offenders(&arrangement.noded, inputs))
    } else {
        let (linework, lines) = paths::edges(kernel, &paths);
        let (inputs, (noded, _)) = (linework.edges.len(), Meetings::new(kernel, linework).noded(kernel));
        (Stretches::of_lines(entries, paths::noded_chains(&noded, &lines)), offenders(&noded, inputs))
    };
    let state = |support| -> State { draft.states[entries.origins[support].edge as usize] };
    Ok(Checked { redrawn: Some(Draft::new(kernel, entries, &result, &state)?), offenders })
}

/// Whether it is plain that clipping would give the same rings: no edge is cut or doubled, no ring
/// comes to a vertex twice, and each polygon's rings bound one face of its own, with the first outermost.
fn is_as_drawn(arrangement: &Arrangement, draft: &Draft, rings: &[Range<usize>]) -> bool {
    let Linework { vertices, edges, .. } = &arrangement.noded.linework;
    if arrangement.noded.has_cuts() || arrangement.edges().count() < edges.len() {
        return false;
    }
    let mut last_ring: List<VertexId, u32> = vec![u32::MAX; vertices.len()].into();
    let mut is_taken: List<FaceId, bool> = arrangement.faces().map(|_| false).collect();
    let (face_of, mut rest) = (|edge: usize| arrangement.face(EdgeId::new(edge).half(Heading::Forward)), rings);
    draft.groups.iter().all(|polygon| {
        let own = rest.split_off(..polygon.len()).unwrap_or_default();
        let face = face_of(own[0].start);
        let start = |edge: usize| edges[EdgeId::new(edge)].ends[0];
        let is_simple = |ring: &Range<usize>| {
            let name = ring.start as u32;
            ring.clone()
                .all(|edge| face_of(edge) == face && std::mem::replace(&mut last_ring[start(edge)], name) != name)
        };
        let is_outermost = || {
            let holes =
                own[1..].iter().flat_map(Range::clone).map(|edge| arrangement.tree.bounds(EdgeId::new(edge)).min.x);
            let (leftmost, corner) =
                (holes.fold(f64::INFINITY, f64::min), |edge| -> Point { vertices[start(edge)].point });
            own[0].clone().any(|edge| corner(edge).x < leftmost)
        };
        arrangement.windings(face) == [1]
            && !std::mem::replace(&mut is_taken[face], true)
            && own.iter().all(is_simple)
            && is_outermost()
    })
}
