//! Common points at rational parameters, guessed from floats and checked in fixed-width integers.
//!
//! A tangency, or an end that lies on the other curve, is a multiple root or one on a boundary, which no
//! enclosure can prove. But unless another one is conjugate to it, its parameters are rational.

use super::certified::{Certified, Ratio};
use super::control::Xy;
use super::newton::{Rectangle, SimpleRoot};
use crate::number::{Maybe, Num, Sign, Surd, Vec2, Wide, power_of_two};
use crate::span::Net;

/// A float that is good to 44 bits tells fractions with such denominators apart.
const LARGEST_DENOMINATOR: u64 = 1 << 22;
const NOISE: f64 = power_of_two(-44);

/// The first convergent of a number's continued fraction that is within its noise. Only a guess.
pub fn simple_ratio(value: f64) -> Option<Ratio> {
    let (mut dividend, mut divisor) = ((value.clamp(0.0, 1.0) * power_of_two(62)) as u64, 1 << 62);
    let (mut before, mut last) = ([0, 1], [1_u64, 0]);
    loop {
        let quotient = dividend.checked_div(divisor).filter(|&quotient| quotient <= LARGEST_DENOMINATOR)?;
        (before, last) = (last, [0, 1].map(|part| quotient * last[part] + before[part]));
        (dividend, divisor) = (divisor, dividend % divisor);
        let [numerator, denominator] = (last[1] <= LARGEST_DENOMINATOR).then_some(last)?.map(|part| part as f64);
        if (value * denominator - numerator).abs() <= NOISE * denominator {
            return Some(Ratio { numerator, denominator });
        }
    }
}

/// A curve's point, as a vector over a weight, and a positive multiple of its derivative.
struct ExactJet {
    point: Vec2<Wide>,
    weight: Num<Wide>,
    tangent: Vec2<Wide>,
}

impl ExactJet {
    /// De Casteljau's rule with the weights `q - p` and `p`. The tangent joins its last two points.
    fn new(net: &Net, at: Ratio) -> Option<Self> {
        let (late, early) = (Num::<Wide>::load(&at.numerator), Num::<Wide>::difference(&at.denominator, &at.numerator));
        let whole = &early + &late;
        let mut row: Vec<_> = net.exact_control::<Wide>()?.collect();
        let mix = |p: &[Num<Wide>; 3], q: &[Num<Wide>; 3]| {
            let mix = |axis: usize| &p[axis] * &early + &q[axis] * &late;
            [mix(0), mix(1), if net.is_polynomial { &p[2] * &whole } else { mix(2) }]
        };
        for count in (2..row.len()).rev() {
            (0..count).for_each(|index| row[index] = mix(&row[index], &row[index + 1]));
        }
        let ([px, py, pw], [qx, qy, qw], [x, y, weight]) = (&row[0], &row[1], mix(&row[0], &row[1]));
        let tangent = if net.is_polynomial {
            Vec2::new(qx - px, qy - py)
        } else {
            Vec2::new(qx * pw - px * qw, qy * pw - py * qw)
        };
        Some(Self { point: Vec2::new(x, y), weight, tangent })
    }

    fn offset_to(&self, other: &Self) -> Vec2<Wide> {
        &other.point * &self.weight - &self.point * &other.weight
    }

    fn rounded(self) -> [Option<f64>; 2] {
        Surd::quotient(self.point, self.weight).round().map_or([None; 2], |point| point.map(Some))
    }
}

fn is_zero(value: Maybe<Wide, Sign>) -> bool {
    value == Ok(Sign::Zero)
}

/// Whether a ratio is in a closed range. A product with a small whole number is exact in [`Wide`].
fn is_within(at: Ratio, range: [f64; 2]) -> bool {
    let [low, high] =
        range.map(|end| (Num::<Wide>::load(&end) * Num::load(&at.denominator) - Num::load(&at.numerator)).sign());
    matches!([low, high], [Ok(Sign::Negative | Sign::Zero), Ok(Sign::Zero | Sign::Positive)])
}

/// A common point near `at` and in the closed cell, where both derivatives are known not to vanish. If
/// the curves touch there, they must be known to differ in curvature.
pub fn common_point(nets: [&Net; 2], at: Xy, cell: Rectangle) -> Option<Certified> {
    let at = [simple_ratio(at[0])?, simple_ratio(at[1])?];
    (is_within(at[0], cell[0]) && is_within(at[1], cell[1])).then_some(())?;
    let (a, b) = (ExactJet::new(nets[0], at[0])?, ExactJet::new(nets[1], at[1])?);
    let gap = a.offset_to(&b);
    (is_zero(gap.x.sign()) && is_zero(gap.y.sign())).then_some(())?;
    let turn = a.tangent.cross(&b.tangent).sign().ok()?;
    Some(Certified::rational(at, a.rounded(), turn, 1 + u32::from(turn.is_zero())))
}

/// A root at an end of one polynomial curve, inside a straight one, whatever its parameter is there.
///
/// The Jacobian's determinant is then the derivative of the first curve's distance from the line. That
/// is not zero within the root's isolation, so a zero of the distance there is the root.
pub fn end_on_line(nets: [&Net; 2], root: &SimpleRoot, cell: Rectangle) -> Option<Certified> {
    (0..2).find_map(|side| {
        let (end, line) = (root.parameters[side].base.round(), nets[1 - side]);
        let is_candidate = nets.iter().all(|net| net.is_polynomial)
            && line.degree() == 1
            && cell[side].contains(&end)
            && (root.parameters[side].base - end).abs() < root.isolation
            && root.parameters[1 - side].is_inside(cell[1 - side]) == Some(true);
        let at = is_candidate.then_some(Ratio::of_float(end + 0.0))?;
        let (point, start) = (ExactJet::new(nets[side], at)?, ExactJet::new(line, Ratio::of_float(0.0))?);
        is_zero(start.tangent.cross(&start.offset_to(&point)).sign()).then_some(())?;
        let mut certified = Certified { point: point.rounded(), ..root.in_cell(cell) };
        (certified.exact[side], certified.parameters[side]) = (Some(at), at.enclosure());
        Some(certified)
    })
}
