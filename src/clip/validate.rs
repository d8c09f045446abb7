//! Whether polygons are valid as they stand, and if not, where and why.

use std::fmt;

use super::catalog::{Catalog, Entries, Origin};
use super::engine::arrangement::Arrangement;
use super::engine::id::{EdgeId, FaceId, Groups, HalfEdgeId, Id, List};
use super::engine::kernel::Kernel;
use super::engine::linework::{Linework, WindingLayer};
use super::operands::Operands;
use super::region::Region;
use crate::number::Scalar;
use crate::place::Heading;
use crate::primitive::Point;
use crate::sort::sort;

/// Why polygons are not valid.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum DefectKind {
    /// A ring has no length.
    EmptyRing,
    /// Two edges run along each other, or one along itself.
    Overlap,
    /// Two rings cross, or one crosses itself.
    Crossing,
    /// A ring touches itself.
    SelfTouch,
    /// A hole is not inside its shell.
    HoleOutsideShell,
    /// A hole is inside another hole.
    NestedHoles,
    /// A polygon is inside another.
    NestedShells,
    /// Rings that touch cut a polygon in two.
    DisconnectedInterior,
}

/// A place where polygons are not valid.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Defect {
    /// The cause.
    pub kind: DefectKind,
    /// The nearest `f64`s to the place. An empty ring has none.
    pub point: Option<Point>,
    /// The index of the polygon at fault.
    pub polygon: usize,
    /// The ring's index in that polygon.
    pub ring: usize,
    /// The index in that ring of an edge at the place.
    pub edge: usize,
}

impl fmt::Display for DefectKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::EmptyRing => "a ring has no length",
            Self::Overlap => "edges run along each other",
            Self::Crossing => "edges cross",
            Self::SelfTouch => "a ring touches itself",
            Self::HoleOutsideShell => "a hole is outside its shell",
            Self::NestedHoles => "a hole is inside another hole",
            Self::NestedShells => "a polygon is inside another",
            Self::DisconnectedInterior => "touching rings cut a polygon in two",
        })
    }
}

impl fmt::Display for Defect {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} in ring {} of polygon {}", self.kind, self.ring, self.polygon)?;
        self.point.map_or(Ok(()), |Point { x, y }| write!(f, ", on edge {} at ({x:?}, {y:?})", self.edge))
    }
}

impl std::error::Error for Defect {}

impl<S: Scalar> Region<S> {
    /// Checks exactly that the polygons are valid as shells and holes, by the rules of OGC's Simple
    /// Features: rings are simple, and meet others only by touching at points; each hole is in its
    /// shell; each interior is connected; and no two interiors overlap. Rings may wind either way,
    /// and the fill rule plays no part.
    ///
    /// ```
    /// use bezout::Point;
    /// use bezout::clip::{DefectKind, Region, Ring};
    ///
    /// let bow_tie = Region::from(Ring::from_points([[0, 0], [2, 2], [2, 0], [0, 2]])?);
    /// let defect = bow_tie.validate().unwrap_err();
    /// assert_eq!((defect.kind, defect.point), (DefectKind::Crossing, Some(Point::new(1.0, 1.0))));
    /// # Ok::<(), bezout::Error>(())
    /// ```
    #[doc(alias("is_valid", "explain_validity", "IsValidOp"))]
    pub fn validate(&self) -> Result<(), Defect> {
        let (catalog, operands) = Catalog::of(&[self.into()]);
        validate(&catalog.geometry(), &catalog.entries, &operands)
    }
}

fn validate(kernel: &dyn Kernel, entries: &Entries, operands: &Operands) -> Result<(), Defect> {
    for (polygon, rings) in operands.polygons.iter().enumerate() {
        if let Some(ring) = operands.rings[rings.clone()].iter().position(|ring| ring.is_empty()) {
            return Err(Defect { kind: DefectKind::EmptyRing, point: None, polygon, ring, edge: 0 });
        }
    }
    let mut linework = Linework::default();
    operands.add_rings(kernel, 0..operands.rings.len(), WindingLayer::First, &mut linework);
    let inspection = Inspection { arrangement: Arrangement::new(kernel, linework, 1), entries, operands };
    let noded = &inspection.arrangement.noded;
    if let Some(edge) = noded.linework.edges.ids().find(|&edge| !noded.is_leader(edge)) {
        return Err(inspection.defect(DefectKind::Overlap, edge.half(Heading::Forward)));
    }
    inspection.arrangement.junctions().try_for_each(|half| inspection.junction(half))?;
    inspection.nesting()
}

struct Inspection<'a> {
    arrangement: Arrangement,
    entries: &'a Entries,
    operands: &'a Operands,
}

