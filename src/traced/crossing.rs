//! The float tier's results: simple crossings, known to about 90 bits and exactly on request.

use std::sync::{Arc, OnceLock};

use super::mark::{Piece, Position};
use super::merge::Findings;
use super::newton::Certified;
use super::subdivide::Known;
use super::{Junction, Local, exact, subdivide};
use crate::algebra::{Algebraic, Fraction};
use crate::chart::{Gauge, Net};
use crate::number::tier::{Tier, count};
use crate::number::{Num, Pair, Ring, Split, Surd, Vec2};
use crate::primitive::End;
use crate::{Point, Sign};

/// All that the float tier proved for one pair of charts.
#[derive(Debug)]
struct Proof {
    pieces: [Piece; 2],
    crossings: Vec<Certified>,
    /// Every solution of the pair by algebra, once one is needed.
    solutions: OnceLock<Vec<[Algebraic; 2]>>,
}

#[derive(Clone, Debug)]
pub struct Crossing {
    proof: Arc<Proof>,
    index: usize,
}

impl Crossing {
    fn certified(&self) -> &Certified {
        &self.proof.crossings[self.index]
    }

    /// Floats around one chart's parameter.
    pub fn interval(&self, side: usize) -> [f64; 2] {
        self.certified().parameters[side].interval()
    }

    /// The rounded point, if the floats suffice.
    pub fn point(&self) -> Option<Point> {
        Some(Point::new(self.certified().point[0]?, self.certified().point[1]?))
    }

    /// The shape's rounded parameter, if the floats suffice.
    pub fn parameter(&self, side: usize, gauge: &Gauge) -> Option<f64> {
        let share = self.certified().parameters[side];
        let nearest = |value: Surd<Pair<Split>>| value.round().map(|[t]| t);
        match gauge {
            Gauge::Even([from, to]) => {
                nearest(Surd::whole(Num(share.to_pair()) * Num::difference(to, from)).with_offset([Num::load(from)]))
            }
            _ => {
                gauge.read_by(|[above, below]| nearest(Surd::quotient([share.through(above)?], share.through(below)?)))
            }
        }
        .ok()
    }

    /// Positive if the chart on this side passes to the other's left.
    pub fn toward(&self, side: usize) -> Sign {
        self.certified().turn * Sign::of_nonzero(side == 0)
    }

    /// Solves the pair again by algebra, and picks the only solution in the certified cell.
    pub fn exact(&self) -> &[Algebraic; 2] {
        let Proof { pieces, solutions, .. } = &*self.proof;
        let solutions =
            solutions.get_or_init(|| exact::solve(pieces).1.into_iter().map(|solution| solution.at).collect());
        let is_in_cell = |at: &&[Algebraic; 2]| {
            let bound = |value: f64| Algebraic::Rational(Fraction::of(&value));
            at.iter().zip(self.certified().cell).all(|(at, [low, high])| (bound(low)..=bound(high)).contains(at))
        };
        solutions.iter().find(is_in_cell).expect("a certified cell holds a simple solution")
    }
}

/// The way that a net leaves one of its ends, if its points were given as floats.
fn leaving(net: &Net, end: End) -> Vec2<Pair<Split>> {
    let mut points = net.given_points().skip(end as usize * (net.nodes.len() - 2)).map(|[x, y, _]| Point::new(x, y));
    let [first, second] = [points.next(), points.next()].map(Option::unwrap_or_default);
    first.to(&second)
}

/// Adds all hits of two charts, or adds nothing and returns false.
pub fn settle(pieces: &[Piece; 2], found: &mut Findings) -> bool {
    let (Some(a), Some(b)) = (&pieces[0].net, &pieces[1].net) else { return false };
    let mut shared = [[false; 2]; 2];
    let corners = [End::First, End::Last].map(|of_a| [End::First, End::Last].map(|of_b| [of_a, of_b]));
    for &[of_a, of_b] in corners.as_flattened() {
        if a.given_end(of_a).is_some_and(|end| b.given_end(of_b) == Some(end)) {
            // A shared end with parallel or vanishing derivatives needs algebra for its multiplicity.
            if leaving(a, of_a).cross(&leaving(b, of_b)).0.sign().is_ok_and(|turn| !turn.is_zero()) {
                shared[of_a as usize][of_b as usize] = true;
            } else {
                return false;
            }
        }
    }
    if !settle_besides(pieces, Known::SharedEnds(shared), found) {
        return false;
    }
    for &[of_a, of_b] in corners.as_flattened().iter().filter(|&&[of_a, of_b]| shared[of_a as usize][of_b as usize]) {
        found.point(
            Junction::new(pieces[0].mark(Position::Limit(of_a)), pieces[1].mark(Position::Limit(of_b))),
            Local::CROSSING,
        );
    }
    true
}

/// As [`settle`], for all hits but the `known` ones.
pub fn settle_besides(pieces: &[Piece; 2], known: Known, found: &mut Findings) -> bool {
    let (Some(a), Some(b)) = (&pieces[0].net, &pieces[1].net) else { return false };
    let Some(crossings) = subdivide::crossings(a, b, known) else { return false };
    count(Tier::Pair);
    if !crossings.is_empty() {
        let proof = Arc::new(Proof { pieces: pieces.clone(), crossings, solutions: OnceLock::new() });
        for index in 0..proof.crossings.len() {
            let mark =
                |side: usize| pieces[side].mark(Position::Crossing(Crossing { proof: proof.clone(), index }, side));
            found.point(Junction::new(mark(0), mark(1)), Local::CROSSING);
        }
    }
    true
}
