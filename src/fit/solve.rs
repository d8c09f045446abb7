//! Runs the formulas of any pairing through the tiers.

use std::cmp::Ordering;

use super::guide::{Center, Guide, LineEquation, Offset};
use super::pairing::{OffsetIntersection, Pairing, Signs, offsets};
use super::side::{Branch, Side};
use crate::number::{Exact, Maybe, Num, RingNumber, Scalar, Sign, Surd, construct, decide, scoped};
use crate::primitive::Point;

/// One solution. Its sides are in the order of the pairing.
#[derive(Clone, Copy, Debug)]
pub struct Found {
    pub sides: [Side; 2],
    pub meeting: OffsetIntersection,
    /// The side of the mirror line, or zero unless the meeting is `Mirrored`.
    pub branch: Sign,
    pub center: Point,
    pub touches: [Point; 2],
}

/// A centre and its two points of tangency.
type Points = [[f64; 2]; 3];

/// The points of two solutions side by side, which is how they are rounded fastest.
type Zipped = [[f64; 4]; 3];

#[inline(always)]
fn unzipped([[x, y, u, v], [ax, ay, au, av], [bx, by, bu, bv]]: Zipped) -> [Points; 2] {
    [[[x, y], [ax, ay], [bx, by]], [[u, v], [au, av], [bu, bv]]]
}

/// Every pair of offsets.
const ALL_SIGNS: [Signs; 4] = {
    use Sign::{Negative, Positive};
    [[Positive, Positive], [Positive, Negative], [Negative, Positive], [Negative, Negative]]
};

impl Found {
    /// Fills the unused end of an array.
    pub const NOTHING: Self = Self::new([Side::Left; 2], OffsetIntersection::Miss, Sign::Zero, [[0.0; 2]; 3]);

    #[inline(always)]
    const fn new(
        sides: [Side; 2],
        meeting: OffsetIntersection,
        branch: Sign,
        [[x, y], [ax, ay], [bx, by]]: Points,
    ) -> Self {
        Self { sides, meeting, branch, center: Point::new(x, y), touches: [Point::new(ax, ay), Point::new(bx, by)] }
    }

    #[inline(always)]
    fn signs(&self) -> Signs {
        signs_of(self.sides)
    }
}

#[inline(always)]
pub fn signs_of([a, b]: [Side; 2]) -> Signs {
    [a.offset(), b.offset()]
}

/// Two shapes and a radius.
pub struct Problem<'r, P, S> {
    pub pairing: P,
    pub radius: &'r S,
}

