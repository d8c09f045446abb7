//! One pass from left to right that finds the crossings, the cover of each face, and the boundary.
//!
//! It is Bentley and Ottmann's sweep, with everything that passes through a point handled as one
//! event. So crossings, touches, T and V junctions and the ends of overlaps are all the same case.

use std::cmp::Ordering;
use std::collections::BinaryHeap;

use super::Operation;
use super::boundary::{Boundary, Face};
use super::corners::{self, Corner};
use super::cover::{Cover, Painter, Step};
use super::outline::Outline;
use super::piece::Bow;
use super::status::{Slot, Status};
use super::vertex::Vertex;
use crate::Scalar;

/// Appends the crossings to the outline's vertices, and gives the boundary of the result.
pub fn sweep<S: Scalar>(operation: Operation, outline: &mut Outline<'_, S>) -> Boundary {
    let corners = corners::sorted(outline);
    let mut sweep = Sweep {
        painter: Painter::new(operation, outline),
        slots: vec![Slot::default(); outline.pieces.len()],
        boundary: Boundary::with_capacity(outline.pieces.len()),
        outline,
        status: Status::new(),
        meetings: BinaryHeap::new(),
        event: Event::default(),
    };
    let mut corners = corners.as_slice();
    while let Some(vertex) = sweep.next_event(&mut corners) {
        let below = sweep.gather(vertex);
        sweep.replace(vertex, below);
    }
    sweep.boundary
}

/// A point ahead where two pieces cross or touch. The earliest is the greatest.
struct Meeting<'a, S> {
    vertex: Vertex<'a, S>,
    pieces: [usize; 2],
}

impl<S: Scalar> Ord for Meeting<'_, S> {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        other.vertex.compare(&self.vertex)
    }
}

impl<S: Scalar> PartialOrd for Meeting<'_, S> {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl<S: Scalar> PartialEq for Meeting<'_, S> {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl<S: Scalar> Eq for Meeting<'_, S> {}

/// A piece under the sweep line. Pieces that run together form a bundle, of which only the top
/// one has a meaningful `cover`, `face` and `strand`.
#[derive(Clone, Copy, Default)]
struct Active {
    piece: usize,
    /// Whether it runs together with the piece below.
    is_bundled: bool,
    role: Role,
    /// Of the face above.
    cover: Cover,
    face: Face,
    strand: Option<usize>,
}

/// What is known, without any geometry, of a piece at the current event.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Role {
    #[default]
    Unknown,
    Passes,
    Ends,
}

/// The lists of one event, kept for their memory. All run from the bottom up.
#[derive(Default)]
struct Event {
    /// Any slot that is known to reach the vertex.
    known: Option<Slot>,
    arriving: Vec<Slot>,
    leaving: Vec<usize>,
    /// The strands that end here, and those that start.
    strands: [Vec<usize>; 2],
}

struct Sweep<'o, 'a, S> {
    outline: &'o mut Outline<'a, S>,
    painter: Painter,
    status: Status<Active>,
    /// Where each piece is while it is active.
    slots: Vec<Slot>,
    meetings: BinaryHeap<Meeting<'a, S>>,
    boundary: Boundary,
    event: Event,
}

impl<S: Scalar> Sweep<'_, '_, S> {
    /// Takes every corner and meeting at the next point, and gives its vertex.
    fn next_event(&mut self, corners: &mut &[Corner]) -> Option<usize> {
        self.event.known = None;
        self.event.leaving.clear();
        let is_due = |corner: &&Corner| {
            self.meetings
                .peek()
                .is_none_or(|next| self.outline.vertices[corner.pieces[1]].compare(&next.vertex).is_le())
        };
        let vertex = if let Some(first) = corners.first().filter(is_due) {
            let others = corners[1..].iter().take_while(|other| other.is_at(first, self.outline)).count();
            let (here, later) = corners.split_at(1 + others);
            *corners = later;
            here.iter().for_each(|corner| self.take_corner(corner));
            // An input point is the cheapest form of a vertex, and needs no rounding.
            let mut vertices = here.iter().map(|corner| corner.pieces[1]);
            vertices.find(|&vertex| self.outline.vertices[vertex].is_given_float()).unwrap_or(first.pieces[1])
        } else {
            let Meeting { vertex, pieces } = self.meetings.pop()?;
            self.take_meeting(pieces);
            self.outline.vertices.push(vertex);
            self.outline.vertices.len() - 1
        };
        while self.meetings.peek().is_some_and(|next| next.vertex.compare(&self.outline.vertices[vertex]).is_eq()) {
            let pieces = self.meetings.pop()?.pieces;
            self.take_meeting(pieces);
        }
        Some(vertex)
    }

    #[inline(always)]
    fn take_corner(&mut self, corner: &Corner) {
        for piece in corner.pieces {
            if self.outline.pieces[piece].ends[0] == corner.pieces[1] {
                self.event.leaving.push(piece);
            } else {
                self.mark(piece, Role::Ends);
            }
        }
    }