impl Inspection<'_> {
    fn origin(&self, edge: EdgeId) -> Origin {
        self.entries.origins[self.arrangement.noded.linework.edges[edge].support]
    }

    /// The ring's number among all rings.
    fn ring(&self, half: HalfEdgeId) -> usize {
        let origin = self.origin(half.edge());
        self.operands.polygons[origin.polygon as usize].start + origin.ring as usize
    }

    fn defect(&self, kind: DefectKind, half: HalfEdgeId) -> Defect {
        let (origin, point) =
            (self.origin(half.edge()), self.arrangement.noded.linework.vertices[self.arrangement.origin(half)].point);
        Defect {
            kind,
            point: Some(point),
            polygon: origin.polygon as usize,
            ring: origin.ring as usize,
            edge: origin.edge as usize,
        }
    }

    /// Round a vertex, the two half-edges of each pass must nest like brackets.
    fn junction(&self, first: HalfEdgeId) -> Result<(), Defect> {
        let (edges, mut open) = (&self.arrangement.noded.linework.edges, Vec::new());
        let is_in_ring =
            |edge: usize, ring| edge < edges.len() && self.ring(EdgeId::new(edge).half(Heading::Forward)) == ring;
        // A pass is named by the edge that it leaves on. Pieces are in the order of their ring.
        let pass = |half: HalfEdgeId| match half.edge().get() {
            edge if half.side() == 0 => edge,
            edge if is_in_ring(edge + 1, self.ring(half)) => edge + 1,
            _ => edges.partition_point(|edge| edge.support.get() < self.operands.rings[self.ring(half)].start),
        };
        for half in self.arrangement.around(first) {
            if open.pop_if(|last| pass(*last) == pass(half)).is_none() {
                open.push(half);
            }
        }
        if let Some(&half) = open.iter().max() {
            return Err(self.defect(DefectKind::Crossing, half));
        }
        let mut leaving: Vec<_> = self.arrangement.around(first).filter(|half| half.side() == 0).collect();
        sort(&mut leaving);
        let twice = leaving.windows(2).find(|pair| self.ring(pair[0]) == self.ring(pair[1]));
        twice.map_or(Ok(()), |pair| Err(self.defect(DefectKind::SelfTouch, pair[1])))
    }

    /// For simple rings that do not cross, finds the innermost ring round each face, from outside in.
    fn nesting(&self) -> Result<(), Defect> {
        let (arrangement, rings) = (&self.arrangement, self.operands.rings.len());
        let mut borders =
            Groups::new(arrangement.faces().len(), arrangement.half_edges().map(|half| (arrangement.face(half), half)));
        let mut innermost: List<FaceId, Option<Option<HalfEdgeId>>> = arrangement.faces().map(|_| None).collect();
        let (mut parents, mut has_face, mut split) = (vec![None; rings], vec![false; rings], None);
        let mut pending = vec![(FaceId::UNBOUNDED, None)];
        innermost[FaceId::UNBOUNDED] = Some(None);
        while let Some((face, around)) = pending.pop() {
            for &half in borders.of(face).iter() {
                let ring = self.ring(half);
                let is_leaving = around.is_some_and(|around| self.ring(around) == ring);
                if !is_leaving {
                    self.placement(half, around)?;
                    parents[ring] = around;
                }
                let (beyond, inner) =
                    (arrangement.face(half.twin()), if is_leaving { parents[ring] } else { Some(half) });
                if innermost[beyond].replace(inner).is_none() {
                    pending.push((beyond, inner));
                    let shell = inner.filter(|&inner| self.origin(inner.edge()).ring == 0);
                    if shell.is_some_and(|shell| std::mem::replace(&mut has_face[self.ring(shell)], true)) {
                        split = split.or(Some(beyond));
                    }
                }
            }
        }
        let Some(face) = split else { return Ok(()) };
        let border = borders.of(face);
        let touch = border.iter().find(|&&half| arrangement.around(half).nth(2).is_some());
        Err(self.defect(DefectKind::DisconnectedInterior, *touch.unwrap_or(&border[0])))
    }

    /// Whether a ring may stand directly inside another, or inside none.
    fn placement(&self, half: HalfEdgeId, parent: Option<HalfEdgeId>) -> Result<(), Defect> {
        let (own, parent) = (self.origin(half.edge()), parent.map(|parent| self.origin(parent.edge())));
        let kind = match parent {
            Some(parent) if own.ring == 0 && parent.ring == 0 => DefectKind::NestedShells,
            _ if own.ring == 0 => return Ok(()),
            Some(parent) if parent.polygon == own.polygon && parent.ring == 0 => return Ok(()),
            Some(parent) if parent.polygon == own.polygon => DefectKind::NestedHoles,
            _ => DefectKind::HoleOutsideShell,
        };
        Err(self.defect(kind, half))
    }
}
