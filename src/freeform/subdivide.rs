//! The float tier's search: subdivides two curves until each pair of parts provably misses, or all its
//! common points are known (Lane and Riesenfeld, IEEE Transactions on PAMI 2, 1980).
//!
//! It either accounts for every pair of parts or gives up. Its limits only decide when to give up.

use super::certified::Certified;
use super::control::{Control, Xy, cross, dot, each, minus, scaled, size};
use super::matching::Matching;
use super::newton::{Jets, NetPair, Rectangle, SimpleRoot};
use super::part::{DEEPEST, Part};
use super::rational;
use super::tangency::Graphs;
use crate::number::{Sign, power_of_two};
use crate::span::{MAX_DEGREE, Net};

/// Tests of pairs of parts, for each control point, after which algebra is likely to be needed anyway.
const MOST_TESTS: u32 = 250;

/// Cuts after which two parts that do not cross cleanly are likely to be nearly tangent.
const TANGENT_DEPTH: u32 = 3;

/// Cuts of both curves together, after which second derivatives are compared only now and then.
const PATIENT_DEPTH: u32 = 16;

/// Guesses at a matching, in cells where the curves bend alike.
const MOST_GUESSES: u32 = 4;

/// An end of both curves.
#[derive(Clone, Copy)]
pub struct SharedEnd {
    /// The sign of the cross product of the ways that the curves leave it, if it is known.
    pub turn: Option<Sign>,
}

/// For each end of the first curve, and each of the second.
pub type SharedEnds = [[Option<SharedEnd>; 2]; 2];

/// The common points that need not be looked for.
#[derive(Clone, Copy)]
pub enum Known {
    Ends(SharedEnds),
    /// Also those in cells on a matching, where both curves advance in one direction.
    Along(SharedEnds, Matching),
    /// The two are one curve, and only pairs with a smaller first parameter count.
    Diagonal,
}

/// Why a search stopped.
pub enum Stop {
    GaveUp,
    /// The curves seem to run together.
    Along(Matching),
}

pub struct FoundRoots {
    pub points: Vec<Certified>,
    /// The least speed in the cells on the matching.
    pub least_speed: f64,
}

struct Subdivision<'a, const N: usize, const D: usize> {
    pair: &'a NetPair<'a>,
    controls: &'a [Control<N, D>; 2],
    known: Known,
    tests: u32,
    guesses: u32,
    /// The last root that was found just outside a cell.
    outside: Option<SimpleRoot>,
    found: FoundRoots,
}