    fn take_meeting(&mut self, pieces: [usize; 2]) {
        pieces.into_iter().for_each(|piece| self.mark(piece, Role::Passes));
    }

    #[inline(always)]
    fn mark(&mut self, piece: usize, role: Role) {
        self.status[self.slots[piece]].role = role;
        self.event.known = Some(self.slots[piece]);
    }

    /// Lists the slots that reach `vertex` and the pieces that leave it, and gives the slot below.
    fn gather(&mut self, vertex: usize) -> Slot {
        let (outline, status, event) = (&*self.outline, &self.status, &mut self.event);
        let vertex = &outline.vertices[vertex];
        let reaches = |slot| status[slot].role != Role::Unknown || outline.height(vertex, status[slot].piece).is_eq();
        event.arriving.clear();
        let mut below = match event.known {
            Some(known) => status.below(known),
            None => status.search(|active| outline.height(vertex, active.piece).is_gt()),
        };
        let mut top = event.known.unwrap_or(below);
        if let Some(known) = event.known {
            event.arriving.push(known);
            let mut lowest = known;
            while below.off_ground().is_some() && (status[lowest].is_bundled || reaches(below)) {
                event.arriving.push(below);
                (lowest, below) = (below, status.below(below));
            }
            event.arriving.reverse();
        }
        while let Some(next) = status.above(top).filter(|&next| status[next].is_bundled || reaches(next)) {
            event.arriving.push(next);
            top = next;
        }
        let passing = event.arriving.iter().map(|&slot| &status[slot]).filter(|active| active.role != Role::Ends);
        event.leaving.extend(passing.map(|active| active.piece));
        if event.leaving.len() > 1 {
            // In a bundle the first piece comes out on top, and speaks for the others.
            let order =
                |&a: &usize, &b: &usize| outline.pieces[a].compare_after(&outline.pieces[b], vertex).then(b.cmp(&a));
            event.leaving.sort_unstable_by(order);
        }
        below
    }

    /// Puts the leaving pieces in place of the arriving ones, and looks ahead from the new neighbours.
    fn replace(&mut self, vertex: usize, below: Slot) {
        let Self { outline, status, event, painter, boundary, .. } = self;
        let [ended, started] = &mut event.strands;
        ended.clear();
        started.clear();
        ended.extend(event.arriving.iter().filter_map(|&slot| status[slot].strand));
        let beyond = status[event.arriving.last().copied().unwrap_or(below)];
        event.arriving.iter().skip(event.leaving.len()).for_each(|&slot| status.remove(slot));

        let Active { mut cover, mut face, .. } = status[below];
        let (mut top, mut is_bundled, mut was_kept) = (below, false, painter.keeps(cover));
        for (index, &piece) in event.leaving.iter().enumerate() {
            let (own, next) = (&outline.pieces[piece], event.leaving.get(index + 1));
            let is_covered =
                next.is_some_and(|&next| own.compare_after(&outline.pieces[next], &outline.vertices[vertex]).is_eq());
            cover = if next.is_some() { painter.cross(cover, own, Step::Up) } else { beyond.cover };
            let mut strand = None;
            if !is_covered && painter.keeps(cover) != was_kept {
                let under = face;
                face = if next.is_some() { boundary.new_face() } else { beyond.face };
                was_kept = !was_kept;
                strand = Some(boundary.start_strand(piece, vertex, was_kept, if was_kept { face } else { under }));
            }
            started.extend(strand);
            top = event.arriving.get(index).copied().unwrap_or_else(|| status.insert_above(top));
            status[top] = Active { piece, is_bundled, role: Role::Unknown, cover, face, strand };
            self.slots[piece] = top;
            is_bundled = is_covered;
        }
        boundary.unite(face, beyond.face);
        boundary.join(vertex, ended, started);

        self.look_ahead(below, vertex);
    }

    /// Schedules the next meeting of each pair of neighbours from `lower` to above the leaving pieces.
    fn look_ahead(&mut self, mut lower: Slot, now: usize) {
        let count = self.event.leaving.len();
        for index in 0..=count {
            let Some(upper) = self.status.above(lower) else { break };
            let pieces = [self.status[lower].piece, self.status[upper].piece];
            // Two pieces that have just parted can meet again only if one is an arc.
            let have_parted = 0 < index && index < count;
            let is_straight = |piece: usize| self.outline.pieces[piece].bow == Bow::Straight;
            if lower.off_ground().is_some()
                && !(have_parted && (self.status[upper].is_bundled || pieces.into_iter().all(is_straight)))
                && let Some(vertex) = self.outline.next_meeting(pieces[0], pieces[1], &self.outline.vertices[now])
            {
                self.meetings.push(Meeting { vertex, pieces });
            }
            lower = upper;
        }
    }
}