impl<'a, P: Pairing<'a, S>, S: Scalar> Problem<'_, P, S> {
    /// The sides of the circles on two offsets, unless one of the offsets gives none.
    #[inline(always)]
    fn sides(&self, signs: Signs) -> Option<[Side; 2]> {
        let (a, b) = self.pairing.guides();
        Some([a.side(signs[0], self.radius)?, b.side(signs[1], self.radius)?])
    }

    #[inline(never)]
    fn meeting(&self, signs: Signs) -> OffsetIntersection {
        decide!(S, R => self.pairing.meeting::<R>(&Num::load(self.radius), signs))
    }

    /// Passes each isolated solution to `keep`, and says whether there is a continuous family.
    #[inline(always)]
    pub fn each(&self, mut keep: impl FnMut(Found)) -> bool {
        let mut has_family = false;
        for signs in ALL_SIGNS {
            let Some(sides) = self.sides(signs) else { continue };
            match self.meeting(signs) {
                // Lines that cross do so on all four sides.
                OffsetIntersection::Single if const { !P::IS_MIRRORED } => {
                    let [[first, second], [third, fourth]] = self.four_corners().map(unzipped);
                    for (signs, points) in ALL_SIGNS.into_iter().zip([first, second, third, fourth]) {
                        keep(Found::new(
                            self.sides(signs).unwrap_or(sides),
                            OffsetIntersection::Single,
                            Sign::Zero,
                            points,
                        ));
                    }
                    break;
                }
                OffsetIntersection::Mirrored if const { P::IS_MIRRORED } => {
                    let [left, right] = unzipped(self.mirror_images(signs));
                    keep(Found::new(sides, OffsetIntersection::Mirrored, Sign::Positive, left));
                    keep(Found::new(sides, OffsetIntersection::Mirrored, Sign::Negative, right));
                }
                OffsetIntersection::Merged => keep(self.found(sides, OffsetIntersection::Merged, Sign::Zero)),
                meeting => has_family |= meeting == OffsetIntersection::Family,
            }
        }
        has_family
    }

    /// The meeting and the branch of the solution with these sides; of two, the one on `branch`.
    fn choose(&self, sides: [Side; 2], branch: Branch) -> Option<(OffsetIntersection, Sign)> {
        let signs = signs_of(sides);
        if self.sides(signs)? != sides {
            return None;
        }
        match self.meeting(signs) {
            OffsetIntersection::Miss | OffsetIntersection::Family => None,
            OffsetIntersection::Mirrored => Some((OffsetIntersection::Mirrored, branch.sign())),
            meeting => Some((meeting, Sign::Zero)),
        }
    }

    pub fn one(&self, sides: [Side; 2], branch: Branch) -> Option<Found> {
        self.choose(sides, branch).map(|(meeting, branch)| self.found(sides, meeting, branch))
    }

    /// As [`Self::one`], without the work for the points of tangency.
    pub fn one_center(&self, sides: [Side; 2], branch: Branch) -> Option<Point> {
        let (_, branch) = self.choose(sides, branch)?;
        Some(
            construct!(S, R => self.center::<R>(&self.pairing.equations()?, signs_of(sides), branch).0.surd().round())
                .into(),
        )
    }

    pub fn pick(&self, pick: &Point<S>) -> Option<Found> {
        let (a, b) = self.pairing.guides();
        let side = decide!(S, R => match self.pairing.mirror::<R>() {
            Some(mirror) => mirror.axis.dot(&mirror.point.to(pick)).sign(),
            None => Ok(Sign::Positive),
        });
        // On the mirror line, the one that is listed first.
        let side = if side.is_zero() { -self.mirror_order() } else { side };
        self.one([a.side_of(pick), b.side_of(pick)], if side == Sign::Negative { Branch::Right } else { Branch::Left })
    }

    #[inline(never)]
    fn found(&self, sides: [Side; 2], meeting: OffsetIntersection, branch: Sign) -> Found {
        debug_assert_eq!(branch.is_zero(), meeting != OffsetIntersection::Mirrored, "only mirror images have a branch");
        let points = construct!(S, R => self.points::<R>(&self.pairing.equations()?, signs_of(sides), branch));
        Found::new(sides, meeting, branch, points)
    }

    /// Written out, so that the compiler shares the roots and divisions among the four.
    #[inline(never)]
    fn four_corners(&self) -> [Zipped; 2] {
        construct!(S, R => {
            let equations = self.pairing.equations::<R>()?;
            Ok([self.two_corners(&equations, Sign::Positive)?, self.two_corners(&equations, Sign::Negative)?])
        })
    }

    /// On one offset of the first line, and left and right of the second. For lines, both have one
    /// weight and one anchor, and no root.
    #[inline(always)]
    fn two_corners<R: RingNumber>(&self, equations: &[LineEquation<R>; 2], first: Sign) -> Maybe<R, Zipped> {
        scoped!({
            let [center, a, b] = self.surds(equations, [first, Sign::Positive], Sign::Zero);
            let [other_center, other_a, other_b] = self.surds(equations, [first, Sign::Negative], Sign::Zero);
            Ok([
                scoped!(center.followed_by(other_center.rational).round())?,
                scoped!(a.followed_by(other_a.rational).round())?,
                scoped!(b.followed_by(other_b.rational).round())?,
            ])
        })
    }

    /// Each of the three points with its mirror image, which shares its root and its division.
    #[inline(never)]
    fn mirror_images(&self, signs: Signs) -> Zipped {
        construct!(S, R => {
            let [center, a, b] = self.surds::<R>(&self.pairing.equations()?, signs, Sign::Positive);
            Ok([scoped!(center.with_conjugate().round())?, scoped!(a.with_conjugate().round())?, scoped!(b.with_conjugate().round())?])
        })
    }

    #[inline(never)]
    pub fn velocity(&self, found: &Found) -> [f64; 2] {
        construct!(S, R => self.velocity_surd::<R>(found)?.round())
    }

    /// The centre and the two points of tangency.
    pub fn exact_points(&self, found: &Found) -> [Surd<Exact, 2>; 3] {
        let Ok(equations) = self.pairing.equations::<Exact>();
        self.surds(&equations, found.signs(), found.branch)
    }

    #[inline(always)]
    fn center<'g, R: RingNumber>(
        &self,
        equations: &'g [LineEquation<R>; 2],
        signs: Signs,
        branch: Sign,
    ) -> (Center<'a, R, S>, [Offset<'g, R>; 2]) {
        scoped!({
            let offsets = offsets(&Num::load(self.radius), signs, equations);
            (self.pairing.center(&offsets).toward(branch), offsets)
        })
    }

    #[inline(always)]
    fn surds<R: RingNumber>(&self, equations: &[LineEquation<R>; 2], signs: Signs, branch: Sign) -> [Surd<R, 2>; 3] {
        scoped!({
            let ((a, b), (center, offsets)) = (self.pairing.guides(), self.center(equations, signs, branch));
            [center.surd(), a.touch(&center, &offsets[0]), b.touch(&center, &offsets[1])]
        })
    }

    #[inline(always)]
    fn points<R: RingNumber>(&self, equations: &[LineEquation<R>; 2], signs: Signs, branch: Sign) -> Maybe<R, Points> {
        scoped!({
            let [center, a, b] = self.surds(equations, signs, branch);
            Ok([scoped!(center.round())?, scoped!(a.round())?, scoped!(b.round())?])
        })
    }

    /// The centre moves away from each shape as fast as the radius grows, so `n1.v = n2.v = 1` for
    /// the two unit normals, and `v = (n1 + n2) / (1 + n1.n2)`.
    #[inline(always)]
    pub fn velocity_surd<R: RingNumber>(&self, found: &Found) -> Maybe<R, Surd<R, 2>> {
        let equations = self.pairing.equations::<R>()?;
        let ((a, b), (center, offsets)) = (self.pairing.guides(), self.center(&equations, found.signs(), found.branch));
        let center = center.resolved()?;
        let ((first, first_length), (second, second_length)) =
            scoped!((a.normal(&center, &offsets[0]), b.normal(&center, &offsets[1])));
        let weight = &first_length * &second_length + first.dot(&second);
        Ok(Surd::quotient(first * second_length + second * first_length, weight))
    }

    /// By x, then y. Rounding is monotone, so only equal roundings need a closer look.
    #[inline(always)]
    pub fn order(&self, first: &Found, second: &Found) -> Ordering {
        match Sign::between(&first.center.x, &second.center.x) {
            Sign::Zero => self.close_order(first, second),
            sign => sign,
        }
        .into()
    }

    #[cold]
    fn close_order(&self, first: &Found, second: &Found) -> Sign {
        if first.sides == second.sides {
            return first.branch * self.mirror_order();
        }
        let (a, b) = self.pairing.guides();
        let share_offset = |index: usize| first.sides[index] == second.sides[index];
        let share_x = (a.is_vertical() && share_offset(0)) || (b.is_vertical() && share_offset(1));
        let by_x = if share_x { Sign::Zero } else { self.compare(first, second, 0) };
        match (by_x, Sign::between(&first.center.y, &second.center.y)) {
            (Sign::Zero, Sign::Zero) => self.compare(first, second, 1),
            (Sign::Zero, by_y) => by_y,
            _ => by_x,
        }
    }

    /// How a left solution compares with its mirror image.
    fn mirror_order(&self) -> Sign {
        decide!(S, R => {
            let Some(mirror) = self.pairing.mirror::<R>() else { return Ok(Sign::Zero) };
            let by_x = mirror.axis.x.sign()?;
            if by_x.is_zero() { mirror.axis.y.sign() } else { Ok(by_x) }
        })
    }

    /// Floats can rarely part two numbers that round alike, and never prove them equal.
    fn compare(&self, first: &Found, second: &Found, axis: usize) -> Sign {
        let Ok(equations) = self.pairing.equations::<Exact>();
        let [Ok(first), Ok(second)] =
            [first, second].map(|it| self.center(&equations, it.signs(), it.branch).0.resolved());
        // All centres have one anchor and one weight.
        let gap: [Num<Exact>; 2] = (first.foot - second.foot).into();
        let (Ok(gap), Ok(weight)) = (gap[axis].sign(), first.weight.sign());
        gap * weight
    }
}