impl<const N: usize, const D: usize> Subdivision<'_, N, D> {
    fn account_for(&mut self, a: &Part<N, D>, b: &Part<N, D>) -> Result<(), Stop> {
        self.tests += 1;
        if a.misses(b) || self.settles(a, b)? {
            return Ok(());
        }
        // A straight part is its own hull, so cutting it gains nothing against a bent one, unless the
        // cell is to shrink into the isolation of a root.
        let [a_is_bent, b_is_bent] = each(|side| self.pair.nets[side].degree() > 1 || self.outside.is_some());
        let prefers_a = if a_is_bent == b_is_bent { a.width >= b.width } else { a_is_bent };
        let cuts_a = b.error.is_finite() && (!a.error.is_finite() || prefers_a);
        for half in &self.halves(if cuts_a { a } else { b })? {
            if cuts_a { self.account_for(half, b) } else { self.account_for(a, half) }?;
        }
        Ok(())
    }

    fn account_for_itself(&mut self, part: &Part<N, D>) -> Result<(), Stop> {
        if part.advances(part.chord()) {
            return Ok(());
        }
        let [left, right] = self.halves(part)?;
        self.account_for_itself(&left)?;
        self.account_for_itself(&right)?;
        self.account_for(&left, &right)
    }

    #[inline(always)]
    fn halves(&self, part: &Part<N, D>) -> Result<[Part<N, D>; 2], Stop> {
        let is_hopeless = part.depth == DEEPEST || self.tests > MOST_TESTS * N as u32;
        if is_hopeless { Err(Stop::GaveUp) } else { Ok(part.halves(self.pair.sizes)) }
    }

    /// Whether all common points of two parts are now known.
    #[inline(always)]
    fn settles(&mut self, a: &Part<N, D>, b: &Part<N, D>) -> Result<bool, Stop> {
        let cell = [a.range, b.range];
        if let Known::Along(_, matching) = self.known
            && matching.touches(cell)
        {
            return Ok(self.run_together(a, b, matching));
        }
        let (turn, shared) = (a.turn(b), self.shared_end(cell));
        if shared.is_some() && turn.is_some() {
            return Ok(true);
        }
        if turn.is_some() {
            let (offset, area) = (minus(b.points[0], a.points[0]), cross(a.chord(), b.chord()));
            let guess = |own: &Part<N, D>, other: &Part<N, D>| {
                own.range[0] + (own.range[1] - own.range[0]) * (cross(offset, other.chord()) / area).clamp(0.0, 1.0)
            };
            let guess = [guess(a, b), guess(b, a)];
            return Ok(self.is_outside(cell)
                || self.controls.approach(guess, cell).is_some_and(|near| self.has_root(near, cell)));
        }
        let is_deep =
            |side: usize, part: &Part<N, D>| part.depth >= TANGENT_DEPTH || self.pair.nets[side].degree() == 1;
        if shared.is_some() || (is_deep(0, a) && is_deep(1, b)) {
            self.settles_side_by_side(a, b, shared)
        } else {
            Ok(false)
        }
    }

    /// The ends of the two parts that are one known point.
    #[inline(always)]
    fn shared_end(&self, [a, b]: Rectangle) -> Option<([usize; 2], SharedEnd)> {
        if matches!(self.known, Known::Ends([[None, None], [None, None]])) {
            return None;
        }
        for ends @ [of_a, of_b] in [[0, 0], [0, 1], [1, 0], [1, 1]] {
            let shared = match &self.known {
                Known::Ends(shared) | Known::Along(shared, _) => {
                    shared[of_a][of_b].filter(|_| a[of_a] == of_a as f64 && b[of_b] == of_b as f64)
                }
                Known::Diagonal => (a[of_a] == b[of_b]).then_some(SharedEnd { turn: None }),
            };
            if let Some(shared) = shared {
                return Some((ends, shared));
            }
        }
        None
    }

    fn run_together(&mut self, a: &Part<N, D>, b: &Part<N, D>, matching: Matching) -> bool {
        let sense = (matching.to[1] - matching.from[1]).signum();
        let onward = unit(minus(unit(a.chord()), unit(scaled(b.chord(), -sense))));
        let speed = a.least_speed(onward).min(b.least_speed(scaled(onward, sense)));
        if speed > 0.0 {
            self.found.least_speed = self.found.least_speed.min(speed);
        }
        speed > 0.0
    }

    /// Whether the cell is within the isolation of a root that is not in it.
    #[inline(always)]
    fn is_outside(&self, cell: Rectangle) -> bool {
        self.outside.as_ref().is_some_and(|root| root.isolates(cell) && root.is_inside(cell) == Some(false))
    }

    /// For a cell with at most one common point: whether that is found near `near`, or is sure not to be there.
    fn has_root(&mut self, near: Xy, cell: Rectangle) -> bool {
        let Some(root) = self.pair.certify(near) else { return false };
        let exact = || {
            rational::common_point(self.pair.nets, root.parameters.map(|at| at.base), cell)
                .filter(|found| !found.turn.is_zero())
        };
        let found = match root.is_inside(cell) {
            // A coordinate that is zero, or a tie, takes exact numbers to round.
            Some(true) => Some(root.in_cell(cell))
                .filter(|found| !found.point.contains(&None))
                .or_else(exact)
                .or(Some(root.in_cell(cell))),
            Some(false) => {
                self.outside = Some(root);
                return self.is_outside(cell);
            }
            None => exact().or_else(|| rational::end_on_line(self.pair.nets, &root, cell)),
        };
        found.map(|found| self.keep(found)).is_some()
    }

    /// A point on the boundary of two cells is found in both, with exact parameters.
    fn keep(&mut self, found: Certified) {
        debug_assert!((0..2).all(
            |side| found.exact[side].is_some() || found.parameters[side].is_inside(found.cell[side]) == Some(true)
        ));
        let is_exact = !found.exact.contains(&None);
        if !(is_exact && self.found.points.iter().any(|other| other.exact == found.exact)) {
            self.found.points.push(found);
        }
    }

    /// For parts that may have parallel secants.
    #[inline(never)]
    fn settles_side_by_side(
        &mut self,
        a: &Part<N, D>,
        b: &Part<N, D>,
        shared: Option<([usize; 2], SharedEnd)>,
    ) -> Result<bool, Stop> {
        let leaving = |part: &Part<N, D>, end: usize| unit(scaled(part.chord(), if end == 0 { 1.0 } else { -1.0 }));
        let mut direction = unit(if a.width >= b.width { a.chord() } else { b.chord() });
        if let Some(([of_a, of_b], _)) = shared {
            // The two may run on through their shared end like one curve that never turns back.
            let apart = minus(leaving(a, of_a), leaving(b, of_b));
            let [a_way, b_way] = [1.0 - 2.0 * of_a as f64, 2.0 * of_b as f64 - 1.0];
            if a.advances(scaled(apart, a_way)) && b.advances(scaled(apart, b_way)) {
                return Ok(true);
            }
            direction = leaving(a, of_a);
            if matches!(self.known, Known::Diagonal) || !a.advances(scaled(direction, a_way)) {
                return Ok(false);
            }
        }
        // A test that has failed this often is unlikely to succeed after just one more cut.
        if a.depth + b.depth > PATIENT_DEPTH && !(a.depth + b.depth).is_multiple_of(4) {
            return Ok(false);
        }
        let Some(of_a) = a.second_derivative(direction, self.pair.sizes) else { return Ok(false) };
        let Some(of_b) = b.second_derivative(direction, self.pair.sizes) else { return Ok(false) };
        let cell = [a.range, b.range];
        match ((of_a - of_b).sign(), shared) {
            // The gap starts at zero, and its slope there does not oppose its second derivative.
            (Some(bend), Some((_, SharedEnd { turn: Some(turn) }))) if turn != bend => Ok(true),
            (Some(_), Some((ends, _))) => {
                // If they leave one way, they cross again at about twice their angle over that derivative.
                // Cuts may never get that near.
                let [mine, theirs] = [(a, ends[0]), (b, ends[1])].map(|(part, end)| unit(part.side_from(end)));
                let reach = (of_a - of_b).least_size() * a.width.min(b.width) * power_of_two(-(DEEPEST as i32));
                if dot(mine, theirs) > 0.0 && cross(mine, theirs).abs() < reach { Err(Stop::GaveUp) } else { Ok(false) }
            }
            (Some(_), None) => {
                let ends = [a, b].map(|part| ([part.points[0], part.points[N - 1]], part.error));
                let points =
                    Graphs { cell, direction, second_derivatives: [of_a, of_b], ends }.common_points(self.pair);
                Ok(points.map(|points| points.into_iter().flatten().for_each(|point| self.keep(point))).is_some())
            }
            (None, _) => self.guess_matching(cell).map_or(Ok(false), |matching| Err(Stop::Along(matching))),
        }
    }

    fn guess_matching(&mut self, cell: Rectangle) -> Option<Matching> {
        let is_small = cell.iter().all(|[low, high]| high - low < 0.2);
        (matches!(self.known, Known::Ends(_)) && self.pair.is_polynomial() && is_small && self.guesses < MOST_GUESSES)
            .then_some(())?;
        self.guesses += 1;
        Matching::through(self.pair, cell)
    }
}

