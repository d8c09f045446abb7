//! Polynomials whose Bernstein coefficients are intervals.

use super::part::FIRST_CUT;
use crate::number::{Interval, Sign, power_of_two};

/// Cuts after which two roots count as too close to tell apart.
const DEEPEST: u32 = 20;

#[derive(Clone)]
pub struct IntervalPoly(pub Vec<Interval>);

/// A range over which a polynomial is monotone, and passes from beyond a margin on one side of zero to
/// beyond it on the other.
pub struct RootBracket {
    pub range: Interval,
    /// It is within the margin only in here.
    pub core: Interval,
}

impl IntervalPoly {
    pub fn degree(&self) -> f64 {
        (self.0.len() - 1) as f64
    }

    /// A bound on its size from 0 to 1.
    pub fn size(&self) -> f64 {
        self.0.iter().fold(0.0, |size, term| term.size().max(size))
    }

    pub fn derivative(&self) -> Self {
        let terms: Vec<_> = self.0.windows(2).map(|pair| (pair[1] - pair[0]) * self.degree()).collect();
        Self(if terms.is_empty() { vec![Interval::exact(0.0)] } else { terms })
    }

    /// De Casteljau's rule, which leaves the part after `at` in `terms`, and reports each term before it.
    fn cut(terms: &mut [Interval], at: Interval, mut before: impl FnMut(Interval)) {
        let rest = Interval::exact(1.0) - at;
        for last in (0..terms.len()).rev() {
            before(terms[0]);
            (0..last).for_each(|index| terms[index] = terms[index] * rest + terms[index + 1] * at);
        }
    }

    pub fn at(&self, at: Interval) -> Interval {
        let mut terms = self.0.clone();
        Self::cut(&mut terms, at, drop);
        terms[0]
    }

    /// Cuts the range from 0 to 1 until `settles` takes each part, with its range. The ranges are exact.
    pub fn bisect<const D: usize>(
        whole: [Self; D],
        mut settles: impl FnMut(&[Self; D], Interval) -> bool,
    ) -> Option<()> {
        let mut pending = vec![(whole, Interval { low: 0.0, high: 1.0 }, 0)];
        while let Some((mut after, range, depth)) = pending.pop() {
            if settles(&after, range) {
                continue;
            }
            (depth < DEEPEST).then_some(())?;
            let share = if depth == 0 { FIRST_CUT } else { 0.5 };
            let before = after.each_mut().map(|poly| {
                let mut terms = Vec::with_capacity(poly.0.len());
                Self::cut(&mut poly.0, Interval::exact(share), |term| terms.push(term));
                Self(terms)
            });
            let middle = range.low + share * (range.high - range.low);
            pending.push((after, Interval { low: middle, ..range }, depth + 1));
            pending.push((before, Interval { high: middle, ..range }, depth + 1));
        }
        Some(())
    }

    /// The interval that holds all coefficients, and so all values from 0 to 1.
    pub fn hull(&self) -> Interval {
        self.0
            .iter()
            .fold(self.0[0], |hull, term| Interval { low: hull.low.min(term.low), high: hull.high.max(term.high) })
    }

    /// Every place from 0 to 1 where its size is at most `margin`, if it only passes through there.
    pub fn passages(&self, margin: f64) -> Option<Vec<RootBracket>> {
        let side = |value: Interval| value.sign().filter(|_| value.least_size() > margin);
        let mut found = Vec::new();
        Self::bisect([self.clone()], |[part], range| {
            if side(part.hull()).is_some() {
                return true;
            }
            let ends = [part.0[0], part.0[part.0.len() - 1]].map(side);
            let slope = part.derivative().hull();
            // A slope that varies little gives a short core.
            let is_steady = slope.sign().is_some() && slope.size() < 8.0 * slope.least_size();
            let passes = is_steady && matches!(ends, [Some(first), Some(last)] if first * last == Sign::Negative);
            if passes {
                let (root, width) = (part.root(), range.high - range.low);
                let local =
                    Interval::exact(root) - (part.at(Interval::exact(root)) + Interval::around(0.0, margin)) / slope;
                found.push(RootBracket { range, core: local * width + Interval::exact(range.low) });
            }
            passes
        })?;
        Some(found)
    }

    /// A guess from 0 to 1 at the root of a monotone polynomial, by Newton's method.
    fn root(&self) -> f64 {
        let middles: Vec<_> = self.0.iter().map(|term| term.middle()).collect();
        let (mut at, mut row) = (middles[0] / (middles[0] - middles[middles.len() - 1]), middles.clone());
        for _ in 0..8 {
            row.copy_from_slice(&middles);
            for last in (2..row.len()).rev() {
                (0..last).for_each(|index| row[index] += at * (row[index + 1] - row[index]));
            }
            let step = (row[0] + at * (row[1] - row[0])) / (self.degree() * (row[1] - row[0]));
            at = (at - step).clamp(0.0, 1.0);
            if step.abs() < power_of_two(-28) {
                break;
            }
        }
        at
    }
}
