//! The exact check of a draft, which is the overlay itself.
//!
//! An exact result is always valid. So a draft is clipped again, keeping what its rings wind round
//! counter-clockwise, which drops whatever has collapsed or turned inside out. If that result rounds
//! without loss, it is proved valid.

use std::ops::Range;

use super::draft::Draft;
use crate::clip::catalog::{Catalog, Entries, Origin};
use crate::clip::engine::arrangement::{Arrangement, Meetings};
use crate::clip::engine::id::{EdgeId, FaceId, Id, List, VertexId};
use crate::clip::engine::linework::{Linework, WindingLayer};
use crate::clip::engine::node::Noded;
use crate::clip::engine::support::SpanSupport;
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
    /// In order.
    pub offenders: Vec<Offender>,
    /// The numbers of edges that run along an earlier one.
    pub doubles: Vec<usize>,
}

/// An edge of a draft that had to be cut.
#[derive(Clone, Copy)]
pub struct Offender {
    pub number: usize,
    /// Whether it bounds a sliver that has turned inside out, and no overlap. Moving right would undo that.
    pub is_inside_out: bool,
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
    let number = |noded: &Noded, piece| entries.origins[noded.linework.edges[piece].support].edge as usize;
    // `winding` is that on the left of a piece.
    let faults = |noded: &Noded, inputs: usize, winding: &dyn Fn(EdgeId) -> i32| {
        let inner = from_inner_junctions(entries, noded, inputs);
        let is_cut = |edge: &EdgeId| noded.pieces(*edge).len() > 1 || inner.binary_search(edge).is_ok();
        let cut = (0..inputs).map(EdgeId::new).filter(is_cut).flat_map(|edge| noded.pieces(edge));
        let pieces: Vec<_> = cut.map(|piece| (number(noded, piece), winding(piece))).collect();
        let doubles = noded.linework.edges.ids().filter(|&piece| !noded.is_leader(piece));
        let offender = |own: &[(usize, i32)]| Offender {
            number: own[0].0,
            is_inside_out: own.iter().any(|piece| piece.1 < 1) && own.iter().all(|piece| piece.1 <= 1),
        };
        (
            pieces.chunk_by(|a, b| a.0 == b.0).map(offender).collect(),
            doubles.map(|piece| number(noded, piece)).collect(),
        )
    };
    let state = |support| draft.states[entries.origins[support].edge as usize];
    let (result, (offenders, doubles)) = if goal == Goal::Area {
        let mut linework = Linework::with_capacity(entries.supports.len());
        let add = |supports: &Range<usize>| {
            let start = linework.edges.len();
            add_path(kernel, supports.clone(), WindingLayer::First, &mut linework);
            start..linework.edges.len()
        };
        let rings: Vec<_> = paths.iter().map(add).collect();
        let is_noded: Vec<_> = entries.supports.ids().map(|support| state(support).is_noded).collect();
        let (inputs, arrangement) =
            (linework.edges.len(), Meetings::knowing(kernel, linework, &is_noded).arrange(kernel, 1));
        if is_as_drawn(&arrangement, draft, &rings)
            && from_inner_junctions(entries, &arrangement.noded, inputs).is_empty()
        {
            return Ok(Checked { redrawn: None, offenders: Vec::new(), doubles: Vec::new() });
        }
        let outline = arrangement.outline(&arrangement.select(|windings| windings[0] > 0));
        let winding = |piece| arrangement.windings(arrangement.face(arrangement.way_of(piece)))[0];
        (Stretches::of_polygons(entries, outline), faults(&arrangement.noded, inputs, &winding))
    } else {
        let (linework, lines) = paths::edges(kernel, &paths);
        let (inputs, (noded, _)) = (linework.edges.len(), Meetings::new(kernel, linework).noded(kernel));
        (Stretches::of_lines(entries, paths::noded_chains(&noded, &lines)), faults(&noded, inputs, &|_| 1))
    };
    Ok(Checked {
        redrawn: Some(Draft::new(kernel, entries, &result, &|support| state(support).is_uncut)?),
        offenders,
        doubles,
    })
}

/// The engine's input edges that start at a junction inside a curve: at an arc's extreme, a knot or a seam.
/// The engine has a vertex there already and cuts nothing, but the curve must be cut all the same.
fn from_inner_junctions(entries: &Entries, noded: &Noded, inputs: usize) -> Vec<EdgeId> {
    if !entries.has_curves {
        return Vec::new();
    }
    let (mut inner, mut previous, mut degrees) = (Vec::new(), None, None);
    for edge in (0..inputs).map(EdgeId::new) {
        let Some(first) = noded.pieces(edge).next().map(|piece| &noded.linework.edges[piece]) else { continue };
        let (curve, span) = (entries.origins[first.support].edge, entries.supports[first.support].span());
        let is_inner = previous.replace(curve) == Some(curve) || span.is_some_and(SpanSupport::is_seamless);
        if is_inner && degrees.get_or_insert_with(|| noded.degrees())[first.ends[0]] > 2 {
            inner.push(edge);
        }
    }
    inner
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