/// Of size one, but for rounding.
#[inline(always)]
fn unit(vector: Xy) -> Xy {
    scaled(vector, 1.0 / size(vector))
}

/// Runs a search for all common points but the known ones.
pub type Searcher<'a> = &'a dyn Fn(Known) -> Result<FoundRoots, Stop>;

fn with_search_in<const N: usize, const D: usize, T>(
    a: &Net,
    b: &Net,
    work: &dyn Fn(&NetPair<'_>, Searcher<'_>) -> T,
) -> T {
    let shift = minus(b.origin.into(), a.origin.into());
    let sizes = [a.sizes[0].max(b.sizes[0] + size(shift) * b.sizes[1]), a.sizes[1].max(b.sizes[1])];
    let controls = [Control::<N, D>::new(a, [0.0; 2]), Control::new(b, shift)];
    let pair = NetPair { nets: [a, b], count: N, sizes, jets: &controls };
    work(&pair, &|known| {
        let [whole_a, whole_b] =
            [Part::whole(controls[0], sizes, a.repeats), Part::whole(controls[1], sizes, b.repeats)];
        let found = FoundRoots { points: Vec::new(), least_speed: f64::INFINITY };
        let mut search =
            Subdivision { pair: &pair, controls: &controls, known, tests: 0, guesses: 0, outside: None, found };
        match known {
            Known::Diagonal => search.account_for_itself(&whole_a),
            _ => search.account_for(&whole_a, &whole_b),
        }?;
        Ok(search.found)
    })
}

/// Prepares two nets, and hands them to `work` with a way to search them.
pub fn with_search<T>([a, b]: [&Net; 2], work: &dyn Fn(&NetPair<'_>, Searcher<'_>) -> T) -> T {
    match (a.nodes.len().max(b.nodes.len()), a.is_polynomial && b.is_polynomial) {
        (..=4, true) => with_search_in::<4, 2, T>(a, b, work),
        (..=4, false) => with_search_in::<4, 3, T>(a, b, work),
        (..=8, _) => with_search_in::<8, 3, T>(a, b, work),
        _ => with_search_in::<{ MAX_DEGREE + 1 }, 3, T>(a, b, work),
    }
}
